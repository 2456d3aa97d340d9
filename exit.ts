// Ending a program: with help, the version or an error.

import { errorAt } from "./diagnostics/problems.ts";
import { EarlyExit, formatError, ParseError } from "./errors.ts";
import { layOutHelp } from "./help.ts";
import { exit, print, type Stream, terminalWidth, wantsColor } from "./host.ts";
import { programNameOf } from "./output/usage.ts";
import type { Use } from "./parser/state.ts";
import { commandAt } from "./spec/command_tree.ts";
import type { Command } from "./spec/compiled.ts";
import { bestSpelling } from "./spec/spellings.ts";
import type { Spec } from "./spec/types.ts";
import { echo } from "./text/quote.ts";
import { type FormatOptions, resolveLayout } from "./text/styles.ts";

/** Options for {@linkcode usageError}. */
export interface UsageErrorOptions {
  /** The command whose usage to show, such as `"remote add"`. */
  readonly command?: string | undefined;
  /** The way out. */
  readonly tip?: string | undefined;
}

/** Where a program's text goes, and how the program ends. */
export interface PrintSettings extends FormatOptions {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly print?: ((stream: Stream, text: string) => void) | undefined;
  readonly exit?: ((code: number) => void) | undefined;
}

/** Lines longer than this are hard to read, however wide the terminal. */
const MAX_WIDTH = 100;

/** For each help exit, how to lay it out again once its stream is known. */
let redraws: WeakMap<EarlyExit, () => string> | undefined;

/** Returns the settings, with what they leave open judged from a stream. */
function optionsFor(stream: Stream, settings: PrintSettings): FormatOptions {
  return {
    width: settings.width ?? Math.min(terminalWidth(stream) ?? 80, MAX_WIDTH),
    color: settings.color ?? wantsColor(stream, settings.env),
    styles: settings.styles,
  };
}

/** Returns the exit for a use of a help, version or interrupt option. */
export function earlyExit(
  command: Command,
  { argument, via }: Use,
  settings: PrintSettings,
): EarlyExit {
  const { kind, key, text = "" } = argument;
  if (kind === "version") {
    return new EarlyExit(kind, `${programNameOf(command)} ${command.version}`);
  }
  if (kind === "interrupt") {
    return new EarlyExit(key, typeof text === "function" ? text() : text);
  }
  // A short spelling gives the summary, unless there is no long one to give all.
  const summary = typeof via === "object" && !via.long &&
    bestSpelling(command.spellings, argument)!.long;
  const draw = (options: FormatOptions) =>
    layOutHelp(command, summary, resolveLayout(options));
  const help = new EarlyExit("help", draw(settings));
  redraws ??= new WeakMap();
  redraws.set(help, () => draw(optionsFor("stdout", settings)));
  return help;
}

/** Prints the warnings of a parse, and one for a word that was not UTF-8. */
export function printWarnings(
  args: readonly string[],
  warnings: readonly string[],
  settings: PrintSettings,
): void {
  const damaged = args.findIndex((word) => `${word}`.includes("\ufffd"));
  const all = damaged < 0 ? warnings : [
    `argument ${damaged + 1} holds U+FFFD, which is what the runtime makes ` +
    "of bytes that are not UTF-8",
    ...warnings,
  ];
  if (all.length === 0) return;
  const label = resolveLayout(optionsFor("stderr", settings)).paint(
    "error",
    "warning:",
  );
  (settings.print ?? print)(
    "stderr",
    all.map((warning) => `${label} ${warning}\n`).join(""),
  );
}

/** Prints an error or an early exit, and exits. Throws anything else. */
export function exitAfter(outcome: unknown, settings: PrintSettings): never {
  if (outcome instanceof ParseError) {
    (settings.print ?? print)(
      "stderr",
      `${formatError(outcome, optionsFor("stderr", settings))}\n`,
    );
  } else if (outcome instanceof EarlyExit) {
    const text = redraws?.get(outcome)?.() ?? outcome.text;
    if (text) {
      (settings.print ?? print)(
        "stdout",
        text.endsWith("\n") ? text : `${text}\n`,
      );
    }
  } else {
    throw outcome;
  }
  (settings.exit ?? exit)(outcome.exitCode);
  throw outcome;
}

/**
 * Prints an error or an early exit as {@linkcode parseArgsOrExit} would, and
 * exits: an error goes to standard error, with the status 2.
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
 * @returns Never.
 */
export function exitWith(errorOrExit: ParseError | EarlyExit): never {
  exitAfter(errorOrExit, {});
}

/**
 * Returns a {@linkcode ParseError}, with the code `custom`, for a check of the
 * author's own.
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
  const safe = (text: string) =>
    text.split("\n").map((line) => echo(line, Infinity)).join("\n");
  return errorAt(commandAt(spec, command), [
    { code: "custom", message: safe(message), ...(tip && { tip: safe(tip) }) },
  ]);
}
