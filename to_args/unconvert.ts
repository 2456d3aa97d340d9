// The way back from `convert`: turns a value into uses that would give it.

import { isValueLike } from "../parser/option_words.ts";
import { createUse, type Use } from "../parser/state.ts";
import type { Argument, Command } from "../spec/compiled.ts";
import {
  findValueProblem,
  isEqual,
  itemsOf,
  negatedValue,
} from "../spec/values.ts";
import { MAX_WORDS } from "../words/grammar.ts";

/** The texts of each of an argument's uses. */
type Texts = string[][];

/** Writes one item, if its argument could have read it. */
export function textOf(argument: Argument, item: unknown): string | undefined {
  if (findValueProblem(argument, item)) return undefined;
  if (argument.format) return argument.format(item);
  if (typeof item !== "number") return String(item);
  if (Object.is(item, -0)) return "-0";
  if (isConverted(argument)) return String(item);
  if (!Number.isFinite(item)) return undefined;
  // As a run of digits, a number this large would be refused.
  const large = Math.abs(item) > Number.MAX_SAFE_INTEGER;
  return large ? item.toExponential() : String(item);
}

/** Whether an argument's values come from the author's function or schema. */
export function isConverted({ kind }: Argument): boolean {
  return kind === "converter" || kind === "schema";
}

/** Joins items into as few words as will split back into them. */
function join(
  items: readonly string[],
  delimiter: string,
): string[] | undefined {
  const words: string[][] = [[]];
  for (const item of items) {
    if (item.includes(delimiter)) return undefined;
    // A lone `-` is a plain word, but with more behind it, it is an option.
    const lone = words.length === 1 && isEqual(words[0], ["-"]);
    if (lone && (item || items.length > 2)) words.push([]);
    words.at(-1)!.push(item);
    // After `a:`, the delimiter `::` would be found one character too soon.
    if ((item + delimiter).indexOf(delimiter) < item.length) words.push([]);
  }
  const joined = words.filter((word) => word.length > 0)
    .map((word) => word.join(delimiter));
  return joined.includes("") ? undefined : joined;
}

function chunk(words: readonly string[], size: number): Texts {
  const chunks: Texts = [];
  for (let i = 0; i < words.length; i += size) {
    chunks.push(words.slice(i, i + size));
  }
  return chunks;
}

/** Shares a joined list's words among uses that each take two or more. */
function share(command: Command, option: Argument, words: string[]): Texts {
  const { fewest, most, hyphenValues } = option;
  // Only a full use of such an option lets another option follow.
  if (hyphenValues || command.gnu) return chunk(words, most);

  // A word that looks like an option can be only the first of a use.
  const stretches: Texts = [];
  for (const word of words) {
    if (stretches.length === 0 || !isValueLike(command, word)) {
      stretches.push([]);
    }
    stretches.at(-1)!.push(word);
  }
  return stretches.flatMap((stretch) => {
    const uses: Texts = [];
    let start = 0;
    for (let left = Math.ceil(stretch.length / most) || 1; left > 0; left--) {
      // The last use is the fullest, so that it is likeliest to end by itself.
      const rest = stretch.length - start;
      const size = left > 1 ? Math.max(fewest, rest - (left - 1) * most) : rest;
      uses.push(stretch.slice(start, start += size));
    }
    return uses;
  });
}

function listTexts(
  command: Command,
  argument: Argument,
  items: string[],
): Texts | undefined {
  const { role, shape, fewest, most, multiple, delimiter } = argument;
  const words = delimiter === undefined
    ? items
    : items.length > 0
    ? join(items, delimiter)
    : [""];
  if (!words) return undefined;
  if (role === "positional" || !(multiple || shape === "map")) return [words];
  if (words.length === 0) return fewest === 0 ? [[]] : undefined;
  if (shape === "tuples") return chunk(words, most);
  // With `=`, one value is a whole use. An empty value adds no item.
  const hasEquals = !command.gnu || argument.long !== undefined;
  if (most === 1 || (fewest <= 1 && hasEquals)) return chunk(words, 1);
  if (delimiter === undefined) return share(command, argument, words);
  const size = hasEquals && !argument.hyphenValues && !command.gnu
    ? fewest
    : most;
  const padding = Array(size === MAX_WORDS ? fewest : size).fill("");
  return words.map((word) => [word, ...padding.slice(1)]);
}

/** Writes a list in which some items may be what a bare use adds. */
function implicitTexts(
  command: Command,
  option: Argument,
  items: readonly unknown[],
): Texts | undefined {
  const bare = [option.implicit].flat();
  if (items.length === 0 && bare.length === 0) return [[]];
  const uses: Texts = [];
  let run: string[] = [];
  const flush = () => {
    const texts = run.length > 0 ? listTexts(command, option, run) : [];
    for (const use of texts ?? []) uses.push(use);
    run = [];
    return texts;
  };
  for (let i = 0; i < items.length; i++) {
    if (bare.length > 0 && isEqual(items.slice(i, i + bare.length), bare)) {
      if (!flush()) return undefined;
      uses.push([]);
      i += bare.length - 1;
    } else {
      const text = textOf(option, items[i]);
      if (text === undefined) return undefined;
      run.push(text);
    }
  }
  if (items.length > 0) return flush() && uses;
  return option.delimiter === undefined ? undefined : [[""]];
}

function valueTexts(
  command: Command,
  argument: Argument,
  value: unknown,
): Texts | undefined {
  const { kind, shape, implicit, fewest, most } = argument;
  if (value === undefined) return undefined;
  if (kind === "boolean" && value === true) return [[]];
  const items = itemsOf(argument, value);
  if (!items) return undefined;
  if (implicit !== undefined) {
    if (shape === "list") return implicitTexts(command, argument, items);
    if (isEqual(value, implicit)) return [[]];
  }
  if (value === null && argument.default === null) return undefined;

  let texts = items.map((item) => textOf(argument, item)) as string[];
  if (texts.includes(undefined!)) return undefined;
  if (shape === "single") return [texts];
  if (shape === "map") {
    const keys = Object.keys(value as object);
    if (keys.some((key) => key === "" || key.includes("="))) return undefined;
    texts = keys.map((key, i) => `${key}=${texts[i]}`);
  }
  const uses = listTexts(command, argument, texts);
  return uses?.every(({ length }) => length >= fewest && length <= most)
    ? uses
    : undefined;
}

/**
 * Returns each list of uses that gives a value. There may be two, as `--no-tag`
 * and `--tag=` give the same list, but only one of them turns the option on.
 */
export function unconvert(
  command: Command,
  argument: Argument,
  value: unknown,
): Use[][] {
  const useOf = (texts: string[], negated?: boolean) =>
    createUse(argument, "cli", undefined, texts, negated);
  const ways: Use[][] = [];
  if (argument.negates && isEqual(value, negatedValue(argument))) {
    ways.push([useOf([], true)]);
  }
  // A converter is not taken to give the `false` that a negation does.
  const guessed = ways.length > 0 && value === false && isConverted(argument);
  const texts = guessed ? undefined : valueTexts(command, argument, value);
  if (texts) ways.push(texts.map((each) => useOf(each)));
  // An empty word adds no item, yet it ends the options or the commands.
  if (texts && argument.role === "positional" && argument.delimiter) {
    ways.push([useOf(["", ...texts[0]!])]);
  }
  return ways;
}
