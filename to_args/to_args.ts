import { defaultOf } from "../parser/convert.ts";
import { activeUseOf, checkRules, valueOf } from "../parser/rules.ts";
import { createParse, type Parse, type Use } from "../parser/state.ts";
import {
  ancestorsOf,
  childOf,
  commandAt,
  defaultChainOf,
  requiresCommand,
} from "../spec/command_tree.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  findNamed,
  requiredWordsOf,
} from "../spec/compiled.ts";
import type { ParsedArgs } from "../spec/parsed_args.ts";
import { bestSpelling } from "../spec/spellings.ts";
import type { Spec } from "../spec/types.ts";
import { isEqual, itemsOf } from "../spec/values.ts";
import { quote } from "../text/quote.ts";
import { arrangements, findMismatch, spellUses } from "./arrange.ts";
import { isConverted, textOf, unconvert } from "./unconvert.ts";

/** How many choices of arguments, and how many orders, are tried at most. */
const MAX_TRIES = 20_000;

/** The search for the arguments to write. */
interface Search {
  /** The wanted values, with each default settled. */
  readonly parse: Parse;
  /** For each argument, the ways to write its value. */
  readonly ways: ReadonlyMap<Argument, Use[][]>;
  /** The groups' wanted results, where they were named. */
  readonly wanted: Readonly<Record<string, unknown>>;
  tries: number;
  /** The first key that stood in the way, and why. */
  obstacle: [key: string, reason: string] | undefined;
}

type Chosen = ReadonlyMap<Argument, Use[]>;

function cannotWrite(key: string, reason: string): never {
  throw new RangeError(`${quote(key)} cannot be written: ${reason}`);
}

/** Notes a dead end, and gives up after too many. */
function setBack(search: Search, key: string, reason: string): void {
  search.obstacle ??= [key, reason];
  if (++search.tries > MAX_TRIES) cannotWrite(...search.obstacle);
}

/**
 * Turns values back into the words that give them: the inverse of
 * {@linkcode parseArgs}. What equals its default is left out, unless a rule
 * needs it. A converted value is written by its argument's `format`, else by
 * `String`.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, toArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   options: { level: { type: "integer", default: 6 }, tag: { multiple: true } },
 *   positionals: { files: { multiple: true } },
 * });
 *
 * assertEquals(toArgs({ level: 6, tag: ["a"], files: ["-odd"] }, spec), [
 *   "--tag=a",
 *   "--",
 *   "-odd",
 * ]);
 * ```
 *
 * @typeParam S The type of the spec.
 * @param values The values. A key that is left out keeps its default.
 * @param spec What the program accepts.
 * @returns The words, which are not quoted for a shell.
 * @throws {RangeError} If no command line gives these values. It names the key.
 */
export function toArgs<const S extends Spec>(
  values: NoInfer<Partial<ParsedArgs<S>>>,
  spec: S,
): string[] {
  const wanted = values as Record<string, unknown>;
  const command = commandOf(spec, wanted);
  const unknown = unknownOf(command, wanted);
  const { search, needed } = startSearch(command, wanted);

  for (const start of starts(search, needed)) {
    for (const chosen of satisfy(search, start)) {
      const uses = new Map([...chosen].sort(([a], [b]) => a.id - b.id));
      const plan = { command, uses, unknown };
      for (const words of arrangements(plan)) {
        const key = findMismatch(plan, words);
        if (key === undefined) return words;
        setBack(search, key, "its words would be read as something else");
      }
    }
  }
  cannotWrite(...search.obstacle ?? ["unknown", "no command collects it"]);
}

function commandOf(spec: Spec, wanted: Record<string, unknown>): Command {
  let command = commandAt(spec);
  if (command.commandKeys) {
    command = commandAt(spec, `${wanted.command ?? ""}`);
    while (command.defaultCommand !== undefined) {
      command = childOf(command, command.defaultCommand);
    }
    if (requiresCommand(command)) cannotWrite("command", "it is incomplete");
  }
  for (const [key, value] of Object.entries(wanted)) {
    if (value !== undefined && !Object.hasOwn(command.blank, key)) {
      cannotWrite(key, "this command has no such key");
    }
  }
  return command;
}

function unknownOf(
  command: Command,
  wanted: Record<string, unknown>,
): string[] {
  const unknown = findNamed(command, "unknown") ? [] : wanted.unknown ?? [];
  if (Array.isArray(unknown) && unknown.every((it) => typeof it === "string")) {
    return unknown;
  }
  cannotWrite("unknown", "it is no list of words");
}

/** Whether a value equals a default. Converted ones are judged by their text. */
function isDefault(
  argument: Argument,
  value: unknown,
  fallback: unknown,
): boolean {
  if (isEqual(value, fallback)) return true;
  if (!isConverted(argument) || !value || !fallback) return false;
  const [a, b] = [value, fallback].map((it) =>
    itemsOf(argument, it)?.map((item) => textOf(argument, item))
  );
  return argument.shape !== "map" && isEqual(a, b) &&
    !a?.includes("[object Object]");
}

