// Programs that depend on the exact form of a spec parameter's type. Most of them
// stop compiling if that type becomes a union.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  type CheckedSpec,
  defineSpec,
  parseArgs,
  parseArgsOrExit,
  type ParsedArgs,
  type ParseOrExitSettings,
  type Spec,
} from "../../mod.ts";

const counted = { options: { n: { type: "count" } } } as const;

it("infers a spec from a call in the argument, and from both sides of a condition", () => {
  const load = <T = Spec>(): T => JSON.parse("{}");
  const nested = parseArgs(
    ["-nab"],
    defineSpec({ options: { n: { type: (text) => text.length, default: 0 } } }),
  );
  const loaded = parseArgs([], load());
  const either = parseArgs(
    [],
    nested.n > 0 ? counted : defineSpec({
      options: { n: { type: (text) => text.length, default: 1 } },
    }),
  );
  assertType<IsExact<typeof nested, { n: number }>>(true);
  assertType<IsExact<typeof loaded, Record<string, unknown>>>(true);
  assertType<IsExact<typeof either.n, number>>(true);
  assertEquals([nested.n, loaded, either.n], [2, {}, 0]);
});

it("lets a wrapper take its parameters from a function of the module", () => {
  const define = <const S extends Spec>(
    spec: Parameters<typeof defineSpec<S>>[0],
  ): S => spec;
  const parse = <const S extends Spec>(
    ...all: Parameters<typeof parseArgsOrExit<S>>
  ) => parseArgsOrExit(...all);
  const args = parse(
    define({ options: { n: { type: (text) => text.length, default: 0 } } }),
    { args: ["-nab"] },
  );
  assertType<IsExact<typeof args, { n: number }>>(true);
  assertEquals(args, { n: 2 });
});

it("lets a wrapper return, copy and read its checked spec", () => {
  const keep = <const S extends Spec>(spec: CheckedSpec<S>) => spec;
  const versioned = <const S extends Spec>(
    spec: CheckedSpec<S>,
  ): S & { version: string } => ({ ...spec, version: "1" });
  const optionsOf = <const S extends Spec>(
    spec: CheckedSpec<S>,
  ): S["options"] => spec.options;
  const args = parseArgs(["-n"], keep(counted));
  assertType<IsExact<typeof args, { n: number }>>(true);
  assertEquals(
    [args.n, versioned(counted).version, optionsOf(counted).n.type],
    [1, "1", "count"],
  );
});

it("lets a wrapper have the type of the function that it wraps", () => {
  const parse: typeof parseArgsOrExit = <const S extends Spec>(
    spec: CheckedSpec<S>,
    settings?: ParseOrExitSettings<ParsedArgs<S>>,
  ) => parseArgsOrExit<S>(spec, { ...settings, args: ["-nn"] });
  assertEquals(parse(counted), { n: 2 });
});
