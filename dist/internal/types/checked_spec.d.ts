import type { CheckEntries, CheckNames, KeysByShort } from "./checked_entries.js";
import type { DocsOf } from "./documented.js";
import type { KeyAlreadyUsed, OnlyForTheRoot, UnknownField } from "./mistake_types.js";
import type { ArgumentsOf, Empty, EntriesIn, Fits, IsLoose, KeysIn, KeysOf, SureKeys } from "./read_types.js";
import type { Example, GroupSpec, OptionSpec, PositionalSpec, Spec } from "../spec.js";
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
 * A value that must also fit `Check`. `Part` says which part of a spec it is.
 *
 * @internal
 */
export type Checked<T, Check, Part = "command"> = T & NoInfer<DocsOf<T, Part>> & NoInfer<Fits<T, Check> | Check>;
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
/** The keys that a section of a command is sure to have. Optional ones may never meet. */
type SureKeysIn<C, Name> = Name extends unknown ? SureKeys<EntriesIn<C, Name>> : never;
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
    [F in keyof C]: F extends "options" ? CheckEntries<C[F], keyof OptionSpec, Known, Arguments, Taken, KeysByShort<C[F]>> : F extends "positionals" ? CheckEntries<C[F], keyof PositionalSpec, Known, Arguments, Taken | SureKeysIn<C, "options">> : F extends "groups" ? CheckEntries<C[F], keyof GroupSpec, Known, Arguments, Taken | SureKeysIn<C, "options" | "positionals">> : F extends "commands" ? CheckCommands<C[F], Known, Arguments, Taken | SureKeysIn<C, "options" | "positionals" | "groups">> : F extends "examples" ? CheckExamples<C[F]> : F extends "defaultCommand" ? CheckNames<C[F] & string, KeysIn<C, "commands">> : F extends "unknown" ? CheckCollect<C[F], Above & keyof Arguments> : F extends "name" | "messages" | "configurable" | "booleanWords" ? CheckRootField<F, C[F], IsRoot> : F extends keyof Spec ? unknown : UnknownField<F>;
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
type CheckRootField<Name, Value, IsRoot> = Value extends undefined ? unknown : IsRoot extends false ? OnlyForTheRoot<Name> : Name extends "messages" ? CheckFields<Value, KeysIn<Spec, "messages">> : unknown;
/** Checks that an object has no field but `Fields`. */
type CheckFields<T, Fields> = {
    [F in keyof T]: F extends Fields ? unknown : string extends F ? unknown : UnknownField<F>;
};
export {};
