// Finds a word that names a command, but became a value where the user named none.

import {
  ancestorsOf,
  namesShownCommand,
  shownCommandNames,
} from "../compiler/command_tree.ts";
import { type Command, messagesOf, ownerOf } from "../compiler/model.ts";
import { mainSpellingOf, spell, valuePrefixOf } from "../compiler/spellings.ts";
import type { Matches } from "../match/match_state.ts";
import { textsOf, type Use } from "../match/uses.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import { nameUse } from "./names.ts";

/** A value that names a command below `level`. */
interface MisreadCommand {
  readonly level: Command;
  readonly use: Use;
  /** The index of its word. */
  readonly index: number;
}

/** Yields the values that could have named a command below one level. */
function* misreadAt(
  matches: Matches,
  level: Command,
): Generator<MisreadCommand> {
  const { args, entries, uses, endOfOptionsAt } = matches;
  const depth = level.path.length;
  const start = entries[depth - 1]?.index ?? 0;
  const named = entries.slice(depth).find((it) => !it.command.enteredByDefault);
  if (named?.command.parent === level) return;
  const end = named?.index ??
    (endOfOptionsAt < 0 ? args.length : endOfOptionsAt);
  for (const use of uses) {
    if (use.argument.secret || use.index < start) continue;
    for (const [i, text] of textsOf(use).entries()) {
      const index = use.textIndex + i;
      // A value in the option's own word is meant as a value.
      if (index >= end || text !== args[index]) continue;
      if (namesShownCommand(level, text)) yield { level, use, index };
    }
  }
}

/** Returns a test for the values that the user probably meant as a command. */
function createDoubtTest(
  { args, command, uses, endOfOptionsAt }: Matches,
): (it: MisreadCommand) => boolean {
  const firstWords = new Map<Command, number>();
  for (const { argument, index } of uses) {
    const owner = argument.role === "positional" && ownerOf(command, argument);
    if (owner && !firstWords.has(owner)) firstWords.set(owner, index);
  }
  return ({ level, use, index }) => {
    const { argument, textIndex } = use;
    if (argument.role === "option") {
      const end = textIndex + textsOf(use).length;
      const isClosed = argument.terminator
        ? end < args.length
        : argument.maxValues > 1 && end === endOfOptionsAt;
      return index - textIndex >= argument.minValues && !isClosed;
    }
    const owner = ownerOf(command, argument);
    // With no variable, the user has no other way to give a required positional.
    const mustBeFirst = owner === level && argument.required &&
      !argument.variables;
    return index === firstWords.get(owner) && !mustBeFirst;
  };
}

function wordMisreadCommand(
  { args, command }: Matches,
  { level, use, index }: MisreadCommand,
): string {
  const messages = messagesOf(command);
  // The tip is about the place where it was typed, which may be above its replacement.
  const argument = use.spelling?.option ?? use.argument;
  const parts = {
    command: echo(args[index]!),
    argument: nameUse(command, use),
  };
  const isOwn = argument.depth <= level.path.length;
  if (argument.role === "positional") {
    return isOwn
      ? messages.commandAsPositionalTip(parts)
      : messages.commandInDefaultTip(parts);
  }
  const { minValues, terminator, global } = argument;
  const spelling = mainSpellingOf(command, argument);
  const option = !isOwn || global ? spell(spelling) : undefined;
  // An `=` attaches only one value, and nothing else can end a list.
  const before = index - use.textIndex;
  if (before > 1 && before >= minValues && !terminator) {
    return messages.commandInListTip({ ...parts, option });
  }
  return messages.commandAsValueTip({
    ...parts,
    option,
    prefix: minValues > 1 || terminator ? undefined : valuePrefixOf(spelling),
    terminator: terminator && echo(terminator),
  });
}

function wordFirst(
  matches: Matches,
  test: (it: MisreadCommand) => boolean,
): string | undefined {
  for (const level of ancestorsOf(matches.command)) {
    for (const misread of level.commandKeys ? misreadAt(matches, level) : []) {
      if (test(misread)) return wordMisreadCommand(matches, misread);
    }
  }
  return undefined;
}

/** Returns the tip for a command that is missing or unknown at this index. */
export function misreadCommandTip(
  matches: Matches,
  before: number,
): string | undefined {
  return wordFirst(matches, ({ index }) => index < before);
}

/** Returns the warning for a parse that succeeded. */
export function misreadCommandWarning(matches: Matches): string | undefined {
  return wordFirst(matches, createDoubtTest(matches));
}

/** Suggests the command that is close to the first word that a default command's positional took. */
export function mistypedCommandTip(
  { command, entries, uses, endOfOptionsAt }: Matches,
  before: number,
): string | undefined {
  for (const { command: { parent, enteredByDefault }, usesBefore } of entries) {
    const use = uses.slice(usesBefore).find((it) =>
      it.argument.role === "positional"
    );
    if (!enteredByDefault || !use || use.argument.secret) continue;
    if (
      use.index > before || (endOfOptionsAt >= 0 && endOfOptionsAt < use.index)
    ) continue;
    const near = suggest(use.text!, shownCommandNames(parent!));
    if (near === undefined || near === use.text) continue;
    return messagesOf(command).mistypedCommandTip({
      argument: nameUse(command, use),
      command: echo(near),
    });
  }
  return undefined;
}
