import type { ExitOption, Negated, On, Switch } from "./argument_result.js";
import type { CheckShort } from "./checked_shorts.js";
import type { CannotBeUsedWith, ImpliedValueIsMissing, ImpliedValueMustBe, NeedsField, TypeFieldIsMissing, UnknownChoice, UnknownKey } from "./mistake_types.js";
import type { AnyPlace } from "./place.js";
import type { Field, ItemsOf, KeyName, Literal, Own, WrittenField } from "./read_types.js";
import type * as suggestions from "./suggestions.js";
/** Those of some names that are literals, and are not among `Known`. */
type UnknownNames<Names, Known> = string extends Names ? never : Exclude<Names, KeyName<Known> | undefined>;
/** Checks that some names are declared. */
type CheckNames<Names, Known> = [UnknownNames<Names, Known>] extends [never] ? unknown : UnknownKey<UnknownNames<Names, Known>>;
/** Checks one name. With `KeyName`, a message would show that alias, and not the names. */
export type CheckName<Name, Known> = [UnknownNames<Name, Known>] extends [never] ? unknown : suggestions.UnknownKey<UnknownNames<Name, Known>, `${Known & (string | number)}`>;
/** Checks that each name in a list is declared. */
type CheckNameList<List, Known> = UnknownNames<ItemsOf<List>, Known> extends never ? unknown : {
    [I in keyof List]: CheckName<List[I], Known>;
};
/** A type made read-only at every depth, as a value in a spec is. */
type Frozen<T> = T extends (...args: never) => unknown ? T : T extends readonly (infer Each)[] ? Each[] extends T ? readonly Frozen<Each>[] : {
    readonly [K in keyof T]: Frozen<T[K]>;
} : {
    readonly [K in keyof T]: Frozen<T[K]>;
};
/** What a spec may give as the result of the argument `A`. */
type Written<A> = On<A> | Frozen<On<A>> | Negated<A>;
/** A default, or what its function returns. */
type DefaultValue<Default> = Default extends () => infer Value ? Value : Default;
/** Checks that a default is of the result's type. Most are primitives, which are quick to test. */
type CheckDefault<A, Default> = unknown extends Default ? unknown : [Default] extends [On<A> & (string | number | boolean)] ? unknown : CheckDefaultValue<A, DefaultValue<Default>>;
/** The same for any value, which may also be read-only or `null`. */
type CheckDefaultValue<A, Value> = [Value] extends [
    Written<A> | null | undefined
] ? unknown : NeedsType<A, NonNullable<Value>> extends true ? TypeFieldIsMissing : WrongDefault<Value, On<A>>;
/** The mistake for a default that is not a `Result`. In a list of choices, it is at the item. */
type WrongDefault<Value, Result, Choice = suggestions.ChoicesIn<ItemsOf<Result>>> = [Choice] extends [never] ? suggestions.DefaultMustBe<Result> : [Value, Result] extends [readonly unknown[], unknown[]] ? [ItemsOf<Value>] extends [Choice] ? suggestions.DefaultMustBe<Result> : {
    [I in keyof Value]: suggestions.DefaultMustBe<Choice>;
} : suggestions.DefaultMustBe<Result>;
/** Whether an argument can only give strings, but its default is something else. */
type NeedsType<A, Value> = [Field<A, "type" | "implicit">] extends [undefined] ? [Exclude<DefaultItems<A, Value>, string>] extends [never] ? false : true : false;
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
type CheckImplied<Target, Key, Value> = Target extends ExitOption ? UnknownKey<Key> : unknown extends Value ? unknown : [Value] extends [Written<Target> | undefined] ? unknown : ImpliedValueMustBe<On<Target> | Negated<Target>>;
/** Checks that none of the `Others` is set, beside a field that excludes them. */
type CheckWithout<A, Others extends string, Set = SetFields<A, Others>> = [
    Set
] extends [never] ? unknown : CannotBeUsedWith<Set>;
/** Those of some fields that are surely set. */
type SetFields<A, Names extends string> = Names extends unknown ? [Extract<Field<A, Names>, undefined | false>] extends [never] ? Names : never : never;
/** Checks that `attached` or `requireEquals` is on an option that takes one value. */
type CheckOneValue<A> = A extends Switch | ExitOption ? CannotBeUsedWith<{
    type: A["type"];
}> : CheckWithout<A, "arity">;
/** Checks that `requireEquals` is on an option whose one value may be attached. */
type CheckRequireEquals<A> = A extends {
    readonly attached: false;
} ? CannotBeUsedWith<{
    attached: false;
}> : CheckOneValue<A>;
/** Checks that `dashNumber` is on an option that takes one integer. */
type CheckDashNumber<A> = "integer" extends Field<A, "type"> ? CheckWithout<A, "arity" | "map"> : NeedsField<{
    type: "integer";
}>;
/** Checks that an option with `cli: false` has nothing that is for the command line. */
type CheckNonCli<A> = A extends {
    readonly cli: false;
} ? A extends ExitOption ? CannotBeUsedWith<{
    type: A["type"];
}> : CheckWithout<A, "short" | "negatedShort" | "dashNumber" | "cliOnly"> : unknown;
/** Checks that an option with a `negatedShort` may be negatable. */
type CheckNegatable<A, Negatable = Field<A, "negatable">> = [Negatable] extends [
    undefined
] ? [Extract<Switch["type"], Field<A, "type">>] extends [never] ? NeedsField<{
    negatable: true;
}> : unknown : true extends Negatable ? unknown : NeedsField<{
    negatable: true;
}>;
/** Checks that an option with a `terminator` has a range, and no delimiter. */
type CheckTerminator<A> = [Field<A, "arity">] extends [number | undefined] ? NeedsField<{
    arity: [min: number, max: number];
}> : CheckWithout<A, "delimiter">;
/** Checks that each alias gives a choice. */
type CheckAliases<Aliases, Choices> = [Choices] extends [undefined] ? NeedsField<"choices"> : {
    [K in keyof Aliases]: CheckChoice<Aliases[K], Choices extends readonly (infer Choice)[] ? Choice : KeyName<keyof Choices>>;
};
/** Checks that a value is among the choices, if its text is known. */
type CheckChoice<Value, Choice> = [Literal<Value>] extends [Choice] ? unknown : UnknownChoice<Value>;
/** Checks that `lastWins: true` is on a single-choice group. */
type CheckLastWins<G> = G extends {
    readonly lastWins: true;
} ? G extends {
    readonly multiple: true;
} ? CannotBeUsedWith<"multiple"> : G extends {
    readonly together: true;
} ? CannotBeUsedWith<"together"> : unknown : unknown;
/** Checks that `envAliases` has its `env`. */
type CheckEnvAliases<A> = "env" extends keyof A ? unknown : NeedsField<"env">;
/** Checks that `extensions` is on an argument that may complete files. */
type CheckExtensions<A> = "file" extends Field<A, "complete"> ? unknown : NeedsField<{
    complete: "file";
}>;
/** `Check` if the field `F` is surely true. */
type IfTrue<A, F extends string, Check> = A extends Record<F, true> ? Check : unknown;
/** `Check` if the author wrote the field `F`. */
type IfWritten<A, F, Check> = [WrittenField<A, F>] extends [undefined] ? unknown : Check;
/**
 * Every field of an argument or a group that has a check. `A` is the entry, and has
 * the `Key` among the `Entries`. A member is worked out only if `A` has that field.
 */
