// Finds the argument that each key of a config sets, through sections and
// dotted names.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { MAX_DEPTH } from "../compiler/compile_command.ts";
import {
  findInSection,
  findRestyled,
  setsMap,
} from "../compiler/config_lookup.ts";
import {
  commandNamesOf,
  type ConfigEntry,
  createScope,
  declaredAs,
  hasPrefix,
  isConfigurable,
  mapsNamed,
  type Reading,
  scopeBelow,
} from "../compiler/config_names.ts";
import { type Argument, type Command, findNamed } from "../compiler/model.ts";
import { report } from "../match/faults.ts";
import { NO_WORD } from "../match/uses.ts";
import { groupBy, isEqual, isRecord } from "../objects.ts";
import { quote } from "../text/quote.ts";
import type { Notice, Parse } from "../values/state.ts";
import type { ConfigLayer } from "./config_layers.ts";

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

/** What the reading of one layer needs, and what it finds. */
interface ConfigReader {
  readonly command: Command;
  readonly layer: string | undefined;
  readonly notices: Notice[];
  /** The entries of the layer, then those of each section entered. */
  readonly levels: ConfigEntry[][];
}

/** Returns the levels of all layers, the weakest first: a layer's top, then each section entered. */
export function configLevelsOf(
  { command, faults, notices }: Parse,
  layers: readonly Partial<ConfigLayer>[],
): ConfigEntry[][] {
  const root = createScope(ancestorsOf(command)[0]!.spec);
  return layers.flatMap(({ name: layer, values }) => {
    if (!isSet(values)) return [];
    if (values instanceof Promise) {
      throw new TypeError(
        `${quote(layer ?? "config")} must be an object, not a promise of one`,
      );
    }
    if (!isConfigObject(values)) {
      report(faults, { code: "invalid-config", index: NO_WORD, layer });
      return [];
    }

    const levels: ConfigEntry[][] = [[]];
    const section = { scope: root, depth: 0, entries: levels[0] };
    readObject({ command, layer, notices, levels }, values, "", [{
      section,
      prefix: "",
    }]);
    return levels.map((entries) => settleRepeats(notices, entries));
  }).filter((entries) => entries.length > 0);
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
    // An exact name wins over one in kebab case, and that wins over snake case.
    const best = all.find((it) => it.isExact) ?? all.find((it) =>
      !/_[^.]*$/.test(it.path)
    ) ?? all[0]!;
    let earlier: ConfigEntry | undefined;
    for (const entry of all) {
      const { path, value, isExact, layer } = entry;
      if (entry !== best && !isExact) {
        notices.push({
          code: "stray-key",
          parentPath: "",
          key: path,
          readings: [],
          meant: best.path,
          layer,
        });
      } else if (isSet(value)) {
        if (earlier && !isEqual(earlier.value, value)) {
          notices.push({
            code: "repeatedConfigKey",
            path,
            other: earlier.path,
            layer,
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
  const { layer } = reader;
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
      reader.notices.push({
        code: "stray-key",
        parentPath,
        key,
        readings,
        layer,
      });
    } else if (isSet(value)) {
      reader.notices.push({ code: "invalidConfigSection", path, layer });
    }
  }
}

/** Adds the entry for a key if it applies, and says whether the key is known. */
function readEntry(
  { command, notices, layer }: ConfigReader,
  { section, prefix }: Reading,
  key: string,
  path: string,
  value: unknown,
): boolean {
  const name = prefix + key;
  const exact = section.entries && findInSection(command, section.depth, name);
  const argument = exact ?? (section.entries && findRestyled(command, name));
  if (argument) {
    section.entries!.push({ argument, path, value, isExact: !!exact, layer });
    return true;
  }
  const named = declaredAs(section.scope, name);
  if (
    isSet(value) && named.length > 0 &&
    !named.some((it) => isConfigurable(command, it))
  ) {
    const code = named.every(({ spec }) => spec.cliOnly)
      ? "cliOnlyInConfig"
      : "notConfigurable";
    notices.push({ code, path, layer });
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
  const maps = mapsNamed(section.scope, name);
  if (
    maps.length > 0 &&
    (!entered || setsMap(command, section.depth, name, commandKey))
  ) {
    return [];
  }

  const readings = maps.length === 0 && hasPrefix(section.scope, `${name}.`)
    ? [{ section, prefix: `${name}.` }]
    : [];
  const scope = commandKey !== undefined &&
    scopeBelow(section.scope, commandKey);
  if (scope && depth <= MAX_DEPTH) {
    if (entered) levels[depth] = [];
    const entries = entered ? levels[depth] : undefined;
    const isShared = section.isShared ||
      maps.some((it) =>
        !(findNamed(command, it.key) as Argument | undefined)?.map
      );
    readings.push({
      section: { scope, depth, entries, isShared },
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
  const found = prefix ? undefined : commandNamesOf(section.scope).get(key);
  const givesWay = found !== undefined && found !== key &&
    Object.hasOwn(object, found);
  return givesWay ? undefined : found;
}
