// The first stage: matches each word to an option, a positional or a command.

import type { Command } from "../compiler/model.ts";
import { checkWords, isDashed, isLong, MAX_WORDS } from "../words/grammar.ts";
import { report } from "./faults.ts";
import { matchCluster, matchLong } from "./match_options.ts";
import { matchPlain } from "./match_plain.ts";
import {
  assignPending,
  createMatches,
  enterAllDefaults,
  type Matches,
} from "./match_state.ts";
import { matchWithExtraChecks } from "./match_with_extra_checks.ts";
import { isNumber } from "./option_words.ts";

/** Matches a whole command line. */
export function match(args: readonly string[], root: Command): Matches {
  const matches = matchSoFar(args, root);
  matches.exit ??= matches.helpCommand;
  // Help for the wrong command would hide the typo, so that error is kept.
  if (
    matches.exit && matches.exit.argument.kind !== "interrupt" &&
    matches.faults[0]?.code === "unknown-command"
  ) matches.exit = undefined;
  if (!matches.exit) enterAllDefaults(matches, args.length);
  assignPending(matches);
  return matches;
}

/** Matches the start of a command line. Completion uses this too. */
export function matchSoFar(args: readonly string[], root: Command): Matches {
  const matches = createMatches(args, root);
  if (checkWords(args)) matchWords(matches, 0, args.length);
  else report(matches.faults, { code: "too-long", index: MAX_WORDS });
  return matches;
}

/**
 * Matches the words from `start` up to `end`, with any values that follow them. Returns
 * the index of the next word to read.
 */
export function matchWords(
  matches: Matches,
  start: number,
  end: number,
): number {
  // A fault does not end the loop, since a later `--help` wins over it.
  let index = start;
  while (index < end && matches.exit === undefined) {
    const word = matches.args[index]!;
    if (matches.mode !== "options" || !isDashed(word)) {
      index = matchPlain(matches, index, word);
    } else if (matches.command.needsExtraChecks) {
      index = matchWithExtraChecks(matches, index, word) ??
        matchDashed(matches, index, word);
    } else {
      index = matchDashed(matches, index, word);
    }
  }
  return index;
}

function matchDashed(matches: Matches, index: number, word: string): number {
  if (isLong(word)) return matchLong(matches, index, word, 2);
  return !matches.command.gnu && isNumber(matches.command, word)
    ? matchPlain(matches, index, word)
    : matchCluster(matches, index, word);
}
