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
  readJson,
  ROOT,
  spawn,
  temporaryFolder,
  TOOLS,
} from "./toolchain.mjs";

/** The minimum percentage of the source's lines that the tests must run. */
const COVERAGE_FLOOR = 95;

/** Runs a test runner, and prints its output without the progress dots. */
function runTests(program, args, env) {
  const { status, stdout } = spawn(program, args, {
    env,
    stdio: ["ignore", "pipe", 1],
  });
  // Deno gives each test's dot a line of its own.
  console.log(stdout.replace(/^(?:\S\[[\d;]*m|[.,!])+\n/gm, "").trim());
  return status;
}

/** Runs one runner, which writes its counts to `report` as JUnit XML. */
function count(program, args, report, env) {
  console.log(`\n== ${program}`);
  const status = runTests(program, args, env);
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
      `${program}: ${/^name="([^"]*)"/.exec(it)[1].replaceAll("&apos;", "'")}`
    ),
  };
}

/** Removes the profiles of the processes that a test killed while they wrote. */
function removeUnfinished(profiles) {
  for (const name of readdirSync(profiles)) {
    try {
      readJson(profiles, name);
    } catch {
      rmSync(join(profiles, name));
    }
  }
}

/** Prints the source's line coverage, and says whether it is high enough. */
function isCovered(profiles) {
  removeUnfinished(profiles);
  const lcov = must("deno", ["coverage", "--lcov", "--exclude=^$", profiles], {
    stdio: "pipe",
  });
  let found = 0;
  let hit = 0;
  for (const record of lcov.split("end_of_record")) {
    const file = relative(ROOT, /^SF:(.*)$/m.exec(record)?.[1] ?? "..");
    if (/^(\.\.|tests|tools|examples|bench)/.test(file)) continue;
    found += Number(/^LF:(\d+)$/m.exec(record)[1]);
    hit += Number(/^LH:(\d+)$/m.exec(record)[1]);
  }
  const percent = 100 * hit / found;
  console.log(`Line coverage: ${percent.toFixed(1)}% of ${found} lines`);
  return percent >= COVERAGE_FLOOR;
}

/**
 * Runs the given files, or all. With `--strict`, a skipped test is a failure,
 * and so is too little coverage.
 */
export function test(args, env = {}) {
  const strict = args.includes("--strict");
  const named = args.filter((arg) => arg !== "--strict");
  const files = (named.length > 0 ? named : ["tests"]).map((it) =>
    join(ROOT, it)
  );
  const folder = temporaryFolder();
  const [deno, bun, profiles] = ["deno.xml", "bun.xml", "coverage"]
    .map((name) => join(folder, name));
  const coverage = strict
    ? [`--coverage=${profiles}`, "--coverage-raw-data-only"]
    : [];

  const runs = [
    count(
      "deno",
      [
        ...[
          "test",
          "-A",
          "--quiet",
          "--parallel",
          "--reporter=dot",
          DENO_CONFIG,
        ],
        ...[`--junit-path=${deno}`, ...coverage, ...files],
      ],
      deno,
      env,
    ),
    count(
      "bun",
      [
        ...["test", "--only-failures", "--timeout=3600000", BUN_CONFIG],
        ...["--reporter=junit", `--reporter-outfile=${bun}`, ...files],
      ],
      bun,
      env,
    ),
  ];
  const passed = runs[0].passed + runs[1].passed;
  const skipped = runs.flatMap((run) => run.skipped);
  let failed = runs[0].failed + runs[1].failed;

  console.log();
  for (const name of skipped) console.log(`Skipped on ${name}`);
  if (strict) failed += skipped.length + Number(!isCovered(profiles));
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

/**
 * Runs `deno test --doc` as a contributor would type it: with the project's own
 * `deno.json`, no permissions, and Deno's own search for files. That includes all
 * that a plain `deno test` runs. Only `@std/*` is replaced, by the adapters.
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
  const status = runTests("deno", ["test", ...flags, ...args]);
  if (status !== 0) fail("failed: deno test --doc");
}
