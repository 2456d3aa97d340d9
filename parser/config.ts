// Finds the argument that each key of a config sets, through sections and
// dotted names.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { MAX_DEPTH } from "../compiler/compile_command.ts";
import {
  type Argument,
  type Command,
  findNamed,
  ownerOf,
} from "../compiler/compiled.ts";
import {
  type DeclaredArgument,
  declaredArgumentsOf,
  longNamesOf,
  ownArgumentsOf,
} from "../compiler/declared_arguments.ts";
import { findSpelling } from "../compiler/spellings.ts";
import type { Spec } from "../spec.ts";
import { groupBy, isRecord } from "../compiler/values.ts";
import { NO_WORD, type Parse, report } from "./state.ts";

/** A value in the config, and the argument that it sets. */
export interface ConfigEntry {
  readonly argument: Argument;
  /** The keys that lead to the value, joined by dots. */
  readonly path: string;
  readonly value: unknown;
}

/** The whole config, or the section of one command. */
interface ConfigSection {
  readonly spec: Spec;
  /** How many commands are above its own. It is 0 for the whole config. */
  readonly depth: number;
  /** The entries found in it. A command that was not entered has no list. */
  readonly entries: ConfigEntry[] | undefined;
  readonly parent?: ConfigSection;
  /** Whether it is also a map of another command, whose keys are not mistakes. */
  readonly isShared?: boolean;
  /** The names of its command and those below. Built when a key needs them. */
  names?: ConfigNames;
  /** The names of its command alone, which the sections below it share. */
  ownNames?: ConfigNames;
}

/** The names of some arguments. */
interface ConfigNames {
  /** The arguments, by key and by long name. */
  readonly declared: Map<string, { declared: DeclaredArgument }[]>;
  /** Each start of a dotted name that ends with a dot, such as `db.`. */
  readonly prefixes: Set<string>;
}

/**
 * One way to read an object in the config: as part of a section, with a prefix
 * before each key. An object has two if a command is named like a prefix.
 */
interface Reading {
  readonly section: ConfigSection;
  readonly prefix: string;
}

/** Whether a value is a date or a time, as a reader of YAML or TOML gives it. */
export function isDate(value: unknown): boolean {
  return typeof value === "object" &&
    /^\[object (?:Date|Temporal\.\w+)]$/.test(
      Object.prototype.toString.call(value),
    );
}

/** Whether a value is an object of settings, and not a list, a map or a date. */
export function isConfigObject(
  value: unknown,
): value is Record<string, unknown> {
  return isRecord(value) &&
    !(Symbol.iterator in value || isDate(value));
}

/** Returns the entries of the config, then those of each section entered. */
export function configLevelsOf(parse: Parse, config: unknown): ConfigEntry[][] {
  if (config === undefined || config === null) return [];
  if (config instanceof Promise) {
    throw new TypeError("'config' must be an object, not a promise of one");
  }
  if (!isConfigObject(config)) {
    report(parse.faults, { code: "invalid-config", index: NO_WORD });
    return [];
  }
  const levels: ConfigEntry[][] = [[]];
  const { spec } = ancestorsOf(parse.command)[0]!;
  const section = { spec, depth: 0, entries: levels[0] };
  readObject(parse, levels, config, "", [{ section, prefix: "" }]);
  return levels;
}

function readObject(
  parse: Parse,
  levels: ConfigEntry[][],
  object: Record<string, unknown>,
  parentPath: string,
  readings: readonly Reading[],
): void {
  for (const [key, value] of Object.entries(object)) {
    const path = parentPath + key;
    const inner: Reading[] = [];
    let known = false;
    for (const reading of readings) {
      const nested = isConfigObject(value)
        ? innerReadings(parse.command, levels, reading, key)
        : [];
      inner.push(...nested);
      if (nested.length === 0 && readEntry(parse, reading, key, path, value)) {
        known = true;
      }
    }
    if (known) continue;
    if (inner.length > 0) {
      readObject(parse, levels, value as typeof object, `${path}.`, inner);
    } else {
      noteStrayKey(parse, readings, parentPath, key, value);
    }
  }
}

/** Adds the entry for a key if it applies, and says whether the key is known. */
function readEntry(
  { command, notices }: Parse,
  { section, prefix }: Reading,
  key: string,
  path: string,
  value: unknown,
): boolean {
  const isSet = value !== null && value !== undefined;
  const argument = section.entries &&
    findInSection(command, section, prefix + key);
  if (argument) {
    if (isSet) section.entries.push({ argument, path, value });
    return true;
  }
  const named = declaredAs(section, prefix + key);
  if (isSet && named.length > 0 && named.every(({ spec }) => spec.cliOnly)) {
    notices.push({ code: "cli-only-key", path });
  }
  return named.length > 0;
}

