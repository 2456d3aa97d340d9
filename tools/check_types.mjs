// Checks the types as consumers compile them: with the oldest and the latest
// TypeScript, without `strict` and with the strictest options, from the source,
// from dist/, and from an imitation of the package that JSR makes for npm users.
// The programs are the type tests and tools/types/library.ts.
//
// In the tests, the text after `@ts-expect-error:` must be in the message of an
// error on the next line. A comment that ends in "Only with `strict`." makes its
// line, or the directive, count only there. "The message is long." lifts the
// limit on a message's length.

import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { stageForJsr } from "./release/publish.mjs";
import {
  fail,
  install,
  must,
  readJson,
  ROOT,
  spawn,
  temporaryFolder,
  TOOLS,
} from "./toolchain.mjs";

/**
 * @typedef {{ strict: boolean }} CompilerOptions
 * @typedef {Map<string, { text: string, limit: number }>} Expected
 */

/** The package in tools/ that holds each compiler. */
const COMPILERS = {
  "TypeScript 5.4": "typescript-5.4",
  "the latest TypeScript": "typescript",
};

const OPTIONS = {
  "without strict": { strict: false },
  "with the strictest options": {
    strict: true,
    exactOptionalPropertyTypes: true,
    noFallthroughCasesInSwitch: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
  },
};

const LIB = ["es2022", "dom"];

const TESTS = [
  "tests/types/command_types_test.ts",
  "tests/support/fixtures/vc/add.ts",
  "tests/support/fixtures/vc/spec.ts",
  "tests/types/generic_types_test.ts",
  "tests/types/group_types_test.ts",
  "tests/types/handler_type_errors_test.ts",
  "tests/types/on_error_types_test.ts",
  "tests/types/replaced_option_errors_test.ts",
  "tests/types/replaced_option_types_test.ts",
  "tests/types/type_errors_test.ts",
  "tests/types/types_test.ts",
  "tests/types/wrapper_types_test.ts",
];

const STRICT_ONLY = "Only with `strict`.";
const MAY_BE_LONG = "The message is long.";

/** The most characters that a message may have, with all of its lines. */
const MAX_MESSAGE = 500;

/** @param {string} folder @param {string} file @param {string} text */
function write(folder, file, text) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text);
}

/**
 * Copies the tests without their directives, so that the compiler prints each
 * error. Returns the errors to expect and the lines to ignore, as `file:line`.
 * @param {string} folder
 * @param {boolean} strict
 */
function copyTests(folder, strict) {
  const expected = new Map();
  const ignored = new Set();
  for (const file of TESTS) {
    const source = readFileSync(join(ROOT, file), "utf8");
    for (const [i, line] of source.split("\n").entries()) {
      const text = /@ts-expect-error: (.*)/.exec(line)?.[1];
      const place = `${file}:${text ? i + 2 : i + 1}`;
      if (!strict && line.endsWith(STRICT_ONLY)) ignored.add(place);
      else if (text) {
        expected.set(place, {
          text: text.replace(STRICT_ONLY, "").replace(MAY_BE_LONG, "").trim(),
          limit: text.includes(MAY_BE_LONG) ? Infinity : MAX_MESSAGE,
        });
      }
    }
    const copy = source.replaceAll("@ts-expect-error", "")
      .replace(/"(\.\.\/)+mod\.ts"/, '"@x/argparse"');
    write(folder, file, copy);
  }
  return { expected, ignored };
}

/**
 * Compares what a compiler printed with what is expected, and lists the problems.
 * @param {string} output
 * @param {{ expected: Expected, ignored: Set<string> }} expectations
 */
function compareErrors(output, { expected, ignored }) {
  const problems = [];
  const missing = new Set(expected.keys());
  // The later lines of an error are indented.
  for (const error of output.trim().split(/\n(?=\S)/).filter(Boolean)) {
    const [, file, line, message] =
      /^(.+?)\((\d+),\d+\): error TS\d+: (.*)/s.exec(error) ?? [];
    const place = `${file}:${line}`;
    if (ignored.has(place)) continue;
    const wanted = expected.get(place);
    missing.delete(place);
    if (!wanted) problems.push(error);
    else if (!message.includes(wanted.text)) {
      problems.push(`${place}: the message lacks ${wanted.text}: ${message}`);
    } else if (message.length > wanted.limit) {
      problems.push(`${place}: the message is too long: ${message}`);
    }
  }
  return [...problems, ...[...missing].map((place) => `${place}: no error`)];
}

/**
 * Lists what the library's emitted declaration imports besides the entry.
 * @param {string} folder
 */
