// The command lines that the parsers are timed on.

import { deepStrictEqual } from "node:assert";
import type { Contender, Reading } from "./contender.ts";
import { ARGS } from "./line.ts";

interface Line {
  readonly text: string;
  readonly expected: Partial<Reading>;
}

interface Workload {
  /** They are parsed in turn. */
  readonly lines: Line[];
  /** Whether the options are declared again for each parse. */
  readonly fresh?: boolean;
}

/** With only one line, a runtime would optimise for that line alone. */
const TYPICAL_LINES: Line[] = [{
  text: ARGS.join(" "),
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
}, {
  text:
    "src/main.ts --port 3000 --watch -o dist --host=example.com --level=2 --tag=slow --name site --verbose",
  expected: {
    verbose: true,
    output: "dist",
    name: "site",
    level: 2,
    port: 3000,
    tags: ["slow"],
    files: ["src/main.ts"],
  },
}];

const names = (length: number) => Array.from({ length }, (_, i) => `file${i}`);

export const WORKLOADS: Record<string, () => Workload> = {
  "spec reused": () => ({ lines: TYPICAL_LINES }),
  "new spec": () => ({ lines: TYPICAL_LINES, fresh: true }),
  "100,000 positionals": () => ({
    lines: [{
      text: names(100_000).join(" "),
      expected: { files: names(100_000), level: 6 },
    }],
  }),
  "10,000 uses": () => ({
    lines: [{
      text: names(10_000).map((name) => `--tag ${name}`).join(" "),
      expected: { tags: names(10_000), files: [] },
    }],
  }),
};

/** Returns the function to time, after checking its results. Each call is one parse. */
export async function prepare(
  workload: string,
  { create, read }: Contender,
): Promise<() => unknown> {
  const { lines, fresh } = WORKLOADS[workload]!();
  // A real program's words are made at run time. Engines compare literals faster,
  // and V8 splits a literal into literals, so the text is copied first.
  const words = lines.map(({ text }) => [...text].join("").split(" "));
  const parse = create();
  let turn = -1;
  const nextLine = () => words[turn = (turn + 1) % words.length]!;
  const task = fresh ? () => create()(nextLine()) : () => parse(nextLine());
  // The second pass shows that a parser can be used again.
  for (const { expected } of [...lines, ...lines]) {
    const reading = read(await task());
    for (const [key, value] of Object.entries(expected)) {
      deepStrictEqual(reading[key as keyof Reading], value, key);
    }
  }
  return task;
}
