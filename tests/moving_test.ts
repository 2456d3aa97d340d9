// Runs what docs/moving.md says about commander, cac, yargs and `node:util`, beside
// what it says about this parser. The tables are read from the page itself.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import { parseArgs as nodeParseArgs, type ParseArgsConfig } from "node:util";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  checkSpec,
  formatHelp,
  type OptionSpec,
  scanArgs,
  type Spec,
  SpecError,
} from "../mod.ts";
import { readBlocks } from "./support/docs.ts";
import {
  EQUIVALENTS,
  type Expected,
  VARIABLE,
} from "./support/moving_equivalents.ts";
import {
  inCac,
  inCommander,
  inOurs,
  inYargs,
  type Outcome,
  type Program,
  type Values,
  type Yargs,
} from "./support/other_parsers.ts";
import { errorOf, valuesOf, wordsOf } from "./support/parse.ts";
import {
  commandFor,
  exec,
  itSpawns,
  pathOf,
  withFolder,
} from "./support/process.ts";

const PAGE = "docs/moving.md";
const OURS = "`@x/argparse`";

/** Declares a test that reads the page or loads yargs, both of which need permissions. */
function itReads(name: string, test: () => unknown): void {
  itSpawns(name, [], test);
}

function assertMatch(text: string, pattern: RegExp, message = text): void {
  assert(pattern.test(text), `${pattern} does not match: ${message}`);
}

/** Returns the first table under a heading: its rows by first cell, and their cells by column. */
function tableUnder(heading: string): Map<string, Record<string, string>> {
  const page = readFileSync(pathOf(PAGE), "utf8");
  const section = page.split(`# ${heading}\n`)[1]!;
  const [columns, _rule, ...rows] = /(^\|.*\n)+/m.exec(section)![0].trim()
    .split("\n").map((row) =>
      row.split("|").slice(1, -1).map((it) => it.trim())
    );
  return new Map(rows.map((cells) => [
    cells[0]!,
    Object.fromEntries(cells.map((cell, index) => [columns![index], cell])),
  ]));
}

/** Returns a cell without the remark that may follow its semicolon. */
function claimIn(cell: string | undefined): string | undefined {
  return cell?.split(";")[0];
}

/** Writes a value as the page does. */
function show(value: unknown): string {
  if (Array.isArray(value)) {
    return `\`[${value.map((it) => JSON.stringify(it)).join(", ")}]\``;
  }
  if (typeof value === "object") return "a nested object";
  return `\`${typeof value === "string" ? JSON.stringify(value) : value}\``;
}

/** Describes the value of `key` as the page does. With no key, it only says whether the line works. */
function summaryOf({ failed, values }: Outcome, key?: string): string {
  if (failed) return "an error";
  if (!values) return "help";
  if (key === undefined) return "accepted";
  const hasPositional = key !== "file" && values.file !== undefined;
  return show(values[key]) + (hasPositional ? ", and a positional" : "");
}

async function assertGives(
  program: Program,
  lines: Record<string, Expected>,
  label = "",
): Promise<void> {
  for (const [line, expected] of Object.entries(lines)) {
    const { failed, output, values } = await program(line);
    const message = `${label} '${line}': ${output}`;
    if (expected instanceof RegExp) assertMatch(output, expected, message);
    else if (expected === "an error") assert(failed, message);
    else {
      assert(values, message);
      const seen = Object.keys(expected).map((key) => [key, values[key]]);
      assertEquals(Object.fromEntries(seen), expected, message);
    }
  }
}

// From Cliffy, commander, cac or yargs

itReads("has a program for each filled cell of the two tables of calls", () => {
  const rows = [
    ...tableUnder("Options and positionals"),
    ...tableUnder("Commands"),
  ];
  const parsers = ["commander", "cac", "yargs"] as const;
  assertEquals(
    rows.map(([name, cells]) => [name, parsers.filter((it) => cells[it])]),
    Object.entries(EQUIVALENTS)
      .map(([name, row]) => [name, parsers.filter((it) => row[it])]),
  );
});

for (const [name, { lines, ...programs }] of Object.entries(EQUIVALENTS)) {
  itReads(`reads lines alike in each parser that has: ${name}`, async () => {
    process.env[VARIABLE] = "a";
    try {
      for (const [parser, program] of Object.entries(programs)) {
        await assertGives(program, lines, parser);
      }
    } finally {
      delete process.env[VARIABLE];
    }
  });
}

