// Checks each way to ship the module, from outside the checkout.

import { deepStrictEqual, match, strictEqual } from "node:assert";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { must, ROOT, spawn, TOOLS } from "./toolchain.mjs";

const SOURCE =
  /^(?:(?:completion|diagnostics|output|parser|spec|text|to_args|words)\/)?\w+\.ts$/;

/** Runs a program that sees none of the project's packages. */
function output(cwd, program, ...args) {
  return must(program, args, { cwd, stdio: "pipe", env: { NODE_PATH: "" } });
}

function checkJsr() {
  const { status, stderr } = spawn(
    "deno",
    ["publish", "--dry-run", "--allow-dirty"],
    { stdio: "pipe", env: { NO_COLOR: "1" } },
  );
  strictEqual(status, 0, stderr);
  const shipped = [...stderr.matchAll(/file:\/\/\S+/g)]
    .map(([url]) => url.slice(pathToFileURL(ROOT).href.length));
  const tracked = output(ROOT, "git", "ls-files").split("\n");
  const wanted = tracked.filter((file) => SOURCE.test(file));
  deepStrictEqual(
    [...new Set(shipped)].sort(),
    [...wanted, "LICENSE", "README.md", "deno.json"].sort(),
  );
  const [jsr, npm] = ["deno.json", "package.json"]
    .map((file) => JSON.parse(readFileSync(join(ROOT, file), "utf8")).version);
  strictEqual(jsr, npm, "deno.json and package.json differ in their version");
  console.log(
    `ok: JSR gets ${wanted.length} source files, the README and the licence`,
  );
}

/** Installs the package in a new project, and uses it as a consumer would. */
function checkConsumer(project, from) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  output(project, "npm", "install", "--no-audit", "--no-fund", from);
  const modules = join(project, "node_modules");
  deepStrictEqual(readdirSync(modules).filter((it) => it[0] !== "."), ["@x"]);
  const files = readdirSync(join(modules, "@x/argparse"), { recursive: true });
  deepStrictEqual(
    files.filter((it) => /\.|LICENSE/.test(it) && !it.endsWith(".d.ts")).sort(),
    ["LICENSE", "README.md", "dist/mod.js", "package.json"],
  );

  copyFileSync(join(TOOLS, "consumer/greet.ts"), join(project, "greet.ts"));
  output(project, "tsc", "greet.ts", "--strict", "--module", "nodenext");
  for (const runtime of ["node", "bun"]) {
    const run = (...args) => output(project, runtime, "greet.js", ...args);
    strictEqual(run("-n2", "--mode=loud", "you"), "HELLO you\nHELLO you\n");
    strictEqual(run("-h").split("\n")[0], "Usage: greet [OPTIONS] <NAME>");
    const piped = (reader) =>
      output(
        project,
        "sh",
        "-c",
        `exec 2>&1; ${runtime} greet.js --long | ${reader}`,
      );
    strictEqual(piped("(sleep 0.3; wc -c)").trim(), "1000001");
    strictEqual(piped("head -c 1"), "x");
  }
  const entry = pathToFileURL(join(modules, "@x/argparse/dist/mod.js")).href;
  const cases = output(
    project,
    "node",
    join(TOOLS, "consumer/cases.mjs"),
    entry,
  );
  console.log(
    `ok: ${from.split(":")[0]} install, on Node and Bun; ${cases.trim()}`,
  );
}

function checkCompiled(folder) {
  const [built, renamed] = ["built", "squeeze"].map((it) => join(folder, it));
  const example = join(ROOT, "examples/grep.ts");
  output(folder, "bun", "build", "--compile", example, "--outfile", built);
  renameSync(built, renamed);
  match(output(folder, renamed, "--help"), /^Usage: squeeze /m);
  strictEqual(output(ROOT, renamed, "-c", "^MIT License", "LICENSE"), "1\n");
  console.log("ok: an executable made by Bun works, under its own name");
}

function checkBare() {
  output(ROOT, "node", "--experimental-vm-modules", "tools/consumer/bare.mjs");
  console.log("ok: it loads and parses with neither Deno nor process");
}

export function checkInstalls() {
  const folder = mkdtempSync(join(tmpdir(), "argparse-installs-"));
  checkJsr();
  const tarball = output(ROOT, "npm", "pack", "--pack-destination", folder);
  checkConsumer(
    join(folder, "tarball"),
    `file:${join(folder, tarball.trim())}`,
  );
  checkConsumer(join(folder, "git"), `git+${pathToFileURL(ROOT).href}`);
  checkCompiled(folder);
  checkBare();
  rmSync(folder, { recursive: true });
}
