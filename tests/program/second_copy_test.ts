// A plugin may bring its own copy of the package. The built file stands for that copy.

import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as copy from "../../dist/mod.js";
import { EarlyExit, ParseError, ProgramError, runProgram } from "../../mod.ts";

const spec = { name: "app", commands: { sync: {} } };

/** Runs `app sync`, and returns what it printed and its statuses. */
async function outputOf(sync: (settings: object) => unknown) {
  const seen: unknown[] = [];
  const settings = {
    env: {},
    print: (_stream: string, text: string) => seen.push(text),
    exit: (status: number) => seen.push(status),
  };
  await runProgram(spec, { sync: () => sync(settings) }, {
    ...settings,
    args: ["sync"],
  }).catch(() => {});
  return seen;
}

const failWith = (error: unknown) => outputOf(() => Promise.reject(error));

it("prints the errors and exits of another copy", async () => {
  assertEquals(await failWith(new copy.ProgramError("no", { exitCode: 3 })), [
    "error: no\n",
    3,
  ]);
  assertEquals(await failWith(new copy.EarlyExit("done", "bye")), ["bye\n", 0]);
  assertEquals(await failWith(copy.usageError(spec, "no")), [
    "error: no\n\nUsage: app sync [OPTIONS]\nRun 'app sync --help' for details.\n",
    2,
  ]);
});

it("does not print again what a run of another copy has printed", async () => {
  const fail = () => Promise.reject(new copy.ProgramError("no"));
  assertEquals(
    await outputOf((settings) =>
      copy.runProgram({}, fail, { ...settings, args: [] })
    ),
    ["error: no\n", 1],
  );
});

it("lets instanceof accept another copy's errors, but only for the same class", () => {
  class NotFound extends ProgramError {}
  const error = new copy.ProgramError("no");
  assert(copy.ProgramError !== ProgramError);
  assertEquals(
    [ProgramError, NotFound, ParseError, EarlyExit].map((it) =>
      error instanceof it
    ),
    [true, false, false, false],
  );
  assert(new NotFound("no") instanceof NotFound);
  assert(new NotFound("no") instanceof copy.ProgramError);
  for (const value of [null, undefined, "no", { name: "ProgramError" }]) {
    assert(!((value as unknown) instanceof ProgramError));
  }
});
