// Installs the pinned tools when they are missing, and runs them.

import { execFile, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** @typedef {Omit<import("node:child_process").SpawnSyncOptions, "encoding">} Options */

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const TOOLS = join(ROOT, "tools");
const MODULES = join(TOOLS, "node_modules");

/** Maps `@std/*` to the adapters, and npm packages to the installed ones. */
export const DENO_CONFIG = `--config=${join(TOOLS, "deno.json")}`;

/** The same for `bun test`. */
export const BUN_CONFIG = `--tsconfig-override=${
  join(TOOLS, "adapters/tsconfig.json")
}`;

const IS_WINDOWS = process.platform === "win32";

/** Where the tools are. On Windows, `.bin` has only scripts that need a shell. */
const TOOL_FOLDERS = IS_WINDOWS
  ? [
    "deno",
    "bun/bin",
    `@esbuild/win32-${process.arch}`,
    `@typescript/typescript-win32-${process.arch}/lib`,
  ]
  : [".bin"];

const ENV = {
  ...process.env,
  PATH: [...TOOL_FOLDERS.map((it) => join(MODULES, it)), process.env.PATH]
    .join(delimiter),
  // The same for the processes that tests and benchmarks start.
  NODE_PATH: join(TOOLS, "adapters") + delimiter + MODULES,
  ARGPARSE_DENO_CONFIG: DENO_CONFIG,
  DENO_NO_UPDATE_CHECK: "1",
};

/**
 * Prints a message, and ends this process.
 * @param {string} message
 * @returns {never}
 */
export function fail(message, status = 1) {
  console.error(message);
  process.exit(status);
}

/** @type {string} */
let temporaryRoot;

/** Makes a folder outside the checkout, which is removed when this process ends. */
export function temporaryFolder() {
  if (!temporaryRoot) {
    temporaryRoot = realpathSync(mkdtempSync(join(tmpdir(), "argparse-")));
    process.on("exit", () => rmSync(temporaryRoot, { recursive: true }));
  }
  return mkdtempSync(join(temporaryRoot, "work-"));
}

/**
 * Runs a program from the project's root, and returns how it ended.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} options
 */
export function spawn(program, args, options = {}) {
  const result = spawnSync(program, args, {
    cwd: ROOT,
    stdio: "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
    ...options,
    env: { ...ENV, ...options.env },
  });
  if (result.error) throw result.error;
  return result;
}

/**
 * Runs a program, and ends this one if it fails. Returns what it printed.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} options
 */
export function must(program, args, options = {}) {
  const { status, stdout, stderr } = spawn(program, args, options);
  if (status === 0) return stdout;
  console.error(stdout ?? "", stderr ?? "");
  fail(`failed: ${program} ${args.join(" ")}`, status ?? 1);
}

/**
 * Like `spawn`, but lets this process serve requests while the program runs.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd: string, env?: NodeJS.ProcessEnv }} options
 * @returns {Promise<{ status: number | string, stdout: string, stderr: string }>}
 */
export function spawnAsync(program, args, { cwd, env }) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...ENV, ...env }, maxBuffer: Infinity };
    execFile(
      program,
      args,
      options,
      (error, stdout, stderr) =>
        resolve({ status: error ? error.code ?? 1 : 0, stdout, stderr }),
    );
  });
}

/** @param {string[]} path */
export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), "utf8"));
}

/**
 * Lists all that is below a folder, in order, with `/` in the paths on every system.
 * @param {string} folder
 */
export function pathsIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/")).sort();
}

/**
 * Lists the files of a checkout that git tracks, or would if they were added.
 * @param {string} root
 */
export function projectFiles(root) {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  return must("git", args, { cwd: root, stdio: "pipe" }).split("\0")
    .filter((file) => file !== "" && existsSync(join(root, file)));
}

/** Installs a folder's pinned tools, unless those of its current lock file are there. */
export function install(folder = TOOLS, command = ["ci"]) {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const stamp = join(folder, "node_modules/.installed");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  console.error(
    `Installing the pinned Deno and Bun in ${relative(ROOT, folder)}/ ...`,
  );
  // On Windows, npm is a script that only a shell can run.
  const [program, ...args] = IS_WINDOWS ? ["cmd", "/d", "/c", "npm"] : ["npm"];
  must(program, [
    ...args,
    ...command,
    "--include=dev",
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
  ], {
    cwd: folder,
    stdio: ["ignore", 2, 2],
  });
  writeFileSync(stamp, lock);
}
