// The fields that a spec may have, and what each may hold.

import { joinList } from "../text/english.ts";
import { quote } from "../text/quote.ts";
import type { Kind } from "./compiled.ts";
import { fail, type Place, withSuggestion } from "./spec_error.ts";
import { isOneCharacter } from "./spellings.ts";
import type { GroupSpec, OptionSpec, PositionalSpec, Spec } from "./types.ts";
import { isRecord } from "./values.ts";

function isString(value: unknown): value is string {
  return typeof value === "string";
}

/** Whether a value is one word that does not start with a dash. */
function isWord(value: unknown): value is string {
  return isString(value) && /^[^\s-]\S*$/.test(value);
}

/** Whether a value can name an option. */
export function isName(value: unknown): value is string {
  if (!isString(value) || value === "" || value[0] === "-") return false;
  // This is a loop because compiling a pattern would add to start-up time.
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
  return isRecord(value) && isString(value.command) &&
    Object.keys(value).every((field) =>
      (field === "command" || field === "description") &&
      isString(value[field] ?? "")
    );
}

/** What a field may hold: a description for errors, and a test. */
type Holds = readonly [expected: string, test: (value: unknown) => boolean];

const ANYTHING: Holds = ["anything", () => true];
const BOOLEAN: Holds = ["true or false", (v) => typeof v === "boolean"];
const TEXT: Holds = ["a string", isString];
const FILLED: Holds = ["a string that is not empty", (v) => isString(v) && !!v];
const RECORD: Holds = ["an object", isRecord];
const KEYS: Holds = ["a list of keys", (v) => isListOf(v, isString)];
const BOUND: Holds = [
  "a number or a bigint",
  (v) => typeof v === "bigint" || (typeof v === "number" && !Number.isNaN(v)),
];

/** What a command's name and its aliases must be. */
export const COMMAND_NAME: Holds = ["one word with no leading '-'", isWord];

/** A field of a spec. `kinds` and `role` limit which arguments can have it. */
interface Field {
  readonly holds: Holds;
  readonly kinds?: (kind: Kind) => boolean;
  readonly role?: "option" | "positional";
}

type Table<T> = { readonly [F in keyof T]-?: Field };

/** Whether an option of this kind ends the parse. */
export function isExit(kind: Kind): boolean {
  return kind === "help" || kind === "version" || kind === "interrupt";
}

/** Whether an argument of this kind takes values. */
export function takesValues(kind: Kind): boolean {
  return kind !== "boolean" && kind !== "count" && !isExit(kind);
}

const hasResult = (kind: Kind) => !isExit(kind);
const hasChoices = (kind: Kind) =>
  kind === "string" || kind === "number" || kind === "integer";
const hasBounds = (kind: Kind) =>
  kind === "number" || kind === "integer" || kind === "bigint" ||
  kind === "count";

/** The fields of an option or a positional. */
export const ARGUMENT_FIELDS: Table<OptionSpec & PositionalSpec> = {
  type: { holds: ANYTHING },
  short: {
    holds: [
      "one character, and not '-', '=' or white space",
      (v) => isName(v) && isOneCharacter(v),
    ],
    role: "option",
  },
  long: {
    holds: [
      "false, or a name with no leading '-', no '=' and no white space",
      (v) => v === false || isName(v),
    ],
    role: "option",
  },
  aliases: {
    holds: ["a list of names without dashes", (v) => isListOf(v, isName)],
    role: "option",
  },
  required: { holds: BOOLEAN, kinds: hasResult },
  default: { holds: ANYTHING, kinds: hasResult },
  choices: {
    holds: [
      "a list, or an object of descriptions",
      (v) => isRecord(v) ? Object.values(v).every(isString) : Array.isArray(v),
    ],
    kinds: hasChoices,
  },
  ignoreCase: { holds: BOOLEAN, kinds: (kind) => kind === "string" },
  min: { holds: BOUND, kinds: hasBounds },
  max: { holds: BOUND, kinds: hasBounds },
  multiple: { holds: BOOLEAN, kinds: takesValues },
  arity: {
    holds: [
      "a whole number of 2 or more, or [min, max] where min is at most max",
      isArity,
    ],
    kinds: takesValues,
  },
  delimiter: { holds: FILLED, kinds: takesValues },
  map: { holds: BOOLEAN, kinds: takesValues, role: "option" },
  implicit: { holds: ANYTHING, kinds: takesValues, role: "option" },
  attached: { holds: BOOLEAN, kinds: takesValues, role: "option" },
  hyphenValues: { holds: BOOLEAN, kinds: takesValues, role: "option" },
  negatable: { holds: BOOLEAN, kinds: hasResult, role: "option" },
  global: { holds: BOOLEAN, role: "option" },
  passthrough: { holds: BOOLEAN, role: "positional" },
  env: {
    holds: ["the name of a variable", isName],
    kinds: hasResult,
  },
  envAliases: {
    holds: ["a list of variable names", (v) => isListOf(v, isName)],
    kinds: hasResult,
  },
  secret: { holds: BOOLEAN, kinds: hasResult },
  requires: { holds: KEYS, kinds: hasResult },
  conflicts: { holds: KEYS, kinds: hasResult },
  requiredUnless: { holds: KEYS, kinds: hasResult },
  requiredIf: { holds: RECORD, kinds: hasResult },
  implies: { holds: RECORD, kinds: hasResult },
  description: { holds: TEXT },
  valueName: { holds: FILLED, kinds: takesValues },
  heading: { holds: FILLED },
  hidden: { holds: BOOLEAN },
  defaultText: { holds: TEXT, kinds: hasResult },
  deprecated: { holds: TEXT },
  text: {
    holds: [
      "a string or a function",
      (v) => isString(v) || typeof v === "function",
    ],
    kinds: (kind) => kind === "interrupt",
  },
  complete: {
    holds: [
      "'file', 'directory' or a function",
      (v) => v === "file" || v === "directory" || typeof v === "function",
    ],
    kinds: takesValues,
  },
  extensions: {
    holds: [
      "a list of file extensions such as '.json'",
      (v) => isListOf(v, isExtension) && (v as []).length > 0,
    ],
    kinds: takesValues,
  },
  format: {
    holds: ["a function", (v) => typeof v === "function"],
    kinds: takesValues,
  },
};

