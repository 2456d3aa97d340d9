// The types of results. `deno test` checks this file before it runs, and
// tools/check_types.mjs checks it with other compilers and options.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CompletionContext,
  type Messages,
  parseArgs,
  type ParseSettings,
  type Source,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";

it("types each kind of value", () => {
  const args = parseArgs([], {
    options: {
      text: {},
      number: { type: "number" },
      integer: { type: "integer", default: 1 },
      big: { type: "bigint", default: () => 1n },
      flag: { type: "boolean" },
      maybe: { type: "boolean", default: null },
      count: { type: "count" },
      url: { type: (text) => new URL(text) },
      mode: { choices: ["a", "b"], default: "a" },
      size: { type: "integer", choices: [1, 2] },
      level: { choices: { low: "Little", high: "Much" } },
      lazy: { default: (): string | undefined => undefined },
      licence: { type: "interrupt", text: "MIT" },
      usage: { type: "help" },
    },
  });
  const expected = {
    text: undefined as string | undefined,
    number: undefined as number | undefined,
    integer: 1,
    big: 1n,
    flag: false,
    maybe: null as boolean | null,
    count: 0,
    url: undefined as URL | undefined,
    mode: "a" as "a" | "b",
    size: undefined as 1 | 2 | undefined,
    level: undefined as "low" | "high" | undefined,
    lazy: undefined as string | undefined,
  };
  assertType<IsExact<typeof args, typeof expected>>(true);
  assertType<IsExact<typeof args.mode, string>>(false);
  assertEquals(args, expected);
});

it("types each shape of value", () => {
  const args = parseArgs(["a"], {
    options: {
      tags: { multiple: true, choices: ["x", "y"], default: ["x"] },
      at: { type: "number", arity: 2, default: [0, 0] },
      edges: { arity: 3, multiple: true },
      some: { arity: [1, Infinity] },
      define: { type: "integer", map: true, default: { a: 1 } },
      proxy: { negatable: true, default: "auto" },
      skip: { negatable: true, multiple: true },
      color: { choices: ["on", "off"], implicit: "on" },
      inspect: { type: "integer", implicit: true },
    },
    positionals: { first: { required: true }, rest: { passthrough: true } },
    unknown: "collect",
  });
  const expected = {
    tags: ["x"] as ("x" | "y")[],
    at: [0, 0] as [number, number],
    edges: [] as [string, string, string][],
    some: undefined as string[] | undefined,
    define: { a: 1 } as Record<string, number>,
    proxy: "auto" as string | false,
    skip: [] as string[],
    color: undefined as "on" | "off" | undefined,
    inspect: undefined as number | true | undefined,
    first: "a",
    rest: [] as string[],
    unknown: [] as string[],
  };
  assertType<IsExact<typeof args, typeof expected>>(true);
  assertEquals(args, expected);
});

it("accepts every default that fits, with no annotation", () => {
  type Json = string | Json[] | { [key: string]: Json };
  const args = parseArgs([], {
    options: {
      mode: { choices: ["fast", "slow"], default: () => "fast" },
      at: { type: "number", arity: 2, default: () => [1, 2] },
      nested: { type: (text) => ({ of: [text] }), default: { of: ["a"] } },
      json: { type: (text): Json => JSON.parse(text), default: [{ a: [] }] },
      day: { type: (text) => new Date(text), default: new Date(0) },
    },
  });
  const expected = {
    mode: "fast" as "fast" | "slow",
    at: [1, 2] as [number, number],
    nested: { of: ["a"] },
  };
  const { json, day, ...others } = args;
  assertType<IsExact<typeof others, typeof expected>>(true);
  assertEquals([others, json, day.getTime()], [expected, [{ a: [] }], 0]);
});

it("types what a spec has only under a condition", () => {
  const flag = Boolean(1);
  const args = parseArgs(["y", "-n1", "-4a"], {
    options: {
      ...(flag ? { level: { type: "integer" } } : {}),
      plain: { choices: undefined },
      4: { global: true },
      6: {},
    },
    groups: {
      ip: { members: ["4", "6"] },
      either: { members: ["plain"], multiple: flag },
    },
    commands: {
      x: {},
      ...(flag ? { y: { options: { n: { type: "integer" } } } } : {}),
    },
  });
  assertType<IsExact<typeof args.command, "x" | "y">>(true);
  assertType<IsExact<typeof args.level, number | undefined>>(true);
  assertType<IsExact<typeof args.plain, string | undefined>>(true);
  assertType<IsExact<typeof args.either, "plain"[] | "plain" | undefined>>(
    true,
  );
  assertEquals(
    args.command === "y" && args.ip === "4" && [args.n, args[4].length],
    [1, 1],
  );
});

it("gives a record for a spec whose keys are not known", () => {
  const spec: Spec = JSON.parse('{ "options": { "out": {} } }');
  const args = parseArgs(["--out=x"], spec);
  const untyped = parseArgs([], JSON.parse("{}"));
  const nested = parseArgs(["sub"], { commands: { sub: spec } });
  assertType<IsExact<typeof args, Record<string, unknown>>>(true);
  assertType<IsExact<typeof untyped, Record<string, unknown>>>(true);
  assertType<IsExact<typeof nested["out"], unknown>>(true);
  assertEquals([args, untyped], [{ out: "x" }, {}]);
});

