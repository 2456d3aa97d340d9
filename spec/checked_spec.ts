// Turns the mistakes in a spec into compile errors. A faulty field is given a
// type that nothing fits and whose name says what is wrong, so the error points
// at the field and reads like a message.

import type {
  Converted,
  Field,
  IsLoose,
  KeysOf,
  Negated,
  Section,
} from "./parsed_args.ts";
import type {
  Example,
  GroupSpec,
  OptionSpec,
  PositionalSpec,
  Spec,
} from "./types.ts";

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
export type CheckedSpec<S extends Spec> = S & NoInfer<Demands<S>>;

/**
 * What a spec must also be. Going through an index lets a spec whose type is
 * still a type parameter pass, as `Spec` itself does.
 *
 * @internal
 */
export type Demands<S> = {
  loose: unknown;
  exact: CheckCommand<S, never>;
}[S extends unknown ? IsLoose<S> extends true ? "loose" : "exact" : never];

/** There is no field of this name. */
interface UnknownField<Name> {
  readonly "unknown field": Name;
}

/** The default must be of this type, `null`, or a function that gives one. */
interface DefaultMustBe<Expected> {
  readonly "the default must be": Expected;
}

/** These options have the same `short`. */
interface ShortAlsoUsedBy<Keys> {
  readonly "this short is also used by": Keys;
}

/** A rule, a group or `defaultCommand` names these, which are not declared. */
interface UnknownKey<Keys> {
  readonly "unknown key": Keys;
}

/** Those of some names that are spelt out, and are not among `Known`. */
type Strays<Names, Known> = string extends Names ? never
  : Exclude<Names, `${Known & (string | number)}`>;

/** Nothing, or the mistake of naming what is not declared. */
type CheckNames<Names, Known> = [Strays<Names, Known>] extends [never] ? unknown
  : UnknownKey<Strays<Names, Known>>;

/** The same for a list of names. */
type CheckList<List, Known> = List extends readonly (infer Name)[]
  ? CheckNames<Name, Known>
  : unknown;

/** A value's type made read-only throughout, as a value in a spec is. */
type Frozen<T> = T extends (...args: never) => unknown ? T
  : T extends readonly (infer Each)[]
    ? Each[] extends T ? readonly Frozen<Each>[]
    : { readonly [K in keyof T]: Frozen<T[K]> }
  : { readonly [K in keyof T]: Frozen<T[K]> };

/** What a default, or what its function returns, may be. */
type Allowed<A> =
  | Converted<A>
  | Frozen<Converted<A>>
  | Negated<A>
  | null
  | undefined;

type CheckDefault<A, Default> =
  [Default extends () => infer Value ? Value : Default] extends [Allowed<A>]
    ? unknown
    : DefaultMustBe<Converted<A>>;

/** The short of an option: the declared one, or its one-character key. */
type ShortOf<Key, A> = A extends { readonly short: infer Short } ? Short
  : "long" extends keyof A ? never
  : Key extends `${string}${infer Rest}` ? Rest extends "" ? Key : never
  : never;

/** From each short to the keys of the options that have it. */
type KeysByShort<Options> = {
  [
    K in keyof Options as string extends ShortOf<K, Options[K]> ? never
      : ShortOf<K, Options[K]> & string
  ]: K;
};

type CheckShort<Key, Others> = [Exclude<Others, Key | undefined>] extends
  [never] ? unknown
  : ShortAlsoUsedBy<Exclude<Others, Key>>;

/** What each field of an argument or a group must also be. */
type CheckEntry<A, Fields, Known, Key = never, Shorts = unknown> = {
  [F in keyof A]: F extends Fields
    ? F extends "default"
      ? unknown extends A[F] ? unknown : CheckDefault<A, A[F]>
    : F extends "short" ? CheckShort<Key, Field<Shorts, A[F] & string>>
    : F extends "requires" | "conflicts" | "requiredUnless" | "members"
      ? CheckList<A[F], Known>
    : F extends "requiredIf"
      ? CheckNames<`${keyof A[F] & (string | number)}`, Known>
    : unknown
    : UnknownField<F>;
};

type CheckOptions<Options, Known, Shorts = KeysByShort<Options>> = {
  [K in keyof Options]: CheckEntry<
    Options[K],
    keyof OptionSpec,
    Known,
    K,
    Shorts
  >;
};

type CheckSection<Entries, Fields, Known> = {
  [K in keyof Entries]: CheckEntry<Entries[K], Fields, Known>;
};

type CheckCommands<Commands, Known> = {
  [K in keyof Commands]: IsLoose<Commands[K]> extends true ? unknown
    : CheckCommand<Commands[K], Known>;
};

/**
 * What each field of a command must also be, given the keys declared above.
 *
 * @internal
 */
export type CheckCommand<C, Above, Known = Above | KeysOf<C>> = {
  [F in keyof C]: F extends "options" ? CheckOptions<C[F], Known>
    : F extends "positionals" ? CheckSection<C[F], keyof PositionalSpec, Known>
    : F extends "groups" ? CheckSection<C[F], keyof GroupSpec, Known>
    : F extends "commands" ? CheckCommands<C[F], Known>
    : F extends "examples" ? CheckSection<C[F], keyof Example, Known>
    : F extends "defaultCommand"
      ? CheckNames<C[F] & string, keyof Section<C, "commands">>
    : F extends keyof Spec ? unknown
    : UnknownField<F>;
};