it("leaves the next word to a positional, with implicit alone", () => {
  const spec = {
    options: { host: { implicit: true } },
    positionals: { file: {} },
  };
  assertEquals(valuesOf("--host a", spec), { host: true, file: "a" });
  assertEquals(valuesOf("--host=a", spec), { host: "a", file: undefined });
});

it("refuses a variable for an option with an arity", () => {
  const tag: OptionSpec = { multiple: true, arity: [1, Infinity], env: "TAG" };
  const spec: Spec = { options: { tag } };
  assertThrows(() => checkSpec(spec), SpecError, "arity");
});

// A tool of many commands

it("keeps only the names of a replaced option, and its number of values", () => {
  const replacedBy = (config: OptionSpec): Spec => ({
    options: {
      config: {
        short: "c",
        global: true,
        default: "a",
        env: "APP_CONFIG",
        description: "Old",
      },
    },
    commands: { dev: { options: { config } } },
  });
  const spec = replacedBy({ multiple: true });
  assertEquals(valuesOf("dev", spec, { env: { APP_CONFIG: "b" } }).config, []);
  assertMatch(
    formatHelp(spec, { command: "dev" }),
    /-c, --config <CONFIG> +\[repeatable\]\n/,
  );
  const others: OptionSpec[] = [{ multiple: true, arity: [1, Infinity] }, {
    type: "boolean",
  }];
  for (const other of others) {
    assertThrows(
      () => checkSpec(replacedBy(other)),
      SpecError,
      "same number of values",
    );
  }
});

it("reads a hidden default command's name as the command, and a late command as a positional", async () => {
  const program = inOurs({
    defaultCommand: "build",
    commands: {
      build: {
        hidden: true,
        options: { dryRun: { type: "boolean" } },
        positionals: { dir: {} },
      },
      upgrade: {},
    },
  });
  await assertGives(program, {
    "build": { command: "build", dir: undefined },
    "--dry-run upgrade": { command: "build", dir: "upgrade" },
  });
  await assertGives(program, { "--dry-run upgrade": /^warning: 'upgrade'/ });
});

it("sets noDotfiles by its own key in a config, and not by `dotfiles`", () => {
  const spec: Spec = { options: { noDotfiles: { type: "boolean" } } };
  const given = (config: Values) => valuesOf("", spec, { config }).noDotfiles;
  assertEquals([given({ noDotfiles: true }), given({ dotfiles: false })], [
    true,
    false,
  ]);
});

it("passes a root's flag to any command, with commandRequired: false", () => {
  assertEquals(
    valuesOf("--dry-run upgrade", {
      commandRequired: false,
      options: { dryRun: { type: "boolean" } },
      commands: { upgrade: {} },
    }),
    { command: "upgrade", dryRun: true },
  );
});

it("lists the options of a hidden default command in the root's help", () => {
  const help = formatHelp({
    name: "app",
    defaultCommand: "build",
    commands: {
      build: { hidden: true, options: { dryRun: { type: "boolean" } } },
      upgrade: {},
    },
  });
  assertEquals([/--dry-run/.test(help), /build/.test(help)], [true, false]);
});

it("applies the description and the rules of `dotfiles` to --dotfiles", () => {
  const spec: Spec = {
    options: {
      list: { type: "boolean" },
      dotfiles: {
        type: "boolean",
        default: true,
        description: "Do not show dotfiles",
        requires: ["list"],
      },
    },
  };
  assertMatch(formatHelp(spec), /Do not show dotfiles \[default: true\]/);
  assertEquals(valuesOf("--no-dotfiles", spec).dotfiles, false);
  assertEquals(errorOf("--dotfiles", spec).code, "missing-required");
});

itReads("shows for a bare command just what --help shows, in colour", () => {
  const code = readBlocks([PAGE]).files[`${PAGE}/help/main.ts`]!;
  return withFolder({ "main.ts": code }, (folder) => {
    const run = (line: string, COLUMNS = "30") =>
      exec([...commandFor(join(folder, "main.ts"), ["-A"]), ...wordsOf(line)], {
        env: { FORCE_COLOR: "1", COLUMNS },
      });
    for (const line of ["", "remote", "search"]) {
      const { status, stdout } = run(line);
      assertEquals([status, stdout], [0, run(`${line} --help`).stdout]);
      assert(stdout.includes("\x1b["), stdout);
      assert(stdout !== run(line, "80").stdout, stdout);
    }
  });
});

