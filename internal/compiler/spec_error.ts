// Builds the `SpecError` for a mistake in a spec.

import { SpecError } from "../../errors.ts";
import { quote } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import type { Command } from "./model.ts";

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

/** Adds a suggestion to a mistake, if one of the names is close to `typed`. */
export function withSuggestion(
  mistake: string,
  typed: string,
  names: Iterable<string>,
): string {
  const name = suggest(typed, names);
  return name === undefined ? mistake : `${mistake}; did you mean '${name}'?`;
}

/** Throws the `SpecError` for a field that names something unknown. */
export function failUndeclared(
  place: Place,
  field: string,
  key: string,
  known: Iterable<string>,
): never {
  const mistake = `'${field}' names ${quote(key)}, which is not declared`;
  fail(place, withSuggestion(mistake, key, known));
}

/** Returns the mistake of using two fields that do not go together. */
export function incompatible(field: string, other: string): string {
  return `'${field}' cannot be used with '${other}'`;
}

/** Returns the place of an argument or a group in a command. */
export function placeOf(
  { path }: Command,
  { role, key }: Omit<Place, "path">,
): Place {
  return { path, role: role!, key: key! };
}

/** Says what to do about a key that is taken. */
export function otherKeyAdvice({ role }: Omit<Place, "path">): string {
  return "choose another key" +
    (role === "option" ? ", and set 'long' to keep the spelling" : "");
}
