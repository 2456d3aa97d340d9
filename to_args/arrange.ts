// The way back from `match`: spells uses as words, and puts them in an order in
// which they are matched as meant.

import { apply } from "../parser/convert.ts";
import { match } from "../parser/match.ts";
import { isValueLike } from "../parser/option_words.ts";
import { createParse, textsOf, type Use } from "../parser/state.ts";
import { ancestorsOf, childOf, defaultChildOf } from "../spec/command_tree.ts";
import type { Argument, Command } from "../spec/compiled.ts";
import { hasNegation, spell, spellingsOf } from "../spec/spellings.ts";
import { isEqual } from "../spec/values.ts";
import { END_OF_OPTIONS, isDashed } from "../words/grammar.ts";

/** What is to be written. */
export interface Plan {
  readonly command: Command;
  readonly uses: ReadonlyMap<Argument, readonly Use[]>;
  readonly unknown: readonly string[];
}

/** The words of one option's uses. */
interface WrittenUse {
  readonly words: readonly string[];
  /** What it would take if that followed: a plain word, or any word. */
  readonly swallows: "nothing" | "plain" | "any";
}

/** A count is spelt as a cluster only where `=` cannot be; this bounds that. */
const MAX_CLUSTER = 1_000_000;

function spellUse(command: Command, use: Use): WrittenUse | undefined {
  const { argument: option, negated } = use;
  const texts = textsOf(use);
  const { spellings, gnu } = command;
  const own = spellingsOf(spellings, option);
  const long = own.find((it) =>
    it.long && (!negated || hasNegation(spellings, it))
  );
  const short = negated ? undefined : own.find((it) => !it.long);
  const best = long ?? short;
  if (!best) return undefined;

  const typed = spell(best, negated);
  const [first, ...others] = texts;
  const closed = (...words: string[]): WrittenUse => ({
    words,
    swallows: "nothing",
  });
  if (first === undefined) {
    if (negated || option.most === 0 || option.implicit !== undefined) {
      return closed(typed);
    }
  } else if (others.length === 0 && (long || !gnu)) {
    return closed(`${typed}=${first}`);
  } else if (option.most === 0) {
    const start = option.default;
    const steps = Number(first) -
      ((typeof start === "function" ? start() : start) ?? 0);
    if (!(steps > 0 && steps <= MAX_CLUSTER)) return undefined;
    return closed(`-${best.name.repeat(steps)}`);
  } else if (option.implicit !== undefined) {
    return first === "" ? undefined : closed(typed + first);
  }

  const takesAny = gnu || option.hyphenValues;
  const attach = first !== undefined && !takesAny &&
    !isValueLike(command, first);
  if (attach && !short) return undefined;
  const words = attach ? [spell(short!) + first, ...others] : [typed, ...texts];
  if (texts.length === option.most) return { words, swallows: "nothing" };
  return { words, swallows: takesAny ? "any" : "plain" };
}

/** Spells the uses of an option, if a command has the spellings for them. */
export function spellUses(
  command: Command,
  uses: readonly Use[],
): WrittenUse | undefined {
  const spelt = uses.map((use) => spellUse(command, use));
  if (spelt.includes(undefined)) return undefined;
  const words = spelt.flatMap((it) => it!.words);
  return { words, swallows: spelt.at(-1)!.swallows };
}

/** Yields the ways to enter a line of commands: a default may go unnamed. */
function* entrances(line: readonly Command[]): Generator<Command[]> {
  if (line.length === 1) return yield [...line];
  const key = line.at(-1)!.path.at(-1)!;
  for (const above of entrances(line.slice(0, -1))) {
    const parent = above.at(-1)!;
    yield [...above, childOf(parent, key)];
    if (parent.defaultCommand === key) yield [...above, defaultChildOf(parent)];
  }
}

/** Returns the options that stand at each level, once some move down to `to`. */
function placeOptions(
  { uses }: Plan,
  levels: readonly Command[],
  to: number,
  moves: (spelt: WrittenUse) => boolean,
): WrittenUse[][] | undefined {
  const placed: WrittenUse[][] = levels.map(() => []);
  for (const [{ role, id }, each] of uses) {
    if (role !== "option") continue;
    const home = levels.findIndex((level) => id < level.arguments.length);
    // A command that is entered without its name is compiled on its own.
    const argument = levels[home]!.arguments[id]!;
    const own = each.map((use) => ({ ...use, argument }));
    const moved = to > home ? spellUses(levels[to]!, own) : undefined;
    const spelt = moved && moves(moved) ? moved : spellUses(levels[home]!, own);
    if (!spelt) return undefined;
    placed[spelt === moved ? to : home]!.push(spelt);
  }
  return placed;
}

