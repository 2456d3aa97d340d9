// Shows how time and memory grow with the input and with the spec.

import { LARGE_INPUTS, LARGE_SPECS } from "./support/huge.ts";
import { readOptions } from "./support/options.ts";
import {
  commandFor,
  median,
  printMachine,
  printTable,
  type Runtime,
  timed,
} from "./support/report.ts";

const TABLES = [
  { unit: "", sizes: [250_000, 1_000_000], names: Object.keys(LARGE_INPUTS) },
  { unit: " options", sizes: [1_000, 10_000], names: Object.keys(LARGE_SPECS) },
];

const script = new URL("support/huge.ts", import.meta.url);
const { workloads, runtimes, rounds } = readOptions("scale", {
  workloads: TABLES.flatMap((it) => it.names),
  contenders: [],
  rounds: 3,
});

/** Returns the median milliseconds and peak MiB of a workload, as text. */
function measure(runtime: Runtime, name: string, size: number): string[] {
  // On Deno, a heap past 1 GiB ends the process, and so this benchmark.
  const command = commandFor(
    runtime,
    script,
    "--v8-flags=--max-old-space-size=1024",
  );
  const runs = Array.from(
    { length: rounds },
    () => timed([...command, name, `${size}`]).output.split(" "),
  );
  return [0, 1].map((i) =>
    median(runs.map((run) => Number(run[i]))).toFixed(0)
  );
}

printMachine();
for (const { unit, sizes, names } of TABLES) {
  const rows = names.filter((name) => workloads.includes(name)).map((name) => [
    name,
    ...runtimes.map((runtime) => {
      const [small, large] = sizes.map((size) => measure(runtime, name, size));
      return `${small![0]} → ${large![0]} ms, ${large![1]} MiB`;
    }),
  ]);
  const title = sizes.map((it) => it.toLocaleString("en")).join(" → ") + unit;
  if (rows.length > 0) printTable([title, ...runtimes], rows);
}
