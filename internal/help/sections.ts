// The lists of commands and arguments that help, man pages and Markdown share.

import { isBuiltIn } from "../compiler/built_ins.ts";
import {
  ancestorsOf,
  defaultChainOf,
  isUnnamed,
  shownCommands,
} from "../compiler/command_tree.ts";
import {
  allowsCli,
  type Argument,
  type Command,
  isInHelp,
  isShown,
  isWaived,
  messagesOf,
  ownerOf,
  replacementOf,
  type Spelling,
} from "../compiler/model.ts";
import { findSpelling } from "../compiler/spelling_table.ts";
import {
  hasNegation,
  spell,
  spellingsByOption,
  spellingsOf,
} from "../compiler/spellings.ts";
import { standaloneKeysOf } from "../compiler/unchecked_specs.ts";
import { isRecord } from "../objects.ts";
import { type Block, blocksOf, firstParagraph } from "../text/wrap.ts";
import {
  argumentNotes,
  bracketNotes,
  deprecationNote,
  showChoices,
} from "./notes.ts";
import { positionalSyntax, valueSyntax } from "./usage.ts";

/** One command, positional or option in a list. */
export interface Row {
  /** The argument that it lists. The row of a command has none. */
  readonly argument?: Argument;
  /** How it is written: `-l, --level <LEVEL>`. */
  readonly term: string;
  /** The kind of spelling that an option's term starts with. */
  readonly startsWith?: "short" | "long" | undefined;
  readonly description: readonly Block[];
  /** Short facts, each in brackets: `[default: 6]`. */
  readonly notes: readonly string[];
  /** The choices that have descriptions of their own, as they are shown. */
  readonly choices: readonly (readonly [string, string])[];
}

/** Rows under a heading. */
export interface Section {
  readonly heading: string;
  readonly rows: readonly Row[];
  /** The sentences about the groups whose last member it lists. */
  readonly rules?: readonly string[];
}

/** Ends a heading with a colon, unless it has one of either width. */
export function withColon(heading: string): string {
  return /[:：]$/.test(heading) ? heading : `${heading}:`;
}

/** Returns the blocks of a description: all, or only its first paragraph. */
export function descriptionBlocks(
  text: string | undefined,
  summary: boolean,
): readonly Block[] {
  const blocks = blocksOf(text ?? "");
  return summary ? firstParagraph(blocks) : blocks;
}

/** Returns the description of an argument, which may be a built-in option. */
export function descriptionOf(
  command: Command,
  { description, kind }: Argument,
): string {
  const messages = messagesOf(command);
  if (kind === "help") return description ?? messages.helpDescription;
  return description ?? (kind === "version" ? messages.versionDescription : "");
}

/** Whether a spelling's `--no-` form is useful enough to be shown. */
export function showsNegation(command: Command, spelling: Spelling): boolean {
  const { negatable, default: value } = spelling.option;
  return (negatable || value === true || value === null) === true &&
    hasNegation(command.spellings, spelling);
}

/** Returns how an option is written, and the spellings that this leaves out. */
function optionTermOf(
  command: Command,
  spellings: readonly Spelling[],
): [term: string, aliases: Spelling[]] {
  const short = spellings.find((it) => it.role === "name" && !it.long);
  const long = spellings.find((it) => it.long);
  const number = spellings.find((it) => it.role === "number");
  const negation = spellings.find((it) => it.role === "negation");
  // The `--no-` form stands beside the letter that means the same, if there is one.
  const no = long && !negation && showsNegation(command, long) ? "[no-]" : "";
  const last = long ?? short;
  const names = [short && spell(short), long && long.dashes + no + long.name];
  const on = [
    last && names.filter(Boolean).join(", ") + valueSyntax(command, last),
    number && spell(number),
  ];
  const off = [
    negation && spell(negation),
    negation && long && hasNegation(command.spellings, long) &&
    spell(long, true),
  ];
  return [
    [on, off].map((forms) => forms.filter(Boolean).join(", ")).filter(Boolean)
      .join(" / "),
    spellings.filter((it) => it.role === "name" && it !== short && it !== long),
  ];
}

