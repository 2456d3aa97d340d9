// Parses one huge input, and prints the milliseconds and the peak MiB it took.

import process from "node:process";
import { formatError, type Spec, tryParseArgs } from "../../mod.ts";

const spec: Spec = {
  options: {
    verbose: { type: "count", short: "v" },
    size: { type: "number" },
    mode: { choices: ["fast", "slow"] },
    tag: { multiple: true, delimiter: "," },
    define: { map: true, short: "D" },
  },
  positionals: { files: { multiple: true } },
};

const many = (word: (i: number) => string) => (length: number) =>
  Array.from({ length }, (_, i) => word(i));

/** Each input, by its size, and how its parse must end. */
export const INPUTS: Record<string, [(size: number) => string[], string]> = {
  "positionals": [many((i) => `file${i}`), "values"],
  "uses of one option": [many((i) => `--tag=${i}`), "values"],
  "map entries": [many((i) => `-Dkey${i}=1`), "values"],
  "bad values": [many((i) => `--mode=${i}`), "error"],
  "unknown options": [many((i) => `--option${i}`), "error"],
  "letters in a cluster": [(size) => [`-${"v".repeat(size)}`], "values"],
  "items in a word": [(size) => [`--tag=${",".repeat(size)}`], "values"],
  "digits in a bad number": [
    (size) => [`--size=${"1".repeat(size)}x`],
    "error",
  ],
  "letters in an unknown name": [(size) => [`--${"x".repeat(size)}`], "error"],
};

if (import.meta.main) {
  const [make, kind] = INPUTS[process.argv[2]!]!;
  const args = make(Number(process.argv[3]));
  const start = performance.now();
  const result = tryParseArgs(args, spec);
  if (result.kind === "error") formatError(result.error);
  const time = performance.now() - start;
  if (result.kind !== kind) throw new Error(`it ended in ${result.kind}`);
  console.log(`${time} ${process.resourceUsage().maxRSS / 1024}`);
}
