// Checks and settles the fields that change what a word with a dash can be:
// `singleDash`, `dashNumber`, `cli: false`, and `hyphenValues` on a positional.

import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { type Argument, type Command, isTyped } from "./compiled.ts";
import { defaultSpecsOf, defaultSpellingsOf } from "./declared_arguments.ts";
import { isOneCharacter } from "./option_names.ts";
import { fail, placeOf } from "./spec_error.ts";
import { findSpelling } from "./spelling_table.ts";
import { spell } from "./spellings.ts";

/** Whether a default command below a command has one of these fields. */
export function defaultHasDashSyntax(spec: Spec): boolean {
  return defaultSpecsOf(spec).slice(1).some((
    { singleDash, options, positionals },
  ) =>
    singleDash || Object.values(options ?? {}).some((it) =>
      it?.dashNumber || it?.cli === false
    ) ||
    Object.values(positionals ?? {}).some((it) =>
      it?.hyphenValues
    )
  );
}

/** Checks a command that has all its spellings and positionals. */
export function settleDashSyntax(command: Command): void {
  const { spellings, numberSpelling, parent } = command;
  for (const spelling of spellings.all) {
    const { name, long, option } = spelling;
    if (numberSpelling && !long && /^\d$/.test(name)) {
      fail(
        placeOf(command, numberSpelling.option),
        `'dashNumber' cannot be used beside ${
          quote(spell(spelling))
        }, a spelling of ${quote(option.key)}`,
      );
    }
    // With one dash, a short would win over a long name of one letter.
    const isShadowed = long && isOneCharacter(name) &&
      (findSpelling(spellings, false, name) ||
        defaultSpellingsOf(command).has(`-${name}`));
    // A parent reads the word before its default command does.
    const above = long && command.enteredByDefault &&
      findSpelling(parent!.spellings, true, name);
    if (isShadowed || (above && above.dashes === "--")) spelling.dashes = "--";
  }
  checkPlacesAreKnown(command);
}

/** The matcher must know whether a word is for a `hyphenValues` positional, before it reads on. */
function checkPlacesAreKnown(command: Command): void {
  const { positionals, passthrough, parent } = command;
  const lastRequired = positionals.map((it) => !!it.required).lastIndexOf(true);
  let obstacle: string | undefined;
  for (const [i, positional] of positionals.entries()) {
    const { key, minValues, maxValues, required } = positional;
    if (i < positionals.length - 1 && minValues !== maxValues) {
      obstacle ??= `${
        quote(key)
      } takes a varying number of words, and is not last`;
    } else if (!required && i < lastRequired) {
      obstacle ??= `${
        quote(key)
      } is optional, and stands before a required one`;
    }
    if (!positional.hyphenValues) continue;
    const place = placeOf(command, positional);
    if (obstacle) {
      fail(place, `'hyphenValues' cannot be used, because ${obstacle}`);
    }
    if (maxValues === MAX_WORDS && passthrough !== parent?.passthrough) {
      fail(
        place,
        "with 'hyphenValues' it takes '--' too, so there can be no 'passthrough'",
      );
    }
  }
}

/** Adds the long names of a command's own options that have `cli: false`. */
export function addUntypedNames(command: Command): void {
  const { spellings, parent } = command;
  const own = new Map<string, Argument>();
  for (const option of command.arguments.slice(parent?.arguments.length)) {
    if (isTyped(option)) continue;
    const place = placeOf(command, option);
    if (!option.variables && !option.configurable) {
      fail(
        place,
        "nothing can set it: it has 'cli: false' and no variable, and is not configurable",
      );
    }
    for (const name of [option.long || [], option.aliases ?? []].flat()) {
      const other = own.get(name) ??
        findSpelling(spellings, true, name)?.option;
      if (other) {
        fail(
          place,
          `${quote(name)} is already a long name of ${quote(other.key)}`,
        );
      }
      own.set(name, option);
    }
  }
  command.untyped = new Map([...command.untyped ?? [], ...own]);
}
