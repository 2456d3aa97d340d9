import type { Converted, ExitOption, Negated, On } from "./argument_result.js";
import type { ArgumentsOf, Empty, Field, Fits, IsLoose, ItemsOf, KeyName, KeysOf, Section, SureKeys } from "./read_types.js";
import type { Example, GroupSpec, OptionSpec, PositionalSpec, Spec } from "./types.js";
/**
 * A spec whose mistakes are compile errors: a misspelt field, a default that
 * does not fit, a `short` used twice, a rule that names an unknown key.
 *
 * @example A generic wrapper
 * ```ts
 * import {
 *   type CheckedSpec,
 *   parseArgs,
 *   type ParsedArgs,
 *   type Spec,
 * } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * function parseLine<const S extends Spec>(
 *   line: string,
 *   spec: CheckedSpec<S>,
 * ): ParsedArgs<S> {
 *   return parseArgs<S>(line.split(" "), spec);
 * }
 *
 * const { n } = parseLine("-n 3", { options: { n: { type: "integer" } } });
 * assertEquals(n, 3);
 * ```
 *
 * @typeParam S The type of the spec.
 */
export type CheckedSpec<S extends Spec> = Checked<S, CheckRoot<S>>;
/**
 * A value that must also fit `Check`.
 *
 * @internal
 */
export type Checked<T, Check> = T & NoInfer<Fits<T, Check> | Check>;
/**
 * What a program's spec must also be.
 *
 * @internal
 */
export type CheckRoot<S> = CheckCommand<S, true, never, Empty, never>;
/**
 * What a command must also be, when the commands above it are not known.
 *
 * @internal
 */
export type CheckLoneCommand<C> = CheckCommand<C, false, string, Empty, never>;
/**
 * What a set of options must also be, when its command is not known.
 *
 * @internal
 */
export type CheckLoneOptions<Options> = string extends keyof Options ? unknown : CheckEntries<Options, keyof OptionSpec, string, Options, never, KeysByShort<Options>>;
/** There is no field of this name. */
interface UnknownField<Name> {
    readonly "unknown field": Name;
}
/** Only the root of a spec can have this field. */
interface OnlyForTheRoot<Name> {
    readonly "only for the root": Name;
}
/** The default must be of this type, `null`, or a function that gives one. */
interface DefaultMustBe<Expected> {
    readonly "the default must be": Expected;
}
/** An argument with no `type` is a string, but its default is not. */
interface TypeFieldIsMissing {
    readonly "add the field": "type";
}
/** The implied value must be of this type. */
interface ImpliedValueMustBe<Expected> {
    readonly "the implied value must be": Expected;
}
/** The values that are implied for these keys are `null` or `undefined`. */
interface ImpliedValueIsMissing<Keys> {
    readonly "null and undefined cannot be implied": Keys;
}
/** These options have the same `short`. */
interface ShortAlsoUsedBy<Keys> {
    readonly "this short is also used by": Keys;
}
/** A rule, a group or `defaultCommand` names these, which are not declared. */
interface UnknownKey<Keys> {
    readonly "unknown key": Keys;
}
/** The result already has this key, from this command or one above it. */
interface KeyAlreadyUsed<Key> {
    readonly "key already used": Key;
}
/** Those of some names that are literals, and are not among `Known`. */
type UnknownNames<Names, Known> = string extends Names ? never : Exclude<Names, KeyName<Known> | undefined>;
/** Checks that some names are declared. */
type CheckNames<Names, Known> = [UnknownNames<Names, Known>] extends [never] ? unknown : UnknownKey<UnknownNames<Names, Known>>;
/** Checks that an object has no field but `Fields`. */
type CheckFields<T, Fields> = {
    [F in keyof T]: F extends Fields ? unknown : string extends F ? unknown : UnknownField<F>;
};
/** A type made read-only at every depth, as a value in a spec is. */
type Frozen<T> = T extends (...args: never) => unknown ? T : T extends readonly (infer Each)[] ? Each[] extends T ? readonly Frozen<Each>[] : {
    readonly [K in keyof T]: Frozen<T[K]>;
} : {
    readonly [K in keyof T]: Frozen<T[K]>;
};
/** What a spec may give as the argument `A`'s result of the type `T`. */
type Written<A, T> = T | Frozen<T> | Negated<A>;
/** A default, or what its function returns. */
type DefaultValue<Default> = Default extends () => infer Value ? Value : Default;
/** Checks that a default is of the result's type. */
type CheckDefault<A, Value> = [Value] extends [
    Written<A, Converted<A>> | null | undefined
] ? unknown : NeedsType<A, NonNullable<Value>> extends true ? TypeFieldIsMissing : DefaultMustBe<Converted<A>>;
/** Whether an argument has no `type`, and a default that is not made of strings. */
type NeedsType<A, Value> = [Field<A, "type">] extends [undefined] ? [Exclude<DefaultItems<A, Value>, string>] extends [never] ? false : true : false;
/** The single values in a default, which may be a map or a list of tuples. */
type DefaultItems<A, Value> = [A, Value] extends [
    {
        readonly map: true;
    },
    Record<string, infer Item>
] ? Item : ItemsOf<ItemsOf<Value>>;
/** The keys whose value is or may be `null` or `undefined`. */
type NullKeys<T> = keyof {
    [K in keyof T as [Extract<T[K], null | undefined>] extends [never] ? never : unknown extends T[K] ? never : K]: unknown;
};
/**
 * Checks `implies`. A `null` is reported for the whole field, because `null` and
 * a mistake intersect to `never`, which explains nothing.
 */
