// Turns a value in the config into uses of its argument.

import {
  type Argument,
  hasOptionalValue,
  isConverted,
} from "../compiler/model.ts";
import type { Refusal } from "../match/faults.ts";
import { createUse, NO_WORD, type Use } from "../match/uses.ts";
import { addEntry, apply } from "../values/convert.ts";
import { runConverter } from "../values/converters.ts";
import { refuse } from "../values/read_value.ts";
import type { Parse, ValueDoubt } from "../values/state.ts";
import type { StrongerSources } from "../values/stronger_sources.ts";
import type { ConfigEntry } from "./config_entries.ts";
import {
  isConfigObject,
  isDate,
  isEmptyValue,
  isScalar,
  meansImplicit,
  splitIntoUses,
} from "./config_shapes.ts";

/** A large number with no more digits than this, such as 1e18, is as it was written. */
const ROUND_NUMBER_DIGITS = 6;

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

/** Says why an item cannot be read as text, if that is so. */
function refusalOf(
  { command }: Parse,
  argument: Argument,
  item: unknown,
): Refusal | undefined {
  if (isDate(item)) return "unexpectedDate";
  if (!isScalar(item)) return "shape";
  if (isInexact(argument, item)) return "inexactNumber";
  const { choiceList, canBeNegated } = argument;
  if (
    item !== false || !hasOptionalValue(argument) || choiceList || canBeNegated
  ) {
    return undefined;
  }
  // A converter may read the text as `false` again. Any other value would be on.
  const isKept = isConverted(argument) &&
    runConverter(command, argument, "false").value === false;
  return isKept ? undefined : "unexpectedFalse";
}

/** Returns the warning for items of a string that a reader of YAML may have changed. */
function doubtAbout(
  { kind, choiceList, map }: Argument,
  items: readonly unknown[],
): ValueDoubt | undefined {
  if (kind !== "string" || choiceList) return undefined;
  // `{ DEBUG: true }` is ordinary in a map.
  if (!map && items.some((it) => typeof it === "boolean")) {
    return "booleanInConfig";
  }
  const number = items.find((it) =>
    typeof it === "number" && !Number.isSafeInteger(it)
  );
  if (number === undefined) return undefined;
  return /^-?\d+\.\d+$/.test(`${number}`)
    ? "fractionInConfig"
    : "numberInConfig";
}

function warn(
  { notices }: Parse,
  use: Use,
  code: ValueDoubt | undefined,
): void {
  if (code) notices.push({ code, path: use.sourceName!, layer: use.layer });
}

/** Applies the object for a map, or reports its first bad entry. */
function applyEntries(parse: Parse, whole: Use, object: object): void {
  const { argument } = whole;
  const entries = Object.entries(object);
  for (const [entry, item] of entries) {
    if (entry === "") return refuseWhole(parse, whole, "shape");
    const why = refusalOf(parse, argument, item);
    if (why) return refuseWhole(parse, { ...whole, entry }, why);
  }
  warn(parse, whole, doubtAbout(argument, Object.values(object)));
  apply(parse, whole);
  for (const [entry, item] of entries) {
    const text = meansImplicit(argument, item)
      ? undefined
      : configText(argument, item);
    addEntry(parse, { ...whole, entry }, entry, text);
  }
}

/** Applies a single value or a list, or reports why it does not fit. */
function applyItems(parse: Parse, whole: Use, value: unknown): void {
  const { argument } = whole;
  const uses = splitIntoUses(argument, value);
  if (!uses) {
    return refuseWhole(
      parse,
      whole,
      isDate(value) ? "unexpectedDate" : "shape",
    );
  }
  const items = uses.flat();
  for (const item of items) {
    const why = refusalOf(parse, argument, item);
    if (why) return refuseWhole(parse, whole, why);
  }
  warn(parse, whole, doubtAbout(argument, items));
  const { delimiter, map } = argument;
  if (delimiter && !map && Array.isArray(value)) {
    const isSplit = items.some((it) => `${it}`.includes(delimiter));
    if (isSplit) warn(parse, whole, "splitConfigItem");
  }
  for (const items of uses) {
    const texts = items.map((item) => configText(argument, item));
    apply(parse, { ...whole, text: texts[0], texts });
  }
}

/** Refuses a value that never became a text. Its argument still counts as given. */
function refuseWhole(parse: Parse, use: Use, why: Refusal): void {
  const { kind, key, id } = use.argument;
  refuse(parse, use, NO_WORD, "", why);
  // The default must not be checked against `min` as if it were the value.
  if (kind === "count") parse.values[key] = undefined;
  parse.given[id] = use;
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
  if (negated) {
    apply(parse, whole);
  } else if (isEmpty) {
    parse.values[key] = map ? {} : [];
    parse.given[id] = whole;
  } else if (map && isConfigObject(value)) {
    applyEntries(parse, whole, value);
  } else {
    applyItems(parse, whole, value);
  }
}
