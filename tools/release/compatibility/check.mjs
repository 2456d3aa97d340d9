// Checks that programs written against each release still work.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { buildCode } from "../../dist.mjs";
import { fail, must, ROOT, spawn, temporaryFolder } from "../../toolchain.mjs";
import { CORRECTIONS } from "./corrections.mjs";
import { findUnusedFields, readFieldNames } from "./fields.mjs";
import { findBrokenHelpers, workingHelpers } from "./helpers.mjs";
import { generateInputs } from "./inputs.mjs";
import {
  createProject,
  findChangedRuns,
  findCompileErrors,
  findMissingExports,
  runExamples,
} from "./programs.mjs";
import { GENERATORS, linesFrom, RELEASES } from "./releases.mjs";
import { generateSources } from "./spec_sources.mjs";
import {
  findChangedResults,
  findChangedVerdicts,
  readMistakeNames,
  verdictsOf,
} from "./spec_types.mjs";
import {
  findChangedDescriptions,
  findChangedValues,
  findUnneededCorrections,
  inputsWithValues,
} from "./values.mjs";

/** @import { Fields, Input, Module, Release, Runs } from "./types.d.ts" */

/** @param {string} path */
const importFile = (path) => import(pathToFileURL(path).href);
/** @param {string} path */
const exportAll = (path) => `export * from "${pathToFileURL(path).href}";\n`;

/**
 * Writes the released files to a new folder, and returns that folder.
 * @param {string} commit
 */
function extractRelease(commit) {
  /** @param {string[]} args */
  const git = (...args) => spawn("git", args, { stdio: "pipe" });
  if (git("cat-file", "-e", `${commit}^{commit}`).status !== 0) {
    const isShallow =
      git("rev-parse", "--is-shallow-repository").stdout.trim() === "true";
    fail(
      `The released commit ${commit.slice(0, 7)} is not here. ` +
        (isShallow
          ? "This clone is shallow: run 'git fetch --unshallow'."
          : "This check needs a git clone with the project's history."),
    );
  }
  const folder = temporaryFolder();
  const archive = join(folder, "release.tar");
  must("git", ["archive", "--output", archive, commit]);
  must("tar", ["-xf", archive], { cwd: folder });
  return folder;
}

/**
 * Loads the generators of a release's property tests.
 * @param {string} folder
 * @param {string[]} files
 */
function importGenerators(folder, files) {
  // They must share this process's copy of fast-check.
  const fastCheck = import.meta.resolve("fast-check");
  const file = join(folder, "generators.mjs");
  const code = must("esbuild", [
    ...["--bundle", "--format=esm", "--platform=node", "--external:fast-check"],
  ], {
    cwd: folder,
    stdio: "pipe",
    input: files.map((it) => `export * from "./tests/support/${it}";`).join(""),
  });
  writeFileSync(
    file,
    // They were written for a version that had a default export.
    code.replace(
      /import (?:\* as )?(\w+) from "fast-check"/g,
      (_, name) => `import * as ${name} from ${JSON.stringify(fastCheck)}`,
    ),
  );
  return importFile(file);
}

/** @typedef {(args: string[], spec: Fields, settings: Partial<Input>) => Fields} Parse */

/**
 * Changes to `tryParseArgs`, each of which the comparison must notice.
 * @type {Record<string, (parse: Parse) => Parse>}
 */
const BROKEN_PARSERS = {
  "an ignored environment": (parse) => (args, spec, settings) =>
    parse(args, spec, { ...settings, env: {} }),
  "an ignored config": (parse) => (args, spec, { env }) =>
    parse(args, spec, { env }),
  "an ignored layer": (parse) => (args, spec, { env, config, configs }) =>
    parse(args, spec, { env, config, configs: configs?.slice(1) }),
  "an ignored --": (parse) => (args, ...rest) =>
    parse(args.filter((word) => word !== "--"), ...rest),
  "a wrong source": (parse) => (...input) => {
    const result = parse(...input);
    if (result.sources?.all === "env") result.sources.all = "config";
    return result;
  },
};

/** How many specs the comparison of types gets. */
const SPECS_FOR_TYPES = 500;

