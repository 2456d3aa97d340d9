import type { Texts } from "./internal/text/english.js";
import type { Layout } from "./internal/text/styles.js";
/** The kinds of mistake in a command line. */
export type ErrorCode = "unknown-option" | "ambiguous-option" | "unknown-command" | "missing-command" | "missing-value" | "unexpected-value" | "invalid-value" | "unexpected-argument" | "missing-required" | "conflict" | "repeated-option" | "too-long" | "custom";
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
export declare class ParseError extends Error {
    /** The name of the class. */
    readonly name = "ParseError";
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
    constructor(problems: readonly Problem[], options?: ParseErrorOptions);
    /**
     * Makes `instanceof` accept the errors of another copy of this package too.
     *
     * @param value What is tested.
     * @returns Whether it is an instance.
     */
    static [Symbol.hasInstance](value: unknown): boolean;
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
export declare class EarlyExit extends Error {
    /** The name of the class. */
    readonly name = "EarlyExit";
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
    constructor(reason: string, text: string);
    /**
     * Makes `instanceof` accept the errors of another copy of this package too.
     *
     * @param value What is tested.
     * @returns Whether it is an instance.
     */
    static [Symbol.hasInstance](value: unknown): boolean;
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
export declare class ProgramError extends Error {
    /** The name of the class. */
    readonly name: string;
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
    constructor(message: string, options: Omit<ProgramErrorOptions, "exitCode"> & {
        readonly exitCode?: number | null | undefined;
    });
    /**
     * Creates an error. Control characters in its texts are escaped.
     *
     * @param message What went wrong. If it is empty and there is no tip, nothing is printed.
     * @param options The status, a tip and the cause.
     * @throws {RangeError} If the status is not a whole number from 1 to 255.
     */
    constructor(message: string, options?: ProgramErrorOptions);
    /**
     * Makes `instanceof` accept the errors of another copy of this package too.
     *
     * @param value What is tested.
     * @returns Whether it is an instance.
     */
    static [Symbol.hasInstance](value: unknown): boolean;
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
export declare class SpecError extends Error {
    /** The name of the class. */
    readonly name = "SpecError";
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
/** Records where an error or an early exit came from. */
export declare function setOrigin(outcome: Error, origin: Origin): void;
/** Returns where an error or an early exit came from, if that was a spec. */
export declare function originOf(outcome: unknown): Origin | undefined;
/** Whether a value is a status that a process can exit with. */
export declare function isExitCode(value: unknown): boolean;
