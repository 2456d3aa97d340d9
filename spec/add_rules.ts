// Adds groups and rules to a command that is being compiled.

import { quote } from "../text/quote.ts";
import { checkKeyIsFree } from "./add_arguments.ts";
import { type Command, findNamed, type Named } from "./compiled.ts";
import { checkFields, GROUP_FIELDS } from "./fields.ts";
import { fail, type Place, placeOf, withSuggestion } from "./spec_error.ts";
import type { GroupSpec } from "./types.ts";

function namedOrFail(
  command: Command,
  place: Place,
  field: string,
  key: string,
): Named {
  const named = findNamed(command, key);
  if (named) return named;
  const keys = [...command.arguments, ...command.groups].map(({ key }) => key);
  const mistake = `'${field}' names ${quote(key)}, which is not declared`;
  fail(place, withSuggestion(mistake, key, keys));
}

export function addGroup(command: Command, key: string, spec: GroupSpec): void {
  const place: Place = { path: command.path, role: "group", key };
  checkFields(place, GROUP_FIELDS, spec);
  checkKeyIsFree(command, place);
  if (!spec.members?.length) fail(place, "it has no 'members'");

  const multiple = !!(spec.multiple || spec.together);
  const members = spec.members.map((name, i) => {
    if (spec.members.indexOf(name) < i) {
      fail(place, `'members' names ${quote(name)} twice`);
    }
    const member = namedOrFail(command, place, "members", name);
    if (
      !multiple && member.role === "option" && member.kind === "boolean" &&
      member.default === true
    ) fail(place, `${quote(name)} defaults to true, but only one may be on`);
    return member;
  });
  command.groups.push({
    role: "group",
    key,
    members,
    required: !!spec.required,
    multiple,
    together: !!spec.together,
    requires: spec.requires,
    conflicts: spec.conflicts,
  });
  command.blank[key] = undefined;
}

export function checkRuleNames(command: Command): void {
  const { parent, withRules, groups } = command;
  for (const argument of withRules.slice(parent?.withRules.length)) {
    const { requiredUnless, requiredIf } = argument;
    checkNames(command, argument, "requires", argument.requires);
    checkNames(command, argument, "conflicts", argument.conflicts);
    checkNames(command, argument, "requiredUnless", requiredUnless);
    checkNames(
      command,
      argument,
      "requiredIf",
      requiredIf && Object.keys(requiredIf),
    );
  }
  for (const group of groups.slice(parent?.groups.length)) {
    checkNames(command, group, "requires", group.requires);
    checkNames(command, group, "conflicts", group.conflicts);
  }
}

function checkNames(
  command: Command,
  owner: Named,
  field: string,
  keys: readonly string[] = [],
): void {
  for (const key of keys) {
    namedOrFail(command, placeOf(command, owner), field, key);
  }
}
