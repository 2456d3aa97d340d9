import { type FormatOptions, resolveLayout } from "./text/styles.ts";
import { layOutUsage } from "./text/usage_layout.ts";
import { fillLines, hang } from "./text/wrap.ts";

/** The kinds of mistake that a command line can hold. */
export type ErrorCode =
  | "unknown-option"
  | "ambiguous-option"
  | "unknown-command"
  | "missing-command"
  | "missing-value"
  | "unexpected-value"
  | "invalid-value"
  | "unexpected-argument"
  | "missing-required"
  | "conflict"
  | "repeated-option"
  | "too-long"
  | "custom";

/** One mistake in a command line. */
export interface Problem {
  /** Its kind. */
  readonly code: ErrorCode;
  /** What is wrong, safe to print. */
  readonly message: string;
  /** The way out. */
  readonly tip?: string;
  /** The key of the argument or group that it concerns. */
  readonly key?: string;
  /** The faulty word's place in `args`. */
  readonly index?: number;
}

/** What a {@linkcode ParseError} knows besides its problems. */
export interface ParseErrorOptions {
  /** The path of the command that was reached. */
  readonly command?: string | undefined;
  /** That command's usage line. */
  readonly usage?: string | undefined;
  /** The command line that shows that command's help. */
  readonly helpCommand?: string | undefined;
  /** What a converter threw. */
  readonly cause?: unknown;
}

/**
 * The user's mistake: a command line that the spec does not allow.
 *
 * @example Usage
 * ```ts
 * import { parseArgs, ParseError } from "@x/argparse";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const spec = { options: { level: {} } };
 * const error = assertThrows(() => parseArgs(["--levle"], spec), ParseError);
 *
 * assertEquals(error.code, "unknown-option");
 * assertEquals(error.problems[0]?.tip, "did you mean '--level'?");
 * ```
 */
export class ParseError extends Error {
  /** The name of the class. */
  override readonly name = "ParseError";
  /** The mistakes, 20 at most: those of words in order, then the rules'. */
  readonly problems: readonly Problem[];
  /** The first problem's code. */
  readonly code: ErrorCode;
  /** The path of the command that was reached; `undefined` at the root. */
  readonly command: string | undefined;
  /** That command's usage line; empty where there is no spec. */
  readonly usage: string;
  /** The command line that shows its help, such as `pack --help`. */
  readonly helpCommand: string | undefined;
  /** The status to exit with. */
  readonly exitCode = 2;

  /**
   * Makes an error. With a spec at hand, {@linkcode usageError} is simpler.
   *
   * @param problems The mistakes: at least one.
   * @param options Where they were made.
   */
  constructor(problems: readonly Problem[], options: ParseErrorOptions = {}) {
    super(problems.map((problem) => problem.message).join("\n"), options);
    this.problems = problems;
    this.code = problems[0]?.code ?? "custom";
    this.command = options.command;
    this.usage = options.usage ?? "";
    this.helpCommand = options.helpCommand;
  }
}

/**
 * No mistake: the user asked for help, the version or an interrupt's text.
 *
 * @example Usage
 * ```ts
 * import { EarlyExit, parseArgs } from "@x/argparse";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const spec = { name: "pack", version: "1.0.0" };
 * const exit = assertThrows(() => parseArgs(["-V"], spec), EarlyExit);
 *
 * assertEquals([exit.reason, exit.text], ["version", "pack 1.0.0"]);
 * ```
 */
export class EarlyExit extends Error {
  /** The name of the class. */
  override readonly name = "EarlyExit";
  /** `"help"`, `"version"` or the key of an interrupt. */
  readonly reason: string;
  /** What to print. */
  readonly text: string;
  /** The status to exit with. */
  readonly exitCode = 0;

  /**
   * Makes an exit.
   *
   * @param reason What was asked for.
   * @param text What to print.
   */
  constructor(reason: string, text: string) {
    super(text);
    this.reason = reason;
    this.text = text;
  }
}

/**
 * The author's mistake: a spec that cannot work.
 *
 * @example Usage
 * ```ts
 * import { checkSpec, SpecError } from "@x/argparse";
 * import { assertThrows } from "@std/assert";
 *
 * const spec = { options: { all: { short: "a" }, any: { short: "a" } } };
 *
 * assertThrows(() => checkSpec(spec), SpecError, "'-a'");
 * ```
 */
export class SpecError extends Error {
  /** The name of the class. */
  override readonly name = "SpecError";
}

/**
 * Returns the text that a user sees for a {@linkcode ParseError}.
 *
 * @example Usage
 * ```ts
 * import { formatError, usageError } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const error = usageError({ name: "pack" }, "the archive exists");
 *
 * assertEquals(
 *   formatError(error),
 *   `error: the archive exists
 *
 * Usage: pack [OPTIONS]
 * Run 'pack --help' for details.`,
 * );
 * ```
 *
 * @param error The error to word.
 * @param options The width and the colours.
 * @returns The text, with no final newline.
 */
export function formatError(
  error: ParseError,
  options: FormatOptions = {},
): string {
  const layout = resolveLayout(options);
  const labelled = (indent: string, part: "error" | "tip", text: string) => {
    const margin = `${indent}${part}: `.length;
    // Clauses and words stay whole, so that they can be copied and sought.
    const lines = text.split("\n").flatMap((line) =>
      fillLines(line.split(/(?<=[:;]) /), layout.width - margin, false)
    );
    return hang(`${indent}${layout.paint(part, `${part}:`)} `, lines, margin);
  };

  const lines = error.problems.flatMap(({ message, tip }) => [
    ...labelled("", "error", message),
    ...(tip ? labelled("  ", "tip", tip) : []),
  ]);
  if (error.usage) lines.push("", layOutUsage(error.usage, layout));
  if (error.helpCommand) {
    const phrases = ["Run", `'${error.helpCommand}'`, "for details."];
    lines.push(...fillLines(phrases, layout.width, false));
  }
  return lines.join("\n");
}
