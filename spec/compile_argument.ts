// Compiles and checks one option or positional.

import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { type Argument, isCollected, type Kind } from "./compiled.ts";
import {
  ARGUMENT_FIELDS,
  checkField,
  isExit,
  isName,
  kindOf,
  takesValues,
} from "./fields.ts";
import { fail, type Place } from "./spec_error.ts";
import { mainNames } from "./spellings.ts";
import { findValueProblem, isOfKind, isRecord, itemsOf } from "./values.ts";

/**
 * Returns an argument with no field set. Specs come in any shape; arguments all
 * have this one, so that the engine reads their fields at full speed.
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
    kind,
    shape: isExit(kind) ? "exit" : "single",
    fewest: values,
    most: values,
    allowed: undefined,
    negates: false,
    once: false,
    type: undefined,
    short: undefined,
    long: undefined,
    aliases: undefined,
    required: undefined,
    default: undefined,
    choices: undefined,
    ignoreCase: undefined,
    min: undefined,
    max: undefined,
    multiple: undefined,
    arity: undefined,
    delimiter: undefined,
    map: undefined,
    implicit: undefined,
    attached: undefined,
    hyphenValues: undefined,
    negatable: undefined,
    global: undefined,
    passthrough: undefined,
    env: undefined,
    envAliases: undefined,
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
  const kind = kindOf(place, spec.type);
  const argument = createArgument(role, key, kind);
  argument.type = spec.type as Argument["type"];
  // Unlike `Object.keys`, this loop allocates nothing.
  for (const field in spec) {
    if (field === "type" || !Object.hasOwn(spec, field)) continue;
    const value = spec[field];
    checkField(place, ARGUMENT_FIELDS, field, value, kind);
    (argument as unknown as Record<string, unknown>)[field] = value;
  }

  const clash = findClash(argument);
  if (clash) fail(place, clash);
  if (role === "option") settleNames(place, argument);
  settleShape(argument);
  argument.negates = argument.negatable ??
    (kind === "boolean" || kind === "count");
  if (argument.choices) settleChoices(place, argument);
  if (argument.default !== undefined) checkDefault(place, argument);
  if (argument.implicit !== undefined) checkImplicit(place, argument);
  return argument;
}

function both(a: string, b: string): string {
  return `'${a}' cannot be used with '${b}'`;
}

/** Says which two fields do not go together. */
function findClash(argument: Argument): string | undefined {
  const { arity, delimiter, map, multiple, min, max, passthrough } = argument;
  const optional = argument.implicit !== undefined;
  if (argument.required && argument.default !== undefined) {
    return both("required", "default");
  }
  if (min !== undefined && max !== undefined && min > max) {
    return "'min' is above 'max'";
  }
  if (argument.ignoreCase && !argument.choices) {
    return "'ignoreCase' needs 'choices'";
  }
  if (map && multiple) return both("map", "multiple");
  if (map && optional) return both("map", "implicit");
  if (delimiter) {
    if (passthrough) return both("delimiter", "passthrough");
    if (typeof arity === "number") return both("delimiter", "arity");
    if (!multiple && !map) return "'delimiter' needs 'multiple' or 'map'";
  }
  if (arity) {
    if (argument.env) return both("env", "arity");
    if (map) return both("map", "arity");
    if (optional) return both("implicit", "arity");
    if (passthrough) return both("passthrough", "arity");
    if (multiple && argument.role === "positional") {
      return "'arity' with 'multiple' is for options only";
    }
  }
}

function settleNames(place: Place, option: Argument): void {
  const { short, long } = mainNames(option.key, option);
  const derived = option.long === undefined ? long ?? short : undefined;
  if (derived !== undefined && !isName(derived)) {
    fail(place, `${quote(derived)} cannot be typed as a name; set 'long'`);
  }
  if (!short && !long && !option.aliases?.length) {
    fail(place, "it has no spelling; set 'short' or 'long'");
  }
  option.short = short;
  option.long = long;
}

function settleShape(argument: Argument): void {
  const { arity, multiple, passthrough } = argument;
  if (typeof arity === "number") {
    argument.fewest = argument.most = arity;
    argument.shape = multiple ? "tuples" : "list";
  } else if (arity) {
    argument.fewest = arity[0];
    argument.most = Math.min(arity[1], MAX_WORDS) | 0;
    argument.shape = "list";
  } else if (multiple || passthrough) {
    if (argument.role === "positional") argument.most = MAX_WORDS;
    argument.shape = "list";
  } else if (argument.map) {
    argument.shape = "map";
  }
  if (argument.implicit !== undefined) argument.fewest = 0;
  // A positional that is there at all has a word.
  if (argument.role === "positional") argument.fewest ||= 1;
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
  argument.allowed = allowed;
}

function checkDefault(place: Place, argument: Argument): void {
  const value = argument.default;
  if (value === null || typeof value === "function") return;
  if (value === false && argument.negatable && !isCollected(argument)) {
    if (argument.kind !== "count") return;
  }
  const items = itemsOf(argument, value) ??
    fail(place, "its 'default' has not the shape of its result");
  for (const item of items) {
    // No integer is infinite, but as a default that is how "no limit" is said.
    const unlimited = item === Infinity && argument.kind === "integer" &&
      argument.max === undefined && !argument.allowed;
    const misfit = unlimited ? undefined : findValueProblem(argument, item);
    if (misfit) fail(place, `its 'default' ${misfit}`);
  }
}

/** An `implicit` may be of another type, such as `true`, but not a stray. */
function checkImplicit(place: Place, argument: Argument): void {
  for (const item of [argument.implicit].flat()) {
    const misfit = isOfKind(argument.kind, item) &&
      findValueProblem(argument, item);
    if (misfit) fail(place, `its 'implicit' ${misfit}`);
  }
}
