// The rows of the "to say" tables in docs/moving.md, written for each parser.

import { Option } from "commander";
import {
  completionScript,
  type OptionSpec,
  type Spec,
  usageError,
} from "../../mod.ts";
import {
  inCac,
  inCommander,
  inOurs,
  inYargs,
  type Program,
  type Values,
  type Yargs,
} from "./other_parsers.ts";

/** Some of the values, a failure, or a pattern for what is printed. */
export type Expected = Values | "an error" | RegExp;

export interface Equivalents {
  /** What each line gives, in every parser of the row. */
  lines: Record<string, Expected>;
  commander?: Program;
  cac?: Program;
  yargs?: Program;
  ours: Program;
}

/** The test sets this variable to `"a"`. */
export const VARIABLE = "MOVING_TEST_OUT";

const commanderOptions = (...options: Option[]) =>
  inCommander((root) => options.forEach((it) => root.addOption(it)));
const commanderOption = (flags: string) => commanderOptions(new Option(flags));
const cacOption = (flags: string) =>
  inCac((root) => root.command("").option(flags, ""));
const yargsOptions = (options: Values) =>
  inYargs((root) => root.options(options));
const ourOptions = (options: Record<string, OptionSpec>) => inOurs({ options });

const upper = (text: string) => text.toUpperCase();
const onlyBuild: Spec = { commands: { build: {} } };

