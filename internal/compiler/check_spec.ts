import type { Spec } from "../spec.ts";
import { allCommandsOf, compile, defaultChainOf } from "./command_tree.ts";
import { checkDeadEnds } from "./dead_ends.ts";

/**
 * Checks every command of a spec. Parsing checks only the commands that it
 * enters, so call this in a test. It also finds parts that can never work, such
 * as an option that conflicts with a required one.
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
  for (const command of allCommandsOf(compile(spec))) {
    // Entered as a default, a command also has the spellings of its parent.
    defaultChainOf(command);
    checkDeadEnds(command);
  }
}
