// Runs the tests on Deno and on Bun, and adds up the two runners' counts.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import {
  BUN_CONFIG,
  DENO_CONFIG,
  fail,
  must,
  pathsIn,
  readJson,
  ROOT,
  spawn,
  spawnAsync,
  temporaryFolder,
  TOOLS,
} from "./toolchain.mjs";

/** The minimum percentage of the source's lines that the tests must run. */
const COVERAGE_FLOOR = 95;

/** The tests that only `--all` runs, by the start of their path. */
const SLOW = {
  "real shells": ["tests/shells/"],
  "the docs' examples": ["tests/docs_test.ts", "tests/moving_test.ts"],
  "the example programs": ["tests/examples/"],
  "real tools": ["tests/properties/real_tools_test.ts"],
  "editors": ["tests/types/editor", "tests/config_schema/yaml_editor_test.ts"],
  "generated types": ["tests/properties/result_types_test.ts"],
  "the longest properties": ["to_args", "config_schema", "layers", "real_input"]
    .map((name) => `tests/properties/${name}_test.ts`),
  "the largest inputs": ["tests/match/limits_test.ts"],
};

/** These take long, and the quick suite runs them on Deno alone. */
const ONCE_IF_QUICK = ["tests/properties/"];

/** The shells see only text, so one runtime runs all their tests. Bun runs this one. */
const SHELL_TEST_ON_BUN = "tests/shells/todo_test.ts";

/**
 * Removes the progress dots, to each of which Deno gives a line.
 * @param {string} output
 */
