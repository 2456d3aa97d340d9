import type { Translation } from "./translation.js";
/** A full set of messages, in which each one that has parts is a function. */
export type Texts = {
    readonly [K in keyof Translation]-?: Required<Translation>[K] extends string ? string : Exclude<Translation[K], string | undefined>;
};
/** Joins items as a sentence does: `a, b or c`, `a, b or 7 more`. */
export declare function joinList(items: readonly string[], conjunction: string, more?: number): string;
/** Returns the English texts. Most runs print none, so they are built on first use. */
export declare function english(): Texts;
