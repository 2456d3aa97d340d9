// What the words before the cursor mean for the next word.

import { defaultChainOf } from "../compiler/command_tree.ts";
import {
  type Argument,
  type Command,
  requiredWordsOf,
} from "../compiler/model.ts";
import { wordCountFor } from "../match/assign_positionals.ts";
import type { Matches } from "../match/match_state.ts";
import { textsOf } from "../match/uses.ts";
import type { CompletionContext } from "../spec.ts";

/** A positional that could take the next word. */
export interface Slot {
  readonly positional: Argument;
  readonly command: Command;
  /** How many positional words the command must get for that to happen. */
  readonly total?: number;
}

/** Returns the positional that takes each of a command's `total` words. */
function ownersOf(command: Command, total: number): Argument[] {
  const owners: Argument[] = [];
  let reserved = command.minPositionalWords;
  for (const positional of command.positionals) {
    reserved -= requiredWordsOf(positional);
    const count = wordCountFor(positional, total - owners.length, reserved);
    for (let i = 0; i < count; i++) owners.push(positional);
  }
  return owners;
}

/** Returns the positionals that could take the next word. */
export function nextPositionals(
  { command, positionalWords, mode }: Matches,
): Slot[] {
  const chain = defaultChainOf(command);
  const last = chain.at(-1)!;
  if (mode === "options-ended" && last.passthrough) {
    return [{ positional: last.passthrough, command: last }];
  }
  const owner = positionalWords < command.maxPositionalWords
    ? command
    : chain.slice(1).find(({ maxPositionalWords }) => maxPositionalWords > 0);
  if (!owner) return [];

  // It depends on how many words will follow, as in `SOURCE... DEST`.
  const place = owner === command ? positionalWords : 0;
  const most = Math.min(
    place + 1 + owner.minPositionalWords,
    owner.maxPositionalWords,
  );
  const slots = new Map<Argument, Slot>();
  for (
    let total = Math.max(place + 1, owner.minPositionalWords);
    total <= most;
    total++
  ) {
    const positional = ownersOf(owner, total)[place]!;
    if (slots.has(positional)) continue;
    slots.set(positional, { positional, command: owner, total });
  }
  return [...slots.values()];
}

/**
 * Returns what a completer is told about the line. The cursor's word may belong
 * to a default command, which the words before it have not yet entered.
 */
export function completionContext(
  before: Matches,
  { command, total }: Omit<Slot, "positional"> = { command: before.command },
): CompletionContext {
  const texts = new Map<string, string[]>();
  const add = (key: string, values: readonly string[]): void => {
    if (!texts.has(key)) texts.set(key, []);
    for (const value of values) texts.get(key)!.push(value);
  };

  for (const use of before.uses) {
    const values = textsOf(use);
    if (use.negated) texts.set(use.argument.key, []);
    else if (use !== before.unfinishedOption || values.length > 0) {
      add(use.argument.key, values);
    }
  }
  // The matcher has not yet assigned the last command's positional words.
  const owners = ownersOf(
    before.command,
    command === before.command
      ? total ?? before.positionalWords
      : before.positionalWords,
  );
  before.ranges.flatMap(({ start, end }) => before.args.slice(start, end))
    .forEach((word, i) => add(owners[i]!.key, [word]));
  return { command: command.path.join(" "), texts: Object.fromEntries(texts) };
}
