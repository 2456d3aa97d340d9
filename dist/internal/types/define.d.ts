import type { Checked, CheckedSpec, CheckLoneCommand, CheckLoneOptions } from "./checked_spec.js";
import type { OptionSpec, Spec } from "../spec.js";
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
export declare function defineSpec<const S extends Spec>(spec: CheckedSpec<S>): S;
/**
 * Returns a command's spec with its literal types kept, for a command that has
 * a file of its own. Its rules may name the keys of the commands above it. Those
 * names are checked where the whole spec is put together.
 *
 * @example Usage
 * ```ts
 * import { defineCommand, defineSpec, parseArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const push = defineCommand({
 *   options: { force: { type: "boolean", conflicts: ["dryRun"] } },
 * });
 * const spec = defineSpec({
 *   options: { dryRun: { type: "boolean" } },
 *   commands: { push },
 * });
 *
 * assertEquals(parseArgs(["push", "--force"], spec).force, true);
 * ```
 *
 * @typeParam C The type of the command's spec.
 * @param spec A command's spec.
 * @returns The same object.
 */
export declare function defineCommand<const C extends Spec>(spec: Checked<C, CheckLoneCommand<C>>): C;
/**
 * Returns a set of options with its literal types kept, so that several commands
 * can share it. Its rules may name keys outside the set. Those names are checked
 * where the whole spec is put together.
 *
 * @example Usage
 * ```ts
 * import { defineOptions, parseArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const output = defineOptions({
 *   format: { choices: ["text", "json"], default: "text" },
 * });
 *
 * const args = parseArgs(["--format=json"], {
 *   options: { ...output, all: { type: "boolean" } },
 * });
 *
 * assertEquals(args, { format: "json", all: false });
 * ```
 *
 * @typeParam Options The type of the options.
 * @param options The options, by key.
 * @returns The same object.
 */
export declare function defineOptions<const Options extends Readonly<Record<string, OptionSpec>>>(options: Checked<Options, CheckLoneOptions<Options>, "options">): Options;
