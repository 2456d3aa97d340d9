// An editor completes the names in a spec. `^` marks the cursor.

import { assertEquals } from "@std/assert";
import { itInEditors } from "../support/editor.ts";

const KEYS = ["cert", "file", "key"];
const withKey = (fields: string) =>
  `{ options: { cert: {}, key: { ${fields} } }, positionals: { file: {} } }`;

const SPECS: [spec: string, offered: string[]][] = [
  [withKey('requires: ["^"]'), KEYS],
  [withKey('requires: ["ce^"]'), KEYS],
  [withKey('conflicts: ["cert", "^"]'), KEYS],
  [withKey('type: (text: string) => text.length, requires: ["^"]'), KEYS],
  [withKey('requiredUnless: ["^"]'), KEYS],
  ['{ options: { a: {}, b: {} }, groups: { g: { members: ["^"] } } }', [
    "a",
    "b",
    "g",
  ]],
  [
    '{ options: { top: {} }, commands: { run: { options: { own: { requires: ["^"] } } }, stop: { options: { other: {} } } } }',
    ["own", "top"],
  ],
  ['{ defaultCommand: "^", commands: { list: {}, show: {} } }', [
    "list",
    "show",
  ]],
  [withKey('choices: ["fast", "slow"], default: "^"'), ["fast", "slow"]],
  [withKey('choices: { low: "Little", high: "Much" }, default: "^"'), [
    "high",
    "low",
  ]],
  [withKey('choices: ["a", "b"], multiple: true, default: ["^"]'), ["a", "b"]],
];

const CASES: [line: string, offered: string[]][] = [
  ...[
    "defineSpec(SPEC)",
    "tryParseArgs([], SPEC)",
    "parseArgsOrExit(SPEC)",
    "runApp(SPEC, () => 1, {} as never)",
    "parseArgs([], SPEC)",
    "runProgram(SPEC, {} as never)",
  ].flatMap((call) =>
    SPECS.map((
      [spec, offered],
    ): [string, string[]] => [
      `argparse.${call.replace("SPEC", spec)};`,
      offered,
    ])
  ),
  [
    "(<const S extends argparse.Spec>(spec: argparse.CheckedSpec<S>) => spec)" +
    '({ defaultCommand: "^", commands: { up: {} } });',
    ["up"],
  ],
  ['argparse.defineCommand({ defaultCommand: "^", commands: { up: {} } });', [
    "up",
  ]],
  ['argparse.defineOptions({ a: { choices: ["x", "y"], default: "^" } });', [
    "x",
    "y",
  ]],
];

itInEditors(
  "completes the keys, the commands and the choices in a spec",
  CASES.map(([line]) => line),
  async (editor) => {
    const wrong: string[] = [];
    for (const [line, offered] of CASES) {
      const names = await editor.complete(line);
      if (`${names}` !== `${offered}`) wrong.push(`${line} offers ${names}`);
    }
    assertEquals(wrong, []);
  },
);
