import type { Texts } from "./internal/text/english.ts";
import { echoLines } from "./internal/text/quote.ts";
import type { Layout } from "./internal/text/styles.ts";

/** The kinds of mistake in a command line. */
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
  /** The kind of mistake. */
  readonly code: ErrorCode;
  /** What is wrong. It is safe to print. */
  readonly message: string;
  /** How to fix it. */
  readonly tip?: string;
  /** The key of the argument or group that it concerns. */
  readonly key?: string;
  /** The index of the faulty word in `args`. */
  readonly index?: number;
}

/** Options for the constructor of {@linkcode ParseError}. */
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
 * Thrown for a command line that the spec does not allow.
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
  /** Up to 20 mistakes: first those in words, in order, then broken rules. */
  readonly problems: readonly Problem[];
  /** The first problem's code. */
  readonly code: ErrorCode;
  /** The path of the command that was reached; `undefined` at the root. */
  readonly command: string | undefined;
  /** That command's usage line. It is empty if there is no spec. */
  readonly usage: string;
  /** The command line that shows its help, such as `pack --help`. */
  readonly helpCommand: string | undefined;
  /** The status to exit with. */
  readonly exitCode = 2;

  /**
   * Creates an error. If you have a spec, {@linkcode usageError} is simpler.
   *
   * @param problems The mistakes. There should be at least one.
   * @param options The command in which they were made, and the cause.
   */
  constructor(problems: readonly Problem[], options: ParseErrorOptions = {}) {
    super(problems.map((problem) => problem.message).join("\n"), options);
    this.problems = problems;
    this.code = problems[0]?.code ?? "custom";
    this.command = options.command;
    this.usage = options.usage ?? "";
    this.helpCommand = options.helpCommand;
    addMark(this, "ParseError");
  }

  /**
   * Makes `instanceof` accept the errors of another copy of this package too.
   *
   * @param value What is tested.
   * @returns Whether it is an instance.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) ||
      (this === ParseError && hasMark(value, "ParseError"));
  }
}

/**
 * Thrown when the user asks for help, the version or an interrupt's text. This
 * is not a mistake, so the program should print the text and exit with 0.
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
   * Creates an early exit.
   *
   * @param reason What was asked for.
   * @param text What to print.
   */
  constructor(reason: string, text: string) {
    super(text);
    this.reason = reason;
    this.text = text;
    addMark(this, "EarlyExit");
  }

  /**
   * Makes `instanceof` accept the errors of another copy of this package too.
   *
   * @param value What is tested.
   * @returns Whether it is an instance.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) ||
      (this === EarlyExit && hasMark(value, "EarlyExit"));
  }
}

/** Options for the constructor of {@linkcode ProgramError}. */
export interface ProgramErrorOptions {
  /**
   * The status to exit with, from 1 to 255.
   *
   * @default {1}
   */
  readonly exitCode?: number | undefined;
  /** What the user can do about it. */
  readonly tip?: string | undefined;
  /** The error that led to this one. It is not printed. */
  readonly cause?: unknown;
}

/**
 * A failure that is not a mistake in the command line, such as a file that
 * cannot be read. Throw it from a handler, `setup` or a `config` function. It is
 * printed with its tip, and with no usage line and no stack.
 *
 * @example Usage
 * ```ts
 * import { ProgramError } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new ProgramError("no database", { tip: "run 'app init'" });
 *
 * assertEquals([error.message, error.exitCode], ["no database", 1]);
 * ```
 */
export class ProgramError extends Error {
  /** The name of the class. */
  override readonly name: string = "ProgramError";
  /** The status to exit with. */
  readonly exitCode: number;
  /** What the user can do about it. */
  readonly tip: string | undefined;

  /**
   * Creates an error with the status of a child process. A status of `null`, which a
   * killed one has, counts as left out.
   *
   * @param message What went wrong.
   * @param options The status, a tip and the cause.
   */
  constructor(
    message: string,
    options: Omit<ProgramErrorOptions, "exitCode"> & {
      readonly exitCode?: number | null | undefined;
    },
  );
  /**
   * Creates an error. Control characters in its texts are escaped.
   *
   * @param message What went wrong. If it is empty and there is no tip, nothing is printed.
   * @param options The status, a tip and the cause.
   * @throws {RangeError} If the status is not a whole number from 1 to 255.
   */
  constructor(message: string, options?: ProgramErrorOptions);
  constructor(
    message: string,
    options: Omit<ProgramErrorOptions, "exitCode"> & {
      readonly exitCode?: number | null | undefined;
    } = {},
  ) {
    const { tip } = options;
    const exitCode = options.exitCode ?? 1;
    super(echoLines(`${message}`), options);
    if (!isExitCode(exitCode) || exitCode === 0) {
      throw new RangeError(
        `'exitCode' must be a whole number from 1 to 255, not ${exitCode}`,
      );
    }
    this.exitCode = exitCode;
    this.tip = tip && echoLines(tip);
    addMark(this, "ProgramError");
  }

  /**
   * Makes `instanceof` accept the errors of another copy of this package too.
   *
   * @param value What is tested.
   * @returns Whether it is an instance.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) ||
      (this === ProgramError && hasMark(value, "ProgramError"));
  }
}

/**
 * Thrown for a mistake in a spec. It is meant for the program's author.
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

/** What an error or an early exit remembers about the spec that it came from. */
export interface Origin {
  readonly messages: Texts;
  /** Lays out the help that belongs to it, once the width is known. */
  readonly help: ((layout: Layout) => string) | undefined;
  /** The tip that lists the commands, which is left out above that help. */
  readonly tipInHelp?: string | undefined;
  /** The spec of a usage error that names no command. */
  readonly unplacedIn?: object | undefined;
}

/** What each error and early exit holds under a registered symbol. */
interface Mark {
  /** The name of its class. Released copies of this module read it by this key. */
  readonly kind: string;
  origin?: Origin;
}

/** A plugin may have its own copy of this module, which shares only this symbol. */
const MARK = /* @__PURE__ */ Symbol.for("@x/argparse");

function addMark(error: Error, className: string): void {
  Object.defineProperty(error, MARK, { value: { kind: className } });
}

function hasMark(value: unknown, className: string): boolean {
  return markOf(value)?.kind === className;
}

/** Returns the mark of an error or an early exit, from any copy of this module. */
function markOf(value: unknown): Mark | undefined {
  return (value as { [MARK]?: Mark } | undefined)?.[MARK];
}

/** Records where an error or an early exit came from. */
export function setOrigin(outcome: Error, origin: Origin): void {
  markOf(outcome)!.origin = origin;
}

/** Returns where an error or an early exit came from, if that was a spec. */
export function originOf(outcome: unknown): Origin | undefined {
  return markOf(outcome)?.origin;
}

/** Whether a value is a status that a process can exit with. */
export function isExitCode(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0 &&
    (value as number) <= 255;
}
