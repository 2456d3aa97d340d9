// Large inputs. Nothing here is timed: were the time not linear, these would not end.

import { it } from "node:test";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import {
  ArgList,
  checkSpec,
  formatError,
  formatHelp,
  Lexer,
  parseArgs,
  parseArgsOrExit,
  ParseError,
  scanArgs,
  type Spec,
  SpecError,
  toArgs,
} from "../../mod.ts";
import { errorOf, resultOf, valuesOf } from "../support/parse.ts";

const MILLION = 1_000_000;
const spec: Spec = {
  options: {
    verbose: { type: "count", short: "v" },
    size: { type: "number" },
    mode: { choices: ["fast", "slow"] },
    tag: { multiple: true, delimiter: "," },
    define: { map: true, short: "D" },
  },
  positionals: { files: { multiple: true } },
};
const READERS = [
  (args: string[]) => parseArgs(args, spec),
  (args: string[]) => scanArgs(args, spec),
  (args: string[]) => new Lexer(args),
  (args: string[]) => new ArgList(args),
];

it("takes 2,000,000 words, and refuses one more before it reads any", () => {
  assertEquals(
    (valuesOf(Array(2 * MILLION).fill("a"), spec).files as []).length,
    2 * MILLION,
  );
  for (const read of READERS) {
    assertEquals(
      assertThrows(() => read(Array(2 * MILLION + 1)), ParseError).code,
      "too-long",
    );
  }
});

it("throws a TypeError for what is no list of strings, even after help", () => {
  for (const read of READERS) {
    assertThrows(() => read(["--help", 1] as never), TypeError, "args[1]");
    assertThrows(() => read("--help" as never), TypeError, "array");
  }
});

it("reads a million uses, in one word or in many", () => {
  assertEquals(valuesOf([`-${"v".repeat(MILLION)}`], spec).verbose, MILLION);
  assertEquals(
    (valuesOf([`--tag=${",".repeat(MILLION)}`], spec).tag as []).length,
    MILLION + 1,
  );
  const mixed = valuesOf(
    Array.from({ length: MILLION }, (_, i) => i % 2 ? "a" : "--tag=b"),
    spec,
  );
  assertEquals([mixed.files, mixed.tag].map((list) => (list as []).length), [
    MILLION / 2,
    MILLION / 2,
  ]);
});

it("answers a huge bad word in a few lines", () => {
  const words = ["--", "--mode=", "--size=", "-D", "-"].map((start) =>
    start + "x".repeat(MILLION)
  );
  words.push(
    `--size=${"1_".repeat(MILLION / 2)}`,
    `--size=${"1".repeat(MILLION)}x`,
    `--size=${" ".repeat(MILLION)}`,
  );
  for (const word of words) {
    assert(formatError(errorOf([word], spec)).length < 400);
  }
});

it("reports the first 20 problems, and stops converting", () => {
  const type = spy(() => {
    throw new Error("no");
  });
  const { problems } = errorOf(["a", ...Array(MILLION).fill("-xb")], {
    options: { x: { type } },
    positionals: { count: { type: "integer" } },
  });
  assertEquals(problems.map(({ index }) => index), [...Array(20).keys()]);
  assertSpyCalls(type, 20);
});

it("nests commands 32 deep, and no deeper", () => {
  const nested = (depth: number): Spec =>
    depth ? { commands: { a: nested(depth - 1) } } : {};
  assertEquals(
    valuesOf(Array(32).fill("a"), nested(32)).command,
    Array(32).fill("a").join(" "),
  );
  assertThrows(() => checkSpec(nested(33)), SpecError, "32 levels");
  const cycle = { commands: {} as Record<string, Spec> };
  cycle.commands.a = cycle.commands.b = cycle;
  assertThrows(() => checkSpec(cycle), SpecError, "32 levels");
});

it("handles a spec of 20,000 options", () => {
  const keys = Array.from({ length: 20_000 }, (_, i) => `option${i}`);
  const options = Object.fromEntries(
    keys.map((key) => [key, { required: true }]),
  );
  const spec = { envPrefix: "A_", commands: { run: { options } } };
  const values = valuesOf(
    ["run", ...keys.map((key) => `--${key}=${key}`)],
    spec,
  );
  assert(keys.every((key) => values[key] === key));
  const config = Object.fromEntries(
    keys.flatMap((key) => [[key, 1], [`x${key}`, 1]]),
  );
  assertEquals(resultOf("run", spec, { config }).warnings.length, keys.length);
  assertStringIncludes(
    formatHelp(spec, { command: "run" }),
    "[env: A_OPTION19999]",
  );
});

it("lets no key reach a prototype", () => {
  const { define } = valuesOf("-D__proto__=a -Dconstructor=b", spec);
  assertEquals(Object.entries(define as object), [["__proto__", "a"], [
    "constructor",
    "b",
  ]]);
  assertEquals(Object.getPrototypeOf(define), Object.prototype);
});

it("checks many hyphenValues positionals, and a long cluster after -h", () => {
  const positionals = Object.fromEntries(
    Array.from(
      { length: 200_000 },
      (_, i) => [`p${i}`, { hyphenValues: true }],
    ),
  );
  assertEquals(valuesOf(["-x"], { positionals }).p0, "-x");
  assertEquals(
    errorOf([`-${"h".repeat(MILLION)}Q`], spec).code,
    "unknown-option",
  );
});

it("reads a failed line of the largest length again, for onError", () => {
  const options = {
    json: { type: "boolean", short: "j" },
    quiet: { type: "count", short: "q", max: 2 },
    seed: { type: "integer" },
  } as const;
  const args = Array.from(
    { length: 2 * MILLION },
    (_, i) => ["--nope", "-q", "-jZ", "--seed"][i % 4]!,
  ).with(-1, "--json");
  const seen: unknown[] = [];
  assertThrows(() =>
    parseArgsOrExit({ options }, {
      args,
      print() {},
      exit() {},
      onError: (_error, { values }) => void seen.push(values),
    }), ParseError);
  assertEquals(seen, [{ json: true, quiet: 2 }]);
});

it("says at once that a list has too many items for toArgs", () => {
  const list: Spec = { positionals: { files: { multiple: true } } };
  assertThrows(
    () => toArgs({ files: Array(2 * MILLION + 1).fill("a") }, list),
    RangeError,
    "at most 2000000 words",
  );
});
