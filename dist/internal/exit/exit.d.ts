import { EarlyExit, type ParseError, type ProgramError } from "../../errors.js";
import { type Ending } from "./ending.js";
import type { PrintSettings } from "./layout.js";
/** Prints an ending and exits. If it has no status, or the setting `exit` returns, it throws. */
export declare function endWith(ending: Ending, settings: PrintSettings): never;
/** Waits for all that the program has written, and then ends it. */
export declare function flushAndEnd(ending: Ending, settings: PrintSettings): Promise<never>;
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
