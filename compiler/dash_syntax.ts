// Checks and settles the fields that change what a word with a dash can be:
// `singleDash`, `dashNumber`, and `hyphenValues` on a positional.

import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import type { Argument, Command } from "./compiled.ts";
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
    singleDash || Object.values(options ?? {}).some((it) => it?.dashNumber) ||
    Object.values(positionals ?? {}).some((it) => it?.hyphenValues)
  );
}

/** Checks a command that has all its spellings and positionals. */
export function settleDashSyntax(command: Command): void {
  const { spellings, numberSpelling, positionals, parent } = command;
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
  for (const positional of positionals) {
    if (positional.hyphenValues) checkPlaceIsKnown(command, positional);
  }
}

/** The matcher must know whether a word is for this positional, before it reads on. */
function checkPlaceIsKnown(command: Command, positional: Argument): void {
  const { positionals, passthrough, parent } = command;
  const place = placeOf(command, positional);
  for (
    const [i, it] of positionals.slice(0, positionals.indexOf(positional) + 1)
      .entries()
  ) {
    const later = positionals.slice(i + 1);
    const reason = later.length > 0 && it.minValues !== it.maxValues
      ? "takes a varying number of words, and is not last"
      : !it.required && later.some(({ required }) => required) &&
        "is optional, and stands before a required one";
    if (reason) {
      fail(
        place,
        `'hyphenValues' cannot be used, because ${quote(it.key)} ${reason}`,
      );
    }
  }
  if (
    positional.maxValues === MAX_WORDS && passthrough !== parent?.passthrough
  ) {
    fail(
      place,
      "with 'hyphenValues' it takes '--' too, so there can be no 'passthrough'",
    );
  }
}
