// Builds the one file that every package runs, and the types for npm. They are
// committed, so that an install from a git URL runs no script and needs no tool.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { compileFirstRunEagerly } from "./first_run.mjs";
import { fail, must, pathsIn, ROOT, temporaryFolder } from "./toolchain.mjs";

const DIST = join(ROOT, "dist");

/** An import of a source file, unless it is in an example in a doc comment. */
const RELATIVE_IMPORT =
  /(from "|import\(")(?<!^ *(?:\/\*)?\*.*)(\.[^"]*)\.ts"/gm;

/** Returns the declarations of `mod.ts`, and of every file that they import. */
function buildTypes() {
  const folder = temporaryFolder();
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
      text.replace(RELATIVE_IMPORT, (_, lead, path) => {
        const imported = posix.join(posix.dirname(name), `${path}.d.ts`);
        if (!files.has(imported)) files.set(imported, "");
        return `${lead}${path}.js"`;
      }),
    );
  }
  return files;
}

const HEADER = [
  // Bun then runs the file as it is, and does not transpile it first. It also
  // reads the file as Latin-1, so the line must not reach the top of a bundle.
  // Rollup takes `@__PURE__` as a mark on the call below, and drops both.
  "// @bun @__PURE__",
  // Deno then takes the types and the docs from the source, without running it.
  '// @ts-self-types="../mod.ts"',
  '// Built from mod.ts by "npm run dist". Do not edit.',
  "Object();",
];

/** @param {string[]} args @param {string} [input] */
function esbuild(args, input) {
  return must("esbuild", ["--target=es2023", ...args], {
    stdio: "pipe",
    input,
  });
}

/**
 * Escapes what esbuild leaves outside ASCII, which is in regular expressions.
 * Bun reads a file that starts with `// @bun` as Latin-1, and Deno loads ASCII
 * faster.
 * @param {string} code
 */
function toAscii(code) {
  if (/String\.raw`[^`]*[\u0080-\uffff]/.test(code)) {
    fail("A String.raw template must be ASCII, because it cannot be escaped.");
  }
  return code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * esbuild gives a class that refers to itself a second name, as in
 * `var X = class _X`, and that would become its `name`. This removes it.
 * @param {string} code
 */
function withClassNames(code) {
  for (const [, name] of code.matchAll(/^var (\w+) = class _\1 /gm)) {
    code = code.replace(`class _${name} `, "class ").replace(
      new RegExp(`\\b_${name}\\b`, "g"),
      name,
    );
  }
  return code;
}

/** Returns the whole module as one file of JavaScript. */
export function buildCode() {
  const bundle = withClassNames(
    esbuild(["mod.ts", "--bundle", "--format=esm"]),
  );
  // Without its exports the bundle is a script, whose top-level names esbuild
  // keeps. So stack traces and `error.constructor.name` stay readable.
  const exportsAt = bundle.lastIndexOf("\nexport {");
  // Runtimes print the line of an uncaught error, so lines must be short.
  const body = esbuild(
    ["--minify", "--line-limit=120"],
    bundle.slice(0, exportsAt),
  );
  const exports = bundle.slice(exportsAt).replace(/\s+/g, " ").trim();
  const names = new Set(bundle.match(/(?<=^(?:async )?function )\w+/gm));
  const code = compileFirstRunEagerly(toAscii(body), names);
  return [...HEADER, code + exports, ""].join("\n");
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

/** Rebuilds `dist/` if its code is out of date, so that a benchmark is not. */
export function refreshDist() {
  if (readFileSync(join(DIST, "mod.js"), "utf8") === buildCode()) return;
  console.error("Rebuilding dist/, which is out of date ...");
  writeDist();
}

/** Fails unless `dist/` is exactly what the source builds to. */
export function checkDist() {
  const files = build();
  const present = pathsIn(DIST).filter((name) => /\.[jt]s$/.test(name));
  const fresh = present.length === files.size &&
    present.every((name) =>
      readFileSync(join(DIST, name), "utf8") === files.get(name)
    );
  if (!fresh) fail("dist/ is out of date: run 'npm run dist', and commit it");
}
