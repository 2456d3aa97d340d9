import type { Empty, EntriesIn, Field, ItemsOf, KeysOf, Literal, SureKeys, SureKeysIn } from "./read_types.js";
import type { ArgumentsWith } from "./scope.js";
/**
 * The members of every place.
 *
 * @internal
 */
export interface AnyPlace {
    /** Whether this is the place above the root. */
    isTop: boolean;
    /** The place of the command above. */
    above: AnyPlace;
    /** The root's field `configurable`. It is `boolean` if the root is not known. */
    configurable: unknown;
    /** The keys that a rule can name. */
    known: unknown;
    /** The options and positionals, by key. */
    arguments: unknown;
    /** The keys that the result surely has. */
    taken: unknown;
    /** The keys of the positionals and groups, and the names of the groups' members. */
    fixed: unknown;
}
/**
 * The place above the root.
 *
 * @internal
 */
export interface Top {
    isTop: true;
    above: never;
    configurable: undefined;
    known: never;
    arguments: Empty;
    taken: never;
    fixed: never;
}
/**
 * The place above a command whose parents are not known.
 *
 * @internal
 */
export interface Anywhere {
    isTop: false;
    above: never;
    configurable: boolean;
    known: string;
    arguments: Empty;
    taken: never;
    fixed: never;
}
/**
 * The place of the command `C`.
 *
 * @internal
 */
export interface Place<C, Above extends AnyPlace> {
    isTop: false;
    above: Above;
    configurable: Above["isTop"] extends true ? Field<C, "configurable"> : Above["configurable"];
    known: Above["known"] | KeysOf<C>;
    arguments: ArgumentsWith<C, Above["arguments"]>;
    taken: TakenBefore<C, Above> | SureKeysIn<C, "options" | "positionals" | "groups">;
    fixed: Above["fixed"] | SureKeysIn<C, "positionals" | "groups"> | MembersIn<EntriesIn<C, "groups">>;
}
/** The keys that are taken before a command's own: from above, or by the parser. */
export type TakenBefore<C, Above extends AnyPlace> = Above["taken"] | (Above["isTop"] extends false ? "command" : SureKeysIn<C, "commands"> extends never ? never : "command") | (C extends {
    readonly unknown: "collect";
} ? "unknown" : never);
/** The names of the members of the groups that are surely there. */
type MembersIn<Groups> = Literal<ItemsOf<Field<Groups[SureKeys<Groups>], "members">>>;
export {};
