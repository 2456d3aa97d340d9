// Works out the type of a parse's result from the type of its spec.

import type { Spec, StandardSchema } from "./types.ts";

/**
 * The values that parsing with a spec gives. With commands it is a union, told
 * apart by `command`. For a spec whose keys are not known, it is a record of
 * `unknown`.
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
 * @typeParam S The type of the spec.
 */
export type ParsedArgs<S extends Spec> = Results<S, unknown, never, undefined>;

/**
 * The entries of one of a command's sections, or no entries.
 *
 * @internal
 */
export type Section<C, Name extends string> = Name extends keyof C
  ? NonNullable<C[Name]>
  : Record<never, never>;

/**
 * A field's type, or `undefined` where the field is left out.
 *
 * @internal
 */
export type Field<A, Name extends string> = Name extends keyof A ? A[Name]
  : undefined;

/**
 * The keys of a command's arguments and groups.
 *
 * @internal
 */
export type KeysOf<C> =
  | keyof Section<C, "options">
  | keyof Section<C, "positionals">
  | keyof Section<C, "groups">;

/**
 * Whether a command's keys are unknown, as for `Spec` itself or `any`.
 *
 * @internal
 */
export type IsLoose<C> = 0 extends 1 & C ? true
  : string extends KeysOf<C> | keyof Section<C, "commands"> ? true
  : false;

// One argument.

/** One value as an argument's `type` and `choices` give it. */
type Item<A, Choices = Field<A, "choices">> = Choices extends undefined
  ? Output<Field<A, "type">>
  : Choices extends readonly (infer Choice)[] ? Choice
  : Name<keyof Choices>;

/** What a `type` gives. Some schemas are callable, so they are tried first. */
type Output<T> = T extends undefined | "string" ? string
  : T extends "boolean" ? boolean
  : T extends "number" | "integer" | "count" ? number
  : T extends "bigint" ? bigint
  : T extends StandardSchema ? SchemaOutput<T["~standard"]>
  : T extends (text: string) => infer Value ? Value
  : never;

/** What a schema declares as its output, or else what it is seen to return. */
type SchemaOutput<P extends StandardSchema["~standard"]> = "types" extends
  keyof P ? NonNullable<P["types"]>["output"]
  : Extract<ReturnType<P["validate"]>, { value: unknown }>["value"];

/** `N` items, or a list if `N` is not known or is very large. */
type Tuple<T, N extends number, Built extends T[] = []> = number extends N ? T[]
  : Built["length"] extends N ? Built
  : Built["length"] extends 32 ? T[]
  : Tuple<T, N, [...Built, T]>;

/** `Yes` or `No` as a boolean field is true or not; both if it may be either. */
type When<Flag, Yes, No> = Flag extends true ? Yes : No;

/** The items that a bare use of a list adds. */
type Spread<T> = T extends readonly (infer Each)[] ? Each : T;

/**
 * An argument's result when the texts of its values are read.
 *
 * @internal
 */
export type Converted<A> = Shaped<A, Item<A>, Field<A, "arity">>;

/** Items of the type `T`, in the shape that an argument's fields give them. */
type Shaped<A, T, Arity> = Arity extends number
  ? When<Field<A, "multiple">, Tuple<T, Arity>[], Tuple<T, Arity>>
  : Arity extends readonly number[] ? T[]
  : When<
    Field<A, "map">,
    Record<string, T>,
    When<Field<A, "passthrough">, T[], When<Field<A, "multiple">, T[], T>>
  >;

/** An argument's result when it is on. */
type On<A> = A extends { readonly implicit: infer Bare } ? When<
    Field<A, "multiple">,
    (Item<A> | Spread<Bare>)[],
    Item<A> | Exclude<Bare, undefined>
  >
  : Converted<A>;

/** Whether an argument's uses add up in a list or a map. */
type IsCollected<A> = A extends
  | { readonly multiple: true }
  | { readonly map: true }
  | { readonly passthrough: true } ? true
  : false;

/**
 * The `false` that a `--no-` form gives, unless it gives 0 or empties a list.
 *
 * @internal
 */
export type Negated<A> = true extends Field<A, "negatable">
  ? IsCollected<A> extends true ? never
  : A extends { readonly arity: readonly number[] } | { readonly type: "count" }
    ? never
  : false
  : never;

/** What the absence of an argument adds to its type. */
type Absent<A> = A extends { readonly required: true } ? never
  : Fallback<A, Field<A, "default">>;

/** What a default adds: `null` or `undefined`, where it may be one of them. */
type Fallback<A, Default> = Default extends undefined
  ? IsCollected<A> extends true ? never
  : A extends { readonly type: "boolean" | "count" } ? never
  : undefined
  : Default extends () => infer Value ? Extract<Value, null | undefined>
  : Extract<Default, null>;

/** An argument's result. As a conditional, its name stays out of an editor's hints. */
type Value<A> = A extends unknown ? On<A> | Negated<A> | Absent<A> : never;

/** An argument's result when it is not on. */
type Off<A> = IsCollected<A> extends true ? Value<A>
  : A extends
    { readonly default: unknown } | { readonly arity: readonly number[] }
    ? Value<A>
  : Negated<A> | undefined;

