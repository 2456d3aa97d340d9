// Mistakes in handlers, paths and settings are compile errors on their own line.
// tools/check_types.mjs checks that the message holds each directive's text.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CommandPath,
  parseArgs,
  parseArgsOrExit,
  type ParsedArgs,
  runProgram,
  tryParseArgs,
} from "../../mod.ts";
import add from "../support/fixtures/vc/add.ts";
import { spec } from "../support/fixtures/vc/spec.ts";

const settings = { args: ["status"], env: {} };
const ok = () => "ok";

it("refuses a missing handler", async () => {
  const result = await runProgram(
    spec,
    // @ts-expect-error: MissingHandlerFor<"remote list">
    { "": ok, status: ok, "remote add": (args) => args.url },
    settings,
  );
  const inherited = await runProgram(
    { commands: { status: {}, toString: {} } },
    // @ts-expect-error: MissingHandlerFor<"toString">
    { status: ok },
    settings,
  );
  assertEquals([result, inherited], ["ok", "ok"]);
});

it("refuses a key at which no parse ends", async () => {
  const result = await runProgram(spec, {
    "": ok,
    status: (args) => args.command,
    // @ts-expect-error: UnknownCommand<"remote">
    remote: ok,
    // @ts-expect-error: UnknownCommand<"remote lst">
    "remote lst": ok,
    "remote add": add,
  }, settings);
  assertEquals(result, "status");
});

it("refuses another command's handler, and a module with no handler", async () => {
  const result = await runProgram(spec, {
    // @ts-expect-error: HandlerIsForCommand<"remote add">
    "": add,
    status: (args) => args.command,
    // @ts-expect-error: HandlerIsForCommand<"remote add">
    "remote list": { load: () => import("../support/fixtures/vc/add.ts") },
    // @ts-expect-error: DefaultExportMustBeAFunction
    "remote add": { load: () => import("../support/fixtures/vc/spec.ts") },
  }, settings);
  assertEquals(result, "status");
});

it("refuses an import that is not a 'load' function", async () => {
  const result = await runProgram(spec, {
    "": ok,
    status: ok,
    // @ts-expect-error: LoadMustBeAnAsyncFunction
    "remote list": { load: import("../support/fixtures/vc/add.ts") },
    // @ts-expect-error: ImportMustBeInLoad
    "remote add": () => import("../support/fixtures/vc/add.ts"),
  }, settings);
  assertEquals(result, "ok");
});

it("refuses a parameter that does not fit, and names only the wrong keys", async () => {
  const byUrl = (args: { quiet: boolean; url: URL }) => args.url;
  const result = await runProgram(spec, {
    // @ts-expect-error: HandlerMustAccept<{ url: undefined; }>
    "": byUrl,
    status: ok,
    // @ts-expect-error: HandlerMustAccept<{ quiet: boolean; }>
    "remote list": (args: { quiet: string; all?: boolean }) => args.quiet,
    // @ts-expect-error: HandlerMustAccept<{ url: string; }>
    "remote add": { load: () => Promise.resolve({ default: byUrl }) },
  }, settings);
  assertEquals(result, "ok");
});

it("refuses a handler that needs a key which a standalone command waives", async () => {
  const result = await runProgram({
    options: { token: { required: true } },
    commands: { login: { standalone: true } },
  }, {
    // @ts-expect-error: HandlerMustAccept<{ token: string | undefined; }> Only with `strict`.
    login: (args: { token: string }) => args.token,
  }, { args: ["login"] });
  assertEquals(result, undefined);
});

it("refuses a handler that reads a key of another command", async () => {
  const result = await runProgram(spec, {
    "": ok,
    // @ts-expect-error: Property 'url' does not exist
    status: (args) => args.url,
    "remote list": ok,
    "remote add": add,
  }, settings);
  assertEquals(result, undefined);
});

it("refuses a path at which no parse ends", () => {
  // @ts-expect-error: '"remote"' does not satisfy
  type Remote = ParsedArgs<typeof spec, "remote">;
  assertType<IsExact<Remote, never>>(true);
  const path: CommandPath<typeof spec> = "remote list";
  assertEquals(parseArgs(["remote"], spec, { env: {} }).command, path);
});

it("refuses an asynchronous config", () => {
  const read = () => Promise.resolve({ quiet: true });
  const calls = [
    () =>
      parseArgs([], spec, {
        // @ts-expect-error: ConfigMustNotBeAsync
        config: async () => await read(),
      }),
    () =>
      tryParseArgs([], spec, {
        // @ts-expect-error: ConfigMustNotBeAsync
        config: ({ quiet }) => quiet ? undefined : read(),
      }),
    () =>
      parseArgsOrExit(spec, {
        args: [],
        // @ts-expect-error: ConfigMustNotBeAsync
        config: read(),
      }),
  ];
  for (const call of calls) assertThrows(call, TypeError, "promise");
});
