// Finds the argument that each key of a config sets, through sections and
// dotted names.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { meaningOf, type Reading } from "../compiler/config_names.ts";
import { rootSectionOf } from "../compiler/config_sections.ts";
import type { Command, ConfigName } from "../compiler/model.ts";
import { isConfigurable } from "../compiler/option_names.ts";
import type { DeclaredArgument } from "../compiler/unchecked_specs.ts";
import { report } from "../match/faults.ts";
import { NO_WORD } from "../match/uses.ts";
import { groupBy, isEqual } from "../objects.ts";
import { quote } from "../text/quote.ts";
import type { Notice, Parse } from "../values/state.ts";
import type { ConfigLayer } from "./config_layers.ts";
import { isConfigObject, isShallow } from "./config_shapes.ts";

/** A value in the config, and the argument that it sets. */
export interface ConfigEntry extends ConfigName {
  /** The keys that lead to the value, joined by dots. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly layer: string | undefined;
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
  const root = rootSectionOf(ancestorsOf(command)[0]!.spec);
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

    const levels = ancestorsOf(command).map((): ConfigEntry[] => []);
    const reader = { command, layer, notices, levels };
    readObject(reader, values, [], [{ section: root, prefix: "" }]);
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
      if (entry !== best && !entry.isExact) {
        notices.push(noticeOfTwoKeys("unused-name", best, entry));
      } else if (isSet(entry.value)) {
        if (earlier && differ(earlier, entry)) {
          notices.push(noticeOfTwoKeys("repeatedConfigKey", entry, earlier));
        }
        earlier = entry;
        kept.add(entry);
      }
    }
  }
  return entries.filter((it) => kept.has(it));
}

/** A value that is too deep for its argument is not compared. It is refused later. */
function differ({ argument, value }: ConfigEntry, other: ConfigEntry): boolean {
  return isShallow(value, argument.shape === "tuples" ? 2 : 1) &&
    !isEqual(value, other.value);
}

/** Returns the notice that one key is used in place of another. */
function noticeOfTwoKeys(
  code: "repeatedConfigKey" | "unused-name",
  { path, keys, layer }: ConfigEntry,
  other: ConfigEntry,
): Notice {
  if (path !== other.path) return { code, path, other: other.path, layer };
  // As in TOML, quotes tell the key `"db.port"` from the key `port` in `db`.
  const show = (keys: readonly string[]) =>
    keys.map((key) => key.includes(".") ? `"${key}"` : key).join(".");
  return {
    code: "repeatedConfigKey",
    path: show(keys),
    other: show(other.keys),
    layer,
  };
}

function readObject(
  reader: ConfigReader,
  object: Record<string, unknown>,
  parentKeys: readonly string[],
  readings: readonly Reading[],
): void {
  const { notices, layer } = reader;
  const parentPath = parentKeys.map((key) => `${key}.`).join("");
  let previous: string | undefined;
  for (const key of Object.keys(object)) {
    const isKnown = readKey(reader, object, [...parentKeys, key], readings) ||
      readings.some((it) => it.isShared) ||
      // Editors read `$schema`, to check the file.
      parentPath + key === "$schema";
    if (!isKnown) {
      notices.push({
        code: "stray-key",
        parentPath,
        key,
        previous,
        object,
        readings,
        layer,
      });
    }
    previous = key;
  }
}

/** Reads the last of `keys` in an object, and says whether it has a meaning there. */
function readKey(
  reader: ConfigReader,
  object: Record<string, unknown>,
  keys: readonly string[],
  readings: readonly Reading[],
): boolean {
  const { command, notices, layer, levels } = reader;
  const key = keys.at(-1)!;
  const value = object[key];
  const path = keys.join(".");
  const inner: Reading[] = [];
  let declared: DeclaredArgument[] = [];
  let namesCommand = false;
  let isUsed = false;
  for (const reading of readings) {
    const meaning = meaningOf(command, reading, key, object);
    namesCommand ||= meaning.commandKey !== undefined;
    inner.push(...meaning.readings);
    if (isConfigObject(value) && meaning.readings.length > 0) continue;
    const { argument, isExact = false } = meaning;
    const entries = levels[reading.section.path.length];
    if (argument) {
      entries!.push({ argument, isExact, path, keys, value, layer });
      isUsed = true;
    }
    declared = declared.concat(meaning.declared);
  }

  if (isUsed) return true;
  // YAML gives `null` for an object whose lines are all commented out.
  if (!isSet(value)) return declared.length + inner.length > 0 || namesCommand;
  if (declared.length > 0) {
    if (declared.some((it) => isConfigurable(command, it))) return true;
    const isCliOnly = declared.every(({ cliOnly }) => cliOnly);
    notices.push({
      code: isCliOnly ? "cliOnlyInConfig" : "notConfigurable",
      path,
      layer,
    });
  } else if (inner.length > 0 && isConfigObject(value)) {
    readObject(reader, value, keys, inner);
  } else if (namesCommand && !readings.some((it) => it.isShared)) {
    notices.push({ code: "invalidConfigSection", path, layer });
  } else {
    return false;
  }
  return true;
}
