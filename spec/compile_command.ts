// Compiles and checks one command.

import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import {
  compileArgument,
  createArgument,
  isCollected,
  needsOf,
} from "./compile_argument.ts";
import {
  checkField,
  checkFields,
  COMMAND_FIELDS,
  COMMAND_NAME,
  fail,
  GROUP_FIELDS,
  isRecord,
  type Place,
  withSuggestion,
} from "./fields.ts";
import {
  addSpelling,
  createSpellings,
  isOneCharacter,
  spell,
} from "./spellings.ts";
import type { Argument, Command, Named } from "./compiled.ts";
import type { GroupSpec, Spec } from "./types.ts";

const MAX_DEPTH = 32;

/** Returns the argument or group with this key, here or in a command above. */
export function findNamed(command: Command, key: string): Named | undefined {
  const hasKey = (named: Named) => named.key === key;
  return command.arguments.find(hasKey) ?? command.groups.find(hasKey);
}

/** Compiles one command, given the one above it. */
export function compileCommand(
  spec: Spec,
  parent: Command | undefined,
  path: readonly string[],
  byDefault: boolean,
): Command {
  const place = { path };
  checkFields(place, COMMAND_FIELDS, spec);
  if (parent && spec.name) fail(place, "'name' is for the root only");
  if (path.length > MAX_DEPTH) {
    fail(place, `commands nest past ${MAX_DEPTH} levels`);
  }

  const command = createCommand(spec, parent, path, byDefault);
  const { options, positionals, groups } = spec;
  if (options) {
    for (const key of Object.keys(options)) {
      addOption(command, compileArgument(path, "option", key, options[key]));
    }
  }
  if (positionals) {
    for (const key of Object.keys(positionals)) {
      const argument = compileArgument(
        path,
        "positional",
        key,
        positionals[key],
      );
      addPositional(command, argument);
    }
  }
  if (groups) {
    for (const key of Object.keys(groups)) addGroup(command, key, groups[key]!);
  }
  if (spec.commands || spec.defaultCommand !== undefined) addCommands(command);
  if (parent) inheritOptions(command, parent);
  addBuiltIns(command);
  addOwnKeys(command);
  if (command.withRules.length + command.groups.length > 0) {
    checkRuleNames(command);
  }
  return command;
}

/** Returns a command that has what it inherits, and nothing of its own yet. */
function createCommand(
  spec: Spec,
  parent: Command | undefined,
  path: readonly string[],
  byDefault: boolean,
): Command {
  return {
    spec,
    parent,
    path,
    byDefault,
    gnu: spec.syntax === "gnu" || !!parent?.gnu,
    refusesRepeats: spec.repeats
      ? spec.repeats === "error"
      : !!parent?.refusesRepeats,
    builtInHelp: spec.help ?? parent?.builtInHelp ?? true,
    collects: spec.unknown === "collect" || (byDefault && parent!.collects),
    stopEarly: !!spec.stopEarly,
    version: spec.version ?? parent?.version,
    defaultCommand: spec.defaultCommand,
    spellings: createSpellings(),
    positionals: [],
    passthrough: parent?.passthrough,
    needed: 0,
    room: 0,
    openAfter: MAX_WORDS,
    commandKeys: undefined,
    children: undefined,
    defaultChild: undefined,
    arguments: parent?.arguments.slice() ?? [],
    groups: parent?.groups.slice() ?? [],
    withEnv: parent?.withEnv.slice() ?? [],
    withRules: parent?.withRules.slice() ?? [],
    withFreshDefault: parent?.withFreshDefault.slice() ?? [],
    blank: parent ? { ...parent.blank } : {},
  };
}

function placeOf({ path }: Command, { role, key }: Omit<Place, "path">): Place {
  return { path, role: role!, key: key! };
}

function checkKeyIsFree(command: Command, owner: Omit<Place, "path">): void {
  const key = owner.key!;
  if (key === "__proto__") {
    fail(placeOf(command, owner), "the key '__proto__' cannot be used");
  }
  // The options of the root come first, and one object holds no key twice.
  if (owner.role === "option" && !command.parent) return;
  const other = findNamed(command, key);
  if (other) {
    fail(
      placeOf(command, owner),
      `its key is that of another ${other.role}, here or in a command above`,
    );
  }
}

