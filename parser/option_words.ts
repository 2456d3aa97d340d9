// What a word means to a command: whether it is an option, and which.

import { defaultChildOf } from "../compiler/command_tree.ts";
import type { Argument, Command, Spelling } from "../compiler/compiled.ts";
import { defaultSpellingsOf } from "../compiler/declared_arguments.ts";
import {
  findLongAt,
  findShortAt,
  findSpelling,
  hasNegation,
  isNegatable,
} from "../compiler/spellings.ts";
import {
  firstDigit,
  isDashed,
  isLong,
  isPhrase,
  nameEnd,
} from "../words/grammar.ts";
import type { Form } from "./state.ts";

/** Finds the spelling whose `--no-` form is in a word, from `start` on. */
export function findNegated(
  command: Command,
  word: string,
  start = 2,
): Spelling | undefined {
  if (!word.startsWith("no-", start)) return undefined;
  const spelling = findLongAt(command.spellings, word, start + "no-".length);
  return spelling && isNegatable(spelling) ? spelling : undefined;
}

/** Finds the long name or `--no-` form that is in a word, from `start` on. */
function findForm(
  command: Command,
  word: string,
  start: number,
): Form | undefined {
  const exact = findLongAt(command.spellings, word, start);
  const spelling = exact ?? findNegated(command, word, start);
  return spelling && { spelling, negated: !exact };
}

/** The same, but among the options of the default commands below. */
export function findDefaultForm(
  command: Command,
  word: string,
  start: number,
): Form | undefined {
  if (command.defaultCommand === undefined) return undefined;
  // This test avoids compiling a default command that is never entered.
  const name = word.slice(start, nameEnd(word));
  const declared = defaultSpellingsOf(command);
  const positive = name.replace(/^no-/, "");
  if (!declared.has(`--${name}`) && !declared.has(`--${positive}`)) {
    return undefined;
  }
  const child = defaultChildOf(command);
  return findForm(child, word, start) ?? findDefaultForm(child, word, start);
}

/**
 * Finds the long option that a word such as `-env` was meant to be. The word
 * stays a cluster unless that would take a part of the name as a value, or end
 * the parse with a different option.
 */
export function findBySingleDash(
  command: Command,
  word: string,
): Form | undefined {
  const form = findForm(command, word, 1) ?? findDefaultForm(command, word, 1);
  return form && clusterMisleads(command, word, form) ? form : undefined;
}

/** Whether a long name, read as a cluster, gives a value or a different exit. */
function clusterMisleads(command: Command, word: string, form: Form): boolean {
  const end = nameEnd(word);
  for (let at = 1; at < end;) {
    const spelling = findShortAt(command.spellings, word, at);
    if (!spelling) {
      if (command.defaultCommand === undefined) break;
      command = defaultChildOf(command);
      continue;
    }
    const { option, name } = spelling;
    at += name.length;
    if (option.maxValues > 0) return at < end;
    if (option.shape === "exit") return option !== form.spelling.option;
  }
  return false;
}

/** Finds the forms that start with `typed`, one for each meaning. */
export function findByPrefix(command: Command, typed: string): Form[] {
  const { spellings } = command;
  const forms: Form[] = [];
  if (!command.gnu || typed === "--") return forms;
  for (const negated of typed.startsWith("--no-") ? [false, true] : [false]) {
    const seen = new Set<Argument>();
    const prefix = typed.slice((negated ? "--no-" : "--").length);
    for (const spelling of spellings.all) {
      if (!spelling.long || !spelling.name.startsWith(prefix)) continue;
      if (negated && !hasNegation(spellings, spelling)) continue;
      if (!seen.has(spelling.option)) forms.push({ spelling, negated });
      seen.add(spelling.option);
    }
  }
  return forms;
}

/** Finds the option that a word with a typographic dash was meant to be. */
export function findByTypographicDash(
  command: Command,
  word: string,
): Form | undefined {
  const name = word.slice(0, nameEnd(word)).replace(/^[–—][-–—]?/, "");
  const spelling = findSpelling(command.spellings, false, name);
  return spelling ? { spelling, negated: false } : findForm(command, name, 0);
}

/** Whether a dashed word is a negative number, and so is not an option. */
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

/** Whether the whole of a word asks for help or the version. */
export function asksForHelp(command: Command, word: string): boolean {
  if (!isDashed(word)) return false;
  const long = isLong(word);
  const spelling = findSpelling(
    command.spellings,
    long,
    word.slice(long ? 2 : 1),
  );
  const kind = spelling?.option.kind;
  return kind === "help" || kind === "version";
}

/** Whether a dashed word starts with an option that the command accepts. */
export function startsWithOption(command: Command, word: string): boolean {
  return !!(isLong(word)
    ? findForm(command, word, 2)
    : findShortAt(command.spellings, word, 1));
}
