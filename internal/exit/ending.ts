// Works out how a program ends: what it prints, and its status.

import { EarlyExit, originOf, ParseError, ProgramError } from "../../errors.ts";
import { ancestorsOf } from "../compiler/command_tree.ts";
import type { Command } from "../compiler/model.ts";
import { createError } from "../diagnostics/problems.ts";
import { layOutError } from "../help/error_layout.ts";
import type { Stream } from "../host.ts";
import type { Layout } from "../text/styles.ts";
import { layoutFor, type PrintSettings } from "./layout.ts";

/** How a program ends. With only an `outcome`, that is thrown and nothing is printed. */
export interface Ending {
  /** The error or the early exit. It is thrown if the process does not exit. */
  readonly outcome: unknown;
  readonly output?: { readonly stream: Stream; readonly text: string };
  readonly exitCode?: number;
  /** The command that runs, or else the root, if there is a spec. */
  readonly command?: Command | undefined;
}

/** Whether an error is one that is printed with no stack. */
export function isExpected(error: unknown): error is ParseError | ProgramError {
  return error instanceof ParseError || error instanceof ProgramError;
}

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

/** Returns the ending for anything that was thrown, if the setting `onError` has no say. */
export function usualEndingOf(
  outcome: unknown,
  settings: PrintSettings,
  command?: Command,
): Ending {
  const failed = isExpected(outcome);
  if (!failed && !(outcome instanceof EarlyExit)) return { outcome };
  const stream = failed ? "stderr" : "stdout";
  const text = failed
    ? failureText(outcome, layoutFor(stream, settings), command)
    : originOf(outcome)?.help?.(layoutFor(stream, settings)) ?? outcome.text;
  const { exitCode } = outcome;
  return { outcome, output: { stream, text }, exitCode, command };
}
