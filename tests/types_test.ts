// The compiler is the judge here: `deno test` checks this file before it runs.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as v from "valibot";
import { z } from "zod";
import {
  type CheckedSpec,
  defineSpec,
  parseArgs,
  type ParsedArgs,
  type Source,
  type Spec,
  tryParseArgs,
} from "../mod.ts";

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

it("types a schema's output", () => {
  const callable = Object.assign(() => "not this", {
    "~standard": { validate: (text: unknown) => ({ value: text === "y" }) },
  });
  const args = parseArgs(["--port=1", "--name=ab", "--sure=y"], {
    options: {
      port: { type: z.coerce.number().int(), default: 80 },
      name: {
        type: v.pipe(v.string(), v.transform((text) => [...text])),
        required: true,
      },
      mode: { type: z.enum(["a", "b"]), multiple: true },
      sure: { type: callable, required: true },
    },
  });
  type Expected = {
    port: number;
    name: string[];
    mode: ("a" | "b")[];
    sure: boolean;
  };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { port: 1, name: ["a", "b"], mode: [], sure: true });
});

it("types groups", () => {
  const flag = { type: "boolean" } as const;
  const { one, sure, many, all } = parseArgs(["-c"], {
    options: { a: flag, b: flag, c: flag, d: flag, e: {}, f: {} },
    groups: {
      one: { members: ["a", "b"] },
      sure: { members: ["c", "d"], required: true },
      many: { members: ["a", "c"], multiple: true },
      all: { members: ["e", "f"], together: true },
    },
  });
  assertType<IsExact<typeof one, "a" | "b" | undefined>>(true);
  assertType<IsExact<typeof sure, "c" | "d">>(true);
  assertType<IsExact<typeof many, ("a" | "c")[]>>(true);
  assertType<IsExact<typeof all, ("e" | "f")[]>>(true);
  assertEquals([one, sure, many, all], [undefined, "c", ["c"], []]);
});

it("narrows by a single-choice group", () => {
  const spec = defineSpec({
    options: {
      url: { type: (text) => new URL(text), negatable: true },
      port: { type: "integer", default: null },
      stdin: { type: "boolean" },
    },
    positionals: { file: {} },
    groups: {
      source: { members: ["file", "url", "port", "stdin"], required: true },
    },
  });
  function open(args: ParsedArgs<typeof spec>) {
    assertType<IsExact<typeof args.file, string | undefined>>(true);
    switch (args.source) {
      case "file":
        assertType<IsExact<typeof args.file, string>>(true);
        return args.file;
      case "url":
        return args.url.host;
      case "port":
        return args.port.toFixed();
      case "stdin":
        assertType<IsExact<typeof args.file, undefined>>(true);
        return "-";
    }
  }
  const lines = [["f"], ["--url=a://b"], ["--port=1"], ["--stdin"]];
  assertEquals(lines.map((line) => open(parseArgs(line, spec))), [
    "f",
    "b",
    "1",
    "-",
  ]);
});

it("narrows by three groups along a path, and by no more", () => {
  const args = parseArgs(["-a1", "three", "-e2"], {
    options: { a: {}, b: {}, c: {}, d: {} },
    groups: { ab: { members: ["a", "b"] }, cd: { members: ["c", "d"] } },
    commands: {
      three: {
        options: { e: {}, f: {} },
        groups: { ef: { members: ["e", "f"] } },
      },
      four: {
        options: { e: {}, f: {}, g: {}, h: {} },
        groups: { ef: { members: ["e", "f"] }, gh: { members: ["g", "h"] } },
      },
    },
  });
  let sum = "";
  if (args.command === "three" && args.ab === "a" && args.ef === "e") {
    assertType<IsExact<[typeof args.a, typeof args.e], [string, string]>>(true);
    sum = args.a + args.e;
  }
  if (args.command === "four" && args.ab === "a") {
    assertType<IsExact<typeof args.a, string | undefined>>(true);
  }
  assertEquals(sum, "12");
});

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

it("types the root of optional commands as undefined", () => {
  const args = parseArgs([], {
    commandRequired: false,
    commands: { init: {} },
  });
  assertType<IsExact<typeof args.command, "init" | undefined>>(true);
  assertEquals(args, { command: undefined });
});

it("gives a record for a spec whose keys are not known", () => {
  const spec: Spec = JSON.parse('{ "options": { "out": {} } }');
  const args = parseArgs(["--out=x"], spec);
  const untyped = parseArgs([], JSON.parse("{}"));
  const nested = parseArgs(["sub"], { commands: { sub: spec } });
  assertType<IsExact<typeof args, Record<string, unknown>>>(true);
  assertType<IsExact<typeof untyped, Record<string, unknown>>>(true);
  assertType<IsExact<typeof nested.out, unknown>>(true);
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
  const source: Source | undefined = result.sources.config;
  assertEquals(source, "default");
});

it("lets an author write a generic wrapper", () => {
  function checked<const S extends Spec>(spec: CheckedSpec<S>): ParsedArgs<S> {
    return parseArgs<S>([], spec);
  }
  function plain<const S extends Spec>(spec: S): ParsedArgs<S> {
    return parseArgs([], spec);
  }
  const a = checked({ options: { n: { type: "count" } } });
  const b = plain({ options: { n: { type: "count" } } });
  assertType<IsExact<[typeof a, typeof b], [{ n: number }, { n: number }]>>(
    true,
  );
  assertEquals(a, b);
});
