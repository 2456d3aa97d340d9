// Checks and copies the values that arguments can have.

import { isEqual, isRecord } from "../objects.ts";
import { isChoice } from "./choices.ts";
import { type Argument, isCollected, type Kind } from "./model.ts";

/** Whether a value has the type that an argument of this kind gives. */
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

/** If `type` is a built-in function such as `Number`, returns the kind of its values. */
export function kindOfConverter(type: unknown): Kind | undefined {
  if (type === Boolean) return "boolean";
  if (type === String) return "string";
  if (type === BigInt) return "bigint";
  const numeric = type === Number || type === parseInt || type === parseFloat;
  return numeric ? "number" : undefined;
}

/** Whether a value is within `min` and `max`. */
export function isInBounds({ min, max }: Argument, value: unknown): boolean {
  return (min === undefined || (value as number) >= min) &&
    (max === undefined || (value as number) <= max);
}

/** Says why no text could be read as this single value, if that is so. */
export function findValueProblem(
  argument: Argument,
  value: unknown,
  kind: Kind = argument.kind,
): string | undefined {
  if (!isOfKind(kind, value)) return `is not of the type '${kind}'`;
  if (argument.choiceList && !isChoice(argument, value)) {
    return "is not one of its 'choices'";
  }
  return isInBounds(argument, value) ? undefined : "is outside 'min' and 'max'";
}

/** Returns the items of a result, or `undefined` if it has the wrong shape. */
export function itemsOf(
  { shape, arity }: Argument,
  value: unknown,
): readonly unknown[] | undefined {
  if (shape === "map") {
    return isRecord(value) ? Object.values(value) : undefined;
  }
  if (shape !== "list" && shape !== "tuples") return [value];
  const lists = shape === "list" ? [value] : value;
  const fits = Array.isArray(lists) &&
    lists.every((list) =>
      Array.isArray(list) &&
      (typeof arity !== "number" || list.length === arity)
    );
  return fits ? lists.flat() : undefined;
}

/** Says why a value cannot be an argument's whole result, if that is so. */
export function findResultProblem(
  argument: Argument,
  value: unknown,
  kind: Kind = argument.kind,
): string | undefined {
  const { implicit, multiple } = argument;
  if (
    value === false && argument.negatable && kind !== "count" &&
    !isCollected(argument)
  ) return undefined;
  const items = itemsOf(argument, value);
  if (!items) return `must be ${expectedShapeOf(argument)}`;
  for (const item of items) {
    // No integer is infinite, but that is the usual way to say "no limit".
    const unlimited = item === Infinity && kind === "integer" &&
      argument.max === undefined && !argument.choiceList;
    const problem = findValueProblem(argument, item, kind);
    if (!problem || unlimited) continue;
    const bare = multiple ? [implicit].flat() : [implicit];
    if (implicit === undefined || !bare.some((it) => isEqual(it, item))) {
      return problem;
    }
  }
  return undefined;
}

function expectedShapeOf({ shape, arity, multiple, map }: Argument): string {
  if (map) return "an object, because of 'map'";
  let list = shape === "tuples" ? "a list of lists" : "a list";
  if (typeof arity === "number") list += ` of ${arity} values`;
  const field = multiple ? "multiple" : "passthrough";
  return `${list}, because of '${arity ? "arity" : field}'`;
}

/** Returns what the `--no-` form of an option gives. */
export function negatedValue(
  { kind, shape, arity, multiple }: Argument,
): unknown {
  if (shape === "map") return {};
  if (multiple || Array.isArray(arity)) return [];
  return kind === "count" ? 0 : false;
}

/** Copies an array that is not frozen. Any other value keeps its identity. */
export function copyItem(value: unknown): unknown {
  return Array.isArray(value) && !Object.isFrozen(value)
    ? value.map(copyItem)
    : value;
}

/** Copies a result from the spec, so that a caller may change what it gets. */
export function copyResult({ shape }: Argument, value: unknown): unknown {
  if (!value || shape === "single") return copyItem(value);
  if (shape === "list") return Array.from(value as unknown[], copyItem);
  if (shape === "tuples") {
    return (value as unknown[][]).map((tuple) => tuple.map(copyItem));
  }
  return Object.fromEntries(
    Object.entries(value as object).map(([key, item]) => [key, copyItem(item)]),
  );
}
