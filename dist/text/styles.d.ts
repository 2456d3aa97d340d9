/** How each part of help and of an error is coloured. */
export interface Styles {
    /** Section titles, and `Usage:`. */
    readonly heading?: ((text: string) => string) | undefined;
    /** What a user types as it stands: commands and options. */
    readonly literal?: ((text: string) => string) | undefined;
    /** What a user replaces: `<FILE>`. */
    readonly placeholder?: ((text: string) => string) | undefined;
    /** The labels `error:` and `warning:`. */
    readonly error?: ((text: string) => string) | undefined;
    /** The label `tip:`. */
    readonly tip?: ((text: string) => string) | undefined;
}
/** How a text is laid out and coloured. */
export interface FormatOptions {
    /**
     * The width to wrap to, in terminal columns.
     *
     * @default {80}
     */
    readonly width?: number | undefined;
    /**
     * Whether to apply the styles.
     *
     * @default {false}
     */
    readonly color?: boolean | undefined;
    /** Styles to use in place of the built-in ones, when there is colour. */
    readonly styles?: Styles | undefined;
}
/** Styles a text as one of the parts. */
export type Paint = (part: keyof Styles, text: string) => string;
/** {@linkcode FormatOptions} with the defaults settled. */
export interface Look {
    readonly width: number;
    readonly paint: Paint;
}
/** Settles the defaults of `options`. */
export declare function lookOf({ width, color, styles }: FormatOptions): Look;
/** Splits a usage line or a term. Punctuation has the even places. */
export declare function tokensOf(syntax: string): string[];
/** Says whether a token is typed as it stands, or replaced. */
export declare function partOf(token: string): "literal" | "placeholder";
/** Styles the literals and placeholders of a usage line or a term. */
export declare function paintSyntax(syntax: string, paint: Paint): string;
