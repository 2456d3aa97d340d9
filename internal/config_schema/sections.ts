// Lists what each section of a config can set. It asks the parser's own look-up, so
// that the schema cannot disagree with parsing.

import {
  allCommandsOf,
  ancestorsOf,
  childOf,
  requiresCommand,
} from "../compiler/command_tree.ts";
import { findInSection, findRestyled } from "../compiler/config_lookup.ts";
import {
  allNamesOf,
  type Scope,
  scopeBelow,
} from "../compiler/config_names.ts";
import {
  type Argument,
  type Command,
  findNamed,
  ownerOf,
} from "../compiler/model.ts";
import { kebabCase, snakeCase } from "../compiler/option_names.ts";
import { declaredAlong } from "../compiler/unchecked_specs.ts";

/** The section of one command, or the whole config. */
export interface SchemaSection {
  readonly command: Command;
  readonly scope: Scope;
  readonly style: KeyStyle;
  /** The sections of the commands below, by key. */
  readonly children: ReadonlyMap<string, SchemaSection>;
  /** The commands at which a parse that enters it can end. */
  readonly ends: readonly Command[];
  /** The arguments that each name sets, in one parse or another, each with its command. */
  readonly targets: ReadonlyMap<string, ReadonlyMap<Argument, Command>>;
  /** The argument that an editor offers under each name. */
  readonly offers: ReadonlyMap<string, Argument>;
}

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

/** Returns the command that runs if the user names this one and no more. */
function lastDefaultOf(command: Command): Command {
  const { defaultCommand } = command;
  return defaultCommand === undefined
    ? command
    : lastDefaultOf(childOf(command, defaultCommand));
}

function styledNameOf({ role, key, long }: Argument, style: KeyStyle): string {
  if (!style) return key;
  const name = role === "option" ? long || key : kebabCase(key);
  return style === "snake" ? snakeCase(name) : name;
}

/** Works out the section of a command, and those of the commands below it. */
export function sectionFor(
  command: Command,
  scope: Scope,
  style: KeyStyle,
): SchemaSection {
  const depth = command.path.length;
  const find = (end: Command, name: string) =>
    findInSection(end, depth, name) ?? findRestyled(end, name);

  const ends = allCommandsOf(command).filter((it) =>
    it.defaultCommand === undefined && !requiresCommand(it)
  );
  const targets = new Map<string, Map<Argument, Command>>();
  for (const end of ends) {
    for (const name of declaredAlong(end).flatMap(allNamesOf)) {
      const argument = find(end, name);
      if (!argument) continue;
      if (!targets.has(name)) targets.set(name, new Map());
      targets.get(name)!.set(argument, ownerOf(end, argument));
    }
  }

  const offers = new Map<string, Argument>();
  const last = lastDefaultOf(command);
  for (const declared of declaredAlong(last)) {
    const argument = findNamed(last, declared.key) as Argument;
    if (argument.hidden || isInHiddenCommand(ownerOf(last, argument))) continue;
    // Another argument may have taken the name that is wanted.
    const name = [styledNameOf(argument, style), ...allNamesOf(declared)]
      .find((it) =>
        find(last, it) === argument && targets.get(it)?.has(argument)
      );
    if (name !== undefined) offers.set(name, argument);
  }

  const children = new Map(
    Object.keys(command.spec.commands ?? {}).map((key) => [
      key,
      sectionFor(childOf(command, key), scopeBelow(scope, key)!, style),
    ]),
  );
  return { command, scope, style, children, ends, targets, offers };
}
