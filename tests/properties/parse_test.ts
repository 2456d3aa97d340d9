import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  complete,
  formatError,
  ParseError,
  scanArgs,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import { check, hostileWord, settings } from "../support/arbitrary.ts";
import { anyLine, hostileLine } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";
import { longOf, spec } from "../support/arbitrary_specs.ts";

function freeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}

function outcomeOf(args: readonly string[], spec: Spec) {
  const result = tryParseArgs(args, spec, { env: {} });
  return result.kind === "error" ? formatError(result.error) : result;
}

it("ends in values, an exit or a ParseError, and changes no input", async () => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  await check(2000, withSources(anyLine), ({ spec, args, sources }) => {
    // A write to what is frozen throws a TypeError, as any other crash would.
    const result = tryParseArgs(freeze(args), freeze(spec), freeze(sources));
    if (result.kind === "values") {
      assertEquals(Object.getPrototypeOf(result.values), Object.prototype);
    } else if (result.kind === "error") {
      const { problems } = result.error;
      assert(problems.length >= 1 && problems.length <= 20);
      assert(
        problems.every(({ index = 0 }) =>
          index >= 0 && index < (args.length || 1)
        ),
      );
    }
  });
  assertEquals(Object.getOwnPropertyNames(Object.prototype), before);
});

it("echoes no raw control character, and nothing at length", async () => {
  await check(2000, hostileLine, ({ spec, args }) => {
    const text = outcomeOf(args, spec);
    if (typeof text !== "string") return;
    const raw = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u00ad\u200b\u2060\ufeff]/u.exec(
      text.replaceAll("\n", ""),
    );
    assertEquals(raw, null);
    assert(!/(.)\1{80}/.test(text));
  });
});

it("gives equal results for equal spellings", async () => {
  const value = fc.constantFrom(
    "a",
    "red",
    "1",
    "k=1",
    "a b",
    "run",
    "x=",
    "日本",
  );
  await check(1000, fc.tuple(spec, value), ([spec, text]) => {
    for (const [key, option] of Object.entries(spec.options ?? {})) {
      const { type, short, arity, implicit, map, requireEquals } = option;
      const { attached = requireEquals || (implicit !== undefined && !map) } =
        option;
      if (type === "boolean" || type === "count" || arity || !short) continue;
      const long = `--${longOf(key, option)}`;
      const [first, ...others] = [
        [`${long}=${text}`],
        // With one dash, the word could also be a long name.
        ...(requireEquals || spec.singleDash ? [] : [[`-${short}${text}`]]),
        ...(spec.singleDash
          ? [[`${long.slice(1)}=${text}`]].filter(() => key.length > 1)
          : []),
        ...(spec.syntax && (spec.singleDash || !requireEquals)
          ? []
          : [[`-${short}=${text}`]]),
        ...(attached ? [] : [[long, text], [`-${short}`, text]]),
      ].map((args) => {
        const result = tryParseArgs(args, spec, { env: {} });
        return result.kind === "error"
          ? result.error.problems.map((it) => it.code)
          : result.kind === "values"
          ? [result.values, result.sources]
          : result;
      });
      for (const other of others) assertEquals(other, first);
    }
  });
});

it("scans in order whatever it parses", async () => {
  await check(1000, anyLine, ({ spec, args }) => {
    const { kind } = tryParseArgs(args, spec, { env: {} });
    try {
      const matches = scanArgs(args, spec).filter(({ key }) => key !== "help");
      const indexes = matches.map(({ index }) => index);
      assertEquals(indexes, indexes.toSorted((a, b) => a - b));
    } catch (error) {
      if (!(error instanceof ParseError && kind === "error")) throw error;
    }
  });
});

it("completes any words, with options and commands that parsing knows", async () => {
  const input = fc.tuple(
    anyLine,
    fc.oneof(fc.constantFrom("", "-", "--", "--no"), hostileWord),
  );
  await fc.assert(
    fc.property(input, async ([{ spec, args }, word]) => {
      const { candidates } = await complete([...args, word], spec);
      for (const { value } of candidates) {
        assert(value.toLowerCase().startsWith(word.toLowerCase()));
        if (value === "-x" || value.endsWith("=-x")) continue; // A choice.
        const result = tryParseArgs([...args, value], spec, { env: {} });
        const [problem] = result.kind === "error" ? result.error.problems : [];
        assert(
          !(problem?.index === args.length &&
            /^(unknown|ambig)/.test(problem.code)),
        );
      }
    }),
    settings(1000),
  );
});
