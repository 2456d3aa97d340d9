// The first stage: matches each word to an option, a positional or a command.

import { builtIn } from "../spec/built_ins.ts";
import {
  childOf,
  defaultChainOf,
  defaultChildOf,
  requiresCommand,
} from "../spec/command_tree.ts";
import type { Argument, Command, Spelling } from "../spec/compiled.ts";
import { standaloneKeysOf } from "../spec/declared_arguments.ts";
import { findLongAt, findShortAt } from "../spec/spellings.ts";
import {
  checkWords,
  END_OF_OPTIONS,
  hasEquals,
  hasTypographicDash,
  isDashed,
  isLong,
  letterEnd,
  MAX_WORDS,
  nameEnd,
} from "../words/grammar.ts";
import {
  assignPositionals,
  positionalUse,
  type Run,
} from "./assign_positionals.ts";
import {
  asksForHelp,
  findByPrefix,
  findBySingleDash,
  findByTypographicDash,
  findDefaultForm,
  findNegated,
  isNumber,
  isValueLike,
} from "./option_words.ts";
import { createUse, type Fault, type Form, report, type Use } from "./state.ts";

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

  /** Whether words can still be options and, if not, what ended that. */
  mode: "options" | "after-dashes" | "stopped-early";
  /** The index of the `--` that ended the options, or -1. */
  dashesAt: number;
  /** The `help` command, while the words that name its topic are read. */
  help: Use | undefined;
  /** The positional words of `command`, to be assigned when all are known. */
  runs: Run[];
  /** How many words are in `runs`. */
  count: number;
  /** The option at the end of the words, if it could take another value. */
  open: Use | undefined;
}

/** Matches a whole command line. */
export function match(args: readonly string[], root: Command): Matches {
  const matches = matchSoFar(args, root);
  matches.exit ??= matches.help;
  // Help for the wrong command would hide the typo, so that error is kept.
  if (
    matches.exit && matches.exit.argument.kind !== "interrupt" &&
    matches.faults[0]?.code === "unknown-command"
  ) matches.exit = undefined;
  while (!matches.exit && enterDefault(matches, args.length));
  assignPending(matches);
  return matches;
}

/** Matches the start of a command line. Completion uses this too. */
export function matchSoFar(args: readonly string[], root: Command): Matches {
  const matches: Matches = {
    args,
    command: root,
    entries: [],
    uses: [],
    faults: [],
    unknown: [],
    exit: undefined,
    mode: "options",
    dashesAt: -1,
    help: undefined,
    runs: [],
    count: 0,
    open: undefined,
  };
  if (!checkWords(args)) {
    report(matches.faults, { code: "too-long", index: MAX_WORDS });
    return matches;
  }
  // A fault does not end the loop, since a later `--help` wins over it.
  let index = 0;
  while (index < args.length && matches.exit === undefined) {
    const word = args[index]!;
    if (matches.mode !== "options" || !isDashed(word)) {
      index = matchPlain(matches, index, word);
    } else if (isLong(word)) {
      index = matchLong(matches, index, word);
    } else {
      index = matchCluster(matches, index, word);
    }
  }
  return matches;
}

// Each function from here on returns the index of the next word to read.

function matchLong(matches: Matches, index: number, word: string): number {
  const { command } = matches;
  const exact = findLongAt(command.spellings, word, 2);
  if (exact) {
    return takeOption(matches, exact, false, index, 2 + exact.name.length);
  }

  if (word === END_OF_OPTIONS) return endOptions(matches, index);
  const end = nameEnd(word);
  const negated = findNegated(command, word);
  if (negated) return takeOption(matches, negated, true, index, end);

  const typed = word.slice(0, end);
  const [form, other] = findByPrefix(command, typed);
  // An exact name in the default command wins over a prefix of a name here.
  if (form && findDefaultForm(command, word, 2)) {
    enterDefault(matches, index);
    return index;
  }
  if (other) {
    report(matches.faults, { code: "ambiguous-option", index, command, typed });
    return index + 1;
  }
  if (form) return takeOption(matches, form.spelling, form.negated, index, end);
  if (enterDefault(matches, index)) return index;
  return refuseOption(matches, index, typed, word);
}

