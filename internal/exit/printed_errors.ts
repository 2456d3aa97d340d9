// When the `exit` setting returns, an error is thrown after it was printed. If
// that happens inside a handler, `runProgram` must not print it again.

import { sharedState } from "../host.ts";

/** A `WeakMap` cannot hold a string, so all thrown values that are not objects share a key. */
function recordKeyOf(error: unknown): object {
  return Object(error) === error ? error as object : sharedState();
}

/** Records that an error or an early exit was printed, and will be thrown. */
export function markAsPrinted(error: unknown): void {
  const state = sharedState();
  state.printedAt.set(recordKeyOf(error), ++state.printedErrors);
}

/**
 * Returns a test for the errors that are printed from now on. Earlier runs do not
 * count, because a program may throw one error object in each of several runs.
 */
export function watchPrintedErrors(): (error: unknown) => boolean {
  const { printedErrors: before, printedAt } = sharedState();
  return (error) => (printedAt.get(recordKeyOf(error)) ?? 0) > before;
}
