// Finds the argument that each key of a config sets, through sections and
// dotted names.

import { ancestorsOf } from "../../compiler/command_tree.ts";
import { MAX_DEPTH } from "../../compiler/compile_command.ts";
import type { Command } from "../../compiler/compiled.ts";
import { groupBy, isEqual, isRecord } from "../../compiler/objects.ts";
import { snakeCase } from "../../compiler/option_names.ts";
import { report } from "../faults.ts";
import type { Notice, Parse } from "../state.ts";
import { NO_WORD } from "../uses.ts";
import { findInSection, findRestyled } from "./lookup.ts";
import {
  type ConfigEntry,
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

/** What the reading of one config needs, and what it finds. */
interface ConfigReader {
  readonly command: Command;
  readonly notices: Notice[];
  /** The entries of the config, then those of each section entered. */
  readonly levels: ConfigEntry[][];
}

/** Returns the entries of the config, then those of each section entered. */
export function configLevelsOf(parse: Parse, config: unknown): ConfigEntry[][] {
  if (!isSet(config)) return [];
  if (config instanceof Promise) {
    throw new TypeError("'config' must be an object, not a promise of one");
  }
  if (!isConfigObject(config)) {
    report(parse.faults, { code: "invalid-config", index: NO_WORD });
    return [];
  }

  const { command, notices } = parse;
  const levels: ConfigEntry[][] = [[]];
  const { spec } = ancestorsOf(command)[0]!;
  const section = { spec, depth: 0, entries: levels[0] };
  readObject({ command, notices, levels }, config, "", [{
    section,
    prefix: "",
  }]);
  return levels.map((entries) => settleRepeats(notices, entries));
}

function isSet(value: unknown): boolean {
  return value !== null && value !== undefined;
}

/** Returns the entries of one level that count, where several keys name one argument. */
function settleRepeats(
  notices: Notice[],
  entries: ConfigEntry[],
): ConfigEntry[] {
  const kept = new Set<ConfigEntry>();
  for (const all of groupBy(entries, ({ argument }) => argument).values()) {
    const best = all.find(({ style }) => style === "exact") ??
      all.find(({ style }) => style === "kebab") ?? all[0]!;
    let earlier: ConfigEntry | undefined;
    for (const entry of all) {
      const { path, value, style } = entry;
      if (entry !== best && style !== "exact") {
        notices.push({
          code: "stray-key",
          parentPath: "",
          key: path,
          readings: [],
        });
      } else if (isSet(value)) {
        if (earlier && !isEqual(earlier.value, value)) {
          notices.push({
            code: "repeatedConfigKey",
            path,
            other: earlier.path,
          });
        }
        earlier = entry;
        kept.add(entry);
      }
    }
  }
  return entries.filter((it) => kept.has(it));
}

function readObject(
  reader: ConfigReader,
  object: Record<string, unknown>,
  parentPath: string,
  readings: readonly Reading[],
): void {
  for (const [key, value] of Object.entries(object)) {
    const path = parentPath + key;
    const inner: Reading[] = [];
    let known = false;
    let namesCommand = false;
    for (const reading of readings) {
      const commandKey = commandKeyAt(reading, object, key);
      namesCommand ||= commandKey !== undefined;
      const nested = isConfigObject(value)
        ? innerReadings(reader, reading, key, commandKey)
        : [];
      inner.push(...nested);
      if (nested.length === 0 && readEntry(reader, reading, key, path, value)) {
        known = true;
      }
    }

    // Editors read `$schema`, to check the file.
    if (known || (path === "$schema" && inner.length === 0)) continue;
    if (inner.length > 0) {
      readObject(reader, value as typeof object, `${path}.`, inner);
    } else if (readings.some(({ section }) => section.isShared)) {
      continue;
    } else if (!namesCommand) {
      reader.notices.push({ code: "stray-key", parentPath, key, readings });
    } else if (isSet(value)) {
      reader.notices.push({ code: "invalidConfigSection", path });
    }
  }
}

/** Adds the entry for a key if it applies, and says whether the key is known. */
function readEntry(
  { command, notices }: ConfigReader,
  { section, prefix }: Reading,
  key: string,
  path: string,
  value: unknown,
): boolean {
  const name = prefix + key;
  const exact = section.entries && findInSection(command, section.depth, name);
  const argument = exact ?? (section.entries && findRestyled(command, name));
  if (argument) {
    const style = exact ? "exact" : name.includes("_") ? "snake" : "kebab";
    section.entries!.push({ argument, path, value, style });
    return true;
  }
  const named = declaredAs(section, name);
  if (
    isSet(value) && named.length > 0 && named.every(({ spec }) => spec.cliOnly)
  ) {
    notices.push({ code: "cliOnlyInConfig", path });
  }
  return named.length > 0;
}

/** Returns the ways to read an object under a key: as a section, or as names. */
function innerReadings(
  { command, levels }: ConfigReader,
  { section, prefix }: Reading,
  key: string,
  commandKey: string | undefined,
): Reading[] {
  const name = prefix + key;
  const depth = section.depth + 1;
  const entered = !!section.entries && commandKey !== undefined &&
    command.path[depth - 1] === commandKey;

  // A map keeps the object, unless only the command of that name was entered.
  const isMap = declaredAs(section, name).some(({ spec }) => spec.map);
  if (isMap && (!entered || findInSection(command, section.depth, name)?.map)) {
    return [];
  }

  const readings = !isMap && hasPrefix(section, `${name}.`)
    ? [{ section, prefix: `${name}.` }]
    : [];
  const spec = commandKey !== undefined && section.spec.commands![commandKey];
  if (spec && depth <= MAX_DEPTH) {
    if (entered) levels[depth] = [];
    const entries = entered ? levels[depth] : undefined;
    const isShared = isMap || !!section.isShared;
    readings.push({
      section: { spec, depth, entries, parent: section, isShared },
      prefix: "",
    });
  }
  return readings;
}

/** Returns the command that a key of an object names, exactly or in snake case. */
function commandKeyAt(
  { section, prefix }: Reading,
  object: object,
  key: string,
): string | undefined {
  const { commands } = section.spec;
  if (prefix || !commands) return undefined;
  if (Object.hasOwn(commands, key)) return key;
  section.snakeCommands ??= new Map(
    Object.keys(commands).map((it) => [snakeCase(it), it]),
  );
  const found = section.snakeCommands.get(key);
  return found !== undefined && Object.hasOwn(object, found)
    ? undefined
    : found;
}