function findPrivateImports(folder) {
  const file = join(folder, "out/library.d.ts");
  if (!existsSync(file)) return ["library.ts: no declaration was emitted"];
  return [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(.*?)"/g)]
    .filter(([, path]) => path !== "@x/argparse")
    .map(([, path]) => `library.d.ts: it imports ${path}`);
}

/**
 * Packs what is published, as an imitation of the package that JSR makes for
 * npm. Returns its folder.
 */
function packForNpm() {
  const folder = temporaryFolder();
  must("deno", ["pack", "--output", join(folder, "packed.tgz")], {
    cwd: stageForJsr(ROOT),
    stdio: "pipe",
  });
  must("tar", ["-xzf", "packed.tgz"], { cwd: folder });
  const packed = join(folder, "package");

  // JSR follows the entry's `@ts-self-types`, and exports that file's declarations
  // as `types`. `deno pack` makes the declarations, but does not export them.
  const manifest = readJson(packed, "package.json");
  const entry = manifest.exports["."].default;
  const code = readFileSync(join(packed, entry), "utf8");
  const source = /^\/\/ @ts-self-types="(.*)\.ts"$/m.exec(code)?.[1] ??
    fail("the published entry does not name its types");
  const types = `./${posix.join(posix.dirname(entry), source)}.d.ts`;
  manifest.exports["."] = { types, default: entry };
  write(packed, "package.json", JSON.stringify(manifest));
  return packed;
}

/** Returns the folder that each kind of install puts in `node_modules`, if any. */
function createPackages() {
  const npm = temporaryFolder();
  for (const name of ["package.json", "dist"]) {
    cpSync(join(ROOT, name), join(npm, name), { recursive: true });
  }
  return { "the source": undefined, "dist/": npm, "deno pack": packForNpm() };
}

/**
 * Makes a consumer's project, and returns the problems in compiling it.
 * @param {string} compiler
 * @param {CompilerOptions} options
 * @param {string} [installed]
 */
function checkWithTsc(compiler, options, installed) {
  const folder = temporaryFolder();
  const expectations = copyTests(folder, options.strict);
  cpSync(join(TOOLS, "types"), folder, { recursive: true });
  cpSync(join(TOOLS, "adapters/@std/testing/types.ts"), join(folder, "std.ts"));
  /** @type {Record<string, string[]>} */
  const paths = { "@std/testing/types": ["./std.ts"] };
  if (installed) {
    cpSync(installed, join(folder, "node_modules/@x/argparse"), {
      recursive: true,
    });
  } else paths["@x/argparse"] = [join(ROOT, "mod.ts")];

  const compilerOptions = {
    ...options,
    ...(installed
      ? { declaration: true, emitDeclarationOnly: true, outDir: "out" }
      : { noEmit: true }),
    allowImportingTsExtensions: true,
    lib: LIB,
    module: "nodenext",
    paths,
    skipDefaultLibCheck: true,
    target: "es2022",
    types: [],
  };
  write(folder, "package.json", '{ "type": "module" }');
  write(folder, "tsconfig.json", JSON.stringify({ compilerOptions }));
  const tsc = join(TOOLS, "node_modules", compiler, "bin/tsc");
  const { stdout, stderr } = spawn("node", [tsc, "--pretty", "false"], {
    cwd: folder,
    stdio: "pipe",
  });
  return [
    ...compareErrors(stdout + stderr, expectations),
    ...(installed ? findPrivateImports(folder) : []),
  ];
}

/**
 * Deno checks a dependency's source under the consumer's options.
 * @param {CompilerOptions} options
 */
function checkWithDeno(options) {
  const folder = temporaryFolder();
  // A copy, because Deno would find the project's own deno.json beside the source.
  const { publish } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));
  /** @param {string} path */
  const isSource = (path) =>
    path === ROOT || /\.ts$/.test(path) ||
    publish.include.includes(path.slice(ROOT.length).split(sep)[0]) &&
      !path.endsWith(".json");
  cpSync(ROOT, join(folder, "argparse"), { recursive: true, filter: isSource });
  cpSync(join(TOOLS, "types/library.ts"), join(folder, "library.ts"));
  const config = {
    compilerOptions: { ...options, lib: LIB },
    imports: { "@x/argparse": "./argparse/mod.ts" },
  };
  write(folder, "deno.json", JSON.stringify(config));
  const { status, stderr } = spawn("deno", ["check", "-q", "library.ts"], {
    cwd: folder,
    stdio: "pipe",
    env: { NO_COLOR: "1" },
  });
  return status === 0 ? [] : [stderr];
}

/** Runs every check, and ends the process if one of them fails. */
export function checkTypes() {
  const packages = createPackages();
  let failures = 0;
  /** @param {string} name @param {string[]} problems */
  const report = (name, problems) => {
    console.log(`${problems.length > 0 ? "FAILED" : "ok"}: types, ${name}`);
    for (const problem of problems) console.log(problem);
    if (problems.length > 0) failures++;
  };
  for (const [mode, options] of Object.entries(OPTIONS)) {
    for (const [name, compiler] of Object.entries(COMPILERS)) {
      for (const [from, installed] of Object.entries(packages)) {
        const problems = checkWithTsc(compiler, options, installed);
        report(`${name} ${mode}, from ${from}`, problems);
      }
    }
    report(`deno check ${mode}`, checkWithDeno(options));
  }
  if (failures > 0) fail(`${failures} of the checks of the types failed`);
}

const script = process.argv[1] && realpathSync(process.argv[1]);
if (script === fileURLToPath(import.meta.url)) {
  install();
  checkTypes();
}
