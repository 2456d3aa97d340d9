// Works out what a user meant by a word that was not understood.

import {
  findShortAt,
  hasNegation,
  peekSpellings,
  spell,
} from "../spec/spellings.ts";
import type { Command } from "../spec/tables.ts";
import { lineOf, shownCommands, titleOf } from "../spec/usage.ts";
import { listOf, quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import {
  hasEquals,
  hasTypographicDash,
  isDashed,
  isLong,
  nameEnd,
} from "../words/grammar.ts";
import { findLong, findMistyped, type Form } from "./forms.ts";

/** Returns the forms that a command accepts and shows, as typed. */
function shownForms({ spellings }: Command, negated: boolean): string[] {
  return spellings.all.filter(({ option }) => !option.hidden).flatMap((it) => [
    spell(it),
    ...(negated && hasNegation(spellings, it) ? [spell(it, true)] : []),
  ]);
}

/** Says where an option of another command goes. */
function misplacedTip(command: Command, typed: string): string | undefined {
  for (const { parent, path } of lineOf(command).reverse()) {
    if (parent && shownForms(parent, true).includes(typed)) {
      return `${quote(typed)} is an option of '${titleOf(parent)}'; ` +
        `put it before '${path.at(-1)}'`;
    }
  }
  const owners = shownCommands(command).filter((key) =>
    Object.entries(command.spec.commands![key]!.options ?? {}).some((
      [name, option],
    ) =>
      option && !option.hidden && peekSpellings(name, option).includes(typed)
    )
  );
  if (owners.length === 0) return undefined;
  const commands = listOf(owners.map(quote), "or");
  return `${quote(typed)} belongs to a command; put it after ${commands}`;
}

function nearOption(
  command: Command,
  typed: string,
  word: string,
): string | undefined {
  // A cluster that fails may be a long name with one dash, such as `-verbose`.
  const name = word.slice(0, nameEnd(word)).replace(/^-+/, "");
  const negated = name.startsWith("no-");
  const forms = shownForms(command, negated);
  const longs = forms.filter(isLong).map((form) => form.slice(2));
  // To offer `--x` for `--no-x` would be to offer its opposite.
  const near = suggest(name, longs.filter((it) => !negated || /^no/.test(it)));
  if (near !== undefined && name.length > 1) return `--${near}`;
  const letter = (isLong(word) ? `-${name}` : typed).toLowerCase();
  return forms.find((form) => form.toLowerCase() === letter);
}

/** Returns the way out of an unknown option, which stands in `word`. */
export function unknownOptionTip(
  command: Command,
  typed: string,
  word: string,
): string | undefined {
  if (hasTypographicDash(word)) {
    const { spelling, negated } = findMistyped(command, word)!;
    if (spelling.option.hidden) return "type it with '-' or '--'";
    return didYouMean(spell(spelling, negated));
  }
  const positive = typed.replace(/^--no-/, "--");
  const takesWords = command.room > 0 || command.passthrough;
  return misplacedTip(command, typed) ??
    (positive !== typed && shownForms(command, false).includes(positive)
      ? `${quote(positive)} has no '--no-' form`
      : didYouMean(nearOption(command, typed, word))) ??
    (takesWords && "to pass it as an argument, put '--' before it" ||
      undefined);
}

/** Lists the commands that may stand below one. */
export function commandsTip(command: Command): string | undefined {
  const keys = shownCommands(command).map(quote);
  if (keys.length === 0) return undefined;
  return keys.length === 1
    ? `the only command is ${keys[0]}`
    : `the commands are ${listOf(keys, "and")}`;
}

/** Returns the way out of an unknown command. */
export function unknownCommandTip(
  command: Command,
  word: string,
  afterDashes: boolean,
): string | undefined {
  const shown = shownCommands(command);
  const names = [...command.commandKeys ?? []]
    .filter(([, key]) => shown.includes(key)).map(([name]) => name);
  if (names.length > 0 && command.builtInHelp) names.push("help");
  if (!names.includes(word)) {
    return didYouMean(suggest(word, names)) ?? commandsTip(command);
  }
  return `a command goes before ${afterDashes ? "'--'" : "the arguments"}`;
}

/**
 * Returns the option that a dashed word ends with, or that takes its rest, and
 * whether it stands bare, with no value attached.
 */
export function lastOptionOf(
  command: Command,
  word = "",
): Form & { readonly bare: boolean } | undefined {
  if (!isDashed(word)) return undefined;
  if (isLong(word)) {
    const [form] = findLong(command, word);
    return form && { ...form, bare: nameEnd(word) === word.length };
  }
  for (let at = 1;;) {
    const spelling = findShortAt(command.spellings, word, at);
    if (!spelling) return undefined;
    at += spelling.name.length;
    const bare = at === word.length;
    if (bare || spelling.option.most > 0 || hasEquals(word, at)) {
      return { spelling, negated: false, bare };
    }
  }
}

/** Whether a word holds a secret option, of this command or one above. */
export function holdsSecret(command: Command, word = ""): boolean {
  return lineOf(command).some((it) =>
    [word, word.replace(/^--no-/, "--")]
      .some((form) => lastOptionOf(it, form)?.spelling.option.secret)
  );
}
