// The one place that flushes, prints an ending and exits.

import {
  EarlyExit,
  originOf,
  type ParseError,
  type ProgramError,
} from "../../errors.ts";
import { exit, flush, isFlushSlow, print, sharedState } from "../host.ts";
import { english } from "../text/english.ts";
import { type Ending, usualEndingOf } from "./ending.ts";
import type { PrintSettings } from "./layout.ts";
import { markAsPrinted } from "./printed_errors.ts";

/** Prints an ending's text with a line break at its end, and says whether that worked. */
function printEnding(
  { outcome, output, command }: Ending,
  settings: PrintSettings,
): boolean {
  if (!output?.text) return true;
  const { stream, text } = output;
  const lines = text.endsWith("\n") ? text : `${text}\n`;
  if (settings.print) {
    settings.print(stream, lines);
    return true;
  }
  const reason = print(stream, lines);
  if (reason && stream === "stdout") {
    const { errorLabel, outputFailed } = originOf(outcome)?.messages ??
      command?.messages ?? english();
    print("stderr", `${errorLabel} ${outputFailed({ reason })}\n`);
  }
  return !reason;
}

/** Prints an ending and exits. If it has no status, or the setting `exit` returns, it throws. */
export function endWith(ending: Ending, settings: PrintSettings): never {
  const { outcome, exitCode } = ending;
  const isPrinted = printEnding(ending, settings);
  if (exitCode !== undefined) {
    (settings.exit ?? exit)(exitCode || (isPrinted ? 0 : 1));
    markAsPrinted(outcome);
  }
  throw outcome;
}

/** Waits for all that the program has written, and then ends it. */
export async function flushAndEnd(
  ending: Ending,
  settings: PrintSettings,
): Promise<never> {
  // No handler has written before help or a TAB, and those must be quick.
  const isBeforeWork = !sharedState().hasHandlerStarted &&
    ending.outcome instanceof EarlyExit;
  if (!(isBeforeWork && isFlushSlow())) await flush();
  endWith(ending, settings);
}

/**
 * Prints an error or an early exit as {@linkcode parseArgsOrExit} would, and
 * exits. It cannot wait for queued output or dispose of an app, so in a handler,
 * throw the error instead.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, exitWith, parseArgs, usageError } from "@x/argparse";
 *
 * const spec = defineSpec({
 *   options: {
 *     from: { type: "integer", default: 1 },
 *     to: { type: "integer", default: 9 },
 *   },
 * });
 *
 * const { from, to } = parseArgs(["--to=5"], spec);
 * if (from > to) exitWith(usageError(spec, "'--from' is above '--to'"));
 * ```
 *
 * @param errorOrExit What to print. Any other error is thrown again.
 * @returns It does not return.
 */
export function exitWith(
  errorOrExit: ParseError | ProgramError | EarlyExit,
): never {
  endWith(usualEndingOf(errorOrExit, {}), {});
}