it("reads the config for a standalone command too", () => {
  const spec = { commands: { completions: { standalone: true } } };
  const seen: unknown[] = [];
  valuesOf("completions", spec, {
    config: ({ command }) => (seen.push(command), {}),
  });
  assertEquals(seen, ["completions"]);
});

// What your users may notice

/** The command `build` of this parser, with some fields changed. */
function ourBuild(changed: Record<string, OptionSpec> = {}, root: Spec = {}) {
  return inOurs({
    options: { top: { type: "boolean" } },
    commands: {
      build: {
        options: {
          out: { short: "o" },
          port: { type: "number" },
          host: { implicit: true, attached: false },
          all: { type: "boolean" },
          dryRun: { type: "boolean" },
          ...changed,
        },
        positionals: { file: {} },
      },
    },
    ...root,
  });
}

function defineYargsBuild(root: Yargs): Yargs {
  return root.boolean("top").command("build [file]", "", {
    out: { type: "string", alias: "o" },
    port: { type: "number" },
    host: { type: "string" },
    all: { type: "boolean" },
    "dry-run": { type: "boolean" },
  });
}

const BUILD = {
  commander: inCommander((root) =>
    root.option("--top").command("build [file]").option("-o, --out <file>")
      .option("--port <port>", "", Number).option("--host [host]")
      .option("--all").option("--dry-run")
  ),
  cac: inCac((root) =>
    root.option("--top", "").command("build [file]")
      .option("-o, --out <file>", "").option("--port <port>", "")
      .option("--host [host]", "").option("--all", "").option("--dry-run", "")
  ),
  yargs: inYargs(defineYargsBuild),
  [OURS]: ourBuild(),
};

/** The line and the key for each row whose first cell does not show them. */
const INPUTS: Record<string, [line: string, key?: string]> = {
  "an unknown option": ["--nope"],
  "a parent's option after a command": ["--top"],
  "an absent switch": ["", "all"],
  "an absent list": ["", "tag"],
  "the positional `007`": ["007", "file"],
  "`-ox`": ["-ox", "out"],
  "`-o=x`": ["-o=x", "out"],
  "`--no-all`": ["--no-all", "all"],
};

function inputOf(row: string): [line: string, key?: string] {
  return INPUTS[row] ?? [row.slice(1, -1), /\w+/.exec(row)![0]];
}

const STATUS_ROW = "the status after a mistake";

for (const [parser, program] of Object.entries(BUILD)) {
  itReads(`says truly what users notice in ${parser}`, async () => {
    const claimed = [];
    const seen = [];
    for (const [row, cells] of tableUnder("What your users may notice")) {
      if (row === STATUS_ROW) continue;
      const [line, key] = inputOf(row);
      claimed.push([row, claimIn(cells[parser])]);
      seen.push([row, summaryOf(await program(`build ${line}`), key)]);
    }
    assertEquals(seen, claimed);
  });
}

itReads("says truly how each parser ends after a mistake", async () => {
  const cells = tableUnder("What your users may notice").get(STATUS_ROW)!;
  for (const parser of ["commander", OURS] as const) {
    const { status } = await BUILD[parser]("build --nope");
    assertEquals(String(status), cells[parser], parser);
  }
  // cac's runner sets `failed` only if it catches an error.
  assert((await BUILD.cac("build --nope")).failed);
  assertEquals(cells.cac, "it throws");
  // yargs tells its status only to the process.
  const yargs = pathOf("tests/support/fixtures/yargs_mistake.ts");
  const { status, stderr } = exec(commandFor(yargs, ["-A"]));
  assertMatch(stderr, /nope/);
  assertEquals(String(status), cells.yargs);
});

