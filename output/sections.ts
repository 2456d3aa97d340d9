// What there is to say about a command. Help, man pages and Markdown lay it out.

import { isBuiltIn } from "../spec/built_ins.ts";
import { ancestorsOf, shownCommands } from "../spec/command_tree.ts";
import type { Argument, Command, Spelling } from "../spec/compiled.ts";
import { hasNegation, spell, spellingsOf } from "../spec/spellings.ts";
import { isRecord, itemsOf } from "../spec/values.ts";
import { echo } from "../text/quote.ts";
import { type Block, blocksOf, firstParagraph } from "../text/wrap.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { positionalSyntax, valueSyntax } from "./usage.ts";

/** One command, positional or option in a list. */
export interface Row {
  /** What it lists, unless that is a command. */
  readonly argument?: Argument;
  /** How it is written: `-l, --level <LEVEL>`. */
  readonly term: string;
  readonly description: readonly Block[];
  /** Short facts, each in brackets: `[default: 6]`. */
  readonly notes: readonly string[];
  /** The choices that have descriptions of their own. */
  readonly choices: readonly (readonly [string, string])[];
}

/** Rows under a heading. */
export interface Section {
  readonly heading: string;
  readonly rows: readonly Row[];
}

/** The heading of the commands below. */
const COMMANDS = "Commands";

/** The heading of the options that come from a command above. */
export const GLOBAL_OPTIONS = "Global options";

/** Returns the blocks of a description: all, or its first paragraph. */
export function descriptionBlocks(
  text: string | undefined,
  summary: boolean,
): readonly Block[] {
  const blocks = blocksOf(text ?? "");
  return summary ? firstParagraph(blocks) : blocks;
}

/** Returns what help says of an option, a built-in one too. */
export function descriptionOf(
  _command: Command,
  { description, kind }: Argument,
): string {
  if (kind === "help") return description ?? "Show this help";
  return description ?? (kind === "version" ? "Show the version" : "");
}

/** Whether a spelling's `--no-` form is of enough use to be shown. */
export function showsNegation(command: Command, spelling: Spelling): boolean {
  const { negatable, default: value } = spelling.option;
  return (negatable || value === true || value === null) === true &&
    hasNegation(command.spellings, spelling);
}

/** Words the bounds of an argument that has some. */
export function boundsOf({ min, max }: Argument): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}

/** Words how many values one use takes. */
export function arityOf({ fewest, most }: Argument): string {
  if (fewest === most) return most === 1 ? "a value" : `${most} values`;
  if (most === MAX_WORDS) return `${fewest} or more values`;
  return `${fewest} to ${most} values`;
}

/** Shows a value so that an empty one, or one with spaces, can be seen. */
export function showValue(value: unknown): string {
  const text = echo(`${value}`, Infinity);
  return /^$|\s/.test(text) ? `"${text}"` : text;
}

function defaultText(argument: Argument): string | undefined {
  const { default: value, format, most, shape } = argument;
  if (argument.defaultText !== undefined) return argument.defaultText;
  if (argument.secret || typeof value === "function") return undefined;
  if (value === undefined || value === null) return undefined;
  if (most === 0 && !value) return undefined;
  if (value === false && argument.negatable) return undefined;

  const items = itemsOf(argument, value)!;
  // Without a `format`, a plain object has no text that would tell anything.
  const opaque = (item: unknown) =>
    isRecord(item) &&
    (!item.toString || item.toString === Object.prototype.toString);
  if (!format && items.some(opaque)) return undefined;
  const texts = items.map((item) => showValue(format ? format(item) : item));
  if (shape !== "map") return texts.join(shape === "single" ? "" : ", ");
  return Object.keys(value).map((key, i) => `${showValue(key)}=${texts[i]}`)
    .join(", ");
}

