// The state of matching: how it moves from one command to the next, and how it
// records an unknown option.

import { defaultChildOf } from "../compiler/command_tree.ts";
import {
  type Argument,
  type Command,
  replacementOf,
} from "../compiler/model.ts";
import { nameEnd } from "../words/grammar.ts";
import { assignPositionals, type WordRange } from "./assign_positionals.ts";
import { type Fault, report } from "./faults.ts";
import type { Form, Use } from "./uses.ts";

/** A command that was entered: at which word, and after how many uses. */
export interface Entry {
  readonly command: Command;
  readonly index: number;
  readonly usesBefore: number;
}

/** The result of matching, and the state while it runs. */
export interface Matches {
  readonly args: readonly string[];
  /** The last command entered. */
  command: Command;
  readonly entries: Entry[];
  /** The uses of options in order, and those of positionals once assigned. */
  readonly uses: Use[];
  readonly faults: Fault[];
  /** The words that `unknown: "collect"` kept. */
  readonly unknown: { kind: Argument["role"]; index: number; text: string }[];
  /** The first use of a help, version or interrupt option. */
  exit: Use | undefined;
  /** Whether help and the like are passed over, and do not end the match. */
  isLenient?: boolean;

  /** Whether words can still be options and, if not, what ended that. */
  mode: "options" | "options-ended" | "stopped-early";
  /** The index of the `--` that ended the options, or -1. */
  endOfOptionsAt: number;
  /** The `help` command, while the words that name its topic are read. */
  helpCommand: Use | undefined;
  /** The positional words of `command`, to be assigned when all are known. */
  ranges: WordRange[];
  /** How many words are in `ranges`. */
  positionalWords: number;
  /** The option at the end of the words, if it could take another value. */
  unfinishedOption: Use | undefined;
}

/** Returns the state before the first word. */
export function createMatches(args: readonly string[], root: Command): Matches {
  return {
    args,
    command: root,
    entries: [],
    uses: [],
    faults: [],
    unknown: [],
    exit: undefined,
    mode: "options",
    endOfOptionsAt: -1,
    helpCommand: undefined,
    ranges: [],
    positionalWords: 0,
    unfinishedOption: undefined,
  };
}

/** Enters a command at the word with this index. */
export function enter(matches: Matches, command: Command, index: number): void {
  assignPending(matches);
  matches.command = command;
  for (const use of command.hasReplacements ? matches.uses : []) {
    use.argument = replacementOf(command, use.argument);
  }
  matches.entries.push({ command, index, usesBefore: matches.uses.length });
  matches.ranges = [];
  matches.positionalWords = 0;
}

/** Enters the default command, and says whether there is one. */
export function enterDefault(matches: Matches, index: number): boolean {
  if (matches.command.defaultCommand === undefined) return false;
  enter(matches, defaultChildOf(matches.command), index);
  return true;
}

/** Enters the default command, and each default command below that one. */
export function enterAllDefaults(matches: Matches, index: number): void {
  if (enterDefault(matches, index)) enterAllDefaults(matches, index);
}

/** Assigns the positional words that the current command has collected. */
export function assignPending(matches: Matches): void {
  if (matches.ranges.length > 0) assignPositionals(matches);
}

/** Reports an unknown option, or collects it. */
export function refuseOption(
  matches: Matches,
  index: number,
  text: string,
  meant?: readonly Form[],
  typed: string = text.slice(0, nameEnd(text)),
): number {
  const { command, faults, unknown } = matches;
  if (command.collectsUnknown) unknown.push({ kind: "option", index, text });
  else report(faults, { code: "unknown-option", index, command, typed, meant });
  return index + 1;
}