/** The compilers for the comparison of types. The old one is slow, and gets a share of the specs. */
const TYPE_SETUPS = [
  { compiler: "typescript", strict: true, share: 1 },
  { compiler: "typescript", strict: false, share: 1 },
  { compiler: "typescript-5.4", strict: true, share: 0.2 },
];

/**
 * Lists the breaks, made on purpose, that a check does not notice.
 * @param {Record<string, boolean>} noticed
 */
function blindSpotsIn(noticed) {
  return Object.keys(noticed).filter((name) => !noticed[name])
    .map((name) => `this check does not notice ${name}`);
}

/**
 * Breaks the module on purpose, to see that the check of programs notices it.
 * @param {string} folder
 * @param {Module} released
 * @param {Runs} runs
 */
function findProgramBlindSpots(folder, released, runs) {
  const kept = Object.keys(released)
    .filter((it) => it !== "toArgs" && it !== "parseArgsOrExit");
  const entry = pathToFileURL(join(folder, "mod.ts")).href;
  const broken = createProject(
    folder,
    `export { ${kept} } from "${entry}";
    export const parseArgsOrExit = () => ({});`,
  );
  const [compileErrors = ""] = findCompileErrors(folder, broken, []);
  /** @param {Module} change */
  const isMissed = (change) =>
    findMissingExports(released, { ...released, ...change }).length > 0;
  return blindSpotsIn({
    "a missing function": isMissed({ toArgs: undefined }),
    "a missing method": isMissed({ Lexer: class {} }),
    "a missing type": compileErrors.includes("'ManOptions'"),
    "a changed signature": compileErrors.includes("examples/pack.ts"),
    "a changed example":
      findChangedRuns(runs, runExamples(broken, [...runs.keys()].slice(0, 1)))
        .length > 0,
  });
}

/**
 * The same, for the comparison of values.
 * @param {Module} released
 * @param {Input[]} inputs
 */
function findValueBlindSpots(released, inputs) {
  /** @param {Fields} spec */
  const describeSpec = (spec) => ({ ...released.describeSpec(spec), help: 1 });
  /** @type {Record<string, boolean>} */
  const noticed = {
    "a changed description":
      findChangedDescriptions(released, { describeSpec }, inputs).length > 0,
    "an unneeded correction":
      findUnneededCorrections(released, released, CORRECTIONS).length ===
        CORRECTIONS.length,
  };
  for (const [name, change] of Object.entries(BROKEN_PARSERS)) {
    const module = { tryParseArgs: change(released.tryParseArgs) };
    noticed[name] =
      findChangedValues(released, module, inputs, CORRECTIONS).length > 0;
  }
  return blindSpotsIn(noticed);
}

/**
 * The same, for the comparison of types.
 * @param {string} released
 * @param {string[]} specs
 * @param {string[]} mistakes
 */
function findTypeBlindSpots(released, specs, mistakes) {
  const setup = TYPE_SETUPS[0];
  const broken = join(temporaryFolder(), "broken.mts");
  writeFileSync(
    broken,
    `import type * as released from ${JSON.stringify(released)};
    export * from ${JSON.stringify(released)};
    export declare function defineSpec(spec: released.Spec): void;
    export type ParsedArgs<S extends released.Spec, Path extends released.CommandPath<S> = never> =
      Readonly<released.ParsedArgs<S, Path>>;`,
  );
  const [before, now] = [released, broken].map((it) =>
    verdictsOf(specs, it, mistakes, setup)
  );
  return blindSpotsIn({
    "an unchecked spec": findChangedVerdicts(specs, before, now).length > 0,
    "a changed result":
      findChangedResults(specs, released, broken, setup).length > 0,
    ...Object.fromEntries(
      mistakes.map((name) => [name, before.some((it) => it?.includes(name))]),
    ),
  });
}

/**
 * Prints how a part of the check went.
 * @param {string} commit
 * @param {string[]} problems
 * @param {string} success
 */
function report(commit, problems, success) {
  const name = commit.slice(0, 7);
  if (problems.length === 0) return console.log(`ok: ${name}: ${success}`);
  console.error(`FAILED: since ${name}:\n${problems.join("\n\n")}\n`);
  process.exitCode = 1;
}

