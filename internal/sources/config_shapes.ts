// The shapes of the values in a config. A value may be cyclic or very deep, so
// nothing here looks further into it than its argument can use.

import { findChoice } from "../compiler/choices.ts";
import { type Argument, isCollected } from "../compiler/model.ts";
import { isRecord } from "../objects.ts";

/** Whether a value is a date or a time, as a reader of YAML or TOML gives it. */
export function isDate(value: unknown): boolean {
  return typeof value === "object" &&
    /^\[object (?:Date|Temporal\.\w+)]$/.test(
      Object.prototype.toString.call(value),
    );
}

/** Whether a value is an object of settings, and not a list, a map or a date. */
export function isConfigObject(
  value: unknown,
): value is Record<string, unknown> {
  return isRecord(value) &&
    !(Symbol.iterator in value || isDate(value));
}

/** Whether a value can be read as one text. */
export function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}

/** Whether a value is one item. A date is, although it is then refused. */
function isItem(value: unknown): boolean {
  return isScalar(value) || isDate(value);
}

/** Whether a value has lists and objects only down to a depth. */
export function isShallow(value: unknown, depth: number): boolean {
  if (Object(value) !== value) return true;
  return depth > 0 &&
    Object.values(value as object).every((it) => isShallow(it, depth - 1));
}

/** Whether a value stands for the option's `implicit` value. */
export function meansImplicit(argument: Argument, value: unknown): boolean {
  return value === true && argument.implicit !== undefined &&
    findChoice(argument, "true") === undefined;
}

/** Returns the values of each use that a value stands for, if its shape fits. */
export function splitIntoUses(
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
    items.every(isItem) &&
    (!arity ||
      (items.length >= minValues && (joined || items.length <= maxValues)));
  return uses.every(fits) ? uses : undefined;
}

/** Whether a value is a list or a map with no items, where a use needs some. */
export function isEmptyValue(argument: Argument, value: unknown): boolean {
  const { map, arity, minValues, delimiter, shape } = argument;
  if (map && isConfigObject(value)) return Object.keys(value).length === 0;
  if (
    !isCollected(argument) || (arity && minValues === 0 && shape === "list")
  ) return false;
  const items = Array.isArray(value) ? value : [value];
  return items.every((item) => item === "" && delimiter !== undefined);
}
