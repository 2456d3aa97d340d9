// Reads the arguments of commands that were not entered, and so not compiled.
// Nothing here has been checked, and no mistake in it may cause an error.

import { isOneCharacter, mainNames, spell } from "./spellings.ts";
import type { OptionSpec, Spec } from "./types.ts";

/** An argument somewhere in a command tree. */
export interface DeclaredArgument {
  /** The keys of the commands that lead to it. */
  readonly path: readonly string[];
  readonly key: string;
  /** An option's spellings, as typed. */
  readonly spellings: readonly string[];
  /** Whether neither it nor a command above it is hidden. */
  readonly shown: boolean;
}

function declaredSpellingsOf(key: string, spec: OptionSpec): string[] {
  const { short, long } = mainNames(key, spec);
  const aliases: string[] = Array.isArray(spec.aliases) ? spec.aliases : [];
  return [
    ...(short ? [`-${short}`] : []),
    ...(long ? [`--${long}`] : []),
    ...aliases.map((name) => spell({ name, long: !isOneCharacter(`${name}`) })),
  ];
}

/** Lists the arguments of a command and of all below it. */
export function declaredArgumentsOf(root: Spec): DeclaredArgument[] {
  const found: DeclaredArgument[] = [];
  // A map visits what is added to it on the way, and each spec only once.
  const specs = new Map([[root, { path: [] as string[], shown: true }]]);
  for (const [{ options, positionals, commands }, { path, shown }] of specs) {
    for (const entries of [options, positionals]) {
      for (const [key, spec] of Object.entries(entries ?? {})) {
        if (!spec) continue;
        const spellings = entries === options
          ? declaredSpellingsOf(key, spec)
          : [];
        found.push({ path, key, spellings, shown: shown && !spec.hidden });
      }
    }
    for (const [key, spec] of Object.entries(commands ?? {})) {
      if (!spec || specs.has(spec)) continue;
      specs.set(spec, { path: [...path, key], shown: shown && !spec.hidden });
    }
  }
  return found;
}
