// Works out what a user meant by a word that was not understood.

import {
  ancestorsOf,
  isUnnamed,
  namesShownCommand,
  shownCommands,
} from "../compiler/command_tree.ts";
import {
  argumentsOf,
  type Command,
  hasOptionalValue,
  messagesOf,
  type Named,
} from "../compiler/compiled.ts";
import {
  type DeclaredArgument,
  ownArgumentsOf,
  shownPathsOf,
} from "../compiler/declared_arguments.ts";
import { canNegate } from "../compiler/option_names.ts";
import { findSpelling } from "../compiler/spelling_table.ts";
import { hasNegation, spell, valuePrefixOf } from "../compiler/spellings.ts";
import { titleOf } from "../output/usage.ts";
import type { FaultOf } from "../parser/faults.ts";
import { isValueLike, startsWithOption } from "../parser/match/option_words.ts";
import { plainFormOf, startsPasted } from "../parser/match/pasted_words.ts";
import type { Form, Use } from "../parser/uses.ts";
import type { Spec } from "../spec.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import { isLong, nameEnd, readSwitch } from "../words/grammar.ts";
import { nameUse, shortenList } from "./names.ts";
import { echoWord, type ErrorContext, mayBeSecret } from "./secrets.ts";

/** Suggests a name, if there is one. */
export function suggestionTip(
  command: Command,
  name: string | undefined,
): string | undefined {
  return name === undefined
    ? undefined
    : messagesOf(command).suggestionTip({ names: [echo(name)], more: 0 });
}

/** Writes a long name with two dashes, so that two spellings can be compared. */
function withTwoDashes(typed: string): string {
  return typed.replace(/^-(?=[^-].)/u, "--");
}

/** Returns the spellings that a command accepts and shows, as they are typed. */
function shownForms({ spellings }: Command, negated: boolean): string[] {
  return spellings.all.filter(({ option, role }) =>
    !option.hidden && role !== "number"
  ).flatMap((it) => [
    spell(it),
    ...(negated && hasNegation(spellings, it) ? [spell(it, true)] : []),
  ]);
}

function showsForm(command: Command, typed: string, negated: boolean): boolean {
  return shownForms(command, negated).map(withTwoDashes).includes(
    withTwoDashes(typed),
  );
}

/** Says which other command an option belongs to. */
function misplacedTip(command: Command, option: string): string | undefined {
  const messages = messagesOf(command);
  const upwards = ancestorsOf(command).reverse();
  for (const { parent, path } of upwards) {
    if (parent && showsForm(parent, option, true)) {
      const owner = titleOf(parent);
      return messages.parentOptionTip({ option, owner, command: path.at(-1)! });
    }
  }
  const isOwner = (spec: Spec) =>
    ownArgumentsOf(spec).some((it) =>
      it.shown && declares(it, withTwoDashes(option))
    );
  const ownersIn = ({ spec }: Command) =>
    shortenList(shownPathsOf(spec, isOwner).map((it) => echo(it)));
  // An unknown option has entered the default commands, so those do not count.
  let [commands, more] = ownersIn(upwards.find((it) => !it.enteredByDefault)!);
  if (commands.length > 0) {
    return messages.childOptionTip({ option, commands, more });
  }
  [commands, more] = ownersIn(upwards.at(-1)!);
  return commands.length > 0
    ? messages.otherOptionTip({ option, commands, more })
    : undefined;
}

function declares(
  { spellings, spec }: DeclaredArgument,
  typed: string,
): boolean {
  return spellings.includes(typed) ||
    (canNegate(spec) && spellings.includes(typed.replace(/^--no-/, "--")));
}

function nearOption(
  command: Command,
  typed: string,
  word: string,
): string | undefined {
  // A cluster that fails may be a long name with one dash, such as `-verbose`.
  const name = word.slice(0, nameEnd(word)).replace(/^-+/, "");
  const forms = shownForms(command, /^no/i.test(name));
  const letter = (isLong(word) ? `-${name}` : typed).toLowerCase();
  const short = forms.find((form) => form.toLowerCase() === letter);
  if (name.length < 2 && (short || !isLong(word))) return short;
  const longs = new Map(
    forms.map((it) => [withTwoDashes(it), it] as const).filter(([it]) =>
      isLong(it)
    ),
  );
  const near = suggest(name, [...longs.keys()].map((it) => it.slice(2)));
  return near === undefined ? short : longs.get(`--${near}`);
}

