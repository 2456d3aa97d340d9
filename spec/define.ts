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
