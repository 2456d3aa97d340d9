// Times what a large spec adds to `deno check`, and how long an editor works after an
// edit. A compiler limit fails it.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { STYLES } from "./support/editor_programs.ts";
import { measureEditing } from "./support/language_service.ts";
import { median, printMachine, printTable, timed } from "./support/report.ts";

const ROUNDS = 5;
const KINDS = [
  '{ type: "boolean", short: "#" }',
  '{ type: "integer", short: "#", default: 1, min: 0 }',
  '{ choices: ["a", "b", "c"], default: "a", requires: ["option0"] }',
  '{ multiple: true, short: "#", description: "Text" }',
  "{ type: (text) => new URL(text) }",
];

function entries(count: number, entry: (i: number) => string): string {
  return `{ ${Array.from({ length: count }, (_, i) => entry(i)).join(",\n")} }`;
}

function option(i: number): string {
  const short = String.fromCharCode(97 + i);
  return `option${i}: ${KINDS[i % KINDS.length]!.replace("#", short)}`;
}

const options = entries(20, option);

const withGroups = (count: number) => `
  const args = parseArgs([], {
    options: ${entries(4 * count, (i) => `option${i}: {}`)},
    groups: ${
  entries(count, (i) =>
    `group${i}: { members: ["${
      [0, 1, 2, 3].map((j) =>
        `option${4 * i + j}`
      ).join('", "')
    }"] }`)
},
  });
  if (args.group0 === "option1") args.option1 satisfies string${
  count > 3 ? " | undefined" : ""
};`;

/** 15 commands with 10 commands each. Every third handler is loaded lazily. */
function withHandlers(hasApp: boolean): string {
  const command = (j: number) =>
    `command${j}: {
    standalone: ${j === 0},
    options: ${entries(10, option)},
    positionals: { file: { required: true } },
  }`;
  const handler = (n: number) => {
    const path = `"parent${Math.floor(n / 10)} command${n % 10}"`;
    const context = hasApp ? ", { app }: AppContext<{ size: number }>" : "";
    const run =
      `(args: ParsedArgs<typeof spec, ${path}>${context}) => args.file`;
    return n % 3 === 0
      ? `${path}: { load: () => Promise.resolve({ default: ${run} }) }`
      : hasApp
      ? `${path}: (args, { app }) => args.option1 + app.size`
      : `${path}: (args) => args.option1 + args.verbose`;
  };
  const call = hasApp
    ? "runApp(spec, async (args) => ({ size: args.verbose }),"
    : "runProgram(spec,";
  return `
    const spec = defineSpec({
      options: {
        token: { required: true },
        verbose: { type: "count", global: true },
        quiet: { type: "boolean", implies: { verbose: 0 } },
        path: {},
        url: {},
      },
      groups: { source: { members: ["path", "url"] } },
      commands: ${
    entries(15, (i) => `parent${i}: { commands: ${entries(10, command)} }`)
  },
    });
    const result = await ${call} ${entries(150, handler)});
    result satisfies string | number;`;
}

const PROGRAMS: Record<string, string> = {
  "30 commands of 20 options": `
    const args = parseArgs([], {
      commands: ${entries(30, (i) => `command${i}: { options: ${options} }`)},
    });
    switch (args.command) {
      ${
    Array.from({ length: 30 }, (_, i) =>
      `case "command${i}": args.option1 satisfies number; break;`).join("\n")
  }
      default: args satisfies never;
    }`,
  "150 commands of 10 options, under `runProgram`": withHandlers(false),
  "the same under `runApp`": withHandlers(true),
  "3 single-choice groups of 4": withGroups(3),
  "6 single-choice groups of 4": withGroups(6),
};

const folder = mkdtempSync(join(tmpdir(), "argparse-types-"));
const entry = new URL("../mod.ts", import.meta.url).href;
let serial = 0;

/** Checks a program under a new name, so that no cached result is used. */
function check(program: string): number {
  const file = join(folder, `${serial++}.ts`);
  const names =
    "type AppContext, defineSpec, parseArgs, type ParsedArgs, runApp, runProgram";
  writeFileSync(file, `import { ${names} } from "${entry}";\n${program}`);
  return timed(["deno", "check", "--no-config", file]).time;
}

printMachine();
printTable(
  ["spec", "adds to `deno check`"],
  Object.entries(PROGRAMS).map(([name, program]) => {
    const added = Array.from(
      { length: ROUNDS },
      () => check(program) - check("parseArgs;"),
    );
    return [name, `${(median(added) / 1000).toFixed(2)} s`];
  }),
);
rmSync(folder, { recursive: true });

/** Returns a row of the editor's table. */
function editorRow(style: string, count: number): string[] {
  const cells = measureEditing(STYLES[style]!(count)).map((
    { milliseconds, instantiations },
  ) => `${milliseconds.toFixed()} ms (${instantiations.toLocaleString("en")})`);
  return [`${count}`, style, ...cells];
}

// The first runs are slow, because the engine has not yet compiled the compiler.
for (const style of Object.keys(STYLES)) editorRow(style, 10);
console.log("After an edit, with the count of type instantiations:\n");
printTable(
  [
    "commands",
    "spec",
    "completion in a handler's file",
    "completion in the main file",
    "full check",
  ],
  [1, 10, 200].flatMap((count) =>
    Object.keys(STYLES).map((style) => editorRow(style, count))
  ),
);
