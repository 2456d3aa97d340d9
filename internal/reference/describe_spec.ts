import { isBuiltIn } from "../compiler/built_ins.ts";
import {
  childOf,
  commandAt,
  requiresCommand,
  shownCommands,
} from "../compiler/command_tree.ts";
import {
  allowsCli,
  type Argument,
  type Command,
  findNamed,
  type Group,
  isShown,
  isWaived,
  type Named,
  type Spelling,
} from "../compiler/model.ts";
import {
  hasNegation,
  spell,
  spellingsByOption,
  spellingsOf,
} from "../compiler/spellings.ts";
import { descriptionOf, isInherited } from "../help/sections.ts";
import { programNameOf, usageOf, valueNameOf } from "../help/usage.ts";
import { isRecord } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { toJson, withoutUndefined } from "./json_values.ts";
import type {
  ArgumentDescription,
  CommandDescription,
  GroupDescription,
  JsonValue,
  OptionDescription,
  SpecDescription,
} from "./spec_description.ts";

/** Options for {@linkcode describeSpec}. */
export interface DescribeOptions {
  /** The command to describe, such as `"remote add"`. The default is the root. */
  readonly command?: string | undefined;
}

/**
 * Returns a program's command tree as plain JSON, for doc generators, agents, a
 * help layout of your own, or a snapshot test.
 *
 * It uses the field names of the spec, and includes what derives from them:
 * every spelling, the built-in options, the environment variables and the usage
 * lines. It leaves out what is hidden or secret, and calls none of the spec's
 * functions.
 *
 * @example Usage
 * ```ts
 * import { describeSpec } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const { usage, options } = describeSpec({
 *   name: "pack",
 *   envPrefix: "PACK_",
 *   options: { dryRun: { type: "boolean", short: "n" } },
 * });
 *
 * assertEquals(usage, "pack [OPTIONS]");
 * assertEquals(options.dryRun?.spellings, ["-n", "--dry-run", "--no-dry-run"]);
 * assertEquals(options.dryRun?.env, "PACK_DRY_RUN");
 * ```
 *
 * @param spec The program's spec.
 * @param options The command to start from.
 * @returns The description of that command and of all below it.
 * @throws {RangeError} If `options.command` names no command.
 */
export function describeSpec(
  spec: Spec,
  options: DescribeOptions = {},
): SpecDescription {
  return { format: 1, ...describeCommand(commandAt(spec, options.command)) };
}

function shownKeys(command: Command, keys: readonly string[] = []): string[] {
  return keys.filter((key) => isShown(findNamed(command, key)!));
}

/** Returns a value that a rule gives for a key, unless it is hidden or secret. */
function publicValue(named: Named, value: unknown): JsonValue | undefined {
  const isPrivate = named.role === "group"
    ? named.members.some((it) =>
      !isShown(it) && [value].flat().includes(it.key)
    )
    : named.secret;
  return isPrivate || !isShown(named) ? undefined : toJson(value);
}

function describeConditions(
  command: Command,
  { requiredIf }: Argument,
): Record<string, JsonValue> | undefined {
  const entries = Object.entries(requiredIf ?? {}).map(([key, value]) =>
    [key, publicValue(findNamed(command, key)!, value)] as const
  );
  // A rule with one condition removed would be a different rule.
  return requiredIf && entries.every(([, value]) => value !== undefined)
    ? Object.fromEntries(entries) as Record<string, JsonValue>
    : undefined;
}

function describeArgument(
  command: Command,
  argument: Argument,
): ArgumentDescription {
  const { secret, choices, choiceList, complete, maxValues, extensions } =
    argument;
  const [env, ...envAliases] = argument.variables ?? [];
  const canBeRequired = !isWaived(command, argument);
  const unless = canBeRequired
    ? shownKeys(command, argument.requiredUnless)
    : [];
  const meanings = isRecord(choices)
    ? choices as Record<string, string>
    : undefined;
  const bound = (value: unknown) =>
    toJson(value) as number | string | undefined;
  return withoutUndefined<ArgumentDescription>({
    type: argument.kind,
    required: canBeRequired && !!argument.required,
    default: secret ? undefined : toJson(argument.default),
    computedDefault: typeof argument.default === "function" || undefined,
    defaultText: argument.defaultText,
    choices: secret ? undefined : choiceList?.map((value) => ({
      value: toJson(value) ?? `${value}`,
      ...(meanings?.[value] ? { description: meanings[value]! } : {}),
    })),
    choiceAliases: secret
      ? undefined
      : argument.choiceAliases && { ...argument.choiceAliases },
    ignoreCase: !!argument.ignoreCase,
    min: bound(argument.min),
    max: bound(argument.max),
    multiple: !!(argument.multiple || argument.passthrough),
    arity: [argument.minValues + 0, maxValues === MAX_WORDS ? null : maxValues],
    delimiter: argument.delimiter,
    env,
    envAliases,
    cliOnly: argument.cliOnly || undefined,
    configurable: argument.configurable === false && !argument.cliOnly
      ? false
      : undefined,
    secret: !!secret,
    requires: shownKeys(command, argument.requires),
    conflicts: shownKeys(command, argument.conflicts),
    requiredUnless: unless.length > 0 ? unless : undefined,
    requiredIf: canBeRequired
      ? describeConditions(command, argument)
      : undefined,
    implies: Object.fromEntries(
      (argument.implied ?? []).flatMap(({ target, value }) => {
        const json = publicValue(target, value);
        return json === undefined ? [] : [[target.key, json]];
      }),
    ),
    description: descriptionOf(command, argument) || undefined,
    valueName: maxValues > 0 ? valueNameOf(command, argument) : undefined,
    heading: argument.heading,
    deprecated: argument.deprecated,
    complete: typeof complete === "function" ? "function" : complete,
    extensions: extensions && [...extensions],
  });
}

