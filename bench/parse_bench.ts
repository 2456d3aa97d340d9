// A whole parse, beside node:util's parseArgs and the other peers.

import { CONTENDERS } from "./support/contender.ts";
import { prepare, WORKLOADS } from "./support/workloads.ts";

for (const group of Object.keys(WORKLOADS)) {
  for (const name of Object.keys(CONTENDERS)) {
    const task = await prepare(group, name);
    const isAsync = task() instanceof Promise;
    Deno.bench({
      name,
      group,
      baseline: name === "@x/argparse",
      fn: isAsync ? async () => void await task() : () => void task(),
    });
  }
}
