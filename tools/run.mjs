// The project's tasks. It needs only Node and npm, and installs the rest.

import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { checkTypes } from "./check_types.mjs";
import { checkDist, refreshDist, writeDist } from "./dist.mjs";
import { checkInstalls } from "./release/installs.mjs";
import { checkPictures, writePictures } from "./pictures.mjs";
import { publish, rename } from "./release/publish.mjs";
import { doctest, test } from "./suite.mjs";
import { DENO_CONFIG, install, must, ROOT, spawn } from "./toolchain.mjs";

/** @param {string} program @param {string[]} args */
function pass(program, args) {
  // npm starts a script in the package's root, and not in the user's current folder.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  process.exitCode = spawn(program, args, { cwd }).status ?? 1;
}

/**
 * Runs an example on Deno, or after `--bun` on Bun.
 * @param {string[]} args
 */
function example(args) {
  const onBun = args[0] === "--bun";
  const [name, ...words] = args.slice(onBun ? 1 : 0);
  const file = [`${name}/main.ts`, `${name}.ts`]
    .map((path) => join(ROOT, "examples", path)).find(existsSync);
  if (!file) {
    console.error(
      "usage: example [--bun] NAME [WORDS...]\n" +
        "It runs examples/NAME.ts or examples/NAME/main.ts.",
    );
    process.exit(2);
  }
  // Bun drops the first `--` after the script, so it is given one to drop.
  if (onBun) pass("bun", [file, "--", ...words]);
  else pass("deno", ["run", "-A", DENO_CONFIG, file, ...words]);
}

function check() {
  must("deno", ["fmt", "--check"]);
  must("deno", ["lint"]);
  must("deno", ["check", "mod.ts"]);
  must("deno", ["doc", "--lint", "mod.ts"]);
  must("tsc", ["-p", "tools"]);
  checkDist();
  checkPictures();
}

/** @type {Record<string, string[]>} */
const BENCHMARKS = {
  deno: ["bench", "-A", DENO_CONFIG, "bench"],
  speed: ["run", "-A", DENO_CONFIG, "bench/speed.ts"],
  startup: ["run", "-A", DENO_CONFIG, "bench/startup.ts"],
  size: ["run", "-A", DENO_CONFIG, "bench/size.ts"],
  scale: ["run", "-A", DENO_CONFIG, "bench/scale.ts"],
  types: ["run", "-A", DENO_CONFIG, "bench/types.ts"],
};

/** @param {string[]} args */
function bench([name = "deno", ...args]) {
  if (!Object.hasOwn(BENCHMARKS, name)) {
    console.error(`usage: bench [${Object.keys(BENCHMARKS).join("|")}]`);
    process.exit(2);
  }
  // These measure the built file.
  if (["deno", "speed", "startup", "size"].includes(name)) refreshDist();
  must("deno", [...BENCHMARKS[name], ...args]);
}

/**
 * Runs the property tests many times over, from a given seed or a new one.
 * @param {string[]} args
 */
function fuzz([seed = `${Date.now() % 1e9}`, scale = "100"]) {
  console.log(`Seed ${seed}, ${scale} times as many runs`);
  return test(["tests/properties"], { FUZZ_SEED: seed, FUZZ_SCALE: scale });
}

/** @type {Record<string, (args: string[]) => unknown>} */
const TASKS = {
  example,
  test,
  doctest,
  check,
  types: checkTypes,
  bench,
  fuzz,
  dist: writeDist,
  pictures: writePictures,
  publish,
  rename,
  installs: checkInstalls,
  // It imports a package, so it can be loaded only after the tools are installed.
  released: async (args) =>
    (await import("./release/compatibility/check.mjs")).checkReleased(args),
  deno: (args) => pass("deno", args),
  bun: (args) => pass("bun", args),
};

const [task, ...args] = process.argv.slice(2);
if (!Object.hasOwn(TASKS, task)) {
  console.error(`usage: node tools/run.mjs ${Object.keys(TASKS).join("|")}`);
  process.exit(2);
}
install();
await TASKS[task](args);
