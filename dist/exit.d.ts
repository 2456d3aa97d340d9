import { EarlyExit, ParseError, ProgramError } from "./errors.js";
import { type Stream } from "./host.js";
import type { Use } from "./parser/state.js";
import { type Command } from "./compiler/compiled.js";
import type { Spec } from "./spec.js";
import { type FormatOptions, type Layout } from "./text/styles.js";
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
/** Returns the layout for a stream. What `settings` says takes priority. */
export declare function layoutFor(stream: Stream, settings: PrintSettings): Layout;
/**
 * Returns the exit for a use of a help, version or interrupt option. Help is
 * laid out again when it is printed, unless `finalLayout` gives its layout now.
 */
export declare function createEarlyExit(command: Command, { argument, via }: Use, options: FormatOptions, finalLayout?: () => Layout): EarlyExit;
/** Prints the warnings of a parse, and one for a word that was not UTF-8. */
export declare function printWarnings(command: Command, args: readonly string[], warnings: readonly string[], settings: PrintSettings): void;
/**
 * Prints an error or an early exit, and exits. Anything else is thrown again.
 * `command` is the one that runs, or else the root, if there is a spec.
 */
export declare function exitAfter(outcome: unknown, settings: PrintSettings, command?: Command): never;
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
export declare function exitWith(errorOrExit: ParseError | ProgramError | EarlyExit): never;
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
export declare function usageError(spec: Spec, message: string, { command, tip }?: UsageErrorOptions): ParseError;
