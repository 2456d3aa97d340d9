// Ending a program: with help, the version or an error.

import { ancestorsOf } from "./compiler/command_tree.ts";
import type { Command } from "./compiler/compiled.ts";
import { createError } from "./diagnostics/problems.ts";
import { EarlyExit, originOf, ParseError, ProgramError } from "./errors.ts";
import { exit, print } from "./host.ts";
import { layOutError } from "./output/error_layout.ts";
import { layoutFor, type PrintSettings } from "./terminal/layout.ts";
import { markAsPrinted } from "./terminal/printed_errors.ts";
import { english } from "./text/english.ts";

/** Returns an error as it is shown for the command that runs. */
function errorToShow(
  error: ParseError | ProgramError,
  command: Command | undefined,
): ParseError {
  if (error instanceof ProgramError) {
    const { message, tip } = error;
    const problem = { code: "custom", message, ...(tip && { tip }) } as const;
    return new ParseError(message || tip ? [problem] : []);
  }
  const isForThisCommand = command &&
    originOf(error)?.unplacedIn === ancestorsOf(command)[0]!.spec;
  return isForThisCommand ? createError(command, error.problems) : error;
}

/**
 * Prints an error or an early exit, and exits. Anything else is thrown again.
 * `command` is the one that runs, or else the root, if there is a spec.
 */
export function exitAfter(
  outcome: unknown,
  settings: PrintSettings,
  command?: Command,
): never {
  const failed = outcome instanceof ParseError ||
    outcome instanceof ProgramError;
  if (!failed && !(outcome instanceof EarlyExit)) throw outcome;
  const { help, messages: own } = originOf(outcome) ?? {};
  const messages = () => own ?? command?.messages ?? english();
  const stream = failed ? "stderr" : "stdout";
  const text = failed
    ? layOutError(
      errorToShow(outcome, command),
      layoutFor(stream, settings),
      messages(),
    )
    : help?.(layoutFor(stream, settings)) ?? outcome.text;
  const lines = text && !text.endsWith("\n") ? `${text}\n` : text;

  let code: number = outcome.exitCode;
  if (settings.print) {
    if (lines) settings.print(stream, lines);
  } else {
    const reason = lines && print(stream, lines);
    if (reason && !failed) {
      const { errorLabel, outputFailed } = messages();
      print(
        "stderr",
        `${errorLabel} ${outputFailed({ reason })}\n`,
      );
      code = 1;
    }
  }
  (settings.exit ?? exit)(code);
  markAsPrinted(outcome);
  throw outcome;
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
  exitAfter(errorOrExit, {});
}
