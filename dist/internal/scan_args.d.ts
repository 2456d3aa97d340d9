import type { Spec } from "./spec.js";
/** One use of an option, one positional word, or one command. */
export interface Match {
    /** What the word was matched to. */
    kind: "option" | "positional" | "command";
    /** Its key in the spec; `"unknown"` for a word that was collected. */
    key: string;
    /** The index of its first word in `args`. */
    index: number;
    /** Its values as typed. A bare switch and a command have none. */
    texts: string[];
    /** Whether it is the `--no-` form of an option. */
    negated: boolean;
}
/**
 * Matches words to a spec and stops there, with no conversion, defaults or
 * rules. It is for programs in which the order of the words matters.
 *
 * @example Usage
 * ```ts
 * import { scanArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { options: { add: {}, times: {} } };
 * const steps = scanArgs(["--times", "2", "--add=1"], spec);
 *
 * assertEquals(steps.map(({ key, texts }) => [key, ...texts]), [
 *   ["times", "2"],
 *   ["add", "1"],
 * ]);
 * ```
 *
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @returns The matches in order. A help, version or interrupt option ends them.
 * @throws {ParseError} For a word that matches nothing, or a missing value.
 */
export declare function scanArgs(args: readonly string[], spec: Spec): Match[];
