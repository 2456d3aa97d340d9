// The options that narrow a benchmark, for a quick run.

import { parseArgsOrExit } from "../../mod.ts";
import { CONTENDERS, OURS } from "./contender.ts";
import { type Runtime, RUNTIMES } from "./report.ts";

export interface BenchOptions {
  workloads: string[];
  /** This project is always the first. */
  contenders: string[];
  runtimes: readonly Runtime[];
  rounds: number;
}

/** Returns an option that picks from `names` by any part of a name. */
function filterOption(short: string, names: string[]) {
  return {
    short,
    type(text: string): string[] {
      const found = names.includes(text)
        ? [text]
        : names.filter((it) => it.includes(text));
      if (found.length > 0) return found;
      throw new Error(
        `it is not part of any of: ${names.join("; ") || "(none)"}`,
      );
    },
    multiple: true,
    valueName: "TEXT",
    description: `Keep only those whose name contains TEXT: ${
      names.join("; ")
    }`,
    hidden: names.length === 0,
  } as const;
}

/** Reads the command line of the benchmark `name`. */
export function readOptions(
  name: string,
  { workloads = [], contenders = Object.keys(CONTENDERS), rounds }: {
    workloads?: string[];
    contenders?: string[];
    rounds: number;
  },
): BenchOptions {
  const args = parseArgsOrExit({
    name: `npm run bench -- ${name}`,
    options: {
      workload: filterOption("w", workloads),
      contender: filterOption("c", contenders),
      runtime: {
        short: "r",
        choices: RUNTIMES,
        description: "Use only this runtime",
      },
      rounds: {
        short: "n",
        type: "integer",
        min: 1,
        default: rounds,
        description: "How many times to measure each",
      },
    },
  });
  const keep = (names: string[], picked: string[][]) =>
    names.filter((it) =>
      it === OURS || picked.length === 0 || picked.flat().includes(it)
    );
  return {
    workloads: keep(workloads, args.workload),
    contenders: keep(contenders, args.contender),
    runtimes: args.runtime ? [args.runtime] : RUNTIMES,
    rounds: args.rounds,
  };
}
