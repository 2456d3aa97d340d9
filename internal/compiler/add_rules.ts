// Adds groups and rules to a command that is being compiled.

import { isEqual } from "../objects.ts";
import type { GroupSpec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { checkKeyIsFree } from "./add_arguments.ts";
import { checkFields, GROUP_FIELDS } from "./fields.ts";
import {
  type Argument,
  type Command,
  findNamed,
  type Group,
  type Implication,
  type Named,
} from "./model.ts";
import { findResultProblem, negatedValue } from "./result_values.ts";
import {
  fail,
  failUndeclared,
  incompatible,
  type Place,
  placeOf,
} from "./spec_error.ts";

/** Compiles the entries of `groups`. */
export function addGroups(
  command: Command,
  groups: Readonly<Record<string, GroupSpec>>,
): void {
  for (const key of Object.keys(groups)) addGroup(command, key, groups[key]!);
}

function addGroup(command: Command, key: string, spec: GroupSpec): void {
  const place: Place = { path: command.path, role: "group", key };
  checkFields(place, GROUP_FIELDS, spec);
  checkKeyIsFree(command, place);
  if (!spec.members?.length) fail(place, "it has no 'members'");

  const multiple = !!(spec.multiple || spec.together);
  if (multiple && spec.lastWins) {
    fail(
      place,
      incompatible("lastWins", spec.multiple ? "multiple" : "together"),
    );
  }
  const members = new Set<Named>();
  for (const name of spec.members) {
    const member = resolveKey(command, place, "members", name);
    if (members.has(member)) {
      fail(place, `'members' names ${quote(name)} twice`);
    }
    if (
      !multiple && member.role === "option" && member.kind === "boolean" &&
      member.default === true
    ) fail(place, `${quote(name)} defaults to true, but only one may be on`);
    members.add(member);
  }
  const group: Group = {
    role: "group",
    key,
    members: [...members],
    required: !!spec.required,
    multiple,
    together: !!spec.together,
    lastWins: !!spec.lastWins,
    requires: spec.requires,
    conflicts: spec.conflicts,
  };
  command.groups.push(group);
  command.byKey?.set(key, group);
  command.emptyResult[key] = undefined;
  command.hasImplications ||= group.lastWins;
}

/** Checks the keys that a command's own rules name, and resolves `implies`. */
export function resolveRules(command: Command): void {
  const { parent, withRules, groups, path } = command;
  for (
    const named of [
      ...withRules.filter(({ depth }) => depth === path.length),
      ...groups.slice(parent?.groups.length),
    ]
  ) {
    const place = placeOf(command, named);
    const { requires, conflicts, requiredUnless, requiredIf, implies } =
      named as Partial<Argument>;
    const rules = {
      requires,
      conflicts,
      requiredUnless,
      requiredIf: requiredIf && Object.keys(requiredIf),
    };
    for (const [field, keys = []] of Object.entries(rules)) {
      for (const key of keys) resolveKey(command, place, field, key);
    }
    if (!implies) continue;
    command.hasImplications = true;
    (named as Argument).implied = Object.entries(implies)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => compileImplication(command, place, key, value));
  }
}

function resolveKey(
  command: Command,
  place: Place,
  field: string,
  key: string,
): Named {
  return findNamed(command, key) ??
    failUndeclared(place, field, key, command.byKey!.keys());
}

function compileImplication(
  command: Command,
  place: Place,
  key: string,
  value: unknown,
): Implication {
  const target = resolveKey(command, place, "implies", key);
  if (target.role === "group" || target.shape === "exit" || key === place.key) {
    fail(
      place,
      `'implies' names ${
        quote(key)
      }, which is not another argument with a value`,
    );
  }
  const problem = value === null
    ? "cannot be null"
    : findResultProblem(target, value);
  if (problem) {
    fail(place, `the value that it implies for ${quote(key)} ${problem}`);
  }
  const canBeOff = target.canBeNegated || target.maxValues === 0;
  const off = canBeOff &&
    (value === false || isEqual(value, negatedValue(target)));
  return { target, value, off };
}
