// Prints the nanoseconds that one parser takes for one workload. It has a
// process to itself, so that no other's code or garbage slows it.

import process from "node:process";
import { urlOf } from "./contender.ts";
import { prepare } from "./workloads.ts";

const BATCH_MS = 10;
const PATIENCE_MS = 400;

const task = await prepare(
  process.argv[2]!,
  await import(urlOf(process.argv[3]!).href),
);
const isAsync = task() instanceof Promise;
/** Holds the last result, so that making it cannot be optimised away. */
export let sink: unknown;

async function batch(size: number): Promise<number> {
  const start = performance.now();
  if (isAsync) { for (let i = 0; i < size; i++) sink = await task(); }
  else for (let i = 0; i < size; i++) sink = task();
  return performance.now() - start;
}

let size = 1;
while (await batch(size) < BATCH_MS) size *= 2;
const samples = [];
const deadline = performance.now() + PATIENCE_MS;
while (samples.length < 3 || performance.now() < deadline) {
  samples.push(await batch(size) / size);
}
// A busy machine only ever adds time, so the quickest batch is the truest.
console.log(`${Math.min(...samples) * 1e6}`);
