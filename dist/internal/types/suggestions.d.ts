import type * as mistakes from "./mistake_types.js";
import type { Literal } from "./read_types.js";
/** A `Name` that is not declared, or one of those that are. */
export type UnknownKey<Name, Declared> = mistakes.UnknownKey<Name> | Declared;
/** A default of the wrong type, or one of the choices. */
export type DefaultMustBe<Expected> = mistakes.DefaultMustBe<Expected> | ChoicesIn<Expected>;
/** The strings in a type, if their texts are known. */
export type ChoicesIn<T> = Literal<Extract<T, string>>;
