// How arguments and commands are written in a usage line, a term or an error.

import { programName } from "../host.ts";
import {
  ancestorsOf,
  requiresCommand,
  shownCommands,
} from "../spec/command_tree.ts";
import type { Argument, Command, Group, Named } from "../spec/compiled.ts";
import { bestSpelling, kebabCase, spell } from "../spec/spellings.ts";
import { echo } from "../text/quote.ts";

/** Returns the name of the program that a command belongs to. */
export function programNameOf(command: Command): string {
  return ancestorsOf(command)[0]!.spec.name ?? echo(programName());
}

/** Returns the words that call a command: `vc remote add`. */
export function titleOf(command: Command): string {
  return [programNameOf(command), ...command.path].join(" ");
}

function valueNameOf({ valueName, map, long, key }: Argument): string {
  if (valueName) return valueName;
  if (map) return "KEY=VALUE";
  return (long || kebabCase(key)).replaceAll("-", "_").toUpperCase();
}

/** Returns the placeholders for the values of one use: `<X> <Y>`, `<FILE>...`. */
function placeholderOf(argument: Argument, optional = false): string {
  const { arity, most } = argument;
  const name = valueNameOf(argument);
  const enclose = (text: string) => optional ? `[${text}]` : `<${text}>`;
  if (typeof arity === "number") {
    const names = name.split(" ");
    if (names.length === arity) return names.map(enclose).join(" ");
    if (arity <= 3) return Array(arity).fill(enclose(name)).join(" ");
  }
  return enclose(name) + (most > 1 ? "..." : "");
}

/** Returns what follows an option's spelling: ` <LEVEL>`, `[=<WHEN>]`, `...`. */
export function valueSyntax(option: Argument, long: boolean): string {
  if (option.most === 0) return option.kind === "count" ? "..." : "";
  if (option.implicit !== undefined) {
    return `[${long ? "=" : ""}${placeholderOf(option)}]`;
  }
  return ` ${placeholderOf(option, option.fewest === 0)}`;
}

/** Returns the spelling that an option goes by, where it is last accepted. */
function spellingOf(command: Command, option: Argument): string {
  const spelling = bestSpelling(command.spellings, option);
  return spelling ? spell(spelling) : spellingOf(command.parent!, option);
}

/** Returns what an error calls an argument: `--level`, `<FILE>`. */
export function labelOf(command: Command, argument: Argument): string {
  return argument.role === "option"
    ? spellingOf(command, argument)
    : `<${valueNameOf(argument)}>`;
}

/** Returns how a positional stands in a usage line. */
export function positionalSyntax(positional: Argument): string {
  const { passthrough, required } = positional;
  if (!passthrough) return placeholderOf(positional, !required);
  const words = `-- ${placeholderOf(positional)}`;
  return required ? words : `[${words}]`;
}

function memberSyntax(command: Command, named: Named): string {
  if (named.role === "group") return groupSyntax(command, named);
  if (named.role === "positional") return valueNameOf(named);
  const typed = spellingOf(command, named);
  return typed + valueSyntax(named, typed.startsWith("--"));
}

function isShown(named: Named): boolean {
  return named.role === "group" ? named.members.some(isShown) : !named.hidden;
}

function groupSyntax(command: Command, group: Group): string {
  const members = group.members.filter(isShown)
    .map((member) => memberSyntax(command, member));
  if (members.length === 1 && members[0]![0] === "-") return members[0]!;
  if (group.together) return `<${members.join(" ")}>`;
  return `<${members.join("|")}>${group.multiple ? "..." : ""}`;
}

/** Returns what a command itself needs and takes, before any command word. */
function ownSyntax(command: Command): string[] {
  const { parent, positionals } = command;
  const groups = command.groups.slice(parent?.groups.length)
    .filter((group) => group.required && isShown(group));
  const placed = (group: Group) =>
    positionals.find((positional) => group.members.includes(positional));
  const grouped = (positional: Argument) =>
    groups.some((group) => group.members.includes(positional));

  return [
    ...command.arguments.slice(parent?.arguments.length)
      .filter((it) => it.role === "option" && it.required && !it.hidden)
      .map((option) => memberSyntax(command, option)),
    ...groups.filter((group) => !placed(group))
      .map((group) => groupSyntax(command, group)),
    // A group that holds a positional stands in that positional's place.
    ...positionals.flatMap((positional) =>
      grouped(positional)
        ? groups.filter((group) => placed(group) === positional)
          .map((group) => groupSyntax(command, group))
        : positional.hidden
        ? []
        : [positionalSyntax(positional)]
    ),
  ];
}

/** Returns the words that lead to a command, with what `between` puts in. */
function callOf(
  command: Command,
  between: (parent: Command) => string[],
): string[] {
  const { parent, path } = command;
  if (!parent) return [programNameOf(command)];
  return [...callOf(parent, between), ...between(parent), path.at(-1)!];
}

/** Returns a command's usage line, unwrapped and without its label. */
export function usageOf(command: Command): string {
  const { spec, spellings, passthrough } = command;
  if (spec.usage) return spec.usage.replace(/^\s*usage:/i, "").trim();
  const words = callOf(command, ownSyntax);
  if (spellings.all.some(({ option }) => !option.hidden && !option.required)) {
    words.push("[OPTIONS]");
  }
  words.push(...ownSyntax(command));
  if (requiresCommand(command)) words.push("<COMMAND>");
  else if (shownCommands(command).length > 0) words.push("[COMMAND]");
  if (passthrough && !passthrough.hidden) {
    words.push(positionalSyntax(passthrough));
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
      positionals.filter(({ required }) => required).map(positionalSyntax),
  );
  return [...words, spellingOf(command, help.option)].join(" ");
}
