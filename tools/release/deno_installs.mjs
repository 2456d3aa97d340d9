// Checks the two ways in which Deno gets the module: from JSR, and from a checkout.

import {
  deepStrictEqual,
  doesNotMatch,
  match,
  notStrictEqual,
  strictEqual,
} from "node:assert";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { startRegistry } from "./registry.mjs";
import { stageForJsr } from "./publish.mjs";
import {
  projectFiles,
  readJson,
  ROOT,
  spawnAsync,
  temporaryFolder,
} from "../toolchain.mjs";

/** @typedef {ReturnType<typeof denoIn>} DenoRunner */

const SOURCE = /^(?!(?:bench|dist|examples|tests|tools)\/).*\.ts$/;

const WRONG_TYPE = `
const { port } = parseArgsOrExit({ options: { port: { type: "integer", default: 1 } } });
export const text: string = port;
`;

/**
 * Returns functions that run Deno in a folder, with an empty cache of its own.
 * @param {string} cwd
 */
function denoIn(cwd, env = {}) {
  const settings = { ...env, DENO_DIR: temporaryFolder(), NO_COLOR: "1" };
  /** @param {string[]} args */
  const attempt = (...args) => spawnAsync("deno", args, { cwd, env: settings });
  /** @param {string[]} args */
  async function run(...args) {
    const result = await attempt(...args);
    strictEqual(result.status, 0, `deno ${args.join(" ")}\n${result.stderr}`);
    return result;
  }
  return { attempt, run };
}

/**
 * Makes a project that imports the package from `specifier`.
 * @param {string} root
 * @param {string} specifier
 * @param {NodeJS.ProcessEnv} [env]
 */
function createConsumer(root, specifier, env) {
  const project = temporaryFolder();
  const imports = { [readJson(root, "deno.json").name]: specifier };
  const greet = readFileSync(
    join(root, "tools/release/consumer/greet.ts"),
    "utf8",
  );
  writeFileSync(join(project, "deno.json"), JSON.stringify({ imports }));
  writeFileSync(join(project, "greet.ts"), greet);
  writeFileSync(join(project, "wrong.ts"), greet + WRONG_TYPE);
  return denoIn(project, env);
}

/** @param {DenoRunner} deno */
async function checkRuns({ run }) {
  const { stdout } = await run("run", "greet.ts", "-n2", "--mode=loud", "you");
  strictEqual(stdout, "HELLO you\nHELLO you\n");
}

/** @param {DenoRunner} deno @param {string} specifier */
async function checkTypesAndDocs({ attempt, run }, specifier) {
  await run("check", "greet.ts");
  const wrong = await attempt("check", "wrong.ts");
  notStrictEqual(wrong.status, 0);
  match(wrong.stderr, /Type 'number' is not assignable to type 'string'/);
  const { stdout } = await run("doc", specifier);
  match(stdout, /A command-line parser for Deno/);
  match(stdout, /^function parseArgs<.*spec: CheckedSpec</m);
  match(stdout, /Reads a command line one token at a time/);
}

/**
 * Returns the files that a dry run of publishing `folder` would upload.
 * @param {string} folder
 * @param {NodeJS.ProcessEnv} env
 */
async function filesToPublish(folder, env) {
  const { stderr } = await denoIn(folder, env).run("publish", "--dry-run");
  doesNotMatch(stderr, /^warning/im);
  const start = `${pathToFileURL(folder).href}/`.length;
  return [...new Set(stderr.match(/file:\/\/\S+/g))].map((url) =>
    url.slice(start)
  );
}

/**
 * Puts the package in a stand-in registry, and uses it from there.
 * @param {string} root
 */
export async function checkJsr(root) {
  const { name, version } = readJson(root, "deno.json");
  const folder = stageForJsr(root);
  const registry = await startRegistry();
  const env = { JSR_URL: registry.url, NO_PROXY: "127.0.0.1" };

  const files = await filesToPublish(folder, env);
  const source = projectFiles(root).filter((file) => SOURCE.test(file));
  deepStrictEqual(
    files.sort(),
    [...source, "LICENSE", "README.md", "deno.json", "dist/mod.js"].sort(),
  );
  registry.add(folder, files);

  const consumer = createConsumer(root, `jsr:${name}`, env);
  await checkRuns(consumer);
  deepStrictEqual(
    registry.requests.filter((path) => /\.[jt]s$/.test(path)),
    [`/${name}/${version}/dist/mod.js`],
  );
  await checkTypesAndDocs(consumer, `jsr:${name}`);
  registry.stop();
  console.log(
    `ok: jsr:${name} runs only the built file, with the types and docs of ${source.length} source files`,
  );
}

/** Uses a checkout as the README says to. */
export async function checkCheckout() {
  const checkout = temporaryFolder();
  for (const file of projectFiles(ROOT)) {
    cpSync(join(ROOT, file), join(checkout, file));
  }
  // The source must give the types, and must not be run.
  const entry = join(checkout, "mod.ts");
  writeFileSync(
    entry,
    `${readFileSync(entry, "utf8")}throw new Error("the source ran");\n`,
  );

  const specifier = `../${basename(checkout)}/dist/mod.js`;
  const consumer = createConsumer(ROOT, specifier);
  await checkRuns(consumer);
  await checkTypesAndDocs(consumer, specifier);
  console.log(
    "ok: Deno runs the built file of a checkout, with types and docs",
  );
}
