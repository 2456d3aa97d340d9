// States the rules between arguments: in notes, and in a sentence for each group.
// Nothing hidden is named, so a rule that would be false without it is left out.

import {
  type Argument,
  argumentsOf,
  type Command,
  findNamed,
  type Group,
  isInHelp,
  isWaived,
  messagesOf,
  type Named,
} from "../compiler/model.ts";
import { addTo } from "../objects.ts";
import { oneLine } from "../text/line_breaks.ts";
import { bracketNotes, showAssignment } from "./notes.ts";
import type { Section } from "./sections.ts";
import { isInUsage, labelOf } from "./usage.ts";

/** Writes an argument, or the members of a group as `--zip|--tar`. */
function labelOfAny(command: Command, named: Named): string {
  return argumentsOf(named).map((it) => labelOf(command, it)).join("|");
}

/** Returns the notes for `requires` and `conflicts`, on `subject` or after its sentence. */
function relationNotes(
  command: Command,
  subject: Named,
  declarers: readonly Named[],
): string[] {
  const { requiresNote, conflictsNote } = messagesOf(command);
  const resolve = (field: "requires" | "conflicts") =>
    declarers.flatMap((it) => it[field] ?? []).map((key) =>
      findNamed(command, key)!
    );
  const labelsOf = (all: Named[]) =>
    [...new Set(all)].filter((it) =>
      it !== subject && argumentsOf(it).every(isInHelp)
    )
      .map((it) => labelOfAny(command, it));
  const needed = labelsOf(resolve("requires"));
  const excluded = labelsOf(resolve("conflicts").flatMap(argumentsOf));
  return bracketNotes([
    needed.length > 0 && requiresNote({ names: needed }),
    excluded.length > 0 && conflictsNote({ names: excluded }),
  ]);
}

/** Writes one condition of `requiredIf`, if it may be shown and can be. */
function conditionTexts(
  command: Command,
  named: Named,
  value: unknown,
): string[] | undefined {
  if (named.role === "group") {
    const member = named.members.find(({ key }) => key === value);
    return member && argumentsOf(member).every(isInHelp)
      ? [labelOfAny(command, member)]
      : undefined;
  }
  const isPublic = isInHelp(named) && !named.secret;
  return isPublic && value !== undefined && value !== null
    ? showAssignment(command, named, value)
    : undefined;
}

/** Returns the notes for `requiredUnless` and `requiredIf`. */
function requirementNotes(command: Command, argument: Argument): string[] {
  const { required, requiredUnless = [], requiredIf = {} } = argument;
  if (required || isWaived(command, argument)) return [];
  const messages = messagesOf(command);
  const others = requiredUnless.flatMap((key) =>
    argumentsOf(findNamed(command, key)!)
  );
  const conditions = Object.entries(requiredIf).flatMap(([key, value]) =>
    conditionTexts(command, findNamed(command, key)!, value)
  );
  return bracketNotes([
    others.length > 0 && others.every(isInHelp) &&
    messages.requiredUnlessNote({
      names: others.map((it) => labelOf(command, it)),
    }),
    conditions.length > 0 && !conditions.includes(undefined) &&
    messages.requiredIfNote({ conditions: conditions as string[] }),
  ]);
}

/** Returns a group's sentence, if it needs one. `listed` has the arguments that have a row. */
function sentenceOf(
  command: Command,
  group: Group,
  listed: ReadonlyMap<Argument | undefined, number>,
  usageGroups: readonly Group[],
): string | undefined {
  const messages = messagesOf(command);
  const shown = group.members.filter((it) =>
    argumentsOf(it).every((it) => listed.has(it))
  );
  const members = shown.map((it) => labelOfAny(command, it));
  if (group.lastWins || members.length === 0) return undefined;
  if (group.required && !isWaived(command, group)) {
    if (usageGroups.includes(group)) return undefined;
    if (group.together) return messages.allOfRule({ members });
    if (shown.length < group.members.length) return undefined;
    return (group.multiple ? messages.atLeastOneRule : messages.exactlyOneRule)(
      { members },
    );
  }
  if (members.length === 1) return undefined;
  if (group.together) return messages.allOrNoneRule({ members });
  return group.multiple ? undefined : messages.atMostOneRule({ members });
}

/**
 * Adds the rules to the sections of a command. `last` is the last default command
 * whose arguments they list, or else the command. `groups` are those to state.
 */
export function withRules(
  sections: readonly Section[],
  command: Command,
  last: Command,
  groups: readonly Group[] = last.groups,
): Section[] {
  const sectionIndexes = new Map(
    sections.flatMap(({ rows }, i) =>
      rows.map(({ argument }) => [argument, i] as const)
    ),
  );
  const usageGroups = command.spec.usage
    ? []
    : command.groups.filter(isInUsage);
  const sentences = new Map<number, string[]>();
  const groupsWithoutSentence = new Map<Argument, Group[]>();
  for (const group of groups) {
    const members = argumentsOf(group);
    const sentence = sentenceOf(last, group, sectionIndexes, usageGroups);
    if (sentence === undefined) {
      for (const member of members) addTo(groupsWithoutSentence, member, group);
      continue;
    }
    const index = members.reduce(
      (most, it) => Math.max(most, sectionIndexes.get(it) ?? 0),
      0,
    );
    const notes = relationNotes(last, group, [group]);
    addTo(sentences, index, [oneLine(sentence), ...notes].join(" "));
  }

  const notesOf = (argument: Argument) => [
    ...relationNotes(last, argument, [
      argument,
      ...groupsWithoutSentence.get(argument) ?? [],
    ]),
    ...requirementNotes(last, argument),
  ];
  return sections.map(({ heading, rows }, i) => ({
    heading,
    rows: rows.map((row) =>
      row.argument
        ? { ...row, notes: [...row.notes, ...notesOf(row.argument)] }
        : row
    ),
    rules: sentences.get(i) ?? [],
  }));
}
