/** How each part of help and of an error is coloured. */
export interface Styles {
    /** Section titles, and `Usage:`. */
    readonly heading?: ((text: string) => string) | undefined;
    /** Text that a user types exactly as shown: commands and options. */
    readonly literal?: ((text: string) => string) | undefined;
    /** Text that a user replaces with a value, such as `<FILE>`. */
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
    /** Replaces the built-in styles. It has no effect without colour. */
    readonly styles?: Styles | undefined;
}
/** Applies the style of one part to a text. */
export type Paint = (part: keyof Styles, text: string) => string;
/** {@linkcode FormatOptions} with the defaults filled in. */
export interface Layout {
    readonly width: number;
    readonly color: boolean;
    readonly paint: Paint;
}
/** Checks the options, and fills in their defaults. */
export declare function resolveLayout({ width, color, styles }: FormatOptions): Layout;
/** Joins the lines of a finished text. With colour off, it drops the author's own colours too. */
export declare function joinLines(lines: readonly string[], { color }: Layout): string;
/** Splits a usage line or a term. The items at even indexes are punctuation. */
export declare function tokensOf(syntax: string): string[];
/** Says whether a user types a token as shown, or replaces it. */
export declare function partOf(token: string): "literal" | "placeholder";
/** Styles the literals and placeholders of a usage line or a term. */
export declare function paintSyntax(syntax: string, { color, paint }: Layout): string;
