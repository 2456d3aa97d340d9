// Matches a word with a dash where `singleDash`, a `dashNumber` or a positional's
// `hyphenValues` may change what it is.

import { defaultChainOf } from "../../compiler/command_tree.ts";
import type { Command } from "../../compiler/compiled.ts";
import { isOneCharacter } from "../../compiler/option_names.ts";
import {
  END_OF_OPTIONS,
  firstDigit,
  isLong,
  nameEnd,
} from "../../words/grammar.ts";
import { matchLong, refuseOption } from "./match_options.ts";
import { matchPlain } from "./match_plain.ts";
import { enterDefault, type Matches } from "./match_state.ts";
import {
  findByPrefix,
  findForm,
  findShorts,
  isNumber,
} from "./option_words.ts";
import { findPasted } from "./pasted_words.ts";
import { takeOption } from "./take_option.ts";

/** Whether a word, from `start` on, is a long name, a `no-` form or a prefix of one. */
function isLongName(command: Command, word: string, start: number): boolean {
  return !!findForm(command, word, start) ||
    findByPrefix(command, word.slice(0, nameEnd(word))).length > 0;
}

/** Whether a word with one dash is surely a short, even if a long name fits it too. */
function isSurelyShort(command: Command, word: string): boolean {
  const name = word.slice(1, nameEnd(word));
  if (!isOneCharacter(name)) return false;
  const short = findShorts(command, `-${name}`)?.[0];
  // In GNU syntax, `-c=red` is `-color=red`, unless `-c` has no other way to get a value.
  return !!short && (short.dropsEquals || word === `-${name}`);
}

/** Whether the positional that is next to be filled has `hyphenValues`. */
export function nextTakesDashes(
  { command, helpCommand, positionalWords }: Matches,
): boolean {
  if (helpCommand) return false;
  let room = 0;
  for (const { positionals } of defaultChainOf(command)) {
    for (const { maxValues, hyphenValues } of positionals) {
      room += maxValues;
      if (room > positionalWords) return !!hyphenValues;
    }
  }
  return false;
}

/** Returns the index of the next word to read, or nothing if the word is read as usual. */
export function matchByDashSyntax(
  matches: Matches,
  index: number,
  word: string,
): number | undefined {
  const { command } = matches;
  const chain = defaultChainOf(command);
  const readAgainInDefault = () =>
    enterDefault(matches, index) ? index : undefined;

  if (isLong(word)) {
    if (
      word === END_OF_OPTIONS || chain.some((it) => isLongName(it, word, 2))
    ) return undefined;
  } else {
    const owner = !isSurelyShort(command, word) &&
      chain.find((it) => isLongName(it, word, 1));
    if (owner && owner.singleDash) {
      return owner === command
        ? matchLong(matches, index, word, 1)
        : readAgainInDefault();
    }
    if (findShorts(command, word)) return undefined;
    if (firstDigit(word) === 1 && chain.some((it) => it.numberSpelling)) {
      return command.numberSpelling
        ? takeOption(matches, command.numberSpelling, false, index, 1)
        : readAgainInDefault();
    }
    if (!command.gnu && isNumber(command, word)) return undefined;
  }

  // The word is not an option, here or in a default command.
  const pasted = findPasted(command, word);
  if (!pasted && nextTakesDashes(matches)) {
    return matchPlain(matches, index, word);
  }
  if (!chain.some((it) => it.singleDash)) return undefined;
  // In `-q=x` the name may be a short, so only the whole word is unknown.
  const name = word.slice(0, nameEnd(word));
  return readAgainInDefault() ??
    refuseOption(
      matches,
      index,
      word,
      pasted,
      findShorts(command, name) ? word : name,
    );
}
