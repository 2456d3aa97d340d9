// The types where a command's option replaces the one above that has its key.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CommandPath,
  defineCommand,
  defineSpec,
  parseArgs,
  type ParsedArgs,
  runApp,
  toArgs,
} from "../../mod.ts";

const dev = defineCommand({
  commandRequired: false,
  options: { config: { multiple: true } },
  commands: {
    watch: {},
    once: { options: { config: { type: "integer", default: 1 } } },
  },
});

const spec = defineSpec({
  options: { config: { short: "c", global: true, default: "edge.toml" } },
  commands: { deploy: {}, dev },
});

it("gives the new option's type in its command and below, and nowhere else", () => {
  type Expected =
    | { command: "deploy"; config: string }
    | { command: "dev"; config: string[] }
    | { command: "dev watch"; config: string[] }
    | { command: "dev once"; config: number };
  assertType<IsExact<ParsedArgs<typeof spec>, Expected>>(true);
  assertType<IsExact<ParsedArgs<typeof spec, "dev watch">["config"], string[]>>(
    true,
  );
  assertEquals(parseArgs(["-c", "a", "dev", "-c", "b"], spec), {
    command: "dev",
    config: ["a", "b"],
  });
});

it("gives the set-up, the handlers and the settings the new type", async () => {
  type Any = string | string[] | number;
  const result = await runApp(spec, (args) => {
    assertType<IsExact<typeof args.config, Any>>(true);
    return args.command === "dev" ? args.config.join("+") : "";
  }, {
    deploy: (args) => args.config.trim(),
    dev: (args, { app }) => `${args.config.map((it) => it.length)} ${app}`,
    "dev watch": (args) => args.config.join(),
    "dev once": (args) => args.config.toFixed(),
  }, {
    args: ["dev", "-c", "a", "-c", "bb"],
    config: (values) =>
      void assertType<IsExact<typeof values.config, Any | undefined>>(true),
    onError: (_error, { values }) =>
      void assertType<IsExact<typeof values.config, Any | undefined>>(true),
  });
  assertEquals(result, "1,2 a+bb");
});

it("lets toArgs take only the new type", () => {
  assertEquals(toArgs({ command: "dev", config: ["a"] }, spec), [
    "dev",
    "--config=a",
  ]);
  // @ts-expect-error: Type 'string' is not assignable to type 'string[]' The message is long.
  void (() => toArgs({ command: "dev", config: "a" }, spec));
});

it("drops the old 'required', and lets 'standalone' waive only what is above it", () => {
  const tool = defineSpec({
    options: { token: { required: true }, user: { required: true } },
    commands: {
      open: { options: { token: {} } },
      login: {
        standalone: true,
        commandRequired: false,
        options: { token: { required: true } },
        commands: {
          as: { options: { user: { required: true } } },
          help: { standalone: true },
        },
      },
    },
  });
  type Of<Path extends CommandPath<typeof tool>> = Omit<
    ParsedArgs<typeof tool, Path>,
    "command"
  >;
  type Text = string | undefined;
  assertType<IsExact<Of<"open">, { token: Text; user: string }>>(true);
  assertType<IsExact<Of<"login">, { token: string; user: Text }>>(true);
  assertType<IsExact<Of<"login as">, { token: string; user: string }>>(true);
  assertType<IsExact<Of<"login help">, { token: Text; user: Text }>>(true);
  assertEquals(parseArgs(["login", "--token=t"], tool), {
    command: "login",
    token: "t",
    user: undefined,
  });
});

it("lets rules name the new option, and a new group narrow it", () => {
  const args = parseArgs(["--tls", "serve", "--web"], {
    options: { port: {}, tls: { type: "boolean", requires: ["port"] } },
    commands: {
      serve: {
        options: {
          port: { type: "integer" },
          socket: {},
          web: { type: "boolean", implies: { port: 443 } },
        },
        groups: { on: { members: ["port", "socket"] } },
      },
    },
  });
  if (args.on !== "port") throw new Error(args.on);
  assertType<IsExact<typeof args.port, number>>(true);
  assertEquals(args.port, 443);
});

it("gives both types where a condition decides whether an option is replaced", () => {
  const parse = (flag: boolean) =>
    parseArgs(["run"], {
      options: { size: { default: "big" } },
      commands: {
        run: {
          options: {
            ...(flag && { size: { type: "integer", default: 1 } as const }),
          },
        },
      },
    }).size;
  assertType<IsExact<ReturnType<typeof parse>, string | number>>(true); // Only with `strict`.
  assertEquals([parse(true), parse(false)], [1, "big"]);
});

it("accepts a guard that is kept, added, or comes from the root", () => {
  const flag = Boolean(1);
  const added = parseArgs(["run"], {
    options: { a: {}, b: {}, c: { configurable: false }, d: { secret: true } },
    commands: {
      run: {
        options: {
          a: { cliOnly: true },
          b: { configurable: false },
          c: { cliOnly: true },
          d: { secret: flag },
        },
      },
    },
  });
  const closed = defineCommand({
    options: { hook: { configurable: false } },
    commands: { now: { options: { hook: { default: "x" } } } },
  });
  const { hook } = parseArgs(["run", "now"], {
    configurable: false,
    commands: { run: closed },
  });
  assertEquals([added.command, hook], ["run", "x"]);
});
