// The second stage: turns each use into a part of its argument's value.

import { type Argument, collectsAlong, isCollected } from "../spec/compiled.ts";
import type { Matches } from "./match.ts";
import { read, refuse } from "./read_value.ts";
import {
  createParse,
  NO_WORD,
  type Parse,
  report,
  textsOf,
  type Use,
} from "./state.ts";

/** Converts what the command line gave. */
export function convert(matches: Matches, warnings: string[]): Parse {
  const { command, faults, uses, unknown } = matches;
  const parse = createParse(command, faults, warnings);
  for (let i = 0; i < uses.length; i++) apply(parse, uses[i]!);
  if (collectsAlong(command)) {
    parse.values.unknown = unknown.map(({ text }) => text);
  }
  return parse;
}

/** Applies one use, from any source, on top of the earlier ones. */
export function apply(parse: Parse, use: Use): void {
  const { argument } = use;
  const { id, key, shape } = argument;
  if (shape === "exit") return;
  const again = parse.given[id] !== undefined;
  parse.given[id] = use;
  if (again && argument.once) {
    report(parse.faults, { code: "repeated-option", index: use.index, use });
  }

  if (use.negated) {
    parse.values[key] = negatedValue(argument);
  } else if (shape === "single") {
    parse.values[key] = readSingle(parse, use, again);
  } else if (shape === "map") {
    if (!again) parse.values[key] = {};
    addPairs(parse, use);
  } else {
    addItems(parse, use, again);
  }
}

function addItems(parse: Parse, use: Use, again: boolean): void {
  const { key, shape, multiple, role } = use.argument;
  const items = readItems(parse, use);
  const added = shape === "tuples" ? [items] : items;
  if (again && (multiple || role === "positional")) {
    const list = parse.values[key] as unknown[];
    for (let i = 0; i < added.length; i++) list.push(added[i]);
  } else {
    parse.values[key] = added;
  }
}

/** Returns what the `--no-` form of an option gives. */
export function negatedValue(
  { kind, shape, arity, multiple }: Argument,
): unknown {
  if (shape === "map") return {};
  if (multiple || Array.isArray(arity)) return [];
  return kind === "count" ? 0 : false;
}

function readSingle(parse: Parse, use: Use, again: boolean): unknown {
  const { argument, text } = use;
  if (text !== undefined) return read(parse, use, use.textIndex, text);
  if (argument.kind === "boolean") return true;
  return argument.kind === "count"
    ? countUp(parse, use, again)
    : argument.implicit;
}

function countUp(parse: Parse, use: Use, again: boolean): number {
  const { argument } = use;
  const from = again ? parse.values[argument.key] : defaultOf(parse, argument);
  const before = (from ?? 0) as number;
  const { max = Number.MAX_SAFE_INTEGER } = argument;
  // Only the use that crosses the bound is at fault.
  if (before + 1 > max && (before <= max || !again)) {
    const why = argument.max === undefined ? "too-large" : "bounds";
    refuse(parse, use, use.index, `${before + 1}`, why);
  }
  return before + 1;
}

function split({ delimiter }: Argument, text: string): string[] {
  if (delimiter === undefined) return [text];
  return text === "" ? [] : text.split(delimiter);
}

function indexOfText({ textIndex }: Use, i: number): number {
  return Math.min(textIndex + i, NO_WORD);
}

function readItems(parse: Parse, use: Use): unknown[] {
  const { argument } = use;
  const texts = textsOf(use);
  const { kind, allowed, delimiter, implicit } = argument;
  if (texts.length === 0) {
    return implicit === undefined ? [] : [implicit].flat();
  }
  // Nothing else holds these texts, so a run of them needs no copy.
  if (kind === "string" && !allowed && !delimiter) return texts;

  const items: unknown[] = [];
  for (let i = 0; i < texts.length; i++) {
    for (const text of split(argument, texts[i]!)) {
      items.push(read(parse, use, indexOfText(use, i), text));
    }
  }
  return items;
}

function addPairs(parse: Parse, use: Use): void {
  for (const text of textsOf(use)) {
    for (const pair of split(use.argument, text)) {
      const equals = pair.indexOf("=");
      if (equals < 1) refuse(parse, use, use.textIndex, pair, "pair");
      else addEntry(parse, use, pair.slice(0, equals), pair.slice(equals + 1));
    }
  }
}

/** Adds one entry to the map that a use belongs to. */
export function addEntry(
  parse: Parse,
  use: Use,
  key: string,
  text: string,
): void {
  // Assigning would hand the key `__proto__` to the prototype's setter.
  Object.defineProperty(parse.values[use.argument.key], key, {
    value: read(parse, use, use.textIndex, text),
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Returns an argument's value when it is not given. Each parse has its own. */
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
  if (!value || shape === "single") return value;
  if (shape === "map") return { ...value };
  const list = value as unknown[];
  return shape === "list" ? [...list] : list.map((tuple) => [...tuple as []]);
}
