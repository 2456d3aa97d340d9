import type { Spec } from "../spec.js";
import type { Paths, ResultAt } from "./paths.js";
import type { IsLoose } from "./read_types.js";
/**
 * The values that parsing with a spec gives. With commands it is a union that
 * `command` narrows, and `Path` picks one command's values. For a spec whose
 * keys are not known, it is a record of `unknown`.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, type ParsedArgs } from "@x/argparse";
 * import { assertType, type IsExact } from "@std/testing/types";
 *
 * const spec = defineSpec({ options: { port: { type: "integer" } } });
 *
 * assertType<IsExact<ParsedArgs<typeof spec>, { port: number | undefined }>>(
 *   true,
 * );
 * ```
 *
 * @example The values of one command
 * ```ts
 * import { defineSpec, type ParsedArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   commands: {
 *     status: {},
 *     remote: { commands: { add: { positionals: { url: { required: true } } } } },
 *   },
 * });
 *
 * function add(args: ParsedArgs<typeof spec, "remote add">): string {
 *   return args.url;
 * }
 *
 * assertEquals(add({ command: "remote add", url: "a.git" }), "a.git");
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam Path The path of a command at which a parse can end, such as
 * `"remote add"`, or `""` for the root. Leave it out for all the commands.
 */
export type ParsedArgs<S extends Spec, Path extends CommandPath<S> = never> = [
    IsLoose<S>,
    ResultAt<S, [Path] extends [never] ? Paths<S> : Path>
] extends [
    false,
    infer Values extends Record<string, unknown>
] ? Values : Record<string, unknown>;
/**
 * The paths of the commands at which a parse can end. The root's path is `""`.
 *
 * @example Usage
 * ```ts
 * import { type CommandPath, defineSpec } from "@x/argparse";
 * import { assertType, type IsExact } from "@std/testing/types";
 *
 * const spec = defineSpec({
 *   commands: { status: {}, remote: { commands: { add: {} } } },
 * });
 *
 * assertType<IsExact<CommandPath<typeof spec>, "status" | "remote add">>(true);
 * ```
 *
 * @typeParam S The type of the spec.
 */
export type CommandPath<S extends Spec> = IsLoose<S> extends true ? string : Paths<S>;
