// The fields that a spec may have, and what each may hold.

import { isRecord } from "../objects.ts";
import type { GroupSpec, OptionSpec, PositionalSpec, Spec } from "../spec.ts";
import { joinList } from "../text/english.ts";
import { quote } from "../text/quote.ts";
import type { Kind } from "./model.ts";
import { isOneCharacter } from "./option_names.ts";
import { fail, type Place, withSuggestion } from "./spec_error.ts";

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isBoolean(value: unknown): boolean {
  return typeof value === "boolean";
}

/** Whether a value is one word that does not start with a dash. */
function isWord(value: unknown): value is string {
  return isString(value) && /^[^\s-]\S*$/.test(value);
}

/** Whether a value can name an option. */
export function isName(value: unknown): value is string {
  if (!isString(value) || value === "" || value[0] === "-") return false;
  // On Deno, a pattern is slower than this loop.
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    if (code <= 0x20 || code === 0x3d) return false;
    if (code >= 0x7f && value[at]!.trim() === "") return false;
  }
  return true;
}

function isExtension(value: unknown): boolean {
  return isString(value) && /^\.[^\s/]+$/.test(value);
}

function isListOf(value: unknown, test: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(test);
}

function isArity(value: unknown): boolean {
  if (!Array.isArray(value)) {
    return Number.isInteger(value) && (value as number) >= 2;
  }
  const [min, max] = value;
  return value.length === 2 && Number.isInteger(min) && min >= 0 &&
    (Number.isInteger(max) || max === Infinity) && max >= Math.max(min, 1);
}

function isExample(value: unknown): boolean {
  return isRecord(value) && isString(value["command"]) &&
    Object.keys(value).every((field) =>
      (field === "command" || field === "description") &&
      isString(value[field] ?? "")
    );
}

/** What a field may hold: a description for errors, and a test. */
type Expectation = readonly [
  expected: string,
  test: (value: unknown) => boolean,
];

const ANYTHING: Expectation = ["anything", () => true];
const BOOLEAN: Expectation = ["true or false", isBoolean];
const TEXT: Expectation = ["a string", isString];
const NON_EMPTY_TEXT: Expectation = [
  "a string that is not empty",
  (v) => isString(v) && !!v,
];
const RECORD: Expectation = ["an object", isRecord];
const KEYS: Expectation = ["a list of keys", (v) => isListOf(v, isString)];
const LETTER: Expectation = [
  "one character, and not '-', '=' or white space",
  (v) => isName(v) && isOneCharacter(v),
];
const BOUND: Expectation = [
  "a number or a bigint",
  (v) => typeof v === "bigint" || (typeof v === "number" && !Number.isNaN(v)),
];

/** What a command's name and its aliases must be. */
export const COMMAND_NAME: Expectation = [
  "one word with no leading '-'",
  isWord,
];

/** A field of a spec: what it holds, and which arguments can have it. */
type FieldRule = readonly [
  expectation: Expectation,
  fitsKind?: (kind: Kind) => boolean,
  role?: "option" | "positional",
];

type Table<T> = { readonly [F in keyof T]-?: FieldRule };

/** Whether an option of this kind ends the parse. */
export function isExit(kind: Kind): boolean {
  return kind === "help" || kind === "version" || kind === "interrupt";
}

/** Whether an argument of this kind takes values. */
export function takesValues(kind: Kind): boolean {
  return kind !== "boolean" && kind !== "count" && !isExit(kind);
}

const anyKind = () => true;
const hasResult = (kind: Kind) => !isExit(kind);
const hasChoices = (kind: Kind) =>
  kind === "string" || kind === "number" || kind === "integer";
const hasBounds = (kind: Kind) =>
  kind === "number" || kind === "integer" || kind === "bigint" ||
  kind === "count";

