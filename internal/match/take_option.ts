// Takes an option and its values. Each function returns the index of the next word
// to read.

import type { Command, Spelling } from "../compiler/model.ts";
import {
  END_OF_OPTIONS,
  hasEquals,
  isDashed,
  isTrueOrFalse,
} from "../words/grammar.ts";
import { report } from "./faults.ts";
import type { Matches } from "./match_state.ts";
import { findNonCliOption } from "./non_cli_words.ts";
import { asksForHelp, isValueLike } from "./option_words.ts";
import { textsOf, type Use } from "./uses.ts";

/**
 * Takes an option whose name ends at `end`, with its values. `isLast` is false for a
 * letter in the middle of a cluster.
 */
export function takeOption(
  matches: Matches,
  spelling: Spelling,
  negated: boolean,
  index: number,
  end: number,
  isLast = true,
): number {
  const { args, command, faults } = matches;
  const { option: argument } = spelling;
  const word = args[index]!;
  const attached = end < word.length;
  const equals = spelling.dropsEquals && hasEquals(word, end);
  const use: Use = {
    argument,
    source: "cli",
    spelling,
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
    else if (!negated && !matches.isLenient) matches.exit = use;
    return next;
  }

  if (!equals) {
    if (argument.terminator) return takeUntilTerminator(matches, use);
    if (attached && argument.requireEquals && spelling.role === "name") {
      return refuseWithoutEquals(matches, use);
    }
  }

  if (
    command.booleanWords && isLast && !attached &&
    argument.kind === "boolean" &&
    isTrueOrFalse(args[next])
  ) {
    use.text = args[next];
    return next + 1;
  }

  // An `=` gives one value only.
  const { minValues, maxValues } = argument;
  let got = attached ? 1 : 0;
  const limit = equals || argument.attached ? got : maxValues;
  for (; got < limit && next < args.length; got++, next++) {
    const value = args[next]!;
    if (isDashed(value) && !takesDashed(command, spelling, value, got)) break;
    if (got === 0) use.text = value;
    else if (got === 1) use.texts = [use.text!, value];
    else use.texts!.push(value);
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
  const isNeeded = got < option.minValues;
  return takesAnyWord
    ? isNeeded || word !== END_OF_OPTIONS
    : isValueLike(command, word) &&
      (isNeeded || !findNonCliOption(command, word));
}

function reportTooFew(
  { faults }: Matches,
  use: Use,
  got: number,
  refusedAt?: number,
  refusedText?: string,
): void {
  report(faults, {
    code: "missing-value",
    index: use.index,
    use,
    got,
    refusedAt,
    refusedText,
  });
}

/** Reports too few values, and skips the word that was refused. */
function refuseValue(
  matches: Matches,
  use: Use,
  got: number,
  next: number,
  refusedNext: boolean,
): number {
  const { args, command } = matches;
  reportTooFew(matches, use, got, refusedNext ? next : undefined);
  const stillRead = !refusedNext || args[next] === END_OF_OPTIONS ||
    asksForHelp(command, args[next]!);
  return stillRead ? next : next + 1;
}

/** Takes every word up to the option's `terminator`, or to the end. */
function takeUntilTerminator(matches: Matches, use: Use): number {
  const { args, faults } = matches;
  const { terminator, minValues, maxValues } = use.argument;
  const start = use.index + 1;
  const found = args.indexOf(terminator!, start);
  const end = found < 0 ? args.length : found;
  const texts = textsOf(use).concat(args.slice(start, end));
  use.texts = texts.slice(0, maxValues);
  use.text = texts[0];
  if (found < 0) matches.unfinishedOption = use;
  if (texts.length < minValues) {
    reportTooFew(matches, use, texts.length);
  } else if (texts.length > maxValues) {
    report(faults, {
      code: "unexpected-argument",
      index: use.textIndex + maxValues,
      unended: use,
    });
  }
  return end + 1;
}

/** Reports a value that follows a letter with no `=`, as in `-tx`. */
function refuseWithoutEquals(matches: Matches, use: Use): number {
  const { index, text } = use;
  use.text = undefined;
  reportTooFew(matches, use, 0, index, text);
  return index + 1;
}
