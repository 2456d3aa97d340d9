// The setting `onError`, in one process.

import { it } from "node:test";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  EarlyExit,
  type ErrorContext,
  parseArgsOrExit,
  type ParseOrExitSettings,
  ProgramError,
  runApp,
  runProgram,
  type Spec,
  SpecError,
} from "../../mod.ts";
import { type Line, wordsOf } from "../support/parse.ts";

const USAGE =
  "error: unknown option '--x'\n\nUsage: app [OPTIONS]\nRun 'app --help' for details.";

/** Runs a program whose handler throws `thrown`, and returns all that happened, in order. */
async function eventsOf(
  line: Line,
  thrown: unknown,
  answer: () => unknown,
  more: ParseOrExitSettings = {},
) {
  const events: unknown[] = [];
  await runApp(
    { name: "app", options: { out: { secret: true } } },
    () => ({ [Symbol.dispose]: () => events.push("dispose") }),
    () => Promise.reject(thrown),
    {
      args: wordsOf(line),
      env: {},
      print: (stream, text) => events.push(`${stream}: ${text}`),
      exit: (code) => events.push(code),
      onError: (
        _error,
        context,
      ) => (events.push(context), answer() as undefined),
      ...more,
    },
  ).catch((error) => events.push(error));
  return events;
}

it("exits in silence if a crash is answered with an empty text", async () => {
  const crash = new TypeError("no");
  const events = await eventsOf("", crash, () => ({ text: "" }));
  assertEquals(events.slice(2), [1, crash]);
});

const failure = new ProgramError("no", { exitCode: 3 });
const ANSWERS: [unknown, unknown[]][] = [
  [undefined, ["stderr: error: no\n", 3]],
  [{ text: undefined }, ["stderr: error: no\n", 3]],
  [{ exitCode: 0 }, ["stderr: error: no\n", 0]],
  [{ stream: "stdout" }, ["stdout: error: no\n", 3]],
  [{ text: "a\x1b", exitCode: 255 }, ["stderr: a\x1b\n", 255]],
  [{ text: "a\n" }, ["stderr: a\n", 3]],
  [{ text: "" }, [3]],
];

for (const [answer, ending] of ANSWERS) {
  it(`ends a failure as the answer ${JSON.stringify(answer)} says`, async () => {
    assertEquals(await eventsOf("--out a", failure, () => answer), [
      "dispose",
      { values: { out: "a" }, text: "error: no", exitCode: 3 },
      ...ending,
      failure,
    ]);
  });
}

it("shows onError a plain text, and keeps the colours of what it leaves", async () => {
  const [context, printed, status] = await eventsOf(
    "--x",
    0,
    () => ({ exitCode: 1 }),
    { color: true },
  );
  assertEquals([context, status], [
    { values: {}, text: USAGE, exitCode: 2 },
    1,
  ]);
  assertStringIncludes(`${printed}`, "\x1b[1;31merror:");
});

it("throws an unexpected error again, unless the answer has a text", async () => {
  for (
    const [crash, text] of [
      [new Error("a\x1b"), "a\\u001b"],
      [new RangeError(), "RangeError"],
      ["oh", "oh"],
      [Object.create(null), "Error"],
    ]
  ) {
    const start = ["dispose", {
      values: { out: undefined },
      text: `error: ${text}`,
      exitCode: 1,
    }];
    assertEquals(
      await eventsOf("", crash, () => ({ exitCode: 1, stream: "stdout" })),
      [...start, crash],
    );
    assertEquals(await eventsOf("", crash, () => ({ text: "bug" })), [
      ...start,
      "stderr: bug\n",
      1,
      crash,
    ]);
  }
});

it("prints the usual text, and throws, for an answer that is not a report", async () => {
  const answers = [
    null,
    "text",
    1,
    [],
    Promise.resolve({}),
    { code: 1 },
    { text: 1 },
    { stream: "out" },
    { exitCode: 256 },
    { exitCode: 1.5 },
    { exitCode: -1 },
  ];
  for (const answer of answers) {
    const [printed, thrown, ...rest] = (await eventsOf("", failure, () =>
      answer)).slice(2);
    assertEquals([printed, thrown instanceof TypeError, rest], [
      "stderr: error: no\n",
      true,
      [],
    ]);
  }
});

it("loses neither error if onError throws", async () => {
  const [first, second] = [new Error("first"), new Error("second")];
  const fail = () => {
    throw second;
  };
  assertEquals((await eventsOf("", failure, fail)).slice(2), [
    "stderr: error: no\n",
    second,
  ]);
  const [both] = (await eventsOf("", first, fail)).slice(2);
  assert(both instanceof AggregateError);
  assertEquals(both.errors, [first, second]);
});

