// What an editor shows while a program is written. `^` marks the cursor.

import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { type Cursor, EDITORS } from "../support/editor.ts";
import { itSpawns, pathOf, withFolder } from "../support/process.ts";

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
  `import * as argparse from ${JSON.stringify(pathOf("mod.ts"))};`,
  "const spec = argparse.defineSpec({ commands: { list: {}, remote: { commands: " +
  "{ add: { positionals: { url: {} } }, prune: {} } } } });",
  ...[...HOVERS, ...COMPLETED].map(([code]) => `argparse.${code};`),
];

const FILES = {
  "main.ts": LINES.map((line) => line.replace("^", "")).join("\n"),
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      allowImportingTsExtensions: true,
      module: "nodenext",
      noEmit: true,
      strict: true,
      target: "es2022",
      types: [],
    },
  }),
};

const needs = ["node", pathOf("tools/node_modules/typescript")];

for (const [name, start] of Object.entries(EDITORS)) {
  itSpawns(
    `${name} shows each field's doc, and offers the missing handlers`,
    needs,
    () =>
      withFolder(FILES, async (folder) => {
        const file = join(folder, "main.ts");
        const cursorIn = (code: string): Cursor => {
          const line = LINES.indexOf(`argparse.${code};`);
          return { file, line, character: LINES[line]!.indexOf("^") };
        };
        const editor = await start(folder);
        const wrong: string[] = [];
        try {
          editor.open(file, FILES["main.ts"]);
          for (const [code, doc] of HOVERS) {
            if (!(await editor.hover(cursorIn(code))).includes(doc)) {
              wrong.push(code);
            }
          }
          for (const [code, offered] of COMPLETED) {
            const names = (await editor.complete(cursorIn(code)))
              .map((it) => it.replaceAll('"', "")).sort();
            if (`${names}` !== `${offered}`) {
              wrong.push(`${code} offers ${names}`);
            }
          }
        } finally {
          await editor.close();
        }
        assertEquals(wrong, []);
      }),
  );
}
