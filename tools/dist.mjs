// Builds the npm package's files. They are committed, so that an install from a
// git URL runs no script and pulls no tool.

import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import process from "node:process";
import { must, ROOT } from "./toolchain.mjs";

const DIST = join(ROOT, "dist");

/** Returns the declarations of `mod.ts`, and of all that those import. */
function buildTypes() {
  const folder = mkdtempSync(join(tmpdir(), "argparse-types-"));
  must("tsc", [
    ...["mod.ts", "--declaration", "--emitDeclarationOnly", "--strict"],
    ...["--noUncheckedIndexedAccess", "--allowImportingTsExtensions"],
    ...["--target", "es2023", "--module", "nodenext", "--outDir", folder],
  ]);
  const files = new Map([["mod.d.ts", ""]]);
  for (const name of files.keys()) {
    const text = readFileSync(join(folder, name), "utf8");
    files.set(
      name,
      text.replace(/(from "|import\(")(\.[^"]*)\.ts"/g, (_, lead, path) => {
        const imported = posix.join(posix.dirname(name), `${path}.d.ts`);
        if (!files.has(imported)) files.set(imported, "");
        return `${lead}${path}.js"`;
      }),
    );
  }
  rmSync(folder, { recursive: true });
  return files;
}

/** Returns the whole module as one file of JavaScript. */
export function buildCode() {
  return must("esbuild", [
    ...["mod.ts", "--bundle", "--format=esm", "--target=es2023"],
    '--banner:js=// Built from mod.ts by "npm run dist". Do not edit.',
  ], { stdio: "pipe" });
}

/** Returns the text of each file, by its path in `dist/`. */
function build() {
  return new Map([["mod.js", buildCode()], ...buildTypes()]);
}

export function writeDist() {
  const files = build();
  rmSync(DIST, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(dirname(join(DIST, name)), { recursive: true });
    writeFileSync(join(DIST, name), text);
  }
}

/** Fails unless `dist/` is just what the source builds to. */
export function checkDist() {
  const files = build();
  const present = readdirSync(DIST, { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name));
  const fresh = present.length === files.size &&
    present.every((name) =>
      readFileSync(join(DIST, name), "utf8") === files.get(name)
    );
  if (fresh) return;
  console.error("dist/ is out of date: run 'npm run dist', and commit it");
  process.exit(1);
}
