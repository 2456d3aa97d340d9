import { compile, treeOf } from "./command_tree.ts";
import type { CheckedSpec } from "./checked_spec.ts";
import type { Spec } from "./types.ts";

/**
 * Returns a spec with its literal types kept, so that it can be held in a
 * variable and still give exact results.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, parseArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   options: { mode: { choices: ["fast", "slow"], default: "fast" } },
 * });
 *
 * const mode: "fast" | "slow" = parseArgs(["--mode=slow"], spec).mode;
 * assertEquals(mode, "slow");
 * ```
 *
 * @typeParam S The type of the spec.
 * @param spec A program's or a command's spec.
 * @returns The same object.
 */
export function defineSpec<const S extends Spec>(spec: CheckedSpec<S>): S {
  return spec;
}

/**
 * Checks a spec's whole command tree. Parsing checks only the commands that it
 * enters, so call this in a test.
 *
 * @example Usage
 * ```ts
 * import { checkSpec, SpecError } from "@x/argparse";
 * import { assertThrows } from "@std/assert";
 *
 * const spec = { commands: { add: { options: { name: { min: 1 } } } } };
 *
 * assertThrows(() => checkSpec(spec), SpecError, "'min' cannot be used");
 * ```
 *
 * @param spec The program's spec.
 * @throws {SpecError} At the first mistake.
 */
export function checkSpec(spec: Spec): void {
  treeOf(compile(spec));
}
