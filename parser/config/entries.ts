// Finds the argument that each key of a config sets, through sections and
// dotted names.

import { ancestorsOf } from "../../compiler/command_tree.ts";
import { MAX_DEPTH } from "../../compiler/compile_command.ts";
import {
  type Argument,
  type Command,
  findNamed,
  ownerOf,
} from "../../compiler/compiled.ts";
import { isRecord } from "../../compiler/objects.ts";
import { findSpelling } from "../../compiler/spelling_table.ts";
import type { Spec } from "../../spec.ts";
import { report } from "../faults.ts";
import type { Parse } from "../state.ts";
import { NO_WORD } from "../uses.ts";
import {
  type ConfigEntry,
  type ConfigSection,
  declaredAs,
  hasPrefix,
  type Reading,
} from "./names.ts";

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
    notices.push({ code: "cliOnlyInConfig", path });
  }
  return named.length > 0;
}

/** Returns the ways to read an object under a key: as a section, or as names. */
function innerReadings(
  command: Command,
  levels: ConfigEntry[][],
  { section, prefix }: Reading,
  key: string,
): Reading[] {
  const name = prefix + key;
  const depth = section.depth + 1;
  const entered = !!section.entries && command.path[depth - 1] === key;
  // A map keeps the object, unless only the command of that name was entered.
  const isMap = declaredAs(section, name).some(({ spec }) => spec.map);
  if (isMap && (!entered || findInSection(command, section, name)?.map)) {
    return [];
  }

  const readings = !isMap && hasPrefix(section, `${name}.`)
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
    notices.push({ code: "stray-key", parentPath, key, readings });
  } else if (value !== null && value !== undefined) {
    notices.push({ code: "invalidConfigSection", path: parentPath + key });
  }
}
