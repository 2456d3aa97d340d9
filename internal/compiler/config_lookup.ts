// Finds the argument of the commands entered that a name in a config sets.

import { ancestorsOf } from "./command_tree.ts";
import { exactNamesOf, restyledNamesOf } from "./config_names.ts";
import { type Argument, type Command, findNamed, ownerOf } from "./model.ts";
import { findSpelling } from "./spelling_table.ts";
import { declaredAlong } from "./unchecked_specs.ts";

/** In a command's section, the command's own long name wins over a parent's key. */
export function findInSection(
  command: Command,
  depth: number,
  name: string,
): Argument | undefined {
  const found = findConfigured(command, name);
  if (!found || ownerOf(command, found).path.length >= depth) return found;
  const owner = ancestorsOf(command)[depth]!;
  const own = findByLongName(owner, name);
  return own?.configurable && own.shape !== "exit" &&
      ownerOf(command, own) === owner
    ? own
    : found;
}

/** Finds the option that has this long name in a command, whether or not it can be typed. */
function findByLongName(command: Command, name: string): Argument | undefined {
  const nonCliOption = command.nonCliOptions?.get(name);
  return nonCliOption && ownerOf(command, nonCliOption) === command
    ? nonCliOption
    : findSpelling(command.spellings, true, name)?.option;
}

/** Finds the argument that has this key or, failing that, this long name. */
function findConfigured(command: Command, name: string): Argument | undefined {
  const named = findNamed(command, name);
  let found = named?.role === "group" || named?.configurable === false
    ? undefined
    : named;
  for (let at: Command | undefined = command; at && !found; at = at.parent) {
    const option = findByLongName(at, name);
    if (option?.configurable !== false) found = option;
  }
  return found?.shape === "exit" ? undefined : found;
}

/** Finds the argument that has this name in snake case or kebab case, if none has it exactly. */
export function findRestyled(
  command: Command,
  name: string,
): Argument | undefined {
  command.byRestyledName ??= indexRestyled(command);
  return command.byRestyledName.get(name);
}

function indexRestyled(command: Command): Map<string, Argument> {
  const declared = declaredAlong(command);
  const exact = new Set(declared.flatMap(exactNamesOf));
  const found = new Map<string, Argument>();
  for (const it of declared) {
    const argument = findNamed(command, it.key) as Argument;
    if (!argument.configurable || argument.shape === "exit") continue;
    for (const name of restyledNamesOf(it)) {
      if (!exact.has(name)) found.set(name, argument);
    }
  }
  return found;
}

/** Whether a key of a section sets a map. A command's exact key wins over a map's other style. */
export function setsMap(
  command: Command,
  depth: number,
  name: string,
  commandKey: string | undefined,
): boolean {
  const exact = findInSection(command, depth, name);
  return !!(exact || name === commandKey ? exact : findRestyled(command, name))
    ?.map;
}
