// Ending a program: with help, the version or an error.

import { EarlyExit, originOf, ParseError, ProgramError } from "../../errors.ts";
import { ancestorsOf } from "../compiler/command_tree.ts";
import type { Command } from "../compiler/model.ts";
import { createError } from "../diagnostics/problems.ts";
import { layOutError } from "../help/error_layout.ts";
import { exit, print, type Stream } from "../host.ts";
import { english } from "../text/english.ts";
import type { Layout } from "../text/styles.ts";
import { layoutFor, type PrintSettings } from "./layout.ts";
import { markAsPrinted } from "./printed_errors.ts";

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

/** Returns the text of a failure. `command` is the one that runs, if there is a spec. */
export function failureText(
  error: ParseError | ProgramError,
  layout: Layout,
  command: Command | undefined,
): string {
  return layOutError(errorToShow(error, command), layout, command?.messages);
}

/** How a program ends. */
export interface Ending {
  readonly stream: Stream;
  readonly text: string;
  readonly exitCode: number;
}

/** Prints a text with a line break at its end. Returns the reason if that fails. */
export function printEnding(
  { stream, text }: Ending,
  settings: PrintSettings,
): string | undefined {
  if (!text) return undefined;
  const lines = text.endsWith("\n") ? text : `${text}\n`;
  if (!settings.print) return print(stream, lines);
  settings.print(stream, lines);
  return undefined;
}

/** Prints an ending and exits. If the setting `exit` returns, `outcome` is thrown. */
export function endWith(
  outcome: unknown,
  ending: Ending,
  settings: PrintSettings,
  command: Command | undefined,
): never {
  const reason = printEnding(ending, settings);
  if (reason && ending.stream === "stdout") {
    const { errorLabel, outputFailed } = originOf(outcome)?.messages ??
      command?.messages ?? english();
    print("stderr", `${errorLabel} ${outputFailed({ reason })}\n`);
  }
  (settings.exit ?? exit)(ending.exitCode || (reason ? 1 : 0));
  markAsPrinted(outcome);
  throw outcome;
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
  const failed = isExpected(outcome);
  if (!failed && !(outcome instanceof EarlyExit)) throw outcome;
  const stream = failed ? "stderr" : "stdout";
  const text = failed
    ? failureText(outcome, layoutFor(stream, settings), command)
    : originOf(outcome)?.help?.(layoutFor(stream, settings)) ?? outcome.text;
  endWith(
    outcome,
    { stream, text, exitCode: outcome.exitCode },
    settings,
    command,
  );
}

/** Whether an error is one that is printed with no stack. */
export function isExpected(error: unknown): error is ParseError | ProgramError {
  return error instanceof ParseError || error instanceof ProgramError;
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