const REMARKS: Record<string, [Program, Record<string, Expected>]> = {
  "yargs refuses an unknown option with .strict()": [
    inYargs((root) => defineYargsBuild(root).strict()),
    { "build --nope": "an error", "build --all": { all: true } },
  ],
  "yargs reads -ox as -o -x": [BUILD.yargs, { "build -ox": { x: true } }],
  "cac reads -ox as -o -x": [BUILD.cac, { "build -ox": /Unknown option `-x`/ }],
  "a global option may follow a command": [
    ourBuild({}, { options: { top: { type: "boolean", global: true } } }),
    { "build --top": { top: true } },
  ],
  "hyphenValues takes an option as a value": [
    ourBuild({ out: { hyphenValues: true } }),
    { "build --out --all": { out: "--all" } },
  ],
  "repeats can refuse a second use": [
    ourBuild({}, { repeats: "error" }),
    { "build --out a --out b": "an error" },
  ],
  "an alias may be in camel case": [
    ourBuild({ dryRun: { type: "boolean", aliases: ["dryRun"] } }),
    { "build --dryRun": { dryRun: true } },
  ],
  "commander prints only the version's number": [
    inCommander((root) => root.version("1.0.0")),
    { "--version": /^1\.0\.0\n$/ },
  ],
  "yargs prints only the version's number": [
    inYargs((root) => root.version("1.0.0")),
    { "--version": /^1\.0\.0$/ },
  ],
  "the field version prints the name too": [
    inOurs({ name: "app", version: "1.0.0" }),
    { "--version": /^app 1\.0\.0\n$/ },
  ],
  "yargs finds a command after the default command's options": [
    inYargs((root) =>
      root.strict().command("$0 [root]", "", { port: {} }).command(
        "preview",
        "",
        { port: {} },
      )
    ),
    { "--port 3000 preview": { command: "preview", port: 3000 } },
  ],
  "cac finds a command after the default command's options": [
    inCac((root) => {
      root.command("[root]").option("--port <port>", "");
      root.command("preview").option("--port <port>", "");
    }),
    { "--port 3000 preview": { command: "preview", port: 3000 } },
  ],
};

for (const [name, [program, lines]] of Object.entries(REMARKS)) {
  itReads(name, () => assertGives(program, lines));
}

it("finds a command after an option only if the option is global", async () => {
  const line = "--port 3000 preview";
  const vite = (root: Spec, dev: Spec) =>
    inOurs({
      ...root,
      defaultCommand: "dev",
      commands: { dev: { ...dev, positionals: { root: {} } }, preview: {} },
    });
  const local = vite({}, { options: { port: {} } });
  await assertGives(local, { [line]: { command: "dev", root: "preview" } });
  await assertGives(local, { [line]: /^warning: 'preview' is a command/ });
  await assertGives(vite({ options: { port: { global: true } } }, {}), {
    [line]: { command: "preview", port: "3000" },
  });
});

// Users of yargs

function ourDeploy(deploy: Spec = {}, root: Spec = {}): Program {
  return inOurs({
    ...root,
    commands: {
      deploy: {
        options: { env: {}, list: { multiple: true, arity: [1, Infinity] } },
        positionals: { script: {} },
        ...deploy,
      },
    },
  });
}

const DEPLOY = {
  yargs: inYargs((root) =>
    root.strict().command(
      "deploy [script]",
      "",
      (deploy: Yargs) =>
        deploy.positional("script", { type: "string" })
          .options({ env: { type: "string" }, list: { type: "array" } }),
    )
  ),
  [OURS]: ourDeploy(),
};

/** Lists the values of `deploy` that are not empty, as the page does. */
function deployed(outcome: Outcome): string {
  const { values } = outcome;
  if (!values) return summaryOf(outcome);
  return ["env", "list", "script"]
    .filter((key) => String(values[key] ?? "") !== "")
    .map((key) => `\`${key}\` is ${show(values[key])}`)
    .join(", ") || "no `script`";
}

for (const [parser, program] of Object.entries(DEPLOY)) {
  itReads(`says truly what the lines of deploy give in ${parser}`, async () => {
    const rows = tableUnder("Users of yargs");
    assertEquals(rows.size, 5);
    for (const [row, cells] of rows) {
      assertEquals(deployed(await program(row.slice(1, -1))), cells[parser]);
    }
  });
}

it("gives users of yargs advice that works", async () => {
  await assertGives(ourDeploy(), {
    "deploy --list a b": { list: ["a", "b"] },
    "help deploy": /^Usage: .* deploy /,
    "deploy --help": /^Usage: .* deploy /,
  });
  await assertGives(
    ourDeploy({ positionals: { script: {}, rest: { passthrough: true } } }),
    { "deploy -- a": { script: undefined, rest: ["a"] } },
  );
  await assertGives(ourDeploy({}, { options: { env: { global: true } } }), {
    "--env a deploy": { env: "a" },
    "deploy --env a": { env: "a" },
  });
});

// From `@std/cli` or `node:util`

function inNodeUtil(config: ParseArgsConfig): Program {
  return (line) => {
    try {
      const parsed = nodeParseArgs({ ...config, args: [...wordsOf(line)] });
      const [file] = parsed.positionals;
      const values = { ...parsed.values, file, files: parsed.positionals };
      return Promise.resolve({ values, output: "", failed: false });
    } catch (error) {
      assertMatch(String((error as Values).code), /^ERR_PARSE_ARGS_/);
      return Promise.resolve({ output: "", failed: true });
    }
  };
}

