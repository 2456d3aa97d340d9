// Refuses the name of an option that has `cli: false`, before it can become a value.

import { defaultChainOf } from "../compiler/command_tree.ts";
import type { Argument, Command } from "../compiler/model.ts";
import { isOneCharacter } from "../compiler/option_names.ts";
import { isLong, namePartOf } from "../words/grammar.ts";
import { report } from "./faults.ts";
import type { Matches } from "./match_state.ts";
import { findAnyForm, findShorts, splitsName } from "./option_words.ts";

/** Finds the option with `cli: false` that a word names, unless the word is another option. */
export function findNonCliOption(
  command: Command,
  word: string,
): Argument | undefined {
  const chain = defaultChainOf(command);
  const { nonCliOptions } = chain.at(-1)!;
  if (!nonCliOptions) return undefined;
  const typed = namePartOf(word);
  const name = typed.replace(/^--?/, "");
  const negated = nonCliOptions.get(name.replace(/^no-/, ""));
  const option = nonCliOptions.get(name) ??
    (negated?.canBeNegated ? negated : undefined);
  if (!option || name === typed || findAnyForm(command, name, 0)) {
    return undefined;
  }

  // With one dash, a short or a cluster wins where it would win over a long name.
  const shorts = !isLong(word) && findShorts(command, word);
  const isCluster = shorts && (isOneCharacter(name) ||
    (!chain.some((it) => it.singleDash) &&
      (command.gnu || !splitsName(shorts, typed))));
  return isCluster ? undefined : option;
}

/** Reports a word that names such an option, and says whether it does. It is never collected. */
export function refuseNonCliOption(
  matches: Matches,
  index: number,
  word: string,
): boolean {
  const { command, faults } = matches;
  const nonCliOption = findNonCliOption(command, word);
  if (!nonCliOption) return false;
  const typed = namePartOf(matches.args[index]!);
  report(faults, {
    code: "unknown-option",
    index,
    command,
    typed,
    nonCliOption,
  });
  return true;
}
