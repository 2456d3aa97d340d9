// Finds the options in a word that starts with a dash. Each
// function that takes an index returns the index of the next word to read.

import { defaultChainOf } from "../compiler/command_tree.ts";
import { findLongAt, findShortAt } from "../compiler/spelling_table.ts";
import {
  END_OF_OPTIONS,
  hasEquals,
  letterEnd,
  nameEnd,
} from "../words/grammar.ts";
import { positionalUse } from "./assign_positionals.ts";
import { report } from "./faults.ts";
import { matchPlain } from "./match_plain.ts";
import {
  enterAllDefaults,
  enterDefault,
  type Matches,
  refuseOption,
} from "./match_state.ts";
import {
  cancelsHelp,
  findByPrefix,
  findBySingleDash,
  findDefaultForm,
  findNegated,
  isDashedText,
} from "./option_words.ts";
import { findPasted } from "./pasted_words.ts";
import { takeOption } from "./take_option.ts";

/** Matches a word with a long name, which begins at `start`. */
export function matchLong(
  matches: Matches,
  index: number,
  word: string,
  start: number,
): number {
  const exact = findLongAt(matches.command.spellings, word, start);
  return exact
    ? takeOption(matches, exact, false, index, start + exact.name.length)
    : matchOtherLong(matches, index, word, start);
}

/** Matches `--`, a `--no-` form, a prefix, or an option of a default command. */
function matchOtherLong(
  matches: Matches,
  index: number,
  word: string,
  start: number,
): number {
  const { command } = matches;
  if (word === END_OF_OPTIONS) return endOptions(matches, index);
  if (isDashedText(command, word)) return matchPlain(matches, index, word);

  const end = nameEnd(word);
  const negated = findNegated(command, word, start);
  if (negated) return takeOption(matches, negated, true, index, end);

  const typed = word.slice(0, end);
  const [form, other] = findByPrefix(command, typed);
  // An exact name in the default command wins over a prefix of a name here.
  if (form && findDefaultForm(command, word, start)) {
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
    enterAllDefaults(matches, index);
    return refuseOption(matches, index, word, [meant]);
  }

  let at = 1;
  let skipsHelp: boolean | undefined;
  while (at < word.length && matches.exit === undefined) {
    const spelling = findShortAt(matches.command.spellings, word, at);
    if (spelling === undefined) {
      if (isDashedText(matches.command, word)) {
        return matchPlain(matches, index, word);
      }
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
    const { shape, kind } = spelling.option;
    if (shape === "exit" && kind !== "interrupt" && at < word.length) {
      skipsHelp ??= cancelsHelp(matches.command, word);
      if (skipsHelp) continue;
    }
    const negated = spelling.role === "negation";
    if (
      at === word.length || spelling.takesRest ||
      (spelling.dropsEquals && hasEquals(word, at))
    ) {
      return takeOption(matches, spelling, negated, index, at);
    }
    takeOption(matches, spelling, negated, index, word.length, false);
  }
  return index + 1;
}

function endOptions(matches: Matches, index: number): number {
  matches.mode = "options-ended";
  matches.endOfOptionsAt = index;
  if (matches.helpCommand) return index + 1;
  // No command can be named from here on, so a default command's passthrough applies.
  const last = defaultChainOf(matches.command).at(-1)!;
  if (!last.passthrough) return index + 1;
  enterAllDefaults(matches, index);

  const { args, uses } = matches;
  if (index + 1 < args.length) {
    uses.push(positionalUse(last.passthrough, args, index + 1, args.length));
  }
  return args.length;
}
