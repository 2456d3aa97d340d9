// The ways to write one argument's value as words.

import {
  type Argument,
  type Command,
  findNamed,
  type Spelling,
} from "../compiler/model.ts";
import { negatedValue } from "../compiler/result_values.ts";
import { negationOf, spell, spellingsOf } from "../compiler/spellings.ts";
import { match } from "../match/match.ts";
import { textsOf } from "../match/uses.ts";
import { isEqual } from "../objects.ts";
import { END_OF_OPTIONS } from "../words/grammar.ts";
import { losingUses, type Uses, usesFor } from "./split_into_uses.ts";
import type { Wanted } from "./target.ts";

/** The longest cluster, such as `-vvv`, to write for a count that has no `=`. */
const MAX_CLUSTER = 1_000_000;

/** Returns the first way to write one use that the command reads as meant. */
function wordsOfUse(
  command: Command,
  spellings: Spelling[],
  texts: string[],
): string[] | undefined {
  const [first, ...rest] = texts;
  const { option } = spellings[0]!;
  const end = option.terminator ? [option.terminator] : [];
  const names = spellings.filter(({ role }) => role === "name");
  return [
    ...texts.length === 1 ? names.map((it) => [`${spell(it)}=${first}`]) : [],
    ...names.map((it) => [spell(it), ...texts, ...end]),
    ...names.filter(({ long }) => !long).map((
      it,
    ) => [spell(it) + first, ...rest, ...end]),
    ...option.dashNumber ? [[`-${first}`]] : [],
  ].find((words) => {
    const { uses: [use], faults } = match(words, command);
    return use?.argument.key === option.key && faults.length === 0 &&
      isEqual(textsOf(use), texts);
  });
}

function* formsOfOption(
  command: Command,
  { argument, value, fallback }: Wanted,
  ways: Uses[],
): Generator<string[]> {
  const option = findNamed(command, argument.key) as Argument;
  const own = [...spellingsOf(command.spellings, option)].sort((a, b) =>
    Number(b.long) - Number(a.long)
  );
  if (own.length === 0) return;
  const negation = negationOf(command.spellings, option);
  if (negation && isEqual(value, negatedValue(argument))) yield [negation];
  for (const uses of ways) {
    const words = uses.map((texts) => wordsOfUse(command, own, texts));
    if (!words.includes(undefined)) yield (words as string[][]).flat();
  }
  const short = own.find((it) =>
    !it.long && it.role === "name" && argument.kind === "count"
  );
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
