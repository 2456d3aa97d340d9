// How the fields for other tools' syntax are shown and described.

import { it } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  describeSpec,
  formatHelp,
  formatMan,
  formatMarkdown,
} from "../../mod.ts";
import { tool } from "../support/tool_spec.ts";

it("shows each field in help", () => {
  assertEquals(
    formatHelp(tool),
    `Usage: tool [OPTIONS] [MODE]

Arguments:
  [MODE]  [choices: -x, +x]

Options:
  -s, -std=<STD>                [env: TOOL_STD]
  -b, -buffer / -N, -no-buffer  [default: true] [env: TOOL_BUFFER]
      -limit <N>, -<N>          [command line only]
      -exec <EXEC>... ;         [1 to 2 values] [repeatable]
  -k, -kind <KIND>              [env: TOOL_KIND]
                                - file: A file
                                - directory (d, dir): A folder
      --b                       [command line only]
  -h, -help                     Show this help`,
  );
});

it("shows each field in a man page and in Markdown", () => {
  const man = formatMan(tool).replace(/\\f\w|\\&|\\(?=-)/g, "");
  for (const page of [man, formatMarkdown(tool)]) {
    for (
      const part of [
        "-s, -std=<STD>",
        "-b, -buffer / -N, -no-buffer",
        "-limit <N>, -<N>",
        "-exec <EXEC>... ;",
        "directory (d, dir)",
        "command line only",
      ]
    ) assertStringIncludes(page, part);
  }
});

it("describes each field, and only where it is set", () => {
  const { singleDash, options, positionals } = describeSpec(tool);
  const { std, buffer, limit, exec, kind, letter } = options;
  assertEquals(
    [
      singleDash,
      std?.requireEquals,
      buffer?.negatedShort,
      limit?.dashNumber,
      limit?.cliOnly,
      limit?.env,
      exec?.terminator,
      positionals.mode?.hyphenValues,
    ],
    [true, true, "N", true, true, undefined, ";", true],
  );
  assertEquals(kind?.choiceAliases, { d: "directory", dir: "directory" });
  assertEquals(buffer?.spellings, [
    "-b",
    "-buffer",
    "--buffer",
    "-no-buffer",
    "--no-buffer",
    "-N",
  ]);
  assertEquals([letter?.spellings, limit?.spellings], [["--b", "--no-b"], [
    "-limit",
    "--limit",
  ]]);
  assertEquals(
    ["dashNumber", "cliOnly", "requireEquals"].filter((it) => it in kind!),
    [],
  );
});
