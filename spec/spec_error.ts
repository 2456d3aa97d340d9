// Builds the `SpecError` for a mistake in a spec.

import { SpecError } from "../errors.ts";
import { quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import type { Command } from "./compiled.ts";

/** Where in a spec a mistake is. */
export interface Place {
  readonly path: readonly string[];
  readonly role?: "option" | "positional" | "group";
  readonly key?: string;
}

/** Throws the `SpecError` for a mistake. */
export function fail({ path, role, key }: Place, mistake: string): never {
  const command = path.length > 0
    ? `command ${quote(path.join(" "))}`
    : "the root command";
  const owner = role ? `${role} ${quote(key!)} of ` : "";
  throw new SpecError(`${owner}${command}: ${mistake}`);
}

/** Adds a suggestion to a mistake, if a name is near. */
export function withSuggestion(
  mistake: string,
  typed: string,
  names: Iterable<string>,
): string {
  const tip = didYouMean(suggest(typed, names));
  return tip ? `${mistake}; ${tip}` : mistake;
}

export function placeOf(
  { path }: Command,
  { role, key }: Omit<Place, "path">,
): Place {
  return { path, role: role!, key: key! };
}
