// Reads and writes words as bash and zsh quote them. It is done here, and not
// in the scripts, because a shell can undo quoting only by running the text.

/** A command line that ends at the cursor. */
export interface ShellLine {
  /** The words without their quoting or any redirection. The last is open. */
  readonly words: string[];
  /** The quote that is still open at the cursor, if any. */
  readonly quote: "" | "'" | '"' | "$'";
  /** Whether the last word is the target of a redirection. */
  readonly redirected: boolean;
}

const C_ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
};

/** Splits a line into words. Nothing in it is expanded. */
export function splitLine(line: string): ShellLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote: ShellLine["quote"] = "";
  let redirected = false;
  const add = (text: string) => word = (word ?? "") + text;
  const endWord = () => {
    if (word === undefined) return;
    if (!redirected) words.push(word);
    word = undefined;
    redirected = false;
  };

  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const next = line[at + 1] ?? "";
    if (quote && character === quote.at(-1)) {
      quote = "";
    } else if (
      character === "\\" && quote !== "'" &&
      (quote !== '"' || '$`"\\\n'.includes(next))
    ) {
      if (next !== "\n") add((quote === "$'" && C_ESCAPES[next]) || next);
      at++;
    } else if (quote) {
      add(character);
    } else if (
      character === "'" || character === '"' || character + next === "$'"
    ) {
      quote = character === "$" ? "$'" : character as "'" | '"';
      at += quote.length - 1;
      add("");
    } else if (character === "<" || character === ">") {
      // In `2>log`, the number belongs to the redirection.
      if (/^(?:\d+|&)$/.test(word ?? "")) word = undefined;
      endWord();
      redirected = true;
    } else if (" \t\n".includes(character)) {
      endWord();
    } else {
      add(character);
    }
  }
  return { words: [...words, word ?? ""], quote, redirected };
}

/** Writes text so that bash reads it back, where `quote` is already open. */
export function quoteForBash(text: string, quote: ShellLine["quote"]): string {
  if (!quote) return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, "\\$&");
  const mark = quote.at(-1)!;
  const quoted = quote === "'" ? text.replaceAll("'", "'\\''") : quote === '"'
    // Inside double quotes, nothing but leaving them keeps `!` from the history.
    ? text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"')
    : text.replace(/['\\]/g, "\\$&");
  // Readline takes a mark at either end for the opening or the closing one.
  return (quoted.startsWith(mark) ? mark : "") + quoted +
    (quoted.endsWith(mark) ? mark : "");
}
