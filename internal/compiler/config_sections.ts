// The sections of a config, and the names that the commands declare for each. These
// do not depend on which commands a parse has entered.

import { addTo } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { kebabCase, snakeCase } from "./option_names.ts";
import {
  type DeclaredArgument,
  declaredArgumentsOf,
  longNamesOf,
  ownArgumentsOf,
} from "./unchecked_specs.ts";

/** A whole config, or the section of one command. Each index is built when a key needs it. */
export interface ConfigSection {
  readonly spec: Spec;
  readonly parent: ConfigSection | undefined;
  /** The keys of the commands from the root to its own. */
  readonly path: readonly string[];
  readonly children: Map<string, ConfigSection>;
  /** The names of its command and those below. */
  names?: DeclaredNames;
  /** The names of its command alone, which the sections below it share. */
  ownNames?: DeclaredNames;
  /** The keys of the commands below its own, by themselves and by their snake case. */
  commandKeys?: Map<string, string>;
}

/** The names of some arguments. */
interface DeclaredNames {
  /** The arguments, by key and by long name. */
  readonly exact: Map<string, DeclaredArgument[]>;
  /** The same, by their names in snake case or kebab case. */
  readonly restyled: Map<string, DeclaredArgument[]>;
  /** Each start of a dotted name, such as `db`. */
  readonly prefixes: Set<string>;
}

/** Returns the section that is a whole config. */
export function rootSectionOf(spec: Spec): ConfigSection {
  return { spec, parent: undefined, path: [], children: new Map() };
}

/** Returns the section of the command below that has this key. */
export function sectionBelow(
  parent: ConfigSection,
  key: string,
): ConfigSection | undefined {
  const spec = parent.spec.commands![key];
  if (spec && !parent.children.has(key)) {
    const path = [...parent.path, key];
    parent.children.set(key, { spec, parent, path, children: new Map() });
  }
  return parent.children.get(key);
}

/** Returns the key of the command below that a name gives, exactly or in snake case. */
export function findCommandKey(
  section: ConfigSection,
  name: string,
): string | undefined {
  if (!section.commandKeys) {
    const keys = Object.keys(section.spec.commands ?? {});
    section.commandKeys = new Map(keys.map((key) => [snakeCase(key), key]));
    for (const key of keys) section.commandKeys.set(key, key);
  }
  return section.commandKeys.get(name);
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
export function allNamesOf(argument: DeclaredArgument): string[] {
  return [...exactNamesOf(argument), ...restyledNamesOf(argument)];
}

/** Returns the starts of a dotted name: `a` and `a.b` for `a.b.c`. */
export function prefixesOf(name: string): string[] {
  return Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index));
}

function indexNames(all: DeclaredArgument[]): DeclaredNames {
  const names: DeclaredNames = {
    exact: new Map(),
    restyled: new Map(),
    prefixes: new Set(),
  };
  for (const argument of all) {
    const exact = exactNamesOf(argument);
    for (const name of new Set(allNamesOf(argument))) {
      addTo(
        exact.includes(name) ? names.exact : names.restyled,
        name,
        argument,
      );
      for (const prefix of prefixesOf(name)) names.prefixes.add(prefix);
    }
  }
  return names;
}

function ownNamesOf(section: ConfigSection): DeclaredNames {
  return section.ownNames ??= indexNames(ownArgumentsOf(section.spec));
}

/** Returns what a section may hold: the names above it, its own and those below. */
export function declaredNamesOf(section: ConfigSection): DeclaredNames[] {
  section.names ??= indexNames(declaredArgumentsOf(section.spec));
  const all = [section.names];
  for (let above = section.parent; above; above = above.parent) {
    all.unshift(ownNamesOf(above));
  }
  return all;
}

/** Whether a section may hold a dotted name that starts with a prefix. */
export function hasPrefix(section: ConfigSection, prefix: string): boolean {
  return declaredNamesOf(section).some(({ prefixes }) => prefixes.has(prefix));
}

/** Returns the arguments that a name could set in a section, in one parse or another. */
export function declaredAs(
  section: ConfigSection,
  name: string,
): DeclaredArgument[] {
  return declaredNamesOf(section).flatMap(({ exact, restyled }, depth) =>
    (exact.get(name) ?? restyled.get(name) ?? []).map((argument) =>
      replacementIn(section, argument, depth)
    )
  );
}

/** Returns the option that replaces one from this depth on the way to a section, or else that one. */
function replacementIn(
  section: ConfigSection,
  argument: DeclaredArgument,
  depth: number,
): DeclaredArgument {
  if (section.path.length <= depth) return argument;
  const { key } = argument;
  return ownNamesOf(section).exact.get(key)?.find((it) => it.key === key) ??
    replacementIn(section.parent!, argument, depth);
}
