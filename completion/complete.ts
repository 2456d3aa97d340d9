import {
  commandRows,
  descriptionBlocks,
  descriptionOf,
  showsNegation,
} from "../output/sections.ts";
import { wordCountFor } from "../parser/assign_positionals.ts";
import { acceptsCommand, type Matches, matchSoFar } from "../parser/match.ts";
import { isValueLike } from "../parser/option_words.ts";
import { activeUseOf, conflictsOf } from "../parser/rules.ts";
import { isFatal, textsOf, type Use } from "../parser/state.ts";
import { compile, defaultChainOf } from "../spec/command_tree.ts";
import {
  type Argument,
  type Command,
  isCollected,
  requiredWordsOf,
} from "../spec/compiled.ts";
import { hasNegation, spell, spellingsOf } from "../spec/spellings.ts";
import type { Spec } from "../spec/types.ts";
import { isRecord } from "../spec/values.ts";
import { plainText } from "../text/plain_text.ts";
import type { Block } from "../text/wrap.ts";
import { checkWords, isDashed } from "../words/grammar.ts";

/** A word that may stand under the cursor. */
export interface Candidate {
  /** The whole word, not quoted. */
  value: string;
  /** One line about it. */
  description?: string;
}

/** What may stand under the cursor. */
export interface Completions {
  /** The words that start with what is typed. */
  candidates: Candidate[];
  /** Present if a path may stand there too. The shell lists those. */
  paths?: "file" | "directory";
}

/** Completions, and what stands in the word before a path, such as `--out=`. */
export interface Offer extends Completions {
  lead?: string;
}

/**
 * Says what may stand under the cursor: commands, options and values, without
 * what is hidden, used up or in conflict. No word makes it throw, and no
 * converter runs.
 *
 * @example Usage
 * ```ts
 * import { complete } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { options: { color: { choices: ["auto", "always", "never"] } } };
 *
 * assertEquals(await complete(["--color=a"], spec), {
 *   candidates: [{ value: "--color=auto" }, { value: "--color=always" }],
 * });
 * ```
 *
 * @param words The words after the program's name, up to the one under the
 * cursor, which may be empty.
 * @param spec What the program accepts.
 * @returns The candidates, and whether paths fit too.
 */
export async function complete(
  words: readonly string[],
  spec: Spec,
): Promise<Completions> {
  const { candidates, paths } = await offerFor(words, spec);
  return paths ? { candidates, paths } : { candidates };
}

/** Works out the completions, with what a shell needs to complete a path. */
export async function offerFor(
  words: readonly string[],
  spec: Spec,
): Promise<Offer> {
  const root = compile(spec);
  if (!checkWords(words)) return { candidates: [] };
  const word = words.at(-1) ?? "";
  const before = matchSoFar(words.slice(0, -1), root);
  const lost = isFatal(before.faults[0]) &&
    before.faults[0]!.code === "unknown-command";
  if (before.exit || lost) return { candidates: [] };

  const offers = await Promise.all(offersAt(before, word, root));
  const found = new Map<string, Candidate>();
  for (const candidate of offers.flatMap((offer) => offer.candidates)) {
    if (!found.has(candidate.value)) found.set(candidate.value, candidate);
  }
  const paths = offers.find((offer) => offer.paths === "file") ??
    offers.find((offer) => offer.paths);
  return { ...paths, candidates: [...found.values()] };
}

function offersAt(
  before: Matches,
  word: string,
  root: Command,
): (Offer | Promise<Offer>)[] {
  const { args, command, mode, open } = before;
  const scopes = defaultChainOf(command);
  const given: (Use | undefined)[] = [];
  for (const use of before.uses) given[use.argument.id] = use;
  const options = () =>
    scopes.map((scope) => ({ candidates: optionsOf(scope, given, word) }));

  if (open) {
    const { argument } = open;
    const takesAny = argument.hyphenValues || command.gnu;
    const values = valuesOf(argument, "", word);
    if (takesAny || textsOf(open).length < argument.fewest) {
      return takesAny || isValueLike(command, word) ? [values] : [];
    }
    if (!word.startsWith("-")) return [values];
    if (isValueLike(command, word)) return [values, ...options()];
  }
  if (before.help) return [{ candidates: commandsOf(command, word) }];

  if (mode === "options" && isDashed(word)) {
    // The engine says whether the word ends in an option's attached value.
    const last = matchSoFar([...args, word], root).uses
      .findLast((use) => use.argument.role === "option");
    const text = last?.index === args.length ? last.text : undefined;
    if (text !== undefined) {
      const lead = word.slice(0, word.length - text.length);
      return last!.negated ? [] : [valuesOf(last!.argument, lead, text)];
    }
    if (!isValueLike(command, word)) return options();
  }

  const positionals = positionalsAt(before).filter((it) =>
    !isBarred(scopes.at(-1)!, given, it)
  );
  const commands = commandsOf(command, word).filter(({ value }) =>
    acceptsCommand(before, command.commandKeys?.get(value) ?? value)
  );
  const wantsOptions = mode === "options" &&
    (word === "-" || positionals.length + commands.length === 0);
  return [
    { candidates: commands },
    ...positionals.map((positional) => valuesOf(positional, "", word)),
    ...(wantsOptions ? options() : []),
  ];
}

