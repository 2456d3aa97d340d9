// Ending a program: with help, the version or an error.

import { createError } from "./diagnostics/problems.ts";
import {
  EarlyExit,
  layOutError,
  type Origin,
  originOf,
  ParseError,
  ProgramError,
  setOrigin,
} from "./errors.ts";
import {
  exit,
  isTerminal,
  print,
  readSetting,
  type Stream,
  terminalWidth,
} from "./host.ts";
import { layOutHelp } from "./output/help_layout.ts";
import { programNameOf } from "./output/usage.ts";
import type { Use } from "./parser/state.ts";
import { markAsPrinted } from "./diagnostics/printed_errors.ts";
import { ancestorsOf, commandAt } from "./compiler/command_tree.ts";
import { type Command, messagesOf } from "./compiler/compiled.ts";
import { bestSpelling } from "./compiler/spellings.ts";
import type { Spec } from "./spec.ts";
import { english } from "./text/english.ts";
import { echoLines } from "./text/quote.ts";
import {
  type FormatOptions,
  type Layout,
  resolveLayout,
} from "./text/styles.ts";

/** Options for {@linkcode usageError}. */
export interface UsageErrorOptions {
  /**
   * The command whose usage to show, such as `"remote add"`, or `""` for the root.
   * The default is the command that runs, if {@linkcode runProgram} or
   * {@linkcode runApp} catches the error, and otherwise the root.
   */
  readonly command?: string | undefined;
  /** How to fix the mistake. */
  readonly tip?: string | undefined;
}

/** Where a program's text goes, and how the program ends. */
export interface PrintSettings extends FormatOptions {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly print?: ((stream: Stream, text: string) => void) | undefined;
  readonly exit?: ((code: number) => void) | undefined;
}

/** Lines longer than this are hard to read, however wide the terminal is. */
const MAX_WIDTH = 100;

/** Returns the layout for a stream. What `settings` says takes priority. */
export function layoutFor(stream: Stream, settings: PrintSettings): Layout {
  // Text for the author's `print` function does not go to the terminal.
  const terminal = !settings.print && isTerminal(stream);
  const read = (name: string) =>
    settings.env?.[name] ??
      (settings.env && settings.print ? undefined : readSetting(name));
  const width = settings.width ?? Math.min(
    (terminal && terminalWidth(stream)) ||
      Number(/^\d+$/.exec(read("COLUMNS") ?? "")) || 80,
    MAX_WIDTH,
  );
  const forced = read("FORCE_COLOR");
  const color = settings.color ??
    (forced
      ? forced !== "0" && forced !== "false"
      : terminal && !read("NO_COLOR") && read("TERM") !== "dumb");
  return resolveLayout({ width, color, styles: settings.styles });
}

/**
 * Returns the exit for a use of a help, version or interrupt option. Help is
 * laid out again when it is printed, unless `finalLayout` gives its layout now.
 */
export function createEarlyExit(
  command: Command,
  { argument, via }: Use,
  options: FormatOptions,
  finalLayout?: () => Layout,
): EarlyExit {
  const { kind, key, text = "" } = argument;
  let help: Origin["help"];
  let outcome: EarlyExit;
  if (kind === "version") {
    outcome = new EarlyExit(
      kind,
      `${programNameOf(command)} ${command.version}`,
    );
  } else if (kind === "interrupt") {
    outcome = new EarlyExit(key, typeof text === "function" ? text() : text);
  } else {
    // `-h` gives the summary, unless there is no `--help` to give the rest.
    const summary = typeof via === "object" && !via.long &&
      bestSpelling(command.spellings, argument)!.long;
    const layOut = (layout: Layout) => layOutHelp(command, summary, layout);
    outcome = new EarlyExit(
      "help",
      layOut(finalLayout?.() ?? resolveLayout(options)),
    );
    if (!finalLayout) help = layOut;
  }
  setOrigin(outcome, { messages: messagesOf(command), help });
  return outcome;
}

/** Prints the warnings of a parse, and one for a word that was not UTF-8. */
export function printWarnings(
  command: Command,
  args: readonly string[],
  warnings: readonly string[],
  settings: PrintSettings,
): void {
  const position = args.findIndex((word) => `${word}`.includes("\ufffd")) + 1;
  if (position === 0 && warnings.length === 0) return;
  const messages = messagesOf(command);
  const all = position > 0
    ? [messages.invalidEncoding({ position }), ...warnings]
    : warnings;
  const label = layoutFor("stderr", settings).paint(
    "error",
    messages.warningLabel,
  );
  const text = all.map((warning) => `${label} ${warning}\n`).join("");
  (settings.print ?? print)("stderr", text);
}

/** Returns an error as it is shown for the command that runs. */
function errorToShow(
  error: ParseError | ProgramError,
  command: Command | undefined,
): ParseError {
  if (error instanceof ProgramError) {
    const { message, tip } = error;
    return new ParseError([{ code: "custom", message, ...(tip && { tip }) }]);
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

/**
 * Returns a {@linkcode ParseError}, with the code `custom`, for a mistake that
 * your own code finds. It is printed like the built-in errors.
 *
 * @example Usage
 * ```ts
 * import { usageError } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const error = usageError({ name: "pack" }, "the archive exists", {
 *   tip: "choose another name",
 * });
 *
 * assertEquals(error.code, "custom");
 * assertEquals(error.usage, "Usage: pack [OPTIONS]");
 * ```
 *
 * @param spec The program's spec.
 * @param message What is wrong. Control characters in it are escaped.
 * @param options The command and a tip.
 * @returns The error, to throw or to pass to {@linkcode exitWith}.
 */
export function usageError(
  spec: Spec,
  message: string,
  { command, tip }: UsageErrorOptions = {},
): ParseError {
  const error = createError(commandAt(spec, command), [{
    code: "custom",
    message: echoLines(message),
    ...(tip && { tip: echoLines(tip) }),
  }]);
  if (command === undefined) {
    setOrigin(error, { ...originOf(error)!, unplacedIn: spec });
  }
  return error;
}
