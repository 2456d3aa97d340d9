import { it } from "node:test";
import { assertEquals } from "@std/assert";
import type { Spec } from "../../mod.ts";
import { problemsOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;
const ENDED =
  "tip: '--' ended the options; put options before it, or remove it";

const SUGGESTIONS: [declared: string, typed: string, suggests: boolean][] = [
  ["no-verify", "verify", false],
  ["no-verify", "verfy", false],
  ["no-verify", "noverify", true],
  ["no-notify", "notify", false],
  ["verify", "no-verify-x", false],
  ["disable-cache", "enable-cache", false],
  ["disable-cache", "disabel-cache", true],
  ["without-tests", "with-tests", false],
  ["include", "exclude", false],
  ["locked", "unlocked", false],
  ["secure", "insecure", false],
  ["compress", "decompress", false],
  ["allow", "disallow", false],
  ["interactive", "non-interactive", false],
  ["include", "inlcude", true],
  ["debug", "deubg", true],
  ["mode", "node", true],
  ["ab", "a", true],
  ["ab", "ac", true],
  ["ab", "xb", false],
  ["abcdefghijklmnopqr", "abcdefghijklmnoXYZ", true],
  ["abcdefghijklmnopqr", "abcdefghijklmnWXYZ", false],
];
for (const [declared, typed, suggests] of SUGGESTIONS) {
  it(`${suggests ? "suggests" : "does not suggest"} --${declared} for --${typed}`, () => {
    const [, tip] = problemsOf(`--${typed}`, { options: { [declared]: {} } });
    assertEquals(
      tip,
      suggests ? `tip: did you mean '--${declared}'?` : undefined,
    );
  });
}

const tool: Spec = {
  options: {
    field: { implicit: true },
    all: flag,
    tag: { short: "t", attached: true },
    force: { type: Boolean },
  },
  positionals: { count: { type: "integer" } },
};
const site: Spec = {
  defaultCommand: "serve",
  commands: {
    serve: { options: { port: { short: "p" }, env: { short: "e" } } },
    build: { options: { watch: flag, inner: { hidden: true, long: "pid" } } },
    test: { options: { watch: flag } },
    lint: {},
  },
};

const TIPS: [Spec, string, ...string[]][] = [
  [
    tool,
    "--field 1 --all 2",
    "unexpected argument '2'",
    "tip: to give it as the value, write '--field=1'",
  ],
  [
    tool,
    "--field x",
    "invalid value 'x' for '<COUNT>': expected an integer",
    "tip: to give it as the value, write '--field=x'",
  ],
  [
    tool,
    "--all 0 2",
    "unexpected argument '2'",
    "tip: to give it as the value, write '--all=0'",
  ],
  [tool, "1 --field -- 2", "unexpected argument '2'"],
  [
    tool,
    "-t x",
    "'-t' (--tag) needs a value",
    "tip: to give 'x' as the value, write '--tag=x'",
  ],
  [
    tool,
    "--tag",
    "'--tag' needs a value",
    "tip: attach the value, as in '--tag=VALUE'",
  ],
  [
    tool,
    "--force a.txt",
    "invalid value 'a.txt' for '--force': expected true, yes, on or 1, or false, no, off or 0",
    'tip: this option takes a value; a switch is declared with type: "boolean"',
  ],
  [
    tool,
    "-- --all 2",
    "invalid value '--all' for '<COUNT>': expected an integer",
    ENDED,
    "unexpected argument '2'",
    ENDED,
  ],
  [tool, "1 -- -5", "unexpected argument '-5'"],
  [
    {
      options: { out: { required: true } },
      positionals: { files: { multiple: true } },
    },
    "-- --out a",
    "'--out' is required",
    ENDED,
  ],
  [{ commands: { run: {} } }, "-- --help", "unknown command '--help'", ENDED],
  [
    site,
    "lint --watch",
    "unknown option '--watch'",
    "tip: '--watch' is an option of 'build' and 'test'",
  ],
  [
    site,
    "lint --no-watch",
    "unknown option '--no-watch'",
    "tip: '--no-watch' is an option of 'build' and 'test'",
  ],
  [site, "lint --pid", "unknown option '--pid'"],
  [
    site,
    "-p 80 serve",
    "unexpected argument 'serve'",
    "tip: '-p' is an option of 'serve'; a command goes before its options",
  ],
  [
    {
      ...site,
      commands: { serve: { options: { p: {} }, positionals: { root: {} } } },
    },
    "-p 80 serve www",
    "unexpected argument 'www'",
    "tip: '-p' is an option of 'serve'; a command goes before its options",
  ],
  [
    tool,
    "--tag --all",
    "'--tag' needs a value",
    "tip: attach the value, as in '--tag=VALUE'",
  ],
  [site, "-p 80 other", "unexpected argument 'other'"],
  [site, "-env prod", "unknown option '-env'", "tip: did you mean '--env'?"],
  [
    { options: { e: {}, env: { hidden: true } } },
    "-env",
    "unknown option '-env'",
  ],
];
for (const [spec, line, ...expected] of TIPS) {
  it(`explains ${line}`, () => assertEquals(problemsOf(line, spec), expected));
}

it("shows the nearest few of many choices", () => {
  const numbers = Array.from({ length: 600 }, (_, i) => i * 10);
  const options = {
    zone: { choices: numbers.map((it) => `zone-${it}`) },
    size: { type: "integer", choices: numbers },
  } as const;
  assertEquals(problemsOf("--zone zoen-5990 --size 3001", { options }), [
    "invalid value 'zoen-5990' for '--zone': expected zone-5990, zone-590, zone-990, zone-1990, zone-2990 or 595 more",
    "tip: did you mean 'zone-5990'?",
    "invalid value '3001' for '--size': expected 3000, 3010, 2990, 3020, 2980 or 595 more",
  ]);
});

it("cuts the other long lists too", () => {
  const many = Object.fromEntries(
    [..."abcdefghijklm"].map((it) => [`x${it}`, {}]),
  );
  assertEquals(
    problemsOf("other", { commands: many })[1],
    "tip: the commands are 'xa', 'xb', 'xc', 'xd', 'xe' and 8 more",
  );
  assertEquals(
    problemsOf("--x", { syntax: "gnu", options: many })[1],
    "tip: did you mean '--xa', '--xb', '--xc', '--xd', '--xe' or 8 more?",
  );
  const groups = { one: { members: Object.keys(many), required: true } };
  assertEquals(problemsOf("", { options: many, groups }), [
    "one of '--xa', '--xb', '--xc', '--xd', '--xe' or 8 more is required",
  ]);
});

it("names each command that shares the spec of a misplaced option", () => {
  const shared = { options: { force: {} } };
  const parent = { commands: { add: shared } };
  const spec = {
    commands: {
      old: { ...parent, hidden: true },
      a: parent,
      b: parent,
      rm: shared,
    },
  };
  assertEquals(
    problemsOf("--force", spec)[1],
    "tip: '--force' belongs to a command; put it after 'rm', 'a add' or 'b add'",
  );
});

it("cuts a long list of variables", () => {
  const envAliases = Array.from({ length: 12 }, (_, i) => `V${i}`);
  assertEquals(
    problemsOf("", {
      options: { a: { required: true, env: "A", envAliases } },
    }),
    [
      "'-a' (env: A, V0, V1, V2, V3 or 8 more) is required",
    ],
  );
});
