// The first stage: matches each word to an option, a positional or a command.

import { builtIn, childOf, defaultChildOf } from "../spec/compile.ts";
import { findLongAt, findShortAt } from "../spec/spellings.ts";
import type { Argument, Command, Spelling } from "../spec/tables.ts";
import { requiresCommand } from "../spec/usage.ts";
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
import { deal, positionalUse, type Run } from "./deal.ts";
import {
  asksForHelp,
  findByPrefix,
  findMistyped,
  findNegated,
  isNumber,
  isValueLike,
} from "./forms.ts";
import { createUse, type Fault, report, type Use } from "./state.ts";

/** A command that was entered: at which word, and after how many uses. */
export interface Entry {
  readonly command: Command;
  readonly index: number;
  readonly usesBefore: number;
}

/** What the words were found to be. */
export interface Matches {
  readonly args: readonly string[];
  /** The last command entered. */
  command: Command;
  readonly entries: Entry[];
  /** The uses of options in order, and those of positionals once dealt. */
  readonly uses: Use[];
  readonly faults: Fault[];
  /** The words that `unknown: "collect"` kept. */
  readonly unknown: { kind: Argument["role"]; index: number; text: string }[];
  /** The first use of a help, version or interrupt option. */
  exit: Use | undefined;

  /** Whether words can still be options and, if not, what ended that. */
  mode: "options" | "after-dashes" | "stopped-early";
  /** The `help` command, while the words that name its topic are read. */
  help: Use | undefined;
  /** The positional words of `command`, which wait until all are known. */
  runs: Run[];
  /** How many words are in `runs`. */
  count: number;
  /** An option that met the end of the words, and could take another. */
  open: Use | undefined;
}

/** Matches a whole command line. */
export function match(args: readonly string[], root: Command): Matches {
  const matches = matchSoFar(args, root);
  matches.exit ??= matches.help;
  while (!matches.exit && enterDefault(matches, args.length));
  dealWords(matches);
  return matches;
}

/** Matches words to which more may be added, as a completion will. */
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
    index = matchWord(matches, index);
  }
  return matches;
}

// Each function from here on returns the index of the next word to read.

function matchWord(matches: Matches, index: number): number {
  const word = matches.args[index]!;
  if (matches.mode === "options" && isDashed(word)) {
    if (isLong(word)) return matchLong(matches, index, word);
    if (!isNumber(matches.command, word)) {
      return matchCluster(matches, index, word);
    }
  }
  return matchPlain(matches, index, word);
}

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
  const [form, rival] = findByPrefix(command, typed);
  if (rival) {
    report(matches.faults, { code: "ambiguous-option", index, command, typed });
    return index + 1;
  }
  if (form) return takeOption(matches, form.spelling, form.negated, index, end);
  if (enterDefault(matches, index)) return index;
  return refuseOption(matches, index, typed, word);
}

function matchCluster(matches: Matches, index: number, word: string): number {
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
): number {
  const { command, faults, unknown } = matches;
  if (command.collects) unknown.push({ kind: "option", index, text });
  else report(faults, { code: "unknown-option", index, command, typed });
  return index + 1;
}

/** The texts of every use that has none. Nothing adds to it. */
const NO_TEXTS: string[] = [];

function addUse(
  matches: Matches,
  via: Spelling,
  index: number,
  textIndex: number,
  texts: string[],
  negated = false,
): Use {
  const argument = via.option;
  const use: Use = {
    argument,
    source: "cli",
    via,
    negated,
    index,
    textIndex,
    texts,
  };
  matches.uses.push(use);
  return use;
}

/** Takes an option whose name ends at `end`, with its values. */
function takeOption(
  matches: Matches,
  spelling: Spelling,
  negated: boolean,
  index: number,
  end: number,
): number {
  const word = matches.args[index]!;
  if (end < word.length) {
    return takeAttached(matches, spelling, negated, index, end);
  }
  const { option } = spelling;
  const use = addUse(matches, spelling, index, index + 1, NO_TEXTS, negated);
  if (option.most === 0) {
    if (option.shape === "exit") matches.exit = use;
    return index + 1;
  }
  return negated || option.implicit !== undefined
    ? index + 1
    : takeValues(matches, use);
}

