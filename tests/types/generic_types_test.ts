// Generic helpers compile, and their callers get exact results.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CheckedSpec,
  type CommandPath,
  defineCommand,
  defineOptions,
  defineSpec,
  type GroupSpec,
  type Handlers,
  type OptionSpec,
  parseArgs,
  type ParsedArgs,
  type ParseSettings,
  type PositionalSpec,
  runProgram,
  type Spec,
  toArgs,
  tryParseArgs,
} from "../../mod.ts";

type Options = Record<string, OptionSpec>;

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

it("lets a wrapper use the spec, the settings and the values", () => {
  function wrap<const S extends Spec & { name: string }>(
    spec: CheckedSpec<S>,
    settings: ParseSettings<ParsedArgs<S>>,
  ) {
    const same: S = spec;
    const values = parseArgs<S>([], spec, settings);
    const { kind } = tryParseArgs([], spec, { ...settings, env: {} });
    return { values, name: same.name, kind, words: toArgs<S>(values, same) };
  }
  const result = wrap({ name: "app", options: { n: { type: "count" } } }, {
    config: { n: 1 },
  });
  assertType<IsExact<typeof result.values, { n: number }>>(true);
  assertEquals(result, {
    values: { n: 1 },
    name: "app",
    kind: "values",
    words: ["-n=1"],
  });
});

it("lets a helper take options, alone or beside its own", () => {
  const alone = <const O extends Options>(options: O) =>
    parseArgs([], { options });
  const spread = <const O extends Options>(options: O) =>
    parseArgs([], {
      options: { ...options, verbose: { type: "count", short: "v" } },
      positionals: { file: { default: "-", conflicts: ["verbose"] } },
    });
  const a = alone({ port: { type: "integer", default: 80 } });
  const b = spread({ port: { type: "integer", default: 80 } });
  assertType<IsExact<typeof a, { port: number }>>(true);
  assertType<
    IsExact<typeof b, { port: number; verbose: number; file: string }>
  >(true);
  assertEquals([a, b], [{ port: 80 }, { port: 80, verbose: 0, file: "-" }]);
});

it("lets a helper take positionals, groups or one option", () => {
  function parse<
    const A extends OptionSpec,
    const P extends Record<string, PositionalSpec>,
    const G extends Record<string, GroupSpec>,
  >(option: A, positionals: P, groups: G) {
    const options = { all: { type: "boolean", short: "a" }, option } as const;
    return parseArgs(["x"], { options, positionals, groups });
  }
  const args = parse({ type: "count" }, { file: { required: true } }, {
    any: { members: ["all", "option"], multiple: true },
  });
  type Expected = {
    all: boolean;
    option: number;
    file: string;
    any: ("all" | "option")[];
  };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { all: false, option: 0, file: "x", any: [] });
});

it("lets a helper take commands, or one command", () => {
  const all = <const C extends Record<string, Spec>>(commands: C) =>
    parseArgs(["run"], { options: { dry: { type: "boolean" } }, commands });
  const one = <const C extends Spec>(run: C) =>
    parseArgs(["run"], {
      options: { dry: { type: "boolean" } },
      commands: { run },
    });
  const a = all({ run: { options: { n: { type: "count" } } } });
  const b = one({ options: { n: { type: "count" } } });
  type Expected = { command: "run"; dry: boolean; n: number };
  assertType<IsExact<typeof a, Expected>>(true);
  assertType<IsExact<typeof b, Expected>>(true);
  assertEquals(a, b);
});

it("lets a helper take a default", () => {
  const choose = <const T extends string>(choices: readonly T[], first: T) =>
    parseArgs([], { options: { mode: { choices, default: first } } });
  const convert = <T>(type: (text: string) => T, value: T) =>
    parseArgs([], { options: { value: { type, default: value } } });
  const a = choose(["fast", "slow"], "fast");
  const b = convert((text) => text.length, 0);
  assertType<IsExact<typeof a, { mode: "fast" | "slow" }>>(true);
  assertType<IsExact<typeof b, { value: number }>>(true);
  assertEquals([a, b], [{ mode: "fast" }, { value: 0 }]);
});

it("lets a helper build options, a command and a spec", () => {
  function build<const O extends Options>(extra: O) {
    const options = defineOptions({ ...extra, json: { type: "boolean" } });
    return defineSpec({ commands: { list: defineCommand({ options }) } });
  }
  const args = parseArgs(["list"], build({ n: { type: "count" } }));
  assertType<
    IsExact<typeof args, { command: "list"; n: number; json: boolean }>
  >(true);
  assertEquals(args, { command: "list", n: 0, json: false });
});

it("lets a helper run a program, and name one command's values", async () => {
  function run<const S extends Spec, H extends Handlers<S>>(
    spec: CheckedSpec<S>,
    handlers: H,
  ) {
    return runProgram(spec, handlers, { args: ["a"] });
  }
  function handle<S extends Spec, Path extends CommandPath<S>>(
    _spec: S,
    _path: Path,
    handler: (args: ParsedArgs<S, Path>) => number,
  ) {
    return handler;
  }
  const spec = defineSpec({
    commands: { a: { options: { n: { type: "count" } } } },
  });
  const result = await run(spec, { a: handle(spec, "a", (args) => args.n) });
  assertType<IsExact<typeof result, number>>(true);
  assertEquals(result, 0);
});

it("lets a helper give the one handler of a spec with generic options", async () => {
  const run = <const O extends Options>(options: O) =>
    runProgram({ options }, (args) => args, { args: ["-n"] });
  const result = await run({ n: { type: "count" } });
  assertType<IsExact<typeof result, { n: number }>>(true);
  assertEquals(result, { n: 1 });
});

it("takes a field that only comes from OptionSpec as absent", () => {
  interface Part extends Omit<OptionSpec, "type" | "choices"> {
    readonly hidden?: boolean | undefined;
  }
  type ListPart = Omit<
    OptionSpec,
    "type" | "choices" | "default" | "implicit" | "map" | "multiple" | "arity"
  >;
  const integer = (x: Part) => ({ ...x, type: "integer" } as const);
  const list = (
    x: ListPart,
  ) => ({ ...x, multiple: true, arity: [1, 3] } as const);
  const plain = (
    x: Omit<OptionSpec, "env" | "complete" | "arity" | "negatable" | "type">,
  ) => x;
  const { size, tags } = parseArgs(["--size=1", "--tags", "a"], {
    options: { size: integer({}), tags: list({}), name: plain({}) },
  });
  assertType<IsExact<typeof tags, string[]>>(true);
  assertEquals<unknown>([size, tags], [1, ["a"]]);
});
