// Mistakes in handlers, paths and settings are compile errors on their own line.
// tools/check_types.mjs checks that the message holds each directive's text.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type AppContext,
  type CommandPath,
  type Handler,
  type HandlerContext,
  type Handlers,
  parseArgs,
  parseArgsOrExit,
  type ParsedArgs,
  ProgramError,
  type ProgramErrorOptions,
  runApp,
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

it("gives each handler the awaited result of setup", async () => {
  const result = await runApp(spec, (args, { sources }) => {
    assertType<IsExact<typeof args, ParsedArgs<typeof spec>>>(true);
    return Promise.resolve({ count: Object.keys(sources).length });
  }, {
    "": ok,
    status: (args, { app }) => {
      assertType<IsExact<typeof app, { count: number }>>(true);
      return args.command.length + 0 * app.count;
    },
    "remote list": (_args, { sources }) => sources,
    "remote add": add,
  }, settings);
  type Result = string | number | HandlerContext["sources"] | { added: string };
  assertType<IsExact<typeof result, Result>>(true);
  assertEquals(result, 6);
});

it("lets handlers that are declared apart name their context", async () => {
  const tool = { commands: { start: {}, stop: {} } };
  const stop: Handler<object, string, AppContext<string>> = (_, { app }) => app;
  const handlers = {
    start: (args, { app }) => `${args.command} ${app.trim()}`,
    stop,
  } satisfies Handlers<typeof tool, AppContext<string>>;
  const text = await runApp(tool, () => "db", handlers, { args: ["start"] });
  assertEquals(text.trim(), "start db");
});

it("refuses a handler that needs another app, or one under runProgram", async () => {
  const query = (_args: object, { app }: AppContext<{ db: string }>) => app.db;
  const load = () => Promise.resolve({ default: query });
  const withApp = await runApp(spec, () => ({ log: 1 }), {
    // @ts-expect-error: SetupMustReturn<{ db: string; }>
    "": query,
    status: ok,
    // @ts-expect-error: SetupMustReturn<{ db: string; }>
    "remote list": { load },
    // @ts-expect-error: Property 'db' does not exist
    "remote add": (_args, { app }) => app.db,
  }, settings);
  const without = await runProgram(spec, {
    // @ts-expect-error: HandlerNeedsRunApp
    "": query,
    status: ok,
    // @ts-expect-error: HandlerNeedsRunApp
    "remote list": { load },
    "remote add": add,
  }, settings);
  const missing = await runApp(
    spec,
    () => 1,
    // @ts-expect-error: MissingHandlerFor<"remote list"> The message is long.
    { "": ok, status: ok, "remote add": add },
    settings,
  );
  assertEquals([withApp, without, missing], ["ok", "ok", "ok"]);
});

it("takes a child's status for a ProgramError, and keeps the type of its options", () => {
  const status = null as number | null;
  assertEquals(new ProgramError("killed", { exitCode: status }).exitCode, 1);
  assertType<
    IsExact<
      ConstructorParameters<typeof ProgramError>[1],
      ProgramErrorOptions | undefined
    >
  >(true);
});
