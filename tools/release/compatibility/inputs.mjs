// Generates what a released program could have parsed: a spec, a command line,
// an environment and a config. It starts from the release's own generator, and
// adds no field that the release lacks.

import * as fc from "fast-check";

/** @import { Argument, Config, Fields, Input, Lines, Match, Module } from "./types.d.ts" */

const ALIASES = [
  "al",
  "allowed",
  "sized",
  "br",
  "bad",
  "db.port",
  "run",
  "add",
];

const TEXTS = [
  ...["", "0", "1", "2", "00", "-1", "1.5", "1e21", "0x10", " ", "abc", "red"],
  ...["RED", "a", "a,b", "1,2", "k=1", "k=1,j=2", "true", "false", "no", "on"],
];

const CONVERTERS = [Boolean, Number, String, BigInt, parseInt, parseFloat];

const SCALARS = [
  ...TEXTS,
  true,
  true,
  false,
  null,
  0,
  1,
  2,
  1.5,
  1e20,
  2 ** 60,
];

/** Values for the fields that the releases' own generators rarely or never set. */
const COMMAND_FIELDS = {
  name: "tool",
  version: "1.2.3",
  description: "Does a job",
  usage: "tool [WORDS]",
  examples: [{ command: "tool a" }],
  epilog: "See the manual.",
  heading: "Other",
  hidden: true,
  deprecated: "use another command",
  help: false,
};

const ARGUMENT_FIELDS = {
  max: 1,
  description: "Sets a value",
  valueName: "VALUE",
  heading: "Other",
  hidden: true,
  defaultText: "none",
  deprecated: "use another argument",
  complete: "file",
};

const configValue = fc.oneof(
  { arbitrary: fc.constantFrom(...SCALARS), weight: 3 },
  fc.constantFrom([], [], [1], [1, 2], ["a"], ["red", "a"], [[1, 2]], [true]),
  fc.constantFrom({}, { k: 1 }, { k: "red" }, { port: 1 }, { brief: 1 }),
);

/** One change to an input. `pick` chooses the argument that it concerns. */
const change = fc.record({
  kind: fc.constantFrom(
    ...["env", "env", "env", "config", "config", "config", "long config"],
    ...["section", "stray", "alias", "alias", "converter", "secret"],
    ...["one dash", "prefix", "longer name", "dotted", "pasted"],
    ...["snake case", "switch word", "joined"],
    ...["command fields", "argument fields", "command alias", "group"],
    ...["long", "interrupt", "layer"],
  ),
  pick: fc.nat(60),
  alias: fc.constantFrom(...ALIASES),
  text: fc.constantFrom(...TEXTS),
  value: configValue,
  commandFields: fc.subarray(Object.entries(COMMAND_FIELDS), { maxLength: 3 }),
  argumentFields: fc.subarray(Object.entries(ARGUMENT_FIELDS), {
    maxLength: 3,
  }),
});

/**
 * Copies a spec, deeply enough that its arguments can be changed.
 * @param {Fields} spec
 * @returns {Fields}
 */
function copySpec(spec) {
  /**
   * @param {Fields | undefined} entries
   * @param {(it: Fields) => Fields} copy
   */
  const each = (entries, copy) =>
    entries && Object.fromEntries(
      Object.entries(entries).map(([key, value]) => [key, copy(value)]),
    );
  return {
    ...spec,
    options: each(spec.options, (it) => ({ ...it })),
    positionals: each(spec.positionals, (it) => ({ ...it })),
    commands: each(spec.commands, copySpec),
  };
}

/**
 * Lists the arguments of a command and of all the commands below it.
 * @param {Fields} command
 * @param {string[]} path
 * @returns {Argument[]}
 */
