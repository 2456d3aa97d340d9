// Finds a long name with a typo, which `singleDash` read as a short and its value.

import { ancestorsOf, defaultChainOf } from "../compiler/command_tree.ts";
import { messagesOf } from "../compiler/model.ts";
import { spell } from "../compiler/spellings.ts";
import type { Matches } from "../match/match_state.ts";
import type { Use } from "../match/uses.ts";
import { editDistance } from "../text/suggest.ts";
import { nameEnd } from "../words/grammar.ts";
import { nameUse } from "./names.ts";

/** A shorter name is too often near a real value. */
const SHORTEST_NAME = 4;

/** A search reads every name, so only this many uses are looked at. */
const MAX_SEARCHES = 1000;

/** Whether a use is a short that has its value in its own word, as `-ouput` is. */
function hasAttachedValue({ spelling, text, index, textIndex }: Use): boolean {
  return spelling?.long === false && spelling.role === "name" &&
    text !== undefined && textIndex === index;
}

/** Returns the long name that the word of a use is one edit away from. */
export function findNearName(matches: Matches, use: Use): string | undefined {
  // To name what a secret is close to would give it away.
  if (!hasAttachedValue(use) || use.argument.secret) return undefined;
  const { args, command, entries } = matches;
  const depth = entries.filter(({ index }) => index <= use.index).length;
  const word = args[use.index]!;
  const typed = word.slice(1, nameEnd(word));
  const near = defaultChainOf(ancestorsOf(command)[depth]!)
    .flatMap((it) => it.singleDash ? it.spellings.all : [])
    .find(({ name, long, option }) =>
      long && !option.hidden && name.length >= SHORTEST_NAME &&
      name[0] === typed[0] && !typed.startsWith(name) && name !== use.text &&
      editDistance(typed, name, 1) === 1
    );
  return near && spell(near);
}

/** Returns a warning for each such word. A value that was refused gets a tip instead. */
export function nearNameWarnings(matches: Matches): string[] {
  const { command, uses, faults } = matches;
  return uses.filter(hasAttachedValue).slice(0, MAX_SEARCHES).flatMap((use) => {
    const isRefused = faults.some((it) => "use" in it && it.use === use);
    const option = !isRefused && findNearName(matches, use);
    if (!option) return [];
    const argument = nameUse(command, use);
    return messagesOf(command).nearLongName({ argument, option });
  });
}
