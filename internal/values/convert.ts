// The second stage: turns each use into a part of its argument's value.

import { type Argument, isCollected } from "../compiler/model.ts";
import {
  copyItem,
  copyResult,
  negatedValue,
} from "../compiler/result_values.ts";
import { report } from "../match/faults.ts";
import type { Matches } from "../match/match_state.ts";
import { NO_WORD, textsOf, type Use } from "../match/uses.ts";
import { formMeantBy, readValue, refuse } from "./read_value.ts";
import { createParse, type Parse } from "./state.ts";

/** Converts what the command line gave. */
export function convert(matches: Matches): Parse {
  const { command, faults, uses, unknown } = matches;
  const parse = createParse(command, faults);
  // On Deno, `for...of` is slower.
  for (let i = 0; i < uses.length; i++) apply(parse, uses[i]!);
  if (command.hasUnknown) {
    parse.values["unknown"] = unknown.map(({ text }) => text);
  }
  return parse;
}

/** Applies one use, from any source, on top of the earlier ones. */
export function apply(parse: Parse, use: Use): void {
  const { argument } = use;
  const { id, key, shape } = argument;
  if (shape === "exit") return;
  const earlier = parse.given[id];
  const again = earlier !== undefined;
  parse.given[id] = use;
  if (again && argument.refusesRepeat) {
    report(parse.faults, {
      code: "repeated-option",
      index: use.index,
      use,
      earlier,
    });
  }

  if (use.negated) {
    parse.values[key] = negatedValue(argument);
  } else if (shape === "single") {
    parse.values[key] = readSingle(parse, use, again);
  } else if (shape === "map") {
    if (!again) parse.values[key] = {};
    addPairs(parse, use);
  } else {
    addItems(parse, use, earlier);
  }
}

function addItems(parse: Parse, use: Use, earlier: Use | undefined): void {
  const { key, shape, multiple, role } = use.argument;
  const items = readItems(parse, use);
  const added = shape === "tuples" ? [items] : items;
  if (earlier && (multiple || role === "positional")) {
    let list = parse.values[key] as unknown[];
    // The warnings need the earlier use's own texts.
    if (list === earlier.texts) list = list.slice();
    for (const item of added) list.push(item);
    parse.values[key] = list;
  } else {
    parse.values[key] = added;
  }
}

function readSingle(parse: Parse, use: Use, again: boolean): unknown {
  const { argument, text } = use;
  if (text !== undefined) {
    const isBare = formMeantBy(use);
    if (isBare === undefined) return readValue(parse, use, use.textIndex, text);
    if (!isBare) return false;
  }
  if (argument.kind === "boolean") return true;
  return argument.kind === "count"
    ? countUp(parse, use, again)
    : copyItem(argument.implicit);
}

function countUp(parse: Parse, use: Use, again: boolean): number {
  const { argument } = use;
  const from = again ? parse.values[argument.key] : defaultOf(parse, argument);
  const before = (from ?? 0) as number;
  const { max = Number.MAX_SAFE_INTEGER } = argument;
  // Only the use that crosses the bound is at fault.
  if (before + 1 > max && (before <= max || !again)) {
    const why = argument.max === undefined ? "expectedSmallerNumber" : "bounds";
    refuse(parse, use, use.index, `${before + 1}`, why);
  }
  return before + 1;
}

function splitItems({ delimiter }: Argument, text: string): string[] {
  if (delimiter === undefined) return [text];
  return text === "" ? [] : text.split(delimiter);
}

function indexOfText({ textIndex }: Use, i: number): number {
  return Math.min(textIndex + i, NO_WORD);
}

function readItems(parse: Parse, use: Use): unknown[] {
  const texts = textsOf(use);
  const { kind, choiceList, delimiter, implicit } = use.argument;
  if (texts.length === 0) {
    return implicit === undefined ? [] : [implicit].flat().map(copyItem);
  }
  // The list is not copied, for speed. `addItems` copies it before it adds to it.
  if (kind === "string" && !choiceList && !delimiter) return texts;
  return readTexts(parse, use, texts);
}

function readTexts(parse: Parse, use: Use, texts: string[]): unknown[] {
  const items: unknown[] = [];
  for (const [i, joined] of texts.entries()) {
    for (const text of splitItems(use.argument, joined)) {
      items.push(readValue(parse, use, indexOfText(use, i), text));
    }
  }
  return items;
}

function addPairs(parse: Parse, use: Use): void {
  for (const text of textsOf(use)) {
    for (const pair of splitItems(use.argument, text)) {
      const equals = pair.indexOf("=");
      if (equals > 0) {
        addEntry(parse, use, pair.slice(0, equals), pair.slice(equals + 1));
      } else if (equals < 0 && pair && use.argument.implicit !== undefined) {
        addEntry(parse, use, pair, undefined);
      } else {
        refuse(parse, use, use.textIndex, pair, "expectedPair");
      }
    }
  }
}

/** Adds one entry to a use's map. With no text, it gets the implicit value. */
export function addEntry(
  parse: Parse,
  use: Use,
  key: string,
  text: string | undefined,
): void {
  // An assignment to the key `__proto__` would change the prototype.
  Object.defineProperty(parse.values[use.argument.key], key, {
    value: text === undefined
      ? copyItem(use.argument.implicit)
      : readValue(parse, use, use.textIndex, text),
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Returns an argument's value when it is not given. Each parse gets a copy. */
export function defaultOf(parse: Parse, argument: Argument): unknown {
  const { default: value, shape } = argument;
  if (typeof value === "function") {
    const computed = parse.computed ??= new Map();
    if (!computed.has(argument)) computed.set(argument, value());
    return computed.get(argument);
  }
  if (value === undefined) {
    return isCollected(argument) ? (shape === "map" ? {} : []) : undefined;
  }
  return copyResult(argument, value);
}
