// Four fields make the matcher check a dashed word before it looks the word up:
// `singleDash`, `dashNumber`, `cli: false`, and `hyphenValues` on a positional.
// Most commands have none of them, and skip all of this.

import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { checkHyphenValues } from "./add_arguments.ts";
import type { Command, Spelling } from "./model.ts";
import { isOneCharacter } from "./option_names.ts";
import { fail, placeOf } from "./spec_error.ts";
import { findSpelling } from "./spelling_table.ts";
import { spell } from "./spellings.ts";
import {
  defaultSpecsOf,
  defaultSpellingsOf,
  hasPositional,
} from "./unchecked_specs.ts";

function hasOwnExtraChecks(spec: Spec): boolean {
  return spec.singleDash || hasPositional(spec, "hyphenValues") ||
    Object.values(spec.options ?? {}).some((it) =>
      it?.dashNumber || it?.cli === false
    );
}

/** Whether a default command below a command has one of these fields. */
export function defaultNeedsExtraChecks(spec: Spec): boolean {
  return defaultSpecsOf(spec).slice(1).some(hasOwnExtraChecks);
}

/** Checks these fields, in a command that has all its spellings and positionals. */
export function prepareExtraChecks(command: Command): void {
  for (const spelling of command.spellings.all) {
    if (!spelling.long) checkIsNotDigit(command, spelling);
    else if (needsTwoDashes(command, spelling)) spelling.dashes = "--";
  }
  checkHyphenValues(command);
}

/** Beside a `dashNumber`, a short such as `-1` could be a number. */
function checkIsNotDigit(command: Command, short: Spelling): void {
  if (!command.numberSpelling || !/^\d$/.test(short.name)) return;
  fail(
    placeOf(command, command.numberSpelling.option),
    `'dashNumber' cannot be used beside ${quote(spell(short))}, a spelling of ${
      quote(short.option.key)
    }`,
  );
}

/** Whether a long name would be misread with the one dash of `singleDash`. */
function needsTwoDashes(command: Command, { name }: Spelling): boolean {
  // A short would win over a long name of one letter.
  const isShadowed = isOneCharacter(name) &&
    (!!findSpelling(command.spellings, false, name) ||
      defaultSpellingsOf(command).has(`-${name}`));
  // A parent reads the word before its default command does.
  return isShadowed || (command.enteredByDefault &&
    findSpelling(command.parent!.spellings, true, name)?.dashes === "--");
}
