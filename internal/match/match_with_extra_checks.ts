// Matches a word with a dash where `singleDash`, a `dashNumber`, `cli: false` or a
// positional's `hyphenValues` may change what it is.

import { ancestorsOf, defaultChainOf } from "../compiler/command_tree.ts";
import type { Command, Spelling } from "../compiler/model.ts";
import { isOneCharacter } from "../compiler/option_names.ts";
import { findSpelling } from "../compiler/spelling_table.ts";
import {
  END_OF_OPTIONS,
  firstDigit,
  isLong,
  nameEnd,
  namePartOf,
} from "../words/grammar.ts";
import { matchLong } from "./match_options.ts";
import { matchPlain } from "./match_plain.ts";
import {
  enterAllDefaults,
  enterDefault,
  type Matches,
  refuseOption,
} from "./match_state.ts";
import { refuseNonCliOption } from "./non_cli_words.ts";
import {
  findByPrefix,
  findForm,
  findShorts,
  isDashedText,
  isNumber,
  splitsName,
} from "./option_words.ts";
import { findPasted, plainFormOf } from "./pasted_words.ts";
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

/**
 * Whether, under `singleDash`, a short would take a part of a long name that cannot
 * be used as it was typed: `-config` after a command, `-output:a`, `-no-cache`.
 */
function isMisreadName(
  chain: readonly Command[],
  shorts: readonly Spelling[],
  word: string,
): boolean {
  const typed = namePartOf(word);
  if (!splitsName(shorts, typed) || !shorts.at(-1)!.dropsEquals) return false;
  if (!chain.some((it) => it.singleDash && !it.gnu)) return false;
  return [typed.slice(1), typed.replace(/^-(?:no-)?/, "")].some((name) =>
    name.length >= 3 &&
    ancestorsOf(chain.at(-1)!).some((it) =>
      findSpelling(it.spellings, true, name)
    )
  );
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
export function matchWithExtraChecks(
  matches: Matches,
  index: number,
  word: string,
): number | undefined {
  if (refuseNonCliOption(matches, index, plainFormOf(word))) return index + 1;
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
    const shorts = findShorts(command, word);
    if (shorts) {
      if (!isMisreadName(chain, shorts, word)) return undefined;
      enterAllDefaults(matches, index);
      return refuseOption(matches, index, word, undefined, namePartOf(word));
    }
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
  if (!chain.some((it) => it.singleDash) || isDashedText(command, word)) {
    return undefined;
  }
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
