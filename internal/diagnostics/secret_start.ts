// Finds the first word of a command line that may hold a secret.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { isOneCharacter } from "../compiler/option_names.ts";
import { spell } from "../compiler/spellings.ts";
import {
  childSpecsOf,
  type DeclaredArgument,
  declaredCommandsOf,
  defaultSpecsOf,
  hasPositional,
  longNamesOf,
} from "../compiler/unchecked_specs.ts";
import type { Matches } from "../match/match_state.ts";
import { plainFormOf } from "../match/pasted_words.ts";
import type { Use } from "../match/uses.ts";
import type { Spec } from "../spec.ts";
import { editDistance, isNearAny } from "../text/suggest.ts";
import { isLong, nameEnd, namePartOf } from "../words/grammar.ts";

/** An unknown option that shares this many letters with a secret's name may hold it. */
const SHARED_LETTERS = 4;

/** After this many comparisons with names, every word counts as a near miss. */
const MAX_COMPARISONS = 100_000;

/** Says whether a secret may begin in this word, or in the next one. */
type WordTest = (word: string, index: number) => "here" | "next" | undefined;

/** Makes `API_KEY`, `apiKey` and `api-key` the same. */
export function foldName(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, "");
}

/** Returns a test for a text that holds one of many names. It reads each length once. */
function createNameSearch(names: readonly string[]): (text: string) => boolean {
  const all = new Set(names);
  const lengths = [...new Set(names.map((name) => name.length))];
  return (text) =>
    lengths.some((length) => {
      for (let at = 0; at + length <= text.length; at++) {
        if (all.has(text.slice(at, at + length))) return true;
      }
      return false;
    });
}

/** Whether the word of a use is exactly its option's spelling, up to any `=`. */
function isSpelledExactly({ spelling, negated }: Use, word: string): boolean {
  if (!spelling) return false;
  const typed = word.slice(0, nameEnd(word));
  const name = spell(spelling, negated);
  return typed === name || typed === `-${name}`;
}

/** Whether a text starts with a name that has one typo, as `toknhunter2` does. */
function startsNear(text: string, name: string): boolean {
  return name.length > SHARED_LETTERS &&
    [-1, 0, 1].some((more) =>
      editDistance(text.slice(0, name.length + more), name, 1) <= 1
    );
}

/** Returns the test for a word that looks like a secret option. */
function createOptionTest(
  { args, uses }: Matches,
  secrets: readonly DeclaredArgument[],
): WordTest {
  const options = secrets.filter(({ role }) => role === "option");
  const hasNumber = options.some(({ dashNumber }) => dashNumber);
  const longs = options.flatMap(longNamesOf);
  const names = [...longs, ...options.map(({ key }) => key)].map(foldName)
    .filter((name) => name.length > 1);
  const holdsName = createNameSearch(names);
  const holdsLetter = createNameSearch(
    options.flatMap(({ spellings }) => spellings).filter((it) => !isLong(it))
      .map((it) => it.slice(1)),
  );
  const starts = new Set(
    longs.flatMap((long) => long.split("").map((_, i) => long.slice(0, i + 1))),
  );
  const stems = new Set(names.map((name) => name.slice(0, SHARED_LETTERS)));
  const exact = new Set(
    uses.filter((it) => isSpelledExactly(it, args[it.index]!)).map((it) =>
      it.index
    ),
  );
  let comparisons = 0;
  const isNearMiss = (name: string) => {
    comparisons += names.length;
    return comparisons > MAX_COMPARISONS || isNearAny(foldName(name), names);
  };

  return (typed, index) => {
    const word = plainFormOf(typed);
    if (holdsName(foldName(word))) return "here";
    // A word may hold a whole line, if the user quoted it by mistake.
    for (const part of word.split(/\s/)) {
      const dashes = /^-*/.exec(part)![0].length;
      const name = part.slice(dashes, nameEnd(part));
      if (dashes === 0 || !name) continue;
      if (hasNumber && /^\d/.test(name)) return "here";
      if (holdsLetter(dashes === 1 ? part : isOneCharacter(name) ? name : "")) {
        return "here";
      }
      // A part of a name is not a secret itself, but a secret may follow it.
      const isWholeWord = namePartOf(name).length === word.length - dashes;
      if (starts.has(name)) return isWholeWord ? "next" : "here";
      if (exact.has(index)) continue;
      const folded = foldName(name);
      if (stems.has(folded.slice(0, SHARED_LETTERS))) return "here";
      if (name.length > 2 && isNearMiss(namePartOf(name))) {
        // A word with two dashes is echoed only up to its value.
        return isWholeWord || (dashes > 1 && part === word) ? "next" : "here";
      }
      if (names.some((it) => startsNear(folded, it))) return "here";
    }
    return undefined;
  };
}

/** Whether a command, or a default command below it, has a secret positional. */
function takesSecretWord(root: Spec): boolean {
  return defaultSpecsOf(root).some((spec) => hasPositional(spec, "secret"));
}

/** Returns the test for a word that names, or nearly names, such a command. */
function createCommandTest({ command, entries }: Matches): WordTest {
  const commands = declaredCommandsOf(ancestorsOf(command)[0]!.spec)
    .flatMap(childSpecsOf);
  const namesOfCommand = ([key, { aliases }]: [string, Spec]) =>
    [key, aliases ?? []].flat().map(String);
  const all = new Set(commands.flatMap(namesOfCommand));
  const wanted = new Set(
    commands.filter(([, spec]) => takesSecretWord(spec)).flatMap(
      namesOfCommand,
    ),
  );
  const entered = new Set(
    entries.filter((it) => !it.command.enteredByDefault).map((it) => it.index),
  );
  return (word, index) => {
    if (wanted.size === 0 || entered.has(index)) return undefined;
    if (index * wanted.size > MAX_COMPARISONS) return "next";
    // A word may hold a whole line, if the user quoted it by mistake.
    const name = namePartOf(word);
    const isNear = (it: string) =>
      all.has(it) ? wanted.has(it) : isNearAny(it, wanted);
    if (name !== word && !all.has(word) && isNear(name)) return "here";
    return isNear(word) ? "next" : undefined;
  };
}

/** Returns the index of the first word that may hold one of these secrets. */
export function findSecretStart(
  matches: Matches,
  secrets: readonly DeclaredArgument[],
): number {
  const { args, command, faults } = matches;
  if (command.arguments.some((it) => it.secret && it.role === "positional")) {
    return 0;
  }
  // The words are not checked if there are too many of them.
  if (faults[0]?.code === "too-long") return Infinity;
  const testOption = createOptionTest(matches, secrets);
  const testCommand = createCommandTest(matches);
  for (const [index, word] of args.entries()) {
    const start = testOption(word, index) ?? testCommand(word, index);
    if (start) return start === "here" ? index : index + 1;
  }
  return Infinity;
}
