// A wrapper that passes the words after `--` to another program.
//
//   retry --times 5 -- git fetch --all

import { spawnSync } from "node:child_process";
import process from "node:process";
import { parseArgsOrExit } from "../mod.ts";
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

for (let attempt = 1;; attempt++) {
  const { status, signal, error } = spawnSync(program!, words, {
    stdio: "inherit",
  });
  if (error) {
    console.error(`retry: cannot run ${program}: ${causeOf(error)}`);
    process.exit(127);
  }
  if (status === 0 || attempt === times) process.exit(status ?? 1);
  console.error(
    `retry: try ${attempt} of ${times} ended with ${signal ?? status}`,
  );
  await new Promise((resolve) => setTimeout(resolve, delay * 1000));
}