/** Returns the arguments that a name could set in a section. */
function declaredAs(section: ConfigSection, name: string): DeclaredArgument[] {
  return namesOf(section).flatMap(({ declared }) => declared.get(name) ?? [])
    .map((it) => it.declared);
}

/** Returns the ways to read an object under a key: as a section, or as names. */
function innerReadings(
  command: Command,
  levels: ConfigEntry[][],
  { section, prefix }: Reading,
  key: string,
): Reading[] {
  const names = namesOf(section);
  const name = prefix + key;
  const depth = section.depth + 1;
  const entered = !!section.entries && command.path[depth - 1] === key;
  // A map keeps the object, unless only the command of that name was entered.
  const isMap = declaredAs(section, name).some(({ spec }) => spec.map);
  if (isMap && (!entered || findInSection(command, section, name)?.map)) {
    return [];
  }

  const readings =
    !isMap && names.some(({ prefixes }) => prefixes.has(`${name}.`))
      ? [{ section, prefix: `${name}.` }]
      : [];
  const spec = commandSpecAt({ section, prefix }, key);
  if (spec && depth <= MAX_DEPTH) {
    const entries = entered ? levels[depth] = [] : undefined;
    const isShared = isMap || !!section.isShared;
    readings.push({
      section: { spec, depth, entries, parent: section, isShared },
      prefix: "",
    });
  }
  return readings;
}

function commandSpecAt(
  { section, prefix }: Reading,
  key: string,
): Spec | undefined {
  const commands = section.spec.commands ?? {};
  return !prefix && Object.hasOwn(commands, key) ? commands[key] : undefined;
}

/** In a command's section, the command's own long name wins over a parent's key. */
function findInSection(
  command: Command,
  { depth }: ConfigSection,
  name: string,
): Argument | undefined {
  const found = findConfigured(command, name);
  if (!found || ownerOf(command, found).path.length >= depth) return found;
  const owner = ancestorsOf(command)[depth]!;
  const own = findSpelling(owner.spellings, true, name)?.option;
  return own && own.shape !== "exit" && !own.cliOnly &&
      ownerOf(command, own) === owner
    ? own
    : found;
}

/** Finds the argument that has this key or, failing that, this long name. */
function findConfigured(command: Command, name: string): Argument | undefined {
  const named = findNamed(command, name);
  let found = named?.role === "group" || named?.cliOnly ? undefined : named;
  for (let at: Command | undefined = command; at && !found; at = at.parent) {
    const option = findSpelling(at.spellings, true, name)?.option;
    if (!option?.cliOnly) found = option;
  }
  return found?.shape === "exit" ? undefined : found;
}

/** Returns what a section may hold: the names above it, its own and those below. */
function namesOf(section: ConfigSection): ConfigNames[] {
  const all = [
    section.names ??= indexNames(declaredArgumentsOf(section.spec)),
  ];
  for (let above = section.parent; above; above = above.parent) {
    all.unshift(
      above.ownNames ??= indexNames(ownArgumentsOf(above.spec)),
    );
  }
  return all;
}

function indexNames(declaredArguments: DeclaredArgument[]): ConfigNames {
  const all = declaredArguments.flatMap((declared) =>
    [declared.key, ...longNamesOf(declared)].map((name) => ({ name, declared }))
  );
  const prefixes = new Set<string>();
  for (const { name } of all) {
    for (let end = 0; (end = name.indexOf(".", end) + 1) > 0;) {
      prefixes.add(name.slice(0, end));
    }
  }
  return { declared: groupBy(all, (it) => it.name), prefixes };
}

/** Returns the keys that an object may hold, for a suggestion. */
function candidateKeys({ section, prefix }: Reading): string[] {
  const names = namesOf(section).flatMap(({ declared }) => [...declared])
    .filter(([, all]) =>
      all.some((it) => it.declared.shown && !it.declared.spec.cliOnly)
    )
    .map(([name]) => name);
  const commands = Object.entries(section.spec.commands ?? {})
    .filter(([, spec]) => !prefix && !spec?.hidden).map(([key]) => key);
  return [
    ...names.filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length)),
    ...commands,
  ];
}

function noteStrayKey(
  { notices }: Parse,
  readings: readonly Reading[],
  parentPath: string,
  key: string,
  value: unknown,
): void {
  // Editors read `$schema`, to check the file.
  if (parentPath + key === "$schema") return;
  if (readings.some(({ section }) => section.isShared)) return;
  if (!readings.some((reading) => commandSpecAt(reading, key))) {
    const candidates = () => readings.flatMap(candidateKeys);
    notices.push({ code: "stray-key", parentPath, key, candidates });
  } else if (value !== null && value !== undefined) {
    notices.push({ code: "invalid-section", path: parentPath + key });
  }
}
