// No state outlives a parse, whatever a caller does with its result.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  formatError,
  type OptionSpec,
  parseArgs,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import { check, hostileWord } from "../support/arbitrary.ts";
import { anyLine } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";

/** Whether a value is the kind of object that the generated converter gives. */
function isConvertedObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && "text" in value &&
    !("kind" in value);
}

/** Returns a value and all the arrays and objects in it. */
function objectsIn(value: unknown): object[] {
  if (typeof value !== "object" || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

/** Changes all that is a caller's to change, as a careless one might. */
function spoil(outcome: unknown): void {
  for (const object of objectsIn(outcome)) {
    if (Array.isArray(object)) object.push("spoilt");
    else if (!isConvertedObject(object)) {
      Object.assign(object, { spoilt: true });
    }
  }
}

function outcomeOf(args: readonly string[], spec: Spec, sources: object) {
  const result = tryParseArgs(args, spec, sources);
  return result.kind === "error" ? formatError(result.error) : result;
}

it("keeps no state from one parse to the next", async () => {
  const input = fc.tuple(withSources(anyLine), fc.array(hostileWord));
  await check(1000, input, ([{ spec, args, sources }, other]) => {
    const before = fc.stringify([spec, args, sources]);
    const expected = fc.stringify(outcomeOf(args, spec, sources));
    // A spec is kept compiled from its second use on.
    for (const line of [args, other, [], args]) {
      spoil(outcomeOf(line, spec, sources));
    }
    assertEquals(fc.stringify(outcomeOf(args, spec, sources)), expected);
    assertEquals(fc.stringify([spec, args, sources]), before);
  });
});

/** An item of a converter's type, and whether a result may share it. */
const item = fc.constantFrom<() => [unknown, boolean]>(
  () => [["a"], false],
  () => [[["a"], ["b"]], false],
  () => [Object.freeze(["a"]), true],
  () => [{ text: "a" }, true],
  () => [new Set(["a"]), true],
);

/** The fields that give a shape, and how to put an item in a result of it. */
const shape = fc.constantFrom<[OptionSpec, (item: unknown) => unknown]>(
  [{}, (it) => it],
  [{ multiple: true }, (it) => [it]],
  [{ arity: 2 }, (it) => [it, it]],
  [{ arity: 2, multiple: true }, (it) => [[it, it]]],
  [{ map: true }, (it) => ({ k: it })],
);

it("copies the arrays of a spec unless they are frozen, and keeps other objects", async () => {
  const route = fc.constantFrom("default", "implicit", "implies");
  const source = fc.constantFrom("cli", "env", "config");
  await check(
    500,
    fc.tuple(item, shape, route, source),
    ([make, [fields, wrap], route, source]) => {
      const [item, isShared] = make();
      const value = wrap(item);
      fc.pre(route !== "implicit" || (!fields.arity && source !== "env"));
      const own = {
        default: { default: value },
        implicit: { implicit: fields.map ? item : value },
        implies: {},
      }[route];
      const spec: Spec = {
        envPrefix: "APP_",
        options: {
          it: { type: (text) => text, ...fields, ...own },
          on: {
            type: "boolean",
            implies: route === "implies" ? { it: value } : {},
          },
        },
      };
      const bare = route === "implicit";
      const args = source === "cli"
        ? bare ? [fields.map ? "--it=k" : "--it"] : ["--on"]
        : [];
      const settings = {
        env: source === "env" ? { APP_ON: "1" } : {},
        config: source !== "config"
          ? {}
          : bare
          ? { it: fields.map ? { k: true } : true }
          : { on: true },
      };
      for (let i = 0; i < 3; i++) {
        const found = parseArgs(args, spec, settings).it;
        assertEquals(found, value);
        const shared = objectsIn(found).filter((it) =>
          objectsIn(value).includes(it)
        );
        assertEquals(new Set(shared), new Set(isShared ? [item] : []));
      }
    },
  );
});
