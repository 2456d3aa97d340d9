import { type ParseError } from "../../errors.js";
import { type Texts } from "../text/english.js";
import { type FormatOptions, type Layout } from "../text/styles.js";
/**
 * Returns the text that a user sees for a {@linkcode ParseError}. It follows the
 * `messages` of the spec that the error came from.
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
 * @param error The error to format.
 * @param options The width and the colours.
 * @returns The text, with no final newline.
 */
export declare function formatError(error: ParseError, options?: FormatOptions): string;
/** Lays out an error. `fallback` words one that does not come from a spec. */
export declare function layOutError(error: ParseError, layout: Layout, fallback?: Texts): string;
/** Wraps an error, a tip or a warning behind its label. An empty text has no line. */
export declare function labelledLines(label: string, style: "error" | "tip", text: string, { width, paint }: Layout, indent?: string): string[];
