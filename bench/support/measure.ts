// Prints the nanoseconds that one parser takes for one workload. It has a
// process to itself, so that no other parser's code or garbage slows it.

import process from "node:process";
import { urlOf } from "./contender.ts";
import { prepare } from "./workloads.ts";

const BATCH_MS = 10;
const TOTAL_MS = 300;

const task = await prepare(
  process.argv[2]!,
  await import(urlOf(process.argv[3]!).href),
);
const first = task();
const isAsync = first instanceof Promise;
await first;
/** Holds the last result, so that making it cannot be optimised away. */
export let sink: unknown;

async function batch(size: number): Promise<number> {
  const start = performance.now();
  if (isAsync) { for (let i = 0; i < size; i++) sink = await task(); }
  else for (let i = 0; i < size; i++) sink = task();
  return performance.now() - start;
}

let size = 1;
let time;
while ((time = await batch(size)) < BATCH_MS) size *= 2;
const samples = [time / size];
const deadline = performance.now() + TOTAL_MS - time;
while (performance.now() < deadline) {
  samples.push(await batch(size) / size);
}
// A busy machine only ever adds time, so the fastest batch is the most accurate.
console.log(`${Math.min(...samples) * 1e6}`);