/** The fields of an option or a positional. */
export const ARGUMENT_FIELDS: Table<OptionSpec & PositionalSpec> = {
  type: [ANYTHING],
  short: [LETTER, anyKind, "option"],
  long: [
    [
      "false, or a name with no leading '-', no '=' and no white space",
      (v) => v === false || isName(v),
    ],
    anyKind,
    "option",
  ],
  aliases: [
    ["a list of names without dashes", (v) => isListOf(v, isName)],
    anyKind,
    "option",
  ],
  required: [BOOLEAN, hasResult],
  default: [ANYTHING, hasResult],
  choices: [[
    "a list, or an object of descriptions",
    (v) => isRecord(v) ? Object.values(v).every(isString) : Array.isArray(v),
  ], hasChoices],
  choiceAliases: [
    [
      "an object from aliases to choices",
      (v) => isRecord(v) && Object.values(v).every(isString),
    ],
    (kind) => kind === "string",
  ],
  ignoreCase: [BOOLEAN, (kind) => kind === "string"],
  min: [BOUND, hasBounds],
  max: [BOUND, hasBounds],
  multiple: [BOOLEAN, takesValues],
  arity: [[
    "a whole number of 2 or more, or [min, max] where min is at most max",
    isArity,
  ], takesValues],
  delimiter: [NON_EMPTY_TEXT, takesValues],
  map: [BOOLEAN, takesValues, "option"],
  implicit: [ANYTHING, takesValues, "option"],
  attached: [BOOLEAN, takesValues, "option"],
  requireEquals: [BOOLEAN, takesValues, "option"],
  terminator: [NON_EMPTY_TEXT, takesValues, "option"],
  dashNumber: [BOOLEAN, (kind) => kind === "integer", "option"],
  hyphenValues: [BOOLEAN, takesValues],
  negatedShort: [LETTER, hasResult, "option"],
  negatable: [BOOLEAN, hasResult, "option"],
  global: [BOOLEAN, anyKind, "option"],
  passthrough: [BOOLEAN, anyKind, "positional"],
  env: [["the name of a variable", isName], hasResult],
  envAliases: [
    ["a list of variable names", (v) => isListOf(v, isName)],
    hasResult,
  ],
  cliOnly: [BOOLEAN, hasResult],
  configurable: [BOOLEAN, hasResult],
  // `checkField` skips a `false` for `BOOLEAN`, and here `false` matters.
  cli: [["true or false", isBoolean], hasResult, "option"],
  secret: [BOOLEAN, hasResult],
  requires: [KEYS, hasResult],
  conflicts: [KEYS, hasResult],
  requiredUnless: [KEYS, hasResult],
  requiredIf: [RECORD, hasResult],
  implies: [RECORD, hasResult],
  description: [TEXT],
  valueName: [NON_EMPTY_TEXT, takesValues],
  heading: [NON_EMPTY_TEXT],
  hidden: [BOOLEAN],
  defaultText: [TEXT, hasResult],
  deprecated: [TEXT],
  text: [[
    "a string or a function",
    (v) => isString(v) || typeof v === "function",
  ], (kind) => kind === "interrupt"],
  complete: [[
    "'file', 'directory' or a function",
    (v) => v === "file" || v === "directory" || typeof v === "function",
  ], takesValues],
  extensions: [[
    "a list of file extensions such as '.json'",
    (v) => isListOf(v, isExtension) && (v as []).length > 0,
  ], takesValues],
  format: [["a function", (v) => typeof v === "function"], takesValues],
};

/** The fields of a group. */
export const GROUP_FIELDS: Table<GroupSpec> = {
  members: [KEYS],
  required: [BOOLEAN],
  multiple: [BOOLEAN],
  together: [BOOLEAN],
  lastWins: [BOOLEAN],
  requires: [KEYS],
  conflicts: [KEYS],
};

