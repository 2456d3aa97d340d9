import type { Spec } from "../spec.js";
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
export declare function checkSpec(spec: Spec): void;
