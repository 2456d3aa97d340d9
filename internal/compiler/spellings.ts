// How an option is written: its spellings, their `--no-` forms, and the best one to show.

import { groupBy } from "../objects.ts";
import type { Argument, Command, Spelling, Spellings } from "./model.ts";
import { findSpelling } from "./spelling_table.ts";

/** Whether a spelling is one that may have a `--no-` form. */
export function isNegatable({ name, long, option }: Spelling): boolean {
  return long && option.canBeNegated && takesNoPrefix(name);
}

/** Whether `no-` can stand before a long name. There is no `--no-no-cache`. */
export function takesNoPrefix(name: string): boolean {
  return !name.startsWith("no-");
}

/** Whether a spelling has a `--no-` form that no declared name hides. */
export function hasNegation(spellings: Spellings, spelling: Spelling): boolean {
  return isNegatable(spelling) &&
    !findSpelling(spellings, true, `no-${spelling.name}`);
}

/** Returns a spelling as it is typed. */
export function spell(
  { name, long, dashes }: Spelling,
  negated = false,
): string {
  return long && negated ? `${dashes}no-${name}` : dashes + name;
}

/** Returns each option with its spellings, the main ones first. */
export function spellingsByOption(
  spellings: Spellings,
): ReadonlyMap<Argument, readonly Spelling[]> {
  return spellings.byOption ??= groupBy(spellings.all, (it) => it.option);
}

/** Returns the spellings of one option, the main ones first. */
export function spellingsOf(
  spellings: Spellings,
  option: Argument,
): readonly Spelling[] {
  return spellingsByOption(spellings).get(option) ?? [];
}

/** Returns an option's `--no-` form, or else its `negatedShort`. */
export function negationOf(
  spellings: Spellings,
  option: Argument,
): string | undefined {
  const own = spellingsOf(spellings, option);
  const found = own.find((it) => hasNegation(spellings, it)) ??
    own.find((it) => it.role === "negation");
  return found && spell(found, true);
}

/** Returns an option's first long spelling, or else its first other one. */
export function bestSpelling(
  spellings: Spellings,
  option: Argument,
): Spelling | undefined {
  const own = spellingsOf(spellings, option);
  return own.find((spelling) => spelling.long) ?? own[0];
}

/** Returns what stands before an attached value: `--tag=`, or `-t` in GNU syntax. */
export function valuePrefixOf(spelling: Spelling): string {
  if (spelling.role === "number") return spelling.dashes;
  return spell(spelling) + (spelling.dropsEquals ? "=" : "");
}

/** Returns the best spelling of an option, in the last command that accepts it. */
export function mainSpellingOf(command: Command, option: Argument): Spelling {
  return bestSpelling(command.spellings, option) ??
    mainSpellingOf(command.parent!, option);
}