/** Gives the right way to write an option or a cluster, unless that may not be shown. */
function meantTip(
  context: ErrorContext,
  index: number,
  meant: readonly Form[],
): string | undefined {
  const { command, matches } = context;
  const isPrivate = meant.some(({ spelling }) => spelling.option.hidden) ||
    ((meant.length > 1 || meant[0]!.spelling.role === "number") &&
      mayBeSecret(context, index));
  if (isPrivate) {
    return startsPasted(matches.args[index]!)
      ? messagesOf(command).plainDashTip
      : undefined;
  }
  if (meant[0]!.spelling.role === "number") {
    return suggestionTip(
      command,
      plainFormOf(matches.args[index]!).replace("--", "-"),
    );
  }
  const [first, ...others] = meant.map((it) => spell(it.spelling, it.negated));
  return suggestionTip(
    command,
    first + others.map((it) => it.slice(1)).join(""),
  );
}

/** Says to write `=` in a word such as `--port:80` or `"--port 80"`. */
function joinedValueTip(
  context: ErrorContext,
  index: number,
): string | undefined {
  const { command, matches: { args } } = context;
  const [, name = "", value = ""] =
    /^--?([^=:\s]+)[:\s]\s*(\S[^]*)/.exec(args[index]!) ?? [];
  const spelling = findSpelling(command.spellings, true, name);
  if (!spelling || spelling.option.hidden) return undefined;
  if (spelling.option.maxValues === 0) {
    return suggestionTip(command, spell(spelling));
  }
  const prefix = valuePrefixOf(spelling);
  const isPrivate = mayBeSecret(context, index) ||
    (context.secrets.length > 0 && /[=\s]/.test(value));
  return isPrivate
    ? messagesOf(command).attachedValueTip({ prefix })
    : suggestionTip(command, prefix + value);
}

/** Returns the tip for an unknown option. */
export function unknownOptionTip(
  context: ErrorContext,
  { command, typed, index, meant }: FaultOf<"unknown-option">,
): string | undefined {
  const messages = messagesOf(command);
  const word = context.matches.args[index]!;
  if (meant) return meantTip(context, index, meant);
  const joined = joinedValueTip(context, index);
  if (joined) return joined;

  // A tip about one letter of a cluster would give away a part of a secret.
  const name = word.split(/[=:\s]/, 1)[0]!;
  const option = mayBeSecret(context, index) ? name : typed;
  const positive = option.replace(/^(--?)no-/, "$1");
  return misplacedTip(command, option) ??
    (positive !== option && showsForm(command, positive, false)
      ? messages.noNegationTip({ option: positive })
      : suggestionTip(command, nearOption(command, option, name))) ??
    (command.maxPositionalWords > 0 || command.passthrough
      ? messages.dashedArgumentTip
      : undefined);
}

/**
 * Says to attach a word to the option before it. That word is either the faulty
 * one, or an earlier one that took the positional of the faulty one.
 */
function attachTip(context: ErrorContext, index: number): string | undefined {
  const { command, matches: { args, uses } } = context;
  const plain = new Set([index]);
  const lastInWord = new Map<number, Use>();
  for (const use of uses) {
    if (use.index > index) continue;
    if (use.argument.role === "positional") plain.add(use.index);
    else lastInWord.set(use.index, use);
  }
  for (const use of [...lastInWord.values()].reverse()) {
    const { argument: option, text, negated, spelling } = use;
    const next = use.index + 1;
    if (text !== undefined || negated || !plain.has(next)) continue;
    const word = args[next]!;
    const prefix = valuePrefixOf(spelling!);
    const suits = option.maxValues > 0
      ? hasOptionalValue(option) && option.attached
      : prefix.endsWith("=") &&
        (option.kind === "count"
          ? /^\d+$/.test(word)
          : readSwitch(word) !== undefined);
    if (!suits) continue;
    const value = echoWord(context, next);
    return value === undefined
      ? messagesOf(command).attachedValueTip({ prefix })
      : messagesOf(command).attachTip({ usage: prefix + value });
  }
  return undefined;
}

