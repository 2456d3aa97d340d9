// Checks each way to ship the module, from outside the checkout.

import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkCheckout, checkJsr } from "./deno_installs.mjs";
import { checkOldestRuntimes } from "./oldest_runtimes.mjs";
import {
  must,
  projectFiles,
  readJson,
  ROOT,
  spawn,
  temporaryFolder,
  TOOLS,
} from "../toolchain.mjs";

const NAME = readJson(ROOT, "package.json").name;

/**
 * Runs a program that sees none of the project's packages.
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
function output(cwd, program, ...args) {
  return must(program, args, { cwd, stdio: "pipe", env: { NODE_PATH: "" } });
}

/**
 * Installs the package in a new project, and uses it as a consumer would.
 * @param {string} project
 * @param {string} from
 */
function checkConsumer(project, from) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  output(project, "npm", "install", "--no-audit", "--no-fund", from);
  const modules = join(project, "node_modules");
  deepStrictEqual(readdirSync(modules).filter((it) => it[0] !== "."), [
    NAME.split("/")[0],
  ]);
  const files = readdirSync(join(modules, NAME), {
    recursive: true,
    encoding: "utf8",
  });
  deepStrictEqual(
    files.filter((it) => /\.|LICENSE/.test(it) && !it.endsWith(".d.ts")).sort(),
    ["LICENSE", "README.md", "dist/mod.js", "package.json"],
  );

  copyFileSync(
    join(TOOLS, "release/consumer/greet.ts"),
    join(project, "greet.ts"),
  );
  output(project, "tsc", "greet.ts", "--strict", "--module", "nodenext");
  for (const runtime of ["node", "bun"]) {
    /** @param {string[]} args */
    const run = (...args) => output(project, runtime, "greet.js", ...args);
    strictEqual(run("-n2", "--mode=loud", "you"), "HELLO you\nHELLO you\n");
    strictEqual(run("-h").split("\n")[0], "Usage: greet [OPTIONS] <NAME>");
    /** @param {string} reader */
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
  // The npm package has no source, so Deno must not look for its types there.
  output(project, "deno", "check", "greet.ts");
  strictEqual(output(project, "deno", "run", "greet.ts", "you"), "hello you\n");

  const entry = pathToFileURL(join(modules, NAME, "dist/mod.js")).href;
  const [cases] = ["node", "bun"].map((runtime) =>
    output(project, runtime, join(TOOLS, "release/consumer/cases.mjs"), entry)
  );
  console.log(
    `ok: ${from.split(":")[0]} install, on Node, Bun and Deno; ${cases.trim()}`,
  );
}

/** Follows the README in a new project, beside a checkout that npm links to. */
function checkLinkedCheckout() {
  const project = temporaryFolder();
  output(project, "npm", "init", "--yes");
  output(project, "npm", "install", "--no-audit", "--no-fund", ROOT);
  output(project, "npm", "pkg", "set", "type=module");
  copyFileSync(
    join(TOOLS, "release/consumer/greet.ts"),
    join(project, "greet.ts"),
  );
  output(project, "tsc", "greet.ts", "--strict", "--module", "nodenext");
  strictEqual(output(project, "node", "greet.js", "you"), "hello you\n");

  // Deno cannot read the declarations through the link, so it needs its own import.
  const imports = { [NAME]: pathToFileURL(join(ROOT, "dist/mod.js")).href };
  writeFileSync(join(project, "deno.json"), JSON.stringify({ imports }));
  output(project, "deno", "check", "greet.ts");
  output(project, "deno", ...[
    "install",
    "-g",
    "--root",
    ".",
    "-c",
    "deno.json",
    "-n",
    "greet",
    "greet.ts",
  ]);
  strictEqual(output(ROOT, join(project, "bin/greet"), "you"), "hello you\n");
  console.log(
    "ok: a linked checkout works on Node, and as a command that Deno installs",
  );
}

