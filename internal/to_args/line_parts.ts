// The parts that a command line may have, in their usual order.

import { ancestorsOf, defaultChainOf } from "../compiler/command_tree.ts";
import {
  allowsCli,
  type Argument,
  argumentsOf,
  type Command,
  replacementOf,
} from "../compiler/model.ts";
import { spell } from "../compiler/spellings.ts";
import { isEqual } from "../objects.ts";
import { quote } from "../text/quote.ts";
import { END_OF_OPTIONS, isDashed } from "../words/grammar.ts";
import { formsOf } from "./argument_words.ts";
import { cannotWrite, type Target, type Wanted } from "./target.ts";

/** Words that stay together: an argument, a command's name, or `--`. */
export interface Part {
  /** The keys that it is likely to put right. */
  readonly affects: readonly string[];
  /** Returns the ways to write it, the plainest first. */
  readonly forms: () => string[][];
  /** Whether the first line that is tried has it. */
  readonly usual: boolean;
  /** Whether a line can be right without it. */
  readonly optional: boolean;
}

function argumentPart(target: Target, wanted: Wanted, scopes: Command[]): Part {
  const { argument, isDefault, implied } = wanted;
  const { key } = argument;
  const { groups, withRules } = target.command;
  const own = groups.filter((it) => argumentsOf(it).includes(argument));
  const excused = withRules.filter((it) => it.requiredUnless?.includes(key));
  const affects = [...own, ...excused].map((it) => it.key);
  affects.push(...Object.keys(argument.implies ?? {}));
  // A value that should be implied is written only if no other edit helps.
  if (implied !== "surely") affects.push(key);

  const canLose = isDefault && own.some((it) => it.lastWins);
  let known: string[][] | undefined;
  const forms = () => known ??= formsOf(scopes, wanted, canLose);
  const needed = !isDefault && !implied;
  const usual = !isDefault && implied !== "surely" && forms().length > 0;
  if (needed && !usual) cannotWrite(key, "no words give its value");
  // The cluster that carries an unknown word may be an option's only use.
  const optional = !needed ||
    (argument.refusesRepeat && target.unknown.length > 0);
  return { affects, forms, usual, optional };
}

/** An optional positional gets a word only once each one before it is full. */
function checkPositionalsInOrder(
  positionals: readonly Argument[],
  parts: readonly Part[],
): void {
  let unfilled: Argument | undefined;
  for (const [i, positional] of positionals.entries()) {
    const { optional, forms } = parts[i]!;
    if (unfilled && !optional && !positional.required) {
      cannotWrite(
        positional.key,
        `${quote(unfilled.key)} stands before it, and would take its words`,
      );
    }
    const isLast = i === positionals.length - 1;
    if (
      !isLast && !forms().some((words) => words.length >= positional.maxValues)
    ) {
      unfilled ??= positional;
    }
  }
}

/**
 * Splits the unknown words into up to three runs that can be moved separately.
 * The first word may enter a default command, and the options at the end may
 * have to follow a later command.
 */
function splitUnknown(words: readonly string[]): string[][] {
  const end = Math.max(words.map(isDashed).lastIndexOf(false) + 1, 1);
  return [words.slice(0, 1), words.slice(1, end), words.slice(end)]
    .filter((it) => it.length > 0);
}

/** An unknown word, such as `-5`, may have been the rest of a cluster: `-v5`. */
function unknownPart(words: string[], scopes: Command[]): Part {
  const switches = scopes.flatMap(({ spellings }) => spellings.all)
    .filter(({ long, takesRest }) => !long && !takesRest);
  const all = [...new Set(["-", ...switches.map((it) => spell(it))])]
    .map((start) => words.map((it) => isDashed(it) ? start + it.slice(1) : it));
  const forms = () => all;
  return { affects: ["unknown"], forms, usual: true, optional: false };
}

/** Returns every part that a line for the target may have. */
export function partsOf(target: Target): Part[] {
  const { command, wanted, unknown } = target;
  const levels = ancestorsOf(command);
  // A default command collects too, if it is entered without its name.
  const collectors = levels.filter((it) => it.collectsUnknown).flatMap(
    defaultChainOf,
  );
  const collector = levels
    .filter(({ path }) => collectors.some((it) => isEqual(it.path, path)))
    .pop();
  const parts: Part[] = [];
  const passthroughs: Part[] = [];
  for (const [depth, level] of levels.entries()) {
    const { parent, path, positionals } = level;
    if (parent) {
      const forms = () => [path.slice(-1)];
      const optional = parent.defaultCommand === path.at(-1);
      parts.push({ affects: ["command"], forms, usual: true, optional });
    }
    // An option may be written at any level below its own, in that one's syntax, and
    // also as an option above that it replaces.
    const scopes = levels.slice(depth).flatMap(defaultChainOf);
    const scopesOf = (
      { id }: Argument,
    ) => [
      ...scopes,
      ...levels.slice(0, depth).filter((it) => id < it.arguments.length),
    ];
    const plain: Part[] = [];
    for (const it of level.ownArguments) {
      if (
        it.shape === "exit" || !allowsCli(it) ||
        replacementOf(command, it) !== it
      ) continue;
      const part = argumentPart(target, wanted.get(it.key)!, scopesOf(it));
      if (it.role === "option") parts.push(part);
      else (it.passthrough ? passthroughs : plain).push(part);
    }
    checkPositionalsInOrder(positionals, plain);
    const affects = [...positionals.map(({ key }) => key), "unknown"];
    const forms = () => [[END_OF_OPTIONS]];
    parts.push({ affects, forms, usual: false, optional: true }, ...plain);
    for (const words of level === collector ? splitUnknown(unknown) : []) {
      parts.push(unknownPart(words, levels.flatMap(defaultChainOf)));
    }
  }
  return [...parts, ...passthroughs];
}
