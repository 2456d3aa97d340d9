// What a word means to a command: whether it is an option, and which.

import type { Command, Spelling } from "../spec/compiled.ts";
import {
  findLongAt,
  findShortAt,
  findSpelling,
  hasNegation,
  isNegatable,
} from "../spec/spellings.ts";
import {
  firstDigit,
  hasEquals,
  isDashed,
  isLong,
  isPhrase,
  nameEnd,
} from "../words/grammar.ts";

/** A spelling, or its `--no-` form. */
export interface Form {
  readonly spelling: Spelling;
  readonly negated: boolean;
}

/** Finds the spelling whose `--no-` form a word starts with. */
export function findNegated(
  command: Command,
  word: string,
): Spelling | undefined {
  if (!word.startsWith("--no-")) return undefined;
  const spelling = findLongAt(command.spellings, word, "--no-".length);
  return spelling && isNegatable(spelling) ? spelling : undefined;
}

/** Finds the forms that start with `typed`, one for each meaning. */
export function findByPrefix(command: Command, typed: string): Form[] {
  const { spellings } = command;
  const forms: Form[] = [];
  if (!command.gnu || typed === "--") return forms;
  for (const negated of typed.startsWith("--no-") ? [false, true] : [false]) {
    const prefix = typed.slice(negated ? 5 : 2);
    for (const spelling of spellings.all) {
      if (!spelling.long || !spelling.name.startsWith(prefix)) continue;
      if (negated && !hasNegation(spellings, spelling)) continue;
      const known = forms.some((form) =>
        form.spelling.option === spelling.option && form.negated === negated
      );
      if (!known) forms.push({ spelling, negated });
    }
  }
  return forms;
}

/** Finds what a long option's word could mean: a name, a negation, a prefix. */
function findLong(command: Command, word: string): Form[] {
  const exact = findLongAt(command.spellings, word, 2);
  const spelling = exact ?? findNegated(command, word);
  return spelling
    ? [{ spelling, negated: !exact }]
    : findByPrefix(command, word.slice(0, nameEnd(word)));
}

/** Finds the option that a word with a typographic dash was meant to be. */
export function findByTypographicDash(
  command: Command,
  word: string,
): Form | undefined {
  const { spellings } = command;
  const name = word.slice(0, nameEnd(word)).replace(/^[–—][-–—]?/, "");
  const exact = findSpelling(spellings, false, name) ??
    findSpelling(spellings, true, name);
  const spelling = exact ?? findNegated(command, `--${name}`);
  return spelling && { spelling, negated: !exact };
}

/** Whether a dashed word is a negative number, and so is not option-like. */
export function isNumber(command: Command, word: string): boolean {
  const digit = firstDigit(word);
  return digit !== undefined && !command.gnu &&
    findShortAt(command.spellings, word, digit) === undefined;
}

/** Whether an option without `hyphenValues` takes this word as a value. */
export function isValueLike(command: Command, word: string): boolean {
  return !isDashed(word) || isNumber(command, word) ||
    (isPhrase(word) && findShortAt(command.spellings, word, 1) === undefined);
}

/** Whether the whole of a dashed word asks for help or the version. */
export function asksForHelp(command: Command, word: string): boolean {
  const long = isLong(word);
  const spelling = findSpelling(
    command.spellings,
    long,
    word.slice(long ? 2 : 1),
  );
  const kind = spelling?.option.kind;
  return kind === "help" || kind === "version";
}

/**
 * Returns the option that a dashed word ends with, or that takes its rest, and
 * whether it stands bare, with no value attached.
 */
export function lastOptionOf(
  command: Command,
  word = "",
): Form & { readonly bare: boolean } | undefined {
  if (!isDashed(word)) return undefined;
  if (isLong(word)) {
    const [form] = findLong(command, word);
    return form && { ...form, bare: nameEnd(word) === word.length };
  }
  for (let at = 1;;) {
    const spelling = findShortAt(command.spellings, word, at);
    if (!spelling) return undefined;
    at += spelling.name.length;
    const bare = at === word.length;
    if (bare || spelling.option.most > 0 || hasEquals(word, at)) {
      return { spelling, negated: false, bare };
    }
  }
}
