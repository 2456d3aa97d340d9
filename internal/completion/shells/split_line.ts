// Splits a command line of bash, zsh or fish into words. This is not left to
// the scripts, because a shell can remove quoting only by evaluating the text.

/** A quote that is open, or the empty string. */
export type OpenQuote = "" | "'" | '"' | "$'";

/** One UTF-16 unit of a word, and how it was typed. */
export interface TypedCharacter {
  readonly character: string;
  /** Its index in the line. */
  readonly at: number;
  /** The quote or command substitution around it, or the backslash before it. */
  readonly quoting: OpenQuote | "$(" | "\\";
}

/** A command line that ends at the cursor. */
export interface ShellLine {
  /**
   * The words after the program's name, without quoting or redirections. The
   * last one is the cursor's word.
   */
  readonly words: string[];
  /** The characters of the cursor's word. */
  readonly typed: readonly TypedCharacter[];
  /** Where the cursor's word starts. */
  readonly wordStart: number;
  /** The quote that is open at the cursor. */
  readonly quote: OpenQuote;
  /** Where the text inside that quote starts. */
  readonly quoteStart: number;
  /** Whether the cursor's word is the target of a redirection. */
  readonly redirected: boolean;
  /** Whether the cursor is in a variable's name or a command substitution. */
  readonly expanding: boolean;
}

/** Whether a character is a `$` that the shell will expand. */
export function startsExpansion(
  { character, quoting }: TypedCharacter,
): boolean {
  return character === "$" && (quoting === "" || quoting === '"');
}

/** Splits a line into words. Nothing in it is expanded. */
export function splitLine(line: string, isFish = false): ShellLine {
  const words: string[] = [];
  let typed: TypedCharacter[] = [];
  let wordStart = 0;
  let quote = "" as OpenQuote;
  let quoteStart = 0;
  let redirected = false;
  let unclosed = false;
  const text = (): string => typed.map((it) => it.character).join("");
  const endWord = (at: number): void => {
    if (at > wordStart) {
      if (!redirected) words.push(text());
      redirected = false;
    }
    typed = [];
    wordStart = at + 1;
  };

  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const next = line[at + 1] ?? "";
    const end = substitutionEnd(line, at, quote, isFish);
    if (end !== undefined) {
      unclosed = end > line.length;
      for (; at < Math.min(end, line.length); at++) {
        typed.push({ character: line[at]!, at, quoting: "$(" });
      }
      at--;
    } else if (quote && character === quote.at(-1)) {
      quote = "";
    } else if (character === "\\" && isEscapable(next, quote, isFish)) {
      at++;
      if (next === "\n" && wordStart === at - 1) wordStart = at + 1;
      if (next === "\n" || next === "") continue;
      const isCode = quote === "$'" || (isFish && !quote);
      const code = isCode ? "\n\t\r"["ntr".indexOf(next)] : undefined;
      typed.push({ character: code ?? next, at, quoting: "\\" });
    } else if (quote) {
      typed.push({ character, at, quoting: quote });
    } else if (character + next === "$'" && !isFish) {
      quote = "$'";
      at++;
      quoteStart = at + 1;
    } else if (character === "'" || character === '"') {
      quote = character;
      quoteStart = at + 1;
    } else if (character === "<" || character === ">") {
      // In `2>log`, the number belongs to the redirection.
      if (/^(?:\d+|&)$/.test(line.slice(wordStart, at))) wordStart = at;
      endWord(at);
      redirected = true;
    } else if (" \t\n".includes(character)) {
      endWord(at);
    } else {
      typed.push({ character, at, quoting: "" });
    }
  }

  const word = text();
  const dollar = typed[word.search(/\$\{?\w*$/)];
  const expanding = unclosed || (!!dollar && startsExpansion(dollar));
  // Assignments, as in `DEBUG=1 app`, may come before the program's name.
  const program = words.findIndex((it) => !/^\w+=/.test(it));
  return {
    words: [...words.slice(program + 1), word],
    typed,
    wordStart,
    quote,
    quoteStart,
    redirected,
    expanding,
  };
}

/** Whether a backslash escapes this character, inside this quote. */
function isEscapable(next: string, quote: OpenQuote, isFish: boolean): boolean {
  if (quote === "'") return isFish && (next === "'" || next === "\\");
  return quote !== '"' || (isFish ? '$"\\\n' : '$`"\\\n').includes(next);
}

/**
 * If a command substitution starts at `start`, returns the index after it. That
 * is past the end of the line if it is not closed.
 */
function substitutionEnd(
  line: string,
  start: number,
  quote: OpenQuote,
  isFish: boolean,
): number | undefined {
  if (quote.endsWith("'")) return undefined;
  const opening = line.slice(start, start + 2);
  if (opening[0] === "`" && !isFish) {
    return line.indexOf("`", start + 1) + 1 || Infinity;
  }
  const opens = opening === "$(" ||
    (!quote && (isFish ? opening[0] === "(" : /^[<>]\(/.test(opening)));
  if (!opens) return undefined;

  const parts = /\\[^]|'[^']*'|"[^"]*"|[()]/g;
  parts.lastIndex = start;
  let depth = 0;
  for (const { 0: part, index } of line.matchAll(parts)) {
    if (part === "(") depth++;
    if (part === ")") depth--;
    if (part === ")" && depth === 0) return index! + 1;
  }
  return Infinity;
}
