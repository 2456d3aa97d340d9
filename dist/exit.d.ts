import { EarlyExit, ParseError } from "./errors.js";
import { type Stream } from "./host.js";
import type { Use } from "./parser/state.js";
import { type Command } from "./compiler/compiled.js";
import type { Spec } from "./spec.js";
import { type Texts } from "./text/english.js";
import { type FormatOptions, type Layout } from "./text/styles.js";
/** Options for {@linkcode usageError}. */
export interface UsageErrorOptions {
    /** The command whose usage to show, such as `"remote add"`. */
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
/** Returns the exit for a use of a help, version or interrupt option. */
export declare function createEarlyExit(command: Command, { argument, via }: Use, settings: PrintSettings): EarlyExit;
/** Prints the warnings of a parse, and one for a word that was not UTF-8. */
export declare function printWarnings(command: Command, args: readonly string[], warnings: readonly string[], settings: PrintSettings): void;
/**
 * Prints an error or an early exit, and exits. Anything else is thrown again.
 * `fallback` words an outcome that does not come from a spec.
 */
export declare function exitAfter(outcome: unknown, settings: PrintSettings, fallback?: Texts): never;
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
 * @returns It does not return.
 */
export declare function exitWith(errorOrExit: ParseError | EarlyExit): never;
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
