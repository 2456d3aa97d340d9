// Reads fields from the type of a spec.
//
// Without `strictNullChecks`, `undefined` extends every type. So each test of a
// field that may be missing, here and in the other type-level files, asks about
// `undefined` first.

import type { OptionSpec } from "../spec.ts";

/**
 * An object type with no keys.
 *
 * @internal
 */
export type Empty = Record<never, never>;

/** An intersection as one object, which is how an editor then shows it. */
export type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** Whether a type is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether the compiler runs with `strictNullChecks`. */
export type HasNullChecks = undefined extends string ? false : true;

/** A field's type, or `undefined` where the field is left out. */
export type Field<T, Name> = HasNullChecks extends true ? RawField<T, Name>
  // Without the checks, a written `null` or `undefined` has become `any`.
  : IsAny<RawField<T, Name>> extends true ? undefined
  : RawField<T, Name>;

/** A field's type in each member of a union, or `undefined` in one without it. */
type RawField<T, Name> = T extends unknown
  ? Name extends keyof T ? T[Name] : undefined
  : never;

/** The keys of every member of a union. `keyof` gives only those that all share. */
type AllKeys<T> = T extends unknown ? keyof T : never;

/** `Yes` where a type extends `Wanted`, else `No`. A union can give both. */
export type IfMatches<T, Wanted, Yes, No> = T extends undefined ? No
  : T extends Wanted ? Yes
  : No;

/** `Yes` if a boolean field is true, `No` if not, and both if it may be either. */
export type When<T, Name, Yes, No> = IfMatches<Field<T, Name>, true, Yes, No>;

/** The entries of one section of a command, such as its options. */
export type EntriesIn<C, Name> = Entries<RawField<C, Name>>;

/** The entries of a section. If it may be missing, so may each of them. */
type Entries<T> = IsAny<T> extends true ? T
  : [T] extends [undefined] ? Empty
  : [Extract<T, undefined>] extends [never] ? T
  : Partial<NonNullable<T>>;

/** A command's options and positionals, by key. */
export type ArgumentsOf<C> =
  & EntriesIn<C, "options">
  & EntriesIn<C, "positionals">;

/** The keys of a command's arguments and groups. */
export type KeysOf<C> =
  | KeysIn<C, "options">
  | KeysIn<C, "positionals">
  | KeysIn<C, "groups">;

/** The keys that one section of a command may have. */
export type KeysIn<C, Name> = AllKeys<EntriesIn<C, Name>>;

/**
 * Whether a command's keys are unknown, as for `Spec` itself or `any`.
 *
 * @internal
 */
export type IsLoose<C> = IsAny<C> extends true ? true
  : string extends KeysOf<C> | KeysIn<C, "commands"> ? true
  : false;

/** A key as a string, which is how rules and results spell a number key. */
export type KeyName<Key> = `${Key & (string | number)}`;

/** The items of a list, or the type itself if it is not a list. */
export type ItemsOf<T> = T extends readonly (infer Item)[] ? Item : T;

/** The keys that are not optional. */
export type SureKeys<T> = {
  [K in keyof T]-?: T extends Record<K, unknown> ? K : never;
}[keyof T];

/**
 * `unknown` if `T` fits `Check`, and else `never`. While `T` still depends on a
 * type parameter, the compiler cannot decide the condition. It then takes the
 * only key that the condition can give, so generic helpers compile.
 */
export type Fits<T, Check> = { yes: unknown }[
  [T] extends [Check] ? "yes" : never
];

/**
 * A parameter's type that infers `T`. If `T` does not fit `Check`, only `Check`
 * is left, which keeps the compiler's message short.
 */
export type Fitting<T, Check> = (T & NoInfer<Fits<T, Check>>) | NoInfer<Check>;

/**
 * A field's type, or `undefined` if it is optional and has just the type that
 * `OptionSpec` gives it. A helper that takes an `Omit<OptionSpec, …>` has such
 * fields, which its author never wrote.
 */
export type WrittenField<A, Name> = A extends Record<Name & string, unknown>
  ? Field<A, Name>
  : [NonNullable<Field<OptionSpec, Name>>] extends [Field<A, Name>] ? undefined
  : Field<A, Name>;
