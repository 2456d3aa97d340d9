// Turns a value in the config into uses of its argument.

import type { Argument } from "../compiler/compiled.ts";
import { type ConfigEntry, isConfigObject } from "./config.ts";
import { addEntry, apply } from "./convert.ts";
import { refuse } from "./read_value.ts";
import { isOverruled } from "./rules.ts";
import { createUse, type Given, NO_WORD, type Parse } from "./state.ts";

function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}

/** Returns the text that a single value in the config is checked as. */
function configText({ kind }: Argument, value: unknown): string {
  // Written as plain digits, such a number would be refused as not exact.
  const large = kind === "number" && typeof value === "number" &&
    Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return large ? value.toExponential() : `${value}`;
}

/** Whether a value stands for the option's `implicit` value. */
function meansImplicit(argument: Argument, value: unknown): boolean {
  return value === true && argument.implicit !== undefined &&
    !argument.choiceList?.includes("true");
}

/** Returns the values of each use that a value stands for, if its shape fits. */
function splitIntoUses(
  argument: Argument,
  value: unknown,
): unknown[][] | undefined {
  const { shape, arity, multiple, minValues, maxValues } = argument;
  const list = shape !== "single" && Array.isArray(value) ? value : [value];
  const uses: unknown[][] = shape === "tuples" && list.every(Array.isArray)
    ? list
    : argument.implicit === undefined
    ? [list]
    : list.map((item) => meansImplicit(argument, item) ? [] : [item]);
  // The lists of several uses are joined, so their total has no upper limit.
  const joined = shape === "list" && multiple;
  const fits = (items: unknown[]) =>
    items.every(isScalar) &&
    (!arity ||
      (items.length >= minValues && (joined || items.length <= maxValues)));
  return uses.every(fits) ? uses : undefined;
}

/** Applies one entry of the config, unless a stronger source overrules it. */
export function applyConfigEntry(
  parse: Parse,
  stronger: Given,
  { argument, path, value }: ConfigEntry,
): void {
  const { shape, canBeNegated, id, key } = argument;
  const useOf = (items: unknown[], negated?: boolean) => {
    const texts = items.map((item) => configText(argument, item));
    return createUse(argument, "config", path, texts, negated);
  };
  const negated = value === false && canBeNegated;
  const whole = useOf(isScalar(value) && !negated ? [value] : [], negated);
  if (isOverruled(parse.command, stronger, whole)) return;
  // The config may have both its key and its long name. The later one wins.
  parse.given[id] = undefined;
  if (negated) return apply(parse, whole);

  if (shape === "map") {
    const entries = isConfigObject(value) ? Object.entries(value) : undefined;
    if (entries?.every(([name, item]) => name !== "" && isScalar(item))) {
      apply(parse, whole);
      for (const [name, item] of entries) {
        const bare = meansImplicit(argument, item);
        addEntry(
          parse,
          whole,
          name,
          bare ? undefined : configText(argument, item),
        );
      }
      return;
    }
  } else if (Array.isArray(value) && value.length === 0 && argument.multiple) {
    parse.given[id] = whole;
    parse.values[key] = [];
    return;
  } else {
    const uses = splitIntoUses(argument, value);
    if (uses) return uses.forEach((items) => apply(parse, useOf(items)));
  }
  parse.given[id] = whole;
  refuse(parse, whole, NO_WORD, "", "shape");
}
