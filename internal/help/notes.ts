// The short facts that follow a description, such as `[default: 6]`.

import {
  allowsCli,
  type Argument,
  type Command,
  hasOptionalValue,
  type Implication,
  isInHelp,
  isWaived,
  messagesOf,
  ownerOf,
} from "../compiler/model.ts";
import { itemsOf } from "../compiler/result_values.ts";
import { mainSpellingOf, negationOf } from "../compiler/spellings.ts";
import { groupBy, isEqual, isRecord } from "../objects.ts";
import { oneLine } from "../text/line_breaks.ts";
import { escapeControls } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { labelOf } from "./usage.ts";

/** Shows a text so that an empty one, or one with spaces, can be seen. */
export function showText(value: string | number): string {
  const text = escapeControls(`${value}`);
  return /^$|\s/.test(text) ? `"${text}"` : text;
}

/** Shows each choice, with its aliases: `directory (d, dir)`. */
export function showChoices(
  { choiceList = [], choiceAliases = {} }: Argument,
): string[] {
  const aliases = groupBy<unknown, string>(
    Object.keys(choiceAliases),
    (alias) => choiceAliases[alias],
  );
  return choiceList.map((choice) => {
    const own = aliases.get(choice)?.map(showText).join(", ");
    return showText(choice) + (own ? ` (${own})` : "");
  });
}

/** Shows a value, unless its text would tell the reader nothing. */
export function showValue(value: unknown): string | undefined {
  const isOpaque = (item: unknown): boolean =>
    Array.isArray(item)
      ? item.some(isOpaque)
      : typeof item === "symbol" || typeof item === "function" ||
        (isRecord(item) &&
          (typeof item.toString !== "function" ||
            item.toString === Object.prototype.toString));
  return isOpaque(value) ? undefined : showText(String(value));
}

function showItem({ format }: Argument, item: unknown): string | undefined {
  try {
    return format ? showText(format(item)) : showValue(item);
  } catch {
    // `format` may not expect what `implicit` gives, and help must still work.
    return undefined;
  }
}

/** Shows each item of an argument's result, if all of them can be shown. */
function showItems(argument: Argument, value: unknown): string[] | undefined {
  const { map } = argument;
  const keys = map ? Object.keys(value as object) : [];
  const texts = itemsOf(argument, value)?.map((item, i) => {
    const text = showItem(argument, item);
    return text && (map ? `${showText(keys[i]!)}=${text}` : text);
  });
  return texts?.includes(undefined) ? undefined : texts as string[] | undefined;
}

/** Returns how many values one use takes. */
export function arityOf(
  { minValues, maxValues }: Argument,
): { min: number; max: number } {
  return {
    min: minValues,
    max: maxValues === MAX_WORDS ? Infinity : maxValues,
  };
}

function defaultTexts(argument: Argument): string[] {
  const { default: value, defaultText } = argument;
  if (defaultText !== undefined) return defaultText ? [defaultText] : [];
  const isOff = value === undefined || value === null ||
    (!value && argument.maxValues === 0) ||
    (value === false && argument.negatable);
  if (isOff || argument.secret || typeof value === "function") return [];
  return showItems(argument, value) ?? [];
}

/** Shows a value that an argument is given, as the user would type it, if it can be shown. */
export function showAssignment(
  command: Command,
  target: Argument,
  value: unknown,
): string[] | undefined {
  const name = labelOf(command, target);
  const isBare = target.kind === "boolean"
    ? value && allowsCli(target)
    : hasOptionalValue(target) && isEqual(value, target.implicit);
  if (isBare) return [name];
  // `format` is for converted values, which `false` is not.
  if (value === false) return [`${name}=false`];
  const items = showItems(target, value);
  if (!items) return undefined;
  const end = target.terminator ? [showText(target.terminator)] : [];
  if (target.arity) return [[name, ...items, ...end].join(" ")];
  if (items.length === 0) return [`${name}=${target.map ? "{}" : "[]"}`];
  const isNumber = target.role === "option" && allowsCli(target) &&
    mainSpellingOf(command, target).role === "number";
  return items.map((item) => isNumber ? `-${item}` : `${name}=${item}`);
}

function impliedTexts(
  command: Command,
  { target, value, off }: Implication,
): string[] {
  const negation = off &&
    negationOf(ownerOf(command, target).spellings, target);
  if (negation) return [negation];
  return showAssignment(command, target, value) ?? [labelOf(command, target)];
}

/** Puts each note that is present in brackets, on one line. */
export function bracketNotes(
  notes: readonly (string | false | undefined)[],
): string[] {
  return notes.flatMap((note) => note ? [`[${oneLine(note)}]`] : []);
}

/** Returns the note for something that is deprecated. */
export function deprecationNote(
  command: Command,
  advice: string | undefined,
): string | false {
  return advice !== undefined && messagesOf(command).deprecatedNote({ advice });
}

/** Returns the notes for an option or a positional. */
export function argumentNotes(
  command: Command,
  argument: Argument,
  aliases: string[],
  choices: string[],
): string[] {
  const messages = messagesOf(command);
  const { min, max, arity, delimiter, variables } = argument;
  const isOption = argument.role === "option";
  const defaults = defaultTexts(argument);
  const implied = (argument.implied ?? [])
    .filter(({ target }) => isInHelp(target) && !target.secret)
    .flatMap((implication) => impliedTexts(command, implication));
  // Up to three values are plain to see in the placeholders.
  const notesArity = Array.isArray(arity)
    ? arity[0] > 1 || arity[1] < Infinity
    : (arity as number) > 3;
  return bracketNotes([
    isOption && argument.required && !isWaived(command, argument) &&
    messages.requiredNote,
    choices.length > 0 && messages.choicesNote({ choices }),
    (min ?? max) !== undefined && messages.rangeNote({ min, max }),
    notesArity && messages.arityNote(arityOf(argument)),
    isOption && allowsCli(argument) && (argument.multiple || argument.map) &&
    messages.repeatableNote,
    delimiter &&
    messages.delimiterNote({ delimiter: escapeControls(delimiter) }),
    defaults.length > 0 && messages.defaultNote({ values: defaults }),
    implied.length > 0 && messages.impliesNote({ values: implied }),
    variables && allowsCli(argument) &&
    messages.envNote({ variables: [...variables] }),
    argument.cliOnly && messages.cliOnlyNote,
    aliases.length > 0 && messages.aliasesNote({ aliases }),
    deprecationNote(command, argument.deprecated),
  ]);
}
