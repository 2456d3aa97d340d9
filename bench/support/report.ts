// Starts the processes of a benchmark, and prints its results.

import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

export const RUNTIMES = ["deno", "bun"] as const;
export type Runtime = typeof RUNTIMES[number];

const CONFIG = fileURLToPath(new URL("../../tools/deno.json", import.meta.url));

/** Runs a program, and returns what it printed and how long it took, in ms. */
export function timed(
  [program, ...args]: string[],
  cwd?: string,
): { output: string; time: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program!, args, {
    encoding: "utf8",
    cwd,
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")}\n${stderr}`);
  return { output: stdout, time };
}

export function commandFor(
  runtime: Runtime,
  script: URL,
  ...flags: string[]
): string[] {
  const path = fileURLToPath(script);
  return runtime === "bun"
    ? ["bun", path]
    : ["deno", "run", "-A", `--config=${CONFIG}`, ...flags, path];
}

/** Returns the sample that has the given share of the samples below it. */
export function quantile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share)]!;
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5);
}

export function printMachine(): void {
  const [deno, bun] = RUNTIMES.map((it) =>
    /[\d.]+/.exec(timed([it, "--version"]).output)
  );
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}; Deno ${deno}, Bun ${bun}\n`,
  );
}

/** Prints a Markdown table. */
export function printTable(head: string[], rows: string[][]): void {
  const widths = head.map((_, i) =>
    Math.max(...[head, ...rows].map((row) => row[i]!.length))
  );
  for (const row of [head, widths.map((width) => "-".repeat(width)), ...rows]) {
    console.log(
      `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(" | ")} |`,
    );
  }
  console.log();
}
