// Times every workload with every parser, on Deno and on Bun.

import { canRun } from "./support/contender.ts";
import { readOptions } from "./support/options.ts";
import {
  commandFor,
  printMachine,
  printTable,
  type Runtime,
  timed,
} from "./support/report.ts";
import { WORKLOADS } from "./support/workloads.ts";

/** A parser that is this many times slower than ours gets only two rounds. */
const FAR_BEHIND = 10;

const script = new URL("support/measure.ts", import.meta.url);
const { workloads, contenders, runtimes, rounds } = readOptions("speed", {
  workloads: Object.keys(WORKLOADS),
  rounds: 5,
});

/** Returns each contender's nanoseconds, one for each of its rounds. */
function measure(runtime: Runtime, workload: string): number[][] {
  const samples = contenders.map((): number[] => []);
  // The parsers take turns, so that a busy moment is shared among them.
  for (let round = 0; round < rounds; round++) {
    for (const [i, name] of contenders.entries()) {
      const ratio = Math.min(...samples[i]!) / Math.min(...samples[0]!);
      if (!canRun(name, workload) || (round >= 2 && ratio > FAR_BEHIND)) {
        continue;
      }
      const { output } = timed([
        ...commandFor(runtime, script),
        workload,
        name,
      ]);
      samples[i]!.push(Number(output));
    }
  }
  return samples;
}

/** Formats the fastest and the slowest round, as in "616–640 ns". */
function formatRange(samples: number[]): string {
  const range = [Math.min(...samples), Math.max(...samples)];
  const [scale, unit] = range[0]! < 1e3
    ? [1, "ns"]
    : range[0]! < 1e6
    ? [1e3, "µs"]
    : [1e6, "ms"];
  const figures = range.map((it) => it / scale)
    .map((it) => it < 100 ? it.toPrecision(3) : it.toFixed(0));
  return `${[...new Set(figures)].join("–")} ${unit}`;
}

function formatColumn(samples: number[][]): string[] {
  const ours = Math.min(...samples[0]!);
  return samples.map((it, i) => {
    if (it.length === 0) return "cannot";
    const ratio = Math.min(...it) / ours;
    return formatRange(it) +
      (i ? ` (${ratio.toFixed(ratio < 10 ? 2 : 0)}×)` : "");
  });
}

printMachine();
console.log(
  "The fastest and the slowest round. In brackets, the fastest divided by ours.\n",
);
for (const runtime of runtimes) {
  const columns = workloads.map((it) => formatColumn(measure(runtime, it)));
  printTable(
    [runtime, ...workloads],
    contenders.map((
      name,
      i,
    ) => [`\`${name}\``, ...columns.map((it) => it[i]!)]),
  );
}
