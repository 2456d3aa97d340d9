import type { CommandResult, LooseResult } from "./command_result.js";
import type { EntriesIn, Field, IsLoose, KeyName, KeysIn } from "./read_types.js";
import type { AnyScope, EmptyScope, Scope } from "./scope.js";
/**
 * Whether a command has commands below it.
 *
 * @internal
 */
type HasCommands<C> = [KeysIn<C, "commands">] extends [never] ? false : true;
/** Whether a parse can end at a command, with none of its commands entered. */
type CanEndAt<C, Commands = EntriesIn<C, "commands">> = C extends {
    readonly defaultCommand: string;
} ? false : [Field<C, "commands">] extends [undefined] ? true : false extends Field<C, "commandRequired"> ? true : MayBeEmpty<Commands>;
/** Whether all the keys of an object are optional. A union can give both answers. */
type MayBeEmpty<T> = T extends unknown ? Partial<T> extends T ? true : false : never;
/** The path of the command `Name`, which is below the one at `Here`. */
type Join<Here extends string, Name extends string> = Here extends "" ? Name : `${Here} ${Name}`;
/**
 * The paths at which a parse can end. For a type parameter, `infer` keeps the compiler
 * from following the recursion in search of a constraint.
 *
 * @internal
 */
type Paths<S> = (HasCommands<S> extends true ? PathsFrom<S, ""> : "") extends infer All extends string ? All : never;
/** The same, at a command or below it. */
type PathsFrom<C, Here extends string> = IsLoose<C> extends true ? Here | `${Here} ${string}` : (true extends CanEndAt<C> ? Here : never) | PathsBelow<EntriesIn<C, "commands">, Here>;
/** The paths of some commands. If a condition makes them a union, each side counts. */
type PathsBelow<Commands, Here extends string> = Commands extends unknown ? {
    [K in keyof Commands]-?: PathsFrom<NonNullable<Commands[K]>, Join<Here, KeyName<K>>>;
}[keyof Commands] : never;
/**
 * The result of a parse that ends at `Path`, or `never` if none can.
 *
 * @internal
 */
type ResultAt<S, Path> = Path extends "" ? ResultIfEnding<S, Scope<S, EmptyScope>, HasCommands<S> extends true ? {
    command: undefined;
} : unknown> : ResultBelow<EntriesIn<S, "commands">, Scope<S, EmptyScope>, "", Path>;
/** The result of a command, if a parse can end there. */
type ResultIfEnding<C, In extends AnyScope, Key> = true extends CanEndAt<C> ? CommandResult<In, Key> : never;
/** The result at the path `Rest`, whose first word names one of the `Commands`. */
type ResultBelow<Commands, In extends AnyScope, Here extends string, Rest> = Rest extends `${infer Name} ${infer Later}` ? ResultFrom<Named<Commands, Name>, In, Join<Here, Name>, Later> : ResultFrom<Named<Commands, Rest>, In, Join<Here, Rest & string>, "">;
/** The result at the path `Rest`, counted from a command that `Named` found. */
type ResultFrom<Found, Above extends AnyScope, Here extends string, Rest> = Found extends [infer C] ? IsLoose<C> extends true ? LooseResult<C, Above, Here> & Record<string, unknown> : Rest extends "" ? ResultIfEnding<C, Scope<C, Above>, {
    command: Here;
}> : ResultBelow<EntriesIn<C, "commands">, Scope<C, Above>, Here, Rest> : never;
/** The command with this name, in brackets that keep the sides of a condition apart. */
type Named<Commands, Name> = Commands extends unknown ? Name extends keyof Commands ? [NonNullable<Commands[Name]>] : Name extends `${infer Key extends number}` ? Key extends keyof Commands ? [NonNullable<Commands[Key]>] : never : never : never;
export type { HasCommands, Paths, ResultAt };