// One command.

/** The keys of a group's members. */
type Members<G> = G extends { readonly members: readonly (infer Key)[] } ? Key
  : never;

/** A group's result. */
type GroupValue<G> = When<
  IsMultiple<G>,
  Members<G>[],
  When<Field<G, "required">, Members<G>, Members<G> | undefined>
>;

/** Whether several of a group's members may be on; `boolean` if not known. */
type IsMultiple<G> = When<
  Field<G, "together">,
  true,
  When<Field<G, "multiple">, true, false>
>;

/** The options that have no result. */
type Exit = { readonly type: "help" | "version" | "interrupt" };

/** A command's options and positionals, by key. */
type ArgumentsOf<C> = Section<C, "options"> & Section<C, "positionals">;

/** The results of a command's own arguments and groups. */
type Own<C, Arguments = ArgumentsOf<C>, Groups = Section<C, "groups">> =
  & {
    -readonly [
      K in keyof Arguments as NonNullable<Arguments[K]> extends Exit ? never
        : K
    ]: Value<NonNullable<Arguments[K]>>;
  }
  & { -readonly [K in keyof Groups]: GroupValue<NonNullable<Groups[K]>> }
  & (C extends { readonly unknown: "collect" } ? { unknown: string[] }
    : unknown);

// Single-choice groups.

/** Those of some keys whose arguments take a value. */
type Valued<Names, Arguments> = keyof {
  [
    K in keyof Arguments as Name<K> extends Names
      ? Arguments[K] extends
        undefined | { readonly type: "boolean" | "count" } | Exit ? never : K
      : never
  ]: unknown;
};

/** A key as a rule or a result spells it. A key may be a number. */
type Name<Key> = `${Key & (string | number)}`;

/** The forms of a result, one for each of `Keys`, and one for when none is on. */
type Variants<Group extends PropertyKey, Result, Keys, Arguments> =
  | {
    [Chosen in Keys & keyof Arguments]:
      & { [K in Group]: Name<Chosen> }
      & {
        [K in Keys & keyof Arguments]: K extends Chosen
          ? On<NonNullable<Arguments[K]>>
          : Off<NonNullable<Arguments[K]>>;
      };
  }[Keys & keyof Arguments]
  | ([Exclude<Result, Name<Keys>>] extends [never] ? never
    :
      & { [K in Group]: Exclude<Result, Name<Keys>> }
      & { [K in Keys & keyof Arguments]: Off<NonNullable<Arguments[K]>> });

/**
 * For each group that narrows, a function that takes its variants. Functions
 * keep the groups apart in a union, and inferring from them intersects them.
 */
type Narrowers<Groups, Arguments> = {
  [K in keyof Groups]-?: undefined extends Groups[K] ? never
    : true extends IsMultiple<Groups[K]> ? never
    : [Valued<Members<Groups[K]>, Arguments>] extends [never] ? never
    : (
      variants: Variants<
        K,
        GroupValue<Groups[K]>,
        Valued<Members<Groups[K]>, Arguments>,
        Arguments
      >,
    ) => void;
}[keyof Groups];

/** Whether a union has a member left when three are taken out. */
type IsMoreThanThree<A, All = A> = A extends unknown
  ? Exclude<All, A> extends infer B
    ? B extends unknown
      ? Exclude<All, A | B> extends infer C
        ? C extends unknown ? [Exclude<All, A | B | C>] extends [never] ? false
          : true
        : never
      : never
    : never
  : never
  : never;

/** The values, narrowed by their groups unless those are too many. */
type Narrowed<Values, Groups> = [Groups] extends [never] ? Values
  : true extends IsMoreThanThree<Groups> ? Values
  : [Groups] extends [(variants: infer Variant) => void] ? Values & Variant
  : never;

// The command tree.

/** An intersection as one object, which is how an editor then shows it. */
type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/**
 * The results of a command and of those below it.
 *
 * @internal
 */
export type Results<C, Above, Groups, Path, Arguments = unknown> =
  IsLoose<C> extends true ? Path extends undefined ? Record<string, unknown>
    :
      & Flat<Above & { command: Path | `${Path & string} ${string}` }>
      & Record<string, unknown>
    : Branches<
      C,
      Above & Own<C>,
      Groups | Narrowers<Section<C, "groups">, Arguments & ArgumentsOf<C>>,
      Path,
      Arguments & ArgumentsOf<C>,
      Section<C, "commands">
    >;

/** The result that ends at a command, if one can, and those that go on. */
type Branches<C, Values, Groups, Path, Arguments, Commands> =
  [keyof Commands] extends [never] ? Narrowed<
      Flat<Path extends undefined ? Values : Values & { command: Path }>,
      Groups
    >
    :
      | (C extends { readonly defaultCommand: string } ? never
        : false extends Field<C, "commandRequired">
          ? Narrowed<Flat<Values & { command: Path }>, Groups>
        : never)
      | {
        [K in keyof Commands]-?: Results<
          NonNullable<Commands[K]>,
          Values,
          Groups,
          Path extends string ? `${Path} ${Name<K>}` : Name<K>,
          Arguments
        >;
      }[keyof Commands];
