// The results of b1c337c that were wrong. values.mjs says how an entry is used.

import { argumentsOf, removeConfigValue, removeWord } from "./inputs.mjs";

/** @import { Correction, Fields } from "./types.d.ts" */

/** @param {string} name */
const snakeCase = (name) => name.replaceAll("-", "_");

/** @type {(spec: Fields) => boolean} */
const hasSingleDash = ({ singleDash, commands }) =>
  singleDash || Object.values(commands ?? {}).some(hasSingleDash);

const SINGLE_DASH = {
  singleDash: true,
  options: { output: { short: "o" } },
  positionals: { file: {} },
};

/** @type {Correction[]} */
export const AFTER_THIRD = [
  {
    name: "true or false after a switch",
    reason: "'--preview false' turned the switch on, with no warning",
    example: {
      spec: {
        options: { preview: { type: "boolean" } },
        positionals: { name: {} },
      },
      args: ["--preview", "false"],
    },
    addsWarning: /^'(?:true|false)' was read as /,
  },
  {
    name: "a long name that cannot be used as it was typed, under singleDash",
    reason: "in '-output:a', the short '-o' got the value 'utput:a'",
    example: { spec: SINGLE_DASH, args: ["-output:a"] },
    remove(input, released) {
      const all = argumentsOf(input.spec);
      if (!hasSingleDash(input.spec)) return;
      return removeWord(input, released, (word, matches) => {
        const [, typed, name, rest] =
          /^-((?:no-)?([^=:\s]{3,}))(.*)$/s.exec(word) ?? [];
        // The value began inside the name.
        return all.some(({ longs }) =>
          longs.includes(name) || longs.includes(typed)
        ) &&
          matches.some(({ texts: [text = ""] }) =>
            text.length > rest.length && word.endsWith(text)
          );
      });
    },
  },
  {
    name: "a near miss of a long name, under singleDash",
    reason:
      "in '-ouput x', the short '-o' got the value 'uput', with no warning",
    example: { spec: SINGLE_DASH, args: ["-ouput", "x"] },
    addsWarning: /took the rest of its word as its value/,
  },
  {
    name: "a number with a fraction in a config, for a string",
    reason: "YAML's 3.10 gave the text '3.1', with no warning",
    example: { spec: { options: { python: {} } }, config: { python: 3.1 } },
    addsWarning: /^the config key '.*' holds a number/,
  },
  {
    name: "two config keys for one argument",
    reason: "the first value was dropped, with no warning",
    example: {
      spec: { options: { outDir: {} } },
      config: { outDir: "a", "out-dir": "b" },
    },
    addsWarning: /^the config keys .* name the same setting/,
  },
  {
    name: "a config key in snake case, or a positional's in kebab case",
    reason: "it was a stray key, and was ignored",
    example: { spec: { options: { outDir: {} } }, config: { out_dir: "a" } },
    remove(input) {
      const names = argumentsOf(input.spec).flatMap(({ key, longs, path }) => {
        const kebab = key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`);
        return [...longs, ...path, kebab].flatMap((it) => [it, snakeCase(it)])
          .filter((it) =>
            it !== key && !longs.includes(it) && !path.includes(it)
          );
      });
      return removeConfigValue(
        input,
        (_value, _named, name) => names.includes(name),
      );
    },
  },
  {
    name: "a command's name in a list that a later use adds to",
    reason: "the warning that it became a value was lost",
    example: {
      spec: {
        options: { tags: { arity: [1, 3], multiple: true } },
        commandRequired: false,
        commands: { build: {} },
      },
      args: ["--tags", "a", "build", "--tags=c", "--"],
    },
    addsWarning: /^'.*' is a command, but was read as a value /,
  },
  {
    name: "an empty list or text in a config, for a map that has a rival",
    reason:
      "beside the rival it was dropped as a bad value, but it is an empty map",
    example: {
      spec: {
        options: {
          vars: { map: true, default: { a: "1" }, conflicts: ["bare"] },
          bare: { type: "boolean" },
        },
      },
      args: ["--bare"],
      config: { vars: [] },
    },
    remove: (input) =>
      removeConfigValue(
        input,
        (value, named) =>
          named.some((it) => it.map) && [value].flat().every((it) => it === ""),
      ),
  },
];
