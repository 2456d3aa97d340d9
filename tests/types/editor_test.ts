// What an editor shows while a program is written. `^` marks the cursor.

import { assertEquals } from "@std/assert";
import { itInEditors } from "../support/editor.ts";

const FIELDS_OF_A_COMMAND: [code: string, doc: string][] = [
  ['{ ^version: "1" }', "Adds `-V, --version`"],
  ["{ ^options: { a: {} } }", "The options, in the order"],
  ['{ options: { a: { ^short: "a" } } }', "The short name"],
  [
    '{ options: { a: { type: "integer", ^default: 1 } } }',
    "when the argument is not given",
  ],
  [
    "{ positionals: { a: { ^passthrough: true } } }",
    "Takes all the words after",
  ],
  [
    '{ options: { a: {} }, groups: { g: { ^members: ["a"] } } }',
    "The keys of arguments",
  ],
  ['{ examples: [{ ^command: "a" }] }', "as a user would type it"],
  ["{ commands: { a: { ^standalone: true } } }", "Lets this command run"],
  [
    "{ commands: { a: { commands: { b: { options: { c: { ^map: true } } } } } } }",
    "Makes the result a record",
  ],
];

const CALLS = [
  "parseArgs([], SPEC)",
  "tryParseArgs([], SPEC)",
  "parseArgsOrExit(SPEC)",
  "runProgram(SPEC, {} as never)",
  "runApp(SPEC, () => 1, {} as never)",
  "defineSpec(SPEC)",
  "defineCommand(SPEC)",
  "toArgs({}, SPEC)",
  "formatHelp(SPEC)",
];

const HOVERS: [code: string, doc: string][] = [
  ...CALLS.flatMap((call) =>
    FIELDS_OF_A_COMMAND.map((
      [spec, doc],
    ): [string, string] => [call.replace("SPEC", spec), doc])
  ),
  ['defineSpec({ messages: { ^tipLabel: "a" } })', "The label before a tip"],
  [
    'defineSpec({ messages: { ^nearLongName: () => "a" } })',
    "a short took the rest",
  ],
  ["parseArgsOrExit({}, { ^onError() {} })", "Sees each failure"],
  ['defineOptions({ a: { ^env: "A" } })', "The environment variable to read"],
];

const ALL = ["list", "remote add", "remote prune"];
const COMPLETIONS: [handlers: string, offered: string[]][] = [
  ["{ ^ }", ALL],
  ['{ "^" }', ALL],
  ["{ list: () => 1, ^ }", ["remote add", "remote prune"]],
  ['{ "remote add": (args) => args.url, ^ }', ["list", "remote prune"]],
  ['{ list: () => 1, "remote add": () => 1, ^ }', ["remote prune"]],
];

const COMPLETED: [code: string, offered: string[]][] = [
  ...["runProgram(spec, ", "runApp(spec, () => ({ db: 1 }), "].flatMap((call) =>
    COMPLETIONS.map((
      [code, offered],
    ): [string, string[]] => [`${call}${code})`, offered])
  ),
  [
    "runApp(spec, async () => ({ db: 1 }), { list: (args, { app }) => app.^ })",
    ["db"],
  ],
];

const LINES = [
  "const spec = argparse.defineSpec({ commands: { list: {}, remote: { commands: " +
  "{ add: { positionals: { url: {} } }, prune: {} } } } });",
  ...[...HOVERS, ...COMPLETED].map(([code]) => `argparse.${code};`),
];

itInEditors(
  "shows each field's doc, and offers the missing handlers",
  LINES,
  async (editor) => {
    const wrong: string[] = [];
    for (const [code, doc] of HOVERS) {
      if (!(await editor.hover(`argparse.${code};`)).includes(doc)) {
        wrong.push(
          code,
        );
      }
    }
    for (const [code, offered] of COMPLETED) {
      const names = await editor.complete(`argparse.${code};`);
      if (`${names}` !== `${offered}`) wrong.push(`${code} offers ${names}`);
    }
    assertEquals(wrong, []);
  },
);
