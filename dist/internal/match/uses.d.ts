import type { Argument, Spelling } from "../compiler/model.js";
/** Where an argument's value came from. */
export type Source = "cli" | "env" | "config" | "default";
/** The index of anything that is not on the command line. It sorts after every word. */
export declare const NO_WORD = 1073741823;
/** One use of an argument, in any source. */
export interface Use {
    /** It changes if a later command replaces the option. */
    argument: Argument;
    readonly source: Exclude<Source, "default">;
    /** The spelling that was typed, if it is an option on the command line. */
    readonly spelling: Spelling | undefined;
    /** The name of its variable, or the path of its key in the config. */
    readonly sourceName?: string;
    /** The name of the layer of `configs` that it is in. */
    readonly layer?: string | undefined;
    /** The one entry that it is about, of an object that the config has for a map. */
    readonly entry?: string;
    readonly negated: boolean;
    /** The index of its first word, or {@linkcode NO_WORD}. */
    readonly index: number;
    /** The index of the word that holds `text`. Any other values follow it. */
    readonly textIndex: number;
    /** Its first value. */
    text: string | undefined;
    /** All its values. It is left out for one value, to avoid allocating a list. */
    texts: string[] | undefined;
    /** The use that implied this one, if the user did not give it. */
    readonly impliedBy?: Use;
    /** Whether it is an empty list or map in the config, which is given but not on. */
    readonly isEmpty?: boolean;
}
/** For each argument, by its `id`, the last use that set it. */
export type Given = (Use | undefined)[];
/** A spelling, or its `--no-` form. */
export interface Form {
    readonly spelling: Spelling;
    readonly negated: boolean;
}
/** Returns all the values of a use. */
export declare function textsOf({ text, texts }: Use): string[];
/** Returns a use that does not come from an option on the command line. */
export declare function createUse(argument: Argument, source: Use["source"], texts: string[], negated?: boolean, index?: number): Use;
