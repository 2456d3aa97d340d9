// Turns the values of a spec into plain JSON.

import { isPlainObject } from "../objects.ts";
import type { JsonValue } from "./spec_description.ts";

/** `T`, where a field that may be left out may also be `undefined`. */
type Draft<T> = {
  [K in keyof T]: undefined extends T[K] ? T[K] | undefined : T[K];
};

/** Removes the fields that are `undefined`, as JSON would. */
export function withoutUndefined<T extends object>(draft: Draft<T>): T {
  const entries = Object.entries(draft).filter(([, it]) => it !== undefined);
  return Object.fromEntries(entries) as T;
}

/** Copies a value as JSON. Returns `undefined` if JSON cannot hold all of it. */
export function toJson(
  value: unknown,
  above: unknown[] = [],
): JsonValue | undefined {
  if (value === null || typeof value === "boolean") return value as JsonValue;
  if (typeof value === "string" || typeof value === "bigint") return `${value}`;
  if (typeof value === "number") {
    // Adding 0 turns -0 into 0, as JSON does.
    return Number.isFinite(value) ? value + 0 : undefined;
  }
  const isList = Array.isArray(value);
  if (!(isList || isPlainObject(value)) || above.includes(value)) {
    return undefined;
  }
  // Reading through descriptors runs no getter.
  const entries = (isList ? [...value.keys()] : Object.keys(value as object))
    .map(
      (key) => {
        const item: unknown = Object.getOwnPropertyDescriptor(value, key)
          ?.value;
        return [key, toJson(item, [...above, value])] as const;
      },
    );
  if (entries.some(([, item]) => item === undefined)) return undefined;
  return (isList
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries)) as JsonValue;
}
