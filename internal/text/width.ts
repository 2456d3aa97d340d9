// Measures text in terminal columns.

/** The source of a pattern that matches a colour code or a hyperlink code. */
const ANSI_CODE =
  "\\x1b\\[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07|\\x1b\\\\)";

/** Removes the colour codes and hyperlink codes from a text. */
export function withoutAnsiCodes(text: string): string {
  return text.includes("\x1b")
    ? text.replace(new RegExp(ANSI_CODE, "g"), "")
    : text;
}

interface Patterns {
  readonly cluster: RegExp;
  readonly empty: RegExp;
  readonly wide: RegExp;
}

let cached: Patterns | undefined;

// These are built from strings on first use. An engine checks a literal while
// it loads the file, and looking up a Unicode property takes it a millisecond.
function patterns(): Patterns {
  return cached ??= {
    cluster: new RegExp(
      `${ANSI_CODE}|\\p{RI}{2}|` +
        "[^](?:[\\p{Mn}\\p{Me}\\p{EMod}\\u1160-\\u11ff]|\\u200d\\p{ExtPict}?)*",
      "gu",
    ),
    empty: new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]", "u"),
    // Emoji, and the blocks that Unicode calls East Asian Wide or Fullwidth.
    wide: new RegExp(
      "^(?:\\p{EPres}|\\p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f" +
        "\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f" +
        "\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f" +
        "\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}" +
        "\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}])",
      "u",
    ),
  };
}

/** Splits text into the characters that a reader sees: letters with their marks. */
export function clusters(text: string): string[] {
  return text.match(patterns().cluster) ?? [];
}

/** Counts the columns that a line takes in a terminal. */
export function columns(line: string): number {
  if (isAscii(line)) return line.length;
  const { empty, wide } = patterns();
  let total = 0;
  for (const cluster of clusters(line)) {
    if (!empty.test(cluster)) total += wide.test(cluster) ? 2 : 1;
  }
  return total;
}

/** Whether a text has only printable ASCII characters, each of which takes one column. */
export function isAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}