/** A long name that is written with one dash works with two as well. */
function waysToType(spelling: Spelling, negated: boolean): string[] {
  const typed = spell(spelling, negated);
  return spelling.long && spelling.dashes === "-"
    ? [typed, `-${typed}`]
    : [typed];
}

function describeOption(command: Command, option: Argument): OptionDescription {
  const all = spellingsOf(command.spellings, option);
  const own = all.filter((it) => it.role === "name");
  const negatedShort = all.find((it) => it.role === "negation");
  const short = own.find((it) => !it.long);
  const long = own.find((it) => it.long);
  const negations = own.filter((it) => hasNegation(command.spellings, it));
  return withoutUndefined<OptionDescription>({
    short: short?.name,
    long: allowsCli(option) ? long?.name : option.long || undefined,
    aliases: allowsCli(option)
      ? own.filter((it) => it !== short && it !== long).map((it) => it.name)
      : [...option.aliases ?? []],
    spellings: [
      ...own.flatMap((it) => waysToType(it, false)),
      ...negations.flatMap((it) => waysToType(it, true)),
      ...negatedShort ? [spell(negatedShort)] : [],
    ],
    negatedShort: negatedShort?.name,
    dashNumber: all.some((it) => it.role === "number") || undefined,
    ...describeArgument(command, option),
    negatable: negations.length > 0,
    map: !!option.map,
    implicit: option.secret ? undefined : toJson(option.implicit),
    attached: !!option.attached,
    hyphenValues: option.maxValues > 0 &&
      !!all[0]?.takesAnyWord,
    requireEquals: option.requireEquals || undefined,
    terminator: option.terminator,
    cli: allowsCli(option) ? undefined : false,
    global: !!option.global,
    inherited: isInherited(command, option),
    builtIn: isBuiltIn(option),
  });
}

function describeOptions(command: Command): Record<string, OptionDescription> {
  const described = new Map<string, OptionDescription>();
  // The built-in options come last, so a declared option keeps its own key.
  const nonCliOptions = command.arguments.filter((it) => !allowsCli(it));
  for (
    const option of [
      ...nonCliOptions,
      ...spellingsByOption(command.spellings).keys(),
    ]
  ) {
    if (option.hidden) continue;
    let { key } = option;
    while (described.has(key)) key = `--${key}`;
    described.set(key, describeOption(command, option));
  }
  return Object.fromEntries(described);
}

function describeGroup(command: Command, group: Group): GroupDescription {
  const { members, required, multiple, together, lastWins } = group;
  return {
    members: members.filter(isShown).map(({ key }) => key),
    required,
    multiple,
    together,
    lastWins,
    requires: shownKeys(command, group.requires),
    conflicts: shownKeys(command, group.conflicts),
  };
}

function describeCommand(command: Command): CommandDescription {
  const { spec, path, parent } = command;
  const keys = shownCommands(command);
  const positionals = command.ownArguments.filter((it) =>
    it.role === "positional" && !it.hidden
  );
  const groups = command.groups.slice(parent?.groups.length).filter(isShown);
  return withoutUndefined<CommandDescription>({
    name: path.at(-1) ?? programNameOf(command),
    command: path.join(" "),
    usage: usageOf(command),
    version: command.version,
    description: spec.description,
    epilog: spec.epilog,
    examples: (spec.examples ?? []).map(({ command, description }) =>
      description ? { command, description } : { command }
    ),
    aliases: [...spec.aliases ?? []],
    heading: spec.heading,
    deprecated: spec.deprecated,
    standalone: !!spec.standalone,
    defaultCommand: keys.find((key) => key === command.defaultCommand),
    commandRequired: requiresCommand(command),
    stopEarly: command.stopEarly,
    unknown: spec.unknown,
    repeats: command.refusesRepeats ? "error" : "last",
    syntax: command.gnu ? "gnu" : undefined,
    singleDash: command.singleDash || undefined,
    booleanWords: command.booleanWords || undefined,
    help: command.builtInHelp,
    envPrefix: command.envPrefix,
    configurable: command.configurable ? undefined : false,
    options: describeOptions(command),
    positionals: Object.fromEntries(positionals.map((it) => [
      it.key,
      {
        ...describeArgument(command, it),
        passthrough: !!it.passthrough,
        ...it.hyphenValues && { hyphenValues: true },
      },
    ])),
    groups: Object.fromEntries(
      groups.map((group) => [group.key, describeGroup(command, group)]),
    ),
    commands: Object.fromEntries(
      keys.map((key) => [key, describeCommand(childOf(command, key))]),
    ),
  });
}
