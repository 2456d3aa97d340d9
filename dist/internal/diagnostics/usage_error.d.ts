import { type ParseError } from "../../errors.js";
import type { Spec } from "../spec.js";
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