function matchCluster(matches: Matches, index: number, word: string): number {
  if (isNumber(matches.command, word)) return matchPlain(matches, index, word);
  const meant = word.length > 2 && !matches.command.gnu
    ? findBySingleDash(matches.command, word)
    : undefined;
  if (meant) {
    while (enterDefault(matches, index));
    return refuseOption(
      matches,
      index,
      word.slice(0, nameEnd(word)),
      word,
      meant,
    );
  }

  let at = 1;
  while (at < word.length && matches.exit === undefined) {
    const { spellings, gnu } = matches.command;
    const spelling = findShortAt(spellings, word, at);
    if (spelling === undefined) {
      if (enterDefault(matches, index)) continue;
      const typed = `-${word.slice(at, letterEnd(word, at))}`;
      return refuseOption(matches, index, typed, `-${word.slice(at)}`);
    }
    at += spelling.name.length;
    if (spelling.option.most > 0 || (hasEquals(word, at) && !gnu)) {
      return takeOption(matches, spelling, false, index, at);
    }
    takeOption(matches, spelling, false, index, word.length);
  }
  return index + 1;
}

function refuseOption(
  matches: Matches,
  index: number,
  typed: string,
  text: string,
  meant?: Form,
): number {
  const { command, faults, unknown } = matches;
  if (command.collects) unknown.push({ kind: "option", index, text });
  else report(faults, { code: "unknown-option", index, command, typed, meant });
  return index + 1;
}

/** Takes an option whose name ends at `end`, with its values. */
function takeOption(
  matches: Matches,
  via: Spelling,
  negated: boolean,
  index: number,
  end: number,
): number {
  const { args, command, faults } = matches;
  const { option: argument, long } = via;
  const word = args[index]!;
  const attached = end < word.length;
  const equals = attached && (long || (hasEquals(word, end) && !command.gnu));
  const use: Use = {
    argument,
    source: "cli",
    via,
    negated,
    index,
    textIndex: attached ? index : index + 1,
    text: attached ? word.slice(equals ? end + 1 : end) : undefined,
    texts: undefined,
  };
  matches.uses.push(use);

  let next = index + 1;
  if (negated || argument.shape === "exit") {
    if (attached) report(faults, { code: "unexpected-value", index, use });
    else if (!negated) matches.exit = use;
    return next;
  }

  // An `=` gives one value only.
  const { fewest, most } = argument;
  let got = attached ? 1 : 0;
  const limit = equals || argument.attached ? got : most;
  for (; got < limit && next < args.length; got++, next++) {
    const value = args[next]!;
    if (isDashed(value) && !takesDashed(command, argument, value, got)) break;
    if (got === 0) use.text = value;
    else (use.texts ??= [use.text!]).push(value);
  }
  if (got < limit && next === args.length) matches.open = use;
  if (got >= fewest) return next;
  return refuseValue(matches, use, got, next, !equals && next < args.length);
}

function takesDashed(
  command: Command,
  option: Argument,
  word: string,
  got: number,
): boolean {
  return option.hyphenValues || command.gnu
    ? got < option.fewest || word !== END_OF_OPTIONS
    : isValueLike(command, word);
}

/** Reports too few values, and skips the word that was refused. */
function refuseValue(
  matches: Matches,
  use: Use,
  got: number,
  next: number,
  refusedNext: boolean,
): number {
  const { args, command, faults } = matches;
  const refusedAt = refusedNext ? next : undefined;
  report(faults, {
    code: "missing-value",
    index: use.index,
    use,
    got,
    refusedAt,
  });
  const stillRead = !refusedNext || args[next] === END_OF_OPTIONS ||
    asksForHelp(command, args[next]!);
  return stillRead ? next : next + 1;
}

