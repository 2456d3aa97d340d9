// Decides which arguments can still be added to a line without a conflict.

import { excludedBy, exclusionsOf } from "../compiler/exclusions.ts";
import type { Argument, Command, Exclusion, Group } from "../compiler/model.ts";
import { assignPositionals } from "../match/assign_positionals.ts";
import type { Matches } from "../match/match_state.ts";
import type { Use } from "../match/uses.ts";
import { addTo } from "../objects.ts";
import { isOff } from "../values/active_uses.ts";
import { givenByWords } from "../values/implications.ts";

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
  const given = givenByWords(command, uses);
  const active = given.filter((use): use is Use => !!use && !isOff(use));

  const conflictingUses = excludedUses(command, active, "conflict");
  const replacedUses = excludedUses(command, active, "replace");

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

/** The members of a `lastWins` group replace each other, and do not conflict. */
function effectOf({ other, ownMembers }: Exclusion): "conflict" | "replace" {
  return ownMembers && (other as Group).lastWins ? "replace" : "conflict";
}

/**
 * Returns a function that finds which of `uses` an argument conflicts with, or
 * replaces. It indexes the uses, which are far fewer than the options.
 */
function excludedUses(
  command: Command,
  uses: readonly Use[],
  effect: "conflict" | "replace",
): (argument: Argument) => Use[] {
  const byArgument = new Map<Argument, Use[]>();
  for (const use of uses) {
    const excluded = exclusionsOf(command, use.argument)
      .filter((it) => effectOf(it) === effect).flatMap(excludedBy);
    for (const other of excluded) {
      if (other !== use.argument) addTo(byArgument, other, use);
    }
  }
  return (argument) => byArgument.get(argument) ?? [];
}
