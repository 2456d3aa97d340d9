// The last stage: checks the rules, and fills in groups and defaults.

import { requiresCommand } from "../compiler/command_tree.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  type Exclusion,
  findNamed,
  type Group,
  isCollected,
  isWaived,
  type Named,
} from "../compiler/compiled.ts";
import { groupBy, isEqual } from "../compiler/values.ts";
import { defaultOf } from "./convert.ts";
import { readSwitch, refuse } from "./read_value.ts";
import {
  type Given,
  NO_WORD,
  type Parse,
  report,
  type Requirement,
  type Use,
} from "./state.ts";

/** Whether a use leaves its argument off: negated, false or a count of 0. */
export function isOff({ argument: { kind }, negated, text }: Use): boolean {
  if (negated || text === undefined) return negated;
  if (kind === "boolean") return readSwitch(text) === false;
  return kind === "count" && /^0+$/.test(text);
}

/** Returns the use that turns an argument or a group on, if one does. */
export function activeUseOf(
  given: Given,
  named: Named,
  except?: Use,
): Use | undefined {
  if (named.role !== "group") {
    const use = given[named.id];
    return use && use !== except && !isOff(use) ? use : undefined;
  }
  for (const member of named.members) {
    const use = activeUseOf(given, member, except);
    if (use) return use;
  }
  return undefined;
}

/** Indexes the groups of one choice and the `conflicts` rules by argument. */
function exclusionsOf(command: Command): Map<Argument, Exclusion[]> {
  const exclusions: Exclusion[] = [];
  const add = (named: Named, other: Named, isChoice: boolean) => {
    for (const argument of argumentsOf(named)) {
      exclusions.push({ argument, other, isChoice });
    }
  };
  for (const named of [...command.withRules, ...command.groups]) {
    for (const key of named.conflicts ?? []) {
      add(named, findNamed(command, key)!, false);
      add(findNamed(command, key)!, named, false);
    }
    if (named.role === "group" && !named.multiple) add(named, named, true);
  }
  return groupBy(exclusions, ({ argument }) => argument);
}

/** Returns the arguments that cannot be on together with this one. */
export function conflictsOf(command: Command, argument: Argument): Argument[] {
  const exclusions = command.exclusions ??= exclusionsOf(command);
  return (exclusions.get(argument) ?? []).flatMap(({ other, isChoice }) =>
    isChoice
      ? (other as Group).members.filter((it) =>
        !argumentsOf(it).includes(argument)
      )
      : [other]
  ).flatMap(argumentsOf).filter((other) => other !== argument);
}

/** Whether a stronger source set a use's argument, or one that conflicts with it. */
export function isOverruled(
  command: Command,
  stronger: Given,
  use: Use,
): boolean {
  return stronger[use.argument.id] !== undefined || (!isOff(use) &&
    conflictsOf(command, use.argument).some((it) => activeUseOf(stronger, it)));
}

/** Returns the result that an argument or a group has so far. */
export function valueOf(parse: Parse, named: Named): unknown {
  if (named.role !== "group") {
    const given = parse.given[named.id] !== undefined;
    return given ? parse.values[named.key] : defaultOf(parse, named);
  }
  const on: string[] = [];
  for (const member of named.members) {
    if (activeUseOf(parse.given, member)) on.push(member.key);
  }
  return named.multiple ? on : on[0];
}

/** Checks the rules of every command entered. */
export function checkRules(parse: Parse): void {
  const { withRules, groups } = parse.command;
  if (requiresCommand(parse.command)) {
    report(parse.faults, { code: "missing-command", index: NO_WORD });
  }
  for (const argument of withRules) checkArgument(parse, argument);
  for (const group of groups) checkGroup(parse, group);
}

/** Completes the values of a parse that has no fault. */
export function completeValues(parse: Parse): void {
  const { command: { withFreshDefault, groups }, given, values } = parse;
  for (const argument of withFreshDefault) {
    if (!given[argument.id]) values[argument.key] = defaultOf(parse, argument);
  }
  for (const group of groups) values[group.key] = valueOf(parse, group);
}

