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
      "SpecError",
      "answerCompletion",
      "checkSpec",
      "complete",
    ],
    ...[
      "completionScript",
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
      "runProgram",
      "scanArgs",
      "toArgs",
      "tryParseArgs",
      "usageError",
    ],
  ]);
});

itSpawns(
  "imports only its own files, with no cycle, and meets the host in one",
  [],
  () => {
    const done = new Set<string>();
    function visit(file: string, chain: string[]): void {
      assert(!chain.includes(file), `a cycle: ${[...chain, file].join(" > ")}`);
      if (done.has(file)) return;
      const code = readFileSync(pathOf(file), "utf8").replace(
        /^\s*(\/\/|\/?\*).*/gm,
        "",
      );
      assertEquals(
        /\b(Deno|process|globalThis|console)\b/.test(code),
        file === "host.ts",
        file,
      );
      for (
        const [, path] of code.matchAll(/(?:from |import\(|import )"(.*?)"/g)
      ) {
        assert(path![0] === ".", `${file} imports ${path}`);
        visit(posix.join(posix.dirname(file), path!), [...chain, file]);
      }
      done.add(file);
    }
    visit("mod.ts", []);
    assert(done.has("parser/match.ts"));
  },
);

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
