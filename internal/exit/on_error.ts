// Asks the setting `onError` how a failure should end.

import { EarlyExit, isExitCode, ProgramError } from "../../errors.ts";
import type { Command } from "../compiler/model.ts";
import { isPlainObject } from "../objects.ts";
import type { ErrorReport, ParseOrExitSettings } from "../settings.ts";
import { lenientValuesOf } from "../sources/lenient_values.ts";
import { quote } from "../text/quote.ts";
import {
  type Ending,
  endWith,
  exitAfter,
  failureText,
  isExpected,
  printEnding,
} from "./exit.ts";
import { layoutFor } from "./layout.ts";

/** What is known when a run fails. */
export interface Failure {
  readonly error: unknown;
  readonly args: readonly string[];
  /** The command that runs, or the root if the parse failed. */
  readonly command: Command;
  /** The result, if the parse succeeded. */
  readonly values?: Record<string, unknown> | undefined;
}

/**
 * Calls `onError`, if it applies, and returns the function that ends the program. So
 * the caller can flush what `onError` wrote, before anything is printed.
 */
export function prepareExit(
  failure: Failure,
  settings: ParseOrExitSettings<never>,
): () => never {
  const { error, command } = failure;
  // The name also fits a `SpecError` from another copy of this module.
  const applies = settings.onError && !(error instanceof EarlyExit) &&
    (error as Error | undefined)?.name !== "SpecError";
  return applies
    ? askOnError(failure, settings)
    : () => exitAfter(error, settings, command);
}

function askOnError(
  { error, args, command, values }: Failure,
  settings: ParseOrExitSettings<never>,
): () => never {
  const shown = isExpected(error)
    ? error
    : new ProgramError(describeCrash(error));
  const isCrash = shown !== error;
  const plainLayout = layoutFor("stderr", { ...settings, color: false });
  const usualText = failureText(shown, plainLayout, command);
  const endingFor = (
    { stream = "stderr", exitCode = shown.exitCode, text }: ErrorReport,
  ): Ending => {
    const layout = layoutFor(stream, settings);
    const isPlain = !layout.color && layout.width === plainLayout.width;
    text ??= isPlain ? usualText : failureText(shown, layout, command);
    return { stream, exitCode, text };
  };

  let report: ErrorReport;
  try {
    report = checkReport(settings.onError!(error, {
      values: (values ?? lenientValuesOf(args, command, settings.env)) as never,
      text: usualText,
      exitCode: shown.exitCode,
    }));
  } catch (thrown) {
    return () => {
      if (isCrash) {
        throw new AggregateError(
          [error, thrown],
          "'onError' failed while it handled another error",
        );
      }
      printEnding(endingFor({}), settings);
      throw thrown;
    };
  }
  return () => {
    if (isCrash && report.text === undefined) throw error;
    endWith(error, endingFor(report), settings, command);
  };
}

/** Returns the message of anything that was thrown, or else its name. */
function describeCrash(error: unknown): string {
  if (Object(error) !== error) return String(error) || "Error";
  const { message, name } = error as Partial<Error>;
  return [message, name].find((it) => it && typeof it === "string") ?? "Error";
}

/** Returns the answer of `onError`, or throws for its author. */
function checkReport(answer: unknown = {}): ErrorReport {
  if (!isPlainObject(answer)) {
    throw new TypeError(
      "'onError' must return nothing or a plain object, and cannot be asynchronous",
    );
  }
  const { text = "", stream = "stderr", exitCode = 0, ...others } = answer;
  const [other] = Object.keys(others);
  const mistake = other !== undefined
    ? `the unknown key ${quote(other)}`
    : typeof text !== "string"
    ? "a 'text' that is not a string"
    : stream !== "stdout" && stream !== "stderr"
    ? `a 'stream' that is not "stdout" or "stderr"`
    : !isExitCode(exitCode) &&
      "an 'exitCode' that is not a whole number from 0 to 255";
  if (mistake) throw new TypeError(`'onError' returned ${mistake}`);
  return answer;
}
