// The ways to write an option: how they derive from a key, and how a word
// finds one.

import type { Argument, Spelling, Spellings } from "./tables.ts";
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

function bucketOf(text: string, start: number, end: number): number {
  return (text.charCodeAt(start) + 7 * (end - start)) & (BUCKETS - 1);
}

/**
 * Finds the spelling that stands in `word` from `start` to `end`. A `Map` would
 * need the name sliced out and hashed, which takes longer than all the rest.
 */
export function findSpelling(
  { buckets }: Spellings,
  long: boolean,
  word: string,
  start = 0,
  end: number = word.length,
): Spelling | undefined {
  const length = end - start;
  if (length <= 0) return undefined;
  let spelling = buckets[bucketOf(word, start, end)];
  for (; spelling !== undefined; spelling = spelling.next) {
    const { name } = spelling;
    if (spelling.long !== long || name.length !== length) continue;
    let at = 0;
    while (at < length && name.charCodeAt(at) === word.charCodeAt(start + at)) {
      at++;
    }
    if (at === length) break;
  }
  return spelling;
}

/** Adds a spelling, unless it is taken: then returns the one that took it. */
export function addSpelling(
  spellings: Spellings,
  option: Argument,
  long: boolean,
  name: string,
): Spelling | undefined {
  const taken = findSpelling(spellings, long, name);
  if (taken) return taken;
  const bucket = bucketOf(name, 0, name.length);
  const spelling = { name, long, option, next: spellings.buckets[bucket] };
  spellings.buckets[bucket] = spelling;
  spellings.all.push(spelling);
}

/** Whether a spelling is one that may have a `--no-` form. */
export function isNegatable({ name, long, option }: Spelling): boolean {
  return long && (option.negatable ??
    (option.kind === "boolean" || option.kind === "count")) &&
    !name.startsWith("no-");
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

/** Returns every spelling of an option that has not been compiled, as typed. */
export function peekSpellings(key: string, spec: OptionSpec): string[] {
  const { short, long } = mainNames(key, spec);
  const aliases: string[] = Array.isArray(spec.aliases) ? spec.aliases : [];
  return [
    ...(short ? [`-${short}`] : []),
    ...(long ? [`--${long}`] : []),
    ...aliases.map((name) => spell({ name, long: !isOneCharacter(`${name}`) })),
  ];
}
