// Errors for a word that the user meant in another way, and tips that must not mislead.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  complete,
  parseArgs,
  parseArgsOrExit,
  runProgram,
  scanArgs,
  type Spec,
  SpecError,
  tryParseArgs,
} from "../../mod.ts";
import { type Line, problemsOf, resultOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;

const SUGGESTIONS: [typed: string, name: string, isSuggested: boolean][] = [
  ["tls", "tls-skip-verify", false],
  ["tl", "tls-skip-verify", false],
  ["skip", "tls-skip-verify", true],
  ["tls-sk", "tls-skip-verify", true],
  ["tls-skp-verify", "tls-skip-verify", true],
  ["cache", "cache-off", false],
  ["signature", "signature-no", false],
  ["use-cache", "use-no-cache", false],
  ["use-no-cache", "use-cache", false],
  ["found", "if-not-found", false],
  ["interactive", "is.non.interactive", false],
  ["errors", "ignore_errors", false],
  ["log", "log-disabled", false],
  ["run", "dry-run", false],
  ["dry", "dry-run", true],
  ["post", "post-note", true],
  ["line", "off-line", false],
  ["set", "set-offset", true],
];
for (const [typed, long, isSuggested] of SUGGESTIONS) {
  it(`${isSuggested ? "suggests" : "never suggests"} --${long} for --${typed}`, () => {
    assertEquals(
      problemsOf(`--${typed}`, { options: { it: { long } } }).slice(1),
      isSuggested ? [`tip: did you mean '--${long}'?`] : [],
    );
  });
}

const notes: Spec = {
  options: { verbose: { ...flag, short: "v" }, port: {} },
  positionals: { text: {} },
};
const withSecret = (spec: Spec): Spec => ({
  ...spec,
  options: { ...spec.options, password: { secret: true } },
});
const opener: Spec = {
  defaultCommand: "open",
  commands: {
    open: { options: { all: flag }, positionals: { project: {} } },
    run: {},
    reset: { hidden: true },
  },
};
const DASHES = "tip: to pass it as an argument, put '--' before it";
const SURPLUS = "unexpected argument 'x'";
const RUN =
  "tip: the word for '<PROJECT>' is close to a command; did you mean 'run'?";

const PROBLEMS: [Spec, Line, string[]][] = [
  [{ commands: { "sync-dry": {} } }, "sync", [
    "unknown command 'sync'",
    "tip: the only command is 'sync-dry'",
  ]],
  [{ options: { mode: { choices: ["tls-off", "plain"] } } }, "--mode tls", [
    "invalid value 'tls' for '--mode': expected tls-off or plain",
  ]],
  [{ syntax: "gnu", options: { tlsSkipVerify: flag, tlsCert: {} } }, "--tls", [
    "ambiguous option '--tls'",
    "tip: did you mean '--tls-cert'?",
  ]],

  [notes, ["--help is broken"], ["unknown option '--help is broken'", DASHES]],
  [notes, ["--verbos is broken"], [
    "unknown option '--verbos is broken'",
    DASHES,
  ]],
  [notes, ["-v does what?"], ["unknown option '-v does what?'", DASHES]],
  [notes, ["-verbose is on"], ["unknown option '-e' in '-ve…'", DASHES]],
  [notes, ["--port 80"], [
    "unknown option '--port 80'",
    "tip: did you mean '--port=80'?",
  ]],
  [notes, ["--prot 80"], [
    "unknown option '--prot 80'",
    "tip: did you mean '--port'?",
  ]],
  // The positional has no room, so `--` would not help.
  [notes, ["a", "--help me"], [
    "unknown option '--help me'",
    "tip: did you mean '--help'?",
  ]],
  [notes, "a --zzz", ["unknown option '--zzz'"]],
  [withSecret(notes), ["--help is broken"], [
    "unknown option '--help …'",
    DASHES,
  ]],
  [withSecret(notes), ["-v does what?"], ["unknown option '-v …'", DASHES]],
  [withSecret(notes), "--port:80", [
    "unknown option '--port:…'",
    "tip: did you mean '--port=80'?",
  ]],
  [{ singleDash: true, options: { output: { short: "o" } } }, "-output:a", [
    "unknown option '-output:…'",
    "tip: did you mean '-output=a'?",
  ]],

  [
    { commands: { a: { options: { noCache: flag } }, b: {} } },
    "b --no-no-cache",
    [
      "unknown option '--no-no-cache'",
    ],
  ],
  [
    { repeats: "error", options: { all: { ...flag, negatedShort: "A" } } },
    "-A --all",
    [
      "'-A' and '--all' are one option, which cannot be used more than once",
    ],
  ],
  [{ positionals: { outDir: {} } }, "--out-dir=a", [
    "unknown option '--out-dir'",
    "tip: '<OUT_DIR>' is an argument here; write it without '--out-dir'",
  ]],
  [{ ...opener, positionals: { name: {} } }, "--name a", [
    "unknown option '--name'",
    "tip: '<NAME>' is an argument here; write it without '--name'",
  ]],
  [{ positionals: { name: { hidden: true } } }, "--name", [
    "unknown option '--name'",
    DASHES,
  ]],

  [opener, "rnu x", [SURPLUS, RUN]],
  [opener, "--all rnu x", [SURPLUS, RUN]],
  [opener, "open rnu x", [SURPLUS]],
  [opener, "-- rnu x", [SURPLUS]],
  [opener, "rest x", [SURPLUS]],
  [
    {
      ...opener,
      commands: {
        run: {},
        open: { positionals: { project: { type: "integer" } } },
      },
    },
    "rnu",
    ["invalid value 'rnu' for '<PROJECT>': expected an integer", RUN],
  ],
];
for (const [spec, line, problems] of PROBLEMS) {
  it(`says for ${JSON.stringify(line)}: ${problems.join("; ")}`, () => {
    assertEquals(problemsOf(line, spec), problems);
  });
}

it("gives no tip about a name that a secret's value is close to", () => {
  const options = {
    pin: { secret: true, short: "p", type: "integer" },
    password: {},
  } as const;
  assertEquals(problemsOf("-passwor", { singleDash: true, options }), [
    "invalid value for '-p' (-pin): expected an integer",
  ]);
});

it("warns of FALSE after a switch, which booleanWords does not take", () => {
  const { values, warnings } = resultOf("-v FALSE", {
    ...notes,
    booleanWords: true,
  });
  assertEquals([values.verbose, values.text, warnings], [true, "FALSE", [
    "'FALSE' was read as '<TEXT>'; to give it to the switch, write '-v=false'",
  ]]);
});

it("says what a function takes, if its spec is not an object", async () => {
  const wrong = [] as never;
  const calls = {
    "parseArgs(args, spec)": () =>
      parseArgs({ options: {} } as never, undefined as never),
    "tryParseArgs(args, spec)": () => tryParseArgs({} as never, wrong),
    "parseArgsOrExit(spec, { args })": () => parseArgsOrExit(wrong, {}),
    "scanArgs(args, spec)": () => scanArgs({} as never, wrong),
    "complete(words, spec)": () => complete({} as never, wrong),
    "runProgram(spec, handlers)": () => runProgram(wrong, wrong),
  };
  for (const [usage, call] of Object.entries(calls)) {
    const error = await Promise.resolve().then<unknown>(call).catch((it) => it);
    assertEquals(
      `${error}`,
      `SpecError: the spec must be an object, as in ${usage}`,
    );
  }
  assertThrows(
    () => parseArgs([], { commands: { a: wrong } }),
    SpecError,
    "it must be an object",
  );
});