function argumentsOf(command, path = []) {
  /** @param {Fields | undefined} entries @param {boolean} isOption */
  const list = (entries, isOption) =>
    Object.entries(entries ?? {}).map(([key, fields]) => {
      const long = fields.long ??
        key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`);
      const longs = isOption ? [long, ...fields.aliases ?? []] : [];
      return { key, fields, longs, path, command };
    });
  return [
    ...list(command.options, true),
    ...list(command.positionals, false),
    ...Object.entries(command.commands ?? {})
      .flatMap(([name, child]) => argumentsOf(child, [...path, name])),
  ];
}

/**
 * @param {Input} input
 * @param {typeof change extends fc.Arbitrary<infer T> ? T : never} change
 */
function applyChange(
  input,
  { kind, pick, alias, text, value, ...extra },
) {
  const all = argumentsOf(input.spec);
  if (all.length === 0) return;
  const { key, fields, longs, path, command } = all[pick % all.length];
  const name = longs.at(-1) ?? key;
  /** @param {string} word */
  const insert = (word) =>
    input.args.splice(pick % (input.args.length + 1), 0, word);
  /** @param {Config} entries */
  const configure = (entries) => input.config = { ...input.config, ...entries };

  if (kind === "env") {
    fields.env = key.toUpperCase();
    input.env[fields.env] = text;
  } else if (kind === "config") configure({ [key]: value });
  else if (kind === "long config") configure({ [name]: value });
  else if (kind === "snake case") {
    configure({ [name.replaceAll("-", "_")]: value });
  } else if (kind === "switch word") {
    input.args.push(`--${name}`, `${pick % 2 > 0}`);
  } else if (kind === "joined") insert(`-${name}${": "[pick % 2]}${text}`);
  else if (kind === "section") {
    configure({ [path[0] ?? "run"]: { [key]: value } });
  } else if (kind === "stray") configure({ [alias.split(".")[0]]: value });
  else if (kind === "alias" && longs.length > 0) fields.aliases = [alias];
  else if (kind === "converter" && !fields.type && !fields.choices) {
    fields.type = CONVERTERS[pick % CONVERTERS.length];
  } else if (kind === "secret") fields.secret = true;
  else if (kind === "one dash") insert(`-${name}${pick % 4 ? "" : `=${text}`}`);
  else if (kind === "pasted") {
    insert("\u2011\u2013\u2212\uff0d"[pick % 4] + (fields.short ?? name));
  } else if (kind === "prefix") insert(`--${name.slice(0, 2 + pick % 4)}`);
  else if (kind === "dotted" && longs.length > 0) {
    fields.aliases = [`db.${key}`];
    configure(pick % 2 ? { db: { [key]: value } } : { [`db.${key}`]: value });
  } else if (kind === "longer name") {
    // In GNU syntax, the name is then also short for an option of the root.
    input.spec.syntax = "gnu";
    input.spec.options = {
      ...input.spec.options,
      [`${key}Too`]: { type: "count" },
    };
    insert(`--${name}`);
  } else if (kind === "command fields") {
    Object.assign(command, Object.fromEntries(extra.commandFields));
  } else if (kind === "argument fields") {
    Object.assign(fields, Object.fromEntries(extra.argumentFields));
  } else if (kind === "command alias") {
    for (const [name, child] of Object.entries(input.spec.commands ?? {})) {
      child.aliases = [name + alias];
      input.args = input.args.map((it) => it === name ? name + alias : it);
    }
  } else if (kind === "group") {
    const others = [all[(pick + 1) % all.length].key];
    const rules = [{ required: true }, { requires: others }, {
      conflicts: others,
    }];
    const extraGroup = { members: [key], ...rules[pick % rules.length] };
    command.groups = { ...command.groups, extraGroup };
  } else if (kind === "long" && longs.length > 0) {
    fields.long = alias;
    input.args = input.args.map((it) => it.replace(`--${name}`, `--${alias}`));
  } else if (kind === "layer") {
    const layer = { name: `layer ${pick}`, values: { [name]: value } };
    input.configs = [...input.configs ?? [], layer];
  } else if (kind === "interrupt") {
    command.options = {
      ...command.options,
      about: { type: "interrupt", text: "About" },
    };
  }
}

/**
 * Returns `count` inputs, which are made from a release's generated `lines`.
 * @param {Lines[]} lines
 * @param {number} seed
 * @param {number} count
 */
export async function generateInputs(lines, seed, count) {
  const line = fc.oneof(...lines);
  // Making a spec takes most of the time, so each is used several times.
  const variant = fc.tuple(fc.nat(8), fc.array(change, { maxLength: 4 }));
  const variants = fc.array(variant, { minLength: 10, maxLength: 10 });
  const samples = await fc.sample(fc.tuple(line, variants), {
    seed,
    numRuns: count / 10,
  });
  return samples.flatMap(([{ spec, args, sources }, variants]) =>
    variants.map(([length, changes]) => {
      const input = {
        spec: copySpec(spec),
        args: args.slice(0, length),
        env: {},
        ...structuredClone(sources),
      };
      for (const it of changes) applyChange(input, it);
      return input;
    })
  );
}

/** @type {(input: Input, released: Module) => Match[]} */
export const scan = ({ args, spec }, released) => released.scanArgs(args, spec);
