import { deepStrictEqual } from "node:assert";
import type { Contender, Reading } from "./contender.ts";
import { ARGS } from "./line.ts";

interface Workload {
  readonly args: string[];
  readonly expected: Partial<Reading>;
  /** Whether the options are declared anew for each parse. */
  readonly fresh?: boolean;
}

const typical: Workload = {
  args: ARGS,
  expected: {
    verbose: true,
    force: true,
    dryRun: true,
    output: "out.txt",
    name: "demo",
    level: 9,
    port: 8080,
    tags: ["fast"],
    files: ["a.txt", "b.txt"],
  },
};

const names = (length: number) => Array.from({ length }, (_, i) => `file${i}`);

export const WORKLOADS: Record<string, () => Workload> = {
  "spec reused": () => typical,
  "new spec": () => ({ ...typical, fresh: true }),
  "100,000 positionals": () => ({
    args: names(100_000),
    expected: { files: names(100_000), level: 6 },
  }),
  "10,000 uses": () => ({
    args: names(10_000).flatMap((name) => ["--tag", name]),
    expected: { tags: names(10_000), files: [] },
  }),
};

/** Returns the function to time, once its result is seen to be right. */
export async function prepare(
  workload: string,
  { create, read }: Contender,
): Promise<() => unknown> {
  const { args: built, expected, fresh } = WORKLOADS[workload]!();
  // Words reach a program as flat strings, not as the joins that made these.
  const args: string[] = JSON.parse(JSON.stringify(built));
  const parse = create();
  const task = fresh ? () => create()(args) : () => parse(args);
  // The second result shows that a parser can be used again.
  for (let i = 0; i < 2; i++) {
    const reading = read(await task());
    for (const [key, value] of Object.entries(expected)) {
      deepStrictEqual(reading[key as keyof Reading], value, key);
    }
  }
  return task;
}
