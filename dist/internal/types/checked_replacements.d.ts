import type { ExitOption, Switch } from "./argument_result.js";
import type { KeyAlreadyUsed, MustMatchOptionAbove } from "./mistake_types.js";
import type { AnyPlace } from "./place.js";
import type { Field, KeyName, Literal, SureKeys, When } from "./read_types.js";
/** Checks the option `New`, whose `Key` is taken at `Above`. `Otherwise` checks its fields. */
export type CheckReplacement<Key, New, Above extends AnyPlace, Otherwise, Old = Field<Above["arguments"], Key>> = KeyName<Key> extends FixedNames<Above> ? KeyAlreadyUsed<Key> : [Old] extends [Irreplaceable] ? KeyAlreadyUsed<Key> : [New] extends [Irreplaceable] ? KeyAlreadyUsed<Key> : CheckMatch<Mismatches<Old, New, Above["configurable"]>, Otherwise>;
/** An option that can neither replace another nor be replaced. */
type Irreplaceable = ExitOption | {
    readonly cli: false;
};
/** The names of the keys that no option below a place can have. */
type FixedNames<In extends AnyPlace, Arguments = In["arguments"]> = "command" | "unknown" | KeyName<In["fixed"]> | NamesWithValues<Arguments[SureKeys<Arguments>]>;
/** The names for which an argument's `implies` and `requiredIf` give a value. */
type NamesWithValues<A> = (A extends {
    readonly implies: infer Values;
} ? SureNames<Values> : never) | (A extends {
    readonly requiredIf: infer Values;
} ? SureNames<Values> : never);
/** The names of the keys that an object surely has. */
type SureNames<T> = Literal<KeyName<SureKeys<T>>>;
/** Checks that the `Fields` in which two options differ are `never`. */
type CheckMatch<Fields, Otherwise> = [Fields] extends [never] ? Otherwise : MustMatchOptionAbove<Fields>;
/** The fields in which `New` surely differs from `Old`, and must not. */
type Mismatches<Old, New, ByDefault> = IfApart<KindOf<Old>, KindOf<New>, "type"> | IfApart<IsOn<Old, "secret">, IsOn<New, "secret">, "secret"> | LostGuard<Old, New, ByDefault>;
/** `Name` if two types have no value in common. */
type IfApart<A, B, Name> = [A & B] extends [never] ? Name : never;
/** The field that keeps a source from `Old`, if `New` surely lacks it. */
type LostGuard<Old, New, ByDefault> = [
    IsOn<Old, "cliOnly">,
    IsOn<New, "cliOnly">
] extends [true, false] ? "cliOnly" : [IsConfigurable<Old, ByDefault>, IsConfigurable<New, ByDefault>] extends [
    false,
    true
] ? "configurable" : never;
/** Whether an option is a switch, is a count or takes values. It may be a union. */
type KindOf<A, Type = Field<A, "type">> = Type extends undefined ? "values" : Type extends Switch["type"] ? Type : "values";
/** Whether a boolean field is true. It is `boolean` if that is not known. */
type IsOn<A, Name> = When<A, Name, true, false>;
/** Whether the config can set an option. `ByDefault` is the root's `configurable`. */
type IsConfigurable<A, ByDefault> = When<A, "cliOnly", false, OrElse<Field<A, "configurable">, OrElse<ByDefault, true>>>;
/** A field's type, with `Default` in place of `undefined`. */
type OrElse<T, Default> = T extends undefined ? Default : T;
export {};
