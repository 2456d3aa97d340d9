// Finds what the word at the cursor could be: a command, an option or a value.

import {
  compile,
  defaultChainOf,
  defaultChildOf,
  requiresCommand,
} from "../compiler/command_tree.ts";
import {
  type Argument,
  type Command,
  isCollected,
  replacementOf,
  type Spelling,
} from "../compiler/model.ts";
import {
  hasNegation,
  spell,
  spellingsByOption,
  valuePrefixOf,
} from "../compiler/spellings.ts";
import {
  commandRows,
  descriptionBlocks,
  descriptionOf,
  showsNegation,
} from "../help/sections.ts";
import { matchSoFar } from "../match/match.ts";
import { acceptsCommand } from "../match/match_plain.ts";
import type { Matches } from "../match/match_state.ts";
import { nextTakesDashes } from "../match/match_with_extra_checks.ts";
import { isValueLike } from "../match/option_words.ts";
import { textsOf } from "../match/uses.ts";
import type { Spec } from "../spec.ts";
import { checkWords, isDashed, isLong } from "../words/grammar.ts";
import { availabilityIn } from "./availability.ts";
import { completionContext, nextPositionals } from "./earlier_words.ts";
import {
  type Filter,
  menuLine,
  mergeOffers,
  type Offer,
  type OfferEntry,
  offerOf,
} from "./offer.ts";
import { valueOffer } from "./value_candidates.ts";

/** The word that is being completed, and what stands before it. */
interface Cursor {
  readonly root: Command;
  readonly before: Matches;
  readonly word: string;
  readonly filter: Filter;
}

/** Returns what fits in place of the last word. */
export async function offerFor(
  words: readonly string[],
  spec: Spec,
  filter: Filter,
): Promise<Offer> {
  const root = compile(spec, "complete(words, spec)");
  if (!checkWords(words)) return offerOf([]);
  const before = matchSoFar(words.slice(0, -1), root);
  if (before.exit || before.faults[0]?.code === "unknown-command") {
    return offerOf([]);
  }
  const cursor = { root, before, word: words.at(-1) ?? "", filter };
  return mergeOffers(await Promise.all(offersAt(cursor)));
}

function offersAt(cursor: Cursor): (Offer | Promise<Offer>)[] {
  const { before, word, filter } = cursor;
  const { command, mode, unfinishedOption } = before;

  if (unfinishedOption) {
    const argument = optionThatHolds(command, unfinishedOption.argument);
    const values = () =>
      valueOffer(argument, "", word, filter, completionContext(before));
    // Only an option with a `terminator` is still unfinished when it is full.
    if (textsOf(unfinishedOption).length === argument.maxValues) {
      const value = pickName([argument.terminator!], cursor);
      return [
        offerOf(
          value === undefined
            ? []
            : [{ value, description: "", kind: "value" }],
        ),
      ];
    }
    const takesAny = unfinishedOption.spelling!.takesAnyWord;
    if (takesAny || textsOf(unfinishedOption).length < argument.minValues) {
      return takesAny || isValueLike(command, word) ? [values()] : [];
    }
    if (!word.startsWith("-")) return [values()];
    if (isValueLike(command, word)) return [values(), optionOffer(cursor)];
  }
  if (before.helpCommand) return [offerOf(commandEntries(cursor))];

  if (mode === "options" && isDashed(word)) {
    const attached = attachedValueOffer(cursor);
    // With `singleDash`, `-ou` may be `-o` with a value, or the start of `-output`.
    const hasOneDashNames = defaultChainOf(command).some((it) => it.singleDash);
    if (attached) {
      return hasOneDashNames && !word.includes("=")
        ? [attached, optionOffer(cursor)]
        : [attached];
    }
    if (nextTakesDashes(before)) {
      return [optionOffer(cursor), ...plainWordOffers(cursor)];
    }
    if (!isValueLike(command, word) || hasOneDashNames) {
      return [
        optionOffer(cursor),
        ...isValueLike(command, word) ? plainWordOffers(cursor) : [],
      ];
    }
  }
  return plainWordOffers(cursor);
}

/** Offers commands and positionals, and options where nothing else fits. */
function plainWordOffers(cursor: Cursor): (Offer | Promise<Offer>)[] {
  const { before, word, filter } = cursor;
  const last = defaultChainOf(before.command).at(-1)!;
  const { wouldConflict } = availabilityIn(last, before);
  const slots = nextPositionals(before);
  const values = slots.filter(({ positional }) => !wouldConflict(positional))
    .map((slot) =>
      valueOffer(
        slot.positional,
        "",
        word,
        filter,
        completionContext(before, slot),
      )
    );
  const commands = commandEntries(cursor);
  const offers = [offerOf(commands), ...values];
  if (
    before.mode === "options" &&
    (word === "-" || values.length + commands.length === 0)
  ) offers.push(optionOffer(cursor));
  // A word that is collected goes to another program, and may well be a path.
  if (slots.length === 0 && last.collectsUnknown && !requiresCommand(last)) {
    offers.push({ entries: [], lead: "", paths: "file" });
  }
  return offers;
}

