// Times every workload with every parser, on Deno and on Bun.

import { CONTENDERS } from "./support/contender.ts";
import {
  commandFor,
  printMachine,
  printTable,
  RUNTIMES,
  timed,
} from "./support/report.ts";
import { WORKLOADS } from "./support/workloads.ts";

const ROUNDS = 5;
const script = new URL("support/measure.ts", import.meta.url);
const names = Object.keys(CONTENDERS);

function show(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3
    ? [1, "ns"]
    : nanoseconds < 1e6
    ? [1e3, "µs"]
    : [1e6, "ms"];
  return `${(nanoseconds / scale).toPrecision(3)} ${unit}`;
}

printMachine();
for (const runtime of RUNTIMES) {
  const columns = Object.keys(WORKLOADS).map((workload) => {
    const samples = names.map((): number[] => []);
    // The parsers take turns, so that a busy moment is shared among them.
    for (let round = 0; round < ROUNDS; round++) {
      names.forEach((name, i) => {
        const { output } = timed([
          ...commandFor(runtime, script),
          workload,
          name,
        ]);
        samples[i]!.push(Number(output));
      });
    }
    const times = samples.map((it) => Math.min(...it));
    return times.map((time, i) =>
      show(time) + (i ? ` (${(time / times[0]!).toFixed(2)}×)` : "")
    );
  });
  printTable(
    [runtime, ...Object.keys(WORKLOADS)],
    names.map((
      name,
      i,
    ) => [`\`${name}\``, ...columns.map((column) => column[i]!)]),
  );
}