/** Checks that the built file loses nothing that its users rely on. */
async function checkBuiltFile() {
  const file = pathToFileURL(join(ROOT, "dist/mod.js")).href;
  for (const [name, value] of Object.entries(await import(file))) {
    if (typeof value === "function") strictEqual(value.name, name);
  }
  const { length } = must("esbuild", ["--bundle", "--minify", "--format=esm"], {
    input: 'export { Lexer } from "./dist/mod.js";',
    stdio: "pipe",
  });
  ok(length < 4000, `a bundle of only the Lexer has ${length} bytes`);
  console.log("ok: the built file keeps its names, and a bundler can trim it");
}

/** Bun reads a bundle as Latin-1 if the built file's first line stays at its top. */
function checkRollupBundle() {
  const folder = temporaryFolder();
  const text = "Grüße, 世界";
  writeFileSync(
    join(folder, "main.mjs"),
    `import { parseArgs } from ${JSON.stringify(join(ROOT, "dist/mod.js"))};
    console.log(parseArgs([], { options: { text: { default: "${text}" } } }).text);`,
  );
  output(folder, "rollup", "main.mjs", "--file", "bundle.mjs");
  strictEqual(output(folder, "bun", "bundle.mjs"), `${text}\n`);
  console.log(
    "ok: on Bun, a bundle made by Rollup keeps text that is not ASCII",
  );
}

/** Names that JSR refuses. */
const REFUSED_NAMES = [
  ...["scope/name", "@scope", "@scope/name/more", "@s/name", "@scope/n"],
  ...[`@${"s".repeat(21)}/name`, `@scope/${"n".repeat(59)}`],
  ...["@-scope/name", "@scope-/name", "@my--scope/name"],
  ...["@scope/-name", "@scope/name-", "@scope/my--name"],
  ...["@Scope/name", "@scope/my_name", "@scope/name.js"],
];

/** Both of its parts are as long as JSR allows. */
const LONGEST_NAME = `@${"a-scope-".padEnd(20, "1")}/${
  "a-name-".padEnd(58, "2")
}`;

/** Renames a copy of the project, which must then be ready to publish. */
async function checkRename() {
  const copy = temporaryFolder();
  const files = projectFiles(ROOT);
  for (const file of files) cpSync(join(ROOT, file), join(copy, file));
  output(copy, "git", "init", "--quiet");
  symlinkSync(join(TOOLS, "node_modules"), join(copy, "tools/node_modules"));
  for (const name of REFUSED_NAMES) {
    const { status, stderr } = spawn(
      "node",
      ["tools/run.mjs", "rename", name],
      { cwd: copy, stdio: "pipe" },
    );
    strictEqual(status, 2, `rename must refuse ${name}`);
    match(stderr, /^usage: rename /);
  }
  output(copy, "node", "tools/run.mjs", "rename", LONGEST_NAME);
  const mentions = files.filter((file) =>
    readFileSync(join(copy, file), "utf8").replaceAll("\\/", "/").includes(NAME)
  );
  deepStrictEqual(mentions, []);
  output(copy, "deno", "fmt", "--check");
  console.log(
    `ok: rename refuses ${REFUSED_NAMES.length} names that JSR refuses`,
  );
  await checkJsr(copy);
}

/** @param {string} folder */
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
  output(
    ROOT,
    "node",
    "--experimental-vm-modules",
    "tools/release/consumer/bare.mjs",
  );
  console.log("ok: it loads and parses with neither Deno nor process");
}

export async function checkInstalls() {
  const folder = temporaryFolder();
  await checkBuiltFile();
  checkRollupBundle();
  await checkJsr(ROOT);
  await checkCheckout();
  checkLinkedCheckout();
  await checkRename();
  const tarball = output(ROOT, "npm", "pack", "--pack-destination", folder);
  checkConsumer(
    join(folder, "tarball"),
    `file:${join(folder, tarball.trim())}`,
  );
  checkConsumer(join(folder, "git"), `git+${pathToFileURL(ROOT).href}`);
  checkCompiled(folder);
  checkBare();
  checkOldestRuntimes();
}
