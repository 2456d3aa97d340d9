// Works out what a user meant by a plain word, and why an argument is missing.

import {
  isUnnamed,
  namesShownCommand,
  shownCommandNames,
  shownCommands,
} from "../compiler/command_tree.ts";
import {
  argumentsOf,
  type Command,
  hasOptionalValue,
  messagesOf,
  type Named,
} from "../compiler/model.ts";
import { spell, valuePrefixOf } from "../compiler/spellings.ts";
import { hasPositional, shownPathsOf } from "../compiler/unchecked_specs.ts";
import { titleOf } from "../help/usage.ts";
import type { FaultOf } from "../match/faults.ts";
import { isValueLike, startsWithOption } from "../match/option_words.ts";
import type { Use } from "../match/uses.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import { mayTake } from "../values/read_value.ts";
import { nameUse, shortenList } from "./names.ts";
import { isDashNumber, misplacedTip, suggestionTip } from "./option_tips.ts";
import { echoWord, type FailedLine, mayBeSecret } from "./secrets.ts";

/**
 * Says to attach a word to the option before it. That word is either the faulty
 * one, or an earlier one that took the positional of the faulty one.
 */
function attachTip(context: FailedLine, index: number): string | undefined {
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
      : prefix.endsWith("=");
    if (!suits) continue;
    const value = echoWord(context, next);
    // Whether a secret fits must not show.
    const isChecked = value !== undefined || option.maxValues === 0;
    if (isChecked && !mayTake(option, word)) continue;
    return value === undefined
      ? messagesOf(command).attachedValueTip({ prefix })
      : messagesOf(command).attachTip({ usage: prefix + value });
  }
  return undefined;
}

/** Says that `--` ended the options, if an option follows it up to `index`. */
export function optionsEndedTip(
  { command, matches: { args, endOfOptionsAt } }: FailedLine,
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
  { matches: { args, entries, uses } }: FailedLine,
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
  context: FailedLine,
  index: number,
): string | undefined {
  const word = context.matches.args[index]!;
  const isOption = isDashNumber(word) && !mayBeSecret(context, index);
  return optionsEndedTip(context, index) ?? defaultCommandTip(context, index) ??
    attachTip(context, index) ??
    (isOption ? misplacedTip(context, index, word) : undefined);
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
  context: FailedLine,
  { index, isTooLate }: FaultOf<"unknown-command">,
): string | undefined {
  const { command, matches: { args } } = context;
  const word = args[index]!;
  const names = shownCommandNames(command);
  const stray = strayWordTip(context, index);
  if (stray) return stray;
  const messages = messagesOf(command);
  if (names.includes(word)) return messages.commandAfterArgumentsTip;
  if (isTooLate) return commandsTip(command);

  const [paths, more] = shortenList(
    shownPathsOf(
      command.spec,
      ({ aliases }, key) => [key, aliases].flat().includes(word),
      // A required positional would take the next name of the path.
      (spec) => hasPositional(spec, "required"),
    ),
  );
  return paths.length > 0
    ? messages.suggestionTip({ names: paths.map((it) => echo(it)), more })
    : suggestionTip(command, suggest(word, names)) ?? commandsTip(command);
}

/** Says why a variable or the config did not give an argument that is missing. */
export function unusedSourceTip(
  { command, notices }: FailedLine,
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

/** Says what turned off an argument that a rule needs. */
export function turnedOffTip(context: FailedLine, off: Use): string {
  const { command } = context;
  const messages = messagesOf(command);
  const { spelling, text, negated, impliedBy, index } = off;
  const argument = spelling && text && !negated && !mayBeSecret(context, index)
    ? messages.namedArgument({ name: valuePrefixOf(spelling) + echo(text) })
    : nameUse(command, impliedBy ?? off);
  return messages.turnedOffTip({ argument });
}

/** Says which switch took a `true` or a `false`, if a positional lacks a word. */
export function takenWordTip(
  { command, matches }: FailedLine,
  wanted: Named,
): string | undefined {
  const use = argumentsOf(wanted).some(({ role }) => role === "positional") &&
    matches.uses.find(({ argument, text, index, textIndex }) =>
      argument.kind === "boolean" && !argument.secret && text &&
      textIndex > index
    );
  if (!use) return undefined;
  return messagesOf(command).takenWordTip({
    argument: nameUse(command, use),
    word: use.text!,
  });
}
