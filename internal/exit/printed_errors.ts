// When the `exit` setting returns, an error is thrown after it was printed. If
// that happens inside a handler, `runProgram` must not print it again.

import { sharedState } from "../host.ts";

/** Records that an error or an early exit was printed, and will be thrown. */
export function markAsPrinted(error: unknown): void {
  const state = sharedState();
  state.printedErrors++;
  state.lastPrinted = error;
  if (typeof error === "object" && error !== null) {
    state.printedAt.set(error, state.printedErrors);
  }
}

/**
 * Returns a test for the errors that are printed from now on. Earlier runs do not
 * count, because a program may throw one error object in each of several runs.
 */
export function watchPrintedErrors(): (error: unknown) => boolean {
  const state = sharedState();
  const before = state.printedErrors;
  return (error) =>
    (Object.is(error, state.lastPrinted)
      ? state.printedErrors
      : state.printedAt.get(error as object) ?? 0) > before;
}
