import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { formatError, type Spec, usageError } from "../../mod.ts";
import { errorOf, type Line, problemsOf } from "../support/parse.ts";

const spec: Spec = {
  name: "pack",
  options: {
    level: { type: "integer", short: "l", max: 9 },
    mode: { choices: ["fast", "slow"] },
    force: { type: "boolean", short: "f" },
    yes: { type: "boolean", negatable: false },
    verbose: { type: "count", short: "v", max: 2 },
    color: { implicit: "on" },
    at: { arity: 2 },
    define: { map: true },
    inner: { type: "boolean", hidden: true },
  },
};

it("words an error whole", () => {
  assertEquals(
    formatError(errorOf("--levle", spec)),
    `error: unknown option '--levle'
  tip: did you mean '--level'?

Usage: pack [OPTIONS]
Run 'pack --help' for details.`,
  );
});

it("wraps between clauses, and styles the labels", () => {
  const styles = {
    error: (text: string) => `E(${text})`,
    tip: (text: string) => `T(${text})`,
    heading: String,
    literal: String,
    placeholder: String,
  };
  assertEquals(
    formatError(errorOf("--mode fsat", spec), {
      width: 46,
      color: true,
      styles,
    }),
    `E(error:) invalid value 'fsat' for '--mode':
       expected fast or slow
  T(tip:) did you mean 'fast'?

Usage: pack [OPTIONS]
Run 'pack --help' for details.`,
  );
});

it("does not point to help that is not there", () => {
  assertEquals(
    formatError(errorOf("x", { name: "a", help: false })),
    "error: unexpected argument 'x'\n\nUsage: a",
  );
});

const WORDINGS: [Line, ...string[]][] = [
  ["--=x", "unknown option '--='"],
  ["-fzrest", "unknown option '-z' in '-fz…'"],
  ["-fz", "unknown option '-z' in '-fz'"],
  ["-F", "unknown option '-F'", "tip: did you mean '-f'?"],
  ["--f", "unknown option '--f'", "tip: did you mean '-f'?"],
  ["-mode", "unknown option '-m'", "tip: did you mean '--mode'?"],
  [
    "--no-froce",
    "unknown option '--no-froce'",
    "tip: did you mean '--no-force'?",
  ],
  ["--no-yes", "unknown option '--no-yes'", "tip: '--yes' has no '--no-' form"],
  [
    "--noforce",
    "unknown option '--noforce'",
    "tip: did you mean '--no-force'?",
  ],
  ["-level=1", "unknown option '-level'", "tip: did you mean '--level'?"],
  [
    "—inner",
    "unknown option '—inner': it starts with the typographic dash '—'",
    "tip: type it with '-' or '--'",
  ],
  [
    "-- --force",
    "unexpected argument '--force'",
    "tip: '--' ended the options; put options before it, or remove it",
  ],
  ["-- force", "unexpected argument 'force'"],
  [
    ["\u2066\u2067\u2068\u2069"],
    "unexpected argument '\\u2066\\u2067\\u2068\\u2069'",
  ],
  ["--iner", "unknown option '--iner'"],
  [
    "—level=1",
    "unknown option '—level': it starts with the typographic dash '—'",
    "tip: did you mean '--level'?",
  ],
  [
    "–f",
    "unknown option '–f': it starts with the typographic dash '–'",
    "tip: did you mean '-f'?",
  ],
  ["-l", "'-l' (--level) needs a value"],
  [
    "-l -f",
    "'-l' (--level) needs a value",
    "tip: to give '-f' as the value, write '--level=-f'",
  ],
  [
    "--at 1 -f",
    "'--at' needs 2 values, but got 1",
    "tip: a word that starts with '-' ends its values",
  ],
  [
    "--at=1 -f",
    "'--at' needs 2 values, but got 1",
    "tip: '=' gives one value; use spaces instead",
  ],
  [
    "--no-force=1",
    "'--no-force' takes no value",
    "tip: to give one, write '--force=VALUE'",
  ],
  ["--level=x", "invalid value 'x' for '--level': expected an integer"],
  ["--level=10", "invalid value '10' for '--level': expected at most 9"],
  [
    "--level=1e99",
    "invalid value '1e99' for '--level': the number is too large",
  ],
  [
    "--force=x",
    "invalid value 'x' for '--force': expected true, yes, on or 1, or false, no, off or 0",
  ],
  [
    "--verbose=x",
    "invalid value 'x' for '--verbose': expected a count, in digits",
  ],
  ["-vvvvv", "invalid count '3' for '-v' (--verbose): expected at most 2"],
  ["--define x", "invalid value 'x' for '--define': expected KEY=VALUE"],
  [
    "-f no",
    "unexpected argument 'no'",
    "tip: to give it as the value, write '-f=no'",
  ],
  [
    "--verbose 2",
    "unexpected argument '2'",
    "tip: to give it as the value, write '--verbose=2'",
  ],
  [
    "--color off",
    "unexpected argument 'off'",
    "tip: to give it as the value, write '--color=off'",
  ],
  ["--color=a b", "unexpected argument 'b'"],
  [
    ["\x1b[2J\n\u202e\ud800"],
    "unexpected argument '\\u001b[2J\\n\\u202e\\ud800'",
  ],
  [["😀".repeat(81)], `unexpected argument '${"😀".repeat(80)}…'`],
];
for (const [line, ...expected] of WORDINGS) {
  it(`says ${expected[0]}`, () =>
    assertEquals(problemsOf(line, spec), expected));
}

it("says how to pass a dashed word as an argument", () => {
  assertEquals(problemsOf("-x", { positionals: { file: {} } }), [
    "unknown option '-x'",
    "tip: to pass it as an argument, put '--' before it",
  ]);
});

it("gives problems in the order of their words, then those of rules", () => {
  const error = errorOf("x --level y z --no-force=1", {
    options: { ...spec.options, name: { required: true } },
    positionals: { count: { type: "integer" } },
  });
  assertEquals(
    error.problems.map(({ code, key, index }) => [code, key, index]),
    [
      ["invalid-value", "count", 0],
      ["invalid-value", "level", 2],
      ["unexpected-argument", undefined, 3],
      ["unexpected-value", "force", 4],
      ["missing-required", "name", undefined],
    ],
  );
  assertEquals([error.name, error.code, error.command, error.exitCode], [
    "ParseError",
    "invalid-value",
    undefined,
    2,
  ]);
});

it("makes an error for the author's own check, and keeps it plain text", () => {
  const tree: Spec = { name: "vc", commands: { add: {} } };
  const error = usageError(tree, "no \x1b[2J\nfile", {
    command: "add",
    tip: "make it",
  });
  assertEquals([error.code, error.command], ["custom", "add"]);
  assertEquals(
    formatError(error),
    `error: no \\u001b[2J
       file
  tip: make it

Usage: vc add [OPTIONS]
Run 'vc add --help' for details.`,
  );
});

it("escapes the tip of a usage error", () => {
  const { problems } = usageError({}, "a", { tip: "b\x1b\nc" });
  assertEquals(problems[0]?.tip, "b\\u001b\nc");
});