it("types the outcome, and what a config function is given", () => {
  const result = tryParseArgs([], { options: { config: { default: "a" } } }, {
    config(values) {
      assertType<IsExact<typeof values.config, string | undefined>>(true);
      return {};
    },
  });
  if (result.kind !== "values") throw new Error(result.kind);
  assertType<IsExact<typeof result.values, { config: string }>>(true);
  const source: Source | undefined = result.sources["config"];
  assertEquals(source, "default");
});

it("types Boolean, Number and a hand-written schema", () => {
  const length = {
    "~standard": { validate: (text: unknown) => ({ value: `${text}`.length }) },
  };
  const args = parseArgs(["--force=false", "--size=2", "--name=abc"], {
    options: {
      force: { type: Boolean, required: true },
      size: { type: Number, default: 1 },
      name: { type: length },
    },
  });
  type Expected = { force: boolean; size: number; name: number | undefined };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { force: false, size: 2, name: 3 });
});

it("types an implicit value in a map, and one that is not attached", () => {
  const args = parseArgs(["-DA", "-DB=1", "-eC", "--host", "--tag=x"], {
    options: {
      D: { type: "integer", map: true, implicit: true },
      e: { map: true, implicit: "" },
      host: { implicit: true, attached: false },
      tag: { attached: true, required: true },
    },
  });
  type Expected = {
    D: Record<string, number | true>;
    e: Record<string, string>;
    host: string | true | undefined;
    tag: string;
  };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, {
    D: { A: true, B: 1 },
    e: { C: "" },
    host: true,
    tag: "x",
  });
});

it("accepts the implicit value as a default", () => {
  const args = parseArgs([], {
    options: {
      host: { implicit: true, default: true },
      jobs: { type: "integer", implicit: "auto", default: "auto" },
      define: { map: true, implicit: true, default: { DEBUG: true } },
    },
  });
  type Expected = {
    host: string | true;
    jobs: number | "auto";
    define: Record<string, string | true>;
  };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { host: true, jobs: "auto", define: { DEBUG: true } });
});

it("accepts fields that conflict only when they are on", () => {
  const flag = Boolean(0);
  const args = parseArgs(["-b=x"], {
    options: {
      a: { arity: 2, attached: false },
      b: { envAliases: undefined, extensions: undefined },
      c: { complete: flag ? "directory" : "file", extensions: [".json"] },
    },
    groups: { any: { members: ["a", "b"], multiple: true, lastWins: flag } },
  });
  assertEquals(args.any, ["b"]);
});

it("accepts every implied value that a result can have", () => {
  const args = parseArgs(["run", "--ci"], {
    options: {
      level: { choices: ["off", "all"], default: "all" },
      proxy: { negatable: true },
      inspect: { type: "integer", implicit: true },
      tags: { multiple: true },
      at: { type: "number", arity: 2 },
      define: { map: true, implicit: true },
      color: { type: "boolean", default: true },
    },
    commands: {
      run: {
        options: {
          ci: {
            type: "boolean",
            implies: {
              level: "off",
              proxy: false,
              inspect: true,
              tags: ["ci"],
              at: [1, 2],
              define: { CI: true, BY: "x" },
              color: false,
              file: "-",
            },
          },
        },
        positionals: { file: {} },
      },
    },
  });
  assertType<IsExact<typeof args.level, "off" | "all">>(true);
  assertEquals(args, {
    command: "run",
    ci: true,
    level: "off",
    proxy: false,
    inspect: true,
    tags: ["ci"],
    at: [1, 2],
    define: { CI: true, BY: "x" },
    color: false,
    file: "-",
  });
});

it("keeps the result exact beside fields that do not change it", () => {
  const args = parseArgs(["old"], {
    envPrefix: "APP_",
    options: {
      file: { complete: "file", extensions: [".json"] },
      branch: {
        env: "BRANCH",
        envAliases: ["GIT_BRANCH"],
        default: "main",
        complete(prefix, context) {
          assertType<IsExact<typeof prefix, string>>(true);
          assertType<IsExact<typeof context, CompletionContext>>(true);
          return [prefix, { value: "main", description: context.command }];
        },
      },
    },
    commands: { old: { heading: "Legacy", deprecated: "use 'new'" } },
  }, { env: { APP_FILE: "a.json", GIT_BRANCH: "dev" } });
  type Expected = { command: "old"; file: string | undefined; branch: string };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { command: "old", file: "a.json", branch: "dev" });
});

it("types both sides of a field that is there under a condition", () => {
  const parse = (flag: boolean, line: string[]) =>
    parseArgs(line, {
      options: {
        color: { ...(flag && { implicit: true as const }) },
        size: { type: "integer", ...(flag && { arity: 2 as const }) },
        name: { ...(flag && { default: "x" }) },
      },
    });
  type Expected = {
    color: string | true | undefined;
    size: number | [number, number] | undefined;
    name: string | undefined;
  };
  assertType<IsExact<ReturnType<typeof parse>, Expected>>(true); // Only with `strict`.
  assertEquals<object>([parse(true, ["--color"]), parse(false, ["--size=1"])], [
    { color: true, size: undefined, name: "x" },
    { color: undefined, size: 1, name: undefined },
  ]);
});

