// The results of e543ef6 that were wrong. values.mjs says how an entry is used.

import {
  argumentsOf,
  copySpec,
  isRecord,
  removeConfigValue,
  removeWord,
  scan,
} from "./inputs.mjs";

/** @import { Correction, Fields, Input, Module } from "./types.d.ts" */

/**
 * Whether a config value gives no items. With a delimiter, `""` gives none.
 * @param {unknown} value
 * @param {Fields} fields
 */
function hasNoItems(value, { delimiter }) {
  const items = isRecord(value) ? Object.keys(value) : [value].flat();
  return items.every((item) => delimiter !== undefined && item === "");
}

/**
 * Whether a rule may need the argument with these fields.
 * @param {Fields} fields
 * @param {Fields} spec
 */
function isNeeded(fields, spec) {
  const all = argumentsOf(spec);
  const key = all.find((it) => it.fields === fields)?.key;
  /** @param {Fields} fields */
  const needs = ({ requires = [], requiredUnless = [], members = [] }) =>
    [...requires, ...requiredUnless, ...members].includes(key);
  return fields.required || fields.requiredIf || fields.requiredUnless ||
    all.some((it) =>
      needs(it.fields) || Object.values(it.command.groups ?? {}).some(needs)
    );
}

/**
 * Wraps `type` in a plain function, if it got a text that it used to misread.
 * @param {Input} input
 * @param {Module} released
 * @param {(text: string) => unknown} type
 * @param {(text: string) => boolean} isMisread
 */
function wrapConverter(input, released, type, isMisread) {
  const spec = copySpec(input.spec);
  let found = false;
  for (const { fields } of argumentsOf(spec)) {
    if (fields.type !== type) continue;
    fields.type = (/** @type {string} */ text) => {
      found ||= isMisread(text);
      return type(text);
    };
  }
  released.tryParseArgs(input.args, spec, input);
  if (found) return { ...input, spec };
}

/** @type {Correction[]} */
export const AFTER_FIRST = [
  {
    name: "one dash before a long name",
    reason: "'-env prod' was read as '-e nv' and a positional, with no error",
    example: {
      spec: { options: { env: { short: "e" } }, positionals: { target: {} } },
      args: ["-env", "prod"],
    },
    remove(input, released) {
      const longs = argumentsOf(input.spec).flatMap((it) => it.longs);
      return removeWord(input, released, (word, matches) => {
        const [, name, rest] = /^-([^-=][^=]+)(.*)$/s.exec(word) ?? [];
        const isDeclared = longs.some((it) =>
          name === it || name === `no-${it}`
        );
        // The value began inside the name.
        return isDeclared &&
          matches.some(({ texts: [text = ""] }) =>
            text.length > rest.length && word.endsWith(text)
          );
      });
    },
  },
  {
    name: "the exact name in a default command",
    reason:
      "in GNU syntax, '--all' was taken as short for the parent's '--allow'",
    example: {
      spec: {
        syntax: "gnu",
        options: { allow: { type: "boolean" } },
        defaultCommand: "list",
        commands: { list: { options: { all: { type: "boolean" } } } },
      },
      args: ["--all"],
    },
    remove(input, released) {
      const all = argumentsOf(input.spec);
      /** @param {{ path: string[] }} argument */
      const isDefault = ({ path }) =>
        path.length > 0 && path.at(-1) === path.slice(0, -1)
            .reduce((command, name) => command.commands[name], input.spec)
            .defaultCommand;
      return removeWord(input, released, (word, [match]) => {
        const name = /^--(?:no-)?([^=]+)/.exec(word)?.[1] ?? "";
        const exact = all.filter((it) => it.longs.includes(name));
        return match && exact.some(isDefault) &&
          exact.every(({ key }) => key !== match.key);
      });
    },
  },
  {
    name: "type: Boolean",
    reason:
      "every text but the empty one was true, even 'false' or a file name",
    example: {
      spec: { options: { force: { type: Boolean } } },
      args: ["--force=false"],
    },
    remove: (input, released) =>
      wrapConverter(
        input,
        released,
        Boolean,
        (text) => !/^(true|yes|on|1)$/i.test(text),
      ),
  },
  ...[Number, parseInt, parseFloat, BigInt].map(/** @returns {Correction} */ (
    type,
  ) => ({
    name: `type: ${type.name}`,
    reason:
      "a blank text or one that is not a number gave 0 or NaN, with no error",
    example: { spec: { options: { size: { type } } }, args: ["--size= "] },
    remove: (input, released) =>
      wrapConverter(
        input,
        released,
        type,
        (text) => text.trim() === "" || Number.isNaN(type(text)),
      ),
  })),
  {
    name: "an empty list or map in a config, for an argument that a rule needs",
    reason: "the program got no item, although it requires one",
    example: {
      spec: { positionals: { files: { multiple: true, required: true } } },
      config: { files: [] },
    },
    remove: (input) =>
      removeConfigValue(
        input,
        (value, named) =>
          named.some((it) => isNeeded(it, input.spec) && hasNoItems(value, it)),
      ),
  },
  {
    name: "a config section",
    reason: "an object under a command's key was a stray key, and was ignored",
    example: {
      spec: { commands: { dev: { options: { port: { type: "integer" } } } } },
      args: ["dev"],
      config: { dev: { port: 1 } },
    },
    remove(input, released) {
      const entered = scan(input, released).find((it) => it.kind === "command");
      return removeConfigValue(
        input,
        (value, named, name) =>
          isRecord(value) && name === entered?.key &&
          !named.some((it) => it.map),
      );
    },
  },
  {
    name: "a dotted name in a config",
    reason:
      "an object under the name's first part was a stray key, and was ignored",
    example: {
      spec: { options: { "db.port": { type: "integer" } } },
      config: { db: { port: 1 } },
    },
    remove(input) {
      const names = argumentsOf(input.spec).flatMap((
        it,
      ) => [it.key, ...it.longs]);
      return removeConfigValue(
        input,
        (value, named, name) =>
          isRecord(value) && named.length === 0 &&
          Object.keys(value).some((part) => names.includes(`${name}.${part}`)),
      );
    },
  },
  {
    name: "true in a config, for an option with an implicit value",
    reason: "it gave the text 'true', which the bare option never gives",
    example: {
      spec: { options: { host: { implicit: "0.0.0.0" } } },
      config: { host: true },
    },
    remove: (input) =>
      removeConfigValue(
        input,
        (value, named) =>
          [value].flat().includes(true) &&
          named.some((it) =>
            it.implicit !== undefined && !it.choices?.includes("true")
          ),
      ),
  },
];
