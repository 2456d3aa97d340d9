// The ways to write an option: how they derive from a key, and how a word
// finds one.

import { hasEquals } from "../words/grammar.ts";
import type { Argument, Spelling, Spellings } from "./compiled.ts";
import type { OptionSpec } from "./types.ts";

const BUCKETS = 32;

/** Whether a text is one code point. */
export function isOneCharacter(text: string): boolean {
  return text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
}

function isUpper(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code < 0x80) return code >= 0x41 && code <= 0x5a;
  return text.charAt(at) !== text.charAt(at).toLowerCase();
}

function isLower(text: string, at: number): boolean {
  return text.charAt(at) !== text.charAt(at).toUpperCase();
}

/** Whether the capital at `at` starts a word: `dryRun`, `HTTPProxy`. */
function startsWord(key: string, at: number): boolean {
  if (!isUpper(key, at - 1)) return key[at - 1] !== "-";
  // In `userIDs`, the `s` is a plural and not the rest of a word.
  const plural = key[at + 1] === "s" && !isLower(key, at + 2);
  return isLower(key, at + 1) && !plural;
}

/** Turns `dryRun` or `dry_run` into `dry-run`. */
export function kebabCase(key: string): string {
  let name = "";
  let start = 0;
  let changed = false;
  for (let at = 0; at < key.length; at++) {
    const underscore = key.charCodeAt(at) === 0x5f;
    if (!underscore && !isUpper(key, at)) continue;
    changed = true;
    if (at > start && (underscore || startsWord(key, at))) {
      name += `${key.slice(start, at)}-`;
      start = at;
    }
    if (underscore) start = at + 1;
  }
  if (!changed) return key;
  name = start < key.length ? name + key.slice(start) : name.slice(0, -1);
  return name.toLowerCase();
}

/** Returns an option's main short and long names. */
export function mainNames(
  key: string,
  { short, long }: Pick<OptionSpec, "short" | "long">,
): { short: string | undefined; long: string | undefined } {
  if (long !== undefined) return { short, long: long || undefined };
  if (short === undefined && isOneCharacter(key)) return { short: key, long };
  return { short, long: kebabCase(key) };
}

/** Returns an empty table. */
export function createSpellings(): Spellings {
  return { all: [], buckets: new Array(BUCKETS) };
}

/** Spellings are chained by their first character, shorts apart from longs. */
function bucketOf(long: boolean, code: number): number {
  return (code & (BUCKETS / 2 - 1)) + (long ? BUCKETS / 2 : 0);
}

/**
 * Finds the long name that stands in `word` from `start` to an `=` or the end.
 * It is compared in place, in a third of the time of a slice and a `Map`.
 */
export function findLongAt(
  { buckets }: Spellings,
  word: string,
  start: number,
): Spelling | undefined {
  if (start >= word.length) return undefined;
  let spelling = buckets[bucketOf(true, word.charCodeAt(start))];
  for (; spelling !== undefined; spelling = spelling.next) {
    const { name } = spelling;
    const end = start + name.length;
    const ends = end === word.length || hasEquals(word, end);
    if (ends && word.startsWith(name, start)) break;
  }
  return spelling;
}

/** Finds the short name that stands in `word` at `at`. */
export function findShortAt(
  { buckets }: Spellings,
  word: string,
  at: number,
): Spelling | undefined {
  const code = word.codePointAt(at)!;
  let spelling = buckets[bucketOf(false, code)];
  while (spelling !== undefined && spelling.code !== code) {
    spelling = spelling.next;
  }
  return spelling;
}

/** Finds the spelling that has just this name. */
export function findSpelling(
  spellings: Spellings,
  long: boolean,
  name: string,
): Spelling | undefined {
  const found = (long ? findLongAt : findShortAt)(spellings, name, 0);
  return found?.name.length === name.length ? found : undefined;
}

/** Adds a spelling, unless it is taken: then returns the one that took it. */
export function addSpelling(
  spellings: Spellings,
  option: Argument,
  long: boolean,
  name: string,
): Spelling | undefined {
  const code = name.codePointAt(0)!;
  const bucket = bucketOf(long, long ? name.charCodeAt(0) : code);
  const next = spellings.buckets[bucket];
  for (let taken = next; taken !== undefined; taken = taken.next) {
    if (taken.name === name) return taken;
  }
  const spelling = { name, code, long, option, next };
  spellings.buckets[bucket] = spelling;
  spellings.all.push(spelling);
}

/** Whether a spelling is one that may have a `--no-` form. */
export function isNegatable({ name, long, option }: Spelling): boolean {
  return long && option.negates && !name.startsWith("no-");
}

/** Whether a spelling has a `--no-` form that no declared name hides. */
export function hasNegation(spellings: Spellings, spelling: Spelling): boolean {
  return isNegatable(spelling) &&
    !findSpelling(spellings, true, `no-${spelling.name}`);
}

/** Returns a spelling as it is typed. */
export function spell(
  { name, long }: Pick<Spelling, "name" | "long">,
  negated = false,
): string {
  return (long ? negated ? "--no-" : "--" : "-") + name;
}

/** Returns the spellings of one option, the main ones first. */
export function spellingsOf(
  spellings: Spellings,
  option: Argument,
): Spelling[] {
  return spellings.all.filter((spelling) => spelling.option === option);
}

/** Returns the spelling that an option goes by: its first long, else a short. */
export function bestSpelling(
  spellings: Spellings,
  option: Argument,
): Spelling | undefined {
  const own = spellingsOf(spellings, option);
  return own.find((spelling) => spelling.long) ?? own[0];
}