/** The fields of a command. */
export const COMMAND_FIELDS: Table<Spec> = {
  name: [NON_EMPTY_TEXT],
  version: [NON_EMPTY_TEXT],
  description: [TEXT],
  usage: [NON_EMPTY_TEXT],
  examples: [[
    "a list of { command, description }",
    (v) => isListOf(v, isExample),
  ]],
  epilog: [TEXT],
  options: [RECORD],
  positionals: [RECORD],
  groups: [RECORD],
  commands: [RECORD],
  defaultCommand: [TEXT],
  commandRequired: [BOOLEAN],
  aliases: [["a list of words", (v) => isListOf(v, isWord)]],
  hidden: [BOOLEAN],
  heading: [NON_EMPTY_TEXT],
  deprecated: [TEXT],
  standalone: [BOOLEAN],
  stopEarly: [BOOLEAN],
  unknown: [["'collect'", (v) => v === "collect"]],
  repeats: [["'last' or 'error'", (v) => v === "last" || v === "error"]],
  syntax: [["'gnu'", (v) => v === "gnu"]],
  singleDash: [BOOLEAN],
  booleanWords: [BOOLEAN],
  help: [BOOLEAN],
  messages: [RECORD],
  configurable: [BOOLEAN],
  envPrefix: [["the start of a variable name", isName]],
};

/** Checks one field against its table. `undefined` counts as left out. */
export function checkField(
  place: Place,
  table: Readonly<Record<string, FieldRule>>,
  name: string,
  value: unknown,
  kind: Kind = "string",
): void {
  const field = table[name];
  if (!Array.isArray(field)) failUnknownField(place, table, name);
  const [expectation, fitsKind, role] = field as FieldRule;
  if (value === undefined || (value === false && expectation === BOOLEAN)) {
    return;
  }
  if (role && role !== place.role) {
    fail(place, `'${name}' is for ${role}s only`);
  }
  if (fitsKind && !fitsKind(kind)) failWrongKind(place, name, kind);
  const [expected, test] = expectation;
  if (!test(value)) fail(place, `'${name}' must be ${expected}`);
}

function failUnknownField(place: Place, table: object, name: string): never {
  const mistake = `unknown field ${quote(name)}`;
  fail(place, withSuggestion(mistake, name, Object.keys(table)));
}

function failWrongKind(place: Place, name: string, kind: Kind): never {
  const type = kind === "converter" || kind === "schema"
    ? `a ${kind} as the type`
    : `the type '${kind}'`;
  fail(place, `'${name}' cannot be used with ${type}`);
}

/** Checks every field of a command or a group. */
export function checkFields(
  place: Place,
  table: Readonly<Record<string, FieldRule>>,
  spec: unknown,
): void {
  if (!isRecord(spec)) fail(place, "it must be an object");
  for (const name of Object.keys(spec)) {
    checkField(place, table, name, spec[name]);
  }
}

const TYPE_NAMES: readonly unknown[] = [
  "string",
  "boolean",
  "integer",
  "number",
  "count",
  "bigint",
  "help",
  "version",
  "interrupt",
];

/** Checks an argument's `type`, and returns its kind. */
export function kindOf(place: Place, type: unknown): Kind {
  if (type === undefined) return "string";
  if (!TYPE_NAMES.includes(type)) return customKindOf(place, type);
  if (place.role === "option" || takesValues(type as Kind)) return type as Kind;
  fail(place, `the type '${type}' is for options only`);
}

function customKindOf(place: Place, type: unknown): Kind {
  // Some schemas are callable, so this test comes before that for a function.
  const schema = type as { "~standard"?: { validate?: unknown }; async?: true };
  if (typeof schema?.["~standard"]?.validate === "function") {
    if (schema.async === true) fail(place, "its schema is asynchronous");
    return "schema";
  }
  if (typeof type === "function") return "converter";
  const names = joinList([...TYPE_NAMES.map(String), "a function"], "or");
  fail(
    place,
    `unknown type ${quote(isString(type) ? type : typeof type)}; ` +
      `expected a Standard Schema, ${names}`,
  );
}
