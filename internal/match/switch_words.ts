// Finds a `true` or a `false` that follows a switch, but went to a positional.

import { type Argument, type Command, ownerOf } from "../compiler/model.ts";
import { looksLikeTrueOrFalse } from "../words/grammar.ts";
import type { Matches } from "./match_state.ts";
import { textsOf, type Use } from "./uses.ts";

/** A word that the user probably meant as the value of the switch before it. */
export interface SwitchWord {
  readonly switchUse: Use;
  readonly positionalUse: Use;
}

/** Returns such a word for each switch that has one. */
export function findSwitchWords({ command, uses }: Matches): SwitchWord[] {
  const lastInWord = new Map<number, Use>();
  const wordCounts = new Map<Command, number>();
  for (const use of uses) {
    const { role, passthrough } = use.argument;
    if (role === "option") lastInWord.set(use.index, use);
    else if (!passthrough) {
      const owner = ownerOf(command, use.argument);
      wordCounts.set(owner, (wordCounts.get(owner) ?? 0) + textsOf(use).length);
    }
  }

  const found = new Map<Argument, SwitchWord>();
  for (const positionalUse of uses) {
    const { argument, index, text } = positionalUse;
    const switchUse = lastInWord.get(index - 1);
    if (!switchUse || !isBareSwitch(switchUse) || !looksLikeTrueOrFalse(text)) {
      continue;
    }
    const owner = ownerOf(command, argument);
    const isPlainString = argument.role === "positional" &&
      argument.kind === "string" && !argument.choiceList;
    if (
      isPlainString && !argument.secret && !switchUse.argument.secret &&
      !owner.gnu && !owner.stopEarly &&
      wordCounts.get(owner)! > owner.minPositionalWords
    ) found.set(switchUse.argument, { switchUse, positionalUse });
  }
  return [...found.values()];
}

function isBareSwitch({ argument, negated, text }: Use): boolean {
  return argument.kind === "boolean" && !negated && text === undefined;
}
