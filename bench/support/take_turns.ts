// Times commands in turns, and writes the times to a file. It is a process of its own,
// so that it can run on a terminal, which the commands then print to.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";

/** What to time. */
export interface Turns {
  readonly commands: string[][];
  readonly rounds: number;
  /** Whether the commands print to this process's output, and not to a pipe. */
  readonly sharesOutput: boolean;
}

/** Rounds that fill the caches, and are not counted. */
const WARM_UP = 3;

const [input, output] = process.argv.slice(2);
const { commands, rounds, sharesOutput }: Turns = JSON.parse(
  readFileSync(input!, "utf8"),
);
const times = commands.map((): number[] => []);
for (let round = 0; round < WARM_UP + rounds; round++) {
  // Each round starts with another program, so that none gains from its place.
  for (let turn = 0; turn < commands.length; turn++) {
    const i = (turn + round) % commands.length;
    const [program, ...args] = commands[i]!;
    const start = performance.now();
    const { status } = spawnSync(program!, args, {
      stdio: sharesOutput ? "inherit" : "pipe",
    });
    if (round >= WARM_UP) times[i]!.push(performance.now() - start);
    if (status !== 0) throw new Error(`${commands[i]!.join(" ")} failed`);
  }
}
writeFileSync(output!, JSON.stringify(times));