/** The fields of a group. */
export const GROUP_FIELDS: Table<GroupSpec> = {
  members: { holds: KEYS },
  required: { holds: BOOLEAN },
  multiple: { holds: BOOLEAN },
  together: { holds: BOOLEAN },
  lastWins: { holds: BOOLEAN },
  requires: { holds: KEYS },
  conflicts: { holds: KEYS },
};

/** The fields of a command. */
export const COMMAND_FIELDS: Table<Spec> = {
  name: { holds: FILLED },
  version: { holds: FILLED },
  description: { holds: TEXT },
  usage: { holds: FILLED },
  examples: {
    holds: [
      "a list of { command, description }",
      (v) => isListOf(v, isExample),
    ],
  },
  epilog: { holds: TEXT },
  options: { holds: RECORD },
  positionals: { holds: RECORD },
  groups: { holds: RECORD },
  commands: { holds: RECORD },
  defaultCommand: { holds: TEXT },
  commandRequired: { holds: BOOLEAN },
  aliases: { holds: ["a list of words", (v) => isListOf(v, isWord)] },
  hidden: { holds: BOOLEAN },
  heading: { holds: FILLED },
  deprecated: { holds: TEXT },
  standalone: { holds: BOOLEAN },
  stopEarly: { holds: BOOLEAN },
  unknown: { holds: ["'collect'", (v) => v === "collect"] },
  repeats: {
    holds: ["'last' or 'error'", (v) => v === "last" || v === "error"],
  },
  syntax: { holds: ["'gnu'", (v) => v === "gnu"] },
  help: { holds: BOOLEAN },
  messages: { holds: RECORD },
  envPrefix: { holds: ["the start of a variable name", isName] },
};

/** Checks one field against its table. `undefined` counts as left out. */
export function checkField(
  place: Place,
  table: Readonly<Record<string, Field>>,
  name: string,
  value: unknown,
  kind: Kind = "string",
): void {
  const field = table[name];
  if (field?.holds === undefined) {
    const mistake = `unknown field ${quote(name)}`;
    fail(place, withSuggestion(mistake, name, Object.keys(table)));
  }
  const { holds, kinds, role } = field;
  if (value === undefined || (value === false && holds === BOOLEAN)) return;
  if (role !== undefined && role !== place.role) {
    fail(place, `'${name}' is for ${role}s only`);
  }
  if (kinds !== undefined && !kinds(kind)) {
    fail(place, `'${name}' cannot be used with the type '${kind}'`);
  }
  if (!holds[1](value)) fail(place, `'${name}' must be ${holds[0]}`);
}

/** Checks every field of a command or a group. */
export function checkFields(
  place: Place,
  table: Readonly<Record<string, Field>>,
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
  if (TYPE_NAMES.includes(type)) {
    if (place.role === "option" || takesValues(type as Kind)) {
      return type as Kind;
    }
    fail(place, `the type '${type}' is for options only`);
  }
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