function argumentRow(
  command: Command,
  argument: Argument,
  summary: boolean,
  spellings: readonly Spelling[] = spellingsOf(command.spellings, argument),
): Row {
  const { role, secret } = argument;
  const [term, aliases] = role === "option"
    ? optionTermOf(command, spellings)
    : [positionalSyntax(command, argument), []];
  const names = spellings.filter((it) => it.role === "name");
  const hasOnlyLong = names.length > 0 && names.every((it) => it.long);
  const meanings = isRecord(argument.choices) && !summary && !secret
    ? Object.values(argument.choices)
    : [];
  const choices = secret ? [] : showChoices(argument);
  return {
    argument,
    term,
    startsWith: role === "option"
      ? (hasOnlyLong ? "long" : "short")
      : undefined,
    description: descriptionBlocks(descriptionOf(command, argument), summary),
    notes: argumentNotes(
      command,
      argument,
      aliases.map((it) => spell(it)),
      meanings.length > 0 ? [] : choices,
    ),
    choices: meanings.map((meaning, i) => [choices[i]!, `${meaning}`]),
  };
}

/** Returns the rows for the options that cannot be typed. Each is listed by its variable. */
function variableRows(
  command: Command,
  all: readonly Argument[],
  summary: boolean,
): Row[] {
  return all.filter((it) => !allowsCli(it) && isInHelp(it)).map((
    option,
  ) => ({
    ...argumentRow(command, option, summary),
    term: option.variables!.join(", "),
    startsWith: undefined,
  }));
}

function commandRow(command: Command, key: string): Row {
  const messages = messagesOf(command);
  const { description, aliases = [], deprecated } =
    command.spec.commands![key] ??
      {};
  return {
    term: key,
    description: descriptionBlocks(description, true),
    notes: bracketNotes([
      key === command.defaultCommand && messages.defaultCommandNote,
      aliases.length > 0 && messages.aliasesNote({ aliases: [...aliases] }),
      deprecationNote(command, deprecated),
    ]),
    choices: [],
  };
}

/** Whether a command has the built-in `help` command below it. */
function hasHelpCommand(command: Command): boolean {
  return command.builtInHelp && command.commandKeys?.has("help") === false;
}

/** Returns a row for each command below, and for the built-in `help`. */
export function commandRows(command: Command): Row[] {
  const rows = shownCommands(command).map((key) => commandRow(command, key));
  if (rows.length > 0 && hasHelpCommand(command)) {
    const description = blocksOf(messagesOf(command).helpCommandDescription);
    rows.push({ ...commandRow(command, "help"), description });
  }
  return rows;
}

/** Returns the heading for an argument or, with none, for a command. */
function headingOf(command: Command, argument: Argument | undefined): string {
  const messages = messagesOf(command);
  if (!argument) return messages.commandsHeading;
  if (argument.heading) return argument.heading;
  if (argument.role === "positional") return messages.argumentsHeading;
  return allowsCli(argument)
    ? messages.optionsHeading
    : messages.environmentHeading;
}

