// runProgram, and the `print` and `exit` settings that it shares with
// parseArgsOrExit.

import { it } from "node:test";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  EarlyExit,
  formatHelp,
  type HandlerContext,
  type Handlers,
  parseArgsOrExit,
  ParseError,
  runProgram,
  type Spec,
  usageError,
} from "../../mod.ts";
import { spec } from "../support/fixtures/vc/spec.ts";
import { type Line, wordsOf } from "../support/parse.ts";
import { itSpawns, run } from "../support/process.ts";

/** Returns settings that record what is printed, and each exit, in `events`. */
function recorded(line: Line) {
  const events: (string | number)[][] = [];
  const settings = {
    args: wordsOf(line),
    env: {},
    width: 80,
    color: false,
    print: (stream: string, text: string) => void events.push([stream, text]),
    exit: (code: number) => void events.push(["exit", code]),
  };
  return { events, settings };
}

function rejectionOf(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => assert(false, "it did not reject"),
    (error) => error,
  );
}

/** Returns handlers that all load `handler`, and record their path when they do. */
function lazyHandlers(
  handler: (args: object, context: HandlerContext) => unknown,
) {
  const loaded: string[] = [];
  const lazy = (path: string) => ({
    load() {
      loaded.push(path);
      return Promise.resolve({ default: handler });
    },
  });
  const handlers = {
    "": lazy(""),
    status: lazy("status"),
    "remote list": lazy("remote list"),
    "remote add": lazy("remote add"),
  };
  return { loaded, handlers };
}

const UNKNOWN_OPTION = `error: unknown option '--nope'

Usage: vc status [OPTIONS]
Run 'vc status --help' for details.
`;

const NOT_A_REPOSITORY = `error: not a repository

Usage: vc status [OPTIONS]
Run 'vc status --help' for details.
`;

const notARepository = () =>
  usageError(spec, "not a repository", { command: "status" });

for (
  const [line, path] of [
    ["", ""],
    ["status", "status"],
    ["remote add a.git", "remote add"],
    ["r add a.git", "remote add"],
    ["remote", "remote list"],
  ] as const
) {
  it(`loads only the command '${path}' for '${line}', and does not exit`, async () => {
    const { loaded, handlers } = lazyHandlers(() => "done");
    const { events, settings } = recorded(line);
    assertEquals(await runProgram(spec, handlers, settings), "done");
    assertEquals([loaded, events], [[path], []]);
  });
}

it("gives a handler the values and their sources", async () => {
  const { handlers } = lazyHandlers((...parameters) => parameters);
  const result = await runProgram(spec, handlers, {
    args: ["remote", "add", "a.git"],
    env: { VC_QUIET: "1" },
    config: { mute: false },
    print() {},
  });
  assertEquals(result, [
    { command: "remote add", quiet: true, mute: false, url: "a.git" },
    { sources: { quiet: "env", mute: "config", url: "cli" } },
  ]);
});

it("takes the one handler of a spec without commands, loaded or not", async () => {
  const plain = { positionals: { load: { required: true } } } as const;
  const handler = (args: { load: string }) => args.load;
  const load = () => Promise.resolve({ default: handler });
  assertEquals(await runProgram(plain, handler, { args: ["a"] }), "a");
  assertEquals(await runProgram(plain, { load }, { args: ["b"] }), "b");
});

it("calls the methods of a class, with their object", async () => {
  class Commands {
    #state = "clean";
    status() {
      return this.#state;
    }
  }
  const settings = { args: ["status"] };
  const result = await runProgram(
    { commands: { status: {} } },
    new Commands(),
    settings,
  );
  assertEquals(result, "clean");
});

it("prints warnings before it calls the handler", async () => {
  const { events, settings } = recorded("--mute status");
  const { handlers } = lazyHandlers(() => events.push(["handler"]));
  await runProgram(spec, handlers, settings);
  assertEquals(events, [
    ["stderr", "warning: '--mute' is deprecated: use '--quiet'\n"],
    ["handler"],
  ]);
});

for (
  const [line, thrown, ...expected] of [
    ["status --help", EarlyExit, [
      "stdout",
      `${formatHelp(spec, { command: "status" })}\n`,
    ], ["exit", 0]],
    ["--version", EarlyExit, ["stdout", "vc 1.0.0\n"], ["exit", 0]],
    ["status --nope", ParseError, ["stderr", UNKNOWN_OPTION], ["exit", 2]],
  ] as const
) {
  it(`prints once, exits once and loads nothing for '${line}'`, async () => {
    const { loaded, handlers } = lazyHandlers(() => {});
    const { events, settings } = recorded(line);
    assert(
      await rejectionOf(runProgram(spec, handlers, settings)) instanceof thrown,
    );
    assertEquals<unknown>([events, loaded], [expected, []]);
  });

  it(`parseArgsOrExit follows 'print' and 'exit' for '${line}'`, () => {
    const { events, settings } = recorded(line);
    assertThrows<Error>(() => parseArgsOrExit(spec, settings), thrown);
    assertEquals<unknown>(events, expected);
  });
}

it("parseArgsOrExit prints a warning, and does not exit", () => {
  const { events, settings } = recorded("--mute status");
  assertEquals(parseArgsOrExit(spec, settings).mute, true);
  assertEquals(events, [
    ["stderr", "warning: '--mute' is deprecated: use '--quiet'\n"],
  ]);
});

it("answers a completion request, and loads nothing", async () => {
  const { loaded, handlers } = lazyHandlers(() => {});
  const { events, settings } = recorded("--__complete=1 fish sta");
  assert(
    await rejectionOf(runProgram(spec, handlers, settings)) instanceof
      EarlyExit,
  );
  assertEquals(events, [["stdout", "none\n\nstatus\n"], ["exit", 0]]);
  assertEquals(loaded, []);
});

