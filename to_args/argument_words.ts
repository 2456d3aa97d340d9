// The ways to write one argument's value as words.

import { match } from "../parser/match.ts";
import { textsOf } from "../parser/state.ts";
import {
  type Argument,
  type Command,
  findNamed,
} from "../compiler/compiled.ts";
import { hasNegation, spell, spellingsOf } from "../compiler/spellings.ts";
import { isEqual, negatedValue } from "../compiler/values.ts";
import { END_OF_OPTIONS, isLong } from "../words/grammar.ts";
import type { Wanted } from "./target.ts";
import { losingUses, type Uses, usesFor } from "./split_into_uses.ts";

/** The longest cluster, such as `-vvv`, to write for a count that has no `=`. */
const MAX_CLUSTER = 1_000_000;

/** Returns the first way to write one use that the command reads as meant. */
function wordsOfUse(
  command: Command,
  names: string[],
  texts: string[],
): string[] | undefined {
  const [first, ...rest] = texts;
  const shorts = names.filter((name) => !isLong(name));
  return [
    ...texts.length === 1 ? names.map((name) => [`${name}=${first}`]) : [],
    ...names.map((name) => [name, ...texts]),
    ...shorts.map((name) => [name + first, ...rest]),
  ].find((words) => {
    const { uses: [use], faults } = match(words, command);
    return use && faults.length === 0 && isEqual(textsOf(use), texts);
  });
}

function* formsOfOption(
  command: Command,
  { argument, value, fallback }: Wanted,
  ways: Uses[],
): Generator<string[]> {
  const { spellings } = command;
  const own = [
    ...spellingsOf(spellings, findNamed(command, argument.key) as Argument),
  ];
  const negation = own.find((it) => hasNegation(spellings, it));
  if (negation && isEqual(value, negatedValue(argument))) {
    yield [spell(negation, true)];
  }
  const names = own.sort((a, b) => Number(b.long) - Number(a.long)).map((it) =>
    spell(it)
  );
  for (const uses of ways) {
    const words = uses.map((texts) => wordsOfUse(command, names, texts));
    if (!words.includes(undefined)) yield (words as string[][]).flat();
  }
  const short = own.find((it) => !it.long && argument.kind === "count");
  const steps = short ? Number(value) - Number(fallback ?? 0) : 0;
  if (steps > 0 && steps <= MAX_CLUSTER) {
    yield [`-${short!.name.repeat(steps)}`];
  }
}

/** Returns the ways to write a value in any of the commands, plainest first. */
export function formsOf(
  commands: Command[],
  wanted: Wanted,
  canLose: boolean,
): string[][] {
  const { argument, value } = wanted;
  const start = argument.passthrough ? [END_OF_OPTIONS] : [];
  const losing = canLose ? losingUses(argument) : [];
  const forms = commands.flatMap((command) => {
    const ways = [...usesFor(command, argument, value), ...losing];
    return argument.role === "option"
      ? [...formsOfOption(command, wanted, ways)]
      : ways.map((uses) => [...start, ...uses.flat()]);
  });
  return [...new Map(forms.map((it) => [JSON.stringify(it), it])).values()];
}
