// The types of commands' results, and of their handlers.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CommandPath,
  defineCommand,
  defineOptions,
  defineSpec,
  type HandlerContext,
  type Handlers,
  parseArgs,
  parseArgsOrExit,
  type ParsedArgs,
  type ParseOrExitSettings,
  type ParseSettings,
  runApp,
  runProgram,
  type Spec,
} from "../../mod.ts";
import { spec as vc } from "../support/fixtures/vc/spec.ts";

it("narrows by command, exhaustively", () => {
  const remote = {
    commandRequired: false,
    commands: {
      add: { positionals: { url: { required: true, requires: ["dry"] } } },
    },
  } as const satisfies Spec;
  const commit = defineSpec({ options: { message: { short: "m" } } });
  const spec = defineSpec({
    options: { dry: { type: "boolean" } },
    commands: {
      commit,
      remote,
      stash: { defaultCommand: "list", commands: { list: {} } },
    },
  });
  type Expected =
    | { command: "commit"; dry: boolean; message: string | undefined }
    | { command: "remote"; dry: boolean }
    | { command: "remote add"; dry: boolean; url: string }
    | { command: "stash list"; dry: boolean };
  assertType<IsExact<ParsedArgs<typeof spec>, Expected>>(true);
  assertEquals(parseArgs(["stash"], spec), {
    command: "stash list",
    dry: false,
  });
});

it("types the root of optional commands as undefined", () => {
  const args = parseArgs([], {
    commandRequired: false,
    commands: { init: {} },
  });
  assertType<IsExact<typeof args.command, "init" | undefined>>(true);
  assertEquals(args, { command: undefined });
});

it("picks one command's result by its path", () => {
  type Globals = { quiet: boolean; mute: boolean };
  type Root = ParsedArgs<typeof vc, "">;
  type Add = ParsedArgs<typeof vc, "remote add">;
  type Two = ParsedArgs<typeof vc, "status" | "remote list">;
  type Paths = "" | "status" | "remote list" | "remote add";
  assertType<IsExact<CommandPath<typeof vc>, Paths>>(true);
  assertType<IsExact<Root, Globals & { command: undefined }>>(true);
  assertType<IsExact<Add, Globals & { command: "remote add"; url: string }>>(
    true,
  );
  assertType<IsExact<Two["command"], "status" | "remote list">>(true);
  const root: Root = { command: undefined, quiet: false, mute: false };
  assertEquals(parseArgs([], vc), root);
});

it("gives a spec without commands the path of the root", async () => {
  const spec = defineSpec({ positionals: { command: { required: true } } });
  assertType<IsExact<CommandPath<typeof spec>, "">>(true);
  assertType<IsExact<ParsedArgs<typeof spec, "">, { command: string }>>(true);
  const result = await runProgram(spec, (args) => args.command, {
    args: ["ls"],
  });
  assertType<IsExact<typeof result, string>>(true);
  assertEquals(result, "ls");
});

it("lets a parse end at a command whose commands may be missing", () => {
  const flag = Boolean(0);
  const args = parseArgs(["db"], {
    commands: { db: { commands: flag ? { reset: {} } : undefined } },
  });
  assertType<IsExact<typeof args.command, "db" | "db reset">>(true); // Only with `strict`.
  assertEquals<string>(args.command, "db");
});

it("types the commands on both sides of a condition", async () => {
  const flag = Boolean(1);
  const spec = defineSpec({
    commands: { ...(flag ? { debug: {} } : { release: {} }), test: {} },
  });
  type Paths = "debug" | "release" | "test";
  assertType<IsExact<CommandPath<typeof spec>, Paths>>(true);
  const result = await runProgram(spec, {
    debug: (args) => args.command,
    release: (args) => args.command,
    test: (args) => args.command,
  }, { args: ["debug"] });
  assertType<IsExact<typeof result, Paths>>(true);
  assertEquals(result, "debug");
});

it("types a command that a condition chooses from two specs", () => {
  const simple = defineCommand({ options: { n: { type: "count" } } });
  const nested = defineCommand({ commands: { up: {} }, defaultCommand: "up" });
  const parse = (flag: boolean) =>
    parseArgs(["db"], { commands: { db: flag ? simple : nested } });
  type Args = ReturnType<typeof parse>;
  assertType<IsExact<Args["command"], "db" | "db up">>(true);
  assertType<IsExact<Args["n"], number | undefined>>(true);
  assertEquals([parse(true), parse(false)], [
    { command: "db", n: 0 },
    { command: "db up" },
  ]);
});

it("waives the required keys above a standalone command, and no others", () => {
  const spec = defineSpec({
    options: {
      token: { required: true },
      sure: { type: "boolean", required: true },
      tags: { multiple: true, required: true },
    },
    commands: {
      deploy: {},
      auth: {
        standalone: true,
        options: { user: { required: true } },
        commands: { login: {}, help: { standalone: true } },
      },
    },
  });
  type Of<Path extends CommandPath<typeof spec>> = ParsedArgs<
    typeof spec,
    Path
  >;
  assertType<IsExact<Of<"deploy">["token"], string>>(true);
  assertType<IsExact<Of<"auth help">["user"], string | undefined>>(true);
  type Login = {
    command: "auth login";
    token: string | undefined;
    sure: boolean;
    tags: string[];
    user: string;
  };
  assertType<IsExact<Of<"auth login">, Login>>(true);
  assertEquals(parseArgs(["auth", "--user=me", "login"], spec), {
    command: "auth login",
    token: undefined,
    sure: false,
    tags: [],
    user: "me",
  });
});

it("keeps a required key above a command whose keys are not known", () => {
  const plugin: Spec = {};
  const args = parseArgs(["--token=t", "plugin"], {
    options: { token: { required: true } },
    commands: { plugin },
  });
  assertType<IsExact<typeof args.token, string>>(true);
  assertEquals(args.token, "t");
});

