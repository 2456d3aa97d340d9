// Asks the setting `onError` how a failure should end.

import { EarlyExit, isExitCode, ProgramError } from "../../errors.ts";
import type { Command } from "../compiler/model.ts";
import type { Stream } from "../host.ts";
import { isPlainObject } from "../objects.ts";
import type { ErrorReport, ParseOrExitSettings } from "../settings.ts";
import { lenientValuesOf } from "../sources/lenient_values.ts";
import { quote } from "../text/quote.ts";
import {
  type Ending,
  failureText,
  isExpected,
  usualEndingOf,
} from "./ending.ts";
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

/** Returns the ending for a run that failed. It calls `onError`, if that applies. */
export function endingOf(
  failure: Failure,
  settings: ParseOrExitSettings<never>,
): Ending {
  const { error, command } = failure;
  // The name also fits a `SpecError` from another copy of this module.
  const applies = settings.onError && !(error instanceof EarlyExit) &&
    (error as Error | undefined)?.name !== "SpecError";
  return applies
    ? askOnError(failure, settings)
    : usualEndingOf(error, settings, command);
}

function askOnError(
  { error, args, command, values }: Failure,
  settings: ParseOrExitSettings<never>,
): Ending {
  const shown = isExpected(error)
    ? error
    : new ProgramError(describeCrash(error));
  const isCrash = shown !== error;
  const plainLayout = layoutFor("stderr", { ...settings, color: false });
  const usualText = failureText(shown, plainLayout, command);
  const textFor = (stream: Stream) => {
    const layout = layoutFor(stream, settings);
    const isPlain = !layout.color && layout.width === plainLayout.width;
    return isPlain ? usualText : failureText(shown, layout, command);
  };

  let report: ErrorReport;
  try {
    report = checkReport(settings.onError!(error, {
      values: (values ?? lenientValuesOf(args, command, settings.env)) as never,
      text: usualText,
      exitCode: shown.exitCode,
    }));
  } catch (thrown) {
    if (isCrash) {
      const message = "'onError' failed while it handled another error";
      return { outcome: new AggregateError([error, thrown], message) };
    }
    const text = textFor("stderr");
    return { outcome: thrown, output: { stream: "stderr", text } };
  }
  if (isCrash && report.text === undefined) return { outcome: error };
  const { stream = "stderr", exitCode = shown.exitCode } = report;
  const text = report.text ?? textFor(stream);
  return { outcome: error, output: { stream, text }, exitCode, command };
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
  if (other !== undefined) failReport(`the unknown key ${quote(other)}`);
  if (typeof text !== "string") failReport("a 'text' that is not a string");
  if (stream !== "stdout" && stream !== "stderr") {
    failReport(`a 'stream' that is not "stdout" or "stderr"`);
  }
  if (!isExitCode(exitCode)) {
    failReport("an 'exitCode' that is not a whole number from 0 to 255");
  }
  return answer;
}

function failReport(mistake: string): never {
  throw new TypeError(`'onError' returned ${mistake}`);
}
