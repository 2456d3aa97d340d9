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
export interface Layout {
  readonly width: number;
  readonly paint: Paint;
}

const ANSI_STYLES = {
  heading: "1;4",
  literal: "1;36",
  placeholder: "36",
  error: "1;31",
  tip: "32",
};

/** Settles the defaults of `options`. */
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
  return { width: Math.floor(width), paint };
}

/** Splits a usage line or a term. Punctuation has the even places. */
export function tokensOf(syntax: string): string[] {
  return syntax.split(
    /(<[^\s<>-][^<>]*>|\[[A-Z][^\s[\]]*\]|(?:--\[no-\])?[^\s<>[\]|,=.][^\s<>[\]|,=]*)/,
  );
}

/** Says whether a token is typed as it stands, or replaced. */
export function partOf(token: string): "literal" | "placeholder" {
  return "<[".includes(token[0]!) ? "placeholder" : "literal";
}

/** Styles the literals and placeholders of a usage line or a term. */
export function paintSyntax(syntax: string, paint: Paint): string {
  return tokensOf(syntax)
    .map((token, i) => i % 2 ? paint(partOf(token), token) : token)
    .join("");
}
