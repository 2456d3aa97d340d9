// Compiles functions that build an option from a part of `OptionSpec`. A field that
// is added later becomes part of their parameter, and so it can break them.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, spawn, temporaryFolder } from "../../toolchain.mjs";

/** @import { FieldNames } from "./types.d.ts" */

/**
 * A function that takes an `OptionSpec` without the fields in `omits`, and returns
 * it with the fields in `adds`. `gives` is the type of the parsed value.
 * @typedef {{ omits: string[], adds?: object, gives?: string, asInterface?: boolean }} Helper
 */

const INTEGER = { omits: ["type", "choices"], adds: { type: "integer" } };

const LIST = {
  omits: ["type", "choices", "default", "implicit", "map", "multiple", "arity"],
  adds: { multiple: true, arity: [1, 3] },
};

/** @type {Helper[]} */
const COMBINATIONS = [
  INTEGER,
  { ...INTEGER, asInterface: true },
  LIST,
  { ...LIST, gives: "string[]" },
  // With `type` left open, the items are unknown, but the list is still flat.
  {
    ...LIST,
    omits: ["multiple", "arity"],
    gives: "unknown[] | null | undefined",
  },
];

/**
 * Returns one line of code, which declares a helper and uses it.
 * @param {Helper} helper
 */
function toCode({ omits, adds = {}, gives, asInterface }) {
  const part = `Omit<OptionSpec, "${omits.join('" | "')}">`;
  return [
    asInterface ? `interface Part extends ${part} {}` : `type Part = ${part};`,
    `const make = (x: Part) => ({ ...x, ${
      JSON.stringify(adds).slice(1)
    } as const);`,
    "const { it } = parseArgs([], { options: { it: make({}) } });",
    gives ? `true satisfies Same<typeof it, ${gives}>;` : "",
  ].join(" ");
}

/**
 * Returns the first error of each helper that does not compile against `entry`.
 * @param {Helper[]} helpers
 * @param {string} entry
 */
function compileHelpers(helpers, entry) {
  const cwd = temporaryFolder();
  const lines = [
    ...helpers.map((it) => `{ ${toCode(it)} }`),
    `import { type OptionSpec, parseArgs } from ${JSON.stringify(entry)};`,
    "type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends",
    "  <T>() => T extends B ? 1 : 0 ? true : false;",
  ];
  writeFileSync(join(cwd, "helpers.mts"), lines.join("\n"));
  const { status, stdout, stderr } = spawn("tsc", [
    ...["helpers.mts", "--noEmit", "--strict", "--allowImportingTsExtensions"],
    ...["--target", "es2023", "--module", "nodenext", "--pretty", "false"],
  ], { cwd, stdio: "pipe" });

  /** @type {Map<Helper, string>} */
  const errors = new Map();
  if (status === 0) return errors;
  // The later lines of an error are indented.
  for (const error of (stdout + stderr).trim().split(/\n(?=\S)/)) {
    const line = Number(/^helpers\.mts\((\d+),/.exec(error)?.[1]);
    const helper = helpers[line - 1] ??
      fail(`cannot compile the helpers against ${entry}:\n${error}`);
    if (!errors.has(helper)) errors.set(helper, error);
  }
  return errors;
}

/**
 * Returns the helpers that compile against a release: of the combinations, and of
 * one for each field.
 * @param {string} release
 * @param {FieldNames} names
 */
export function workingHelpers(release, { ArgumentSpec, OptionSpec }) {
  const fields = [...ArgumentSpec, ...OptionSpec];
  const helpers = [...fields.map((it) => ({ omits: [it] })), ...COMBINATIONS];
  const errors = compileHelpers(helpers, join(release, "dist/mod.js"));
  if (errors.size > helpers.length / 2) {
    fail(
      `most helpers do not compile against the release:\n${
        [...errors.values()][0]
      }`,
    );
  }
  return helpers.filter((it) => !errors.has(it));
}

/**
 * Lists the helpers that do not compile against `entry`.
 * @param {Helper[]} helpers
 * @param {string} entry
 */
export function findBrokenHelpers(helpers, entry) {
  return [...compileHelpers(helpers, entry)].map(([helper, error]) =>
    `a helper no longer compiles: ${toCode(helper)}\n${error}`
  );
}
