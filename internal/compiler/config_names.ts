// What a key of a config means in a parse: an argument, a section or the start of a
// dotted name. The parser and the schema both ask here, so they cannot disagree.

import { isRecord } from "../objects.ts";
import { ancestorsOf } from "./command_tree.ts";
import { MAX_DEPTH } from "./compile_command.ts";
import {
  type ConfigSection,
  declaredAs,
  exactNamesOf,
  findCommandKey,
  hasPrefix,
  restyledNamesOf,
  sectionBelow,
} from "./config_sections.ts";
import {
  type Argument,
  type Command,
  type ConfigName,
  findNamed,
  replacementOf,
} from "./model.ts";
import { declaredAlong, type DeclaredArgument } from "./unchecked_specs.ts";

/**
 * One way to read an object in the config: as part of a section, with a prefix
 * before each key. An object has two if a command is named like a prefix.
 */
export interface Reading {
  readonly section: ConfigSection;
  readonly prefix: string;
  /** Whether the object is also a map of another command, whose keys are not mistakes. */
  readonly isShared?: boolean | undefined;
}

/** All that one key can be. It is several things if, say, an option is named like a command. */
export interface Meaning extends Partial<ConfigName> {
  /** The arguments that have this name, also in the commands that were not entered. */
  readonly declared: readonly DeclaredArgument[];
  /** The command that it names. */
  readonly commandKey: string | undefined;
  /** The ways to read an object under it. There is none if a map takes the object. */
  readonly readings: readonly Reading[];
}

/** Returns the options that have a long name in one command, whether or not they can be typed. */
function optionsByLongName(command: Command): Map<string, Argument> {
  const options = new Map<string, Argument>();
  for (const { long, name, option } of command.spellings.all) {
    if (long) options.set(name, option);
  }
  for (const [name, option] of command.nonCliOptions ?? []) {
    if (option.depth === command.path.length) options.set(name, option);
  }
  return options;
}

/** Returns the arguments by key and by long name, in the section of `owner`. */
function indexExactNames(
  command: Command,
  owner: Command,
): Map<string, Argument> {
  // A key wins over a long name, and a lower command's name over one above it.
  const exact = new Map([
    ...ancestorsOf(command).flatMap((it) => [...optionsByLongName(it)])
      .map(([name, option]) => [name, replacementOf(command, option)] as const),
    ...command.arguments.map((it) => [it.key, it] as const),
  ].filter(([, argument]) => argument.configurable !== false));
  for (const [name, { shape }] of exact) {
    if (shape === "exit") exact.delete(name);
  }
  // In its own section, a command's long name wins over a key above it too.
  const depth = owner.path.length;
  for (const [name, option] of optionsByLongName(owner)) {
    const rival = exact.get(name);
    if (option.depth < depth || !rival || rival.depth >= depth) continue;
    const own = replacementOf(command, option);
    if (own.configurable) exact.set(name, own);
  }
  return exact;
}

function indexSection(
  command: Command,
  depth: number,
): Map<string, ConfigName> {
  const table = new Map<string, ConfigName>();
  const declared = declaredAlong(command);
  // A name in another style counts only if no argument has it exactly.
  const taken = new Set(declared.flatMap(exactNamesOf));
  for (const it of declared) {
    const argument = findNamed(command, it.key) as Argument;
    for (const name of argument.configurable ? restyledNamesOf(it) : []) {
      if (!taken.has(name)) table.set(name, { argument, isExact: false });
    }
  }
  const owner = ancestorsOf(command)[depth]!;
  for (const [name, argument] of indexExactNames(command, owner)) {
    table.set(name, { argument, isExact: true });
  }
  return table;
}

/** Returns the names that set an argument in a section, if the parse has entered its command. */
export function configTableOf(
  command: Command,
  { path }: ConfigSection,
): ReadonlyMap<string, ConfigName> | undefined {
  if (path.some((key, i) => key !== command.path[i])) return undefined;
  const tables = command.configTables ??= [];
  return tables[path.length] ??= indexSection(command, path.length);
}

/**
 * Returns what a key means, in a parse that ends at `command`. With the `object` that
 * has the key, it may leave out what the key's value rules out.
 */
export function meaningOf(
  command: Command,
  { section, prefix, isShared }: Reading,
  key: string,
  object?: Readonly<Record<string, unknown>>,
): Meaning {
  const name = prefix + key;
  const found = configTableOf(command, section)?.get(name);
  // Most keys hold a plain value for an argument, and need no index of other commands.
  if (found && object && !isRecord(object[key])) {
    return { ...found, declared: [], commandKey: undefined, readings: [] };
  }
  const declared = declaredAs(section, name);
  const maps = declared.filter(({ map }) => map);
  const readings: Reading[] = [];
  if (maps.length === 0 && hasPrefix(section, name)) {
    readings.push({ section, prefix: `${name}.`, isShared });
  }

  const commandKey = prefix
    ? undefined
    : commandKeyIn(section, object ?? {}, key);
  const below = commandKey && sectionBelow(section, commandKey);
  if (below && below.path.length <= MAX_DEPTH) {
    // A command's exact key wins over a map's name in another style.
    const setsMap = found?.argument.map &&
      (found.isExact || key !== commandKey);
    // A map keeps the object, unless only the command of that name was entered.
    if (maps.length === 0 || (configTableOf(command, below) && !setsMap)) {
      isShared ||= maps.some((it) =>
        !(findNamed(command, it.key) as Argument | undefined)?.map
      );
      readings.push({ section: below, prefix: "", isShared });
    }
  }
  return { ...found, declared, commandKey, readings };
}

/** A command's key in snake case counts only if the object lacks the exact key. */
function commandKeyIn(
  section: ConfigSection,
  object: object,
  key: string,
): string | undefined {
  const found = findCommandKey(section, key);
  const givesWay = found && found !== key && Object.hasOwn(object, found);
  return givesWay ? undefined : found;
}
