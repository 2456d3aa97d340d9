// Times whole processes that import a parser and parse one line.

import { CONTENDERS, urlOf } from "./support/contender.ts";
import {
  commandFor,
  median,
  printMachine,
  printTable,
  RUNTIMES,
  timed,
} from "./support/report.ts";
import { prepare } from "./support/workloads.ts";

const WARM_UP = 5;
const ROUNDS = 101;
const names = Object.keys(CONTENDERS);

for (const name of names) {
  await prepare("spec reused", await import(urlOf(name).href));
}

printMachine();
const columns = RUNTIMES.map((runtime) => {
  const samples = names.map((): number[] => []);
  const time = (name: string) => timed(commandFor(runtime, urlOf(name))).time;
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const empty = time("empty");
    names.forEach((name, i) => samples[i]!.push(time(name) - empty));
  }
  return samples.map((it) => `${median(it.slice(WARM_UP)).toFixed(1)} ms`);
});
printTable(
  ["less an empty script", ...RUNTIMES],
  names.map((
    name,
    i,
  ) => [`\`${name}\``, ...columns.map((column) => column[i]!)]),
);
