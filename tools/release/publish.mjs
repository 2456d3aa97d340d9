// Names the package, and publishes it to JSR.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkDist, writeDist } from "../dist.mjs";
import {
  fail,
  must,
  projectFiles,
  readJson,
  ROOT,
  temporaryFolder,
} from "../toolchain.mjs";

/**
 * Copies what JSR gets to a new folder, and returns that folder. There the
 * entry is the built file, which loads much faster than the source.
 * @param {string} root
 */
export function stageForJsr(root) {
  const { name, version, license, publish } = readJson(root, "deno.json");
  const npm = readJson(root, "package.json");
  if (npm.name !== name || npm.version !== version) {
    fail("deno.json and package.json must have the same name and version");
  }
  const folder = temporaryFolder();
  const included = new Set([...publish.include, "dist/mod.js"]);
  for (const file of projectFiles(root)) {
    const entries = [
      file,
      file.split("/")[0],
      file.replace(/^[^/]+(?=\.ts$)/, "*"),
    ];
    if (entries.some((it) => included.has(it))) {
      cpSync(join(root, file), join(folder, file));
    }
  }
  const config = { name, version, license, exports: "./dist/mod.js" };
  writeFileSync(
    join(folder, "deno.json"),
    `${JSON.stringify(config, null, 2)}\n`,
  );
  return folder;
}

/**
 * Publishes to JSR. `args`, such as `--dry-run`, go to `deno publish`.
 * @param {string[]} args
 */
export function publish(args) {
  checkDist();
  // Deno would check this itself, but the staged folder is not in git.
  const changes = must("git", ["status", "--short"], { stdio: "pipe" });
  if (
    changes && !args.includes("--dry-run") && !args.includes("--allow-dirty")
  ) {
    fail(`Commit these changes before you publish:\n${changes}`);
  }
  must("deno", ["publish", ...args], { cwd: stageForJsr(ROOT) });
}

/** @param {string} name */
function isJsrName(name) {
  const parts = /^@([^/]{2,20})\/([^/]{2,58})$/.exec(name)?.slice(1);
  return parts?.every((it) => /^[a-z\d]+(?:-[a-z\d]+)*$/.test(it)) ?? false;
}

/**
 * Replaces the package's name in every file of the project.
 * @param {string[]} args
 */
export function rename(args) {
  const [name = ""] = args;
  if (args.length !== 1 || !isJsrName(name)) {
    fail(
      "usage: rename @SCOPE/NAME\n" +
        "SCOPE has 2 to 20 characters, and NAME has 2 to 58.\n" +
        "Each has lower-case letters and digits, with single hyphens between them.",
      2,
    );
  }
  const oldName = new RegExp(
    `${readJson(ROOT, "deno.json").name}(?![\\w-])`,
    "g",
  );
  for (const file of projectFiles(ROOT)) {
    // Latin-1 keeps every byte as it is, even in a file that is not text.
    const before = readFileSync(join(ROOT, file), "latin1");
    const after = before.replace(oldName, name);
    if (after !== before) writeFileSync(join(ROOT, file), after, "latin1");
  }
  // A name of another length changes how lines wrap and tables align.
  must("deno", ["fmt", "--quiet"]);
  writeDist();
  console.log(
    `The package is now ${name}. Review the changes, and commit them.`,
  );
}
