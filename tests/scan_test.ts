import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { ParseError, scanArgs, type Spec } from "../mod.ts";
import { tool } from "./support/tool_spec.ts";
import { wordsOf } from "./support/parse.ts";

const spec: Spec = {
  options: {
    verbose: { type: "count", short: "v" },
    at: { type: "integer", arity: 2, required: true },
    tag: { multiple: true, delimiter: "," },
  },
  defaultCommand: "copy",
  commands: {
    copy: {
      aliases: ["cp"],
      unknown: "collect",
      options: { force: { type: "boolean", short: "f" } },
      positionals: { sources: { arity: [1, 2] }, dest: { required: true } },
    },
    list: {},
  },
};

function scan(line: string): string[] {
  return scanArgs(wordsOf(line), spec).map((
    { kind, key, index, texts, negated },
  ) =>
    `${index} ${kind} ${negated ? "no " : ""}${key} ${texts.join("|")}`.trim()
  );
}

it("gives each match whole", () => {
  assertEquals(scanArgs(["--at", "x", "y", "list"], spec), [
    { kind: "option", key: "at", index: 0, texts: ["x", "y"], negated: false },
    { kind: "command", key: "list", index: 3, texts: [], negated: false },
  ]);
});

const SCANS: [string, ...string[]][] = [
  [
    "--tag=a,b cp a --no-force b c",
    "0 option tag a,b",
    "1 command copy",
    "2 positional sources a",
    "3 option no force",
    "4 positional sources b",
    "5 positional dest c",
  ],
  [
    "-vfv",
    "0 option verbose",
    "0 command copy",
    "0 option force",
    "0 option verbose",
  ],
  ["-v", "0 option verbose", "1 command copy"],
  [
    "cp -x a b c d",
    "0 command copy",
    "1 option unknown -x",
    "2 positional sources a",
    "3 positional sources b",
    "4 positional dest c",
    "5 positional unknown d",
  ],
  ["list --bogus -h --more", "0 command list", "2 option help"],
  ["cp a --help b", "0 command copy", "1 positional dest a", "2 option help"],
];
for (const [line, ...expected] of SCANS) {
  it(`scans ${line}`, () => assertEquals(scan(line), expected));
}

it("throws for a bad word", () => {
  assertEquals(
    assertThrows(() => scan("list -x"), ParseError).code,
    "unknown-option",
  );
  assertEquals(
    assertThrows(() => scan("--at 1"), ParseError).code,
    "missing-value",
  );
});

it("scans the syntax of other tools", () => {
  assertEquals(
    scanArgs(["-bN", "-3", "-exec", "-b", ";", "-kd", "-x"], tool)
      .map(({ key, index, negated, texts }) =>
        `${index} ${negated ? "no " : ""}${key} ${texts}`.trim()
      ),
    [
      "0 buffer",
      "0 no buffer",
      "1 limit 3",
      "2 exec -b",
      "5 kind d",
      "6 mode -x",
    ],
  );
});
