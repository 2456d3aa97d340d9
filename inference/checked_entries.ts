// Checks the type of each option, positional and group. A check gives `unknown`
// where there is no mistake.

import type { ExitOption, Negated, On, Switch } from "./argument_result.ts";
import type {
  CannotBeUsedWith,
  DefaultMustBe,
  ImpliedValueIsMissing,
  ImpliedValueMustBe,
  KeyAlreadyUsed,
  NeedsField,
  ShortAlsoUsedBy,
  TypeFieldIsMissing,
  UnknownField,
  UnknownKey,
} from "./mistake_types.ts";
import type {
  Empty,
  Field,
  Flat,
  ItemsOf,
  KeyName,
  SureKeys,
} from "./read_types.ts";

/** Those of some names that are literals, and are not among `Known`. */
type UnknownNames<Names, Known> = string extends Names ? never
  : Exclude<Names, KeyName<Known> | undefined>;

/** Checks that some names are declared. */
export type CheckNames<Names, Known> = [UnknownNames<Names, Known>] extends
  [never] ? unknown
  : UnknownKey<UnknownNames<Names, Known>>;

/** A type made read-only at every depth, as a value in a spec is. */
type Frozen<T> = T extends (...args: never) => unknown ? T
  : T extends readonly (infer Each)[]
    ? Each[] extends T ? readonly Frozen<Each>[]
    : { readonly [K in keyof T]: Frozen<T[K]> }
  : { readonly [K in keyof T]: Frozen<T[K]> };

/** What a spec may give as the result of the argument `A`. */
type Written<A> = On<A> | Frozen<On<A>> | Negated<A>;

/** A default, or what its function returns. */
type DefaultValue<Default> = Default extends () => infer Value ? Value
  : Default;

/** Checks that a default is of the result's type. */
type CheckDefault<A, Value> = [Value] extends [Written<A> | null | undefined]
  ? unknown
  : NeedsType<A, NonNullable<Value>> extends true ? TypeFieldIsMissing
  : DefaultMustBe<On<A>>;

/** Whether an argument can only give strings, but its default is something else. */
type NeedsType<A, Value> = [Field<A, "type" | "implicit">] extends [undefined]
  ? [Exclude<DefaultItems<A, Value>, string>] extends [never] ? false : true
  : false;

/** The single values in a default, which may be a map or a list of tuples. */
type DefaultItems<A, Value> = [A, Value] extends
  [{ readonly map: true }, Record<string, infer Item>] ? Item
  : ItemsOf<ItemsOf<Value>>;

/** The keys whose value is or may be `null` or `undefined`. */
type NullKeys<T> = keyof {
  [
    K in keyof T as [Extract<T[K], null | undefined>] extends [never] ? never
      : unknown extends T[K] ? never
      : K
  ]: unknown;
};

/**
 * Checks `implies`. A `null` is reported for the whole field, because `null` and
 * a mistake intersect to `never`, which explains nothing.
 */
type CheckImplies<Implies, Known, Arguments> = Implies extends undefined
  ? unknown
  : string extends keyof Implies ? unknown
  : [NullKeys<Required<Implies>>] extends [never] ? {
      [K in keyof Implies]: K extends keyof Arguments
        ? CheckImplied<NonNullable<Arguments[K]>, K, Implies[K]>
        : string extends Known ? unknown
        : UnknownKey<K>;
    }
  : ImpliedValueIsMissing<NullKeys<Required<Implies>>>;

/** Checks that an implied value is of the type of its target's result. */
type CheckImplied<Target, Key, Value> = Target extends ExitOption
  ? UnknownKey<Key>
  : unknown extends Value ? unknown
  : [Value] extends [Written<Target> | undefined] ? unknown
  : ImpliedValueMustBe<On<Target> | Negated<Target>>;

/** The short of an option: the declared one, or its one-character key. */
type ShortOf<Key, A> = A extends { readonly short: unknown } ? A["short"]
  : "long" extends keyof A ? never
  : OneCharacter<Key>;

/** A key that is one character long, or else `never`. */
type OneCharacter<Key> = Key extends `${string}${infer Rest}`
  ? Rest extends "" ? Key : never
  : never;

/**
 * For each short, the keys of the options that have it. Without `Flat`, the
 * compiler would work out every short again for each look-up.
 */
export type KeysByShort<Options> = Flat<
  {
    [
      K in keyof Options as string extends ShortOf<K, Options[K]> ? never
        : ShortOf<K, Options[K]> & string
    ]: K;
  }
>;

/** Checks that only the option `Key` is among the `Owners` of a short. */
type CheckShort<Key, Owners> = [Exclude<Owners, Key | undefined>] extends
  [never] ? unknown
  : ShortAlsoUsedBy<Exclude<Owners, Key>>;

/** Checks that `attached: true` is on an option that takes one value. */
type CheckAttached<A> = A extends { readonly attached: true }
  ? A extends Switch | ExitOption ? CannotBeUsedWith<{ type: A["type"] }>
  : A extends { readonly arity: number | object } ? CannotBeUsedWith<"arity">
  : unknown
  : unknown;

/** Checks that `lastWins: true` is on a single-choice group. */
type CheckLastWins<G> = G extends { readonly lastWins: true }
  ? G extends { readonly multiple: true } ? CannotBeUsedWith<"multiple">
  : G extends { readonly together: true } ? CannotBeUsedWith<"together">
  : unknown
  : unknown;

/** Checks that `envAliases` has its `env`. */
type CheckEnvAliases<A> = [Field<A, "envAliases">] extends [undefined] ? unknown
  : "env" extends keyof A ? unknown
  : NeedsField<"env">;

/** Checks that `extensions` is on an argument that may complete files. */
type CheckExtensions<A> = [Field<A, "extensions">] extends [undefined] ? unknown
  : "file" extends Field<A, "complete"> ? unknown
  : NeedsField<{ complete: "file" }>;

/** Checks each field of an argument or a group. */
type CheckEntry<A, Key, Fields, Known, Arguments, Shorts> = {
  [F in keyof A]: F extends Fields
    ? F extends "default"
      ? unknown extends A[F] ? unknown : CheckDefault<A, DefaultValue<A[F]>>
    : F extends "short" ? CheckShort<Key, Field<Shorts, A[F] & string>>
    : F extends "requires" | "conflicts" | "requiredUnless" | "members"
      ? CheckNames<ItemsOf<A[F]>, Known>
    : F extends "requiredIf" ? CheckNames<KeyName<keyof A[F]>, Known>
    : F extends "implies" ? CheckImplies<A[F], Known, Arguments>
    : F extends "attached" ? CheckAttached<A>
    : F extends "lastWins" ? CheckLastWins<A>
    : F extends "envAliases" ? CheckEnvAliases<A>
    : F extends "extensions" ? CheckExtensions<A>
    : unknown
    : UnknownField<F>;
};

/** Checks the options, positionals or groups. None may have a `Taken` key. */
export type CheckEntries<
  Entries,
  Fields,
  Known,
  Arguments,
  Taken,
  Shorts = Empty,
> = {
  [K in keyof Entries]: K extends Taken & SureKeys<Entries> ? KeyAlreadyUsed<K>
    : CheckEntry<Entries[K], K, Fields, Known, Arguments, Shorts>;
};
