// Matches a word that starts with a dash, and the values that follow it. Each
// function that takes an index returns the index of the next word to read.

import { defaultChainOf } from "../compiler/command_tree.ts";
import type { Command, Spelling } from "../compiler/compiled.ts";
import { findLongAt, findShortAt } from "../compiler/spellings.ts";
import {
  END_OF_OPTIONS,
  hasEquals,
  isDashed,
  letterEnd,
  nameEnd,
} from "../words/grammar.ts";
import { positionalUse } from "./assign_positionals.ts";
import { enterDefault, type Matches } from "./matches.ts";
import {
  asksForHelp,
  findByPrefix,
  findBySingleDash,
  findDefaultForm,
  findNegated,
  isValueLike,
} from "./option_words.ts";
import { findPasted } from "./pasted_words.ts";
import { type Form, report, type Use } from "./state.ts";

/** Matches a word that starts with two dashes. */
export function matchLong(
  matches: Matches,
  index: number,
  word: string,
): number {
  const exact = findLongAt(matches.command.spellings, word, 2);
  return exact
    ? takeOption(matches, exact, false, index, 2 + exact.name.length)
    : matchOtherLong(matches, index, word);
}

/** Matches `--`, a `--no-` form, a prefix, or an option of a default command. */
function matchOtherLong(matches: Matches, index: number, word: string): number {
  const { command } = matches;
  if (word === END_OF_OPTIONS) return endOptions(matches, index);
  const end = nameEnd(word);
  const negated = findNegated(command, word);
  if (negated) return takeOption(matches, negated, true, index, end);

  const typed = word.slice(0, end);
  const [form, other] = findByPrefix(command, typed);
  // An exact name in the default command wins over a prefix of a name here.
  if (form && findDefaultForm(command, word, 2)) {
    enterDefault(matches, index);
    return index;
  }
  if (other) {
    report(matches.faults, { code: "ambiguous-option", index, command, typed });
    return index + 1;
  }
  if (form) return takeOption(matches, form.spelling, form.negated, index, end);
  if (enterDefault(matches, index)) return index;
  return refuseOption(matches, index, word, findPasted(command, word));
}

/** Matches a word of short options, such as `-xvf`. */
export function matchCluster(
  matches: Matches,
  index: number,
  word: string,
): number {
  const meant = word.length > 2 && !matches.command.gnu
    ? findBySingleDash(matches.command, word)
    : undefined;
  if (meant) {
    while (enterDefault(matches, index));
    return refuseOption(matches, index, word, [meant]);
  }

  let at = 1;
  while (at < word.length && matches.exit === undefined) {
    const spelling = findShortAt(matches.command.spellings, word, at);
    if (spelling === undefined) {
      if (enterDefault(matches, index)) continue;
      const rest = `-${word.slice(at)}`;
      const typed = `-${word.slice(at, letterEnd(word, at))}`;
      const pasted = findPasted(matches.command, word);
      return refuseOption(
        matches,
        index,
        rest,
        pasted,
        pasted ? word.slice(0, nameEnd(word)) : typed,
      );
    }
    at += spelling.name.length;
    if (
      spelling.option.maxValues > 0 ||
      (spelling.dropsEquals && hasEquals(word, at))
    ) {
      return takeOption(matches, spelling, false, index, at);
    }
    takeOption(matches, spelling, false, index, word.length);
  }
  return index + 1;
}

/** Reports an unknown option, or collects it. */
export function refuseOption(
  matches: Matches,
  index: number,
  text: string,
  meant?: readonly Form[],
  typed: string = text.slice(0, nameEnd(text)),
): number {
  const { command, faults, unknown } = matches;
  if (command.collectsUnknown) unknown.push({ kind: "option", index, text });
  else report(faults, { code: "unknown-option", index, command, typed, meant });
  return index + 1;
}

/** Takes an option whose name ends at `end`, with its values. */
function takeOption(
  matches: Matches,
  via: Spelling,
  negated: boolean,
  index: number,
  end: number,
): number {
  const { args, command, faults } = matches;
  const { option: argument } = via;
  const word = args[index]!;
  const attached = end < word.length;
  const equals = via.dropsEquals && hasEquals(word, end);
  const use: Use = {
    argument,
    source: "cli",
    via,
    negated,
    index,
    textIndex: attached ? index : index + 1,
    text: attached ? word.slice(equals ? end + 1 : end) : undefined,
    texts: undefined,
  };
  matches.uses.push(use);

  let next = index + 1;
  if (negated || argument.shape === "exit") {
    if (attached) report(faults, { code: "unexpected-value", index, use });
    else if (!negated) matches.exit = use;
    return next;
  }

  // An `=` gives one value only.
  const { minValues, maxValues } = argument;
  let got = attached ? 1 : 0;
  const limit = equals || argument.attached ? got : maxValues;
  for (; got < limit && next < args.length; got++, next++) {
    const value = args[next]!;
    if (isDashed(value) && !takesDashed(command, via, value, got)) break;
    if (got === 0) use.text = value;
    else (use.texts ??= [use.text!]).push(value);
  }
  if (got < limit && next === args.length) matches.unfinishedOption = use;
  if (got >= minValues) return next;
  return refuseValue(matches, use, got, next, !equals && next < args.length);
}

function takesDashed(
  command: Command,
  { option, takesAnyWord }: Spelling,
  word: string,
  got: number,
): boolean {
  return takesAnyWord
    ? got < option.minValues || word !== END_OF_OPTIONS
    : isValueLike(command, word);
}

/** Reports too few values, and skips the word that was refused. */
function refuseValue(
  matches: Matches,
  use: Use,
  got: number,
  next: number,
  refusedNext: boolean,
): number {
  const { args, command, faults } = matches;
  const refusedAt = refusedNext ? next : undefined;
  report(faults, {
    code: "missing-value",
    index: use.index,
    use,
    got,
    refusedAt,
  });
  const stillRead = !refusedNext || args[next] === END_OF_OPTIONS ||
    asksForHelp(command, args[next]!);
  return stillRead ? next : next + 1;
}

function endOptions(matches: Matches, index: number): number {
  matches.mode = "after-dashes";
  matches.dashesAt = index;
  if (matches.helpCommand) return index + 1;
  // No command can be named from here on, so a default command's passthrough applies.
  const last = defaultChainOf(matches.command).at(-1)!;
  if (!last.passthrough) return index + 1;
  while (enterDefault(matches, index));

  const { args, uses } = matches;
  if (index + 1 < args.length) {
    uses.push(positionalUse(last.passthrough, args, index + 1, args.length));
  }
  return args.length;
}
