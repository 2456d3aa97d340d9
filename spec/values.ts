// Checks and compares the values that arguments can have.

import type { Argument, Kind } from "./compiled.ts";

/** Whether a value is one that an argument of this kind can give. */
export function isOfKind(kind: Kind, value: unknown): boolean {
  switch (kind) {
    case "string":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
    case "bigint":
      return typeof value === "bigint";
    case "number":
      return typeof value === "number" && !Number.isNaN(value);
    case "integer":
      return Number.isSafeInteger(value);
    case "count":
      return Number.isSafeInteger(value) && (value as number) >= 0;
    default:
      return true;
  }
}

/** Whether a value is within `min` and `max`. */
export function isInBounds({ min, max }: Argument, value: unknown): boolean {
  return (min === undefined || (value as number) >= min) &&
    (max === undefined || (value as number) <= max);
}

/** Says why an argument could never give this value as an item. */
export function findValueProblem(
  argument: Argument,
  value: unknown,
): string | undefined {
  const { kind, allowed } = argument;
  if (!isOfKind(kind, value)) return `is not of the type '${kind}'`;
  if (allowed?.includes(value as string) === false) {
    return "is not one of its 'choices'";
  }
  if (!isInBounds(argument, value)) return "is outside 'min' and 'max'";
}

/** Returns the items of a result, or `undefined` if it has the wrong shape. */
export function itemsOf(
  { shape, arity }: Argument,
  value: unknown,
): readonly unknown[] | undefined {
  const isList = (list: unknown): list is unknown[] =>
    Array.isArray(list) && (typeof arity !== "number" || list.length === arity);
  if (shape === "list") return isList(value) ? value : undefined;
  if (shape === "map") {
    return isRecord(value) ? Object.values(value) : undefined;
  }
  if (shape !== "tuples") return [value];
  return Array.isArray(value) && value.every(isList) ? value.flat() : undefined;
}

/** Whether a value is an object with named fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether two results are equal, item by item where they are plain data. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const isPlain = (value: unknown) =>
    isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  const alike = Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b);
  if (!alike) return false;
  const entries = Object.entries(a as object);
  return entries.length === Object.keys(b as object).length &&
    entries.every(([key, value]) =>
      Object.hasOwn(b as object, key) &&
      isEqual(value, (b as Record<string, unknown>)[key])
    );
}
