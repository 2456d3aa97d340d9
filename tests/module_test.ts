// The shape of the module: what it exports, and how its files depend on each other.

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as module from "../mod.ts";
import { exec, itSpawns, pathOf } from "./support/process.ts";

it("exports these, and nothing else", () => {
  assertEquals(Object.keys(module).sort(), [
    ...[
      "ArgList",
      "EarlyExit",
      "Lexer",
      "ParseError",
      "ProgramError",
      "SpecError",
      "answerCompletion",
      "checkSpec",
      "complete",
    ],
    ...[
      "completionScript",
      "completionShells",
      "configSchema",
      "defineCommand",
      "defineOptions",
      "defineSpec",
      "describeSpec",
      "exitWith",
      "formatError",
      "formatHelp",
      "formatMan",
      "formatMarkdown",
    ],
    ...[
      "formatUsage",
      "parseArgs",
      "parseArgsOrExit",
      "runApp",
      "runProgram",
      "scanArgs",
      "toArgs",
      "tryParseArgs",
      "usageError",
    ],
  ]);
});

/** Returns each source file's code without its comments, and what it imports. */
function readSource() {
  const files = new Map<string, { code: string; imports: string[] }>();
  function visit(file: string, chain: string[]): void {
    assert(!chain.includes(file), `a cycle: ${[...chain, file].join(" > ")}`);
    if (files.has(file)) return;
    const code = readFileSync(pathOf(file), "utf8").replace(
      /^\s*(\/\/|\/?\*).*/gm,
      "",
    );
    const imports = [
      ...code.matchAll(
        /^(?:import|export|\}) (?:.*? )?from "(.*?)"|import\("(.*?)"/gm,
      ),
    ]
      .map(([, path, dynamic]) => {
        assert(path?.[0] === ".", `${file} imports ${path ?? dynamic}`);
        return posix.join(posix.dirname(file), path);
      });
    for (const imported of imports) visit(imported, [...chain, file]);
    files.set(file, { code, imports });
  }
  visit("mod.ts", []);
  assert(files.has("internal/match/match.ts"));
  return files;
}

/** Each of these imports only from itself and from those before it. */
const LAYERS = [
  "internal/host.ts",
  "internal/objects.ts",
  "internal/text/",
  "internal/spec.ts",
  "errors.ts",
  "internal/words/",
  "internal/compiler/",
  "internal/help/",
  "help.ts",
  "internal/match/",
  "internal/values/",
  "internal/diagnostics/",
  "internal/scan_args.ts",
  "internal/sources/",
  "internal/settings.ts",
  "internal/exit/",
  "internal/types/",
  "parse.ts",
  "internal/completion/",
  "internal/program/",
  "internal/to_args/",
  "internal/reference/",
  "internal/config_schema/",
  "mod.ts",
];

const layerOf = (file: string) => LAYERS.findIndex((it) => file.startsWith(it));

itSpawns("imports only its own files, with no cycle, in layers", [], () => {
  for (const [file, { imports }] of readSource()) {
    assert(layerOf(file) >= 0, `${file} is in no layer`);
    for (const imported of imports) {
      assert(layerOf(imported) <= layerOf(file), `${file} imports ${imported}`);
    }
  }
});

itSpawns("meets the host in one file", [], () => {
  // A message may name a host.
  const users = [...readSource()].filter(([, { code }]) =>
    /\b(Deno|process|globalThis|console)\b/.test(code.replace(/".*?"/g, ""))
  );
  assertEquals(users.map(([file]) => file), ["internal/host.ts"]);
});

itSpawns("gives each function name one meaning", [], () => {
  const homes = new Map<string, string>();
  for (const [file, { code }] of readSource()) {
    for (
      const [, name] of code.matchAll(
        /^(?:export )?(?:async )?function\*? (\w+)/gm,
      )
    ) {
      assertEquals(homes.get(name!) ?? file, file, name);
      homes.set(name!, file);
    }
  }
  assert(homes.has("parseArgs"));
});

itSpawns(
  "leaves out of a bundle what a program does not import",
  ["esbuild"],
  () => {
    const bundle = (names: string) => {
      const { status, stdout, stderr } = exec([
        "esbuild",
        "--bundle",
        "--minify",
        "--format=esm",
        "--ignore-annotations",
      ], {
        input: `export { ${names} } from ${JSON.stringify(pathOf("mod.ts"))};`,
      });
      assertEquals(status, 0, stderr);
      return stdout;
    };
    const marks = [
      "COMPREPLY",
      ".TH ",
      "https?|ftp",
      "cannot be written",
      "takeFlag",
      "optionalValue",
      "--__complete",
      "computedDefault",
      "patternProperties",
    ];
    const [all, parser] = [
      bundle(Object.keys(module).join()),
      bundle("parseArgs, parseArgsOrExit"),
    ];
    assertEquals(
      marks.filter((mark) => all.includes(mark) && !parser.includes(mark)),
      marks,
    );
    assert(bundle("Lexer").length < 4000);
  },
);
