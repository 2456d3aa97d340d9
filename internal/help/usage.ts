// How arguments and commands are written in a usage line, a term or an error.

import {
  ancestorsOf,
  isUnnamed,
  requiresCommand,
  shownCommands,
} from "../compiler/command_tree.ts";
import {
  allowsCli,
  type Argument,
  argumentsOf,
  type Command,
  type Group,
  hasOptionalValue,
  isShown,
  isWaived,
  messagesOf,
  type Named,
  replacementOf,
  type Spelling,
} from "../compiler/model.ts";
import { placeholderNameOf } from "../compiler/option_names.ts";
import { mainSpellingOf, spell } from "../compiler/spellings.ts";
import { isReplacedByDefault } from "../compiler/unchecked_specs.ts";
import { programName } from "../host.ts";
import { echo, escapeControls } from "../text/quote.ts";

/** Returns the name of the program that a command belongs to. */
export function programNameOf(command: Command): string {
  return ancestorsOf(command)[0]!.spec.name ?? echo(programName());
}

/** Returns the words that call a command: `vc remote add`. */
export function titleOf(command: Command): string {
  return callOf(command, () => []).join(" ");
}

/** Returns the name in an argument's placeholder: `LEVEL`. */
export function valueNameOf(command: Command, argument: Argument): string {
  return argument.map && !argument.valueName
    ? messagesOf(command).pairPlaceholder
    : placeholderNameOf(argument);
}

