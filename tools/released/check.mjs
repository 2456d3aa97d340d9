// Checks that programs written against the release still work.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildCode } from "../dist.mjs";
import { fail, must, ROOT, spawn, temporaryFolder } from "../toolchain.mjs";
import { EXCEPTIONS } from "./exceptions.mjs";
import { generateInputs } from "./inputs.mjs";
import {
  createProject,
  findChangedRuns,
  findCompileErrors,
  findMissingExports,
  runExamples,
} from "./programs.mjs";
import {
  findChangedValues,
  findUnneededExceptions,
  inputsWithValues,
} from "./values.mjs";

const RELEASE = "e543ef6c160b7ba441ff56ddc2c792e0053493c4";

const importFile = (path) => import(pathToFileURL(path).href);
const exportAll = (path) => `export * from "${pathToFileURL(path).href}";\n`;

/** Writes the released files to a new folder, and returns that folder. */
function extractRelease() {
  const git = (...args) => spawn("git", args, { stdio: "pipe" });
  if (git("cat-file", "-e", `${RELEASE}^{commit}`).status !== 0) {
    const isShallow =
      git("rev-parse", "--is-shallow-repository").stdout.trim() === "true";
    fail(
      `The released commit ${RELEASE.slice(0, 7)} is not here. ` +
        (isShallow
          ? "This clone is shallow: run 'git fetch --unshallow'."
          : "This check needs a git clone with the project's history."),
    );
  }
  const folder = temporaryFolder();
  const archive = join(folder, "release.tar");
  must("git", ["archive", "--output", archive, RELEASE]);
  must("tar", ["-xf", archive], { cwd: folder });
  return folder;
}

/** Loads the generators of the release's property tests. */
function importGenerators(release) {
  // They must share this process's copy of fast-check.
  const fastCheck = import.meta.resolve("fast-check");
  const file = join(release, "generators.mjs");
  const code = must("esbuild", [
    ...["tests/support/arbitrary.ts", "--bundle", "--format=esm"],
    ...["--platform=node", "--external:fast-check"],
  ], { cwd: release, stdio: "pipe" });
  writeFileSync(file, code.replace('"fast-check"', JSON.stringify(fastCheck)));
  return importFile(file);
}

/** Changes to `tryParseArgs`, each of which the comparison must notice. */
const BROKEN_PARSERS = {
  "an ignored environment": (parse) => (args, spec, settings) =>
    parse(args, spec, { ...settings, env: {} }),
  "an ignored config": (parse) => (args, spec, { env }) =>
    parse(args, spec, { env }),
  "an ignored --": (parse) => (args, ...rest) =>
    parse(args.filter((word) => word !== "--"), ...rest),
  "a wrong source": (parse) => (...input) => {
    const result = parse(...input);
    if (result.sources?.all === "env") result.sources.all = "config";
    return result;
  },
};

/** Breaks the module on purpose, and lists the breaks that go unnoticed. */
function findBlindSpots({ release, released, inputs, runs }) {
  const withoutToArgs = Object.keys(released).filter((it) => it !== "toArgs");
  const entry = pathToFileURL(join(release, "mod.ts")).href;
  const broken = createProject(
    release,
    `export { ${
      withoutToArgs.filter((it) => it !== "parseArgsOrExit")
    } } from "${entry}";
    export const parseArgsOrExit = () => ({});`,
  );
  const [compileErrors = ""] = findCompileErrors(release, broken);
  const noticed = {
    "a missing function":
      findMissingExports(released, { ...released, toArgs: undefined }).length >
        0,
    "a missing method":
      findMissingExports(released, { ...released, Lexer: class {} }).length > 0,
    "a missing type": compileErrors.includes("'ManOptions'"),
    "a changed signature": compileErrors.includes("examples/pack.ts"),
    "a changed example":
      findChangedRuns(runs, runExamples(broken, [...runs.keys()].slice(0, 1)))
        .length > 0,
    "an unneeded exception":
      findUnneededExceptions(released, released).length === EXCEPTIONS.length,
  };
  for (const [name, change] of Object.entries(BROKEN_PARSERS)) {
    const module = { tryParseArgs: change(released.tryParseArgs) };
    noticed[name] = findChangedValues(released, module, inputs).length > 0;
  }
  return Object.keys(noticed).filter((name) => !noticed[name])
    .map((name) => `this check does not notice ${name}`);
}

/** Runs the whole check, on `count` inputs that are generated from `seed`. */
export async function checkReleased([seed = "1", count = "200000"]) {
  if (!/^\d+$/.test(seed) || !(Number(count) >= 10_000)) {
    fail("usage: released [SEED [COUNT]], where COUNT is 10000 or more", 2);
  }
  const release = extractRelease();
  const built = join(release, "today.mjs");
  writeFileSync(built, buildCode());
  const today = await importFile(built);
  const released = await importFile(join(release, "dist/mod.js"));
  const inputs = inputsWithValues(
    released,
    generateInputs(
      await importGenerators(release),
      Number(seed),
      Number(count),
    ),
  );
  const runs = runExamples(
    createProject(release, exportAll(join(release, "dist/mod.js"))),
  );
  if ([...runs.values()].some(({ status }) => status !== 0 && status !== 2)) {
    fail("the released examples do not run with the released module");
  }
  const project = createProject(release, exportAll(join(ROOT, "mod.ts")));

  const problems = [
    ...findChangedValues(released, today, inputs),
    ...findUnneededExceptions(released, today),
    ...findMissingExports(released, today),
    ...findCompileErrors(release, project),
    ...findChangedRuns(runs, runExamples(project)),
    ...findBlindSpots({ release, released, inputs, runs }),
  ];
  if (problems.length > 0) fail(problems.join("\n\n"));
  console.log(
    `ok: ${inputs.length} inputs give the released values, apart from ` +
      `${EXCEPTIONS.length} named corrections; the released exports and examples work`,
  );
}
