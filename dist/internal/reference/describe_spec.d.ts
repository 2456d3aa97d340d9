import type { Spec } from "../spec.js";
import type { SpecDescription } from "./spec_description.js";
/** Options for {@linkcode describeSpec}. */
export interface DescribeOptions {
    /** The command to describe, such as `"remote add"`. The default is the root. */
    readonly command?: string | undefined;
}
/**
 * Returns a program's command tree as plain JSON, for doc generators, agents, a
 * help layout of your own, or a snapshot test.
 *
 * It uses the field names of the spec, and includes what derives from them:
 * every spelling, the built-in options, the environment variables and the usage
 * lines. It leaves out what is hidden or secret, and calls none of the spec's
 * functions.
 *
 * @example Usage
 * ```ts
 * import { describeSpec } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const { usage, options } = describeSpec({
 *   name: "pack",
 *   envPrefix: "PACK_",
 *   options: { dryRun: { type: "boolean", short: "n" } },
 * });
 *
 * assertEquals(usage, "pack [OPTIONS]");
 * assertEquals(options.dryRun?.spellings, ["-n", "--dry-run", "--no-dry-run"]);
 * assertEquals(options.dryRun?.env, "PACK_DRY_RUN");
 * ```
 *
 * @param spec The program's spec.
 * @param options The command to start from.
 * @returns The description of that command and of all below it.
 * @throws {RangeError} If `options.command` names no command.
 */
export declare function describeSpec(spec: Spec, options?: DescribeOptions): SpecDescription;
