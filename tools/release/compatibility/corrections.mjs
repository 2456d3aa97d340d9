// The results of the newest release that were wrong. values.mjs says how an entry is used.

/** @import { Correction } from "./types.d.ts" */

/** @type {Correction[]} */
export const CORRECTIONS = [
  {
    name: "True or False after a switch",
    reason: "'--preview False' turned the switch on, with no warning",
    example: {
      spec: {
        options: { preview: { type: "boolean" } },
        positionals: { name: {} },
      },
      args: ["--preview", "False"],
    },
    addsWarning:
      /^'(?!true'|false')\w+' was read as .*; to give it to the switch/,
  },
  {
    name: "a number with a fraction in a map of strings",
    reason: "YAML's '3.10' became '3.1', with no warning",
    example: {
      spec: { options: { env: { map: true } } },
      config: { env: { PYTHON: 3.1 } },
    },
    addsWarning: /holds a number, which may have lost a zero/,
  },
  {
    name: "a number beyond the safe integers, for a string",
    reason: "YAML's '1234e56' became '1.234e+59', with no warning",
    example: { spec: { options: { ref: {} } }, config: { ref: 1234e56 } },
    addsWarning: /holds a number, which may differ/,
  },
  {
    name: "an item of a config's array that holds the delimiter",
    reason: "'*.{js,ts}' became two items, with no warning",
    example: {
      spec: { options: { glob: { multiple: true, delimiter: "," } } },
      config: { glob: ["*.{js,ts}"] },
    },
    addsWarning: /has an item that holds the delimiter/,
  },
];
