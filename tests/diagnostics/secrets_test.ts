import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import {
  formatError,
  formatHelp,
  formatMan,
  formatMarkdown,
  type Spec,
} from "../../mod.ts";
import { errorOf, type Line, problemsOf } from "../support/parse.ts";

const at = (position: number) =>
  `at position ${position} (not shown, as it may be secret)`;

const echoing = (text: string) => {
  throw new Error(`bad ${text}`);
};

const spec: Spec = {
  options: {
    pin: { short: "p", secret: true, type: echoing },
    apiKey: { secret: true, implicit: "", choices: ["", "hunter3"] },
    out: {},
    url: { type: echoing },
    mode: { choices: ["fast", "slow"] },
    raw: { type: "integer", arity: 2, hyphenValues: true },
    ids: { type: "integer", multiple: true, delimiter: "," },
  },
};
const DASHED_TIP = "tip: for a value that starts with '-', write '--out=VALUE'";

const CASES: [Line, ...string[]][] = [
  ["--pin hunter2", "invalid value for '--pin'"],
  [
    "--api-key=hunter2",
    "invalid value for '--api-key': expected one of the allowed values",
  ],
  [
    "--api-key hunter2",
    `unexpected argument ${at(2)}`,
    "tip: attach the value, as in '--api-key=VALUE'",
  ],
  ["--api-key --hunter2", `unknown option ${at(2)}`],
  [
    "--no-pin=hunter2",
    `unknown option ${at(1)}`,
    "tip: '--pin' has no '--no-' form",
  ],
  [
    "--raw --pin hunter2",
    `invalid value for '--raw' ${at(2)}: expected an integer`,
    `invalid value for '--raw' ${at(3)}: expected an integer`,
  ],
  ["--out --pin --hunter2", `unknown option ${at(3)}`],
  ["--api-key=hunter3 --out a --bogus", `unknown option ${at(4)}`],
  ["--api-key=hunter3 --url hunter2", `invalid value for '--url' ${at(3)}`],
  [
    "--pin:hunter2",
    `unknown option ${at(1)}`,
    "tip: attach the value, as in '--pin=VALUE'",
  ],
  ["-zphunter2", `unknown option ${at(1)}`],
  [
    "API_KEY hunter2",
    `unexpected argument ${at(1)}`,
    `unexpected argument ${at(2)}`,
  ],
  [["run -p hunter2"], `unexpected argument ${at(1)}`],
  ["--out --pin=hunter2", "'--out' needs a value", DASHED_TIP],
  // The start of a secret's name is shown, but not what follows it.
  ["--api", "unknown option '--api'", "tip: did you mean '--api-key'?"],
  [
    "--out --api hunter2",
    "'--out' needs a value",
    "tip: to give '--api' as the value, write '--out=--api'",
    `unexpected argument ${at(3)}`,
  ],
  // A near miss keeps its suggestion.
  [
    "--api-key --mdoe",
    `unknown option ${at(2)}`,
    "tip: did you mean '--mode'?",
  ],
  [
    "--api-key --mode fsat",
    `invalid value for '--mode' ${at(3)}: expected fast or slow`,
    "tip: did you mean 'fast'?",
  ],
  // Before a secret, words are shown up to any `=`.
  ["stray --api-key", "unexpected argument 'stray'"],
  [
    "--mode=x --api-key",
    "invalid value 'x' for '--mode': expected fast or slow",
  ],
  ["--pni=hunter2", "unknown option '--pni'", "tip: did you mean '--pin'?"],
  ["pni=hunter2", "unexpected argument 'pni=…'"],
  ["--out --pni=hunter2", "'--out' needs a value", DASHED_TIP],
  ["--url pni=hunter2", `invalid value for '--url' ${at(2)}`],
  [
    "--ids 1,pni=1,hunter2",
    ...Array(2).fill(`invalid value for '--ids' ${at(2)}: expected an integer`),
  ],
];
for (const [line, ...expected] of CASES) {
  it(`keeps the secret in ${line}`, () => {
    assertEquals(problemsOf(line, spec), expected);
    assertEquals(errorOf(line, spec).cause, undefined);
  });
}

it("echoes no word at all where a positional is secret", () => {
  const login: Spec = {
    options: { user: {} },
    positionals: { pass: { secret: true } },
  };
  assertEquals(problemsOf("--hunter2", login)[0], `unknown option ${at(1)}`);
  assertEquals(problemsOf("--usre", login), [
    `unknown option ${at(1)}`,
    "tip: did you mean '--user'?",
  ]);
});

it("knows the secret options of commands that were not entered", () => {
  const tree: Spec = {
    commands: {
      login: { options: { token: { short: "t", secret: true } } },
      list: {},
    },
  };
  assertEquals(problemsOf("--token hunter2 login", tree), [
    `unknown option ${at(1)}`,
    "tip: '--token' belongs to a command; put it after 'login'",
  ]);
  assertEquals(problemsOf("-thunter2 login", tree), [
    `unknown option ${at(1)}`,
  ]);
  assertEquals(
    problemsOf("token=hunter2", tree)[0],
    `unknown command ${at(1)}`,
  );
});

it("follows a secret that was given by a prefix in GNU syntax", () => {
  const gnu: Spec = {
    syntax: "gnu",
    options: { password: { secret: true }, all: {}, any: {} },
  };
  assertEquals(problemsOf("--pa my hunter2", gnu), [
    `unexpected argument ${at(3)}`,
  ]);
  assertEquals(problemsOf("--pa my --a", gnu)[0], `ambiguous option ${at(3)}`);
});

it("keeps a secret's default, choices and implied values out of every page", () => {
  const spec: Spec = {
    options: {
      key: {
        secret: true,
        default: "hunter2",
        choices: { hunter2: "A", hunter3: "B" },
      },
      dev: { type: "boolean", implies: { key: "hunter3" } },
      out: { requiredIf: { key: "hunter2" } },
    },
  };
  const texts = [
    formatHelp(spec),
    formatMan(spec),
    formatMarkdown(spec),
    formatError(errorOf("", spec)),
  ];
  for (const text of texts) assert(!text.includes("hunter"), text);
});
