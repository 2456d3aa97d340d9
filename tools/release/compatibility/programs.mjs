// Compiles and runs programs that were written against the release.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DENO_CONFIG, spawn, temporaryFolder } from "../../toolchain.mjs";

/** Copies the released examples to a folder whose `mod.ts` is `moduleText`. */
export function createProject(release, moduleText) {
  const project = temporaryFolder();
  for (const name of ["examples", "LICENSE"]) {
    cpSync(join(release, name), join(project, name), { recursive: true });
  }
  writeFileSync(join(project, "mod.ts"), moduleText);
  return project;
}

function deno(cwd, command, ...args) {
  const options = { cwd, stdio: "pipe", env: { NO_COLOR: "1" } };
  return spawn("deno", [command, "--quiet", DENO_CONFIG, ...args], options);
}

/** Type-checks the examples, and a file that names every released export. */
export function findCompileErrors(release, project, unions) {
  const declarations = readFileSync(join(release, "dist/mod.d.ts"), "utf8");
  const exports = declarations.match(/^export .* from /gm);
  const members = (name) =>
    readdirSync(join(release, "dist"), { recursive: true })
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => readFileSync(join(release, "dist", file), "utf8"))
      .join("").match(new RegExp(`^export type ${name} =([^;]*);`, "m"))[1];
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

/** Returns the status and standard output of each run. */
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

/** Lists the runs that ended differently from those in `before`. */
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

/** Lists the exports, and the members of exported classes, that are gone. */
export function findMissingExports(released, today) {
  return Object.entries(released).flatMap(([name, value]) => {
    if (typeof today[name] !== typeof value) return [name];
    return Reflect.ownKeys(value.prototype ?? {})
      .filter((key) => !(key in (today[name].prototype ?? {})))
      .map((key) => `${name}.${String(key)}`);
  }).map((name) => `the export ${name} is gone`);
}