it("makes the keys of a section that may be missing optional", () => {
  const parse = (flag: boolean) =>
    parseArgs([], {
      options: flag ? { all: { type: "boolean" } } : undefined,
      ...(flag && { positionals: { files: { multiple: true } } }),
      unknown: flag ? "collect" : undefined,
    });
  type Expected = { all?: boolean; files?: string[]; unknown?: string[] };
  assertType<IsExact<ReturnType<typeof parse>, Expected>>(true); // Only with `strict`.
  assertEquals<object>([parse(true), parse(false)], [
    { all: false, files: [], unknown: [] },
    {},
  ]);
});

it("merges the keys of two specs that a condition chooses from", () => {
  const flag = Boolean(1);
  const args = parseArgs(
    [],
    flag
      ? { options: { all: { type: "boolean" } } }
      : { positionals: { file: { required: true } } },
  );
  assertType<IsExact<typeof args.file, string | undefined>>(true);
  assertEquals([args.all, args.file], [false, undefined]);
});

it("accepts a rule that names a key of the same side of a condition", () => {
  const tls = { key: {}, cert: { requires: ["key"] } } as const;
  const plain = { port: {} } as const;
  const parse = (flag: boolean) =>
    parseArgs([], { options: flag ? tls : plain });
  type Text = string | undefined;
  type Expected = { key: Text; cert: Text } | { port: Text };
  assertType<IsExact<ReturnType<typeof parse>, Expected>>(true);
  assertEquals(parse(false), { port: undefined });
});

it("accepts every config that is not asynchronous", () => {
  interface Stored {
    call: string;
    then: string;
  }
  const stored: Stored = { call: "a", then: "b" };
  const spec = { options: { call: {}, then: {}, file: { default: "f" } } };
  const settings: ParseSettings = { config: stored };
  const results = [
    parseArgs([], spec, settings),
    parseArgs([], spec, { config: stored }),
    parseArgs([], spec, { config: stored as object }),
    parseArgs([], spec, { config: { call: "a", then: "b" } }),
    parseArgs([], spec, { config: (): unknown => stored }),
    parseArgs([], spec, { config: () => JSON.parse(JSON.stringify(stored)) }),
    parseArgs([], spec, { config: ({ file }) => file ? stored : undefined }),
    parseArgs([], spec, { config: (_: { file: string }) => stored }),
  ];
  for (const args of results) assertEquals(args, { ...stored, file: "f" });
});

it("types the parts of a message, and keeps the result exact", () => {
  const shared: Partial<Messages> = { usageLabel: "Uso:" };
  const result = tryParseArgs(["--nope"], {
    options: { all: { type: "boolean" } },
    messages: {
      ...shared,
      unknownOption({ option }) {
        assertType<IsExact<typeof option, string>>(true);
        return `${option}?`;
      },
    },
  });
  type Values = Extract<typeof result, { kind: "values" }>["values"];
  assertType<IsExact<Values, { all: boolean }>>(true);
  assertEquals(result.kind === "error" && result.error.message, "--nope?");
});

it("gives a list for each use of an option with a terminator, and choices for aliases", () => {
  const { one, each, kind } = parseArgs(["--each", "1", ";", "--kind=d"], {
    options: {
      one: { arity: [1, 2], terminator: ";" },
      each: { type: "integer", arity: [1, 2], terminator: ";", multiple: true },
      kind: { choices: ["dir"], choiceAliases: { d: "dir" }, required: true },
    },
  });
  assertType<IsExact<typeof one, string[] | undefined>>(true);
  assertType<IsExact<typeof each, number[][]>>(true);
  assertType<IsExact<typeof kind, "dir">>(true);
  assertEquals([one, each, kind], [undefined, [[1]], "dir"]);
});

it("takes a translation that was complete in a release, and one with newer keys", () => {
  const released = {} as Required<Messages>;
  const whole: Required<NonNullable<Spec["messages"]>> = released;
  parseArgs([], { messages: whole });
  const result = tryParseArgs(["--nope"], {
    messages: {
      ...released,
      turnedOffTip({ argument }) {
        assertType<IsExact<typeof argument, string>>(true);
        return argument;
      },
    },
  });
  assertEquals(result.kind, "error");
});

it("types the values of a function of layers, and refuses one that is asynchronous", () => {
  const spec = { options: { file: { default: "a" } } } as const;
  const stored: unknown = { file: "b" };
  const result = tryParseArgs([], spec, {
    configs: ({ file }) => {
      assertType<IsExact<typeof file, string | undefined>>(true);
      return [{ name: `${file}.toml`, values: stored }];
    },
  });
  assertEquals(
    result.kind === "values" && result.origins?.["file"]?.name,
    "a.toml",
  );
  const configs = () => Promise.resolve([]);
  // @ts-expect-error: Promise
  assertThrows(() => parseArgs([], spec, { configs }), TypeError);
});
