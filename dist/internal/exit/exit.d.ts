import { EarlyExit, ParseError, ProgramError } from "../../errors.js";
import type { Command } from "../compiler/model.js";
import { type Stream } from "../host.js";
import type { Layout } from "../text/styles.js";
import { type PrintSettings } from "./layout.js";
/** Returns the text of a failure. `command` is the one that runs, if there is a spec. */
export declare function failureText(error: ParseError | ProgramError, layout: Layout, command: Command | undefined): string;
/** How a program ends. */
export interface Ending {
    readonly stream: Stream;
    readonly text: string;
    readonly exitCode: number;
}
/** Prints a text with a line break at its end. Returns the reason if that fails. */
export declare function printEnding({ stream, text }: Ending, settings: PrintSettings): string | undefined;
/** Prints an ending and exits. If the setting `exit` returns, `outcome` is thrown. */
export declare function endWith(outcome: unknown, ending: Ending, settings: PrintSettings, command: Command | undefined): never;
/**
 * Prints an error or an early exit, and exits. Anything else is thrown again.
 * `command` is the one that runs, or else the root, if there is a spec.
 */
export declare function exitAfter(outcome: unknown, settings: PrintSettings, command?: Command): never;
/** Whether an error is one that is printed with no stack. */
export declare function isExpected(error: unknown): error is ParseError | ProgramError;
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
