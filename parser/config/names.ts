// The sections of a config, and the names that each of them may hold.

import type { Argument } from "../../compiler/compiled.ts";
import {
  type DeclaredArgument,
  declaredArgumentsOf,
  longNamesOf,
  ownArgumentsOf,
} from "../../compiler/declared_arguments.ts";
import { addTo } from "../../compiler/objects.ts";
import { kebabCase, snakeCase } from "../../compiler/option_names.ts";
import type { Spec } from "../../spec.ts";

/** A value in the config, and the argument that it sets. */
export interface ConfigEntry {
  readonly argument: Argument;
  /** The keys that lead to the value, joined by dots. */
  readonly path: string;
  readonly value: unknown;
  /** Its name is exact, or else in another style, which gives way to an earlier one. */
  readonly style: "exact" | "kebab" | "snake";
}

/** The whole config, or the section of one command. */
export interface ConfigSection {
  readonly spec: Spec;
  /** How many commands are above its own. It is 0 for the whole config. */
  readonly depth: number;
  /** The entries found in it. A command that was not entered has no list. */
  readonly entries: ConfigEntry[] | undefined;
  readonly parent?: ConfigSection;
  /** Whether it is also a map of another command, whose keys are not mistakes. */
  readonly isShared?: boolean;
  /** The names of its command and those below. Built when a key needs them. */
  names?: ConfigNames;
  /** The names of its command alone, which the sections below it share. */
  ownNames?: ConfigNames;
  /** The keys of the commands below its own, by their snake case. */
  snakeCommands?: Map<string, string>;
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

/** Returns what a section may hold: the names above it, its own and those below. */
function namesOf(section: ConfigSection): ConfigNames[] {
  const all = [
    section.names ??= indexNames(declaredArgumentsOf(section.spec)),
  ];
  for (let above = section.parent; above; above = above.parent) {
    all.unshift(
      above.ownNames ??= indexNames(ownArgumentsOf(above.spec)),
    );
  }
  return all;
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

function indexNames(all: DeclaredArgument[]): ConfigNames {
  const names: ConfigNames = {
    declared: new Map(),
    restyled: new Map(),
    prefixes: new Set(),
  };
  for (const argument of all) {
    const exact = exactNamesOf(argument);
    for (const name of new Set([...exact, ...restyledNamesOf(argument)])) {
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
  section: ConfigSection,
  name: string,
): DeclaredArgument[] {
  return namesOf(section).flatMap(({ declared, restyled }) =>
    declared.get(name) ?? restyled.get(name) ?? []
  );
}

/** Whether a section may hold a dotted name that starts with a prefix. */
export function hasPrefix(section: ConfigSection, prefix: string): boolean {
  return namesOf(section).some(({ prefixes }) => prefixes.has(prefix));
}

/** Returns the keys that an object may hold, for a suggestion. */
export function shownKeysOf({ section, prefix }: Reading): string[] {
  const names = namesOf(section).flatMap(({ declared }) => [...declared])
    .filter(([, all]) => all.some((it) => it.shown && !it.spec.cliOnly))
    .map(([name]) => name);
  const commands = Object.entries(section.spec.commands ?? {})
    .filter(([, spec]) => !prefix && !spec?.hidden).map(([key]) => key);
  return [
    ...names.filter((name) => name.startsWith(prefix))
      .map((name) => name.slice(prefix.length)),
    ...commands,
  ];
}
