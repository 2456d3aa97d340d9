// The syntax of one word, shared by the parser, `Lexer` and `ArgList`. These
// functions work with positions, to avoid creating strings that nobody needs.

const DASH = 0x2d;
const DOT = 0x2e;
const EQUALS = 0x3d;

/** The word that ends the options. */
export const END_OF_OPTIONS = "--";

/**
 * The most words that a command line may have. It is also used for "no limit",
 * because one `Infinity` among the counts makes a parse slower.
 */
export const MAX_WORDS = 2_000_000;

/**
 * Returns whether `args` is short enough to be read. Throws a `TypeError` unless it
 * is a list of strings.
 */
export function checkWords(args: readonly string[]): boolean {
  if (!Array.isArray(args)) throw new TypeError("'args' must be an array");
  if (args.length > MAX_WORDS) return false;
  for (let index = 0; index < args.length; index++) {
    if (typeof args[index] !== "string") {
      throw new TypeError(`'args[${index}]' must be a string`);
    }
  }
  return true;
}

/** Whether a word starts with a dash, and is not just `-`. */
export function isDashed(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) === DASH;
}

/** Whether a dashed word starts with two dashes. */
export function isLong(word: string): boolean {
  return word.charCodeAt(1) === DASH;
}

/** Returns where a long option's name ends: at the first `=`, or at the end. */
export function nameEnd(word: string): number {
  const equals = word.indexOf("=");
  return equals < 0 ? word.length : equals;
}

/** Returns where the letter at `at` ends. An emoji is one letter. */
export function letterEnd(word: string, at: number): number {
  return word.codePointAt(at)! > 0xffff ? at + 2 : at + 1;
}

/** Whether the name that ends at `end` is followed by `=`. */
export function hasEquals(word: string, end: number): boolean {
  return end < word.length && word.charCodeAt(end) === EQUALS;
}

/** Returns the value attached to the name that ends at `end`, without its `=`. */
export function attachedValue(word: string, end: number): string | undefined {
  if (end === word.length) return undefined;
  return word.slice(hasEquals(word, end) ? end + 1 : end);
}

/** If a dashed word starts like a number, returns where its first digit is. */
export function firstDigit(word: string): number | undefined {
  const at = word.length > 2 && word.charCodeAt(1) === DOT ? 2 : 1;
  const code = word.charCodeAt(at);
  return code >= 0x30 && code <= 0x39 ? at : undefined;
}

/** Whether a word has white space before any `=`, and so cannot be an option. */
export function isPhrase(word: string): boolean {
  return /^[^=\s]*\s/.test(word);
}

/** The dashes that editors and web pages put in place of `-` and `--`. */
const PASTED_DASHES =
  "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe58\ufe63\uff0d";

/** Whether a character is a dash that is not the plain one. */
export function isPastedDash(character: string): boolean {
  return PASTED_DASHES.includes(character);
}

/** Reads one of the words for true and false. */
export function readSwitch(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word)) return true;
  if (["false", "no", "off", "0"].includes(word)) return false;
  return undefined;
}

/** Returns a word up to an `=`, a `:` or white space, where a user may start a value. */
export function namePartOf(word: string): string {
  return word.split(/[=:\s]/, 1)[0]!;
}

/** Whether a word is exactly `true` or `false`. */
export function isTrueOrFalse(word: string | undefined): boolean {
  return word === "true" || word === "false";
}

/** Whether a word is `true` or `false` in any letter case. */
export function looksLikeTrueOrFalse(word = ""): boolean {
  return word.length <= "false".length && isTrueOrFalse(word.toLowerCase());
}
