// What a manual says of each command, before it is written as roff or Markdown.

import { isBuiltIn } from "../spec/built_ins.ts";
import { allCommandsOf, ancestorsOf, compile } from "../spec/command_tree.ts";
import type { Command } from "../spec/compiled.ts";
import type { Example, Spec } from "../spec/types.ts";
import { plainText } from "../text/plain_text.ts";
import type { Block } from "../text/wrap.ts";
import {
  descriptionBlocks,
  GLOBAL_OPTIONS,
  type Section,
  sectionsOf,
} from "./sections.ts";
import { titleOf, usageOf } from "./usage.ts";

/** One command's part of a manual. */
export interface Page {
  readonly command: Command;
  readonly title: string;
  readonly usage: readonly string[];
  readonly description: readonly Block[];
  readonly sections: readonly Section[];
  readonly examples: readonly Example[];
  readonly epilog: readonly Block[];
}

/** Splits an author's text into lines that hold nothing but text. */
export function plainLines(text: string): string[] {
  return text.split(/\r\n?|\n/).map(plainText);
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
      // What every command shares is said once, where it is declared.
      sections: sectionsOf(command, false).map(({ heading, rows }) => ({
        heading,
        rows: rows.filter(({ argument }) =>
          !(command.parent && argument && isBuiltIn(argument))
        ),
      })).filter(({ heading, rows }) =>
        heading !== GLOBAL_OPTIONS && rows.length > 0
      ),
      examples: command.spec.examples ?? [],
      epilog: descriptionBlocks(command.spec.epilog, false),
    }));
}

/** Returns a row's notes, and says if commands below accept its option too. */
export function notesOf(
  { command }: Page,
  { argument, notes }: Section["rows"][number],
): readonly string[] {
  return argument?.global && command.commandKeys
    ? [...notes, "[global]"]
    : notes;
}
