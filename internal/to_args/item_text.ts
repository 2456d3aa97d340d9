// Writes one item as text, and says whether two values are the same.

import { type Argument, isConverted } from "../compiler/model.ts";
import { findValueProblem, itemsOf } from "../compiler/result_values.ts";
import { isEqual } from "../objects.ts";

function numberTextOf(
  { kind, type }: Argument,
  item: number,
): string | undefined {
  if (type === Number && Number.isNaN(item)) return undefined;
  if (kind !== "number" || Math.abs(item) <= Number.MAX_SAFE_INTEGER) {
    return Object.is(item, -0) ? "-0" : String(item);
  }
  // As plain digits, a number this large would be refused.
  return Number.isFinite(item) ? item.toExponential() : undefined;
}

/** Returns the text of one item, unless no word is known to give that item. */
export function itemTextOf(
  argument: Argument,
  item: unknown,
): string | undefined {
  if (findValueProblem(argument, item) || item === undefined) return undefined;
  // These come from the default and from `--no-`, and not from a converter.
  if (item === null && argument.default === null) return undefined;
  if (item === false && argument.canBeNegated && isConverted(argument)) {
    return undefined;
  }
  try {
    if (argument.format) return argument.format(item);
    if (typeof item === "number") return numberTextOf(argument, item);
    const text = String(item);
    const tellsNothing = typeof item === "object"
      ? text.includes("[object ")
      : typeof item === "function" || typeof item === "symbol";
    return tellsNothing ? undefined : text;
  } catch {
    // `format` may not expect what `implicit` gives, and `String` can fail too.
    return undefined;
  }
}

/**
 * Compares two items by their contents. The limit on depth also ends a cycle.
 * `ifUnknown` is the answer where their contents cannot be seen.
 */
function hasSameContents(
  a: unknown,
  b: unknown,
  ifUnknown: boolean,
  depth = 8,
): boolean {
  if (Object.is(a, b)) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  if (a.constructor !== b.constructor) return false;
  const [ours, theirs] = [a, b].map((it) =>
    it instanceof Set || it instanceof Map
      ? [it.size, ...it]
      : it instanceof Date
      ? [it.getTime()]
      : Object.entries(it).flat()
  ) as [unknown[], unknown[]];
  // An object with no public field may still differ in its private ones.
  if (ours.length + theirs.length === 0) return ifUnknown || isEqual(a, b);
  if (depth === 0) return ifUnknown;
  return ours.length === theirs.length &&
    ours.every((item, i) =>
      hasSameContents(item, theirs[i], ifUnknown, depth - 1)
    );
}

/** Whether two items are equal. Converted ones are compared by their text. */
export function isSameItem(
  argument: Argument,
  a: unknown,
  b: unknown,
): boolean {
  if (!isConverted(argument)) {
    return argument.kind === "number" ? Object.is(a, b) : a === b;
  }
  const text = itemTextOf(argument, a);
  return text === undefined
    ? hasSameContents(a, b, false)
    : text === itemTextOf(argument, b);
}

/** Whether two values of an argument have the same items. */
export function isSameValue(
  argument: Argument,
  a: unknown,
  b: unknown,
): boolean {
  if (isEqual(a, b)) return true;
  const ours = itemsOf(argument, a);
  const theirs = itemsOf(argument, b);
  if (!ours || ours.length !== theirs?.length) return false;
  const lengthsOf = (lists: unknown) =>
    (lists as unknown[][]).map((it) => it.length);
  return ours.every((item, i) => isSameItem(argument, item, theirs[i])) &&
    (argument.shape !== "tuples" || isEqual(lengthsOf(a), lengthsOf(b))) &&
    (!argument.map || isEqual(Object.keys(a!), Object.keys(b!)));
}

/**
 * Whether a default or implied value can replace a given one. Equal texts are
 * not enough, because two different dates can have the same text.
 */
export function canStandFor(
  argument: Argument,
  a: unknown,
  b: unknown,
): boolean {
  return isSameValue(argument, a, b) &&
    (!isConverted(argument) ||
      hasSameContents(
        itemsOf(argument, a) ?? a,
        itemsOf(argument, b) ?? b,
        true,
      ));
}