export interface EntryChecks<A, Key, Entries, In extends AnyPlace> {
    default?: CheckDefault<A, Own<A, "default">>;
    short?: CheckShort<Key, Own<A, "short">, Entries>;
    negatedShort?: IfWritten<A, "negatedShort", CheckNegatable<A> & CheckShort<Key, Own<A, "negatedShort">, Entries>>;
    requires?: CheckNameList<Own<A, "requires">, In["known"]>;
    conflicts?: CheckNameList<Own<A, "conflicts">, In["known"]>;
    requiredUnless?: CheckNameList<Own<A, "requiredUnless">, In["known"]>;
    members?: CheckNameList<Own<A, "members">, In["known"]>;
    requiredIf?: CheckNames<KeyName<keyof Own<A, "requiredIf">>, In["known"]>;
    implies?: CheckImplies<Own<A, "implies">, In["known"], In["arguments"]>;
    attached?: IfTrue<A, "attached", CheckOneValue<A>>;
    requireEquals?: IfTrue<A, "requireEquals", CheckRequireEquals<A>>;
    dashNumber?: IfTrue<A, "dashNumber", CheckDashNumber<A>>;
    hyphenValues?: IfTrue<A, "hyphenValues", CheckWithout<A, "passthrough">>;
    cliOnly?: IfTrue<A, "cliOnly", CheckWithout<A, "env">>;
    configurable?: IfTrue<A, "configurable", CheckWithout<A, "cliOnly">>;
    terminator?: IfWritten<A, "terminator", CheckTerminator<A>>;
    choiceAliases?: IfWritten<A, "choiceAliases", CheckAliases<Own<A, "choiceAliases">, Field<A, "choices">>>;
    envAliases?: IfWritten<A, "envAliases", CheckEnvAliases<A>>;
    extensions?: IfWritten<A, "extensions", CheckExtensions<A>>;
    cli?: CheckNonCli<A>;
    lastWins?: CheckLastWins<A>;
}
export {};