function addArgument(command: Command, argument: Argument): void {
  checkKeyIsFree(command, argument);
  argument.id = command.arguments.push(argument) - 1;
  if (argument.shape === "exit") return;

  const { kind, default: fallback } = argument;
  const fresh = typeof fallback === "function" ||
    (fallback === undefined
      ? isCollected(argument)
      : argument.shape !== "single");
  if (fresh) command.withFreshDefault.push(argument);
  if (fallback === undefined) {
    if (kind === "boolean") argument.default = false;
    if (kind === "count") argument.default = 0;
  }
  command.blank[argument.key] = fresh ? undefined : argument.default;

  if (argument.env) command.withEnv.push(argument);
  if (
    argument.required || argument.requires || argument.conflicts ||
    argument.requiredUnless || argument.requiredIf ||
    argument.deprecated !== undefined ||
    (kind === "count" && argument.min !== undefined)
  ) command.withRules.push(argument);
}

function addOption(command: Command, option: Argument): void {
  addArgument(command, option);
  if (option.kind === "version" && !command.version) {
    fail(placeOf(command, option), "it needs a 'version' in the spec");
  }
  option.once = command.refusesRepeats && option.kind !== "count" &&
    !isCollected(option);
  if (option.short) addOwnSpelling(command, option, false, option.short);
  if (option.long) addOwnSpelling(command, option, true, option.long);
  if (!option.aliases) return;
  for (const alias of option.aliases) {
    addOwnSpelling(command, option, !isOneCharacter(alias), alias);
  }
}

function addOwnSpelling(
  command: Command,
  option: Argument,
  long: boolean,
  name: string,
): void {
  const taken = addSpelling(command.spellings, option, long, name);
  if (!taken) return;
  fail(
    placeOf(command, option),
    `${quote(spell(taken))} is already a spelling of ${
      quote(taken.option.key)
    }`,
  );
}

function addPositional(command: Command, positional: Argument): void {
  const place = placeOf(command, positional);
  if (`${Number(positional.key) >>> 0}` === positional.key) {
    fail(place, "JavaScript reorders keys that look like integers");
  }
  addArgument(command, positional);

  if (positional.passthrough) {
    const other = command.passthrough;
    if (other && other !== command.parent?.passthrough) {
      fail(place, `${quote(other.key)} is already the 'passthrough'`);
    }
    if (command.stopEarly) {
      fail(place, "'passthrough' cannot be used with 'stopEarly'");
    }
    command.passthrough = positional;
    return;
  }

  const open = command.positionals.find(({ most }) => most === MAX_WORDS);
  const needs = needsOf(positional);
  if (positional.most === MAX_WORDS) {
    if (open) fail(place, `both it and ${quote(open.key)} have no upper limit`);
    command.openAfter = positional.required ? 0 : command.room + 1;
  } else if (open && !open.required) {
    command.openAfter += needs;
  }
  command.needed += needs;
  command.room += positional.most;
  command.positionals.push(positional);
}

function namedOrFail(
  command: Command,
  place: Place,
  field: string,
  key: string,
): Named {
  const named = findNamed(command, key);
  if (named) return named;
  const keys = [...command.arguments, ...command.groups].map(({ key }) => key);
  const mistake = `'${field}' names ${quote(key)}, which is not declared`;
  fail(place, withSuggestion(mistake, key, keys));
}

function addGroup(command: Command, key: string, spec: GroupSpec): void {
  const place: Place = { path: command.path, role: "group", key };
  checkFields(place, GROUP_FIELDS, spec);
  checkKeyIsFree(command, place);
  if (!spec.members?.length) fail(place, "it has no 'members'");

  const multiple = !!(spec.multiple || spec.together);
  const members = spec.members.map((name, i) => {
    if (spec.members.indexOf(name) < i) {
      fail(place, `'members' names ${quote(name)} twice`);
    }
    const member = namedOrFail(command, place, "members", name);
    if (
      !multiple && member.role === "option" && member.kind === "boolean" &&
      member.default === true
    ) fail(place, `${quote(name)} defaults to true, but only one may be on`);
    return member;
  });
  command.groups.push({
    role: "group",
    key,
    members,
    required: !!spec.required,
    multiple,
    together: !!spec.together,
    requires: spec.requires,
    conflicts: spec.conflicts,
  });
  command.blank[key] = undefined;
}

