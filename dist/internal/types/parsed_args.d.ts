import type { ArgumentResult, ExitOption } from "./argument_result.js";
import type { GroupResult, Narrowed, Narrowers } from "./group_result.js";
import type { ArgumentsOf, Empty, EntriesIn, Field, Flat, IsLoose, KeyName, KeysIn, When } from "./read_types.js";
import type { Spec } from "../spec.js";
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
    [Path] extends [never] ? Results<S> : Empty
] extends [
    false,
    infer All extends Record<string, unknown>
] ? [Path] extends [never] ? All : ResultsByPath<S>[Path & keyof ResultsByPath<S>] : Record<string, unknown>;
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
export type CommandPath<S extends Spec> = IsLoose<S> extends true ? string : keyof ResultsByPath<S> & string;
/**
 * The results of a spec, by the path of their command. The paths are read from
 * the results, because a second recursive type reaches the compiler's limit.
 *
 * @internal
 */
export type ResultsByPath<S> = HasCommands<S> extends true ? ByPath<Results<S>> : {
    "": Results<S>;
};
/**
 * The members of a union of results, by their path. Without `Flat`, the compiler
 * would work out every path again for each `keyof`.
 */
type ByPath<All> = Flat<{
    [R in All as PathOf<R>]: R;
}>;
/** The path of the command that gave a result. */
export type PathOf<R, Command = Field<R, "command">> = Command extends undefined ? "" : Command & string;
/**
 * Whether a command has commands below it.
 *
 * @internal
 */
export type HasCommands<C> = [KeysIn<C, "commands">] extends [never] ? false : true;
/**
 * The results of a command and of all the commands below it. `Arguments`,
 * `Groups` and `Extra` are those of the commands above, and `WaivedKeys` are the
 * keys that a standalone command does not require.
 *
 * @internal
 */
export type Results<C, Path extends string = "", Arguments = Empty, Groups = Empty, Extra = unknown, WaivedKeys = never> = IsLoose<C> extends true ? Values<Arguments, Groups, Extra & {
    command: Path | `${Path} ${string}`;
}, C extends {
    readonly standalone: true;
} ? keyof (Arguments & Groups) : WaivedKeys> & Record<string, unknown> : Branches<C, Path, Arguments & ArgumentsOf<C>, Groups & EntriesIn<C, "groups">, Extra & Collected<Field<C, "unknown">>, When<C, "standalone", keyof (Arguments & Groups), WaivedKeys>>;
/** The key `unknown`, where a command collects unknown words or may do so. */
type Collected<Unknown> = [Unknown] extends [undefined] ? unknown : [Unknown] extends ["collect"] ? {
    unknown: string[];
} : {
    unknown?: string[];
};
/**
 * The result that ends at a command, if one can, and those of its commands. A
 * condition in the spec can make `Commands` a union, and each side then counts.
 */
type Branches<C, Path extends string, Arguments, Groups, Extra, WaivedKeys, Commands = EntriesIn<C, "commands">> = Commands extends unknown ? (true extends CanEndAt<C, Commands> ? Narrowed<Values<Arguments, Groups, Extra & CommandKey<C, Path>, WaivedKeys>, Narrowers<Groups, Arguments, WaivedKeys>> : never) | {
    [K in keyof Commands]-?: Results<NonNullable<Commands[K]>, Path extends "" ? KeyName<K> : `${Path} ${KeyName<K>}`, Arguments, Groups, Extra, WaivedKeys>;
}[keyof Commands] : never;
/** Whether a parse can end at a command, with none of its commands entered. */
type CanEndAt<C, Commands> = C extends {
    readonly defaultCommand: string;
} ? false : false extends Field<C, "commandRequired"> ? true : [Field<C, "commands">] extends [undefined] ? true : Partial<Commands> extends Commands ? true : false;
/** The key `command` of a result that ends at this path. */
type CommandKey<C, Path> = Path extends "" ? HasCommands<C> extends true ? {
    command: undefined;
} : unknown : {
    command: Path;
};
/** The results of some arguments and groups, with the keys of `Extra`. */
type Values<Arguments, Groups, Extra, WaivedKeys> = Flat<{
    -readonly [K in keyof Arguments as NonNullable<Arguments[K]> extends ExitOption ? never : K]: ArgumentResult<NonNullable<Arguments[K]>, K extends WaivedKeys ? true : false>;
} & {
    -readonly [K in keyof Groups]: GroupResult<NonNullable<Groups[K]>, K extends WaivedKeys ? true : false>;
} & Extra>;
export {};