function takeAttached(
  matches: Matches,
  spelling: Spelling,
  negated: boolean,
  index: number,
  end: number,
): number {
  const { option, long } = spelling;
  const word = matches.args[index]!;
  const equals = long || (hasEquals(word, end) && !matches.command.gnu);
  const text = word.slice(equals ? end + 1 : end);
  const use = addUse(matches, spelling, index, index, [text], negated);
  if (negated || option.shape === "exit") {
    report(matches.faults, { code: "unexpected-value", index, use });
  } else if (!equals && option.most > 1) {
    return takeValues(matches, use);
  } else if (option.fewest > 1) {
    report(matches.faults, { code: "missing-value", index, use, got: 1 });
  }
  return index + 1;
}

/** Takes the words after an option's own as its values. */
function takeValues(matches: Matches, use: Use): number {
  const { args, command } = matches;
  const option = use.argument;
  let next = use.index + 1;
  let got = use.texts.length;
  for (; got < option.most && next < args.length; next++, got++) {
    const word = args[next]!;
    if (isDashed(word) && !takesDashed(command, option, word, got)) break;
    if (got === 0) use.texts = [word];
    else use.texts.push(word);
  }
  if (got < option.most && next === args.length) matches.open = use;
  return got < option.fewest ? refuseValue(matches, use, next) : next;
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

/** Reports too few values, and passes over the word that was refused. */
function refuseValue(matches: Matches, use: Use, next: number): number {
  const { index, texts: { length: got } } = use;
  const refused = matches.args[next];
  report(matches.faults, { code: "missing-value", index, use, got, refused });
  const stillRead = refused === undefined || refused === END_OF_OPTIONS ||
    asksForHelp(matches.command, refused);
  return stillRead ? next : next + 1;
}

function endOptions(matches: Matches, index: number): number {
  matches.mode = "after-dashes";
  if (matches.help) return index + 1;
  // No command can be named from here on, so a default's passthrough is due.
  let last = matches.command;
  while (last.defaultCommand !== undefined) last = defaultChildOf(last);
  if (!last.passthrough) return index + 1;
  while (enterDefault(matches, index));

  const { args, uses } = matches;
  if (index + 1 < args.length) {
    uses.push(positionalUse(last.passthrough, args, index + 1, args.length));
  }
  return args.length;
}

/** Whether the next plain word is a command, if it names one. */
export function expectsCommand(matches: Matches): boolean {
  const { command, count } = matches;
  if (command.commandKeys === undefined) return false;
  return matches.help !== undefined || (matches.mode === "options" &&
    count >= command.needed && count < command.openAfter);
}

function matchPlain(matches: Matches, index: number, word: string): number {
  const { command } = matches;
  if (
    matches.mode === "options" && hasTypographicDash(word) &&
    findMistyped(command, word)
  ) return refuseOption(matches, index, word.slice(0, nameEnd(word)), word);

  if (expectsCommand(matches)) {
    const key = command.commandKeys!.get(word);
    if (key !== undefined) {
      enter(matches, childOf(command, key), index);
      return index + 1;
    }
    if (word === "help" && command.builtInHelp) {
      matches.help ??= {
        ...createUse(builtIn("help"), "cli", undefined, []),
        index,
      };
      return index + 1;
    }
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

/** Takes a positional word, and at once all after it that are plainly such. */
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
  const afterDashes = matches.mode === "after-dashes";
  report(matches.faults, {
    code: "unknown-command",
    index,
    command,
    afterDashes,
  });
  matches.help = undefined;
  return index + 1;
}

function enter(matches: Matches, command: Command, index: number): void {
  dealWords(matches);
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

function dealWords(matches: Matches): void {
  if (matches.count > 0) deal(matches);
}
