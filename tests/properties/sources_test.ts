// Compares the sources and `implies` with a small model that shares no code
// with the parser.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type Spec, tryParseArgs } from "../../mod.ts";
import { check, createTally, maybe } from "../support/arbitrary.ts";

const KEYS = ["aa", "bb", "cc", "dd"];

/** `false` turns an option off, and a text turns it on. */
type Value = string | false;
type Setting = [key: string, value: Value];
type Implies = Record<string, Record<string, Value>>;

const key = fc.constantFrom(...KEYS);
const value = fc.constantFrom<Value>("x", "y", "z", false);
const text = fc.constantFrom("x", "y", "z");
const settings = (value: fc.Arbitrary<Value>) =>
  fc.uniqueArray(fc.tuple(key, value), {
    selector: ([key]) => key,
    maxLength: 2,
  });

const input = fc.record({
  implied: fc.array(fc.tuple(key, key, value), { maxLength: 5 }),
  cli: fc.array(fc.tuple(key, value), { maxLength: 4 }),
  variables: settings(text),
  aliases: settings(text),
  section: settings(value),
  otherSection: settings(value),
  top: settings(value),
  fallback: maybe(2, "w"),
});

/**
 * Returns each key's possible values, and its source. Only the command line has
 * an order, so two implications from any other source may win in either order.
 */
function model(implies: Implies, levels: [source: string, Setting[]][]) {
  const results = new Map<
    string,
    { values: Value[]; source: string; implied?: true }
  >();
  for (const [source, all] of levels) {
    const explicit = all.filter(([key], i) =>
      !results.has(key) && all.findLastIndex(([it]) => it === key) === i
    );
    for (const [key, value] of explicit) {
      results.set(key, { values: [value], source });
    }
    const implied = explicit.filter(([, value]) => value !== false)
      .flatMap(([key]) => Object.entries(implies[key]!))
      .filter(([key]) => !results.has(key));
    for (const [key, value] of implied) {
      const earlier = source === "cli" ? [] : results.get(key)?.values ?? [];
      results.set(key, { values: [...earlier, value], source, implied: true });
    }
  }
  return results;
}

it("takes each value from the strongest source that gives or implies it", async () => {
  const tally = createTally();
  await check(
    1500,
    input,
    (
      {
        implied,
        cli,
        variables,
        aliases,
        section,
        otherSection,
        top,
        fallback,
      },
    ) => {
      const implies: Implies = Object.fromEntries(KEYS.map((key) => [key, {}]));
      for (const [by, key, value] of implied) {
        if (by !== key) {
          implies[by]![key] = value;
        }
      }
      // The first two options name their variables, and the others get them from the prefix.
      const hasAlias = (key: string) => KEYS.indexOf(key) < 2;
      const variableOf = (key: string) =>
        `${hasAlias(key) ? "OWN" : "APP"}_${key.toUpperCase()}`;
      const spec: Spec = {
        envPrefix: "APP_",
        options: Object.fromEntries(KEYS.map((key) => [key, {
          negatable: true,
          default: fallback,
          implies: implies[key],
          ...(hasAlias(key) &&
            { env: variableOf(key), envAliases: [`OLD_${key}`] }),
        }])),
        commands: { run: {}, add: {} },
      };
      const args = cli.map(([key, value]) =>
        value ? `--${key}=${value}` : `--no-${key}`
      );
      const result = tryParseArgs([...args, "run"], spec, {
        env: Object.fromEntries([
          ...variables.map(([key, value]) => [variableOf(key), value]),
          ...aliases.map(([key, value]) => [`OLD_${key}`, value]),
        ]),
        config: {
          run: Object.fromEntries(section),
          ...Object.fromEntries(top),
          add: Object.fromEntries(otherSection),
        },
      });
      if (result.kind !== "values") {
        throw new Error(
          `it did not parse: ${fc.stringify(result)}`,
        );
      }

      const expected = model(implies, [
        ["cli", cli],
        ["env", [...aliases.filter(([key]) => hasAlias(key)), ...variables]],
        ["config", section],
        ["config", top],
      ]);
      for (const key of KEYS) {
        const { values, source, implied } = expected.get(key) ??
          { values: [fallback], source: "default" };
        const found: unknown = result.values[key];
        assertEquals([key, result.sources[key]], [key, source]);
        assertEquals([key, found], [
          key,
          values.find((it) => it === found) ?? values[0],
        ]);
        for (const it of ["cli", "env", "config"]) {
          tally.addAll({
            [`given by ${it}`]: it === source && !implied,
            [`implied by ${it}`]: it === source && implied,
          });
        }
      }
    },
  );
  tally.assertEach(20);
});
