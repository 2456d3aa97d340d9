// Writes text so that a shell reads it back unchanged.

import type { OpenQuote } from "./split_line.ts";

/** Whether a program's name needs no quotes in any shell. */
export function isPlainName(name: string): boolean {
  return /^[\w.+-]+$/.test(name);
}

/** Quotes a program's name for a script of bash or zsh. */
export function quotePosixName(name: string): string {
  return isPlainName(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}

/**
 * Returns the names under which bash and zsh look for a program's completion.
 * They take what follows the last slash, so `"$HOME/bin/app"` gives `app"`.
 */
export function lookupNamesOf(name: string): string[] {
  return [name, `${name}"`, `${name}'`, `"${name}"`, `'${name}'`];
}

/** Quotes text that readline will insert where `quote` is already open. */
export function quoteForBash(text: string, quote: OpenQuote): string {
  if (!quote) return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, "\\$&");
  const mark = quote.at(-1)!;
  const quoted = quote === "'" ? text.replaceAll("'", "'\\''") : quote === '"'
    // A `!` starts a history expansion unless it is outside the double quotes.
    ? text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"')
    : text.replace(/['\\]/g, "\\$&");
  // Readline takes a mark at either end for the opening or the closing one.
  return (quoted.startsWith(mark) ? mark : "") + quoted +
    (quoted.endsWith(mark) ? mark : "");
}

/** Writes a candidate as zsh's `_describe` reads it. */
export function quoteForDescribe(value: string, description: string): string {
  return value.replace(/[:\\]/g, "\\$&") +
    (description && `:${description.replaceAll("\\", "\\\\")}`);
}

/** Quotes text for fish. */
export function quoteForFish(text: string): string {
  return isPlainName(text) ? text : `'${text.replace(/['\\]/g, "\\$&")}'`;
}

/** Quotes text for Elvish. */
export function quoteForElvish(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Matches a word that Nushell would change unless it is quoted. */
export const NUSHELL_SPECIAL = "[^\\w%+,./:=@-]|[.]{3}";

/** Quotes text for Nushell, whose double quotes expand nothing. */
export function quoteForNushell(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** Removes the quotes from one word of Nushell. The last may still be open. */
export function unquoteNushell(word: string): string {
  const raw = /^r(#+)'([^]*?)(?:'\1)?$/.exec(word);
  if (raw) return raw[2]!;
  return word.replace(
    /(['`])([^]*?)(?:\1|$)|"((?:\\[^]|[^"\\])*)\\?"?/g,
    (_all, _mark, literal?: string, escaped?: string) =>
      literal ?? escaped!.replace(
        /\\([^])/g,
        (_escape, next: string) => "\n\t\r"["ntr".indexOf(next)] ?? next,
      ),
  );
}

/**
 * Matches a quoted part of a PowerShell word, or one escaped character. Curly
 * quotes count as quotes, and a doubled quote stands for one.
 */
const POWERSHELL_QUOTED =
  /['‘-‛]((?:[^'‘-‛]|['‘-‛]{2})*)['‘-‛]?|["“-„]((?:`[^]?|[^"“-„`]|["“-„]{2})*)["“-„]?|`[^]?/g;

/**
 * Removes the quotes from one word of PowerShell. The last may still be open.
 * `kept` is the length of the text that a candidate does not replace: all up to
 * an unquoted comma, or up to the colon of `-name:`.
 */
export function readPowerShellWord(
  word: string,
): { text: string; kept: number } {
  const unescape = (text: string): string =>
    text.replace(
      /`([^]?)|["“-„](["“-„])/g,
      (_all, next?: string, mark?: string) =>
        mark ?? (next && ("\n\t\r"["ntr".indexOf(next)] ?? next)) ?? "",
    );
  const unquote = (all: string, single?: string, double?: string): string =>
    single?.replace(/['‘-‛](['‘-‛])/g, "$1") ?? unescape(double ?? all);
  // The same text, with each quoted character hidden.
  const masked = word.replace(
    POWERSHELL_QUOTED,
    (all, single, double) => "'".repeat(unquote(all, single, double).length),
  );
  return {
    text: word.replace(POWERSHELL_QUOTED, unquote),
    kept: /^(?:.*,|-[^-'][^:']*:)/.exec(masked)?.[0].length ?? 0,
  };
}
