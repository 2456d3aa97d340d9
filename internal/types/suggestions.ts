// Mistakes with the right values beside them, which an editor offers. Each has the name
// of its mistake. A message shows that name first, and so keeps it when a long list is cut.

import type * as mistakes from "./mistake_types.ts";
import type { Literal } from "./read_types.ts";

/** A `Name` that is not declared, or one of those that are. */
export type UnknownKey<Name, Declared> = mistakes.UnknownKey<Name> | Declared;

/** A default of the wrong type, or one of the choices. */
export type DefaultMustBe<Expected> =
  | mistakes.DefaultMustBe<Expected>
  | ChoicesIn<Expected>;

/** The strings in a type, if their texts are known. */
export type ChoicesIn<T> = Literal<Extract<T, string>>;
