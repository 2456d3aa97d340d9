// Chooses the names that an editor offers. The other names are valid, but not offered.

import {
  ancestorsOf,
  endsOf,
  lastDefaultOf,
} from "../compiler/command_tree.ts";
import { configTableOf } from "../compiler/config_names.ts";
import {
  allNamesOf,
  type ConfigSection,
  findCommandKey,
} from "../compiler/config_sections.ts";
import {
  type Argument,
  type Command,
  findNamed,
  ownerOf,
} from "../compiler/model.ts";
import { kebabCase, snakeCase } from "../compiler/option_names.ts";
import { declaredAlong } from "../compiler/unchecked_specs.ts";

/** The style of the names that an editor offers. */
export type KeyStyle = "kebab" | "snake" | undefined;

/** Whether a command is hidden, or is below one that is. Help shows what a default command takes. */
export function isInHiddenCommand(command: Command): boolean {
  return ancestorsOf(command).some(({ parent, spec, path }) =>
    parent && spec.hidden && parent.defaultCommand !== path.at(-1)
  );
}

/** Whether a command may be named to the user. */
export function isListed(command: Command): boolean {
  return !command.spec.hidden && !isInHiddenCommand(command);
}

function styledNameOf({ role, key, long }: Argument, style: KeyStyle): string {
  if (!style) return key;
  const name = role === "option" ? long || key : kebabCase(key);
  return style === "snake" ? snakeCase(name) : name;
}

/** Returns one name for each argument that is shown, in a parse that ends at `end`. */
function shownArgumentsOf(
  end: Command,
  section: ConfigSection,
  style: KeyStyle,
): Map<string, Argument> {
  const table = configTableOf(end, section)!;
  const offers = new Map<Argument, string>();
  for (const declared of declaredAlong(end)) {
    const argument = findNamed(end, declared.key) as Argument;
    if (argument.hidden || isInHiddenCommand(ownerOf(end, argument))) continue;
    // Another argument may have taken the name that is wanted.
    const name = [styledNameOf(argument, style), ...allNamesOf(declared)]
      .find((it) => table.get(it)?.argument === argument);
    if (name !== undefined) offers.set(argument, name);
  }
  return new Map([...offers].map(([argument, name]) => [name, argument]));
}

/**
 * Returns the arguments that a section offers, by name: those that apply if the user
 * names no command below it, and those that two or more commands below it have.
 */
export function offeredArgumentsOf(
  command: Command,
  section: ConfigSection,
  style: KeyStyle,
): Map<string, Argument> {
  const last = lastDefaultOf(command);
  const offers = shownArgumentsOf(last, section, style);
  const seen = new Map<string, Argument>();
  for (const end of endsOf(command)) {
    for (const [name, argument] of shownArgumentsOf(end, section, style)) {
      const other = seen.get(name);
      if (!other) seen.set(name, argument);
      else if (other !== argument && !offers.has(name)) offers.set(name, other);
    }
  }
  return offers;
}

/** Returns the name under which the section of a command below is offered. */
export function offeredSectionName(
  section: ConfigSection,
  key: string,
  style: KeyStyle,
): string {
  const snake = snakeCase(key);
  return style === "snake" && findCommandKey(section, snake) === key
    ? snake
    : key;
}
