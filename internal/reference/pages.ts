// What a manual says of each command, before it is written as roff or Markdown.

import { isBuiltIn } from "../compiler/built_ins.ts";
import {
  allCommandsOf,
  ancestorsOf,
  compile,
  defaultChainOf,
  isUnnamed,
} from "../compiler/command_tree.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import { bracketNotes, deprecationNote } from "../help/notes.ts";
import { withRules } from "../help/rules.ts";
import {
  descriptionBlocks,
  isInherited,
  type Row,
  type Section,
  sectionsOf,
} from "../help/sections.ts";
import { titleOf, usageOf } from "../help/usage.ts";
import type { Example, Spec } from "../spec.ts";
import { plainText } from "../text/plain_text.ts";
import { type Block, literalLinesOf } from "../text/wrap.ts";

/** One command's part of a manual. */
export interface Page {
  readonly command: Command;
  readonly title: string;
  readonly usage: readonly string[];
  readonly description: readonly Block[];
  /** Notes about the command itself, each in brackets. */
  readonly notes: readonly string[];
  readonly sections: readonly Section[];
  readonly examples: readonly Example[];
  readonly epilog: readonly Block[];
}

/** Splits an author's text into lines with no control characters. */
export function plainLines(text: string): string[] {
  return text.split(/\r\n?|\n/).map(plainText);
}

/** A manual lists a shared option once, under the command that declares it. */
function isListedAbove(command: Command, { argument }: Row): boolean {
  return command.parent !== undefined && argument?.role === "option" &&
    (isBuiltIn(argument) || isInherited(command, argument));
}

function pageSectionsOf(command: Command): Section[] {
  const last = defaultChainOf(command).slice(1).filter(isUnnamed).at(-1) ??
    command;
  const groups = last.groups.slice(command.parent?.groups.length);
  return withRules(sectionsOf(command, false), command, last, groups)
    .map((section) => ({
      ...section,
      rows: section.rows.filter((row) => !isListedAbove(command, row)),
    }))
    .filter(({ rows, rules = [] }) => rows.length + rules.length > 0);
}

/** Returns a page for each command that is not hidden, the root first. */
export function pagesOf(spec: Spec): Page[] {
  return allCommandsOf(compile(spec))
    .filter((command) =>
      !ancestorsOf(command).some((it) => it.parent && it.spec.hidden)
    )
    .map((command) => ({
      command,
      title: titleOf(command),
      usage: plainLines(usageOf(command)).map((line) => line.trim()).filter(
        Boolean,
      ),
      description: descriptionBlocks(command.spec.description, false),
      notes: bracketNotes([deprecationNote(command, command.spec.deprecated)]),
      sections: pageSectionsOf(command),
      examples: (command.spec.examples ?? []).map((it) => ({
        ...it,
        command: literalLinesOf(it.command).join("\n"),
      })),
      epilog: descriptionBlocks(command.spec.epilog, false),
    }));
}

/** Returns a row's notes, and says if commands below accept its option too. */
export function pageNotesOf(
  { command }: Page,
  { argument, notes }: Row,
): readonly string[] {
  return argument?.global && command.commandKeys
    ? [...notes, ...bracketNotes([messagesOf(command).globalNote])]
    : notes;
}