/** Offers values if the word ends in an option's value, as `--color=a` does. */
function attachedValueOffer(
  { root, before, word, filter }: Cursor,
): Offer | Promise<Offer> | undefined {
  const { uses, command } = matchSoFar([...before.args, word], root);
  const use = uses.filter(({ argument }) => argument.role === "option").at(-1);
  if (use?.index !== before.args.length) return undefined;
  const { negated } = use;
  const argument = optionThatHolds(command, use.argument);
  const valueIsNext = !use.spelling!.long && !negated &&
    needsAttachedValue(argument) && !argument.requireEquals;
  const text = use.text ?? (valueIsNext ? "" : undefined);
  if (text === undefined) return undefined;
  if (negated) return offerOf([]);
  const lead = word.slice(0, word.length - text.length);
  const context = completionContext(before, { command });
  return valueOffer(argument, lead, text, filter, context);
}

/** Returns an option as it is if the user names no more commands. */
function optionThatHolds(command: Command, option: Argument): Argument {
  return replacementOf(defaultChainOf(command).at(-1)!, option);
}

function needsAttachedValue({ attached, minValues }: Argument): boolean {
  return !!attached && minValues > 0;
}

/**
 * Picks the one name to offer for a command or an option. An alias is picked
 * only if it fits and the main name does not.
 */
function pickName(
  names: readonly string[],
  { word, filter }: Cursor,
): string | undefined {
  return names.find((name) => name.startsWith(word)) ??
    (filter === "shell" ? names[0] : undefined);
}

/** Offers the commands below the current one, and those below its default. */
function commandEntries(cursor: Cursor): OfferEntry[] {
  const { before } = cursor;
  const { command, helpCommand, positionalWords } = before;
  const own = commandRows(command).flatMap(
    ({ term, description }): OfferEntry[] => {
      const aliases = command.spec.commands![term]?.aliases ?? [];
      const value = pickName([term, ...aliases], cursor);
      return value === undefined || !acceptsCommand(before, term)
        ? []
        : [{ value, description: menuLine(description), kind: "name" }];
    },
  );
  const passesWordOn = helpCommand ||
    positionalWords >= command.maxPositionalWords;
  if (command.defaultCommand === undefined || !passesWordOn) return own;
  const below = {
    ...before,
    command: defaultChildOf(command),
    positionalWords: 0,
  };
  return own.concat(
    commandEntries({ ...cursor, before: below })
      .filter(({ value }) => !command.commandKeys!.has(value)),
  );
}

function optionOffer(cursor: Cursor): Offer {
  return offerOf(
    defaultChainOf(cursor.before.command).flatMap((command) =>
      optionEntries(command, cursor)
    ),
  );
}

function optionEntries(command: Command, cursor: Cursor): OfferEntry[] {
  const { isUsed, wouldConflict } = availabilityIn(command, cursor.before);
  const options = [...spellingsByOption(command.spellings)];
  const last = defaultChainOf(command).at(-1)!;
  return options.flatMap(([option, spellings]) => {
    // The default command that replaces an option offers it.
    if (replacementOf(last, option) !== option) return [];
    const repeatable = isCollected(option) || option.kind === "count";
    if (option.hidden || (isUsed(option) && !repeatable)) return [];
    const [shorts, longs, ...negations] = optionForms(
      command,
      spellings,
      cursor.word,
    )
      .map((forms) => pickName(forms, cursor));
    // An option that is turned off conflicts with nothing.
    const fitsOn = (shorts ?? longs) !== undefined && !wouldConflict(option);
    const names = [...fitsOn ? [shorts, longs] : [], ...negations].filter((
      it,
    ) => it !== undefined) as string[];
    if (names.length === 0) return [];
    const description = menuLine(
      descriptionBlocks(descriptionOf(command, option), true),
    );
    return names.map((value) => ({ value, description, kind: "name" }));
  });
}

/** Returns one option's short and long forms, and then the same for its negations. */
function optionForms(
  command: Command,
  spellings: readonly Spelling[],
  word: string,
): string[][] {
  const longs = spellings.filter(({ long }) => long);
  const shorts = spellings.filter(({ long, role }) => !long && role === "name");
  const negations = longs.filter((spelling) =>
    /^--?no/.test(word)
      ? hasNegation(command.spellings, spelling)
      : showsNegation(command, spelling)
  );
  // A user who has typed two dashes gets two, even with `singleDash`.
  const asTyped = (spelling: Spelling): Spelling =>
    isLong(word) ? { ...spelling, dashes: "--" } : spelling;
  // A final `=` is what stops every shell from adding a space.
  const write = (spelling: Spelling) =>
    needsAttachedValue(spelling.option)
      ? valuePrefixOf(spelling)
      : spell(spelling);
  return [
    shorts.map(write),
    longs.map(asTyped).map(write),
    spellings.filter(({ role }) => role === "negation").map((it) => spell(it)),
    negations.map((spelling) => spell(asTyped(spelling), true)),
  ];
}
