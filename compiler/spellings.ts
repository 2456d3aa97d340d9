// The spellings of options: how they derive from keys, and how to look one up.

import { hasEquals } from "../words/grammar.ts";
import {
  type Argument,
  type Command,
  hasOptionalValue,
  type Spelling,
  type Spellings,
} from "./compiled.ts";
import type { OptionSpec } from "../spec.ts";
import { groupBy } from "./values.ts";

const FIRST_BUCKET_COUNT = 32;
const EQUALS_SIGN = 0x3d;

/** The hash of every `dashNumber`, so that one hides another. No letter has it. */
const NUMBER_HASH = -1;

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
  // This shortcut makes the "new spec" benchmark 5% to 14% faster.
  if (key === key.toLowerCase() && !key.includes("_")) return key;
  let name = "";
  let start = 0;
  for (let at = 0; at < key.length; at++) {
    const underscore = key[at] === "_";
    if (!underscore && !isUpper(key, at)) continue;
    if (at > start && (underscore || startsWord(key, at))) {
      name += `${key.slice(start, at)}-`;
      start = at;
    }
    if (underscore) start = at + 1;
  }
  name = start < key.length ? name + key.slice(start) : name.slice(0, -1);
  return name.toLowerCase();
}

/** Returns an option's main short name: the declared one, or else its key. */
export function shortNameOf(
  key: string,
  { short, long }: Pick<OptionSpec, "short" | "long">,
): string | undefined {
  return short ?? (long === undefined && isOneCharacter(key) ? key : undefined);
}

/** Returns an option's main long name: the declared one, or else its key's. */
export function longNameOf(
  key: string,
  { short, long }: Pick<OptionSpec, "short" | "long">,
): string | undefined {
  if (long !== undefined) return long || undefined;
  return short === undefined && isOneCharacter(key)
    ? undefined
    : kebabCase(key);
}

/** Returns what follows `envPrefix` in the name of an option's variable. */
export function variableSuffixOf(
  key: string,
  spec: Pick<OptionSpec, "short" | "long">,
): string {
  return (longNameOf(key, spec) ?? key).toUpperCase().replace(/[-.]/g, "_");
}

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
 * A `Map` would need a slice of the word, which makes the "spec reused"
 * benchmark take at least a third longer.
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
  const hash = role === "number"
    ? NUMBER_HASH
    : long
    ? hashName(name, 0)
    : name.codePointAt(0)!;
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

/** Whether a spelling is one that may have a `--no-` form. */
export function isNegatable({ name, long, option }: Spelling): boolean {
  return long && option.canBeNegated && !name.startsWith("no-");
}

/** Whether a spelling has a `--no-` form that no declared name hides. */
export function hasNegation(spellings: Spellings, spelling: Spelling): boolean {
  return isNegatable(spelling) &&
    !findSpelling(spellings, true, `no-${spelling.name}`);
}

/** Returns a spelling as it is typed. */
export function spell(
  { name, long, dashes }: Spelling,
  negated = false,
): string {
  return long && negated ? `${dashes}no-${name}` : dashes + name;
}

/** Returns the name in an argument's placeholder, unless it is a map: `LEVEL`. */
export function placeholderNameOf({ valueName, long, key }: Argument): string {
  return valueName ??
    (long || kebabCase(key) || key).replaceAll("-", "_").toUpperCase();
}

/** Returns each option with its spellings, the main ones first. */
export function spellingsByOption(
  spellings: Spellings,
): ReadonlyMap<Argument, readonly Spelling[]> {
  return spellings.byOption ??= groupBy(spellings.all, (it) => it.option);
}

/** Returns the spellings of one option, the main ones first. */
export function spellingsOf(
  spellings: Spellings,
  option: Argument,
): readonly Spelling[] {
  return spellingsByOption(spellings).get(option) ?? [];
}

/** Returns an option's `--no-` form, or else its `negatedShort`. */
export function negationOf(
  spellings: Spellings,
  option: Argument,
): string | undefined {
  const own = spellingsOf(spellings, option);
  const found = own.find((it) => hasNegation(spellings, it)) ??
    own.find((it) => it.role === "negation");
  return found && spell(found, true);
}

/** Returns an option's first long spelling, or else its first other one. */
export function bestSpelling(
  spellings: Spellings,
  option: Argument,
): Spelling | undefined {
  const own = spellingsOf(spellings, option);
  return own.find((spelling) => spelling.long) ?? own[0];
}

/** Returns what stands before an attached value: `--tag=`, or `-t` in GNU syntax. */
export function valuePrefixOf(spelling: Spelling): string {
  if (spelling.role === "number") return spelling.dashes;
  return spell(spelling) + (spelling.dropsEquals ? "=" : "");
}

/** Returns the best spelling of an option, in the last command that accepts it. */
export function mainSpellingOf(command: Command, option: Argument): Spelling {
  return bestSpelling(command.spellings, option) ??
    mainSpellingOf(command.parent!, option);
}

/** Whether an option can be negated, either by `negatable` or by its type. */
export function canNegate(
  { negatable, type }: Pick<OptionSpec, "negatable" | "type">,
): boolean {
  return negatable ?? (type === "boolean" || type === "count");
}
