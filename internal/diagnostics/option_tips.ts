// Works out what a user meant by an unknown option.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import { canNegate, kebabCase } from "../compiler/option_names.ts";
import { findSpelling } from "../compiler/spelling_table.ts";
import {
  hasNegation,
  spell,
  takesNoPrefix,
  valuePrefixOf,
} from "../compiler/spellings.ts";
import {
  type DeclaredArgument,
  declaredCommandsOf,
  longNamesOf,
  ownArgumentsOf,
  shownPathsOf,
} from "../compiler/unchecked_specs.ts";
import { titleOf } from "../help/usage.ts";
import type { FaultOf } from "../match/faults.ts";
import { match } from "../match/match.ts";
import { plainFormOf, startsPasted } from "../match/pasted_words.ts";
import { type Form, textsOf } from "../match/uses.ts";
import type { Spec } from "../spec.ts";
import { echo } from "../text/quote.ts";
import { findByPart, suggest } from "../text/suggest.ts";
import {
  END_OF_OPTIONS,
  isLong,
  isPhrase,
  nameEnd,
  namePartOf,
} from "../words/grammar.ts";
import { nameArgument, shortenList } from "./names.ts";
import { type FailedLine, mayBeSecret } from "./secrets.ts";

/** Suggests a name, if there is one. */
export function suggestionTip(
  command: Command,
  name: string | undefined,
): string | undefined {
  return name === undefined
    ? undefined
    : messagesOf(command).suggestionTip({ names: [echo(name)], more: 0 });
}

/** Writes a long name with two dashes, so that two spellings can be compared. */
function withTwoDashes(typed: string): string {
  return isDashNumber(typed) ? typed : typed.replace(/^-(?=[^-].)/u, "--");
}

/** Whether a word could be a use of a `dashNumber`, as `-3` could. */
export function isDashNumber(word: string): boolean {
  return /^-\d{1,20}$/.test(word);
}

/** Returns the spellings that a command accepts and shows, as they are typed. */
function shownForms({ spellings }: Command, negated: boolean): string[] {
  return spellings.all.filter(({ option, role }) =>
    !option.hidden && role !== "number"
  ).flatMap((it) => [
    spell(it),
    ...(negated && hasNegation(spellings, it) ? [spell(it, true)] : []),
  ]);
}

/** Returns how a command writes an option that was typed with one dash or two. */
function findShownForm(
  command: Command,
  typed: string,
  negated: boolean,
): string | undefined {
  const number = command.numberSpelling;
  if (number && !number.option.hidden && isDashNumber(typed)) return typed;
  return shownForms(command, negated).find((it) =>
    withTwoDashes(it) === withTwoDashes(typed)
  );
}

/** Says which other command an option belongs to. */
export function misplacedTip(
  { command, matches: { entries } }: FailedLine,
  index: number,
  typed: string,
): string | undefined {
  // The word then has another mistake, such as a missing dash.
  if (findShownForm(command, typed, true)) return undefined;
  const messages = messagesOf(command);
  const upwards = ancestorsOf(command).reverse();
  for (const { parent, path } of upwards) {
    const option = parent && findShownForm(parent, typed, true);
    if (option) {
      const owner = titleOf(parent);
      return messages.parentOptionTip({ option, owner, command: path.at(-1)! });
    }
  }
  // The default commands that this word itself has entered do not count.
  const named = upwards.find(({ enteredByDefault, path }) =>
    !enteredByDefault || entries[path.length - 1]!.index < index
  )!;
  const takesOneDash = named.singleDash &&
    declaredCommandsOf(named.spec).every((it) => it.singleDash !== false);
  const option = takesOneDash ? typed : withTwoDashes(typed);
  const isOwner = (spec: Spec) =>
    ownArgumentsOf(spec).some((it) =>
      it.shown && declares(it, withTwoDashes(typed))
    );
  const ownersIn = ({ spec }: Command) =>
    shortenList(shownPathsOf(spec, isOwner).map((it) => echo(it)));
  let [commands, more] = ownersIn(named);
  if (commands.length > 0) {
    return messages.childOptionTip({ option, commands, more });
  }
  [commands, more] = ownersIn(upwards.at(-1)!);
  return commands.length > 0
    ? messages.otherOptionTip({ option, commands, more })
    : undefined;
}

function declares(
  option: DeclaredArgument,
  typed: string,
): boolean {
  const { spellings, cli, dashNumber } = option;
  if (cli === false) return false;
  return spellings.includes(typed) ||
    (!!dashNumber && isDashNumber(typed)) ||
    (canNegate(option) &&
      longNamesOf(option).some((name) =>
        takesNoPrefix(name) && typed === `--no-${name}`
      ));
}