function notesOf(
  argument: Argument,
  aliases: readonly Spelling[],
  listsChoices: boolean,
): string[] {
  const { allowed, min, max, arity, delimiter, env, deprecated } = argument;
  const isOption = argument.role === "option";
  const fallback = defaultText(argument);
  const counted = Array.isArray(arity)
    ? arity[0] > 1 || arity[1] < Infinity
    : (arity as number) > 3;
  return [
    isOption && argument.required && "required",
    allowed && listsChoices && `choices: ${allowed.map(showValue).join(", ")}`,
    (min !== undefined || max !== undefined) && boundsOf(argument),
    counted && arityOf(argument),
    isOption && (argument.multiple || argument.map) && "repeatable",
    delimiter && `separated by '${echo(delimiter)}'`,
    fallback && `default: ${fallback}`,
    env && `env: ${env}`,
    aliases.length > 0 &&
    `aliases: ${aliases.map((it) => spell(it)).join(", ")}`,
    deprecated !== undefined && `deprecated${deprecated && `: ${deprecated}`}`,
  ].filter(Boolean).map((note) =>
    `[${(note as string).replace(/\s*\n\s*/g, " ")}]`
  );
}

function argumentRow(
  command: Command,
  argument: Argument,
  summary: boolean,
): Row {
  const spellings = spellingsOf(command.spellings, argument);
  const short = spellings.find((spelling) => !spelling.long);
  const long = spellings.find((spelling) => spelling.long);
  const names = [
    short && spell(short),
    long && `--${showsNegation(command, long) ? "[no-]" : ""}${long.name}`,
  ];
  const aliases = spellings.filter((it) => it !== short && it !== long);
  const choices = isRecord(argument.choices) && !summary
    ? Object.entries(argument.choices as Record<string, string>)
    : [];
  return {
    argument,
    term: argument.role === "option"
      ? names.filter(Boolean).join(", ") + valueSyntax(argument, !!long)
      : positionalSyntax(argument),
    description: descriptionBlocks(descriptionOf(command, argument), summary),
    notes: notesOf(argument, aliases, choices.length === 0),
    choices,
  };
}

/** Returns a row for each command below, the built-in `help` included. */
export function commandRows(command: Command): Row[] {
  const rows = shownCommands(command).map((key): Row => {
    const { description, aliases } = command.spec.commands![key]!;
    const notes = aliases?.length ? [`[aliases: ${aliases.join(", ")}]`] : [];
    if (key === command.defaultCommand) notes.unshift("[default]");
    return {
      term: key,
      description: descriptionBlocks(description, true),
      notes,
      choices: [],
    };
  });
  if (
    rows.length > 0 && command.builtInHelp && !command.commandKeys!.has("help")
  ) {
    const description = blocksOf("Show the help of a command");
    rows.push({ term: "help", description, notes: [], choices: [] });
  }
  return rows;
}

/** Returns the sections that list a command's commands and arguments. */
export function sectionsOf(command: Command, summary: boolean): Section[] {
  const sections = new Map<string, Row[]>([
    [COMMANDS, commandRows(command)],
    ["Arguments", []],
    ["Options", []],
  ]);
  const add = (title: string, argument: Argument) => {
    if (argument.hidden) return;
    const heading = title.replace(/:$/, "");
    if (!sections.has(heading)) sections.set(heading, []);
    sections.get(heading)!.push(argumentRow(command, argument, summary));
  };

  const positionals = ancestorsOf(command).flatMap((it) => it.positionals);
  if (command.passthrough) positionals.push(command.passthrough);
  for (const it of positionals) add(it.heading ?? "Arguments", it);

  const firstOwn = command.parent?.arguments.length ?? 0;
  for (const option of new Set(command.spellings.all.map((it) => it.option))) {
    if (option.id >= firstOwn || isBuiltIn(option)) {
      add(option.heading ?? "Options", option);
    } else if (option.global) {
      add(GLOBAL_OPTIONS, option);
    }
  }
  return [...sections].filter(([, rows]) => rows.length > 0)
    .map(([heading, rows]) => ({ heading, rows }));
}