for (
  const [name, error, expected] of [
    ["prints a ParseError", notARepository(), [["stderr", NOT_A_REPOSITORY], [
      "exit",
      2,
    ]]],
    ["prints an EarlyExit", new EarlyExit("done", "Nothing to do"), [[
      "stdout",
      "Nothing to do\n",
    ], ["exit", 0]]],
    ["throws any other error on", new RangeError("a bug"), []],
    ["throws a value that is not an error on", "text", []],
  ] as const
) {
  it(`${name}, from a handler or its loading, in every run`, async () => {
    const fail = () => {
      throw error;
    };
    const reject = () => Promise.reject(error);
    for (const status of [fail, reject, { load: fail }, { load: reject }]) {
      const { events, settings } = recorded("status");
      const handlers = { ...lazyHandlers(() => {}).handlers, status };
      assert(await rejectionOf(runProgram(spec, handlers, settings)) === error);
      assertEquals<unknown>(events, expected);
    }
  });
}

it("does not print again what a parse inside a handler has printed", async () => {
  const args = ["status", "--nope"];
  const { events, settings } = recorded("status");
  const inner = lazyHandlers(() => {}).handlers;
  for (
    const handler of [
      () => parseArgsOrExit(spec, { ...settings, args }),
      () => runProgram(spec, inner, { ...settings, args }),
    ]
  ) {
    await rejectionOf(
      runProgram(spec, lazyHandlers(handler).handlers, settings),
    );
    assertEquals(events.splice(0), [["stderr", UNKNOWN_OPTION], ["exit", 2]]);
  }
});

it("throws on what the 'exit' setting throws", async () => {
  const { events, settings } = recorded("status");
  const { handlers } = lazyHandlers(() => Promise.reject(notARepository()));
  const exit = (code: number) => {
    throw code;
  };
  assertEquals(
    await rejectionOf(runProgram(spec, handlers, { ...settings, exit })),
    2,
  );
  assertEquals(events, [["stderr", NOT_A_REPOSITORY]]);
});

const AWKWARD: Spec = {
  commandRequired: false,
  commands: {
    add: {},
    load: {},
    constructor: {},
    toString: {},
    name: {},
    call: {},
  },
};
const NOT_A_HANDLER =
  "the handler of the command 'add' must be a function, or an object with a 'load' function";
const NO_DEFAULT =
  "the module loaded for the command 'add' must have a function as its default export";
const ok = () => "ok";

for (
  const [name, line, handlers, message] of [
    ["a missing handler", "add", {}, "the command 'add' has no handler"],
    [
      "a missing root handler",
      "",
      { load: ok },
      "the root command has no handler",
    ],
    [
      "no handlers at all",
      "add",
      undefined,
      "the command 'add' has no handler",
    ],
    [
      "one handler for many commands",
      "call",
      ok,
      "the command 'call' has no handler",
    ],
    [
      "an inherited constructor",
      "constructor",
      {},
      "the command 'constructor' has no handler",
    ],
    [
      "a class's constructor",
      "constructor",
      new (class {})(),
      "the command 'constructor' has no handler",
    ],
    [
      "an inherited method",
      "toString",
      {},
      "the command 'toString' has no handler",
    ],
    ["a path as a handler", "add", { add: "./add.ts" }, NOT_A_HANDLER],
    [
      "a promise as 'load'",
      "add",
      { add: { load: Promise.resolve() } },
      NOT_A_HANDLER,
    ],
    [
      "a module with no default",
      "add",
      { add: { load: () => ({ ok }) } },
      NO_DEFAULT,
    ],
    ["a default that is an object", "add", {
      add: { load: () => ({ default: {} }) },
    }, NO_DEFAULT],
    [
      "a 'load' that returns nothing",
      "add",
      { add: { load() {} } },
      NO_DEFAULT,
    ],
  ] as const
) {
  it(`names the command for ${name}`, async () => {
    const { events, settings } = recorded(line);
    const error = await rejectionOf(
      runProgram(AWKWARD, handlers as Handlers<Spec>, settings),
    );
    assert(error instanceof TypeError);
    assertEquals([error.message, events], [message, []]);
  });
}

it("runs commands that are named like an object's members", async () => {
  const names = Object.keys(AWKWARD.commands!);
  const handlers = Object.fromEntries(names.map((name) => [name, () => name]));
  for (const name of names) {
    assertEquals(await runProgram(AWKWARD, handlers, { args: [name] }), name);
  }
});

itSpawns("reads the process's arguments, and sets its status", [], () => {
  const main = "tests/support/fixtures/vc/main.ts";
  assertEquals(run(main, ["remote", "add", "a.git"]), {
    status: 0,
    stdout: '{"added":"a.git"}\n',
    stderr: "",
  });
  assertEquals(run(main, ["status"]), {
    status: 2,
    stdout: "",
    stderr: NOT_A_REPOSITORY,
  });
  assertStringIncludes(
    run(main, ["--__complete=1", "fish", "rem"]).stdout,
    "\nremote\n",
  );
});

it("does not warn of a misread command beside the error that has it as a tip", async () => {
  const printed: string[] = [];
  await runProgram(
    { options: { tag: { arity: [1, 2] } }, commands: { build: {} } },
    { build() {} },
    {
      args: ["--tag", "a", "build"],
      print: (_stream, text) => printed.push(text.split("\n")[0]!),
      exit() {},
    },
  ).catch((error) => printed.push(error.name));
  assertEquals(printed, ["error: a command is required", "ParseError"]);
});
