// Checks the built file on the oldest Deno and Bun that the README names.

import { ok, strictEqual } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  install,
  must,
  readJson,
  ROOT,
  temporaryFolder,
  TOOLS,
} from "../toolchain.mjs";

const FOLDER = join(TOOLS, "release/oldest");
const ENTRY = pathToFileURL(join(ROOT, "dist/mod.js")).href;

export function checkOldestRuntimes() {
  // The lock file lacks the binaries of some systems, which `npm ci` refuses.
  install(FOLDER, ["install", "--no-save"]);
  const cwd = temporaryFolder();
  const env = { DENO_DIR: temporaryFolder(), NODE_PATH: "" };
  /** @param {string} line */
  const shell = (line) => must("sh", ["-c", line], { cwd, env, stdio: "pipe" });
  const greet = readFileSync(join(TOOLS, "release/consumer/greet.ts"), "utf8");
  writeFileSync(
    join(cwd, "greet.ts"),
    greet.replace(readJson(ROOT, "package.json").name, ENTRY),
  );

  for (
    const [name, version] of Object.entries(
      readJson(FOLDER, "package.json").devDependencies,
    )
  ) {
    const program = `'${join(FOLDER, "node_modules/.bin", name)}'`;
    ok(shell(`${program} --version`).includes(version));
    // On Deno, the program has no permission, and cannot ask for one.
    const run = name === "deno" ? `${program} run --no-prompt` : program;
    const trusted = name === "deno" ? `${run} -A --no-config` : run;
    strictEqual(shell(`${run} greet.ts -n2 you`), "hello you\nhello you\n");
    strictEqual(
      shell(`${run} greet.ts -h`).split("\n")[0],
      "Usage: greet [OPTIONS] <NAME>",
    );
    strictEqual(
      shell(`${run} greet.ts --long | (sleep 0.3; wc -c)`).trim(),
      "1000001",
    );
    // The usage line wraps only if the terminal's width is found.
    const onTerminal = `stty cols 20 rows 9; ${run} greet.ts -h`;
    strictEqual(
      shell(`NO_COLOR=1 script -qec "${onTerminal}" /dev/null`).split(
        "\r\n",
      )[0],
      "Usage: greet",
    );
    const noisy = join(ROOT, "tests/support/fixtures/noisy.mjs");
    strictEqual(
      shell(`${trusted} '${noisy}' exit 2>/dev/null | (sleep 0.3; wc -c)`)
        .trim(),
      "1000005",
    );
    strictEqual(
      shell(`${trusted} '${noisy}' large 2>/dev/null | (sleep 0.3; wc -c)`)
        .trim(),
      "100000",
    );
    const cases = shell(
      `${trusted} '${join(TOOLS, "release/consumer/cases.mjs")}' '${ENTRY}'`,
    );
    console.log(`ok: ${name} ${version} runs a program; ${cases.trim()}`);
  }
}
