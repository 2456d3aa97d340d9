import type { ShortAlsoUsedBy } from "./mistake_types.js";
import type { Field, Literal } from "./read_types.js";
/** Checks that among the `Options`, only the one with this `Key` has a short. */
export type CheckShort<Key, Short, Options> = CheckNoOthers<OtherOwners<Key, Literal<Short>, Options>>;
/** Checks that the keys of a short's other owners are `never`. */
type CheckNoOthers<Keys> = [Keys] extends [never] ? unknown : ShortAlsoUsedBy<Keys>;
/** The keys of the other options that have a short, in a field or as their key. */
type OtherOwners<Key, Short, Options> = Short extends string ? SureOwners<Exclude<(KeysByShort<Options> & OthersNever)[Short] | Short, Key>, Short, Options> : never;
/** In an intersection, it gives each missing key the type `never`. */
interface OthersNever {
    [key: string]: never;
}
/** For each short in a field, the keys of the options that may have it. */
type KeysByShort<Options> = {
    [K in keyof Options as (Options[K] & OthersNever)["short" | "negatedShort"]]: K;
};
/** Those of some keys whose option does have a short. */
type SureOwners<Keys, Short, Options> = Keys extends keyof Options ? Short extends ShortsOf<Keys, Options[Keys]> ? Keys : never : never;
/** The shorts of the option `A`. Its key is one if it has no other name. */
type ShortsOf<Key, A> = Literal<Field<A, "negatedShort">> | (A extends {
    readonly short: unknown;
} ? Literal<A["short"]> : "long" extends keyof A ? never : A extends {
    readonly cli: false;
} ? never : Key);
export {};
