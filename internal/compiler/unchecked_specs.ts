// Reads the arguments of commands that were not entered, and so not compiled.
// These specs have not been checked, and a mistake in one must not throw here.

import type { OptionSpec, Spec } from "../spec.ts";
import { isLong } from "../words/grammar.ts";
import type { Argument, Command } from "./model.ts";
import {
  forEachSpelling,
  longNameOf,
  type NamedSpec,
  shortNameOf,
} from "./option_names.ts";

/** An argument somewhere in a command tree. */
export interface DeclaredArgument extends NamedSpec {
  /**
   * An option's spellings, with their dashes. A positional has none. An option with
   * `cli: false` has its long ones, although they cannot be typed.
   */
  readonly spellings: readonly string[];
  /** Whether neither it nor a command above it is hidden. */
  readonly shown: boolean;
}

function declare(
  role: Argument["role"],
  key: string,
  spec: OptionSpec,
  isInShownCommand: boolean,
): DeclaredArgument {
  const spellings: string[] = [];
  const shown = isInShownCommand && !spec.hidden;
  const declared = { ...spec, role, key, spellings, shown };
  if (role === "positional") return declared;
  declared.short = spec.cli === false ? undefined : shortNameOf(key, spec);
  declared.long = longNameOf(key, spec);
  declared.aliases = Array.isArray(spec.aliases)
    ? spec.aliases.map(String)
    : [];
  forEachSpelling(declared, (long, name, role) => {
    if (role !== "number") spellings.push((long ? "--" : "-") + name);
  });
  return declared;
}

/** Finds a command and all below it, each with whether it is shown. */
function findCommands(root: Spec): Map<Spec, boolean> {
  const found = new Map([[root, true]]);
  // A loop over a map also visits the entries that the loop adds.
  for (const [parent, shown] of found) {
    for (const [, spec] of childSpecsOf(parent)) {
      if (!found.has(spec)) found.set(spec, shown && !spec.hidden);
    }
  }
  return found;
}

/** Returns the key and the spec of each command directly below one. They are not checked yet. */
export function childSpecsOf({ commands }: Spec): [string, Spec][] {
  return Object.entries(commands ?? {}).filter(([, child]) => child);
}

/** Whether a command has a positional with this field set. */
export function hasPositional(
  { positionals }: Spec,
  field: "required" | "secret" | "hyphenValues",
): boolean {
  return Object.values(positionals ?? {}).some((it) => it?.[field]);
}

/** Lists a command and all below it. A spec that is used twice is listed once. */
export function declaredCommandsOf(root: Spec): Spec[] {
  return [...findCommands(root).keys()];
}

/** Lists the arguments that one command declares. */
export function ownArgumentsOf(
  { options, positionals }: Spec,
  shown = true,
): DeclaredArgument[] {
  const list = (entries: Spec["options"], role: Argument["role"]) =>
    Object.entries(entries ?? {}).filter(([, spec]) => spec)
      .map(([key, spec]) => declare(role, key, spec, shown));
  return [...list(options, "option"), ...list(positionals, "positional")];
}

/** Lists the arguments of a command and of all the commands below it. */
export function declaredArgumentsOf(root: Spec): DeclaredArgument[] {
  return [...findCommands(root)].flatMap(([spec, shown]) =>
    ownArgumentsOf(spec, shown)
  );
}

/** A spec may be shared at every level, so a search for its paths stops at this many. */
const MAX_PATHS = 10_000;

/** Returns the path of each command below one that passes a test, and is not hidden. It does not look below those that it `stopsAt`. */
export function shownPathsOf(
  root: Spec,
  test: (spec: Spec, key: string) => boolean,
  stopsAt?: (spec: Spec) => boolean,
): string[] {
  const known = new Map<Spec, string[]>();
  function pathsBelow(spec: Spec): string[] {
    if (!known.has(spec)) {
      // A spec that holds itself then adds nothing.
      known.set(spec, []);
      const paths = childSpecsOf(spec).filter(([, child]) => !child.hidden)
        .flatMap(([key, child]) => [
          ...test(child, key) ? [key] : [],
          ...stopsAt?.(child)
            ? []
            : pathsBelow(child).map((path) => `${key} ${path}`),
        ]);
      known.set(spec, paths.slice(0, MAX_PATHS));
    }
    return known.get(spec)!;
  }
  const depthOf = (path: string) => path.split(" ").length;
  return pathsBelow(root).sort((a, b) => depthOf(a) - depthOf(b));
}

/** Returns the keys of the commands below that are standalone, or lead to one. */
export function standaloneKeysOf(command: Command): Set<string> {
  const { commands = {} } = command.spec;
  return command.standaloneKeys ??= new Set(
    Object.keys(commands).filter((key) =>
      declaredCommandsOf(commands[key]!).some((it) => it.standalone)
    ),
  );
}

/** Returns a command's spec, and those of the default commands below it. */
export function defaultSpecsOf(spec: Spec): Spec[] {
  const chain = new Set([spec]);
  for (const { commands, defaultCommand } of chain) {
    const next = defaultCommand && commands?.[defaultCommand];
    if (next) chain.add(next);
  }
  return [...chain];
}

/** Whether a default command below a command replaces one of its options. */
export function isReplacedByDefault(
  { spec }: Command,
  { key }: Argument,
): boolean {
  return defaultSpecsOf(spec).slice(1).some(({ options }) =>
    Object.hasOwn(options ?? {}, key)
  );
}

/** Returns the spellings that the default commands below a command declare. */
export function defaultSpellingsOf(command: Command): Set<string> {
  return command.defaultSpellings ??= new Set(
    defaultSpecsOf(command.spec).slice(1).flatMap((spec) =>
      ownArgumentsOf(spec)
    )
      .flatMap(({ cli, spellings }) => cli === false ? [] : spellings),
  );
}

/** Returns an argument's long names, without dashes. */
export function longNamesOf({ spellings }: DeclaredArgument): string[] {
  return spellings.filter(isLong).map((typed) => typed.slice(2));
}

/** Lists the arguments of a command and of the commands above it. */
export function declaredAlong({ spec, parent }: Command): DeclaredArgument[] {
  return [...parent ? declaredAlong(parent) : [], ...ownArgumentsOf(spec)];
}