function withoutDots(output) {
  return output.replace(/^(?:\S\[[\d;]*m|[.,!])+\n/gm, "").trim();
}

/**
 * Runs one runner, which writes its counts to `report` as JUnit XML.
 * @param {string} program
 * @param {string[]} args
 * @param {string} report
 * @param {NodeJS.ProcessEnv} env
 */
async function count(program, args, report, env) {
  const { status, stdout, stderr } = await spawnAsync(program, args, {
    cwd: ROOT,
    env,
  });
  if (status !== 0) {
    console.log(`== ${program}\n${withoutDots(stdout + stderr)}`);
  }
  let xml = "";
  try {
    xml = readFileSync(report, "utf8");
  } catch {
    // The runner stopped before its first test, and has said why.
  }
  const cases = xml.split("<testcase ").slice(1);
  const failed = cases.filter((it) => /<(failure|error)/.test(it)).length;
  const skipped = cases.filter((it) => it.includes("<skipped"));
  return {
    passed: cases.length - failed - skipped.length,
    // A runner that fails with no failed test, as on a type error, counts once.
    failed: failed || Number(status !== 0 || cases.length === 0),
    skipped: skipped.map((it) =>
      `${program}: ${/^name="([^"]*)"/.exec(it)?.[1].replaceAll("&apos;", "'")}`
    ),
  };
}

/**
 * Removes the profiles of the processes that a test killed while they wrote.
 * @param {string} profiles
 */
function removeUnfinished(profiles) {
  for (const name of readdirSync(profiles)) {
    try {
      readJson(profiles, name);
    } catch {
      rmSync(join(profiles, name));
    }
  }
}

/**
 * Prints the source's line coverage, and says whether it is high enough.
 * @param {string} profiles
 */
function isCovered(profiles) {
  removeUnfinished(profiles);
  const lcov = must("deno", ["coverage", "--lcov", "--exclude=^$", profiles], {
    stdio: "pipe",
  });
  let found = 0;
  let hit = 0;
  for (const record of lcov.split("end_of_record")) {
    const file = relative(ROOT, /^SF:(.*)$/m.exec(record)?.[1] ?? "..");
    if (/^(\.\.|tests|tools|examples|bench|dist)/.test(file)) continue;
    found += Number(/^LF:(\d+)$/m.exec(record)?.[1]);
    hit += Number(/^LH:(\d+)$/m.exec(record)?.[1]);
  }
  const percent = 100 * hit / found;
  console.log(
    `Line coverage: ${percent.toFixed(1)}% of ${found} lines ` +
      `(${COVERAGE_FLOOR}% is required)`,
  );
  return percent >= COVERAGE_FLOOR;
}

/**
 * Returns the files whose paths start with none of `starts`.
 * @param {string[]} files
 * @param {string[]} starts
 */
function without(files, starts) {
  return files.filter((file) => !starts.some((it) => file.startsWith(it)));
}

/**
 * Returns the test files that Deno runs, and those that Bun runs.
 * @param {string[]} named
 * @param {boolean} all
 */
function chooseFiles(named, all) {
  if (named.length > 0) return [named, named];
  const files = pathsIn(join(ROOT, "tests"))
    .filter((path) => path.endsWith("_test.ts"))
    .map((path) => `tests/${path}`);
  if (all) {
    return [files, [...without(files, ["tests/shells/"]), SHELL_TEST_ON_BUN]];
  }
  const quick = without(files, Object.values(SLOW).flat());
  return [quick, without(quick, ONCE_IF_QUICK)];
}

/**
 * Runs the given files, or the quick tests, or with `--all` every test. With
 * `--strict`, a skipped test is a failure, and so is too little coverage.
 * @param {string[]} args
 */
export async function test(args, env = {}) {
  const [all, strict] = ["--all", "--strict"].map((it) => args.includes(it));
  const named = args.filter((arg) => arg !== "--all" && arg !== "--strict");
  const [denoFiles, bunFiles] = chooseFiles(named, all)
    .map((files) => files.map((file) => join(ROOT, file)));
  const folder = temporaryFolder();
  const [deno, bun, profiles] = ["deno.xml", "bun.xml", "coverage"]
    .map((name) => join(folder, name));
  const coverage = strict
    ? [`--coverage=${profiles}`, "--coverage-raw-data-only"]
    : [];

  console.log("Testing on Deno and Bun ...");
  const denoArgs = [
    ...["test", "-A", "--quiet", "--parallel", "--reporter=dot", DENO_CONFIG],
    ...[`--junit-path=${deno}`, ...coverage, ...denoFiles],
  ];
  const bunArgs = [
    ...["test", "--only-failures", "--timeout=3600000", BUN_CONFIG],
    ...["--reporter=junit", `--reporter-outfile=${bun}`, ...bunFiles],
  ];
  const runs = await Promise.all([
    count("deno", denoArgs, deno, env),
    count("bun", bunArgs, bun, env),
  ]);
  const passed = runs[0].passed + runs[1].passed;
  const skipped = runs.flatMap((run) => run.skipped);
  let failed = runs[0].failed + runs[1].failed;

  for (const name of skipped) console.log(`Skipped on ${name}`);
  if (strict) failed += skipped.length + Number(!isCovered(profiles));
  console.log(`${passed} passed, ${failed} failed`);
  if (!all && named.length === 0) {
    const leftOut = [...Object.keys(SLOW), "the properties on Bun"];
    console.log(
      `Left out: ${leftOut.join(", ")}. Run them with 'npm test -- --all'.`,
    );
  }
  process.exitCode = failed > 0 ? 1 : 0;
}

/**
 * Runs `deno test --doc` as a contributor would type it: with the project's own
 * `deno.json`, no permissions, and Deno's own search for files. That includes all
 * that a plain `deno test` runs. Only `@std/*` is replaced, by the adapters.
 * @param {string[]} args
 */
export function doctest(args) {
  const imports = Object.entries(readJson(ROOT, "deno.json").imports)
    .filter(([name]) => !name.startsWith("@std/"));
  for (
    const [name, path] of Object.entries(readJson(TOOLS, "deno.json").imports)
  ) {
    if (name.startsWith("@std/")) {
      imports.push([name, pathToFileURL(join(TOOLS, path))]);
    }
  }
  const map = join(temporaryFolder(), "imports.json");
  writeFileSync(map, JSON.stringify({ imports: Object.fromEntries(imports) }));
  const flags = [
    "--doc",
    "--quiet",
    "--parallel",
    "--reporter=dot",
    `--import-map=${map}`,
  ];
  const { status, stdout } = spawn("deno", ["test", ...flags, ...args], {
    stdio: ["ignore", "pipe", 1],
  });
  console.log(withoutDots(stdout));
  if (status !== 0) fail("failed: deno test --doc");
}
