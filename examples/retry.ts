// A wrapper that passes the words after `--` to another program.
//
//   retry --times 5 -- git fetch --all

import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import process from "node:process";
import { parseArgsOrExit } from "../mod.ts";
import { findBatchFile, runBatchFile } from "./support/batch_file.ts";
import { causeOf } from "./support/files.ts";

const { times, delay, program: [program, ...words] } = parseArgsOrExit({
  description: "Run a program until it succeeds.",
  options: {
    times: {
      type: "integer",
      short: "n",
      min: 1,
      default: 3,
      description: "How many times to try",
    },
    delay: {
      type: "number",
      min: 0,
      max: 3600,
      default: 1,
      valueName: "SECONDS",
      description: "How long to wait between tries",
    },
  },
  positionals: {
    program: {
      passthrough: true,
      required: true,
      description: "The program and its own arguments",
    },
  },
});

/** Runs the program once. If it cannot be started, another try would not help. */
function run(name: string): SpawnSyncReturns<unknown> {
  try {
    const batchFile = findBatchFile(name);
    const result = batchFile
      ? runBatchFile(batchFile, words)
      : spawnSync(name, words, { stdio: "inherit" });
    if (result.error) throw result.error;
    return result;
  } catch (error) {
    console.error(`retry: cannot run ${name}: ${causeOf(error)}`);
    process.exit(127);
  }
}

for (let attempt = 1;; attempt++) {
  const { status, signal } = run(program!);
  if (status === 0 || attempt === times) process.exit(status ?? 1);
  console.error(
    `retry: try ${attempt} of ${times} ended with ${signal ?? status}`,
  );
  await new Promise((resolve) => setTimeout(resolve, delay * 1000));
}
