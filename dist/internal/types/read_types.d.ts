import type { OptionSpec } from "../spec.js";
/**
 * An object type with no keys.
 *
 * @internal
 */
export type Empty = Record<never, never>;
/** Whether a type is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;
/** Whether the compiler runs with `strictNullChecks`. */
export type HasNullChecks = undefined extends string ? false : true;
/** A field's type, or `undefined` where the field is left out. */
export type Field<T, Name> = HasNullChecks extends true ? RawField<T, Name> : IsAny<RawField<T, Name>> extends true ? undefined : RawField<T, Name>;
/** The type of a field that `T` is known to have. It is cheaper than `Field`. */
export type Own<T, Name> = T[Name & keyof T];
/** A field's type in each member of a union, or `undefined` in one without it. */
type RawField<T, Name> = T extends unknown ? Name extends keyof T ? T[Name] : undefined : never;
/** The keys of every member of a union. `keyof` gives only those that all share. */
export type AllKeys<T> = T extends unknown ? keyof T : never;
/** `Yes` where a type extends `Wanted`, else `No`. A union can give both. */
export type IfMatches<T, Wanted, Yes, No> = T extends undefined ? No : T extends Wanted ? Yes : No;
/** `Yes` if a boolean field is true, `No` if not, and both if it may be either. */
export type When<T, Name, Yes, No> = IfMatches<Field<T, Name>, true, Yes, No>;
/** The entries of one section of a command, such as its options. */
export type EntriesIn<C, Name> = Entries<RawField<C, Name>>;
/** The entries of a section. If it may be missing, so may each of them. */
type Entries<T> = undefined extends T ? OptionalEntries<T> : T;
/** The same, for a section that may be missing. Without null checks, any may be. */
type OptionalEntries<T> = IsAny<T> extends true ? T : [T] extends [undefined] ? Empty : HasNullChecks extends true ? Partial<NonNullable<T>> : T;
/** The keys of a command's arguments and groups. */
export type KeysOf<C> = KeysIn<C, "options"> | KeysIn<C, "positionals"> | KeysIn<C, "groups">;
/** The keys that one section of a command may have. */
export type KeysIn<C, Name> = AllKeys<EntriesIn<C, Name>>;
/**
 * Whether a command's keys are unknown, as for `Spec` itself or `any`.
 *
 * @internal
 */
export type IsLoose<C> = string extends AllKeys<SectionsOf<C>> ? true : false;
/** Each section that a command has. */
type SectionsOf<C> = C extends unknown ? C[keyof C & ("options" | "positionals" | "groups" | "commands")] : never;
/** A key as a string, which is how rules and results spell a number key. */
export type KeyName<Key> = `${Key & (string | number)}`;
/** A string whose text is known, or else `never`. */
export type Literal<T> = string extends T ? never : T & string;
/** The items of a list, or the type itself if it is not a list. */
export type ItemsOf<T> = T extends readonly (infer Item)[] ? Item : T;
/** The keys that are not optional. The first test spares most types the walk. */
export type SureKeys<T> = [T] extends [Record<keyof T, unknown>] ? keyof T : {
    [K in keyof T]-?: T extends Record<K, unknown> ? K : never;
}[keyof T];
/** The keys that a section of a command is sure to have. Optional ones may never meet. */
export type SureKeysIn<C, Name> = Name extends unknown ? SureKeys<EntriesIn<C, Name>> : never;
/**
 * A field's type, or `undefined` if it is optional and has just the type that
 * `OptionSpec` gives it. A helper that takes an `Omit<OptionSpec, …>` has such
 * fields, which its author never wrote.
 */
export type WrittenField<A, Name> = A extends Record<Name & string, unknown> ? Field<A, Name> : [NonNullable<Field<OptionSpec, Name>>] extends [Field<A, Name>] ? undefined : Field<A, Name>;
export {};
