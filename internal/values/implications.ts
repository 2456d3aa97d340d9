// Applies `implies` and `lastWins` to the uses that one source gave.

import {
  type Argument,
  argumentsOf,
  type Command,
  type Group,
  type Implication,
  type Named,
  replacementOf,
} from "../compiler/model.ts";
import { copyResult } from "../compiler/result_values.ts";
import { createUse, type Given, type Use } from "../match/uses.ts";
import { groupBy } from "../objects.ts";
import { isOff } from "./active_uses.ts";
import { createParse, type Parse } from "./state.ts";
import type { StrongerSources } from "./stronger_sources.ts";

/**
 * Gives the values that `uses` imply. On the command line, it also forgets the
 * members that lose in a `lastWins` group.
 *
 * The command line has no `stronger` sources.
 */
export function applyImplications(
  parse: Parse,
  uses: readonly Use[],
  stronger?: StrongerSources,
): void {
  const { command, given, values } = parse;
  const wins = trackLastWins(stronger ? [] : command.groups);
  const implied = new Map<Argument, [Use, Implication]>();
  const decided = new Set<Argument>();

  // The last use wins, so the first one that is seen from the end decides.
  const active = uses.filter((it) => given[it.argument.id] === it && !isOff(it))
    .sort((a, b) => a.index - b.index).reverse();
  for (const by of active) {
    const { argument } = by;
    if (!wins(argument)) {
      given[argument.id] = undefined;
      values[argument.key] = command.emptyResult[argument.key];
      continue;
    }
    for (const implication of argument.implied ?? []) {
      const { target, off } = implication;
      if (decided.has(target) || (stronger && target.cliOnly)) continue;
      decided.add(target);
      const use: Use = {
        ...createUse(target, by.source, [], off, by.index),
        impliedBy: by,
      };
      const explicit = given[target.id];
      if (explicit && isOff(explicit)) continue;
      if (stronger?.override(use)) continue;
      if (off || wins(target)) implied.set(target, [use, implication]);
    }
  }

  // An explicit value stays, unless it has lost in its group by now.
  for (const [target, [use, { value }]] of implied) {
    if (given[target.id]) continue;
    given[target.id] = use;
    values[target.key] = copyResult(target, value);
  }
}

/**
 * Returns a function that enters an argument in its `lastWins` groups, and says
 * whether it wins them. The first member to enter a group wins that group.
 */
function trackLastWins(
  groups: readonly Group[],
): (argument: Argument) => boolean {
  const entries = groups.filter(({ lastWins }) => lastWins).flatMap((group) =>
    group.members.flatMap((member) =>
      argumentsOf(member).map((argument) => ({ group, member, argument }))
    )
  );
  const entriesByArgument = groupBy(entries, ({ argument }) => argument);
  const winners = new Map<Group, Named>();
  return (argument) => {
    const own = entriesByArgument.get(argument) ?? [];
    const loses = own.some(({ group }) =>
      winners.has(group) && !own.some((it) => it.member === winners.get(group))
    );
    if (loses) return false;
    for (const { group, member } of own) {
      if (!winners.has(group)) winners.set(group, member);
    }
    return true;
  };
}

/** Returns what a line gives and implies. No converter is run. */
export function givenByWords(command: Command, typed: readonly Use[]): Given {
  const parse = createParse(command);
  // The command may be a default one, which the words have not yet entered.
  const uses = typed.map((use) => ({
    ...use,
    argument: replacementOf(command, use.argument),
  }));
  for (const use of uses) {
    if (use.argument.shape !== "exit") parse.given[use.argument.id] = use;
  }
  if (command.hasImplications) applyImplications(parse, uses);
  return parse.given;
}
