// Matches a word that is not an option: a command, or a positional. Each
// function that takes an index returns the index of the next word to read.

import { builtIn } from "../compiler/built_ins.ts";
import {
  childOf,
  defaultChainOf,
  requiresCommand,
} from "../compiler/command_tree.ts";
import type { Command } from "../compiler/model.ts";
import { standaloneKeysOf } from "../compiler/unchecked_specs.ts";
import { isDashed } from "../words/grammar.ts";
import { report } from "./faults.ts";
import {
  enter,
  enterDefault,
  type Matches,
  refuseOption,
} from "./match_state.ts";
import { refuseNonCliOption } from "./non_cli_words.ts";
import { findPasted, plainFormOf, startsPasted } from "./pasted_words.ts";
import { createUse } from "./uses.ts";

/** Whether the next word can name the command with this key, or `help`. */
export function acceptsCommand(matches: Matches, key: string): boolean {
  const { command, positionalWords } = matches;
  if (command.commandKeys === undefined) return false;
  if (matches.helpCommand) return true;
  if (matches.mode !== "options" || positionalWords >= command.unlimitedFrom) {
    return false;
  }
  if (positionalWords >= command.minPositionalWords) return true;
  const standalone = standaloneKeysOf(command);
  return key === "help" ? standalone.size > 0 : standalone.has(key);
}

/** Matches a word that names a command or fills a positional. */
export function matchPlain(
  matches: Matches,
  index: number,
  word: string,
): number {
  const { command } = matches;
  if (matches.mode === "options" && startsPasted(word)) {
    if (refuseNonCliOption(matches, index, plainFormOf(word))) return index + 1;
    const meant = findPasted(command, word);
    if (meant) return refuseOption(matches, index, word, meant);
  }

  if (command.commandKeys && takeCommand(matches, index, word)) {
    return index + 1;
  }
  if (matches.helpCommand) {
    const isBelow = defaultChainOf(command).slice(1).some((it) =>
      it.commandKeys?.has(word)
    );
    if (!isBelow) return refuseCommand(matches, command, index);
    enterDefault(matches, index);
    return index;
  }

  const hasRoom = matches.positionalWords < command.maxPositionalWords;
  if (
    command.stopEarly && matches.mode === "options" &&
    (hasRoom || command.defaultCommand === undefined)
  ) {
    matches.mode = "stopped-early";
  }
  if (hasRoom) return takePositionals(matches, index);
  if (enterDefault(matches, index)) return index;
  return refuseSurplus(matches, index);
}

/** Takes a word that names a command or `help`, and says whether it did. */
function takeCommand(matches: Matches, index: number, word: string): boolean {
  const { command } = matches;
  const key = command.commandKeys!.get(word);
  const known = key !== undefined || (word === "help" && command.builtInHelp);
  if (!known || !acceptsCommand(matches, key ?? word)) return false;
  if (key !== undefined) {
    enter(matches, childOf(command, key), index);
  } else {
    const help = builtIn("help");
    matches.helpCommand ??= createUse(help, "cli", [], false, index);
  }
  return true;
}

/** Takes a positional word, with the words after it that can be nothing else. */
function takePositionals(matches: Matches, start: number): number {
  const { args, command } = matches;
  const limit = Math.min(
    args.length,
    start + command.maxPositionalWords - matches.positionalWords,
  );
  let end = matches.mode === "options" ? start + 1 : limit;
  if (command.commandKeys === undefined) {
    while (
      end < limit && !isDashed(args[end]!) && !startsPasted(args[end]!)
    ) end++;
  }
  matches.ranges.push({ start, end });
  matches.positionalWords += end - start;
  const takesRest = command.needsExtraChecks && matches.mode === "options" &&
    matches.positionalWords >= command.unlimitedFrom &&
    command.positionals.at(-1)!.hyphenValues;
  if (takesRest) matches.mode = "stopped-early";
  return end;
}

function refuseSurplus(matches: Matches, index: number): number {
  const { command, entries } = matches;
  // The word that caused a default command to be entered may be a mistyped one.
  const entered = command.enteredByDefault && !command.collectsUnknown &&
    entries.find((entry) => entry.index === index);
  if (entered) return refuseCommand(matches, entered.command.parent!, index);
  if (
    command.collectsUnknown ? requiresCommand(command) : command.commandKeys
  ) {
    return refuseCommand(matches, command, index);
  }
  if (command.collectsUnknown) {
    const text = matches.args[index]!;
    matches.unknown.push({ kind: "positional", index, text });
  } else {
    report(matches.faults, { code: "unexpected-argument", index });
  }
  return index + 1;
}

function refuseCommand(
  matches: Matches,
  command: Command,
  index: number,
): number {
  const isTooLate = matches.mode !== "options" && !matches.helpCommand;
  report(matches.faults, {
    code: "unknown-command",
    index,
    command,
    isTooLate,
  });
  matches.helpCommand = undefined;
  return index + 1;
}
