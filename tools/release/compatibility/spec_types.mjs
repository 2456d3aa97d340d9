// Compiles generated specs with a release's types and with today's. Both must accept
// the same specs and give the same types to the results, and each mistake that the
// release names must keep its name.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, spawn, temporaryFolder, TOOLS } from "../../toolchain.mjs";
import { DECLARATIONS } from "./spec_sources.mjs";

/**
 * A package in tools/ that holds a compiler, and how to run it.
 * @typedef {{ compiler: string, strict: boolean }} Setup
 */

/**
 * The names of the mistakes for which a spec is refused, or `undefined` if it is accepted.
 * @typedef {string[] | undefined} Verdict
 */

/** How many differences of one kind are shown. */
const SHOWN = 3;

/** The calls that check a spec. Each spec gets one of them. */
const CALLS = ["defineSpec(", "defineCommand(", "parseArgs([], "];

/**
 * Compiles `lines`, and returns the errors of each. No error may be in `imports`.
 * @param {string[]} lines
 * @param {string} imports
 * @param {Setup} setup
 */
function errorsOfEach(lines, imports, { compiler, strict }) {
  const cwd = temporaryFolder();
  writeFileSync(
    join(cwd, "specs.mts"),
    [...lines, imports, DECLARATIONS].join("\n"),
  );
  const { stdout, stderr } = spawn("node", [
    join(TOOLS, "node_modules", compiler, "bin/tsc"),
    ...["specs.mts", "--noEmit", "--strict", `${strict}`, "--skipLibCheck"],
    ...["--allowImportingTsExtensions", "--target", "es2022"],
    ...["--module", "nodenext", "--pretty", "false"],
  ], { cwd, stdio: "pipe" });

  const errors = lines.map(() => "");
  // The later lines of an error are indented.
  for (const error of (stdout + stderr).split(/\n(?=\S)/).filter(Boolean)) {
    const index = Number(/^specs\.mts\((\d+),/.exec(error)?.[1]) - 1;
    if (!(index in errors)) fail(`cannot compile the specs:\n${error}`);
    errors[index] += `${error}\n`;
  }
  return errors;
}

/**
 * Returns the names of the types that stand for a release's mistakes in a spec.
 * @param {string} release
 */
export function readMistakeNames(release) {
  const folder = join(release, "dist");
  const name = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .find((it) => it.endsWith("mistake_types.d.ts"));
  const file = join(
    folder,
    name ?? fail("the release has no mistake_types.d.ts"),
  );
  return readFileSync(file, "utf8").match(/(?<=^export interface )\w+/gm) ??
    fail("the release declares no mistakes");
}

/**
 * Returns the verdict of the module at `entry` on each spec.
 * @param {string[]} specs
 * @param {string} entry
 * @param {string[]} mistakes
 * @param {Setup} setup
 * @returns {Verdict[]}
 */
export function verdictsOf(specs, entry, mistakes, setup) {
  return errorsOfEach(
    specs.map((spec, i) => `${CALLS[i % CALLS.length]}${spec});`),
    `import { defineCommand, defineSpec, parseArgs, type Spec } from ${
      JSON.stringify(entry)
    };`,
    setup,
  ).map((errors) =>
    errors === "" ? undefined : mistakes.filter((it) => errors.includes(it))
  );
}

/**
 * Lists some of the specs whose verdicts differ. More names are fine, because the
 * release sometimes only says that a value is not assignable to `never`.
 * @param {string[]} specs
 * @param {Verdict[]} before
 * @param {Verdict[]} now
 */
export function findChangedVerdicts(specs, before, now) {
  /** @param {Verdict} names */
  const describe = (names) => names ? `refused with [${names}]` : "accepted";
  return specs.flatMap((spec, i) => {
    const [was, is] = [before[i], now[i]];
    const agree = was && is ? was.every((it) => is.includes(it)) : was === is;
    const call = `${CALLS[i % CALLS.length]}${spec})`;
    return agree
      ? []
      : `${call} was ${describe(was)}, and is now ${describe(is)}`;
  }).slice(0, SHOWN);
}

/**
 * Lists some of the specs for which two modules give other paths, or other types to
 * the whole result or to that of one path.
 * @param {string[]} specs
 * @param {string} released
 * @param {string} today
 * @param {Setup} setup
 */
export function findChangedResults(specs, released, today, setup) {
  const errors = errorsOfEach(
    specs.map((spec) => `compare(${spec}).differences satisfies never;`),
    `import type * as released from ${JSON.stringify(released)};
    import type * as today from ${JSON.stringify(today)};
    type Spec = released.Spec;
    type Differ<A, B, Name> = (<T>() => T extends A ? 1 : 0) extends
      <T>() => T extends B ? 1 : 0 ? never : Name;
    type DifferAt<S extends Spec, Path> = Path extends
      released.CommandPath<S> & today.CommandPath<S>
      ? Differ<released.ParsedArgs<S, Path>, today.ParsedArgs<S, Path>, Path>
      : Path;
    declare function compare<const S extends Spec>(spec: S): {
      differences:
        | Differ<released.CommandPath<S>, today.CommandPath<S>, "the paths">
        | Differ<released.ParsedArgs<S>, today.ParsedArgs<S>, "the result">
        | DifferAt<S, released.CommandPath<S>>;
    };`,
    setup,
  );
  return specs.flatMap((spec, i) =>
    errors[i].includes("the expected type 'never'")
      ? `${spec} has another type:\n${errors[i]}`
      : []
  ).slice(0, SHOWN);
}
