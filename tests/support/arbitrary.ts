// Runs properties, and generates words and prose for them.

import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { readEnv } from "./process.ts";

/** Checks a property: quickly from a fixed seed, or as `npm run fuzz` says. The caller must await it. */
export function check<T>(
  runs: number,
  input: fc.Arbitrary<T>,
  holds: (input: T) => void,
) {
  return fc.assert(fc.property(input, (it) => void holds(it)), settings(runs));
}

/** Returns fast-check's settings for a number of runs. */
export function settings(runs: number) {
  return {
    seed: Number(readEnv("FUZZ_SEED") ?? 1),
    numRuns: runs * Number(readEnv("FUZZ_SCALE") ?? 1),
    includeErrorInReport: true,
  };
}

/** Counts cases by name, so that a property cannot hold for lack of cases. */
export function createTally() {
  const counts = new Map<string, number>();
  return {
    /** Counts each name whose value is truthy. */
    addAll(cases: Record<string, unknown>) {
      for (const [name, happened] of Object.entries(cases)) {
        counts.set(name, (counts.get(name) ?? 0) + (happened ? 1 : 0));
      }
    },
    /** Asserts that every name was counted at least this often. */
    assertEach(least: number) {
      assert(counts.size > 0, "nothing was counted");
      assertEquals([...counts].filter(([, count]) => count < least), []);
    },
  };
}

/** Gives `undefined`, or once in `oneIn` times a value. */
export const sometimes = <T>(value: fc.Arbitrary<T>, oneIn = 4) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );

/** Gives `undefined`, or once in `oneIn` times one of the values. */
export const maybe = <const T>(oneIn: number, ...values: T[]) =>
  sometimes(fc.constantFrom(...values), oneIn);

/** Values that are easily taken for something else. */
export const AWKWARD = [
  ...[
    "",
    " ",
    "-",
    "--",
    "-x",
    "--x",
    "-5",
    "- a",
    "=",
    "=a",
    "a=b",
    "a=b,c=d",
  ],
  ...[
    "a,b",
    ",",
    "a,,b",
    "a:",
    "run",
    "add",
    "help",
    "--help",
    "true",
    "0",
    "1",
  ],
  ...[
    "2",
    "1e21",
    "-0",
    "1.5",
    "red",
    "RED",
    "a",
    "b",
    "—all",
    ";",
    "__proto__=1",
  ],
];

/** How a web page or a word processor changes a word that starts with a dash. */
export const pasting = fc.tuple(
  fc.constantFrom(..."-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uff0d"),
  fc.constantFrom(/^--?/, /^-/, /-(?<!=.*)/g),
  fc.constantFrom("", "", "\u200b", "\ufeff", "\u00ad", "\u2060", "\u202a"),
).filter(([dash, , invisible]) => dash !== "-" || invisible !== "")
  .map(([dash, dashes, invisible]) => (word: string) =>
    invisible + (dash === "-" ? word : word.replace(dashes, dash))
  );

/** A word that is long, is not valid text, or could harm a terminal or an object. */
export const hostileWord = fc.oneof(
  fc.constantFrom(...AWKWARD, "--__proto__", "--constructor=1", "toString"),
  fc.constantFrom(
    "\x1b[2J",
    "--\u202eab",
    "-\ud800",
    "a\udfff",
    "\0",
    "-\n",
    "\x9b",
  ),
  fc.constantFrom(
    "x".repeat(5000),
    `--${"y".repeat(5000)}`,
    `-${"a".repeat(500)}`,
  ),
  fc.tuple(pasting, fc.constantFrom("--all", "-a", "-ab", "--dry-run=1", "-5"))
    .map(([paste, word]) => paste(word)),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(..."-=abno1 "), maxLength: 6 }),
);

/** A description, with what makes wrapping hard. */
export const prose = fc.array(
  fc.oneof(
    fc.constantFrom(
      "word",
      "a",
      "日本語の文章",
      "👩‍👩‍👧",
      "e\u0301",
      "x".repeat(60),
    ),
    fc.constantFrom(
      "\x1b[1mbold\x1b[0m",
      "end.\n\nNew",
      "list:\n- item",
      "a\nb",
    ),
  ),
  { maxLength: 25 },
).map((words) => words.join(" "));
