import type { Spec } from "../spec.js";
/** A word that could be typed at the cursor. */
export interface Candidate {
    /** The whole word, without quotes. */
    value: string;
    /** A one-line description. */
    description?: string;
}
/** What could be typed at the cursor. */
export interface Completions {
    /** The words that start with what is already typed. */
    candidates: Candidate[];
    /** Present if a path could be typed too. The shell lists the paths. */
    paths?: "file" | "directory";
}
/**
 * Returns the commands, options and values that could be typed at the cursor.
 * It leaves out those that are hidden, already used or in conflict. It does not
 * throw for any words, and it runs no converter.
 *
 * @example Usage
 * ```ts
 * import { complete } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = {
 *   options: { color: { choices: ["auto", "always", "never"] }, out: {} },
 * };
 *
 * assertEquals(await complete(["--color=a"], spec), {
 *   candidates: [{ value: "--color=auto" }, { value: "--color=always" }],
 * });
 * assertEquals(await complete(["--out", ""], spec), {
 *   candidates: [],
 *   paths: "file",
 * });
 * ```
 *
 * @param words The words after the program's name. The last one is the word at
 * the cursor, and may be empty.
 * @param spec What the program accepts.
 * @returns The candidates, and whether a path could be typed too.
 */
export declare function complete(words: readonly string[], spec: Spec): Promise<Completions>;
