// Shows how time and memory grow with the input, good or bad.

import { INPUTS } from "./support/huge.ts";
import {
  commandFor,
  median,
  printMachine,
  printTable,
  RUNTIMES,
  timed,
} from "./support/report.ts";

const SIZES = [250_000, 1_000_000];
const script = new URL("support/huge.ts", import.meta.url);

printMachine();
printTable(
  ["250,000 → 1,000,000", ...RUNTIMES],
  Object.keys(INPUTS).map((name) => [
    name,
    ...RUNTIMES.map((runtime) => {
      // On Deno, a heap past 1 GiB ends the process, and so this benchmark.
      const command = commandFor(
        runtime,
        script,
        "--v8-flags=--max-old-space-size=1024",
      );
      const [small, large] = SIZES.map((size) => {
        const runs = [0, 1, 2].map(() =>
          timed([...command, name, `${size}`]).output.split(" ")
        );
        return [0, 1].map((i) =>
          median(runs.map((run) => Number(run[i]))).toFixed(0)
        );
      });
      return `${small![0]} → ${large![0]} ms, ${large![1]} MiB`;
    }),
  ]),
);
