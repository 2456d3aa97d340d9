// Works out which arguments cannot be on together.

import { addTo } from "../objects.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  type Exclusion,
  findNamed,
  type Group,
  type Named,
} from "./model.ts";

/** Returns, for each argument in a group, the members that hold it. */
export function membersByArgument(group: Group): Map<Argument, Named[]> {
  const members = new Map<Argument, Named[]>();
  for (const member of group.members) {
    for (const argument of argumentsOf(member)) {
      addTo(members, argument, member);
    }
  }
  return members;
}

function indexExclusions(command: Command): Map<Argument, Exclusion[]> {
  const exclusions = new Map<Argument, Exclusion[]>();
  const addConflict = (named: Named, other: Named) => {
    for (const argument of argumentsOf(named)) {
      addTo(exclusions, argument, { other });
    }
  };
  for (const named of [...command.withRules, ...command.groups]) {
    for (const key of named.conflicts ?? []) {
      addConflict(named, findNamed(command, key)!);
      addConflict(findNamed(command, key)!, named);
    }
    if (named.role !== "group" || named.multiple) continue;
    for (const [argument, ownMembers] of membersByArgument(named)) {
      addTo(exclusions, argument, { other: named, ownMembers });
    }
  }
  return exclusions;
}

/** Returns the `conflicts` rules and single-choice groups that concern an argument. */
export function exclusionsOf(
  command: Command,
  argument: Argument,
): Exclusion[] {
  command.exclusions ??= indexExclusions(command);
  return command.exclusions.get(argument) ?? [];
}

/** Returns the arguments that one exclusion does not allow. */
export function excludedBy({ other, ownMembers }: Exclusion): Argument[] {
  if (!ownMembers) return argumentsOf(other);
  return (other as Group).members.filter((it) => !ownMembers.includes(it))
    .flatMap(argumentsOf);
}
