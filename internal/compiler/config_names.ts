// The sections of a config, and the names that each of them may hold.

import { addTo } from "../objects.ts";
import type { Spec } from "../spec.ts";
import type { Argument, Command } from "./model.ts";
import { kebabCase, snakeCase } from "./option_names.ts";
import {
  childSpecsOf,
  type DeclaredArgument,
  declaredArgumentsOf,
  longNamesOf,
  ownArgumentsOf,
} from "./unchecked_specs.ts";

/** A value in the config, and the argument that it sets. */
export interface ConfigEntry {
  readonly argument: Argument;
  /** The keys that lead to the value, joined by dots. */
  readonly path: string;
  readonly value: unknown;
  readonly layer: string | undefined;
  /** Whether its name is a key or a long name, and not one of those in another style. */
  readonly isExact: boolean;
}

/** What the section of one command may hold. Each part is built when a key needs it. */
export interface Scope {
  readonly spec: Spec;
  readonly parent: Scope | undefined;
  readonly children: Map<string, Scope>;
  /** The names of its command and those below. */
  names?: ConfigNames;
  /** The names of its command alone, which the sections below it share. */
  ownNames?: ConfigNames;
  /** The keys of the commands below its own, by themselves and by their snake case. */
  commandNames?: Map<string, string>;
}

/** A whole layer, or the section of one command in it. */
export interface ConfigSection {
  readonly scope: Scope;
  /** How many commands are above its own. It is 0 for a whole layer. */
  readonly depth: number;
  /** The entries found in it. A command that was not entered has no list. */
  readonly entries: ConfigEntry[] | undefined;
  /** Whether it is also a map of another command, whose keys are not mistakes. */
  readonly isShared?: boolean;
}

/** The names of some arguments. */
interface ConfigNames {
  /** The arguments, by key and by long name. */
  readonly declared: Map<string, DeclaredArgument[]>;
  /** The same, by their names in snake case or kebab case. */
  readonly restyled: Map<string, DeclaredArgument[]>;
  /** Each start of a dotted name that ends with a dot, such as `db.`. */
  readonly prefixes: Set<string>;
}

/**
 * One way to read an object in the config: as part of a section, with a prefix
 * before each key. An object has two if a command is named like a prefix.
 */
export interface Reading {
  readonly section: ConfigSection;
  readonly prefix: string;
}

/** Returns the scope of a command, given that of the command above it. */
export function createScope(spec: Spec, parent?: Scope): Scope {
  return { spec, parent, children: new Map() };
}

/** Returns the scope of the command that has this key. All layers share it. */
export function scopeBelow(scope: Scope, key: string): Scope | undefined {
  const spec = scope.spec.commands![key];
  if (spec && !scope.children.has(key)) {
    scope.children.set(key, createScope(spec, scope));
  }
  return scope.children.get(key);
}

/** Returns the keys of the commands below a scope, by each name that a section may have. */
export function commandNamesOf(scope: Scope): ReadonlyMap<string, string> {
  if (!scope.commandNames) {
    const keys = Object.keys(scope.spec.commands ?? {});
    scope.commandNames = new Map(keys.map((key) => [snakeCase(key), key]));
    for (const key of keys) scope.commandNames.set(key, key);
  }
  return scope.commandNames;
}

/** Returns what a section may hold: the names above it, its own and those below. */
function namesOf(scope: Scope): ConfigNames[] {
  scope.names ??= indexNames(declaredArgumentsOf(scope.spec));
  const all = [scope.names];
  for (let above = scope.parent; above; above = above.parent) {
    above.ownNames ??= indexNames(ownArgumentsOf(above.spec));
    all.unshift(above.ownNames);
  }
  return all;
}

/** Whether a key of the config can set an argument of any command. */
export function isConfigurable(
  command: Command,
  { spec }: DeclaredArgument,
): boolean {
  return !spec.cliOnly && (spec.configurable ?? command.configurable);
}

/** Returns an argument's key and its long names. */
export function exactNamesOf(argument: DeclaredArgument): string[] {
  return [argument.key, ...longNamesOf(argument)];
}

/** Returns its long names in snake case, or a positional's key in kebab and snake case. */
export function restyledNamesOf(argument: DeclaredArgument): string[] {
  if (argument.role === "option") return longNamesOf(argument).map(snakeCase);
  const kebab = kebabCase(argument.key);
  return [kebab, snakeCase(kebab)];
}

/** Returns every name by which a config can set an argument. */
export function allNamesOf(declared: DeclaredArgument): string[] {
  return [...exactNamesOf(declared), ...restyledNamesOf(declared)];
}

function indexNames(all: DeclaredArgument[]): ConfigNames {
  const names: ConfigNames = {
    declared: new Map(),
    restyled: new Map(),
    prefixes: new Set(),
  };
  for (const argument of all) {
    const exact = exactNamesOf(argument);
    for (const name of new Set(allNamesOf(argument))) {
      addTo(
        exact.includes(name) ? names.declared : names.restyled,
        name,
        argument,
      );
      for (const { index } of name.matchAll(/\./g)) {
        names.prefixes.add(name.slice(0, index! + 1));
      }
    }
  }
  return names;
}

/** Returns the arguments that a name could set in a section. */
export function declaredAs(
  scope: Scope,
  name: string,
): DeclaredArgument[] {
  return namesOf(scope).flatMap(({ declared, restyled }) =>
    declared.get(name) ?? restyled.get(name) ?? []
  );
}

/** Returns the maps that a name could set in a section. */
export function mapsNamed(scope: Scope, name: string): DeclaredArgument[] {
  return declaredAs(scope, name).filter(({ spec }) => spec.map);
}

/** Whether a section may hold a dotted name that starts with a prefix. */
export function hasPrefix(scope: Scope, prefix: string): boolean {
  return namesOf(scope).some(({ prefixes }) => prefixes.has(prefix));
}

/** Returns the keys that an object may hold, for a suggestion. */
export function shownKeysOf(
  command: Command,
  { section: { scope }, prefix }: Reading,
): string[] {
  const names = namesOf(scope).flatMap(({ declared }) => [...declared])
    .filter(([, all]) =>
      all.some((it) => it.shown && isConfigurable(command, it))
    )
    .map(([name]) => name);
  const commands = childSpecsOf(scope.spec)
    .filter(([, spec]) => !prefix && !spec.hidden).map(([key]) => key);
  return [
    ...names.filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length)),
    ...commands,
  ];
}
