// Works out the type of a group's result, and how a single-choice group narrows
// the results of its members. `G` is the group's spec.

import type { ExitOption, Off, On, Switch } from "./argument_result.ts";
import type {
  Field,
  HasNullChecks,
  ItemsOf,
  KeyName,
  When,
} from "./read_types.ts";

/** The keys of a group's members. */
type Members<G> = ItemsOf<Field<G, "members">>;

/** Whether several members may be on. It is `boolean` if that is not known. */
type IsMultiple<G> = When<
  G,
  "together",
  true,
  When<G, "multiple", true, false>
>;

/** The result. `Waived` is true where a standalone command waives `required`. */
export type GroupResult<G, Waived, Multiple = IsMultiple<G>> = Multiple extends
  true ? Members<G>[]
  :
    | Members<G>
    | ([G, Waived] extends [{ readonly required: true }, false] ? never
      : undefined);

/** The keys of the members that take a value. Only those narrow. */
type ValuedMembers<G, Arguments, K = keyof Arguments & (Members<G> | number)> =
  K extends keyof Arguments
    ? KeyName<K> extends Members<G>
      ? NonNullable<Arguments[K]> extends Switch | ExitOption ? never : K
    : never
    : never;

/** Whether a list is sure to hold a name, as only a tuple of literals can be. */
type Includes<List, Name> = List extends readonly [infer First, ...infer Rest]
  ? [First] extends [Name] ? true : Includes<Rest, Name>
  : false;

/** The members' results when `Chosen` is on. It is `never` if none of them is. */
type MemberResults<G, Keys extends keyof Arguments, Arguments, Chosen> = {
  -readonly [K in Keys & PropertyKey]: K extends Chosen
    ? On<NonNullable<Arguments[K]>>
    // Without null checks, `string & undefined` would leave no result at all.
    : HasNullChecks extends false ? unknown
    : Includes<Field<G, "members">, KeyName<K>> extends true
      ? Off<NonNullable<Arguments[K]>>
    : unknown;
};

/** One form of the values for each of `Keys`, and one for any other result. */
type Variants<
  Name extends PropertyKey,
  G,
  Result,
  Arguments,
  Keys extends keyof Arguments = ValuedMembers<G, Arguments> & keyof Arguments,
  Others = Exclude<Result, KeyName<Keys>>,
> =
  | {
    [Chosen in Keys]-?:
      & { [K in Name]: KeyName<Chosen> }
      & MemberResults<G, Keys, Arguments, Chosen>;
  }[Keys]
  | ([Others] extends [never] ? never
    : { [K in Name]: Others } & MemberResults<G, Keys, Arguments, never>);

/** Whether a group is sure to be single-choice, with known, valued members. */
type CanNarrow<G, Arguments> = true extends IsMultiple<G> ? false
  : string extends Members<G> ? false
  : [ValuedMembers<G, Arguments>] extends [never] ? false
  : true;

/**
 * For each group that narrows, a function that takes its variants. Functions
 * keep the groups apart in a union, and inferring from them intersects them.
 */
export type Narrowers<Groups, Arguments, WaivedKeys> = {
  [K in keyof Groups]-?: Groups extends Record<K, infer G>
    ? CanNarrow<G, Arguments> extends true ? (
        variants: Variants<
          K,
          G,
          GroupResult<G, K extends WaivedKeys ? true : false>,
          Arguments
        >,
      ) => void
    : never
    : never;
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

/** The values, narrowed by their groups unless there are too many groups. */
type Narrowed<Values, Functions> = [Functions] extends [never] ? Values
  : true extends IsMoreThanThree<Functions> ? Values
  : [Functions] extends [(variants: infer Variant) => void] ? Values & Variant
  : never;

// With an export in this form, JSR's `.d.ts` file keeps the other types private.
// A consumer's declaration then spells them out, and does not try to import them.
export type { Narrowed };
