/** There is no field of this name. */
export interface UnknownField<Name> {
    readonly "unknown field": Name;
}
/** Only the root of a spec can have this field. */
export interface OnlyForTheRoot<Name> {
    readonly "only for the root": Name;
}
/** This field works only beside another, which is missing. */
export interface NeedsField<Field> {
    readonly "add the field": Field;
}
/** This field cannot be used together with that one. */
export interface CannotBeUsedWith<Field> {
    readonly "cannot be used with": Field;
}
/** The default must be of this type, `null`, or a function that gives one. */
export interface DefaultMustBe<Expected> {
    readonly "the default must be": Expected;
}
/** An argument with no `type` is a string, but its default is not. */
export interface TypeFieldIsMissing {
    readonly "add the field": "type";
}
/** The implied value must be of this type. */
export interface ImpliedValueMustBe<Expected> {
    readonly "the implied value must be": Expected;
}
/** The values that are implied for these keys are `null` or `undefined`. */
export interface ImpliedValueIsMissing<Keys> {
    readonly "null and undefined cannot be implied": Keys;
}
/** These options have the same `short`. */
export interface ShortAlsoUsedBy<Keys> {
    readonly "this short is also used by": Keys;
}
/** A rule, a group or `defaultCommand` names these, which are not declared. */
export interface UnknownKey<Keys> {
    readonly "unknown key": Keys;
}
/**
 * The result already has this key, and what has it cannot be replaced. Choose
 * another key. For an option, set `long` to keep its spelling.
 */
export interface KeyAlreadyUsed<Key> {
    readonly "key already used: choose another key, and set long": Key;
}
/**
 * This option replaces one above it, and so it must agree with that one in these
 * fields. Change them, or choose another key.
 */
export interface MustMatchOptionAbove<Fields> {
    readonly "must match the option above in": Fields;
}
/** An alias gives this value, which is not one of the choices. */
export interface UnknownChoice<Value> {
    readonly "unknown choice": Value;
}
