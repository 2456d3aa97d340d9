// Works out what a user meant by a word that was not understood.

import { titleOf } from "../output/usage.ts";
import { findByTypographicDash, lastOptionOf } from "../parser/option_words.ts";
import { readSwitch } from "../parser/read_value.ts";
import { ancestorsOf, shownCommands } from "../spec/command_tree.ts";
import type { Command } from "../spec/compiled.ts";
import { declaredArgumentsOf } from "../spec/declared_arguments.ts";
import { hasNegation, spell } from "../spec/spellings.ts";
import { listOf, quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import { hasTypographicDash, isLong, nameEnd } from "../words/grammar.ts";

/** Returns the forms that a command accepts and shows, as typed. */
function shownForms({ spellings }: Command, negated: boolean): string[] {
  return spellings.all.filter(({ option }) => !option.hidden).flatMap((it) => [
    spell(it),
    ...(negated && hasNegation(spellings, it) ? [spell(it, true)] : []),
  ]);
}

/** Says where an option of another command goes. */
function misplacedTip(command: Command, typed: string): string | undefined {
  for (const { parent, path } of ancestorsOf(command).reverse()) {
    if (parent && shownForms(parent, true).includes(typed)) {
      return `${quote(typed)} is an option of '${titleOf(parent)}'; ` +
        `put it before '${path.at(-1)}'`;
    }
  }
  // An option that nothing takes has entered the default command by now.
  const named = ancestorsOf(command).findLast(({ byDefault }) => !byDefault)!;
  const owners = declaredArgumentsOf(named.spec)
    .filter(({ shown, spellings }) => shown && spellings.includes(typed))
    .map(({ path }) => quote(path.join(" ")));
  if (owners.length === 0) return undefined;
  return `${quote(typed)} belongs to a command; put it after ${
    listOf(owners, "or")
  }`;
}

function nearOption(
  command: Command,
  typed: string,
  word: string,
): string | undefined {
  // A cluster that fails may be a long name with one dash, such as `-verbose`.
  const name = word.slice(0, nameEnd(word)).replace(/^-+/, "");
  const forms = shownForms(command, name.startsWith("no-"));
  const longs = forms.filter(isLong).map((form) => form.slice(2));
  const near = suggest(name, longs);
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
    const { spelling, negated } = findByTypographicDash(command, word)!;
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

/** Says to attach a stray word that suits the option before it. */
export function attachTip(
  command: Command,
  before: string | undefined,
  text: string,
): string | undefined {
  const form = lastOptionOf(command, before);
  if (!form?.bare || form.negated) return undefined;
  const { spelling, spelling: { option } } = form;
  const suits = option.implicit !== undefined ||
    (option.kind === "boolean" && readSwitch(text) !== undefined) ||
    (option.kind === "count" && /^\d+$/.test(text));
  const joint = command.gnu && !spelling.long ? "" : "=";
  if (!suits || (!joint && option.most === 0)) return undefined;
  return `to give it as the value, write ${
    quote(spell(spelling) + joint + text)
  }`;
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