/** Returns the placeholders for the values of one use: `<X> <Y>`, `<FILE>...`. */
function placeholderOf(
  command: Command,
  argument: Argument,
  optional = false,
): string {
  const { arity, maxValues } = argument;
  let name = valueNameOf(command, argument);
  if (argument.map && argument.implicit !== undefined) {
    // `KEY=VALUE` becomes `KEY[=VALUE]`, unless the author wrote it that way.
    name = name.replace(/(?<!\[)=[^=]*$/, "[$&]");
  }
  const enclose = (text: string) => optional ? `[${text}]` : `<${text}>`;
  if (typeof arity === "number") {
    const names = name.split(" ");
    if (names.length === arity) return names.map(enclose).join(" ");
    if (arity <= 3) return Array(arity).fill(enclose(name)).join(" ");
  }
  return enclose(name) + (maxValues > 1 ? "..." : "");
}

/** Returns what follows an option's spelling: ` <LEVEL>`, `[=<WHEN>]`, `...`. */
export function valueSyntax(
  command: Command,
  { option, long, role }: Spelling,
): string {
  const { maxValues, minValues, kind, attached, requireEquals, terminator } =
    option;
  if (role !== "name") return "";
  if (maxValues === 0) return kind === "count" ? "..." : "";
  const optional = hasOptionalValue(option);
  const value = placeholderOf(command, option, minValues === 0 && !optional);
  if (terminator) return ` ${value} ${escapeControls(terminator)}`;
  if (!attached) return optional ? ` [${value}]` : ` ${value}`;
  const joined = long || requireEquals ? `=${value}` : value;
  return optional ? `[${joined}]` : joined;
}

function optionNameOf(command: Command, option: Argument): string {
  return spell(mainSpellingOf(command, option));
}

/** Returns the name of an argument in an error: `--level`, `<FILE>`, `APP_TOKEN`. */
export function labelOf(command: Command, argument: Argument): string {
  const { role, variables, long, key } = argument;
  if (!allowsCli(argument)) return variables?.[0] ?? (long || key);
  return role === "option"
    ? optionNameOf(command, argument)
    : `<${valueNameOf(command, argument)}>`;
}

/** Returns how a positional is written in a usage line. */
export function positionalSyntax(
  command: Command,
  positional: Argument,
): string {
  const { passthrough, required } = positional;
  if (!passthrough) return placeholderOf(command, positional, !required);
  const words = `-- ${placeholderOf(command, positional)}`;
  return required ? words : `[${words}]`;
}

function memberSyntax(command: Command, named: Named): string {
  if (named.role === "group") return groupSyntax(command, named);
  if (named.role === "positional") return valueNameOf(command, named);
  const spelling = mainSpellingOf(command, named);
  return spell(spelling) + valueSyntax(command, spelling);
}

function groupSyntax(command: Command, group: Group): string {
  const members = group.members.filter(isShown)
    .map((member) => memberSyntax(command, member));
  if (members.length === 1 && members[0]![0] === "-") return members[0]!;
  if (group.together) return `<${members.join(" ")}>`;
  return `<${members.join("|")}>${group.multiple ? "..." : ""}`;
}

/** Whether a usage line shows a group, unless a standalone command waives it. */
export function isInUsage(group: Group): boolean {
  return group.required && isShown(group) &&
    argumentsOf(group).every(allowsCli);
}

/** Returns a command's required options and groups, and its positionals, in the usage line of `last`. */
function ownSyntax(command: Command, last: Command): string[] {
  const { parent, positionals } = command;
  const groups = command.groups.slice(parent?.groups.length).filter(isInUsage);
  const placed = (group: Group) =>
    positionals.find((positional) => group.members.includes(positional));
  const grouped = (positional: Argument) =>
    groups.some((group) => group.members.includes(positional));

  return [
    ...command.ownArguments
      .filter((it) =>
        it.role === "option" && it.required && !it.hidden && allowsCli(it) &&
        replacementOf(last, it) === it && !isReplacedByDefault(last, it)
      )
      .map((option) => memberSyntax(command, option)),
    ...groups.filter((group) => !placed(group))
      .map((group) => groupSyntax(command, group)),
    // A group with a positional as a member is shown in that positional's place.
    ...positionals.flatMap((positional) =>
      grouped(positional)
        ? groups.filter((group) => placed(group) === positional)
          .map((group) => groupSyntax(command, group))
        : positional.hidden
        ? []
        : [positionalSyntax(command, positional)]
    ),
  ];
}

/** Returns the words that lead to a command, with what `between` puts in. */
function callOf(
  command: Command,
  between: (parent: Command) => string[],
): string[] {
  // The commands above a standalone one need nothing.
  const waivedDepth = command.aboveStandalone?.path.length ?? -1;
  return [
    programNameOf(command),
    ...ancestorsOf(command).slice(1).flatMap((level, depth) => [
      ...(depth > waivedDepth ? between(level.parent!) : []),
      ...(isUnnamed(level) ? [] : [level.path[depth]!]),
    ]),
  ];
}

/** Returns a command's usage line, unwrapped and without its label. */
export function usageOf(command: Command): string {
  const { spec, spellings, passthrough } = command;
  const messages = messagesOf(command);
  if (spec.usage) return spec.usage.replace(/^\s*usage:/i, "").trim();
  const words = callOf(command, (parent) => ownSyntax(parent, command));
  if (
    spellings.all.some(({ option }) =>
      !option.hidden && (!option.required || isWaived(command, option))
    )
  ) {
    words.push(`[${messages.optionsPlaceholder}]`);
  }
  words.push(...ownSyntax(command, command));
  if (requiresCommand(command)) words.push(`<${messages.commandPlaceholder}>`);
  else if (shownCommands(command).length > 0) {
    words.push(`[${messages.commandPlaceholder}]`);
  }
  if (passthrough && !passthrough.hidden && !isWaived(command, passthrough)) {
    words.push(positionalSyntax(command, passthrough));
  }
  return words.join(" ");
}

/** Returns the command line that shows a command's help, if one does. */
export function helpCommandOf(command: Command): string | undefined {
  const help = command.spellings.all
    .find(({ option }) => option.kind === "help" && !option.hidden);
  if (!help) return undefined;
  const words = callOf(
    command,
    ({ positionals }) =>
      positionals.filter(({ required }) => required).map((it) =>
        positionalSyntax(command, it)
      ),
  );
  return [...words, optionNameOf(command, help.option)].join(" ");
}