function endOptions(matches: Matches, index: number): number {
  matches.mode = "after-dashes";
  matches.dashesAt = index;
  if (matches.help) return index + 1;
  // No command can be named from here on, so a default command's passthrough applies.
  const last = defaultChainOf(matches.command).at(-1)!;
  if (!last.passthrough) return index + 1;
  while (enterDefault(matches, index));

  const { args, uses } = matches;
  if (index + 1 < args.length) {
    uses.push(positionalUse(last.passthrough, args, index + 1, args.length));
  }
  return args.length;
}

/** Whether the next word can name the command with this key, or `help`. */
export function acceptsCommand(matches: Matches, key: string): boolean {
  const { command, count } = matches;
  if (command.commandKeys === undefined) return false;
  if (matches.help) return true;
  if (matches.mode !== "options" || count >= command.openAfter) return false;
  if (count >= command.needed) return true;
  const standalone = standaloneKeysOf(command);
  return key === "help" ? standalone.size > 0 : standalone.has(key);
}

function matchPlain(matches: Matches, index: number, word: string): number {
  const { command } = matches;
  const meant = matches.mode === "options" && hasTypographicDash(word) &&
    findByTypographicDash(command, word);
  if (meant) {
    return refuseOption(
      matches,
      index,
      word.slice(0, nameEnd(word)),
      word,
      meant,
    );
  }

  const key = command.commandKeys?.get(word);
  if (key !== undefined) {
    if (acceptsCommand(matches, key)) {
      enter(matches, childOf(command, key), index);
      return index + 1;
    }
  } else if (
    word === "help" && command.builtInHelp && acceptsCommand(matches, word)
  ) {
    matches.help ??= createUse(
      builtIn("help"),
      "cli",
      undefined,
      [],
      false,
      index,
    );
    return index + 1;
  }
  if (matches.help) return refuseCommand(matches, command, index);

  if (command.stopEarly && matches.mode === "options") {
    if (matches.count < command.room || command.defaultCommand === undefined) {
      matches.mode = "stopped-early";
    }
  }
  if (matches.count < command.room) return takePositionals(matches, index);
  if (enterDefault(matches, index)) return index;
  return refuseSurplus(matches, index);
}

/** Takes a positional word, with the words after it that can be nothing else. */
function takePositionals(matches: Matches, start: number): number {
  const { args, command } = matches;
  const limit = Math.min(args.length, start + command.room - matches.count);
  let end = matches.mode === "options" ? start + 1 : limit;
  if (command.commandKeys === undefined) {
    while (
      end < limit && !isDashed(args[end]!) && !hasTypographicDash(args[end]!)
    ) end++;
  }
  matches.runs.push({ start, end });
  matches.count += end - start;
  return end;
}

function refuseSurplus(matches: Matches, index: number): number {
  const { command, entries } = matches;
  // The word that caused a default command to be entered may be a mistyped one.
  const entered = command.byDefault && !command.collects &&
    entries.find((entry) => entry.index === index);
  if (entered) return refuseCommand(matches, entered.command.parent!, index);
  if (command.collects ? requiresCommand(command) : command.commandKeys) {
    return refuseCommand(matches, command, index);
  }
  if (command.collects) {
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
  report(matches.faults, { code: "unknown-command", index, command });
  matches.help = undefined;
  return index + 1;
}

function enter(matches: Matches, command: Command, index: number): void {
  assignPending(matches);
  matches.command = command;
  matches.entries.push({ command, index, usesBefore: matches.uses.length });
  matches.runs = [];
  matches.count = 0;
}

/** Enters the default command, and says whether there is one. */
function enterDefault(matches: Matches, index: number): boolean {
  if (matches.command.defaultCommand === undefined) return false;
  enter(matches, defaultChildOf(matches.command), index);
  return true;
}

function assignPending(matches: Matches): void {
  if (matches.count > 0) assignPositionals(matches);
}