/** Says that `--` ended the options, if an option follows it up to `index`. */
export function optionsEndedTip(
  { command, matches: { args, endOfOptionsAt } }: ErrorContext,
  index: number,
): string | undefined {
  if (endOfOptionsAt < 0 || command.passthrough) return undefined;
  const found = args.slice(endOfOptionsAt + 1, index + 1).some((word, i) =>
    !isValueLike(command, word) &&
    (endOfOptionsAt + 1 + i === index || startsWithOption(command, word))
  );
  return found ? messagesOf(command).optionsEndedTip : undefined;
}

/**
 * Says that a command was named after an option had entered the default one.
 * The name is the faulty word, or else a positional took it.
 */
function defaultCommandTip(
  { matches: { args, entries, uses } }: ErrorContext,
  index: number,
): string | undefined {
  for (const { command, index: enteredAt, usesBefore } of entries) {
    const [first, ...later] = uses.slice(usesBefore);
    const spelling = first?.index === enteredAt && first.spelling;
    if (
      !command.enteredByDefault || !spelling || enteredAt >= index
    ) {
      continue;
    }
    const positional = later.find((it) => it.argument.role === "positional");
    const word = args[Math.min(positional?.index ?? index, index)]!;
    if (namesShownCommand(command.parent!, word)) {
      const owner = isUnnamed(command)
        ? titleOf(command)
        : command.path.join(" ");
      return messagesOf(command).defaultCommandTip({
        option: spell(spelling),
        owner,
      });
    }
  }
  return undefined;
}

/** Returns the tip for a plain word that the user may have meant otherwise. */
export function strayWordTip(
  context: ErrorContext,
  index: number,
): string | undefined {
  return optionsEndedTip(context, index) ?? defaultCommandTip(context, index) ??
    attachTip(context, index);
}

function shownCommandNames(command: Command): string[] {
  const { commandKeys, spec } = command;
  return [...commandKeys ?? []].filter(([, key]) =>
    !spec.commands![key]!.hidden
  )
    .map(([name]) => name);
}

/** Says to end an option's values with its `terminator`. */
export function terminatorTip(command: Command, use: Use): string {
  const { maxValues: max, terminator } = use.argument;
  return messagesOf(command).terminatorTip({
    argument: nameUse(command, use),
    max,
    terminator: echo(terminator!),
  });
}

/** Lists the commands below one. */
export function commandsTip(command: Command): string | undefined {
  const [commands, more] = shortenList(shownCommands(command));
  return commands.length > 0
    ? messagesOf(command).commandsTip({
      commands: commands.map((it) => echo(it)),
      more,
    })
    : undefined;
}

/** Returns the tip for an unknown command. */
export function unknownCommandTip(
  context: ErrorContext,
  index: number,
): string | undefined {
  const { command, matches: { args } } = context;
  const word = args[index]!;
  const names = shownCommandNames(command);
  if (names.length > 0 && command.builtInHelp) names.push("help");
  return strayWordTip(context, index) ??
    (names.includes(word)
      ? messagesOf(command).commandAfterArgumentsTip
      : suggestionTip(command, suggest(word, names)) ?? commandsTip(command));
}

/** Says why a variable or the config did not give an argument that is missing. */
export function unusedSourceTip(
  { command, notices }: ErrorContext,
  wanted: Named,
): string | undefined {
  const messages = messagesOf(command);
  const candidates = new Set(argumentsOf(wanted));
  for (const notice of notices) {
    if (notice.code === "empty-variable" && candidates.has(notice.argument)) {
      return messages.emptyVariableTip({ variable: notice.variable });
    }
    if (notice.code === "overridden" && candidates.has(notice.use.argument)) {
      const argument = nameUse(command, notice.use);
      return messages.overriddenTip({
        argument,
        by: nameUse(command, notice.by),
      });
    }
  }
  return undefined;
}
