// Adds options and positionals to a command that is being compiled.

import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { compileArgument } from "./compile_argument.ts";
import {
  allowsCli,
  type Argument,
  type Command,
  findNamed,
  isCollected,
  requiredWordsOf,
  type Spelling,
} from "./model.ts";
import {
  forEachSpelling,
  isConfigurable,
  variablesOf,
} from "./option_names.ts";
import { replaceOption } from "./replace_option.ts";
import { fail, otherKeyAdvice, type Place, placeOf } from "./spec_error.ts";
import { addSpelling } from "./spelling_table.ts";
import { spell } from "./spellings.ts";

/** Compiles the entries of `options` or `positionals`, and adds them. */
export function addArguments(
  command: Command,
  role: Argument["role"],
  specs: Readonly<Record<string, unknown>>,
): void {
  for (const key of Object.keys(specs)) {
    const argument = compileArgument(command.path, role, key, specs[key]);
    if (role === "option") addOption(command, argument);
    else addPositional(command, argument);
  }
}

/** Throws if the key of an argument or a group cannot be used in the result. */
export function checkKeyIsFree(
  command: Command,
  owner: Omit<Place, "path">,
): void {
  const key = owner.key!;
  if (key === "__proto__") {
    fail(placeOf(command, owner), "the key '__proto__' cannot be used");
  }
  // The result shows which keys are taken. So most specs never need the index
  // by key, which is slow to build.
  if (!Object.hasOwn(command.emptyResult, key) && !command.hasExitOptions) {
    return;
  }
  const other = findNamed(command, key);
  if (other) {
    fail(
      placeOf(command, owner),
      `another ${other.role} has the same key, here or in a command above; ${
        otherKeyAdvice(owner)
      }`,
    );
  }
}

function addArgument(command: Command, argument: Argument): void {
  argument.depth = command.path.length;
  if (argument.shape !== "exit") {
    argument.configurable = isConfigurable(command, argument);
  }
  if (!command.parent || !replaceOption(command, argument)) {
    checkKeyIsFree(command, argument);
    argument.id = command.arguments.length;
  }
  command.arguments[argument.id] = argument;
  command.ownArguments.push(argument);
  command.byKey?.set(argument.key, argument);
  if (argument.shape === "exit") {
    command.hasExitOptions = true;
    return;
  }

  const { kind, default: fallback } = argument;
  const fresh = typeof fallback === "function" ||
    (fallback === undefined
      ? isCollected(argument)
      : argument.shape !== "single" || Array.isArray(fallback));
  if (fresh) command.withFreshDefault.push(argument);
  if (fallback === undefined) {
    if (kind === "boolean") argument.default = false;
    if (kind === "count") argument.default = 0;
  }
  command.emptyResult[argument.key] = fresh ? undefined : argument.default;

  argument.variables = variablesOf(argument, command.envPrefix);
  if (argument.variables) command.withEnv.push(argument);
  if (
    argument.required || argument.requires || argument.conflicts ||
    argument.requiredUnless || argument.requiredIf || argument.implies ||
    argument.deprecated !== undefined ||
    (kind === "count" && argument.min !== undefined)
  ) command.withRules.push(argument);
  if (argument.deprecated !== undefined) command.hasDeprecations = true;
}

/** Adds a compiled option, with its spellings. */
function addOption(command: Command, option: Argument): void {
  addArgument(command, option);
  if (option.kind === "version" && !command.version) {
    fail(placeOf(command, option), "it needs a 'version' in the spec");
  }
  if (!allowsCli(option)) {
    command.needsExtraChecks = true;
    return;
  }
  option.refusesRepeat = command.refusesRepeats && option.kind !== "count" &&
    !isCollected(option);
  forEachSpelling(option, (long, name, role) => {
    const taken = addSpelling(command, option, long, name, role);
    if (taken) failTaken(command, option, taken);
  });
}

function failTaken(command: Command, option: Argument, taken: Spelling): never {
  fail(
    placeOf(command, option),
    `${quote(spell(taken))} is already a spelling of ${
      quote(taken.option.key)
    }`,
  );
}

/** Adds a compiled positional after those that the command already has. */
function addPositional(command: Command, positional: Argument): void {
  const place = placeOf(command, positional);
  if (`${Number(positional.key) >>> 0}` === positional.key) {
    fail(
      place,
      "its key cannot be an integer, because JavaScript reorders such keys",
    );
  }
  addArgument(command, positional);
  if (positional.passthrough) return setPassthrough(command, positional);

  const open = command.maxPositionalWords >= MAX_WORDS &&
    command.positionals.find(({ maxValues }) => maxValues === MAX_WORDS);
  const needs = requiredWordsOf(positional);
  if (positional.maxValues === MAX_WORDS) {
    if (open) fail(place, `both it and ${quote(open.key)} have no upper limit`);
    command.unlimitedFrom = 1 +
      (positional.required
        ? command.minPositionalWords
        : command.maxPositionalWords);
  } else if (open && !open.required) {
    // A required positional takes its words before the open one gets any.
    command.unlimitedFrom += needs;
  }
  command.minPositionalWords += needs;
  command.maxPositionalWords += positional.maxValues;
  command.positionals.push(positional);
  if (positional.hyphenValues) command.needsExtraChecks = true;
}

function setPassthrough(command: Command, positional: Argument): void {
  const place = placeOf(command, positional);
  const other = command.passthrough;
  if (other && other !== command.parent?.passthrough) {
    fail(place, `${quote(other.key)} is already the 'passthrough'`);
  }
  if (command.stopEarly) {
    fail(place, "'passthrough' cannot be used with 'stopEarly'");
  }
  command.passthrough = positional;
}

/** The matcher must know whether a word is for a `hyphenValues` positional, before it reads on. */
export function checkHyphenValues(command: Command): void {
  const { positionals, passthrough, parent } = command;
  const lastRequired = positionals.map((it) => !!it.required).lastIndexOf(true);
  let obstacle: string | undefined;
  for (const [i, positional] of positionals.entries()) {
    const { key, minValues, maxValues, required } = positional;
    if (i < positionals.length - 1 && minValues !== maxValues) {
      obstacle ??= `${
        quote(key)
      } takes a varying number of words, and is not last`;
    } else if (!required && i < lastRequired) {
      obstacle ??= `${
        quote(key)
      } is optional, and stands before a required one`;
    }
    if (!positional.hyphenValues) continue;
    const place = placeOf(command, positional);
    if (obstacle) {
      fail(place, `'hyphenValues' cannot be used, because ${obstacle}`);
    }
    if (maxValues === MAX_WORDS && passthrough !== parent?.passthrough) {
      fail(
        place,
        "with 'hyphenValues' it takes '--' too, so there can be no 'passthrough'",
      );
    }
  }
}
