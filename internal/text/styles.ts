import { withoutAnsiCodes } from "./width.ts";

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

const ANSI_STYLES = {
  heading: "1;4",
  literal: "1;36",
  placeholder: "36",
  error: "1;31",
  tip: "32",
};

/** Checks the options, and fills in their defaults. */
export function resolveLayout(
  { width = 80, color, styles }: FormatOptions,
): Layout {
  if (!(width >= 1)) {
    throw new RangeError(`'width' must be 1 or more, not ${width}`);
  }
  const paint: Paint = (part, text) => {
    if (!color) return text;
    return styles?.[part]?.(text) ?? `\x1b[${ANSI_STYLES[part]}m${text}\x1b[0m`;
  };
  return { width: Math.floor(width), color: !!color, paint };
}

/** Joins the lines of a finished text. With colour off, it drops the author's own colours too. */
export function joinLines(lines: readonly string[], { color }: Layout): string {
  const text = lines.join("\n");
  return color ? text : withoutAnsiCodes(text);
}

/** Splits a usage line or a term. The items at even indexes are punctuation. */
export function tokensOf(syntax: string): string[] {
  return syntax.split(
    /(<[^\s<>-][^<>]*>|\[[A-Z_\u00c0-\uffff][^\s[\]]*\]|(?:--?\[no-\])?(?!\/ )[^\s<>[\]|,=.][^\s<>[\]|,=]*)/,
  );
}

/** Says whether a user types a token as shown, or replaces it. */
export function partOf(token: string): "literal" | "placeholder" {
  return "<[".includes(token[0]!) ? "placeholder" : "literal";
}

/** Styles the literals and placeholders of a usage line or a term. */
export function paintSyntax(syntax: string, { color, paint }: Layout): string {
  if (!color) return syntax;
  return tokensOf(syntax)
    .map((token, i) => i % 2 ? paint(partOf(token), token) : token)
    .join("");
}