function candidateOf(value: string, about: readonly Block[] = []): Candidate {
  const description = about.map(({ text }) =>
    plainText(text.replaceAll("\n", " "))
  )
    .join(" ").replace(/\s+/g, " ").trim();
  return description ? { value, description } : { value };
}

/** Offers each command by its name or, if only that fits, by an alias. */
function commandsOf(command: Command, word: string): Candidate[] {
  return commandRows(command).flatMap(({ term, description }) => {
    const aliases = command.spec.commands![term]?.aliases ?? [];
    const name = [term, ...aliases].find((it) => it.startsWith(word));
    return name === undefined ? [] : [candidateOf(name, description)];
  });
}

function isBarred(
  command: Command,
  given: (Use | undefined)[],
  argument: Argument,
): boolean {
  return conflictsOf(command, argument).some((rival) =>
    activeUseOf(given, rival)
  );
}

function optionsOf(
  command: Command,
  given: (Use | undefined)[],
  word: string,
): Candidate[] {
  const { spellings } = command;
  const options = [...new Set(spellings.all.map(({ option }) => option))];
  return options.flatMap((option) => {
    const repeatable = isCollected(option) || option.kind === "count";
    const usedUp = option.shape !== "exit" && given[option.id] && !repeatable;
    if (option.hidden || usedUp || isBarred(command, given, option)) return [];

    const own = spellingsOf(spellings, option);
    const longs = own.filter(({ long }) => long);
    const negations = longs.filter((it) =>
      word.startsWith("--no")
        ? hasNegation(spellings, it)
        : showsNegation(command, it)
    );
    // An alias is offered only where the main spelling does not fit.
    return [
      own.filter(({ long }) => !long).map((it) => spell(it)),
      longs.map((it) => spell(it)),
      negations.map((it) => spell(it, true)),
    ].flatMap((forms) => forms.find((form) => form.startsWith(word)) ?? [])
      .map((form) =>
        candidateOf(
          form,
          descriptionBlocks(descriptionOf(command, option), true),
        )
      );
  });
}

/** Returns the positionals that the next word may be dealt to. */
function positionalsAt({ command, count, mode }: Matches): Argument[] {
  const scopes = defaultChainOf(command);
  const { passthrough } = scopes.at(-1)!;
  if (mode === "after-dashes" && passthrough) return [passthrough];
  const scope = count < command.room
    ? command
    : scopes.slice(1).find(({ room }) => room > 0);
  if (!scope) return [];

  // Which one gets it depends on how many words follow, as in `SOURCE... DEST`.
  const place = scope === command ? count : 0;
  const owners = new Set<Argument>();
  const least = Math.max(place + 1, scope.needed);
  const most = Math.min(place + 1 + scope.needed, scope.room);
  for (let total = least; total <= most; total++) {
    let [left, reserved] = [total, scope.needed];
    owners.add(
      scope.positionals.find((positional) => {
        reserved -= requiredWordsOf(positional);
        left -= wordCountFor(positional, left, reserved);
        return total - left > place;
      })!,
    );
  }
  return [...owners];
}

/** Offers values for `text`, which stands in its word after `lead`. */
async function valuesOf(
  argument: Argument,
  lead: string,
  text: string,
): Promise<Offer> {
  const { kind, allowed, choices, complete, delimiter, map } = argument;
  // Only the last item of a list is completed, and of a pair only the value.
  let prefix = delimiter === undefined ? text : text.split(delimiter).at(-1)!;
  if (argument.hidden) return { candidates: [] };
  if (map && typeof complete !== "function") {
    if (!prefix.includes("=")) return { candidates: [] };
    prefix = prefix.slice(prefix.indexOf("=") + 1);
  }
  lead += text.slice(0, text.length - prefix.length);

  let values: readonly unknown[] = kind === "boolean"
    ? ["true", "false"]
    : allowed ?? [];
  if (typeof complete === "function") {
    try {
      values = [...await complete(prefix, { command: "", texts: {} })];
    } catch {
      // A failure here has no better place to go than the user's prompt.
      values = [];
    }
  }
  const fold = (it: string) => argument.ignoreCase ? it.toLowerCase() : it;
  const fits = (value: string) => fold(value).startsWith(fold(prefix));
  const candidates = values.map(String).filter(fits).map((value) => {
    const about = isRecord(choices) && Object.hasOwn(choices, value)
      ? descriptionBlocks(choices[value] as string, true)
      : [];
    return candidateOf(lead + value, about);
  });
  return typeof complete === "string"
    ? { candidates, paths: complete, lead }
    : { candidates };
}
