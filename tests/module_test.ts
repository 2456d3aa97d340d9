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
  assert(files.has("parser/match/match.ts"));
  return files;
}

const BASE = ["spec.ts", "text/", "words/", "compiler/"];
const PARSER = ["parser/", "parser/match/", "parser/config/"];
const STAGES = [...BASE, ...PARSER, "output/", "errors.ts"];
const ENTRY_POINTS = [
  ...STAGES,
  ...[
    "diagnostics/",
    "terminal/",
    "inference/",
    "host.ts",
    "exit.ts",
    "settings.ts",
  ],
];

/** The files or folders that each root file, and each folder, may import. */
const ALLOWED_IMPORTS: Record<string, string[]> = {
  "host.ts": [],
  "text/": [],
  "spec.ts": ["text/"],
  "errors.ts": ["text/"],
  "inference/": ["spec.ts", "text/translation.ts"],
  "words/": ["text/", "errors.ts"],
  "compiler/": [...BASE, "errors.ts"],
  "parser/match/": [...BASE, "parser/uses.ts", "parser/faults.ts"],
  "parser/config/": [...BASE, "parser/"],
  "parser/": [...BASE, ...PARSER, "host.ts"],
  "output/": [...BASE, "errors.ts", "host.ts"],
  "diagnostics/": STAGES,
  "terminal/": [...BASE, "errors.ts", "output/", "host.ts"],
  "schema/": [...BASE, "parser/config/", "parser/read_value.ts", "output/"],
  "settings.ts": ["text/", "parser/config/"],
  "help.ts": [...BASE, "output/"],
  "scan_args.ts": [...BASE, ...PARSER, "diagnostics/"],
  "exit.ts": [
    ...BASE,
    "errors.ts",
    "output/",
    "diagnostics/",
    "terminal/",
    "host.ts",
  ],
  "on_error.ts": ENTRY_POINTS,
  "parse.ts": [...ENTRY_POINTS, "on_error.ts"],
  "to_args/": [...BASE, ...PARSER, "inference/", "parse.ts"],
  "completion/shells/": [
    ...["spec.ts", "text/"],
    ...["completion/offer.ts", "completion/records.ts"],
  ],
  "completion/": [...STAGES, "completion/shells/", "host.ts", "exit.ts"],
  "program/": [...ENTRY_POINTS, "on_error.ts", "parse.ts", "completion/"],
};

/** Returns a file's folder or, at the root, the file itself. */
const layerOf = (file: string) => file.replace(/(?<=\/)[^/]*$/, "");

itSpawns("imports only its own files, with no cycle, in layers", [], () => {
  const files = [...readSource()].filter(([file]) => file !== "mod.ts");
  assertEquals(
    new Set(files.map(([file]) => layerOf(file))),
    new Set(Object.keys(ALLOWED_IMPORTS)),
  );
  for (const [file, { imports }] of files) {
    const allowed = [layerOf(file), ...ALLOWED_IMPORTS[layerOf(file)]!];
    for (const imported of imports) {
      assert(
        allowed.includes(layerOf(imported)) || allowed.includes(imported),
        `${file} imports ${imported}`,
      );
    }
  }
});

itSpawns("meets the host in one file", [], () => {
  const users = [...readSource()]
    .filter(([, { code }]) =>
      /\b(Deno|process|globalThis|console)\b/.test(code)
    );
  assertEquals(users.map(([file]) => file), ["host.ts"]);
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