it("lets shared options and commands name keys from elsewhere", () => {
  const shared = defineOptions({
    json: { type: "boolean", implies: { color: false }, conflicts: ["raw"] },
  });
  const list = defineCommand({
    options: { ...shared, limit: { type: (text) => BigInt(text) } },
  });
  const args = parseArgs(["list", "--json"], {
    options: { color: { type: "boolean", default: true }, raw: {} },
    commands: { list, show: { options: shared } },
  });
  if (args.command !== "list") throw new Error(args.command);
  assertType<IsExact<typeof args.limit, bigint | undefined>>(true);
  assertEquals([args.json, args.color], [true, false]);
});

it("accepts one key twice where no parse has both", () => {
  const flag = Boolean(1);
  const args = parseArgs(["b", "--out=x"], {
    options: { ...(flag ? {} : { out: {} }), unknown: {} },
    commands: {
      a: { options: { force: {} } },
      b: { options: { force: {}, ...(flag ? { out: {} } : {}) } },
    },
  });
  assertEquals(args.out, "x");
});

it("types each handler's parameters, and the awaited union of results", async () => {
  const result = await runProgram(vc, {
    "": () => {},
    status(args, context) {
      assertType<IsExact<typeof args, ParsedArgs<typeof vc, "status">>>(true);
      assertType<IsExact<typeof context, HandlerContext>>(true);
      return args.quiet;
    },
    "remote list": (args) => Promise.resolve([args.command]),
    "remote add": { load: () => import("../support/fixtures/vc/add.ts") },
  }, { args: ["remote"], env: {} });
  type Expected = void | boolean | "remote list"[] | { added: string };
  assertType<IsExact<typeof result, Expected>>(true);
  assertEquals(result, ["remote list"]);
});

it("accepts handlers in a variable, and one handler for several commands", async () => {
  const any = (args: ParsedArgs<typeof vc>) => args.quiet;
  const handlers: Handlers<typeof vc> = {
    "": any,
    status: any,
    "remote list": (args: { quiet: boolean }) => args.quiet,
    "remote add": (args) => args.url,
  };
  const settings = { args: ["status", "--quiet"] };
  assertEquals(await runProgram(vc, handlers, settings), true);
});

it("accepts handlers that return anything but a handler's module", async () => {
  const result = await runProgram(vc, {
    "": () => import("../support/fixtures/vc/spec.ts"),
    status: () => Promise.resolve({ default: "main" }),
    "remote list": () => Promise.resolve(JSON.parse("[]")),
    "remote add": () => Promise.reject(new Error("offline")),
  }, { args: ["status"], env: {} });
  assertEquals(result, { default: "main" });
});

it("types handlers whose keys are numbers or names of object members", async () => {
  const result = await runProgram({
    commands: { 1: {}, load: {}, constructor: {}, toString: {} },
  }, {
    1: (args) => args.command,
    load: (args) => args.command,
    constructor: (args) => args.command,
    toString: (args) => args.command,
  }, { args: ["load"] });
  type Expected = "1" | "load" | "constructor" | "toString";
  assertType<IsExact<typeof result, Expected>>(true);
  assertEquals(result, "load");
});

it("types the handlers of specs whose keys are not known", async () => {
  const plugin: Spec = { commands: { run: {} } };
  const whole = await runProgram(plugin, { run: (args) => [args["command"]] }, {
    args: ["run"],
  });
  const single = await runProgram({} as Spec, (args) => Object.keys(args), {
    args: [],
  });
  const part = await runProgram({ commands: { plugin, own: {} } }, {
    own: () => "own",
    "plugin run": (args) => args.command.toUpperCase(),
  }, { args: ["plugin", "run"] });
  assertType<IsExact<typeof whole, unknown[]>>(true);
  assertType<IsExact<typeof single, string[]>>(true);
  assertType<IsExact<typeof part, string>>(true);
  assertEquals([whole, single, part], [["run"], [], "PLUGIN RUN"]);
});

it("gives an inline onError every key of every command", async () => {
  const spec = defineSpec({
    options: { json: { type: "boolean", global: true } },
    commands: {
      add: { options: { size: { type: "integer", default: 1 } } },
      list: { options: { size: { choices: ["s", "l"] } } },
    },
  });
  type Expected = {
    readonly json?: boolean;
    readonly size?: number | "s" | "l" | undefined;
    readonly command?: "add" | "list";
  };
  const handlers = { add: () => "added", list: () => "listed" };
  const args = ["add"];
  parseArgsOrExit(spec, {
    args,
    onError(_error, { values }) {
      assertType<IsExact<typeof values, Expected>>(true);
    },
  });
  await runProgram(spec, handlers, {
    args,
    onError(_error, { values }) {
      assertType<IsExact<typeof values, Expected>>(true);
      return values.json ? { stream: "stdout" } : undefined;
    },
  });
  await runApp(spec, () => 1, handlers, {
    args,
    onError: (_error, { values }) =>
      void assertType<IsExact<typeof values, Expected>>(true),
  });

  // Settings that know no spec fit any, as they did before there was an onError.
  const loose: ParseOrExitSettings = { args };
  const exact: ParseOrExitSettings<ParsedArgs<typeof spec>> = loose;
  const plain: ParseSettings<ParsedArgs<typeof spec>> = loose;
  assertEquals(await runProgram(spec, handlers, loose), "added");
  assertEquals(await runProgram(spec, handlers, exact), "added");
  assertEquals(parseArgs(args, spec, plain).command, "add");

  const onError = () => Promise.resolve({ exitCode: 1 });
  // @ts-expect-error: Promise The message is long.
  parseArgsOrExit(spec, { args, onError });
});