/** Reads the names of the commands below, and leaves the rest for later. */
function addCommands(command: Command): void {
  const { commands = {}, defaultCommand } = command.spec;
  const [expected, isCommandName] = COMMAND_NAME;
  const keys = new Map<string, string>();
  for (const key of Object.keys(commands)) {
    const place = { path: [...command.path, key] };
    const child: unknown = commands[key];
    if (key === "__proto__") fail(place, "the key '__proto__' cannot be used");
    if (!isCommandName(key)) fail(place, `its name must be ${expected}`);
    if (!isRecord(child)) fail(place, "it must be an object");
    checkField(place, COMMAND_FIELDS, "aliases", child.aliases);
    checkField(place, COMMAND_FIELDS, "description", child.description);
    for (const name of [key, ...(child as Spec).aliases ?? []]) {
      const other = keys.get(name);
      if (other) fail(place, `${quote(name)} already names ${quote(other)}`);
      keys.set(name, key);
    }
  }
  if (keys.size > 0) command.commandKeys = keys;
  if (
    defaultCommand !== undefined && !Object.hasOwn(commands, defaultCommand)
  ) {
    const mistake = `'defaultCommand' names ${quote(defaultCommand)}, ` +
      "which is not declared";
    fail(command, withSuggestion(mistake, defaultCommand, keys.values()));
  }
}

/** A command's own spellings are in place by now, so they hide these. */
function inheritOptions(command: Command, parent: Command): void {
  for (const { option, long, name } of parent.spellings.all) {
    if (option.global || (command.byDefault && !isBuiltIn(option))) {
      addSpelling(command.spellings, option, long, name);
    }
  }
}

/** Whether an option is the `--help` or `--version` that no spec declares. */
export function isBuiltIn(option: Argument): boolean {
  return option.id < 0;
}

let builtIns: Record<"help" | "version", Argument> | undefined;

/** Returns a built-in option. All commands share it. */
export function builtIn(kind: "help" | "version"): Argument {
  builtIns ??= {
    help: createArgument("option", "help", "help"),
    version: createArgument("option", "version", "version"),
  };
  return builtIns[kind];
}

function addBuiltIns(command: Command): void {
  if (command.builtInHelp) addBuiltIn(command, "help", "h");
  if (command.version) addBuiltIn(command, "version", "V");
}

function addBuiltIn(
  { spellings }: Command,
  kind: "help" | "version",
  short: string,
): void {
  if (spellings.all.some(({ option }) => option.kind === kind)) return;
  addSpelling(spellings, builtIn(kind), false, short);
  addSpelling(spellings, builtIn(kind), true, kind);
}

/** Adds `command` and `unknown` to the result, where they are in use. */
function addOwnKeys(command: Command): void {
  const { path, parent } = command;
  if (parent || command.commandKeys) {
    addOwnKey(command, "command", parent && path.join(" "));
  }
  if (collectsAlong(command)) addOwnKey(command, "unknown", undefined);
}

function addOwnKey(command: Command, key: string, value: unknown): void {
  const other = findNamed(command, key);
  if (other) {
    fail(placeOf(command, other), `the result needs the key '${key}' itself`);
  }
  command.blank[key] = value;
}

/** Whether a command, or one above it, has `unknown: "collect"`. */
export function collectsAlong(command: Command | undefined): boolean {
  return command !== undefined &&
    (command.collects || collectsAlong(command.parent));
}

function checkRuleNames(command: Command): void {
  const { parent, withRules, groups } = command;
  for (const argument of withRules.slice(parent?.withRules.length)) {
    const { requiredUnless, requiredIf } = argument;
    checkNames(command, argument, "requires", argument.requires);
    checkNames(command, argument, "conflicts", argument.conflicts);
    checkNames(command, argument, "requiredUnless", requiredUnless);
    checkNames(
      command,
      argument,
      "requiredIf",
      requiredIf && Object.keys(requiredIf),
    );
  }
  for (const group of groups.slice(parent?.groups.length)) {
    checkNames(command, group, "requires", group.requires);
    checkNames(command, group, "conflicts", group.conflicts);
  }
}

function checkNames(
  command: Command,
  owner: Named,
  field: string,
  keys: readonly string[] = [],
): void {
  for (const key of keys) {
    namedOrFail(command, placeOf(command, owner), field, key);
  }
}
