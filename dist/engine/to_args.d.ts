import type { ParsedArgs } from "../spec/infer.js";
import type { Spec } from "../spec/types.js";
/**
 * Turns values back into the words that give them: the inverse of
 * {@linkcode parseArgs}. What equals its default is left out, unless a rule
 * needs it. A converted value is written by its argument's `format`, else by
 * `String`.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, toArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   options: { level: { type: "integer", default: 6 }, tag: { multiple: true } },
 *   positionals: { files: { multiple: true } },
 * });
 *
 * assertEquals(toArgs({ level: 6, tag: ["a"], files: ["-odd"] }, spec), [
 *   "--tag=a",
 *   "--",
 *   "-odd",
 * ]);
 * ```
 *
 * @typeParam S The type of the spec.
 * @param values The values. A key that is left out keeps its default.
 * @param spec What the program accepts.
 * @returns The words, which are not quoted for a shell.
 * @throws {RangeError} If no command line gives these values. It names the key.
 */
export declare function toArgs<const S extends Spec>(values: NoInfer<Partial<ParsedArgs<S>>>, spec: S): string[];