export const EQUIVALENTS: Record<string, Equivalents> = {
  "a switch": {
    lines: { "-a": { all: true }, "--all": { all: true } },
    commander: commanderOption("-a, --all"),
    cac: cacOption("-a, --all"),
    yargs: yargsOptions({ all: { type: "boolean", alias: "a" } }),
    ours: ourOptions({ all: { type: "boolean", short: "a" } }),
  },
  "a value": {
    lines: { "--out a": { out: "a" } },
    commander: commanderOption("--out <file>"),
    cac: cacOption("--out <file>"),
    yargs: yargsOptions({ out: { type: "string" } }),
    ours: ourOptions({ out: { valueName: "FILE" } }),
  },
  "an optional value": {
    lines: { "--host a": { host: "a" }, "--host": {} },
    commander: commanderOption("--host [host]"),
    cac: cacOption("--host [host]"),
    yargs: yargsOptions({ host: { type: "string" } }),
    ours: ourOptions({ host: { implicit: true, attached: false } }),
  },
  "a number": {
    lines: { "--port 80": { port: 80 } },
    commander: commanderOptions(new Option("--port <n>").argParser(Number)),
    cac: cacOption("--port <n>"),
    yargs: yargsOptions({ port: { type: "number" } }),
    ours: ourOptions({ port: { type: "number" } }),
  },
  "your own type": {
    lines: { "--out a": { out: "A" } },
    commander: commanderOptions(new Option("--out <file>").argParser(upper)),
    yargs: yargsOptions({ out: { coerce: upper } }),
    ours: ourOptions({ out: { type: upper } }),
  },
  "more names": {
    lines: { "--out a": { out: "a" }, "--dest a": { out: "a" } },
    commander: commanderOption("--dest, --out <file>"),
    cac: cacOption("--out, --dest <file>"),
    yargs: yargsOptions({ out: { alias: "dest" } }),
    ours: ourOptions({ out: { short: "o", aliases: ["dest"] } }),
  },
  "a default": {
    lines: { "": { out: "a" }, "--out b": { out: "b" } },
    commander: commanderOptions(new Option("--out <file>").default("a")),
    cac: inCac((root) =>
      root.command("").option("--out <f>", "", { default: "a" })
    ),
    yargs: yargsOptions({ out: { default: "a" } }),
    ours: ourOptions({ out: { default: "a" } }),
  },
  "a required option": {
    lines: { "--out a": { out: "a" }, "": "an error" },
    commander: inCommander((root) => root.requiredOption("--out <file>")),
    yargs: yargsOptions({ out: { demandOption: true } }),
    ours: ourOptions({ out: { required: true } }),
  },
  "choices": {
    lines: { "--out a": { out: "a" }, "--out b": "an error" },
    commander: commanderOptions(new Option("--out <file>").choices(["a"])),
    yargs: yargsOptions({ out: { choices: ["a"] } }),
    ours: ourOptions({ out: { choices: ["a"] } }),
  },
  "a repeated option": {
    lines: { "--tag a --tag b": { tag: ["a", "b"] } },
    commander: commanderOptions(
      new Option("--tag <tag>")
        .argParser((tag, tags: string[] = []) => [...tags, tag]),
    ),
    cac: cacOption("--tag <tag>"),
    yargs: yargsOptions({ tag: { type: "array" } }),
    ours: ourOptions({ tag: { multiple: true } }),
  },
  "`--tag a b`": {
    lines: { "--tag a b --tag c": { tag: ["a", "b", "c"] } },
    commander: commanderOption("--tag <tags...>"),
    yargs: yargsOptions({ tag: { type: "array" } }),
    ours: ourOptions({ tag: { multiple: true, arity: [1, Infinity] } }),
  },
  "`--tag a,b`": {
    lines: { "--tag a,b": { tag: ["a", "b"] } },
    ours: ourOptions({ tag: { multiple: true, delimiter: "," } }),
  },
  "`-vv`": {
    lines: { "-vv": { v: 2 } },
    commander: commanderOptions(
      new Option("-v").argParser((_, count: number = 0) => count + 1),
    ),
    yargs: yargsOptions({ v: { type: "count" } }),
    ours: ourOptions({ v: { type: "count" } }),
  },
  "on unless `--no-color`": {
    lines: { "": { color: true }, "--no-color": { color: false } },
    commander: commanderOption("--no-color"),
    cac: cacOption("--no-color"),
    yargs: yargsOptions({ color: { type: "boolean", default: true } }),
    ours: ourOptions({ color: { type: "boolean", default: true } }),
  },
  "a variable": {
    lines: { "": { out: "a" }, "--out b": { out: "b" } },
    commander: commanderOptions(new Option("--out <file>").env(VARIABLE)),
    yargs: inYargs((root) => root.env("MOVING_TEST").option("out", {})),
    ours: inOurs({ envPrefix: "MOVING_TEST_", options: { out: {} } }, {
      env: undefined,
    }),
  },
  "a config": {
    lines: { "": { out: "a" }, "--out b": { out: "b" } },
    yargs: inYargs((root) => root.config({ out: "a" }).option("out", {})),
    ours: inOurs({ options: { out: {} } }, { config: { out: "a" } }),
  },
  "a conflict": {
    lines: { "--zip a": { zip: "a" }, "--zip a --tar b": "an error" },
    commander: commanderOptions(
      new Option("--zip <file>").conflicts("tar"),
      new Option("--tar <file>"),
    ),
    yargs: yargsOptions({ zip: { conflicts: "tar" }, tar: {} }),
    ours: ourOptions({ zip: { conflicts: ["tar"] }, tar: {} }),
  },
  "one option needs another": {
    lines: { "--cert a --key b": { cert: "a" }, "--cert a": "an error" },
    yargs: yargsOptions({ cert: { implies: "key" }, key: {} }),
    ours: ourOptions({ cert: { requires: ["key"] }, key: {} }),
  },
  "one option sets another": {
    lines: { "--best": { level: "9" }, "--level 3 --best": { level: "3" } },
    commander: commanderOptions(
      new Option("--best").implies({ level: "9" }),
      new Option("--level <level>"),
    ),
    ours: ourOptions({
      best: { type: "boolean", implies: { level: "9" } },
      level: {},
    }),
  },
  "a heading in help": {
    lines: { "--help": /^Output:\n +--out/m },
    commander: commanderOptions(new Option("--out <f>").helpGroup("Output:")),
    yargs: yargsOptions({ out: { group: "Output:" } }),
    ours: ourOptions({ out: { heading: "Output" } }),
  },
  "positionals": {
    lines: { "a b": { files: ["a", "b"] } },
    commander: inCommander((root) => root.argument("[files...]")),
    cac: inCac((root) => root.command("[...files]")),
    yargs: inYargs((root) => root.command("$0 [files..]", "")),
    ours: inOurs({ positionals: { files: { multiple: true } } }),
  },
  "a required positional": {
    lines: { "a": { file: "a" }, "": "an error" },
    commander: inCommander((root) => root.argument("<file>")),
    cac: inCac((root) => root.command("<file>")),
    yargs: inYargs((root) => root.command("$0 <file>", "")),
    ours: inOurs({ positionals: { file: { required: true } } }),
  },
  "the words after `--`": {
    lines: { "a -- b -c": { file: "a", "--": ["b", "-c"] } },
    cac: inCac((root) => root.command("[file]")),
    yargs: inYargs((root) =>
      root.parserConfiguration({ "populate--": true }).command("$0 [file]", "")
    ),
    ours: inOurs({
      positionals: { file: {}, "--": { passthrough: true, valueName: "REST" } },
    }),
  },
  "stop at a positional": {
    lines: { "-v a -x": { v: true, _: ["a", "-x"] } },
    commander: inCommander((root) =>
      root.passThroughOptions().option("-v").argument("[_...]")
    ),
    yargs: inYargs((root) =>
      root.parserConfiguration({ "halt-at-non-option": true }).boolean("v")
    ),
    ours: inOurs({
      stopEarly: true,
      options: { v: { type: "boolean" } },
      positionals: { _: { multiple: true, valueName: "WORD" } },
    }),
  },

  "a command": {
    lines: { "build": { command: "build" } },
    commander: inCommander((root) => root.command("build")),
    cac: inCac((root) => root.command("build")),
    yargs: inYargs((root) => root.command("build", "").strict()),
    ours: inOurs(onlyBuild),
  },
  "its code": {
    // For commander and cac, it is an `.action()` that records the values.
    lines: { "build a": { command: "build", file: "a" } },
    commander: inCommander((root) => root.command("build <file>")),
    cac: inCac((root) => root.command("build <file>")),
    yargs: inYargs((root) =>
      root.command({
        command: "build <name>",
        handler: (values: Values) => void (values.file = values.name),
      })
    ),
    ours: inOurs({ commands: { build: { positionals: { file: {} } } } }),
  },
  "another name for it": {
    lines: { "b a": { file: "a" } },
    commander: inCommander((root) => root.command("build [file]").alias("b")),
    cac: inCac((root) => root.command("build [file]").alias("b")),
    yargs: inYargs((root) =>
      root.command({ command: "build [file]", aliases: ["b"], handler() {} })
    ),
    ours: inOurs({
      commands: { build: { aliases: ["b"], positionals: { file: {} } } },
    }),
  },
  "a hidden command": {
    lines: { "debug": { command: "debug" }, "--help": /^(?!.*debug).*build/s },
    commander: inCommander((root) => {
      root.command("build");
      root.command("debug", { hidden: true });
    }),
    yargs: inYargs((root) =>
      root.strict().command("build", "Build")
        .command({ command: "debug", describe: false, handler() {} })
    ),
    ours: inOurs({ commands: { build: {}, debug: { hidden: true } } }),
  },
  "a default command": {
    lines: { "a": { file: "a" }, "test": { command: "test", file: undefined } },
    commander: inCommander((root) => {
      root.command("build [file]", { isDefault: true });
      root.command("test");
    }),
    cac: inCac((root) => {
      root.command("[file]");
      root.command("test");
    }),
    yargs: inYargs((root) => root.command("$0 [file]", "").command("test", "")),
    ours: inOurs({
      defaultCommand: "build",
      commands: { build: { positionals: { file: {} } }, test: {} },
    }),
  },
  "an option for every command": {
    lines: { "--out a build": { out: "a" }, "build --out a": { out: "a" } },
    commander: inCommander((root) => root.option("--out <f>").command("build")),
    cac: inCac((root) => root.option("--out <f>", "").command("build")),
    yargs: inYargs((root) =>
      root.strict().option("out", { type: "string" }).command("build", "")
    ),
    ours: inOurs({ ...onlyBuild, options: { out: { global: true } } }),
  },
  "code before every command": {
    lines: { "build": /^before$/ },
    commander: inCommander((root, say) =>
      root.hook("preAction", () => say("before")).command("build")
    ),
    yargs: inYargs((root, say) =>
      root.middleware(() => void say("before")).command("build", "")
    ),
    ours: inOurs(onlyBuild, { before: (say) => say("before") }),
  },
  "a mistake that your code finds": {
    lines: { "": /too late/, "--": "an error" },
    commander: inCommander((root) =>
      root.hook("preAction", () => root.error("too late"))
    ),
    yargs: inYargs((root: Yargs) => root.check(() => "too late")),
    ours: inOurs({}, {
      handle() {
        throw usageError({}, "too late");
      },
    }),
  },
  "a script for TAB": {
    lines: { "completion": /^\s*(complete|compdef) .*\bapp\b/m },
    yargs: inYargs((root) => root.completion()),
    ours: inOurs({ commands: { completion: {} } }, {
      handle: (say) => say(completionScript("bash", "app")),
    }),
  },
  "no exit, in tests": {
    // Each of the three runners uses what the page names.
    lines: { "--nope": "an error", "--help": /--help/ },
    commander: inCommander(() => {}),
    yargs: inYargs((root) => root.strict()),
    ours: inOurs({}),
  },
};
