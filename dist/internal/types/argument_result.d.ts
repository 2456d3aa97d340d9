import type { StandardSchema } from "../spec.js";
import type { AllKeys, Field, HasNullChecks, IfMatches, ItemsOf, KeyName, When, WrittenField } from "./read_types.js";
/** An option that ends the parse, and so has no result. */
export type ExitOption = {
    readonly type: "help" | "version" | "interrupt";
};
/** An option that takes no value. */
export type Switch = {
    readonly type: "boolean" | "count";
};
/** One value, as the fields `type` and `choices` give it. */
type Item<A, Choices = Field<A, "choices">> = Choices extends undefined ? Output<Field<A, "type">> : Choices extends readonly (infer Choice)[] ? Choice : KeyName<keyof Choices>;
/** What a `type` gives. Some schemas are callable, so they are tried first. */
type Output<T> = T extends undefined | "string" ? string : T extends "boolean" ? boolean : T extends "number" | "integer" | "count" ? number : T extends "bigint" ? bigint : T extends StandardSchema ? SchemaOutput<T["~standard"]> : T extends (text: string) => infer Value ? Value : never;
/** The output that a schema declares, or else the value that it returns. */
type SchemaOutput<P extends StandardSchema["~standard"]> = "types" extends keyof P ? NonNullable<P["types"]>["output"] : Extract<ReturnType<P["validate"]>, {
    value: unknown;
}>["value"];
/** A tuple of `N` items, or a list if `N` is not known or is very large. */
type Tuple<T, N extends number, Built extends T[] = []> = number extends N ? T[] : Built["length"] extends N ? Built : Built["length"] extends 32 ? T[] : Tuple<T, N, [...Built, T]>;
/** Items of the type `T`, in the list, tuple or record that the fields ask for. */
type Shaped<A, T, Arity = Field<A, "arity">> = Arity extends undefined ? When<A, "map", Record<string, T>, When<A, "passthrough", T[], When<A, "multiple", T[], T>>> : Arity extends number ? When<A, "multiple", Tuple<T, Arity>[], Tuple<T, Arity>> : IfMatches<WrittenField<A, "terminator">, string, When<A, "multiple", T[][], T[]>, T[]>;
/** The result when the argument is on, which includes its `implicit` value. */
export type On<A> = AllKeys<A> & ShapeField extends never ? Item<A> : Shaped<A, Item<A> | ImplicitItem<A>>;
/** The fields that can make a result more than one value of the argument's type. */
type ShapeField = "arity" | "implicit" | "map" | "multiple" | "passthrough";
/** What `implicit` adds to the type of one value. */
type ImplicitItem<A, Implicit = Exclude<Field<A, "implicit">, undefined>> = When<A, "multiple", ItemsOf<Implicit>, Implicit>;
/** Whether the argument's uses are collected in a list or a map. */
type IsCollected<A> = A extends {
    readonly multiple: true;
} | {
    readonly map: true;
} | {
    readonly passthrough: true;
} ? true : false;
/** The `false` that a `--no-` form gives, unless it gives 0 or an empty list. */
export type Negated<A> = true extends Field<A, "negatable"> ? IsCollected<A> extends true ? never : A extends {
    readonly arity: readonly number[];
} | {
    readonly type: "count";
} ? never : false : never;
/** The `null` or `undefined` that the result can be when nothing gives it. */
type Absent<A, Default = Field<A, "default">> = HasNullChecks extends false ? never : Default extends undefined ? IsCollected<A> extends true ? never : A extends Switch ? never : undefined : Default extends () => infer Value ? Extract<Value, null | undefined> : Extract<Default, null>;
/**
 * The result. `Waived` is true where a standalone command waives `required`.
 * This is a conditional type so that an editor shows the union, not this name.
 */
export type ArgumentResult<A, Waived = false> = A extends unknown ? On<A> | Negated<A> | ([A, Waived] extends [{
    readonly required: true;
}, false] ? never : Absent<A>) : never;
/** The result when the argument is not on. */
export type Off<A> = IsCollected<A> extends true ? ArgumentResult<A, true> : Negated<A> | IfMatches<Field<A, "default">, unknown, ArgumentResult<A>, undefined> | IfMatches<Field<A, "arity">, readonly number[], ArgumentResult<A>, never>;
export {};
