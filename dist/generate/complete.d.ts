import type { Spec } from "../spec/types.js";
/** A word that may stand under the cursor. */
export interface Candidate {
    /** The whole word, not quoted. */
    value: string;
    /** One line about it. */
    description?: string;
}
/** What may stand under the cursor. */
export interface Completions {
    /** The words that start with what is typed. */
    candidates: Candidate[];
    /** Present if a path may stand there too. The shell lists those. */
    paths?: "file" | "directory";
}
/** Completions, and what stands in the word before a path, such as `--out=`. */
export interface Offer extends Completions {
    lead?: string;
}
/**
 * Says what may stand under the cursor: commands, options and values, without
 * what is hidden, used up or in conflict. No word makes it throw, and no
 * converter runs.
 *
 * @example Usage
 * ```ts
 * import { complete } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { options: { color: { choices: ["auto", "always", "never"] } } };
 *
 * assertEquals(await complete(["--color=a"], spec), {
 *   candidates: [{ value: "--color=auto" }, { value: "--color=always" }],
 * });
 * ```
 *
 * @param words The words after the program's name, up to the one under the
 * cursor, which may be empty.
 * @param spec What the program accepts.
 * @returns The candidates, and whether paths fit too.
 */
export declare function complete(words: readonly string[], spec: Spec): Promise<Completions>;
/** Works out the completions, with what a shell needs to complete a path. */
export declare function offerFor(words: readonly string[], spec: Spec): Promise<Offer>;
