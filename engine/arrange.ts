// The way back from `match`: spells uses as words, and puts them in an order in
// which they are matched as meant.

import { childOf, defaultChildOf } from "../spec/compile.ts";
import { hasNegation, spell, spellingsOf } from "../spec/spellings.ts";
import type { Argument, Command } from "../spec/tables.ts";
import { lineOf } from "../spec/usage.ts";
import { END_OF_OPTIONS } from "../words/grammar.ts";
import { isValueLike } from "./forms.ts";
import { match } from "./match.ts";
import { isOff } from "./rules.ts";
import type { Use } from "./state.ts";

/** What is to be written. */
export interface Plan {
  readonly command: Command;
  readonly uses: ReadonlyMap<Argument, readonly Use[]>;
  readonly unknown: readonly string[];
}

/** The words of one option's uses. */
interface Spelt {
  readonly words: readonly string[];
  /** What it would take if that followed: a plain word, or any word. */
  readonly swallows: "nothing" | "plain" | "any";
}

/** A count is spelt as a cluster only where `=` cannot be; this bounds that. */
const MAX_CLUSTER = 1_000_000;

function spellUse(command: Command, use: Use): Spelt | undefined {
  const { argument: option, negated, texts } = use;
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
  const closed = (...words: string[]): Spelt => ({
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
): Spelt | undefined {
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
  moves: (spelt: Spelt) => boolean,
): Spelt[][] | undefined {
  const placed: Spelt[][] = levels.map(() => []);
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
  options: readonly Spelt[],
  positionals: readonly string[],
  unknown: readonly string[],
): string[][] {
  const [closed, open, greedy] = ["nothing", "plain", "any"].map((kind) =>
    options.filter((it) => it.swallows === kind).flatMap((it) => it.words)
  ) as [string[], string[], string[]];
  const orders = [
    [open, closed, positionals, unknown, greedy],
    [closed, positionals, unknown, open, greedy],
    [open, closed, unknown, positionals, greedy],
    [closed, open, greedy, END_OF_OPTIONS, positionals, unknown],
    [closed, open, unknown, greedy, END_OF_OPTIONS, positionals],
    [positionals, open, closed, unknown, greedy],
    [positionals, open, unknown, closed, greedy],
  ].map((order) => order.flat());
  return [...new Map(orders.map((it) => [JSON.stringify(it), it])).values()];
}

function* product([first, ...rest]: string[][][]): Generator<string[]> {
  if (!first) return yield [];
  for (const head of first) {
    for (const tail of product(rest)) yield [...head, ...tail];
  }
}

function wordsOf({ uses }: Plan, argument: Argument | undefined): string[] {
  return uses.get(argument!)?.flatMap(({ texts }) => texts) ?? [];
}

/** Yields the command lines that may say a plan, the plainest first. */
export function* arrangements(plan: Plan): Generator<string[]> {
  const line = lineOf(plan.command);
  const passed = wordsOf(plan, plan.command.passthrough);
  const tail = passed.length > 0 ? [END_OF_OPTIONS, ...passed] : [];
  // A list that is open would take a command's name, so options may move down:
  // the list itself, or another option that ends it.
  const movers: ((spelt: Spelt) => boolean)[] = [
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
            const unknown = level === collector ? plan.unknown : [];
            return ordersOf(options[i]!, positionals, unknown)
              .map((order) => [...name, ...order]);
          });
          for (const words of product(orders)) yield [...words, ...tail];
        }
      }
    }
  }
}

/** What a list of uses comes to, in a form that can be compared. */
function effectOf(uses: readonly Use[] = []): string {
  const last = uses.at(-1);
  if (!last) return "absent";
  const texts = last.argument.most > 0 ? uses.flatMap((use) => use.texts) : [];
  return JSON.stringify([isOff(last), texts]);
}

/** Matches the words, and returns a key that does not come out as planned. */
export function findMismatch(
  plan: Plan,
  words: readonly string[],
): string | undefined {
  const { command, uses, faults, exit, unknown } = match(
    words,
    lineOf(plan.command)[0]!,
  );
  const found = new Map<string, Use[]>();
  for (const use of uses) {
    if (!found.has(use.argument.key)) found.set(use.argument.key, []);
    found.get(use.argument.key)!.push(use);
  }
  const differs = (argument: Argument) =>
    effectOf(found.get(argument.key)) !== effectOf(plan.uses.get(argument));
  const argument = [...plan.uses.keys()].find(differs) ??
    plan.command.arguments.find(differs);
  if (argument) return argument.key;
  if (command.path.join(" ") !== plan.command.path.join(" ")) return "command";
  const collected = JSON.stringify(unknown.map(({ text }) => text));
  const sound = !exit && faults.length === 0 &&
    collected === JSON.stringify(plan.unknown);
  if (!sound) return plan.unknown.length > 0 ? "unknown" : "command";
}
