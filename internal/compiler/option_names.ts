// What an argument is called in each source. Both compiled and unchecked specs use this.

import type { OptionSpec } from "../spec.ts";
import type { Argument, Command, Spelling } from "./model.ts";

/** An argument's fields, with its key and the final `short` and `long`. */
export type NamedSpec = OptionSpec & Pick<Argument, "role" | "key">;

/** Whether a text is one code point. */
export function isOneCharacter(text: string): boolean {
  return text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
}

function isUpper(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code < 0x80) return code >= 0x41 && code <= 0x5a;
  return text.charAt(at) !== text.charAt(at).toLowerCase();
}

function isLower(text: string, at: number): boolean {
  return text.charAt(at) !== text.charAt(at).toUpperCase();
}

/** Whether the capital at `at` starts a word: `dryRun`, `HTTPProxy`. */
function startsWord(key: string, at: number): boolean {
  if (!isUpper(key, at - 1)) return key[at - 1] !== "-";
  // In `userIDs`, the `s` is a plural and not the rest of a word.
  const plural = key[at + 1] === "s" && !isLower(key, at + 2);
  return isLower(key, at + 1) && !plural;
}

/** Turns `dryRun` or `dry_run` into `dry-run`. */
export function kebabCase(key: string): string {
  // Most keys are one word, and can skip the loop.
  if (key === key.toLowerCase() && !key.includes("_")) return key;
  let name = "";
  let start = 0;
  for (let at = 0; at < key.length; at++) {
    const underscore = key[at] === "_";
    if (!underscore && !isUpper(key, at)) continue;
    if (at > start && (underscore || startsWord(key, at))) {
      name += `${key.slice(start, at)}-`;
      start = at;
    }
    if (underscore) start = at + 1;
  }
  name = start < key.length ? name + key.slice(start) : name.slice(0, -1);
  return name.toLowerCase();
}

/** Returns an option's main short name: the declared one, or else its key. */
export function shortNameOf(
  key: string,
  { short, long }: Pick<OptionSpec, "short" | "long">,
): string | undefined {
  return short ?? (long === undefined && isOneCharacter(key) ? key : undefined);
}

/** Returns an option's main long name: the declared one, or else its key's. */
export function longNameOf(
  key: string,
  { short, long }: Pick<OptionSpec, "short" | "long">,
): string | undefined {
  if (long !== undefined) return long || undefined;
  return short === undefined && isOneCharacter(key)
    ? undefined
    : kebabCase(key);
}

/** Calls `add` with each spelling of an option, the main ones first. */
export function forEachSpelling(
  option: NamedSpec,
  add: (long: boolean, name: string, role: Spelling["role"]) => void,
): void {
  const { short, long, aliases, dashNumber, negatedShort } = option;
  if (short) add(false, short, "name");
  if (long) add(true, long, "name");
  for (const alias of aliases ?? []) add(!isOneCharacter(alias), alias, "name");
  if (dashNumber) add(false, `<${placeholderNameOf(option)}>`, "number");
  if (negatedShort) add(false, negatedShort, "negation");
}

/** Returns the environment variables that an argument reads, in order. */
export function variablesOf(
  { env, envAliases = [], role, arity, long, key, cliOnly }: NamedSpec,
  envPrefix: string | undefined,
): string[] | undefined {
  if (env) return [env].concat(envAliases);
  if (!envPrefix || role !== "option" || arity || cliOnly) return undefined;
  return [envPrefix + (long || key).toUpperCase().replace(/[-.]/g, "_")];
}

/** Whether a key of the config can set an argument. */
export function isConfigurable(
  command: Command,
  { cliOnly, configurable }: OptionSpec,
): boolean {
  return !cliOnly && (configurable ?? command.configurable);
}

/** Returns the name in an argument's placeholder, unless it is a map: `LEVEL`. */
export function placeholderNameOf({ valueName, long, key }: NamedSpec): string {
  return valueName ??
    (long || kebabCase(key) || key).replaceAll("-", "_").toUpperCase();
}

/** Whether an option can be negated, either by `negatable` or by its type. */
export function canNegate(
  { negatable, type }: Pick<OptionSpec, "negatable" | "type">,
): boolean {
  return negatable ?? (type === "boolean" || type === "count");
}

/** Turns `dry-run` into `dry_run`. */
export function snakeCase(name: string): string {
  return name.replaceAll("-", "_");
}
