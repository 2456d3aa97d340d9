// Compiles and checks one command.

import { isRecord } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { addArguments } from "./add_arguments.ts";
import { addGroups, resolveRules } from "./add_rules.ts";
import { addBuiltIns, isBuiltIn } from "./built_ins.ts";
import { compileMessages } from "./compile_messages.ts";
import { defaultNeedsExtraChecks, prepareExtraChecks } from "./extra_checks.ts";
import {
  checkField,
  checkFields,
  COMMAND_FIELDS,
  COMMAND_NAME,
} from "./fields.ts";
import { type Command, findNamed, replacementOf } from "./model.ts";
import { addNonCliOptions } from "./non_cli_options.ts";
import { dropReplacedOptions } from "./replace_option.ts";
import { fail, failUndeclared, otherKeyAdvice, placeOf } from "./spec_error.ts";
import { addSpelling, createSpellings } from "./spelling_table.ts";

/** How deeply commands can be nested. */
export const MAX_DEPTH = 32;

const ROOT_FIELDS = [
  "name",
  "messages",
  "configurable",
  "booleanWords",
] as const;

/** Compiles one command, given the one above it. */
export function compileCommand(
  spec: Spec,
  parent: Command | undefined,
  path: readonly string[],
  enteredByDefault: boolean,
): Command {
  const place = { path };
  checkFields(place, COMMAND_FIELDS, spec);
  const rootField = parent && ROOT_FIELDS.find((it) => spec[it] !== undefined);
  if (rootField) fail(place, `'${rootField}' is for the root only`);
  if (path.length > MAX_DEPTH) {
    fail(place, `commands can be nested at most ${MAX_DEPTH} levels deep`);
  }

  const command = createCommand(spec, parent, path, enteredByDefault);
  if (spec.options) addArguments(command, "option", spec.options);
  if (command.hasReplacements) dropReplacedOptions(command, parent!);
  if (command.needsExtraChecks) addNonCliOptions(command);
  if (spec.positionals) addArguments(command, "positional", spec.positionals);
  if (spec.groups) addGroups(command, spec.groups);
  if (spec.commands || spec.defaultCommand !== undefined) addCommands(command);
  if (parent) inheritOptions(command, parent);
  addBuiltIns(command);
  if (command.singleDash || command.numberSpelling || command.nonCliOptions) {
    command.needsExtraChecks = true;
  }
  if (command.needsExtraChecks) prepareExtraChecks(command);
  else if (spec.defaultCommand !== undefined) {
    command.needsExtraChecks = defaultNeedsExtraChecks(spec);
  }
  addOwnKeys(command);
  if (command.withRules.length + command.groups.length > 0) {
    resolveRules(command);
  }
  return command;
}

/** Returns a command that has what it inherits, and nothing of its own yet. */
function createCommand(
  spec: Spec,
  parent: Command | undefined,
  path: readonly string[],
  enteredByDefault: boolean,
): Command {
  return {
    spec,
    parent,
    path,
    enteredByDefault,
    gnu: spec.syntax === "gnu" || !!parent?.gnu,
    singleDash: spec.singleDash ?? !!parent?.singleDash,
    booleanWords: parent?.booleanWords ?? !!spec.booleanWords,
    numberSpelling: undefined,
    nonCliOptions: parent?.nonCliOptions,
    needsExtraChecks: false,
    refusesRepeats: spec.repeats
      ? spec.repeats === "error"
      : !!parent?.refusesRepeats,
    builtInHelp: spec.help ?? parent?.builtInHelp ?? true,
    collectsUnknown: spec.unknown === "collect" ||
      (enteredByDefault && parent!.collectsUnknown),
    stopEarly: !!spec.stopEarly,
    version: spec.version ?? parent?.version,
    envPrefix: spec.envPrefix ?? parent?.envPrefix,
    configurable: parent?.configurable ?? spec.configurable ?? true,
    defaultCommand: spec.defaultCommand,
    messages: spec.messages ? compileMessages(spec.messages) : parent?.messages,
    spellings: createSpellings(),
    positionals: [],
    passthrough: parent?.passthrough,
    minPositionalWords: 0,
    maxPositionalWords: 0,
    unlimitedFrom: MAX_WORDS,
    commandKeys: undefined,
    arguments: parent?.arguments.slice() ?? [],
    ownArguments: [],
    hasReplacements: false,
    groups: parent?.groups.slice() ?? [],
    withEnv: parent?.withEnv.slice() ?? [],
    withRules: parent?.withRules.slice() ?? [],
    withFreshDefault: parent?.withFreshDefault.slice() ?? [],
    hasUnknown: spec.unknown === "collect" || !!parent?.hasUnknown,
    hasImplications: !!parent?.hasImplications,
    hasDeprecations: spec.deprecated !== undefined || !!parent?.hasDeprecations,
    hasExitOptions: !!parent?.hasExitOptions,
    aboveStandalone: spec.standalone ? parent : parent?.aboveStandalone,
    emptyResult: parent ? { ...parent.emptyResult } : {},
    children: undefined,
    defaultChild: undefined,
    byKey: undefined,
    configTables: undefined,
    exclusions: undefined,
    standaloneKeys: undefined,
    defaultSpellings: undefined,
  };
}

/** Reads the names of the commands below. Each is compiled when it is entered. */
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
    for (const field of ["aliases", "description", "heading", "deprecated"]) {
      checkField(place, COMMAND_FIELDS, field, child[field]);
    }
    for (const name of [key, ...(child as Spec).aliases ?? []]) {
      const other = keys.get(name);
      if (other) {
        fail(
          place,
          `${quote(name)} is already a name of the command ${quote(other)}`,
        );
      }
      keys.set(name, key);
    }
  }
  if (keys.size > 0) command.commandKeys = keys;
  if (
    defaultCommand !== undefined && !Object.hasOwn(commands, defaultCommand)
  ) {
    failUndeclared(command, "defaultCommand", defaultCommand, keys.values());
  }
}

/** Adds the parent's spellings, except those that the command has already. */
function inheritOptions(command: Command, parent: Command): void {
  for (const { option, long, name, role } of parent.spellings.all) {
    if (option.global || (command.enteredByDefault && !isBuiltIn(option))) {
      addSpelling(command, replacementOf(command, option), long, name, role);
    }
  }
}

/** Adds `command` and `unknown` to the result, where they are in use. */
function addOwnKeys(command: Command): void {
  const { path, parent } = command;
  if (parent || command.commandKeys) {
    addOwnKey(command, "command", parent && path.join(" "));
  }
  if (command.hasUnknown) addOwnKey(command, "unknown", undefined);
}

function addOwnKey(command: Command, key: string, value: unknown): void {
  const other = findNamed(command, key);
  if (other) {
    fail(
      placeOf(command, other),
      `the key '${key}' is reserved, because the result already uses it; ${
        otherKeyAdvice(other)
      }`,
    );
  }
  command.emptyResult[key] = value;
}
