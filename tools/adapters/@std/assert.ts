// Stands in for the part of `jsr:@std/assert` that this project uses.

import { deepStrictEqual, fail } from "node:assert";

// deno-lint-ignore no-explicit-any -- any constructor, as std has it.
type Class<T> = abstract new (...args: any[]) => T;

export function assert(expr: unknown, msg = ""): asserts expr {
  if (!expr) fail(msg || "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  try {
    deepStrictEqual(actual, expected);
  } catch (error) {
    fail([msg, (error as Error).message].filter(Boolean).join(": "));
  }
}

export function assertStringIncludes(
  actual: string,
  expected: string,
  msg = "",
): void {
  assert(
    actual.includes(expected),
    `Expected ${JSON.stringify(actual)} to contain "${expected}" ${msg}`,
  );
}

export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg = "",
): E {
  try {
    fn();
  } catch (error) {
    assert(
      error instanceof ErrorClass,
      `Expected a ${ErrorClass.name}, but got ${error} ${msg}`,
    );
    if (msgIncludes) assertStringIncludes(error.message, msgIncludes, msg);
    return error;
  }
  fail(`Expected the function to throw ${msg}`);
}
