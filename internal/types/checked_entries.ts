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
  UnknownChoice,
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
  WrittenField,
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
  : A extends { readonly cli: false } ? never
  : OneCharacter<Key>;

/** A key that is one character long, or else `never`. */
type OneCharacter<Key> = Key extends `${string}${infer Rest}`
  ? Rest extends "" ? Key : never
  : never;

/** A string whose text is known, or else `never`. */
type Literal<T> = string extends T ? never : T & string;

/**
 * For each short, the keys of the options that have it. Without `Flat`, the
 * compiler would work out every short again for each look-up.
 */
export type KeysByShort<Options> = Flat<
  {
    [
      K in keyof Options as
        | Literal<ShortOf<K, Options[K]>>
        | Literal<Field<Options[K], "negatedShort">>
    ]: K;
  }
>;

/** Checks that only the option `Key` is among the `Owners` of a short. */
type CheckShort<Key, Owners> = [Exclude<Owners, Key | undefined>] extends
  [never] ? unknown
  : ShortAlsoUsedBy<Exclude<Owners, Key>>;

/** Checks that none of the `Others` is set, beside a field that excludes them. */
type CheckWithout<A, Others extends string, Set = SetFields<A, Others>> =
  [Set] extends [never] ? unknown : CannotBeUsedWith<Set>;

/** Those of some fields that are surely set. */
type SetFields<A, Names extends string> = Names extends unknown
  ? [Extract<Field<A, Names>, undefined | false>] extends [never] ? Names
  : never
  : never;

/** Checks that `attached` or `requireEquals` is on an option that takes one value. */
type CheckOneValue<A> = A extends Switch | ExitOption
  ? CannotBeUsedWith<{ type: A["type"] }>
  : CheckWithout<A, "arity">;

/** Checks a boolean field that is surely true. */
type CheckTrueField<A, F> = F extends "attached" ? CheckOneValue<A>
  : F extends "requireEquals"
    ? A extends { readonly attached: false }
      ? CannotBeUsedWith<{ attached: false }>
    : CheckOneValue<A>
  : F extends "dashNumber"
    ? "integer" extends Field<A, "type"> ? CheckWithout<A, "arity" | "map">
    : NeedsField<{ type: "integer" }>
  : F extends "hyphenValues" ? CheckWithout<A, "passthrough">
  : F extends "configurable" ? CheckWithout<A, "cliOnly">
  : CheckWithout<A, "env">;

/** Checks that an option with `cli: false` has nothing that is for the command line. */
type CheckNonCli<A> = A extends { readonly cli: false }
  ? A extends ExitOption ? CannotBeUsedWith<{ type: A["type"] }>
  : CheckWithout<A, "short" | "negatedShort" | "dashNumber" | "cliOnly">
  : unknown;

/** Checks that an option with a `negatedShort` may be negatable. */
type CheckNegatable<A, Negatable = Field<A, "negatable">> = [Negatable] extends
  [undefined]
  ? [Extract<Switch["type"], Field<A, "type">>] extends [never]
    ? NeedsField<{ negatable: true }>
  : unknown
  : true extends Negatable ? unknown
  : NeedsField<{ negatable: true }>;

/** Checks that an option with a `terminator` has a range, and no delimiter. */
type CheckTerminator<A> = [Field<A, "arity">] extends [number | undefined]
  ? NeedsField<{ arity: [min: number, max: number] }>
  : CheckWithout<A, "delimiter">;

/** Checks that each alias gives a choice. */
type CheckAliases<Aliases, Choices> = [Choices] extends [undefined]
  ? NeedsField<"choices">
  : {
    [K in keyof Aliases]: CheckChoice<
      Aliases[K],
      Choices extends readonly (infer Choice)[] ? Choice
        : KeyName<keyof Choices>
    >;
  };

/** Checks that a value is among the choices, if its text is known. */
type CheckChoice<Value, Choice> = [Literal<Value>] extends [Choice] ? unknown
  : UnknownChoice<Value>;

/** Checks that `lastWins: true` is on a single-choice group. */
type CheckLastWins<G> = G extends { readonly lastWins: true }
  ? G extends { readonly multiple: true } ? CannotBeUsedWith<"multiple">
  : G extends { readonly together: true } ? CannotBeUsedWith<"together">
  : unknown
  : unknown;

/** Checks that `envAliases` has its `env`. */
type CheckEnvAliases<A> = [WrittenField<A, "envAliases">] extends [undefined]
  ? unknown
  : "env" extends keyof A ? unknown
  : NeedsField<"env">;

/** Checks that `extensions` is on an argument that may complete files. */
type CheckExtensions<A> = [WrittenField<A, "extensions">] extends [undefined]
  ? unknown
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
    : F extends
      | "attached"
      | "requireEquals"
      | "dashNumber"
      | "hyphenValues"
      | "cliOnly"
      | "configurable"
      ? A extends Record<F, true> ? CheckTrueField<A, F> : unknown
    : F extends "negatedShort" | "terminator" | "choiceAliases"
      ? [WrittenField<A, F>] extends [undefined] ? unknown
      : F extends "terminator" ? CheckTerminator<A>
      : F extends "choiceAliases" ? CheckAliases<A[F], Field<A, "choices">>
      : CheckNegatable<A> & CheckShort<Key, Field<Shorts, A[F] & string>>
    : F extends "cli" ? CheckNonCli<A>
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
