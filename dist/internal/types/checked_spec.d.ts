import type { Example, GroupSpec, OptionSpec, PositionalSpec, Spec } from "../spec.js";
import type { CheckName, EntryChecks } from "./checked_entries.js";
import type { CheckReplacement } from "./checked_replacements.js";
import type { DocsOf } from "./documented.js";
import type { Fits, IfRight } from "./fits.js";
import type { KeyAlreadyUsed, OnlyForTheRoot, UnknownField } from "./mistake_types.js";
import type { AnyPlace, Anywhere, Place, TakenBefore, Top } from "./place.js";
import type { AllKeys, Empty, IsLoose, KeysIn, Own, SureKeys, SureKeysIn } from "./read_types.js";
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
 * The check of a wrong name lists the right ones, for an editor to offer. Beside the
 * wrong name none of them would be left, so a `T` with a mistake is left out.
 *
 * @internal
 */
export type Checked<T, Check, Part = "command"> = IfRight<T, Check> & NoInfer<DocsOf<T, Part>> & NoInfer<Fits<T, Check> | Check>;
/**
 * What a program's spec must also be.
 *
 * @internal
 */
export type CheckRoot<S> = CheckCommand<S, Top>;
/**
 * What a command must also be, when the commands above it are not known.
 *
 * @internal
 */
export type CheckLoneCommand<C> = CheckCommand<C, Anywhere>;
/**
 * What a set of options must also be, when its command is not known.
 *
 * @internal
 */
export type CheckLoneOptions<Options> = string extends keyof Options ? unknown : CheckEntries<Options, keyof OptionSpec, never, Place<{
    options: Options;
}, Anywhere>>;
/** Checks a command, which stands below the place `Above`. */
type CheckCommand<C, Above extends AnyPlace> = C extends unknown ? IsLoose<C> extends true ? unknown : CheckFields<C, keyof Spec, CommandChecks<C, Above, Place<C, Above>>> : never;
/** Every field of a command that has a check. `In` is the command's own place. */
interface CommandChecks<C, Above extends AnyPlace, In extends AnyPlace> {
    options: CheckEntries<Own<C, "options">, keyof OptionSpec, TakenBefore<C, Above>, In>;
    positionals: CheckEntries<Own<C, "positionals">, keyof PositionalSpec, TakenBefore<C, Above> | SureKeysIn<C, "options">, In>;
    groups: CheckEntries<Own<C, "groups">, keyof GroupSpec, TakenBefore<C, Above> | SureKeysIn<C, "options" | "positionals">, In>;
    commands: CheckCommands<Own<C, "commands">, In>;
    examples: CheckExamples<Own<C, "examples">>;
    defaultCommand: CheckName<Own<C, "defaultCommand"> & string, KeysIn<C, "commands">>;
    unknown: CheckCollect<Own<C, "unknown">, Above["taken"] & keyof In["arguments"]>;
    name: CheckRootField<C, "name", Above>;
    configurable: CheckRootField<C, "configurable", Above>;
    booleanWords: CheckRootField<C, "booleanWords", Above>;
    messages: CheckRootField<C, "messages", Above>;
}
/** Checks each of a command's commands. */
type CheckCommands<Commands, Above extends AnyPlace> = {
    [K in keyof Commands]: CheckCommand<Commands[K], Above>;
};
/**
 * Checks the options, positionals or groups of the command at `In`. It builds no type
 * for an entry whose fields are all `Unchecked`.
 */
type CheckEntries<Entries, Fields, Taken, In extends AnyPlace, Unchecked = Exclude<Fields, CheckedField>> = {
    [K in keyof Entries]: K extends Taken ? CheckTakenKey<Entries[K], K, Entries, Fields, In> : AllKeys<Entries[K]> extends Unchecked ? unknown : CheckEntry<Entries[K], K, Entries, Fields, In>;
};
/** The fields of an entry that have a check. */
type CheckedField = keyof EntryChecks<never, never, never, never>;
/** Checks an entry whose key is taken. Only an option can replace what has the key. */
type CheckTakenKey<A, Key, Entries, Fields, In extends AnyPlace, Otherwise = CheckEntry<A, Key, Entries, Fields, In>> = Key extends SureKeys<Entries> ? keyof OptionSpec extends Fields ? CheckReplacement<Key, A, In["above"], Otherwise> : KeyAlreadyUsed<Key> : Otherwise;
/**
 * Checks the fields of an entry. Going through them one by one is needed only if one
 * is unknown, or if the sides of a condition have different ones.
 */
type CheckEntry<A, Key, Entries, Fields, In extends AnyPlace> = AllKeys<A> extends keyof A & Fields ? CheckKnownFields<A, Key, Entries, In> : A extends unknown ? CheckFields<A, Fields, EntryChecks<A, Key, Entries, In>> : never;
/** Checks an entry whose fields are known. It would not fit `EntryChecks` with none of those. */
type CheckKnownFields<A, Key, Entries, In extends AnyPlace> = A extends unknown ? keyof A & CheckedField extends never ? unknown : EntryChecks<A, Key, Entries, In> : never;
/** Checks that `unknown: "collect"` does not need a key that is `Taken`. */
type CheckCollect<Value, Taken> = Value extends undefined ? unknown : "unknown" extends Taken ? KeyAlreadyUsed<"unknown"> : unknown;
/** Checks the fields of each example. */
type CheckExamples<Examples> = {
    [K in keyof Examples]: CheckFields<Examples[K], keyof Example>;
};
/** Checks a field that only the root can have. */
type CheckRootField<C, Name, Above extends AnyPlace, Value = Own<C, Name>> = Value extends undefined ? unknown : Above["isTop"] extends true ? Name extends "messages" ? CheckFields<Value, KeysIn<Spec, "messages">> : unknown : OnlyForTheRoot<Name>;
/** Checks that an object has no field but `Fields`, and that each passes its one of `Checks`. */
type CheckFields<T, Fields, Checks = Empty> = {
    [F in keyof T]: F extends Fields ? F extends keyof Checks ? Checks[F] : unknown : string extends F ? unknown : UnknownField<F>;
};
export {};
