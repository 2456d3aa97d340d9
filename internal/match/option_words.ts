// What a word means to a command: whether it is an option, and which.

import { defaultChainOf, defaultChildOf } from "../compiler/command_tree.ts";
import type { Argument, Command, Spelling } from "../compiler/model.ts";
import {
  findLongAt,
  findShortAt,
  findSpelling,
} from "../compiler/spelling_table.ts";
import { hasNegation, isNegatable } from "../compiler/spellings.ts";
import { defaultSpellingsOf } from "../compiler/unchecked_specs.ts";
import {
  firstDigit,
  hasEquals,
  isDashed,
  isLong,
  isPhrase,
  nameEnd,
} from "../words/grammar.ts";
import type { Form } from "./uses.ts";

/** Finds the spelling whose `--no-` form is in a word, from `start` on. */
export function findNegated(
  command: Command,
  word: string,
  start: number,
): Spelling | undefined {
  if (!word.startsWith("no-", start)) return undefined;
  const spelling = findLongAt(command.spellings, word, start + "no-".length);
  return spelling && isNegatable(spelling) ? spelling : undefined;
}

/** Finds the long name or `--no-` form that is in a word, from `start` on. */
export function findForm(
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
  return findAnyForm(defaultChildOf(command), word, start);
}

/** The same, here or in a default command below. */
export function findAnyForm(
  command: Command,
  word: string,
  start: number,
): Form | undefined {
  return findForm(command, word, start) ??
    findDefaultForm(command, word, start);
}

/**
 * Returns the shorts that a cluster starts with, here or in a default command.
 * They end before an `=` or an unknown letter, or with one that takes a value.
 */
function leadingShorts(command: Command, word: string): Spelling[] {
  const shorts: Spelling[] = [];
  for (let at = 1; at < word.length && !hasEquals(word, at);) {
    const spelling = findShortAt(command.spellings, word, at);
    if (spelling) {
      shorts.push(spelling);
      if (spelling.takesRest) break;
      at += spelling.name.length;
    } else if (command.defaultCommand === undefined) {
      break;
    } else {
      command = defaultChildOf(command);
    }
  }
  return shorts;
}

function lengthOf(shorts: readonly Spelling[]): number {
  return shorts.reduce((sum, { name }) => sum + name.length, "-".length);
}

/** Whether the last of a word's shorts would take a part of `name` as its value. */
export function splitsName(shorts: readonly Spelling[], name: string): boolean {
  return !!shorts.at(-1)?.takesRest && lengthOf(shorts) < name.length;
}

/** Returns the shorts of a word, if all its letters are, up to one that takes a value. */
export function findShorts(
  command: Command,
  word: string,
): Spelling[] | undefined {
  const shorts = leadingShorts(command, word);
  const last = shorts.at(-1);
  const end = lengthOf(shorts);
  const isComplete = last?.takesRest || end === word.length ||
    (last?.dropsEquals && hasEquals(word, end));
  return isComplete ? shorts : undefined;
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
  const form = findAnyForm(command, word, 1);
  if (!form) return undefined;
  const shorts = leadingShorts(command, word);
  const exit = shorts.find(({ option }) => option.shape === "exit");
  const misleads = exit
    ? exit.option !== form.spelling.option
    : splitsName(shorts, word.slice(0, nameEnd(word)));
  return misleads ? form : undefined;
}

/** Finds the forms that start with `typed`, one for each meaning. */
export function findByPrefix(command: Command, typed: string): Form[] {
  const { spellings } = command;
  const forms: Form[] = [];
  const name = typed.replace(/^--?/, "");
  if (!command.gnu || name === "") return forms;
  for (const negated of name.startsWith("no-") ? [false, true] : [false]) {
    const seen = new Set<Argument>();
    const prefix = negated ? name.slice("no-".length) : name;
    for (const spelling of spellings.all) {
      if (!spelling.long || !spelling.name.startsWith(prefix)) continue;
      if (negated && !hasNegation(spellings, spelling)) continue;
      if (!seen.has(spelling.option)) forms.push({ spelling, negated });
      seen.add(spelling.option);
    }
  }
  return forms;
}

/** Whether a dashed word is a negative number, and neither a short nor a long name. */
export function isNumber(command: Command, word: string): boolean {
  const digit = firstDigit(word);
  return digit !== undefined &&
    findShortAt(command.spellings, word, digit) === undefined &&
    !(command.singleDash && findForm(command, word, 1));
}

/** Whether an option without `hyphenValues` takes this word as a value. */
export function isValueLike(command: Command, word: string): boolean {
  return !isDashed(word) || isNumber(command, word) ||
    (isPhrase(word) && findShortAt(command.spellings, word, 1) === undefined);
}

/** Whether the whole of a word asks for help or the version. */
export function asksForHelp(command: Command, word: string): boolean {
  if (!isDashed(word)) return false;
  const { spellings, singleDash } = command;
  const spelling = isLong(word)
    ? findSpelling(spellings, true, word.slice(2))
    : findSpelling(spellings, false, word.slice(1)) ??
      (singleDash ? findSpelling(spellings, true, word.slice(1)) : undefined);
  const kind = spelling?.option.kind;
  return kind === "help" || kind === "version";
}

/** Whether a dashed word starts with an option that the command accepts. */
export function startsWithOption(command: Command, word: string): boolean {
  if (isLong(word)) return !!findForm(command, word, 2);
  if (findShortAt(command.spellings, word, 1)) return true;
  return command.singleDash && !!findForm(command, word, 1);
}

/** Whether a dashed word is text, such as `"- fix it"`, and not an unknown option. */
export function isDashedText(command: Command, word: string): boolean {
  return /^-+\s/.test(word) &&
    !defaultChainOf(command).some((it) => it.gnu || it.collectsUnknown);
}

/** Whether a cluster has an unknown letter, so that its `-h` or `-V` does not count. */
export function cancelsHelp(command: Command, word: string): boolean {
  return !command.gnu && !findShorts(command, word) &&
    !findAnyForm(command, word, 1) &&
    !defaultChainOf(command).some((it) => it.collectsUnknown);
}
