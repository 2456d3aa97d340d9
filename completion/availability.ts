// Decides which arguments can still be added to a line without a conflict.

import type { Argument, Command } from "../compiler/compiled.ts";
import { conflictsOf } from "../compiler/exclusions.ts";
import { groupBy } from "../compiler/objects.ts";
import { isOff } from "../parser/active_uses.ts";
import { givenByWords } from "../parser/implications.ts";
import { assignPositionals } from "../parser/match/assign_positionals.ts";
import type { Matches } from "../parser/match/match_state.ts";
import type { Use } from "../parser/uses.ts";

/** Says which arguments can still follow the words before the cursor. */
export interface Availability {
  /** Whether the line gives this argument itself, and not only implies it. */
  isUsed(argument: Argument): boolean;
  /** Whether adding this argument, with all that it implies, is a conflict. */
  wouldConflict(argument: Argument): boolean;
}

/** `command` is the command that the line has entered, or a default below it. */
export function availabilityIn(
  command: Command,
  before: Matches,
): Availability {
  const uses = [...before.uses];
  if (before.positionalWords > 0) {
    assignPositionals({ ...before, uses, faults: [] });
  }
  const given = givenByWords({ ...before, command, uses });
  const active = given.filter((use): use is Use => !!use && !isOff(use));

  // The members of a `lastWins` group replace each other, and do not conflict.
  const conflictingUses = excludedUses(active, {
    ...command,
    groups: command.groups.map((it) =>
      it.lastWins ? { ...it, multiple: true } : it
    ),
  });
  const replacedUses = excludedUses(active, {
    ...command,
    withRules: [],
    groups: command.groups.filter(({ lastWins }) => lastWins)
      .map((it) => ({ ...it, conflicts: undefined })),
  });

  const isUsed = ({ id }: Argument): boolean =>
    given[id] !== undefined && !given[id]?.impliedBy;
  const wouldConflict = (argument: Argument): boolean => {
    const turnedOn = [argument];
    const removed = new Set<Use | undefined>();
    for (const { target, off } of argument.implied ?? []) {
      // An explicit value wins over an implied one.
      if (isUsed(target)) continue;
      if (off) removed.add(given[target.id]);
      else turnedOn.push(target);
    }
    for (const use of turnedOn.flatMap(replacedUses)) removed.add(use);
    removed.delete(undefined);
    return turnedOn.flatMap(conflictingUses)
      .some((use) => !removed.has(use) && !removed.has(use.impliedBy));
  };
  return { isUsed, wouldConflict };
}

/**
 * Returns a function that finds which of `uses` an argument excludes, by the
 * rules of `command`. It indexes the uses, which are far fewer than the options.
 */
function excludedUses(
  uses: readonly Use[],
  command: Command,
): (argument: Argument) => Use[] {
  const rules = { ...command, exclusions: undefined };
  const pairs = groupBy(
    uses.flatMap((use) =>
      conflictsOf(rules, use.argument).map((other) => ({ other, use }))
    ),
    ({ other }) => other,
  );
  return (argument) => pairs.get(argument)?.map(({ use }) => use) ?? [];
}
