// The hash table in which a command looks up the spellings that it accepts.

import { hasEquals } from "../words/grammar.ts";
import {
  type Argument,
  type Command,
  hasOptionalValue,
  type Spelling,
  type Spellings,
} from "./model.ts";

const FIRST_BUCKET_COUNT = 32;

const EQUALS_SIGN = 0x3d;

/** The hash of every `dashNumber`, so that one hides another. No letter has it. */
const NUMBER_HASH = -1;

/** Returns an empty table. */
export function createSpellings(): Spellings {
  return {
    all: [],
    buckets: new Array(FIRST_BUCKET_COUNT),
    byOption: undefined,
  };
}

/** Hashes the text from `start` up to an `=` or the end. */
function hashName(text: string, start: number): number {
  let hash = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === EQUALS_SIGN) break;
    hash = (hash * 31 + code) & 0xffffff;
  }
  return hash;
}

/**
 * Finds the long name that is in `word` from `start` up to an `=` or the end.
 * A `Map` would need a slice of the word, which is much slower.
 */
export function findLongAt(
  { buckets }: Spellings,
  word: string,
  start: number,
): Spelling | undefined {
  const hash = hashName(word, start);
  let spelling = buckets[hash & (buckets.length - 1)];
  for (; spelling !== undefined; spelling = spelling.next) {
    if (spelling.hash !== hash || !spelling.long) continue;
    const end = start + spelling.name.length;
    const ends = end === word.length || hasEquals(word, end);
    if (ends && word.startsWith(spelling.name, start)) break;
  }
  return spelling;
}

/** Finds the short name that is in `word` at the index `at`. */
export function findShortAt(
  { buckets }: Spellings,
  word: string,
  at: number,
): Spelling | undefined {
  const hash = word.codePointAt(at)!;
  let spelling = buckets[hash & (buckets.length - 1)];
  while (spelling !== undefined && (spelling.hash !== hash || spelling.long)) {
    spelling = spelling.next;
  }
  return spelling;
}

/** Finds the spelling that has exactly this name. */
export function findSpelling(
  spellings: Spellings,
  long: boolean,
  name: string,
): Spelling | undefined {
  const found = (long ? findLongAt : findShortAt)(spellings, name, 0);
  return found?.name.length === name.length ? found : undefined;
}

function link({ buckets }: Spellings, spelling: Spelling): void {
  const bucket = spelling.hash & (buckets.length - 1);
  spelling.next = buckets[bucket];
  buckets[bucket] = spelling;
}

/** Adds a spelling. If its name is taken, returns the existing one instead. */
export function addSpelling(
  command: Command,
  option: Argument,
  long: boolean,
  name: string,
  role: Spelling["role"] = "name",
): Spelling | undefined {
  const { spellings, gnu } = command;
  const { all, buckets } = spellings;
  const ownHash = long ? hashName(name, 0) : name.codePointAt(0)!;
  const hash = role === "number" ? NUMBER_HASH : ownHash;
  let taken = buckets[hash & (buckets.length - 1)];
  for (; taken !== undefined; taken = taken.next) {
    if (
      taken.hash === hash && taken.long === long &&
      (!long || taken.name === name)
    ) {
      return taken;
    }
  }
  const { requireEquals, attached, hyphenValues, terminator } = option;
  const isOptional = hasOptionalValue(option);
  const spelling: Spelling = {
    name,
    long,
    role,
    dashes: long && !command.singleDash ? "--" : "-",
    option,
    takesRest: option.maxValues > 0 && role !== "negation" &&
      !(requireEquals && isOptional),
    takesAnyWord:
      !!(hyphenValues || terminator || (gnu && (attached || !isOptional))),
    dropsEquals: long || !gnu || !!requireEquals,
    hash,
    next: undefined,
  };
  if (role === "number") command.numberSpelling = spelling;
  link(spellings, spelling);
  all.push(spelling);
  if (all.length > buckets.length) grow(spellings);
  return undefined;
}

function grow(spellings: Spellings): void {
  spellings.buckets = new Array(spellings.buckets.length * 4);
  for (const spelling of spellings.all) link(spellings, spelling);
}
