import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  checkSpec,
  EarlyExit,
  formatError,
  formatHelp,
  type Spec,
  SpecError,
} from "../../mod.ts";
import { errorOf, problemsOf, resultOf, valuesOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;

const vc: Spec = {
  name: "vc",
  options: { dir: { short: "C" }, quiet: flag },
  commands: {
    commit: {
      aliases: ["ci"],
      options: { message: { short: "m" }, inner: { hidden: true } },
    },
    remote: { commands: { add: { options: { fetch: flag } } } },
    plumbing: { hidden: true, options: { raw: flag } },
  },
};

const WORDINGS: [string, ...string[]][] = [
  ["", "a command is required", "tip: the commands are 'commit' and 'remote'"],
  ["remote", "a command is required", "tip: the only command is 'add'"],
  ["comit", "unknown command 'comit'", "tip: did you mean 'commit'?"],
  [
    "zzz",
    "unknown command 'zzz'",
    "tip: the commands are 'commit' and 'remote'",
  ],
  [
    "-- commit",
    "the command 'commit' cannot follow '--'",
    "tip: remove the '--', or put it after the command",
  ],
  [
    "--quiet no ci",
    "unknown command 'no'",
    "tip: to give it as the value, write '--quiet=no'",
  ],
  [
    "remote add -Cx",
    "unknown option '-C'",
    "tip: '-C' is an option of 'vc'; put it before 'remote'",
  ],
  [
    "--message x ci",
    "unknown option '--message'",
    "tip: '--message' belongs to a command; put it after 'commit'",
  ],
  [
    "--fetch remote add",
    "unknown option '--fetch'",
    "tip: '--fetch' belongs to a command; put it after 'remote add'",
  ],
  ["--inner", "unknown option '--inner'"],
  ["--raw", "unknown option '--raw'"],
];
for (const [line, ...expected] of WORDINGS) {
  it(`says ${expected.at(-1)}`, () =>
    assertEquals(problemsOf(line, vc), expected));
}

it("says where an option goes beside a default command too", () => {
  const spec: Spec = {
    defaultCommand: "run",
    commands: { run: {}, build: { options: { minify: flag } } },
  };
  assertEquals(
    problemsOf("--minify build", spec)[1],
    "tip: '--minify' belongs to a command; put it after 'build'",
  );
});

it("blames the command in which the unknown word stands", () => {
  const { command, usage } = errorOf("remote bogus add", vc);
  assertEquals([command, usage], [
    "remote",
    "Usage: vc remote [OPTIONS] <COMMAND>",
  ]);
});

it("has the keys of the commands that are entered, and no others", () => {
  assertEquals(valuesOf("ci", vc), {
    dir: undefined,
    quiet: false,
    command: "commit",
    message: undefined,
    inner: undefined,
  });
});

it("gives help for a command by its alias, and over any error", () => {
  for (const line of ["help ci", "--bogus help commit", "ci x --help"]) {
    assertEquals(
      assertThrows(() => valuesOf(line, vc), EarlyExit).text,
      formatHelp(vc, { command: "commit" }),
    );
  }
});

it("lets the author's help command stand, or none", () => {
  assertEquals(valuesOf("help", { commands: { help: {} } }), {
    command: "help",
  });
  assertEquals(
    errorOf("help", { help: false, commands: { a: {} } }).code,
    "unknown-command",
  );
  assertEquals(
    errorOf("a -h", { help: false, commands: { a: {} } }).code,
    "unknown-option",
  );
});

it("compiles only the commands that it enters", () => {
  const spec = { commands: { good: {}, bad: { options: { a: { min: 1 } } } } };
  assertEquals(valuesOf("good", spec), { command: "good" });
  assertEquals(
    errorOf("-a", spec, { config: { other: 1 } }).code,
    "unknown-option",
  );
  assertThrows(() => valuesOf("bad", spec), SpecError, "command 'bad'");
  assertThrows(() => checkSpec(spec), SpecError, "command 'bad'");
});

it("hands syntax and repeats down", () => {
  const spec: Spec = {
    syntax: "gnu",
    repeats: "error",
    commands: {
      a: { options: { name: {}, names: {} } },
      b: { repeats: "last", options: { name: {} } },
    },
  };
  assertEquals(problemsOf("a --nam 1", spec), [
    "ambiguous option '--nam'",
    "tip: did you mean '--name' or '--names'?",
  ]);
  assertEquals(errorOf("a --name 1 --name 2", spec).code, "repeated-option");
  assertEquals(valuesOf("b --na 1 --n 2", spec).name, "2");
});

it("serves the commands below with a passthrough, and finds a default's", () => {
  const rest = { passthrough: true };
  assertEquals(
    valuesOf("a -- b", { positionals: { rest }, commands: { a: {} } }),
    { rest: ["b"], command: "a" },
  );
  const spec: Spec = {
    positionals: { host: {} },
    defaultCommand: "a",
    commands: { a: { positionals: { rest } } },
  };
  assertEquals(valuesOf("-- b", spec), {
    host: undefined,
    command: "a",
    rest: ["b"],
  });
});

it("enters one default after another", () => {
  const spec: Spec = {
    options: { v: flag },
    defaultCommand: "a",
    commands: {
      a: {
        defaultCommand: "b",
        commands: { b: { options: { w: flag } }, c: {} },
      },
    },
  };
  assertEquals(valuesOf("-wv", spec), { v: true, command: "a b", w: true });
  assertEquals(valuesOf("c", spec).command, "a c");
  assertEquals(errorOf("a -v", spec).code, "unknown-option");
  assertEquals(errorOf("-w x", spec).code, "unexpected-argument");
});

it("collects a word that is no command only where a command is optional", () => {
  const spec: Spec = { unknown: "collect", commands: { a: {} } };
  assertEquals(errorOf("b", spec).code, "unknown-command");
  assertEquals(valuesOf("b -x a", { ...spec, commandRequired: false }), {
    command: "a",
    unknown: ["b", "-x"],
  });
});

it("leaves a word to a required positional that follows an open one", () => {
  const spec: Spec = {
    positionals: { hosts: { multiple: true }, user: { required: true } },
    commands: { run: {} },
  };
  assertEquals(valuesOf("me run", spec), {
    hosts: [],
    user: "me",
    command: "run",
  });
  assertEquals(errorOf("a me run", spec).code, "missing-command");
});

it("follows a missing command with the summary help", () => {
  const spec: Spec = {
    name: "vc",
    commands: {
      remote: {
        description: "Manage remotes.\n\nAt length.",
        commands: { add: { description: "Add one" } },
      },
    },
  };
  assertEquals(
    formatError(errorOf("remote", spec)),
    `error: a command is required

Manage remotes.

Usage: vc remote [OPTIONS] <COMMAND>

Commands:
  add   Add one
  help  Show the help of a command

Options:
  -h, --help  Show this help`,
  );
});

it("refuses a mistyped command before help or the version, but not an interrupt", () => {
  const spec: Spec = {
    ...vc,
    version: "1",
    options: { about: { type: "interrupt" } },
  };
  for (
    const line of [
      "comit -h",
      "comit --version",
      "comit help",
      "remote ad add -h",
    ]
  ) {
    assertEquals(errorOf(line, spec).code, "unknown-command");
  }
  assertThrows(() => valuesOf("comit --about", spec), EarlyExit);
});

it("warns of each deprecated command that is entered, by default too", () => {
  const spec: Spec = {
    defaultCommand: "old",
    commands: {
      old: { deprecated: "", commands: { run: { deprecated: "use 'go'" } } },
    },
  };
  assertEquals(resultOf("run", spec).warnings, [
    "the command 'old' is deprecated",
    "the command 'old run' is deprecated: use 'go'",
  ]);
});

it("prefers a default command's exact name, negated too, to a parent's prefix", () => {
  const spec: Spec = {
    syntax: "gnu",
    options: { allow: flag, alloy: flag },
    defaultCommand: "a",
    commands: {
      a: {
        defaultCommand: "b",
        commands: { b: { options: { all: { ...flag, default: null } } } },
      },
    },
  };
  assertEquals(valuesOf("--all", spec).all, true);
  assertEquals(valuesOf("--no-all", spec).all, false);
});

it("collects a long name with one dash whole, for a default command too", () => {
  const spec: Spec = {
    options: { p: {} },
    defaultCommand: "a",
    commands: { a: { unknown: "collect", options: { port: {} } } },
  };
  assertEquals(valuesOf("-port=80", spec), {
    p: undefined,
    port: undefined,
    command: "a",
    unknown: ["-port=80"],
  });
});
