// Works out which arguments cannot be on together.

import {
  type Argument,
  argumentsOf,
  type Command,
  type Exclusion,
  findNamed,
  type Group,
  type Named,
} from "./compiled.ts";
import { groupBy } from "./values.ts";

/** Returns, for each argument in a group, the members that hold it. */
export function membersByArgument(group: Group): Map<Argument, Named[]> {
  const pairs = group.members.flatMap((member) =>
    argumentsOf(member).map((argument) => ({ argument, member }))
  );
  return new Map(
    [...groupBy(pairs, (it) => it.argument)]
      .map(([argument, all]) => [argument, all.map((it) => it.member)]),
  );
}

function indexExclusions(command: Command): Map<Argument, Exclusion[]> {
  const exclusions: Exclusion[] = [];
  const addConflict = (named: Named, other: Named) => {
    for (const argument of argumentsOf(named)) {
      exclusions.push({ argument, other, ownMembers: undefined });
    }
  };
  for (const named of [...command.withRules, ...command.groups]) {
    for (const key of named.conflicts ?? []) {
      addConflict(named, findNamed(command, key)!);
      addConflict(findNamed(command, key)!, named);
    }
    if (named.role !== "group" || named.multiple) continue;
    for (const [argument, ownMembers] of membersByArgument(named)) {
      exclusions.push({ argument, other: named, ownMembers });
    }
  }
  return groupBy(exclusions, ({ argument }) => argument);
}

/** Returns the `conflicts` rules and single-choice groups that concern an argument. */
export function exclusionsOf(
  command: Command,
  argument: Argument,
): Exclusion[] {
  return (command.exclusions ??= indexExclusions(command)).get(argument) ?? [];
}

/** Returns the arguments that cannot be on together with this one. */
export function conflictsOf(command: Command, argument: Argument): Argument[] {
  return exclusionsOf(command, argument).flatMap(({ other, ownMembers }) =>
    ownMembers
      ? (other as Group).members.filter((it) => !ownMembers.includes(it))
      : [other]
  ).flatMap(argumentsOf).filter((other) => other !== argument);
}
