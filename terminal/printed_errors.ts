// When the `exit` setting returns, an error is thrown after it was printed. If
// that happens inside a handler, `runProgram` must not print it again.

/** How many errors were printed and then thrown. */
let total = 0;

/** For each of those errors, the value of `total` when it was last printed. */
let totals: WeakMap<Error, number> | undefined;

/** Records that an error or an early exit was printed, and will be thrown. */
export function markAsPrinted(error: Error): void {
  total++;
  totals ??= new WeakMap();
  totals.set(error, total);
}

/**
 * Returns a test for the errors that are printed from now on. Earlier runs do not
 * count, because a program may throw one error object in each of several runs.
 */
export function watchPrintedErrors(): (error: unknown) => boolean {
  const before = total;
  return (error) =>
    error instanceof Error && (totals?.get(error) ?? 0) > before;
}
