// Times whole processes that import a parser and parse one line.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { CONTENDERS, OURS, urlOf } from "./support/contender.ts";
import { readOptions } from "./support/options.ts";
import {
  commandFor,
  printMachine,
  printTable,
  quantile,
  type Runtime,
  timed,
} from "./support/report.ts";
import { prepare } from "./support/workloads.ts";

const WARM_UP = 5;
const FROM_SOURCE = "source";

const { contenders, runtimes, rounds } = readOptions("startup", {
  contenders: [OURS, FROM_SOURCE, ...Object.keys(CONTENDERS).slice(1)],
  rounds: 101,
});

/** Writes a copy of our contender that imports the source, not the built file. */
function writeSourceScript(): URL {
  const script = new URL("../.scratch/from_source.ts", import.meta.url);
  const code = readFileSync(urlOf(OURS), "utf8")
    .replace('"../../dist/mod.js"', '"../mod.ts"')
    .replaceAll('"../support/', '"../bench/support/');
  mkdirSync(new URL(".", script), { recursive: true });
  writeFileSync(script, code);
  return script;
}

const scripts = contenders.map((name) =>
  name === FROM_SOURCE ? writeSourceScript() : urlOf(name)
);
for (const { href } of scripts) {
  await prepare("spec reused", await import(href));
}

/** Returns each script's milliseconds over an empty script's, for each round. */
function measure(runtime: Runtime): number[][] {
  const all = [new URL("contenders/empty.ts", import.meta.url), ...scripts];
  const samples = scripts.map((): number[] => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    const times: number[] = [];
    // Each round starts with another script, so that none gains from its place.
    for (let turn = 0; turn < all.length; turn++) {
      const i = (turn + round + WARM_UP) % all.length;
      times[i] = timed(commandFor(runtime, all[i]!)).time;
    }
    if (round >= 0) {
      samples.forEach((it, i) => it.push(times[i + 1]! - times[0]!));
    }
  }
  return samples;
}

function formatSamples(samples: number[]): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((it) =>
    quantile(samples, it).toFixed(1)
  );
  return `${middle} ms (${low} to ${high})`;
}

printMachine();
console.log(
  `The median of ${rounds} rounds. In brackets, the middle half of them.\n`,
);
const columns = runtimes.map((runtime) => measure(runtime).map(formatSamples));
printTable(
  ["time over an empty script", "prints help", ...runtimes],
  contenders.map((name, i) => [
    name === FROM_SOURCE ? "the same, from its source" : `\`${name}\``,
    name === FROM_SOURCE || CONTENDERS[name]!.printsHelp ? "yes" : "no",
    ...columns.map((column) => column[i]!),
  ]),
);
