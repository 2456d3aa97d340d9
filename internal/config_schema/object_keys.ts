// Lists the keys that an object in a config may have: names, sections, and the
// first parts of dotted names.

import { setsMap } from "../compiler/config_lookup.ts";
import { commandNamesOf, mapsNamed } from "../compiler/config_names.ts";
import type { Argument, Command } from "../compiler/model.ts";
import { snakeCase } from "../compiler/option_names.ts";
import { isListed, type SchemaSection } from "./sections.ts";

/** An object is read as a section, with a prefix before each key. It may have several readings. */
export interface SchemaReading {
  readonly section: SchemaSection;
  readonly prefix: string;
}

/** What one key of an object can hold. */
export interface ObjectKey {
  /** The arguments that it can set, each with its command. One that is offered is first. */
  readonly targets: Map<Argument, Command>;
  /** The ways to read an object under it. */
  readonly readings: SchemaReading[];
  isOffered: boolean;
}

/** Returns what each key of an object can hold. */
export function objectKeysOf(
  readings: readonly SchemaReading[],
): Map<string, ObjectKey> {
  const keys = new Map<string, ObjectKey>();
  const keyAt = (name: string): ObjectKey => {
    if (!keys.has(name)) {
      keys.set(name, { targets: new Map(), readings: [], isOffered: false });
    }
    return keys.get(name)!;
  };
  // Where an object is also a section, it offers only what the section does.
  const isSection = readings.some(({ prefix }) => !prefix);
  for (const reading of readings) {
    addNames(keyAt, reading, !reading.prefix || !isSection);
    if (!reading.prefix) addSections(keyAt, reading.section);
  }
  return keys;
}

function addNames(
  keyAt: (name: string) => ObjectKey,
  { section, prefix }: SchemaReading,
  canOffer: boolean,
): void {
  const prefixes = new Set<string>();
  for (const [name, targets] of section.targets) {
    if (!name.startsWith(prefix)) continue;
    const rest = name.slice(prefix.length);
    const key = keyAt(rest);
    const offered = canOffer && section.offers.get(name);
    if (offered) {
      key.targets.set(offered, targets.get(offered)!);
      key.isOffered = true;
    }
    for (const [argument, owner] of targets) key.targets.set(argument, owner);
    for (const { index } of rest.matchAll(/\./g)) {
      prefixes.add(rest.slice(0, index));
    }
  }
  for (const name of prefixes) {
    // A map keeps the object.
    if (mapsNamed(section.scope, prefix + name).length > 0) continue;
    keyAt(name).readings.push({ section, prefix: `${prefix}${name}.` });
  }
}

function addSections(
  keyAt: (name: string) => ObjectKey,
  section: SchemaSection,
): void {
  const { command, scope, style, children } = section;
  const names = commandNamesOf(scope);
  for (const [name, commandKey] of names) {
    const child = children.get(commandKey)!;
    const depth = command.path.length;
    if (child.ends.every((end) => setsMap(end, depth, name, commandKey))) {
      continue;
    }
    const key = keyAt(name);
    key.readings.push({ section: child, prefix: "" });
    const snake = snakeCase(commandKey);
    const offered = style === "snake" && names.get(snake) === commandKey
      ? snake
      : commandKey;
    key.isOffered ||= name === offered && isListed(child.command);
  }
}
