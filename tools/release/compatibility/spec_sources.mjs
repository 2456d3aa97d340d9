// Writes generated specs as source code. Some get mistakes, and some get parts that
// depend on a condition. No option gets the key of an option above it, because the
// release refuses that and later code does not.

import * as fc from "fast-check";

/** @import { Fields, Lines } from "./types.d.ts" */

/** Source code, which is written as it is. */
class Code {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** Fields that may be wrong for an argument. Whether they are depends on its other fields. */
const ARGUMENT_FIELDS = [
  ...[1, "a", true, null, [], ["a"], [1, 2], { k: 1 }, () => "red"].map((
    it,
  ) => ({ default: it })),
  ...["a", "b", "x", "y"].flatMap((
    it,
  ) => [{ short: it }, { negatedShort: it }]),
  ...["requires", "conflicts", "requiredUnless"].flatMap((
    it,
  ) => [{ [it]: ["all", "nope"] }, { [it]: ["brief"] }]),
  ...[1, "a", true, null].map((it) => ({ implies: { all: it } })),
  ...[
    "attached",
    "requireEquals",
    "dashNumber",
    "hyphenValues",
    "cliOnly",
    "configurable",
    "defualt",
  ].map((it) => ({ [it]: true })),
  ...["short", "default", "negatable", "multiple"].map((it) => ({
    [it]: undefined,
  })),
  { implies: { nope: 1 } },
  { requiredIf: { nope: 1 } },
  { cli: false },
  { terminator: ";" },
  { envAliases: ["OLD"] },
  { extensions: [".json"] },
  { choiceAliases: { r: "red" } },
  { choices: ["red"], choiceAliases: { g: "green" } },
  { type: "help" },
  { multiple: new Code("flag") },
  { short: new Code("text") },
  { requires: new Code("[text]") },
];

/** The same for a command. */
const COMMAND_FIELDS = [
  { name: "tool" },
  { booleanWords: true },
  { messages: { errorLable: "fallo:" } },
  { examples: [{ command: "a", descripton: "A" }] },
  { defaultCommand: "run" },
  { defaultCommand: "nope" },
  { unknown: "collect" },
  { option: {} },
  { standalone: new Code("flag") },
  { commandRequired: new Code("flag") },
  { commands: { 1: {}, plugin: new Code("anySpec") } },
];

/**
 * Each kind of change. `pick` chooses an item of a list, and gives `undefined` for an empty one.
 * @type {Record<string, (command: Fields, pick: <T>(list: T[]) => T) => unknown>}
 */
const CHANGES = {
  option: ({ options }, pick) =>
    Object.assign(
      pick(Object.values(options ?? {})) ?? {},
      pick(ARGUMENT_FIELDS),
    ),
  positional: ({ positionals }, pick) =>
    Object.assign(
      pick(Object.values(positionals ?? {})) ?? {},
      pick(ARGUMENT_FIELDS),
    ),
  group: ({ groups }, pick) =>
    Object.assign(
      pick(Object.values(groups ?? {})) ?? {},
      pick([{ members: ["all", "nope"] }, { lastWins: true }, { short: "a" }]),
    ),
  command: (command, pick) =>
    Object.assign(command, copy(pick(COMMAND_FIELDS))),
  "taken key": (command, pick) => {
    const [section, key] = pick([
      ["positionals", "all"],
      ["options", "command"],
      ["options", "p00"],
      ["positionals", "unknown"],
    ]);
    command[section] = { ...command[section], [key]: {} };
  },
  "optional part": (command, pick) => {
    const { options, groups, commands } = command;
    const part = pick([
      command,
      options,
      groups,
      commands,
      pick(Object.values(options ?? {})),
    ]);
    const key = pick(Object.keys(part ?? {}));
    if (key !== undefined && key !== "members") optionalKeys.set(part, key);
  },
};

/** For some objects, the key that they have only under a condition. */
const optionalKeys = new WeakMap();

/**
 * Copies a spec without its `undefined` fields, as an author writes it.
 * @param {Fields} value
 * @returns {Fields}
 */
function copy(value) {
  if (
    value?.constructor === Code || typeof value !== "object" || !value ||
    Array.isArray(value)
  ) return value;
  return Object.fromEntries(
    Object.entries(value).filter(([, it]) => it !== undefined).map((
      [key, it],
    ) => [key, copy(it)]),
  );
}

/**
 * Writes a value as source code. `field` is its key in the object that holds it.
 * @param {unknown} value
 * @returns {string}
 */
function sourceOf(value, field = "") {
  if (value instanceof Code) return value.text;
  if (typeof value === "function") {
    if (field === "default") return `() => (${sourceOf(value())})`;
    if (field !== "type") return '() => ""';
    return Array.isArray(value(""))
      ? "(text) => [text]"
      : "(text) => ({ text })";
  }
  if (Array.isArray(value)) return `[${value.map((it) => sourceOf(it))}]`;
  if (typeof value !== "object" || value === null) return fc.stringify(value);
  const entries = Object.entries(value).map(([key, it]) => {
    const entry = `${/^\d$/.test(key) ? key : JSON.stringify(key)}: ${
      sourceOf(it, key)
    }`;
    return optionalKeys.get(value) === key
      ? `...(flag && { ${entry} })`
      : entry;
  });
  return `{${entries}}`;
}

/**
 * Lists a command and all those below it.
 * @param {Fields} command
 * @returns {Fields[]}
 */
function commandsIn(command) {
  const below = Object.values(command.commands ?? {}).filter((it) =>
    !(it instanceof Code)
  );
  return [command, ...below.flatMap(commandsIn)];
}

/** Declares the names that the source of a spec may use. `Spec` must be imported. */
export const DECLARATIONS =
  "declare const flag: boolean, text: string, anySpec: Spec;";

/**
 * Returns `count` specs, each as one line of code. They are made from a release's generated `lines`.
 * @param {Lines[]} lines
 * @param {number} seed
 * @param {number} count
 */
export async function generateSources(lines, seed, count) {
  const kinds = fc.constantFrom(
    "option",
    "option",
    "option",
    ...Object.keys(CHANGES),
  );
  const change = fc.tuple(
    kinds,
    fc.iterator(fc.noBias(fc.nat()), { minLength: Infinity }),
  );
  const input = fc.tuple(
    fc.oneof(...lines),
    fc.array(change, { maxLength: 4 }),
  );
  const samples = await fc.sample(input, { seed, numRuns: count });
  return samples.map(([line, changes]) => {
    const spec = copy(line.spec);
    for (const [kind, numbers] of changes) {
      /** @type {<T>(list: T[]) => T} */
      const pick = (list) => list[Number(numbers.next().value) % list.length];
      CHANGES[kind](pick(commandsIn(spec)), pick);
    }
    return sourceOf(spec);
  });
}