/** Returns the sections that list a command's commands and arguments. */
export function sectionsOf(command: Command, summary: boolean): Section[] {
  const { spec, passthrough } = command;
  const messages = messagesOf(command);
  // Sections stand in the order in which their headings are first named.
  const sections = new Map<string, Row[]>();
  const rowsUnder = (title: string): Row[] => {
    const heading = title.replace(/:$/, "");
    if (!sections.has(heading)) sections.set(heading, []);
    return sections.get(heading)!;
  };
  const add = (argument: Argument, heading = headingOf(command, argument)) => {
    if (argument.hidden) return;
    rowsUnder(heading).push(argumentRow(command, argument, summary));
  };

  const plainCommands = rowsUnder(messages.commandsHeading);
  // A required positional would take the word `help`.
  const takesHelp = command.minPositionalWords > 0 &&
    standaloneKeysOf(command).size === 0;
  for (const row of commandRows(command)) {
    const child = spec.commands![row.term];
    if (child) {
      rowsUnder(child.heading ?? messages.commandsHeading).push(row);
    } else if (!takesHelp) {
      // `help` does not get a section for itself alone.
      const last = [...sections.values()].at(-1)!;
      (plainCommands.length > 0 ? plainCommands : last).push(row);
    }
  }

  rowsUnder(messages.argumentsHeading);
  rowsUnder(messages.optionsHeading);
  const positionals = ancestorsOf(command).flatMap((it) => it.positionals);
  for (const it of passthrough ? [...positionals, passthrough] : positionals) {
    if (!isWaived(command, it)) add(it);
  }
  for (const option of spellingsByOption(command.spellings).keys()) {
    if (!isInherited(command, option)) add(option);
    else if (option.global) {
      add(option, option.heading ?? messages.globalOptionsHeading);
    }
  }
  // A hidden default command has no section, so its rows join those of its parent.
  const unnamed = defaultChainOf(command).slice(1).filter(isUnnamed);
  const others = [
    ...variableRows(command, command.arguments, summary),
    ...unnamed.flatMap((it) => defaultRowsOf(it, summary)),
  ];
  for (const row of others) {
    rowsUnder(headingOf(command, row.argument)).push(row);
  }
  return withoutReplaced(
    [...sections].map(([heading, rows]) => ({ heading, rows })),
    unnamed.at(-1) ?? command,
  );
}

/** Drops the rows of the options that a default command replaces, and the sections with no row. */
function withoutReplaced(sections: Section[], last: Command): Section[] {
  return sections.map(({ heading, rows }) => ({
    heading,
    rows: rows.filter(({ argument }) =>
      !argument || replacementOf(last, argument) === argument
    ),
  })).filter(({ rows }) => rows.length > 0);
}

/** Whether a command above this one declares an argument. */
export function isInherited(command: Command, argument: Argument): boolean {
  return !isBuiltIn(argument) && ownerOf(command, argument) !== command;
}

/** Returns the rows for what a default command adds to its parent. */
function defaultRowsOf(child: Command, summary: boolean): Row[] {
  const { commandKeys, spellings, numberSpelling } = child.parent!;
  const own = child.ownArguments.filter(isShown);
  return [
    ...shownCommands(child).filter((key) => !commandKeys!.has(key))
      .map((key) => commandRow(child, key)),
    ...own.filter(({ role }) => role === "positional")
      .map((positional) => argumentRow(child, positional, summary)),
    ...own.flatMap((option) => {
      // The parent reads a word first, so its other options hide their spellings.
      const usable = spellingsOf(child.spellings, option)
        .filter(({ long, name, role }) => {
          const above = role === "number"
            ? numberSpelling
            : findSpelling(spellings, long, name);
          return !above || above.option.id === option.id;
        });
      return usable.length ? [argumentRow(child, option, summary, usable)] : [];
    }),
    ...variableRows(child, own, summary),
  ];
}

function defaultSectionOf(child: Command, summary: boolean): Section {
  const path = ancestorsOf(child).slice(1).filter((it) => !isUnnamed(it))
    .map((it) => it.path.at(-1));
  return {
    heading: messagesOf(child).defaultCommandHeading({
      command: path.join(" "),
    }),
    rows: defaultRowsOf(child, summary),
  };
}

/** Returns a command's sections, and one for each default command below it that is not hidden. */
export function helpSectionsOf(command: Command, summary: boolean): Section[] {
  const chain = defaultChainOf(command);
  return withoutReplaced([
    ...sectionsOf(command, summary),
    ...chain.slice(1).filter((it) => !isUnnamed(it))
      .map((child) => defaultSectionOf(child, summary)),
  ], chain.at(-1)!);
}