/**
 * Checks that a release's exports, examples and helpers work with today's module.
 * @param {Release} release
 * @param {Module} today
 */
async function checkPrograms(release, today) {
  const folder = extractRelease(release.commit);
  const released = await importFile(join(folder, "dist/mod.js"));
  const runs = runExamples(
    createProject(folder, exportAll(join(folder, "dist/mod.js"))),
    release.runs,
  );
  if ([...runs.values()].some(({ status }) => status !== 0 && status !== 2)) {
    fail("the released examples do not run with the released module");
  }
  const project = createProject(folder, exportAll(join(ROOT, "mod.ts")));
  const helpers = workingHelpers(folder, readFieldNames(folder));
  report(release.commit, [
    ...findMissingExports(released, today),
    ...findCompileErrors(folder, project, release.unions),
    ...findBrokenHelpers(helpers, join(ROOT, "mod.ts")),
    ...findChangedRuns(runs, runExamples(project, release.runs)),
    ...findProgramBlindSpots(folder, released, runs),
  ], `its exports, examples and ${helpers.length} helpers work`);
}

/**
 * Checks that generated inputs give the values that they gave with a release.
 * @param {Release} release
 * @param {Module} today
 * @param {number} seed
 * @param {number} count
 */
async function checkValues({ commit }, today, seed, count) {
  const folder = extractRelease(commit);
  const released = await importFile(join(folder, "dist/mod.js"));
  const lines = linesFrom(await importGenerators(folder, GENERATORS));
  const inputs = inputsWithValues(
    released,
    await generateInputs(lines, seed, count),
  );
  const problems = [
    ...findUnusedFields(released, readFieldNames(folder), inputs),
    ...findChangedValues(released, today, inputs, CORRECTIONS),
    ...findChangedDescriptions(released, today, inputs),
    ...findUnneededCorrections(released, today, CORRECTIONS),
    ...findValueBlindSpots(released, inputs),
  ];
  report(
    commit,
    problems,
    `${inputs.length} inputs give the same values, apart from ` +
      `${CORRECTIONS.length} named corrections`,
  );
}

/**
 * Checks that generated specs have the types and the compile errors that they had
 * with a release.
 * @param {Release} release
 * @param {number} seed
 * @param {number} count
 */
export async function checkSpecTypes({ commit }, seed, count) {
  const folder = extractRelease(commit);
  const [released, today] = [join(folder, "dist/mod.js"), join(ROOT, "mod.ts")];
  const lines = linesFrom(await importGenerators(folder, GENERATORS));
  const all = await generateSources(lines, seed, count);
  const mistakes = readMistakeNames(folder);
  const problems = TYPE_SETUPS.flatMap((setup) => {
    const specs = all.slice(0, count * setup.share);
    const [before, now] = [released, today].map((it) =>
      verdictsOf(specs, it, mistakes, setup)
    );
    // Where two arguments have one key, the result has no meaning.
    const meaningful = specs.filter((_, i) =>
      !now[i]?.includes("KeyAlreadyUsed")
    );
    return [
      ...findChangedVerdicts(specs, before, now),
      ...findChangedResults(meaningful, released, today, setup),
    ].map((it) => `${setup.compiler}, strict: ${setup.strict}: ${it}`);
  });
  report(
    commit,
    [...problems, ...findTypeBlindSpots(released, all, mistakes)],
    `${count} specs have the same types and the same compile errors`,
  );
}

/**
 * Runs the whole check, on `count` inputs that are made from `seed`.
 * @param {string[]} args
 */
export async function checkReleased([seed = "1", count = "200000"]) {
  if (!/^\d+$/.test(seed) || !(Number(count) >= 10_000)) {
    fail("usage: released [SEED [COUNT]], where COUNT is 10000 or more", 2);
  }
  const built = join(temporaryFolder(), "today.mjs");
  writeFileSync(built, buildCode());
  const today = await importFile(built);
  const newest = RELEASES[RELEASES.length - 1];
  await checkValues(newest, today, Number(seed), Number(count));
  await checkSpecTypes(newest, Number(seed), SPECS_FOR_TYPES);
  for (const release of RELEASES) await checkPrograms(release, today);
}