const SCRIPT = {
  "`node:util`": inNodeUtil({
    allowPositionals: true,
    options: {
      out: { type: "string", short: "o" },
      port: { type: "string" },
      all: { type: "boolean" },
      tag: { type: "string", multiple: true },
      "a.b": { type: "string" },
      "dry-run": { type: "boolean" },
    },
  }),
  [OURS]: inOurs({
    options: {
      out: { short: "o" },
      port: { type: "number" },
      all: { type: "boolean" },
      tag: { multiple: true },
      "a.b": {},
      "dry-run": { type: "boolean" },
    },
    positionals: { file: {} },
  }),
};

for (const [parser, program] of Object.entries(SCRIPT)) {
  itReads(`says truly how a script behaves with ${parser}`, async () => {
    const rows = tableUnder("What behaves differently");
    assert(rows.delete("`--a.b=1`") && rows.delete("the result's keys"));
    await assertGives(program, {
      "--a.b=1": { "a.b": "1", a: undefined },
      "-o a --dry-run": { out: "a", o: undefined, "dry-run": true },
    });
    for (const [row, cells] of rows) {
      const [line, key] = inputOf(row);
      const summary = summaryOf(await program(line), key);
      assertEquals(summary, claimIn(cells[parser]), row);
    }
  });
}

const STRING = { type: "string" } as const;
const FILES = { positionals: { files: { multiple: true } } };

/** For each row of the table: a line, the settings of `node:util`, a spec, and what both give. */
const NODE_EQUIVALENTS: Record<
  string,
  [string, ParseArgsConfig, Spec, Values]
> = {
  "a switch": [
    "--all",
    { options: { all: { type: "boolean" } } },
    { options: { all: { type: "boolean" } } },
    { all: true },
  ],
  "a string": [
    "--out 1",
    { options: { out: STRING } },
    { options: { out: {} } },
    { out: "1" },
  ],
  "a short name": [
    "-o a",
    { options: { out: { ...STRING, short: "o" } } },
    { options: { out: { short: "o" } } },
    { out: "a" },
  ],
  "a default": [
    "",
    { options: { out: { ...STRING, default: "a" } } },
    { options: { out: { default: "a" } } },
    { out: "a" },
  ],
  "a list": [
    "--tag a --tag b",
    { options: { tag: { ...STRING, multiple: true } } },
    { options: { tag: { multiple: true } } },
    { tag: ["a", "b"] },
  ],
  "`--no-color`": [
    "--no-color",
    { allowNegative: true, options: { color: { type: "boolean" } } },
    { options: { color: { type: "boolean", default: true } } },
    { color: false },
  ],
  "positionals": ["a b", { allowPositionals: true }, FILES, {
    files: ["a", "b"],
  }],
  "the words after `--`": [
    "-- -a",
    { allowPositionals: true },
    { positionals: { files: { passthrough: true } } },
    { files: ["-a"] },
  ],
  "allow unknown options": [
    "--nope",
    { strict: false },
    { unknown: "collect" },
    {},
  ],
};

for (const [name, row] of Object.entries(NODE_EQUIVALENTS)) {
  it(`reads a line as node:util does, for ${name}`, async () => {
    const [line, config, spec, values] = row;
    await assertGives(inNodeUtil(config), { [line]: values }, "node:util");
    await assertGives(inOurs(spec), { [line]: values }, "ours");
  });
}

it("converts a number, for which node:util has no type", () => {
  const options = { port: { type: "number" as "string" } };
  assertThrows(() => nodeParseArgs({ args: [], options }), TypeError);
  const spec: Spec = { options: { port: { type: "integer" } } };
  assertEquals(valuesOf("--port 80", spec), { port: 80 });
});

it("gives the words in order, as the tokens of node:util do", () => {
  const args = ["a", "--all", "b"];
  const options = { all: { type: "boolean" } } as const;
  const { tokens } = nodeParseArgs({
    args,
    options,
    allowPositionals: true,
    tokens: true,
  });
  const kinds = ["positional", "option", "positional"];
  assertEquals(tokens.map((it) => it.kind), kinds);
  assertEquals(
    scanArgs(args, { ...FILES, options }).map((it) => it.kind),
    kinds,
  );
});
