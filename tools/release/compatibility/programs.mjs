// Compiles and runs programs that were written against the release.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DENO_CONFIG, fail, spawn, temporaryFolder } from "../../toolchain.mjs";

/** @import { Module, Runs } from "./types.d.ts" */

/**
 * Copies the released examples to a folder whose `mod.ts` is `moduleText`.
 * @param {string} release
 * @param {string} moduleText
 */
export function createProject(release, moduleText) {
  const project = temporaryFolder();
  for (const name of ["examples", "LICENSE"]) {
    cpSync(join(release, name), join(project, name), { recursive: true });
  }
  writeFileSync(join(project, "mod.ts"), moduleText);
  return project;
}

/** @param {string} cwd @param {string} command @param {string[]} args */
function deno(cwd, command, ...args) {
  return spawn("deno", [command, "--quiet", DENO_CONFIG, ...args], {
    cwd,
    stdio: "pipe",
    env: { NO_COLOR: "1" },
  });
}

/**
 * Returns the text of all the `.d.ts` files of a release.
 * @param {string} release
 */
export function readDeclarations(release) {
  const dist = join(release, "dist");
  return readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".d.ts"))
    .map((file) => readFileSync(join(dist, file), "utf8")).join("");
}

/**
 * Type-checks the examples, and a file that names every released export.
 * @param {string} release
 * @param {string} project
 * @param {string[]} unions
 */
export function findCompileErrors(release, project, unions) {
  const declarations = readFileSync(join(release, "dist/mod.d.ts"), "utf8");
  const exports = declarations.match(/^export .* from /gm) ??
    fail("the release declares no exports");
  /** @param {string} name */
  const members = (name) =>
    readDeclarations(release).match(
      new RegExp(`^export type ${name} =([^;]*);`, "m"),
    )?.[1];
  writeFileSync(
    join(project, "exports.ts"),
    [
      ...exports.map((start) => `${start}"./mod.ts";`),
      'import type * as today from "./mod.ts";',
      "type Same<A, B> = [A, B] extends [B, A] ? true : false;",
      ...unions.flatMap((name) => [
        `type ${name} = ${members(name)};`,
        `true satisfies Same<today.${name}, ${name}>;`,
      ]),
    ].join("\n"),
  );
  const { status, stderr } = deno(project, "check", "exports.ts", "examples");
  return status === 0
    ? []
    : [`a released program does not compile:\n${stderr}`];
}

/**
 * Returns the status and standard output of each run.
 * @param {string} project
 * @param {string[]} runs
 * @returns {Runs}
 */
export function runExamples(project, runs) {
  return new Map(runs.map((line) => {
    const [name, ...args] = line.split(" ");
    const { status, stdout } = deno(
      project,
      "run",
      "-A",
      `examples/${name}.ts`,
      ...args,
    );
    return [line, { status, stdout }];
  }));
}

/**
 * Lists the runs that ended differently from those in `before`.
 * @param {Runs} before
 * @param {Runs} now
 */
export function findChangedRuns(before, now) {
  return [...now].filter(([line, result]) =>
    !isDeepStrictEqual(result, before.get(line))
  )
    .map(([line, result]) =>
      `'${line}' gave ${JSON.stringify(before.get(line))}, and now gives ${
        JSON.stringify(result)
      }`
    );
}

/**
 * Lists the exports, and the members of exported classes, that are gone.
 * @param {Module} released
 * @param {Module} today
 */
export function findMissingExports(released, today) {
  return Object.entries(released).flatMap(([name, value]) => {
    if (typeof today[name] !== typeof value) return [name];
    return Reflect.ownKeys(value.prototype ?? {})
      .filter((key) => !(key in (today[name].prototype ?? {})))
      .map((key) => `${name}.${String(key)}`);
  }).map((name) => `the export ${name} is gone`);
}