/** Returns the orders in which one level's words may stand, the usual first. */
function ordersOf(
  options: readonly WrittenUse[],
  positionals: readonly string[],
  unknown: readonly string[],
): string[][] {
  const [closed, open, greedy] = ["nothing", "plain", "any"].map((kind) =>
    options.filter((it) => it.swallows === kind).flatMap((it) => it.words)
  ) as [string[], string[], string[]];
  // One unknown option may have to go first, to enter a default command.
  const orders = [0, 1, unknown.length].flatMap((cut) => {
    const [early, late] = [unknown.slice(0, cut), unknown.slice(cut)];
    return [
      [open, closed, early, positionals, late, greedy],
      [closed, early, positionals, late, open, greedy],
      [open, early, closed, positionals, late, greedy],
      [open, early, closed, greedy, END_OF_OPTIONS, positionals, late],
      [closed, open, early, greedy, END_OF_OPTIONS, positionals, late],
      [positionals, open, early, closed, late, greedy],
    ].map((order) => order.flat());
  });
  return [...new Map(orders.map((it) => [JSON.stringify(it), it])).values()];
}

function* product([first, ...rest]: string[][][]): Generator<string[]> {
  if (!first) return yield [];
  for (const head of first) {
    for (const tail of product(rest)) yield [...head, ...tail];
  }
}

function wordsOf({ uses }: Plan, argument: Argument | undefined): string[] {
  return uses.get(argument!)?.flatMap(textsOf) ?? [];
}

/**
 * Returns the ways to write the collected words. The rest of a cluster, such as
 * the `-5` of `-v5`, may be unknown only behind a flag that is set again later.
 */
function unknownForms({ uses, unknown }: Plan, level: Command): string[][] {
  const flags = [...uses.keys()].filter(({ most }) => most === 0);
  const carrier = level.spellings.all.find(({ long, option }) =>
    !long && flags.some(({ key }) => key === option.key)
  );
  const carried = unknown.map((word) =>
    carrier && isDashed(word) ? spell(carrier) + word.slice(1) : word
  );
  return [[...unknown], carried];
}

/** Yields the command lines that may say a plan, the plainest first. */
export function* arrangements(plan: Plan): Generator<string[]> {
  const line = ancestorsOf(plan.command);
  const passed = wordsOf(plan, plan.command.passthrough);
  const tail = passed.length > 0 ? [END_OF_OPTIONS, ...passed] : [];
  // A list that is open would take a command's name, so options may move down:
  // the list itself, or another option that ends it.
  const movers: ((spelt: WrittenUse) => boolean)[] = [
    ({ swallows }) => swallows !== "nothing",
    ({ swallows }) => swallows === "nothing",
    () => true,
  ];

  for (const levels of entrances(line)) {
    const collectors = plan.unknown.length > 0
      ? levels.filter((level) => level.collects).reverse()
      : [undefined];
    for (const collector of collectors) {
      for (const to of levels.keys()) {
        for (const moves of to > 0 ? movers : [() => false]) {
          const options = placeOptions(plan, levels, to, moves);
          if (!options) continue;
          const orders = levels.map((level, i) => {
            const name = level.byDefault ? [] : level.path.slice(-1);
            const positionals = line[i]!.positionals.flatMap((it) =>
              wordsOf(plan, it)
            );
            return (level === collector ? unknownForms(plan, level) : [[]])
              .flatMap((unknown) => ordersOf(options[i]!, positionals, unknown))
              .map((order) => [...name, ...order]);
          });
          for (const words of product(orders)) yield [...words, ...tail];
        }
      }
    }
  }
}

/** What an argument's uses come to, with no converter run. */
function effectOf(command: Command, uses: readonly Use[] = []): unknown {
  const last = uses.at(-1);
  if (!last) return undefined;
  if (last.argument.most > 0) {
    return [last.negated, uses.flatMap(textsOf)];
  }
  const parse = createParse(command, [], []);
  for (const use of uses) apply(parse, use);
  return [parse.values[last.argument.key], parse.faults.length];
}

/** Matches the words, and returns a key that does not come out as planned. */
export function findMismatch(
  plan: Plan,
  words: readonly string[],
): string | undefined {
  const { command, uses, faults, exit, unknown } = match(
    words,
    ancestorsOf(plan.command)[0]!,
  );
  const found = new Map<string, Use[]>();
  for (const use of uses) {
    if (!found.has(use.argument.key)) found.set(use.argument.key, []);
    found.get(use.argument.key)!.push(use);
  }
  const differs = (argument: Argument) =>
    !isEqual(
      effectOf(plan.command, found.get(argument.key)),
      effectOf(plan.command, plan.uses.get(argument)),
    );
  const argument = [...plan.uses.keys()].find(differs) ??
    plan.command.arguments.find(differs);
  if (argument) return argument.key;
  if (command.path.join(" ") !== plan.command.path.join(" ")) return "command";
  const sound = !exit && faults.length === 0 &&
    isEqual(unknown.map(({ text }) => text), plan.unknown);
  if (!sound) return plan.unknown.length > 0 ? "unknown" : "command";
}
