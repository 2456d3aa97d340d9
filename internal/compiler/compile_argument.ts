// Compiles and checks one option or positional.

import { isRecord } from "../objects.ts";
import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { isChoice } from "./choices.ts";
import { findFieldConflict } from "./field_conflicts.ts";
import {
  ARGUMENT_FIELDS,
  checkField,
  isExit,
  isName,
  kindOf,
  takesValues,
} from "./fields.ts";
import {
  type Argument,
  hasOptionalValue,
  isConverted,
  type Kind,
} from "./model.ts";
import { canNegate, longNameOf, shortNameOf } from "./option_names.ts";
import {
  findResultProblem,
  findValueProblem,
  isOfKind,
} from "./result_values.ts";
import { fail, failUndeclared, type Place } from "./spec_error.ts";

/**
 * Returns an argument with no field set. Listing them all here lets the type
 * checker ask for each new field, and gives all arguments one shape.
 */
export function createArgument(
  role: Argument["role"],
  key: string,
  kind: Kind,
): Argument {
  const values = takesValues(kind) ? 1 : 0;
  return {
    role,
    key,
    id: -1,
    depth: 0,
    kind,
    shape: isExit(kind) ? "exit" : "single",
    minValues: values,
    maxValues: values,
    choiceList: undefined,
    choiceIndex: undefined,
    formWords: undefined,
    canBeNegated: false,
    refusesRepeat: false,
    variables: undefined,
    implied: undefined,
    type: undefined,
    short: undefined,
    long: undefined,
    aliases: undefined,
    required: undefined,
    default: undefined,
    choices: undefined,
    choiceAliases: undefined,
    ignoreCase: undefined,
    min: undefined,
    max: undefined,
    multiple: undefined,
    arity: undefined,
    delimiter: undefined,
    map: undefined,
    implicit: undefined,
    attached: undefined,
    requireEquals: undefined,
    terminator: undefined,
    dashNumber: undefined,
    hyphenValues: undefined,
    negatedShort: undefined,
    negatable: undefined,
    global: undefined,
    passthrough: undefined,
    env: undefined,
    envAliases: undefined,
    cliOnly: undefined,
    configurable: undefined,
    cli: undefined,
    secret: undefined,
    requires: undefined,
    conflicts: undefined,
    requiredUnless: undefined,
    requiredIf: undefined,
    implies: undefined,
    description: undefined,
    valueName: undefined,
    heading: undefined,
    hidden: undefined,
    defaultText: undefined,
    deprecated: undefined,
    text: undefined,
    complete: undefined,
    extensions: undefined,
    format: undefined,
  };
}

/** Compiles an entry of `options` or `positionals`. */
export function compileArgument(
  path: readonly string[],
  role: Argument["role"],
  key: string,
  spec: unknown,
): Argument {
  const place = { path, role, key };
  if (!isRecord(spec)) fail(place, "it must be an object");
  const kind = kindOf(place, spec["type"]);
  const argument = createArgument(role, key, kind);
  argument.type = spec["type"] as Argument["type"];
  for (const field of Object.keys(spec)) {
    if (field === "type") continue;
    const value = spec[field];
    checkField(place, ARGUMENT_FIELDS, field, value, kind);
    (argument as unknown as Record<string, unknown>)[field] = value;
  }

  const conflict = findFieldConflict(argument);
  if (conflict) fail(place, conflict);
  if (role === "option") settleNames(place, argument);
  settleShape(argument);
  argument.canBeNegated = canNegate(argument);
  if (argument.choices) settleChoices(place, argument);
  if (argument.negatable && hasOptionalValue(argument)) {
    settleFormWords(argument);
  }
  if (argument.default !== undefined) checkDefault(place, argument);
  if (argument.implicit !== undefined) checkImplicit(place, argument);
  return argument;
}

function settleNames(place: Place, option: Argument): void {
  const short = shortNameOf(option.key, option);
  const long = longNameOf(option.key, option);
  const derived = option.long === undefined ? long ?? short : undefined;
  if (derived !== undefined && !isName(derived)) {
    fail(place, `${quote(derived)} cannot be typed as a name; set 'long'`);
  }
  option.long = long;
  if (option.cli === false) return;
  if (
    !short && !long && !option.aliases?.length && !option.dashNumber &&
    !option.negatedShort
  ) {
    fail(place, "it has no name to type; set 'short' or 'long'");
  }
  option.short = short;
}

function settleShape(argument: Argument): void {
  const { arity, multiple, passthrough } = argument;
  if (typeof arity === "number") {
    argument.minValues = argument.maxValues = arity;
    argument.shape = multiple ? "tuples" : "list";
  } else if (arity) {
    argument.minValues = arity[0];
    argument.maxValues = Math.min(arity[1], MAX_WORDS);
    argument.shape = multiple && argument.terminator ? "tuples" : "list";
  } else if (multiple || passthrough) {
    if (argument.role === "positional") argument.maxValues = MAX_WORDS;
    argument.shape = "list";
  } else if (argument.map) {
    argument.shape = "map";
  }
  if (argument.requireEquals) argument.attached = true;
  if (hasOptionalValue(argument)) {
    argument.minValues = 0;
    argument.attached ??= true;
  }
  // A use of a positional always has at least one word.
  if (argument.role === "positional") argument.minValues ||= 1;
}

function settleChoices(place: Place, argument: Argument): void {
  const { choices, kind } = argument;
  const allowed = Array.isArray(choices) ? choices : Object.keys(choices!);
  if (allowed.length === 0) fail(place, "'choices' is empty");
  for (const choice of allowed) {
    if (!isOfKind(kind, choice)) {
      fail(place, `'choices' must list values of the type '${kind}'`);
    }
  }
  argument.choiceList = allowed;
  if (argument.choiceAliases) checkAliases(place, argument);
}

/** A word that is a choice in any letter case is never taken for a form. */
function settleFormWords(argument: Argument): void {
  if (argument.shape !== "single" || isConverted(argument)) return;
  const { choiceList = [], choiceAliases = {} } = argument;
  const taken = [...choiceList, ...Object.keys(choiceAliases)].map((it) =>
    `${it}`.toLowerCase()
  );
  argument.formWords = ["true", "false"].filter((it) => !taken.includes(it));
}

function checkAliases(place: Place, argument: Argument): void {
  const fold = (text: string) =>
    argument.ignoreCase ? text.toLowerCase() : text;
  const choices = argument.choiceList as readonly string[];
  const taken = new Set(choices.map(fold));
  for (const [alias, choice] of Object.entries(argument.choiceAliases!)) {
    if (!isChoice(argument, choice)) {
      failUndeclared(place, "choiceAliases", choice, choices);
    }
    if (taken.has(fold(alias))) {
      fail(place, `the alias ${quote(alias)} is itself a choice`);
    }
  }
}

function checkDefault(place: Place, argument: Argument): void {
  const value = argument.default;
  if (value === null || typeof value === "function") return;
  const problem = findResultProblem(argument, value);
  if (problem) fail(place, `its 'default' ${problem}`);
}

/** `implicit` may have another type, such as `true`. Otherwise it must be valid. */
function checkImplicit(place: Place, argument: Argument): void {
  for (const item of [argument.implicit].flat()) {
    const problem = isOfKind(argument.kind, item) &&
      findValueProblem(argument, item);
    if (problem) fail(place, `its 'implicit' ${problem}`);
  }
}
