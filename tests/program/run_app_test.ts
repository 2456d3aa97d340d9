// runApp, ProgramError, and the usage line of an error from a handler.

import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  defineSpec,
  EarlyExit,
  parseArgs,
  parseArgsOrExit,
  ProgramError,
  runApp,
  runProgram,
  tryParseArgs,
  usageError,
} from "../../mod.ts";
import { type Line, wordsOf } from "../support/parse.ts";

const spec = defineSpec({
  name: "db",
  options: { url: { global: true, default: "local" } },
  commands: { get: { positionals: { key: {} } } },
});

type Step = () => unknown;
const fail = (error: unknown) => () => {
  throw error;
};

/** Runs `db` with these steps, and returns all that happened, in order. */
async function eventsOf(
  line: Line,
  steps: { setup?: Step; handler?: Step; dispose?: Step; config?: Step } = {},
) {
  const events: unknown[] = [];
  const record = (name: keyof typeof steps) => async () => {
    await Promise.resolve();
    events.push(name);
    return steps[name]?.();
  };
  const load = () => {
    events.push("load");
    return Promise.resolve({ default: record("handler") });
  };
  await runApp(
    spec,
    async () => {
      await record("setup")();
      return { [Symbol.asyncDispose]: record("dispose") };
    },
    { get: { load } },
    {
      args: wordsOf(line),
      env: {},
      config: () => void steps.config?.(),
      print: (_stream, text) => events.push(text),
      exit: (code) => events.push(code),
    },
  ).then((result) => events.push({ result }), (error) => events.push(error));
  return events;
}

const STEPS = ["load", "setup", "handler", "dispose"];

it("loads, sets up, handles and disposes, and returns the result", async () => {
  assertEquals(await eventsOf("get", { handler: () => 7 }), [...STEPS, {
    result: 7,
  }]);
});

it("gives setup the values and sources, and the handler its result", async () => {
  const sources = { url: "cli", key: "default" };
  const context = await runApp(
    spec,
    (args, context) => ({ url: args.url, context }),
    { get: (_args, context) => context },
    { args: ["get", "--url=far"] },
  );
  assertEquals<unknown>(context, {
    sources,
    app: { url: "far", context: { sources } },
  });
});

it("sets nothing up for help, a mistake or a completion", async () => {
  for (const line of ["get -h", "get --nope", "--__complete=1 fish g"]) {
    const events = await eventsOf(line);
    assertEquals([
      events.length,
      events.filter((it) => STEPS.includes(`${it}`)),
    ], [3, []]);
  }
});

it("calls one method of disposal, on the app, and takes any app", async () => {
  const calls: unknown[] = [];
  const methodFor = (name: string) =>
    function (this: { id: number }) {
      calls.push(name, this.id);
    };
  const sync = { id: 1, [Symbol.dispose]: methodFor("sync") };
  const both = { ...sync, id: 2, [Symbol.asyncDispose]: methodFor("async") };
  for (const app of [sync, both, undefined, null, 0]) {
    assertEquals(
      await runApp({}, () => app, (_, it) => it.app, { args: [] }),
      app,
    );
  }
  assertEquals(calls, ["sync", 1, "async", 2]);
});

it("disposes before it prints, and lets the handler's error win", async () => {
  const [first, second] = [
    new ProgramError("first"),
    new ProgramError("second"),
  ];
  const dispose = fail(second);
  assertEquals(await eventsOf("get", { handler: fail(first), dispose }), [
    ...STEPS,
    "error: first\n",
    1,
    first,
  ]);
  assertEquals(await eventsOf("get", { dispose }), [
    ...STEPS,
    "error: second\n",
    1,
    second,
  ]);
  assertEquals(await eventsOf("get", { handler: fail(undefined), dispose }), [
    ...STEPS,
    undefined,
  ]);
});

it("prints a ProgramError from setup or a config function, with its tip", async () => {
  const error = new ProgramError("no\x1b database", {
    tip: "run\x07 it",
    exitCode: 69,
  });
  const ending = [
    "error: no\\u001b database\n  tip: run\\u0007 it\n",
    69,
    error,
  ];
  assertEquals(await eventsOf("get", { setup: fail(error) }), [
    "load",
    "setup",
    ...ending,
  ]);
  assertEquals(await eventsOf("get", { config: fail(error) }), ending);
});

it("prints a ProgramError in the program's language and styles", () => {
  const error = new ProgramError("kaputt", { tip: "neu", cause: "why" });
  const spec = { messages: { errorLabel: "Fehler:", tipLabel: "Tipp:" } };
  const events: unknown[] = [];
  const config = fail(error);
  assertThrows(() =>
    parseArgsOrExit(spec, {
      args: [],
      config,
      color: true,
      styles: { error: (it) => `<${it}>`, tip: (it) => `(${it})` },
      print: (...call) => events.push(call),
      exit: (code) => events.push(code),
    }), ProgramError);
  assertEquals(events, [["stderr", "<Fehler:> kaputt\n  (Tipp:) neu\n"], 1]);
  for (const parse of [parseArgs, tryParseArgs]) {
    assert(
      assertThrows(() => parse([], spec, { config }), ProgramError) === error,
    );
  }
  assertEquals(error.cause, "why");
});

it("refuses a status that a process cannot end with", () => {
  for (const exitCode of [0, -1, 256, 1.5, NaN]) {
    assertThrows(
      () => new ProgramError("a", { exitCode }),
      RangeError,
      "from 1 to 255",
    );
  }
  assertEquals(new ProgramError("a", { exitCode: 255 }).exitCode, 255);
});

it("shows the usage of the command that runs, unless the error names one", async () => {
  const own =
    "Usage: db get [OPTIONS] [KEY]\nRun 'db get --help' for details.\n";
  const root = "Usage: db [OPTIONS] <COMMAND>\nRun 'db --help' for details.\n";
  const other = "Usage: other [OPTIONS]\nRun 'other --help' for details.\n";
  for (
    const [step, error, usage] of [
      ["handler", usageError(spec, "no"), own],
      ["setup", usageError(spec, "no"), own],
      ["handler", usageError(spec, "no", { command: "" }), root],
      ["handler", usageError({ name: "other" }, "no"), other],
    ] as const
  ) {
    const events = await eventsOf("get", { [step]: fail(error) });
    assertEquals(events.slice(-3), [`error: no\n\n${usage}`, 2, error]);
  }
});

it("gives no app under runProgram, and refuses a setup that is no function", async () => {
  assertEquals(await runProgram({}, (_, context) => context, { args: [] }), {
    sources: {},
  });
  const error = await runApp({}, {} as never, () => 1, { args: [] }).catch((
    it,
  ) => it);
  assert(error instanceof TypeError && error.message.includes("'setup'"));
});

it("lets an error of the disposal win over an early exit", async () => {
  const events = await eventsOf("get", {
    handler: fail(new EarlyExit("done", "bye")),
    dispose: fail(new ProgramError("not saved")),
  });
  assertEquals(events.slice(-4, -1), ["dispose", "error: not saved\n", 1]);
});

it("prints nothing for an error with no message and no tip", async () => {
  const events = await eventsOf("get", {
    handler: fail(new ProgramError("", { exitCode: 3 })),
  });
  assertEquals(events.slice(-3, -1), ["dispose", 3]);
});

it("takes a status of null as left out", () => {
  const { message, exitCode } = new ProgramError("killed", { exitCode: null });
  assertEquals([message, exitCode], ["killed", 1]);
});
