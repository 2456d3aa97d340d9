// The results of 90d976f that were wrong. values.mjs says how an entry is used.

import {
  argumentsOf,
  isRecord,
  removeConfigValue,
  removeWord,
  scan,
} from "./inputs.mjs";

/** @import { Correction, Fields, Input } from "./types.d.ts" */

/** @param {Fields} fields */
const isOptional = ({ implicit, map }) => implicit !== undefined && !map;

/**
 * The single values in a config value, which may be a list, tuples or a map.
 * @param {unknown} value
 */
const itemsOf = (value) =>
  isRecord(value) ? Object.values(value) : [value].flat(2);

/**
 * Removes a config value that passes `test` for an argument that it names.
 * @param {(value: unknown, fields: Fields) => boolean} test
 * @returns {(input: Input) => Input | undefined}
 */
const removeConfigured = (test) => (input) =>
  removeConfigValue(
    input,
    (value, named) => named.some((it) => test(value, it)),
  );

/**
 * Returns the fields of each argument that has this key.
 * @param {Input} input
 * @param {string} key
 */
const fieldsOf = ({ spec }, key) =>
  argumentsOf(spec).filter((it) => it.key === key).map((it) => it.fields);

/** @param {Fields} fields */
const hasBothForms = (fields) =>
  isOptional(fields) && fields.negatable && !fields.multiple &&
  typeof fields.type !== "function";
/** @param {unknown} text */
const isTrueOrFalse = (text) => /^(?:true|false)$/i.test(String(text));

/** @type {Correction[]} */
export const AFTER_SECOND = [
  {
    name: "a number in a config that has lost digits",
    reason: "a long ID was rounded, with no error",
    example: { spec: { options: { id: {} } }, config: { id: 2 ** 60 } },
    remove: removeConfigured((value, { type }) =>
      ![Number, parseFloat, "number"].includes(type) &&
      itemsOf(value).some((it) =>
        typeof it === "number" && Math.abs(it) >= 2 ** 53 &&
        Number(it.toPrecision(6)) !== it
      )
    ),
  },
  {
    name: "false in a config, for an optional value",
    reason: "it gave the text 'false', and turned the option on",
    example: {
      spec: { options: { host: { implicit: true } } },
      config: { host: false },
    },
    remove: removeConfigured((value, fields) =>
      isOptional(fields) && !fields.negatable && itemsOf(value).includes(false)
    ),
  },
  {
    name: "a boolean in a config, for a string",
    reason: "YAML's NO gave the text 'false', with no warning",
    example: { spec: { options: { country: {} } }, config: { country: false } },
    addsWarning: /^the config key '.*' holds true or false/,
  },
  {
    name: "true and false, for an option with a bare and a --no- form",
    reason: "'--minify=false' gave the text 'false', which is truthy",
    example: {
      spec: { options: { minify: { implicit: true, negatable: true } } },
      args: ["--minify=false"],
    },
    remove(input, released) {
      const variable = Object.keys(input.env).find((it) =>
        isTrueOrFalse(input.env[it].trim())
      );
      if (!argumentsOf(input.spec).some(({ fields }) => hasBothForms(fields))) {
        return;
      }
      if (variable) return { ...input, env: { ...input.env, [variable]: "" } };
      return removeConfigured((value, it) =>
        hasBothForms(it) && isTrueOrFalse(value)
      )(input) ??
        removeWord(
          input,
          released,
          (_, matches) =>
            matches.some(({ key, texts }) =>
              isTrueOrFalse(texts[0]) && fieldsOf(input, key).some(hasBothForms)
            ),
        );
    },
  },
  {
    name: "an empty list or map in a config",
    reason: "it was on, so it won a group, conflicted, implied and required",
    example: {
      spec: {
        options: { only: { multiple: true } },
        groups: { which: { members: ["only"] } },
      },
      config: { only: [] },
    },
    remove: removeConfigured((value, { arity, delimiter }) =>
      arity?.[0] !== 0 &&
      itemsOf(value).every((it) => it === "" && delimiter !== undefined)
    ),
  },
  {
    name: "a section that is named like another command's map",
    reason: "the section was lost, with no warning",
    example: {
      spec: {
        commands: {
          env: { options: { port: {} } },
          run: { options: { env: { map: true } } },
        },
      },
      args: ["env"],
      config: { env: { port: 1 } },
    },
    remove(input, released) {
      const entered = scan(input, released).filter((it) =>
        it.kind === "command"
      );
      return removeConfigValue(
        input,
        (value, named, name) =>
          isRecord(value) && named.some((it) => it.map) &&
          entered.some(({ key }) => key === name),
      );
    },
  },
  {
    name: "an option after an optional value, in GNU syntax",
    reason: "in '--host --open', the host was '--open'",
    example: {
      spec: {
        syntax: "gnu",
        options: {
          host: { implicit: true, attached: false },
          open: { type: "boolean" },
        },
      },
      args: ["--host", "--open"],
    },
    remove: (input, released) =>
      removeWord(
        input,
        released,
        (_, matches) =>
          matches.some(({ key, index, texts: [text] }) =>
            text?.startsWith("-") && text === input.args[index + 1] &&
            fieldsOf(input, key).some((it) =>
              isOptional(it) && !it.hyphenValues
            )
          ),
      ),
  },
  {
    name: "a pasted option",
    reason:
      "with a dash that is not plain, or after an invisible character, it was a positional",
    example: {
      spec: { options: { n: { type: "boolean" } }, positionals: { file: {} } },
      args: ["\u2011n"],
    },
    remove: (input, released) =>
      removeWord(
        input,
        released,
        (word) => /^[\u00ad\u200b\u2010-\u2015\u2212\ufeff\uff0d]./.test(word),
      ),
  },
  {
    name: "a command's name that became a value",
    reason: "the default command ran, with no warning",
    example: {
      spec: {
        options: { host: { implicit: true, attached: false } },
        defaultCommand: "dev",
        commands: { dev: {}, build: {} },
      },
      args: ["--host", "build"],
    },
    addsWarning: /^'.*' is a command, but was read as /,
  },
];
