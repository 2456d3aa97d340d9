// Splits a value into uses, each with its texts: the reverse of converting.

import { tryParseArgs } from "../../parse.ts";
import {
  type Argument,
  type Command,
  findNamed,
  hasOptionalValue,
  isConverted,
} from "../compiler/model.ts";
import { isInBounds, itemsOf } from "../compiler/result_values.ts";
import { mainSpellingOf } from "../compiler/spellings.ts";
import { isValueLike } from "../match/option_words.ts";
import { isEqual } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { isSameItem, itemTextOf } from "./item_text.ts";

/** The texts of each use of an argument. A use with none is a bare option. */
export type Uses = string[][];

/** Joins items into the fewest words that split back into them. */
function joinItems(
  [first = "", ...rest]: string[],
  delimiter: string,
): string[] {
  const words = [first];
  let last = first;
  for (const item of rest) {
    // After `a:`, the delimiter `::` would be found one character too soon. And
    // `-` is a plain word, but with more text after it, it is an option.
    const splits = (last + delimiter).indexOf(delimiter) < last.length ||
      (isEqual(words, ["-"]) && (item || rest.length > 1));
    words.push(splits ? item : words.pop() + delimiter + item);
    last = item;
  }
  return words;
}

/** Divides the words of an option that may be repeated among its uses. */
function divideWords(
  command: Command,
  option: Argument,
  words: string[],
): Uses {
  const { maxValues, delimiter } = option;
  const { dropsEquals, takesAnyWord } = mainSpellingOf(
    command,
    findNamed(command, option.key) as Argument,
  );
  // With `=`, one value is a whole use. Without it, an option that takes any
  // word would also take the next use, unless it is full.
  const single = option.minValues <= 1 && dropsEquals;
  if (single || maxValues === 1) return words.map((word) => [word]);
  const fewest = takesAnyWord && maxValues < MAX_WORDS
    ? maxValues
    : option.minValues || 1;
  // An empty value adds no item, so it can fill a use.
  if (delimiter) return words.map((it) => [it, ...Array(fewest - 1).fill("")]);

  // A word that looks like an option can only be the first of a use.
  const runs: Uses = [];
  for (const word of words) {
    if (runs.length > 0 && (takesAnyWord || isValueLike(command, word))) {
      runs.at(-1)!.push(word);
    } else runs.push([word]);
  }
  // The last use is the fullest, so it is the likeliest to end by itself.
  const uses: Uses = [];
  for (const run of runs) {
    for (
      let later = Math.ceil(run.length / maxValues) - 1;
      later >= 0;
      later--
    ) {
      const size = Math.max(fewest, run.length - later * maxValues);
      uses.push(run.splice(0, size));
    }
  }
  return uses;
}

/** Returns the uses that give a value with a text for each item. */
function textUses(
  command: Command,
  argument: Argument,
  value: unknown,
): Uses | undefined {
  const { role, multiple, map, implicit, delimiter } = argument;
  const keys = map ? Object.keys(value ?? {}) : [];
  const texts = itemsOf(argument, value)?.map((item, i) => {
    if (map && implicit !== undefined && isEqual(item, implicit)) {
      return keys[i];
    }
    const text = itemTextOf(argument, item);
    return map && text !== undefined ? `${keys[i]}=${text}` : text;
  });
  if (!texts?.every((it): it is string => it !== undefined)) return undefined;
  if (argument.terminator && multiple) {
    const uses: Uses = [];
    let start = 0;
    for (const { length } of value as unknown[][]) {
      uses.push(texts.slice(start, start + length));
      start += length;
    }
    return uses;
  }
  const words = delimiter ? joinItems(texts, delimiter) : texts;
  const repeats = role === "option" && (multiple || map) && words.length > 0;
  return repeats ? divideWords(command, argument, words) : [words];
}

/** Returns uses in which the option is bare wherever that gives the value. */
function bareUses(
  command: Command,
  option: Argument,
  value: unknown,
): Uses | undefined {
  if (isEqual(value, option.implicit)) return [[]];
  const bare = [option.implicit].flat();
  const items = option.multiple && Array.isArray(value) ? value : [];
  const runs: unknown[][] = [[]];
  for (let i = 0; i < items.length && bare.length > 0;) {
    const isBare = isEqual(items.slice(i, i + bare.length), bare);
    if (isBare) runs.push([]);
    else runs.at(-1)!.push(items[i]);
    i += isBare ? bare.length : 1;
  }
  if (runs.length === 1) return textUses(command, option, value);
  const uses = runs.map((run) =>
    run.length ? textUses(command, option, run) : []
  );
  if (uses.includes(undefined)) return undefined;
  return uses.flatMap((each, i) => i === 0 ? each! : [[], ...each!]);
}

/** Reads a text as an argument's type does. Gives no item if that refuses it. */
function readItem({ type }: Argument, text: string | undefined): unknown[] {
  if (text === undefined) return [];
  const result = tryParseArgs(
    [`--it=${text}`],
    { options: { it: { type } } } as Spec,
  );
  return result.kind === "values" ? [result.values["it"]] : [];
}

/** Returns the ways to give a value without `--no-`, the plainest first. */
export function usesFor(
  command: Command,
  argument: Argument,
  value: unknown,
): Uses[] {
  const { kind, role, implicit, attached, format, delimiter } = argument;
  const ways: (Uses | undefined)[] = [];
  if (kind === "boolean" && value === true) ways.push([[]]);
  const canBeBare = hasOptionalValue(argument);
  if (canBeBare) ways.push(bareUses(command, argument, value));
  // A bare option that is not `attached` may take the next word, so it needs a
  // text too. But `implicit` can be of any type, so its text may not give it.
  const hasText = (item: unknown) =>
    readItem(argument, itemTextOf(argument, item))
      .some((it) =>
        typeof it === typeof item && isSameItem(argument, it, item)
      );
  const items = itemsOf(argument, implicit) ?? [implicit];
  if (!canBeBare || (!attached && items.every(hasText))) {
    const uses = textUses(command, argument, value);
    ways.push(uses);
    // An empty word adds no item, but it ends the options or the commands.
    if (uses && role === "positional" && delimiter) {
      ways.push([["", ...uses[0]!]]);
    }
  }
  // `--name=false` still works where another option hides the `--no-` form.
  if (value === false && argument.formWords?.includes("false")) {
    ways.push([["false"]]);
  }
  // A `format` that is meant for help may write what the type cannot read.
  if (format && !isConverted(argument)) {
    ways.push(...usesFor(command, { ...argument, format: undefined }, value));
  }
  return ways.filter((uses): uses is Uses => uses !== undefined);
}

/** Returns ways to give any valid value, for a member that will lose in its group. */
export function losingUses(argument: Argument): Uses[] {
  const { choiceList, min, max, map, minValues, maxValues } = argument;
  const text = `${
    choiceList?.[0] ?? (isInBounds(argument, 1) ? 1 : max ?? min)
  }`;
  if (readItem(argument, text).length === 0) return [];
  // The next positional gets no word until this one is full.
  return [minValues, maxValues < MAX_WORDS ? maxValues : minValues]
    .map((size) => [Array(size || 1).fill(map ? `key=${text}` : text)]);
}