type CheckImplies<Implies, Known, Arguments> = Implies extends undefined ? unknown : string extends keyof Implies ? unknown : [NullKeys<Required<Implies>>] extends [never] ? {
    [K in keyof Implies]: K extends keyof Arguments ? CheckImplied<NonNullable<Arguments[K]>, K, Implies[K]> : string extends Known ? unknown : UnknownKey<K>;
} : ImpliedValueIsMissing<NullKeys<Required<Implies>>>;
/** Checks that an implied value is of the type of its target's result. */
type CheckImplied<Target, Key, Value> = Target extends ExitOption ? UnknownKey<Key> : unknown extends Value ? unknown : [Value] extends [Written<Target, On<Target>> | undefined] ? unknown : ImpliedValueMustBe<On<Target> | Negated<Target>>;
/** The short of an option: the declared one, or its one-character key. */
type ShortOf<Key, A> = A extends {
    readonly short: infer Short;
} ? Short : "long" extends keyof A ? never : Key extends `${string}${infer Rest}` ? Rest extends "" ? Key : never : never;
/** For each short, the keys of the options that have it. */
type KeysByShort<Options> = {
    [K in keyof Options as string extends ShortOf<K, Options[K]> ? never : ShortOf<K, Options[K]> & string]: K;
};
/** Checks that only the option `Key` is among the `Owners` of a short. */
type CheckShort<Key, Owners> = [Exclude<Owners, Key | undefined>] extends [
    never
] ? unknown : ShortAlsoUsedBy<Exclude<Owners, Key>>;
/** Checks each field of an argument or a group. */
type CheckEntry<A, Key, Fields, Known, Arguments, Shorts> = {
    [F in keyof A]: F extends Fields ? F extends "default" ? unknown extends A[F] ? unknown : CheckDefault<A, DefaultValue<A[F]>> : F extends "short" ? CheckShort<Key, Field<Shorts, A[F] & string>> : F extends "requires" | "conflicts" | "requiredUnless" | "members" ? CheckNames<ItemsOf<A[F]>, Known> : F extends "requiredIf" ? CheckNames<KeyName<keyof A[F]>, Known> : F extends "implies" ? CheckImplies<A[F], Known, Arguments> : unknown : UnknownField<F>;
};
/** Checks the options, positionals or groups. None may have a `Taken` key. */
type CheckEntries<Entries, Fields, Known, Arguments, Taken, Shorts = Empty> = {
    [K in keyof Entries]: K extends Taken & SureKeys<Entries> ? KeyAlreadyUsed<K> : CheckEntry<Entries[K], K, Fields, Known, Arguments, Shorts>;
};
/** The keys that a section of a command is sure to have. Optional ones may never meet. */
type SureKeysIn<C, Name> = Name extends unknown ? SureKeys<Section<C, Name>> : never;
/** The keys that the parser itself adds to a command's result. */
type ReservedKeys<C, IsRoot> = ([IsRoot, SureKeysIn<C, "commands">] extends [true, never] ? never : "command") | (C extends {
    readonly unknown: "collect";
} ? "unknown" : never);
/**
 * Checks a command. From the commands above it come the keys that rules can
 * name, the arguments that can be implied, and the keys that are taken.
 */
type CheckCommand<C, IsRoot, Known, Arguments, Taken> = C extends unknown ? IsLoose<C> extends true ? unknown : CheckCommandFields<C, IsRoot, Known | KeysOf<C>, Arguments & ArgumentsOf<C>, Taken> : never;
/** Checks each field of a command. Here `Known` includes its own keys. */
type CheckCommandFields<C, IsRoot, Known, Arguments, Above, Taken = Above | ReservedKeys<C, IsRoot>> = {
    [F in keyof C]: F extends "options" ? CheckEntries<C[F], keyof OptionSpec, Known, Arguments, Taken, KeysByShort<C[F]>> : F extends "positionals" ? CheckEntries<C[F], keyof PositionalSpec, Known, Arguments, Taken | SureKeysIn<C, "options">> : F extends "groups" ? CheckEntries<C[F], keyof GroupSpec, Known, Arguments, Taken | SureKeysIn<C, "options" | "positionals">> : F extends "commands" ? CheckCommands<C[F], Known, Arguments, Taken | SureKeysIn<C, "options" | "positionals" | "groups">> : F extends "examples" ? CheckExamples<C[F]> : F extends "defaultCommand" ? CheckNames<C[F] & string, keyof Section<C, "commands">> : F extends "unknown" ? CheckCollect<C[F], Above & keyof Arguments> : F extends "name" | "messages" ? CheckRootField<F, C[F], IsRoot> : F extends keyof Spec ? unknown : UnknownField<F>;
};
/** Checks each of a command's commands. */
type CheckCommands<Commands, Known, Arguments, Taken> = {
    [K in keyof Commands]: CheckCommand<Commands[K], false, Known, Arguments, Taken>;
};
/** Checks that `unknown: "collect"` does not need a key that is `Taken`. */
type CheckCollect<Value, Taken> = Value extends undefined ? unknown : "unknown" extends Taken ? KeyAlreadyUsed<"unknown"> : unknown;
/** Checks the fields of each example. */
type CheckExamples<Examples> = {
    [K in keyof Examples]: CheckFields<Examples[K], keyof Example>;
};
/** Checks a field that only the root can have. */
type CheckRootField<Name, Value, IsRoot> = Value extends undefined ? unknown : IsRoot extends false ? OnlyForTheRoot<Name> : Name extends "messages" ? CheckFields<Value, keyof Section<Spec, "messages">> : unknown;
export {};
