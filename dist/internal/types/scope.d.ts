import type { Empty, EntriesIn, Field, SureKeys, SureKeysIn, When } from "./read_types.js";
/**
 * The members of every scope.
 *
 * @internal
 */
export interface AnyScope {
    /** The options and positionals, by key. */
    arguments: unknown;
    /** The groups, by key. */
    groups: unknown;
    /** An object with the result's key `unknown`, if the result has that key. */
    collected: unknown;
    /** The keys that a standalone command does not require. */
    waivedKeys: unknown;
}
/**
 * The scope above the root.
 *
 * @internal
 */
export interface EmptyScope {
    arguments: Empty;
    groups: Empty;
    collected: unknown;
    waivedKeys: never;
}
/**
 * The scope of the command `C`.
 *
 * @internal
 */
export interface Scope<C, Above extends AnyScope> {
    arguments: ArgumentsWith<C, Above["arguments"]>;
    groups: Above["groups"] & EntriesIn<C, "groups">;
    collected: Above["collected"] & Collected<Field<C, "unknown">>;
    waivedKeys: Exclude<When<C, "standalone", KeysOfScope<Above>, Above["waivedKeys"]>, SureKeysIn<C, "options">>;
}
/** The keys of a scope's arguments and groups. */
export type KeysOfScope<In extends AnyScope> = keyof (In["arguments"] & In["groups"]);
/** The arguments from above, with those of the command `C`. */
export type ArgumentsWith<C, Above> = WithOptions<Above, EntriesIn<C, "options">> & EntriesIn<C, "positionals">;
/** The arguments from above, with options that replace those of the same key. */
type WithOptions<Above, Options> = Above extends unknown ? Options extends unknown ? keyof Above & keyof Options extends never ? Above & Options : Kept<Above, Options> & Omit<Options, keyof Kept<Above, Options>> : never : never;
/** The arguments that are not surely replaced. One that may be is a union of both. */
type Kept<Above, Options> = {
    [K in keyof Above as Exclude<K, SureKeys<Options>>]: Above[K] | NonNullable<Options[K & keyof Options]>;
};
/** The key `unknown`, where a command collects unknown words or may do so. */
type Collected<Unknown> = [Unknown] extends [undefined] ? unknown : [Unknown] extends ["collect"] ? {
    unknown: string[];
} : {
    unknown?: string[];
};
export {};