function startSearch(
  command: Command,
  wanted: Record<string, unknown>,
): { search: Search; needed: Argument[] } {
  const parse = createParse(command, [], []);
  const ways = new Map<Argument, Use[][]>();
  const needed: Argument[] = [];
  const line = ancestorsOf(command);
  const scopes = line.some(({ gnu }) => gnu)
    ? line.flatMap(defaultChainOf)
    : [];
  for (const argument of command.arguments) {
    const { id, key, role, shape } = argument;
    if (shape === "exit") continue;
    const home = line.find((it) => id < it.arguments.length)!;
    // Below a change of syntax, an option takes words that it refuses above.
    const other = scopes.find(({ gnu, spellings }) =>
      gnu !== home.gnu && bestSpelling(spellings, argument)
    );
    const fallback = defaultOf(parse, argument);
    const value = Object.hasOwn(wanted, key) ? wanted[key] : fallback;
    parse.values[key] = value;
    const found = (other ? [home, other] : [home]).flatMap((scope) =>
      unconvert(scope, argument, value)
        .filter((uses) => role === "positional" || spellUses(scope, uses))
    );
    // `--no-all` and `--all=false` are the same to every rule.
    ways.set(argument, argument.most === 0 ? found.slice(0, 1) : found);
    if (isDefault(argument, value, fallback)) continue;
    if (ways.get(argument)!.length === 0) {
      cannotWrite(key, "no words give its value");
    }
    needed.push(argument);
  }
  return {
    search: { parse, ways, wanted, tries: 0, obstacle: undefined },
    needed,
  };
}

/**
 * Yields the arguments to write: those that must be; then those with one more,
 * which may end an open list; then with every positional, to leave no room.
 */
function* starts({ ways }: Search, needed: Argument[]): Generator<Argument[]> {
  const spare = [...ways.keys()]
    .filter((it) => ways.get(it)!.length > 0 && !needed.includes(it));
  yield needed;
  for (const argument of spare) yield [...needed, argument];
  yield [...needed, ...spare.filter(({ role }) => role === "positional")];
}

/** Yields each way to write `pending`, and what the rules then need too. */
function* satisfy(
  search: Search,
  pending: readonly Argument[],
  before: Chosen = new Map(),
): Generator<Chosen> {
  const chosen = new Map(before);
  for (const [i, argument] of pending.entries()) {
    const ways = search.ways.get(argument) ?? [];
    if (ways.length === 1) {
      chosen.set(argument, ways[0]!);
      continue;
    }
    for (const uses of ways) {
      yield* satisfy(search, pending.slice(i + 1), chosen.set(argument, uses));
    }
    return;
  }

  const lack = findLack(search, chosen);
  if (!lack) return yield chosen;
  const helpers = lack.helpers
    .filter((it) => !chosen.has(it) && search.ways.get(it)?.length);
  if (helpers.length === 0) {
    setBack(search, lack.key, "the rules do not allow these values");
  }
  for (const helper of helpers) yield* satisfy(search, [helper], chosen);
}

/** Finds a key whose rule is broken, and the arguments that might mend it. */
function findLack(
  { parse, wanted }: Search,
  chosen: Chosen,
): { key: string; helpers: Argument[] } | undefined {
  const { command, given, faults } = parse;
  given.fill(undefined);
  faults.length = 0;
  for (const [{ id }, uses] of chosen) given[id] = uses.at(-1);
  const named = (key: string) => findNamed(command, key);

  for (const group of command.groups) {
    const result = wanted[group.key];
    if (!Object.hasOwn(wanted, group.key)) continue;
    if (isEqual(valueOf(parse, group), result)) continue;
    const off = group.members.find((member) =>
      [result].flat().includes(member.key) && !activeUseOf(given, member)
    );
    return { key: group.key, helpers: off ? argumentsOf(off) : [] };
  }

  checkRules(parse);
  const fault = faults.find((it) => it.code === "conflict") ?? faults[0];
  if (fault?.code === "missing-required") {
    const { wanted, demand } = fault;
    const others = demand.rule === "requiredUnless"
      ? (wanted as Argument).requiredUnless!.map((key) => named(key)!)
      : [];
    return {
      key: wanted.key,
      helpers: [wanted, ...others].flatMap(argumentsOf),
    };
  }
  if (fault) {
    const use = "uses" in fault ? fault.uses[1] : (fault as { use: Use }).use;
    return { key: use.argument.key, helpers: [] };
  }

  // Words are dealt from the left, so a spare one fills an earlier positional.
  for (const { positionals } of ancestorsOf(command)) {
    const last = positionals.findLastIndex((it) =>
      (chosen.get(it)?.[0]?.texts?.length ?? 0) > requiredWordsOf(it)
    );
    const gap = positionals.find((it, i) => i < last && !chosen.has(it));
    if (gap) return { key: gap.key, helpers: [gap] };
  }
}
