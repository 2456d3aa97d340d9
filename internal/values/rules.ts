// The last stage: checks the rules, and fills in groups and defaults.

import { requiresCommand } from "../compiler/command_tree.ts";
import {
  type Argument,
  argumentsOf,
  findNamed,
  type Group,
  isWaived,
  type Named,
} from "../compiler/model.ts";
import { report, type Requirement } from "../match/faults.ts";
import { NO_WORD, type Use } from "../match/uses.ts";
import { isEqual } from "../objects.ts";
import { activeUseOf, implies } from "./active_uses.ts";
import { defaultOf } from "./convert.ts";
import { refuse } from "./read_value.ts";
import type { Parse } from "./state.ts";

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
  if ((use && !use.isEmpty) || isWaived(command, argument)) {
    return;
  }
  if (required) {
    reportMissing(parse, argument, { rule: "required" });
  } else if (
    requiredUnless?.every((key) =>
      !activeUseOf(parse.given, findNamed(command, key)!)
    )
  ) {
    reportMissing(parse, argument, { rule: "requiredUnless" });
  } else if (requiredIf && hasValues(parse, requiredIf)) {
    reportMissing(parse, argument, { rule: "requiredIf", given });
  }
}

/** A count is below `min` while it is counted up, so only its total is checked. */
function checkCount(parse: Parse, use: Use): void {
  const { key, min = 0 } = use.argument;
  const count = parse.values[key] as number;
  if (count < min) {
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
    group.required && !activeUseOf(parse.given, group) &&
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
    const isEmpty = (it: Argument) => parse.given[it.id]?.isEmpty;
    if (!use && group.together && !argumentsOf(member).some(isEmpty)) {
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
    if (!activeUseOf(parse.given, wanted)) {
      reportMissing(parse, wanted, { rule: "requires", by });
    }
  }
  const activeUsesOf = (it: Named) =>
    argumentsOf(it).flatMap((argument) => activeUseOf(given, argument) ?? []);
  for (const key of named.conflicts ?? []) {
    const others = activeUsesOf(findNamed(command, key)!);
    for (const use of activeUsesOf(named)) {
      // An argument conflicts neither with itself, nor with a value that it implies.
      const other = others.find((it) =>
        it !== use && !implies(use, it) && !implies(it, use)
      );
      if (other) reportConflict(parse, use, other);
    }
  }
}

function reportMissing(
  { faults, given }: Parse,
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
    off: argumentsOf(wanted).map(({ id }) => given[id]).find((use) =>
      use && !use.isEmpty
    ),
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