function nearOption(
  command: Command,
  typed: string,
  word: string,
): string | undefined {
  // A cluster that fails may be a long name with one dash, such as `-verbose`.
  const name = word.slice(0, nameEnd(word)).replace(/^-+/, "");
  const forms = shownForms(command, /^no/i.test(name));
  const letter = (isLong(word) ? `-${name}` : typed).toLowerCase();
  const short = forms.find((form) => form.toLowerCase() === letter);
  if (name.length < 2 && (short || !isLong(word))) return short;
  const longs = new Map(
    forms.map((it) => [withTwoDashes(it), it] as const).filter(([it]) =>
      isLong(it)
    ),
  );
  const names = [...longs.keys()].map((it) => it.slice(2));
  const near = suggest(name, names) ??
    (short ? undefined : findByPart(name, names));
  return near === undefined ? short : longs.get(`--${near}`);
}

/** Gives the right way to write an option or a cluster, unless that may not be shown. */
function meantTip(
  context: FailedLine,
  index: number,
  meant: readonly Form[],
): string | undefined {
  const { command, matches } = context;
  const isPrivate = meant.some(({ spelling }) => spelling.option.hidden) ||
    ((meant.length > 1 || meant[0]!.spelling.role === "number") &&
      mayBeSecret(context, index));
  if (isPrivate) {
    return startsPasted(matches.args[index]!)
      ? messagesOf(command).plainDashTip
      : undefined;
  }
  if (meant[0]!.spelling.role === "number") {
    return suggestionTip(
      command,
      plainFormOf(matches.args[index]!).replace("--", "-"),
    );
  }
  const [first, ...others] = meant.map((it) => spell(it.spelling, it.negated));
  return suggestionTip(
    command,
    first + others.map((it) => it.slice(1)).join(""),
  );
}

/** Says to write `=` in a word such as `--port:80` or `"--port 80"`. */
function joinedValueTip(
  context: FailedLine,
  index: number,
): string | undefined {
  const { command, matches: { args } } = context;
  const [, name = "", value = ""] =
    /^--?([^=:\s]+)[:\s]\s*(\S[^]*)/.exec(args[index]!) ?? [];
  const spelling = findSpelling(command.spellings, true, name);
  if (!spelling || spelling.option.hidden) return undefined;
  const { minValues, maxValues } = spelling.option;
  if (maxValues === 0 || minValues > 1) {
    return suggestionTip(command, spell(spelling));
  }
  const prefix = valuePrefixOf(spelling);
  const isPrivate = mayBeSecret(context, index) ||
    (context.secrets.length > 0 && /[=\s]/.test(value));
  return isPrivate
    ? messagesOf(command).attachedValueTip({ prefix })
    : suggestionTip(command, prefix + value);
}

/** Returns the tip for an unknown option. */
export function unknownOptionTip(
  context: FailedLine,
  { command, typed, index, meant, nonCliOption }: FaultOf<"unknown-option">,
): string | undefined {
  const messages = messagesOf(command);
  const word = context.matches.args[index]!;
  if (nonCliOption) {
    return nonCliOption.hidden ? undefined : messages.untypedOptionTip({
      argument: nameArgument(command, nonCliOption),
    });
  }
  if (meant) return meantTip(context, index, meant);
  const name = namePartOf(word);
  const isPrivate = mayBeSecret(context, index);
  // A tip about one letter of a cluster would give away a part of a secret.
  const option = isPrivate || isDashNumber(word) ? name : typed;
  const near = nearOption(command, option, name);
  const dashesTip = () =>
    worksAfterDashes(context, index) ? messages.dashedArgumentTip : undefined;
  const isSentence = isPhrase(word) && !takesValue(command, near);
  const first = (isSentence ? dashesTip() : undefined) ??
    joinedValueTip(context, index);
  if (first || (isPrivate && isDashNumber(name))) return first;

  const positive = option.replace(/^(--?)no-/, "$1");
  return positionalTip(command, name) ?? misplacedTip(context, index, option) ??
    (positive !== option && findShownForm(command, positive, false)
      ? messages.noNegationTip({ option: positive })
      : suggestionTip(command, near)) ??
    dashesTip();
}

/** Whether a spelling, as it is shown, is that of an option that takes a value. */
function takesValue(command: Command, shown: string | undefined): boolean {
  return command.spellings.all.some((it) =>
    it.option.maxValues > 0 && spell(it) === shown
  );
}

/** Whether a positional would take a word, if `--` stood before it. */
function worksAfterDashes(
  { command, matches: { args } }: FailedLine,
  index: number,
): boolean {
  const words = [...args.slice(0, index), END_OF_OPTIONS, args[index]!];
  const { uses } = match(words, ancestorsOf(command)[0]!);
  return uses.some((it) =>
    it.argument.role === "positional" &&
    it.index + textsOf(it).length === words.length
  );
}

/** Says that a name which was typed as an option is that of a positional. */
function positionalTip(command: Command, typed: string): string | undefined {
  const name = kebabCase(typed.replace(/^--?/, ""));
  // The unknown option itself may have entered a default command.
  const above = command.enteredByDefault ? command.parent!.positionals : [];
  const positional = [...above, ...command.positionals].find((it) =>
    !it.hidden && kebabCase(it.key) === name
  );
  return positional && !findShownForm(command, typed, true)
    ? messagesOf(command).positionalTip({
      option: echo(typed),
      argument: nameArgument(command, positional),
    })
    : undefined;
}
