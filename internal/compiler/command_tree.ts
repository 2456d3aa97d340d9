// Compiles a command when it is first entered, and keeps the result.

import { SpecError } from "../../errors.ts";
import { isRecord } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { compileCommand } from "./compile_command.ts";
import type { Command } from "./model.ts";

/** The compiled root of each spec, or `null` if it has been used only once. */
let roots: WeakMap<Spec, Command | null> | undefined;

/** Returns the root command of a spec. `call` shows how the public function is called. */
export function compile(spec: Spec, call?: string): Command {
  roots ??= new WeakMap();
  const known = roots.get(spec);
  if (known) return known;
  if (call && !isRecord(spec as unknown)) {
    throw new SpecError(`the spec must be an object, as in ${call}`);
  }
  const root = compileCommand(spec, undefined, [], false);
  // A value in a WeakMap survives V8's quick garbage collections, which slows a
  // program that makes a new spec for each parse. So a spec is kept on second use.
  roots.set(spec, known === null ? root : null);
  return root;
}

/** Returns the command below `parent` that has this key. */
export function childOf(parent: Command, key: string): Command {
  const children = parent.children ??= new Map();
  if (!children.has(key)) children.set(key, compileChild(parent, key, false));
  return children.get(key)!;
}

/** Returns the default command below `parent`, as entered without its name. */
export function defaultChildOf(parent: Command): Command {
  return parent.defaultChild ??= compileChild(
    parent,
    parent.defaultCommand!,
    true,
  );
}

/** Returns a command, and the defaults that would be entered below it. */
export function defaultChainOf(command: Command): Command[] {
  if (command.defaultCommand === undefined) return [command];
  return [command, ...defaultChainOf(defaultChildOf(command))];
}

/** Returns the command that runs if the user names this one and no more. It counts as named. */
export function lastDefaultOf(command: Command): Command {
  const { defaultCommand } = command;
  return defaultCommand === undefined
    ? command
    : lastDefaultOf(childOf(command, defaultCommand));
}

/** Returns the command at a path of names, such as `"remote add"`. */
export function commandAt(spec: Spec, path = ""): Command {
  let command = compile(spec);
  for (const name of path.split(" ").filter(Boolean)) {
    const key = command.commandKeys?.get(name);
    if (key === undefined) {
      throw new RangeError(`'command': there is no command ${quote(path)}`);
    }
    command = childOf(command, key);
  }
  return command;
}

/** Returns a command and all below it, each parent before its commands. */
export function allCommandsOf(command: Command): Command[] {
  const keys = Object.keys(command.spec.commands ?? {});
  return [
    command,
    ...keys.flatMap((key) => allCommandsOf(childOf(command, key))),
  ];
}

/** Returns the commands at which a parse that enters this one can end. */
export function endsOf(command: Command): Command[] {
  return allCommandsOf(command).filter((it) =>
    it.defaultCommand === undefined && !requiresCommand(it)
  );
}

function compileChild(
  parent: Command,
  key: string,
  enteredByDefault: boolean,
): Command {
  const spec = parent.spec.commands![key]!;
  return compileCommand(spec, parent, [...parent.path, key], enteredByDefault);
}

/** Returns the commands from the root down to this one. */
export function ancestorsOf(command: Command): Command[] {
  return command.parent ? [...ancestorsOf(command.parent), command] : [command];
}

/** Returns the commands below one that are not hidden. */
export function shownCommands({ spec }: Command): string[] {
  const commands = spec.commands ?? {};
  return Object.keys(commands).filter((key) => !commands[key]!.hidden);
}

/** Whether a command is incomplete without one of the commands below it. */
export function requiresCommand({ commandKeys, spec }: Command): boolean {
  return commandKeys !== undefined && spec.commandRequired !== false &&
    spec.defaultCommand === undefined;
}

/** Whether a word names a command below one that is not hidden, or its `help`. */
export function namesShownCommand(
  { commandKeys, spec, builtInHelp }: Command,
  word: string,
): boolean {
  const key = commandKeys?.get(word);
  if (key !== undefined) return !spec.commands![key]!.hidden;
  return !!commandKeys && builtInHelp && word === "help";
}

/** Returns the names and aliases of the commands below one that are not hidden, and `help`. */
export function shownCommandNames(command: Command): string[] {
  const names = [...command.commandKeys?.keys() ?? []].filter((it) =>
    namesShownCommand(command, it)
  );
  return names.length > 0 && command.builtInHelp ? [...names, "help"] : names;
}

/** Whether a command is hidden, and the user did not name it. Nothing may name it. */
export function isUnnamed({ enteredByDefault, spec }: Command): boolean {
  return enteredByDefault && !!spec.hidden;
}