function checkArgument(parse: Parse, argument: Argument): void {
  const { command, given } = parse;
  const { required, requiredUnless, requiredIf } = argument;
  const use = given[argument.id];
  if (use) {
    if (argument.kind === "count") checkCount(parse, use);
    checkRelations(parse, argument);
  }
  if ((use && !isEmptyInConfig(parse, use)) || isWaived(command, argument)) {
    return;
  }
  if (required) {
    reportMissing(parse, argument, { rule: "required" });
  } else if (
    requiredUnless?.every((key) => !isSupplied(parse, findNamed(command, key)!))
  ) {
    reportMissing(parse, argument, { rule: "requiredUnless" });
  } else if (requiredIf && hasValues(parse, requiredIf)) {
    reportMissing(parse, argument, { rule: "requiredIf", given });
  }
}

/** Whether the config gave a list or a map that has no items. */
function isEmptyInConfig({ values }: Parse, use: Use): boolean {
  const { argument, source, negated } = use;
  // With an arity from 0, the command line can give an empty list too.
  return source === "config" && !negated && isCollected(argument) &&
    !(argument.arity && argument.minValues === 0) &&
    isEqual(values[argument.key], argument.map ? {} : []);
}

/** Whether an argument or a group is on, with enough to satisfy a rule. */
function isSupplied(parse: Parse, named: Named): boolean {
  if (named.role === "group") {
    return named.members.some((it) => isSupplied(parse, it));
  }
  const use = activeUseOf(parse.given, named);
  return use !== undefined && !isEmptyInConfig(parse, use);
}

/** A count is below `min` while it is counted up, so only its total is checked. */
function checkCount(parse: Parse, use: Use): void {
  const { key, min = 0 } = use.argument;
  const count = parse.values[key] as number;
  if (use.text === undefined && count < min) {
    refuse(parse, use, use.index, `${count}`, "bounds");
  }
}

function hasValues(parse: Parse, wanted: Record<string, unknown>): boolean {
  return Object.entries(wanted).every(([key, value]) =>
    isEqual(valueOf(parse, findNamed(parse.command, key)!), value)
  );
}

function checkGroup(parse: Parse, group: Group): void {
  if (
    group.required && !isSupplied(parse, group) &&
    !isWaived(parse.command, group)
  ) {
    reportMissing(parse, group, { rule: "required" });
  }
  const first = activeUseOf(parse.given, group);
  if (!first) return;
  let chosen: Use | undefined;
  for (const member of group.members) {
    const use = activeUseOf(parse.given, member);
    if (use && chosen && !group.multiple) reportConflict(parse, chosen, use);
    if (!use && group.together) {
      reportMissing(parse, member, { rule: "requires", by: first });
    }
    chosen ??= use;
  }
  checkRelations(parse, group);
}

function checkRelations(parse: Parse, named: Named): void {
  const { command, given } = parse;
  const by = (named.requires || named.conflicts) && activeUseOf(given, named);
  if (!by) return;
  for (const key of named.requires ?? []) {
    const wanted = findNamed(command, key)!;
    if (!isSupplied(parse, wanted)) {
      reportMissing(parse, wanted, { rule: "requires", by });
    }
  }
  for (const key of named.conflicts ?? []) {
    const other = findNamed(command, key)!;
    // An argument may stand on both sides, but does not conflict with itself.
    for (const argument of argumentsOf(named)) {
      const use = activeUseOf(given, argument);
      const otherUse = use && activeUseOf(given, other, use);
      if (otherUse) reportConflict(parse, use, otherUse);
    }
  }
}

function reportMissing(
  { faults }: Parse,
  wanted: Named,
  requirement: Requirement,
): void {
  if (faults.some((fault) => "wanted" in fault && fault.wanted === wanted)) {
    return;
  }
  report(faults, {
    code: "missing-required",
    index: NO_WORD,
    wanted,
    requirement,
  });
}

function reportConflict({ faults }: Parse, a: Use, b: Use): void {
  const known = a === b ||
    faults.some((fault) =>
      "uses" in fault && fault.uses.includes(a) && fault.uses.includes(b)
    );
  if (known) return;
  const uses = a.index <= b.index ? [a, b] as const : [b, a] as const;
  report(faults, { code: "conflict", index: NO_WORD, uses });
}