it("is not called for an early exit, a mistake in the spec, a TAB or what an inner run printed", async () => {
  let calls = 0;
  const settings = { print() {}, exit() {}, onError: () => void calls++ };
  const inner = (thrown: unknown) => () =>
    runProgram({}, () => Promise.reject(thrown), {
      onError: (_error, { text }) => ({ text }),
      args: [],
      print() {},
      exit() {},
    });
  const runs = [
    runProgram({}, () => {}, { ...settings, args: ["--help"] }),
    runProgram({}, () => Promise.reject(new EarlyExit("done", "")), {
      ...settings,
      args: [],
    }),
    runProgram({}, () => Promise.reject(new SpecError("no")), {
      ...settings,
      args: [],
    }),
    runProgram({}, () => {}, {
      ...settings,
      args: ["--__complete=2", "bash", 1 as never],
    }),
    runProgram({}, inner(failure), { ...settings, args: [] }),
    runProgram({}, inner("a string"), { ...settings, args: [] }),
  ];
  const outcomes = await Promise.allSettled(runs);
  assertEquals([calls, outcomes.filter((it) => it.status === "fulfilled")], [
    0,
    [],
  ]);
});

let calls: string[] = [];
const spy = (name: string) => () => (calls.push(name), 1);
const spec: Spec = {
  options: {
    json: { type: "boolean", short: "j", global: true, env: "JSON" },
    quiet: { type: "count", short: "q", max: 2 },
    format: { choices: ["text", "yaml"], default: "text" },
    table: { type: "boolean" },
    seed: { type: "integer", implies: { format: "yaml" } },
    url: { type: spy("url"), env: "URL" },
    retries: { type: "count", default: spy("retries") },
    pin: { choices: ["1"], secret: true },
    tags: { choices: ["a"], multiple: true },
  },
  groups: { style: { members: ["json", "table"], lastWins: true } },
  defaultCommand: "list",
  commands: {
    list: { options: { all: { type: "boolean" } } },
    build: {
      options: { watch: { type: "boolean" } },
      positionals: { mode: { choices: ["a"], required: true } },
    },
  },
};

function lenientValuesOf(
  line: Line,
  settings: ParseOrExitSettings = {},
  of = spec,
) {
  let seen!: ErrorContext["values"];
  calls = [];
  try {
    parseArgsOrExit(of, {
      args: wordsOf(line),
      env: {},
      print() {},
      exit() {},
      onError: (_error, { values }) => void (seen = values),
      ...settings,
    });
  } catch {
    // The error is thrown once `exit` has returned.
  }
  return seen;
}

const ROOT = {
  json: false,
  quiet: 0,
  format: "text",
  table: false,
  retries: undefined,
};
const LIST = { ...ROOT, all: false };
const READINGS: [Line, object][] = [
  ["--nope -qj", { ...LIST, json: true, quiet: 1 }],
  ["--nope -- --json", LIST],
  ["--nope --json --no-json", LIST],
  ["-jZ -q", { ...LIST, quiet: 1 }],
  ["--json --json=maybe --no-json=1", { ...LIST, json: true }],
  ["--format=yaml --format=xml --format", { ...LIST, format: "yaml" }],
  ["-qqqq --retries x", { ...LIST, quiet: 2, retries: 1 }],
  ["--seed --json", { ...LIST, json: true }],
  ["--pin --json", LIST],
  ["--pin 1 --tags a --nope", LIST],
  ["--seed 1 --nope", { ...LIST, format: "yaml" }],
  ["--seed x", LIST],
  ["--json --table --nope", { ...LIST, table: true }],
  ["biuld --help --json --all", { ...LIST, json: true, all: true }],
  ["biuld -hj", { ...LIST, json: true }],
  ["-hjZ", LIST],
  ["biuld build --watch", LIST],
  ["--nope build a --watch", { ...ROOT, watch: true }],
  ["help nope -j", { ...LIST, json: true }],
  [["--json", 1 as never], LIST],
];

for (const [line, values] of READINGS) {
  it(`finds what it can in ${line}`, () => {
    assertEquals(lenientValuesOf(line) as object, values);
  });
}

it("finds what a map implies, although its pairs are not of its type", () => {
  const options = {
    json: { type: "boolean" },
    size: { map: true, type: "integer", implies: { json: true } },
  } as const;
  assertEquals(lenientValuesOf("--size a=1 --nope", {}, { options }), {
    json: true,
  });
});

it("lets the positional that is next take a word with a dash", () => {
  const spec: Spec = {
    options: { json: { type: "boolean" } },
    positionals: {
      first: { required: true },
      rest: { multiple: true, hyphenValues: true },
    },
  };
  assertEquals(lenientValuesOf("--nope a -z --json", {}, spec), {
    json: false,
  });
});

it("reads the environment again, but no config, and calls no function again", () => {
  const env = { JSON: "1", URL: "a" };
  const config = () => (calls.push("config"), { table: true });
  assertEquals(lenientValuesOf("--retries --seed x", { env, config }), {
    ...LIST,
    json: true,
    retries: 1,
  });
  assertEquals(calls, ["retries", "url", "config"]);
  assertEquals(
    lenientValuesOf("--url a --retries --nope", { env: { JSON: "?" }, config })
      .json,
    false,
  );
  assertEquals(calls, []);
});
