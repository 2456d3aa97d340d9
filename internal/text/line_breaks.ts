// Where a line may break in Chinese and Japanese, which have no spaces between words.

/** Their letters and punctuation. Korean has spaces, so it is not here. */
const UNSPACED =
  "[\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f\\u{20000}-\\u{3fffd}]";

let patterns: Record<"breaks" | "joins", RegExp> | undefined;

/** Most texts are ASCII, so the patterns are compiled on first use. */
function breakPatterns(): NonNullable<typeof patterns> {
  // A closing bracket, a stop, or a mark such as `ー` must not start a line.
  const closing = `(?=${UNSPACED})[\\p{Pe}\\p{Po}\\p{Lm}\\p{Mn}]`;
  // An opening bracket must not end one.
  const opening = `(?=${UNSPACED})\\p{Ps}`;
  return patterns ??= {
    breaks: new RegExp(
      `(?<=${UNSPACED})(?<!${opening})(?=${UNSPACED})(?!${closing})`,
      "u",
    ),
    joins: new RegExp(
      `${UNSPACED}\\n${UNSPACED}|${opening}\\n|\\n${closing}`,
      "u",
    ),
  };
}

/** Splits a text without spaces at each place where a line may break. */
export function splitUnspaced(text: string): string[] {
  return text.split(breakPatterns().breaks);
}

/** Returns what a line break between two lines of prose stands for. */
export function jointBetween(before: string, after: string): " " | "" {
  const around = `${before.slice(-2)}\n${after.slice(0, 2)}`;
  return /[^\n -~]/.test(around) && breakPatterns().joins.test(around)
    ? ""
    : " ";
}

/** Joins the lines of a text into one. */
export function oneLine(text: string): string {
  const lines = text.split("\n").map((line) => line.trim()).filter(Boolean);
  return lines.map((line, i) =>
    (i > 0 ? jointBetween(lines[i - 1]!, line) : "") + line
  ).join("");
}
