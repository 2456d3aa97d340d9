import type { Spec } from "../spec.js";
import type { DocsOf } from "../types/documented.js";
import type { ParsedArgs } from "../types/parsed_args.js";
/**
 * Turns values back into the words that give them: the inverse of
 * {@linkcode parseArgs}. A value that equals its default, or that another
 * argument implies, is left out unless the line needs it. A converted value is
 * written with its argument's `format`, or else with `String`.
 *
 * An option with `cli: false` gets no word. The other process must get the same
 * value from its own environment or config.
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
 * @param values The values. A missing key keeps its default or implied value,
 * and so does `undefined` for an argument that has a default.
 * @param spec What the program accepts.
 * @returns The words, which are not quoted for a shell.
 * @throws {RangeError} If no command line gives these values. It names the key.
 */
export declare function toArgs<const S extends Spec>(values: NoInfer<Partial<ParsedArgs<S>>>, spec: S & NoInfer<DocsOf<S>>): string[];
