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
import { groupBy, isEqual, isRecord } from "../objects.ts";
import { quote } from "../text/quote.ts";
import type { Notice, Parse } from "../values/state.ts";
import type { ConfigLayer } from "./config_layers.ts";

/** A value in the config, and the argument that it sets. */
export interface ConfigEntry extends ConfigName {
  /** The keys that lead to the value, joined by dots. */
  readonly path: string;
  readonly value: unknown;
  readonly layer: string | undefined;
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
    readObject(reader, values, "", [{ section: root, prefix: "" }]);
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
  const { command, notices, layer, levels } = reader;
  for (const [key, value] of Object.entries(object)) {
    const path = parentPath + key;
    const inner: Reading[] = [];
    const declared: DeclaredArgument[] = [];
    let namesCommand = false;
    for (const reading of readings) {
      const meaning = meaningOf(command, reading, key, object);
      namesCommand ||= meaning.commandKey !== undefined;
      if (isConfigObject(value) && meaning.readings.length > 0) {
        inner.push(...meaning.readings);
        continue;
      }
      const { argument, isExact = false } = meaning;
      const entries = levels[reading.section.path.length];
      if (argument) entries!.push({ argument, isExact, path, value, layer });
      for (const it of meaning.declared) declared.push(it);
    }

    if (declared.length > 0) {
      if (!isSet(value) || declared.some((it) => isConfigurable(command, it))) {
        continue;
      }
      const code = declared.every(({ cliOnly }) => cliOnly)
        ? "cliOnlyInConfig"
        : "notConfigurable";
      notices.push({ code, path, layer });
    } else if (inner.length > 0) {
      readObject(reader, value as typeof object, `${path}.`, inner);
    } else if (path === "$schema" || readings.some((it) => it.isShared)) {
      // Editors read `$schema`, to check the file.
      continue;
    } else if (!namesCommand) {
      notices.push({ code: "stray-key", parentPath, key, readings, layer });
    } else if (isSet(value)) {
      notices.push({ code: "invalidConfigSection", path, layer });
    }
  }
}
