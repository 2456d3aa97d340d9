// Turns a value in the config into uses of its argument.

import { findChoice } from "../compiler/choices.ts";
import {
  type Argument,
  hasOptionalValue,
  isCollected,
  isConverted,
} from "../compiler/model.ts";
import type { Refusal } from "../match/faults.ts";
import { createUse, NO_WORD, type Use } from "../match/uses.ts";
import { addEntry, apply } from "../values/convert.ts";
import { runConverter } from "../values/converters.ts";
import { refuse } from "../values/read_value.ts";
import type { Parse } from "../values/state.ts";
import type { StrongerSources } from "../values/stronger_sources.ts";
import { type ConfigEntry, isConfigObject, isDate } from "./config_entries.ts";

/** A large number with no more digits than this, such as 1e18, is as it was written. */
const ROUND_NUMBER_DIGITS = 6;

function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}

/** Whether a value is a whole number that is too large to be exact. */
function isHuge(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** Returns the text that a single value in the config is checked as. */
function configText({ kind, type }: Argument, value: unknown): string {
  if (isHuge(value)) {
    // Written as plain digits, such a number would be refused as not exact.
    if (kind === "number") return value.toExponential();
    // `BigInt(1e23)` would give the nearest double, and not what was written.
    if (kind === "bigint" || type === BigInt) {
      return value.toLocaleString("en", { useGrouping: false });
    }
  }
  return `${value}`;
}

/** Whether a value stands for the option's `implicit` value. */
function meansImplicit(argument: Argument, value: unknown): boolean {
  return value === true && argument.implicit !== undefined &&
    findChoice(argument, "true") === undefined;
}

/** Returns the values of each use that a value stands for, if its shape fits. */
function splitIntoUses(
  argument: Argument,
  value: unknown,
): unknown[][] | undefined {
  const { shape, arity, multiple, minValues, maxValues } = argument;
  const list = shape !== "single" && Array.isArray(value) ? value : [value];
  // The strings for a map are read as pairs on the command line are.
  if (shape === "map") {
    return list.every((it) => typeof it === "string") ? [list] : undefined;
  }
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

/** Whether a value is a list or a map with no items, where a use needs some. */
function isEmptyValue(argument: Argument, value: unknown): boolean {
  const { map, arity, minValues, delimiter, shape } = argument;
  if (map && isConfigObject(value)) return Object.keys(value).length === 0;
  if (
    !isCollected(argument) || (arity && minValues === 0 && shape === "list")
  ) return false;
  const items = Array.isArray(value) ? value : [value];
  return items.every((item) => item === "" && delimiter !== undefined);
}

/** Counts the digits of a number, without the zeros at its end. */
function significantDigits(number: number): number {
  const [mantissa] = number.toExponential().split("e");
  return mantissa!.replace(/\D/g, "").length;
}

/** Whether an item lost digits when the config was read, and they matter. */
function isInexact({ kind, type }: Argument, item: unknown): boolean {
  if (kind === "number" || type === Number || type === parseFloat) return false;
  return isHuge(item) &&
    significantDigits(item) > ROUND_NUMBER_DIGITS;
}

/** Says why the items of a value cannot be read as text, or warns of a doubt. */
function checkItems(
  parse: Parse,
  use: Use,
  value: unknown,
): Refusal | undefined {
  const { argument } = use;
  const { map, kind, choiceList, canBeNegated } = argument;
  const items = map && isConfigObject(value)
    ? Object.values(value)
    : [value].flat(2);
  if (items.some(isDate)) return "unexpectedDate";
  if (items.some((item) => isInexact(argument, item))) return "inexactNumber";
  if (map || choiceList) return undefined;

  if (hasOptionalValue(argument) && !canBeNegated && items.includes(false)) {
    // A converter may read the text as `false` again. Any other value would be on.
    const isKept = isConverted(argument) &&
      runConverter(parse.command, argument, "false").value === false;
    if (!isKept) return "unexpectedFalse";
  }
  const isPlainBoolean = (item: unknown) =>
    typeof item === "boolean" && !meansImplicit(argument, item);
  const hasFraction = (item: unknown) =>
    Number.isFinite(item) && !Number.isInteger(item);
  const code = items.some(isPlainBoolean)
    ? "booleanInConfig"
    : items.some(hasFraction) && "fractionInConfig";
  if (kind === "string" && code) {
    parse.notices.push({ code, path: use.sourceName!, layer: use.layer });
  }
  return undefined;
}

/** Applies a value's items, and says whether its shape fits the argument. */
function applyItems(parse: Parse, whole: Use, value: unknown): boolean {
  const { argument } = whole;
  const textOf = (item: unknown) => configText(argument, item);
  if (argument.map && isConfigObject(value)) {
    const entries = Object.entries(value);
    if (!entries.every(([name, item]) => name !== "" && isScalar(item))) {
      return false;
    }
    apply(parse, whole);
    for (const [name, item] of entries) {
      addEntry(
        parse,
        whole,
        name,
        meansImplicit(argument, item) ? undefined : textOf(item),
      );
    }
    return true;
  }

  const uses = splitIntoUses(argument, value);
  for (const items of uses ?? []) {
    const texts = items.map(textOf);
    apply(parse, { ...whole, text: texts[0], texts });
  }
  return uses !== undefined;
}

/** Applies one entry of the config, unless a stronger source overrides it. */
export function applyConfigEntry(
  parse: Parse,
  stronger: StrongerSources,
  { argument, path, value, layer }: ConfigEntry,
): void {
  const { canBeNegated, id, key, map } = argument;
  const negated = value === false && canBeNegated;
  const texts = isScalar(value) && !negated
    ? [configText(argument, value)]
    : [];
  const isEmpty = isEmptyValue(argument, value);
  const whole = {
    ...createUse(argument, "config", texts, negated),
    sourceName: path,
    layer,
    isEmpty,
  };
  if (stronger.override(whole)) return;
  // The config may have both its key and its long name. The later one wins.
  parse.given[id] = undefined;
  if (negated) return apply(parse, whole);

  if (isEmpty) {
    parse.values[key] = map ? {} : [];
  } else {
    const why = checkItems(parse, whole, value);
    if (!why && applyItems(parse, whole, value)) return;
    refuse(parse, whole, NO_WORD, "", why ?? "shape");
    // The default must not be checked against `min` as if it were the value.
    if (argument.kind === "count") parse.values[key] = undefined;
  }
  parse.given[id] = whole;
}
