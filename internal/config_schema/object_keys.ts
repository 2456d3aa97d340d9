// Lists the keys that an object in a config may have. It asks what each name means
// in every parse that can read the object.

import { childOf, endsOf } from "../compiler/command_tree.ts";
import {
  configTableOf,
  type Meaning,
  meaningOf,
  type Reading,
} from "../compiler/config_names.ts";
import { type ConfigSection, prefixesOf } from "../compiler/config_sections.ts";
import { type Argument, type Command, ownerOf } from "../compiler/model.ts";
import { snakeCase } from "../compiler/option_names.ts";
import {
  isListed,
  type KeyStyle,
  offeredArgumentsOf,
  offeredSectionName,
} from "./offers.ts";

/** What one key of an object can hold. */
export interface ObjectKey {
  /** The arguments that it can set, each with its command. One that is offered is first. */
  targets: Map<Argument, Command>;
  /** The ways to read an object under it. */
  readonly readings: Reading[];
  isOffered: boolean;
}

/** Returns the command that a section is for. */
export function commandOfSection(
  root: Command,
  { path }: ConfigSection,
): Command {
  return path.reduce(childOf, root);
}

/** Returns the keys that can have an effect in a parse that ends at `end`. */
function usefulKeysOf(end: Command, { section, prefix }: Reading): string[] {
  const names = [...configTableOf(end, section)!.keys()]
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length));
  const next = prefix ? undefined : end.path[section.path.length];
  return [
    ...names,
    ...names.flatMap(prefixesOf),
    ...next === undefined ? [] : [next, snakeCase(next)],
  ];
}

function addMeaning(
  key: ObjectKey,
  end: Command,
  { argument, readings }: Meaning,
): void {
  if (argument) key.targets.set(argument, ownerOf(end, argument));
  for (const reading of readings) {
    const isKnown = key.readings.some(({ section, prefix }) =>
      section === reading.section && prefix === reading.prefix
    );
    if (!isKnown) key.readings.push(reading);
  }
}

function markOffers(
  keys: ReadonlyMap<string, ObjectKey>,
  command: Command,
  { section, prefix }: Reading,
  style: KeyStyle,
): void {
  for (const [name, argument] of offeredArgumentsOf(command, section, style)) {
    const key = name.startsWith(prefix) && keys.get(name.slice(prefix.length));
    if (!key || !key.targets.has(argument)) continue;
    key.isOffered = true;
    key.targets = new Map([
      [argument, key.targets.get(argument)!],
      ...key.targets,
    ]);
  }
  for (const child of prefix ? [] : Object.keys(command.spec.commands ?? {})) {
    const key = keys.get(offeredSectionName(section, child, style));
    if (key?.readings.some((it) => !it.prefix)) {
      key.isOffered ||= isListed(childOf(command, child));
    }
  }
}

/** Returns what each key of an object can hold. */
export function objectKeysOf(
  root: Command,
  readings: readonly Reading[],
  style: KeyStyle,
): Map<string, ObjectKey> {
  const keys = new Map<string, ObjectKey>();
  // Where an object is also a section, it offers only what the section does.
  const isSection = readings.some(({ prefix }) => !prefix);
  for (const reading of readings) {
    const command = commandOfSection(root, reading.section);
    for (const end of endsOf(command)) {
      for (const name of usefulKeysOf(end, reading)) {
        const meaning = meaningOf(end, reading, name);
        if (!meaning.argument && meaning.readings.length === 0) continue;
        if (!keys.has(name)) {
          keys.set(name, {
            targets: new Map(),
            readings: [],
            isOffered: false,
          });
        }
        addMeaning(keys.get(name)!, end, meaning);
      }
    }
    if (!reading.prefix || !isSection) {
      markOffers(keys, command, reading, style);
    }
  }
  return keys;
}
