// Times whole programs, each of which uses an installed parser as its docs teach.

import {
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { OURS } from "./support/contender.ts";
import { ARGS } from "./support/line.ts";
import { readOptions } from "./support/options.ts";
import {
  median,
  printMachine,
  printTable,
  quantile,
  type Runtime,
  timed,
} from "./support/report.ts";

const WARM_UP = 3;
const WITH_HANDLER = "runProgram";
const AS_BYTECODE = "--bytecode";

/** The file in `programs/` for each package that prints help. */
const PEERS: Record<string, string> = {
  "cac": "cac.ts",
  "citty": "citty.ts",
  "commander": "commander.ts",
  "gunshi": "gunshi.ts",
  "@stricli/core": "stricli.ts",
};
const PROGRAMS: Record<string, string> = {
  [OURS]: "argparse.ts",
  [WITH_HANDLER]: "handler.ts",
  [AS_BYTECODE]: "bytecode/argparse.js",
  ...PEERS,
};

/** The words of each column, and a text that the program must print for them. */
const WORKLOADS: Record<string, { args: string[]; prints: string }> = {
  "a run": { args: ARGS, prints: "out.txt 8080" },
  "--help": { args: ["--help"], prints: "Overwrite files that exist" },
  "one TAB": {
    args: ["--__complete=2", "bash", "site --dr", "="],
    prints: "word\t--dry-run",
  },
};

const { workloads, contenders, runtimes, rounds } = readOptions("startup", {
  workloads: Object.keys(WORKLOADS),
  contenders: Object.keys(PROGRAMS),
  rounds: 101,
});

/** Makes a project that has the programs, and each parser in `node_modules`. */
function createProject(): string {
  const project = mkdtempSync(join(tmpdir(), "argparse-startup-"));
  const copy = (from: string, to: string) =>
    cpSync(fileURLToPath(new URL(from, import.meta.url)), join(project, to), {
      recursive: true,
    });
  copy("programs", ".");
  for (const name of ["package.json", "dist"]) {
    copy(`../${name}`, `node_modules/${OURS}/${name}`);
  }
  for (const name of Object.keys(PEERS)) {
    copy(`../tools/node_modules/${name}`, `node_modules/${name}`);
  }

  const dependencies = Object.fromEntries(
    [OURS, ...Object.keys(PEERS)].map((it) => [it, "*"]),
  );
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ type: "module", dependencies }),
  );
  // This program has the same spec, and answers TAB too.
  const code = readFileSync(join(project, PROGRAMS[OURS]!), "utf8")
    .replace(
      /const args = \w+\(([^]*)\);\n(.*);/,
      "await runProgram($1, (args) => $2);",
    )
    .replace("parseArgsOrExit", "runProgram");
  writeFileSync(join(project, PROGRAMS[WITH_HANDLER]!), code);
  const flags = ["--minify", "--bytecode", "--target=bun", "--outdir=bytecode"];
  timed(["bun", "build", ...flags, PROGRAMS[OURS]!], project);
  return project;
}

const project = createProject();

/** Returns each program's milliseconds over the empty one's, for each round. */
function measure(runtime: Runtime, workload: string): Map<string, number[]> {
  const { args, prints } = WORKLOADS[workload]!;
  const names = workload === "one TAB"
    ? contenders.filter((it) => it === WITH_HANDLER)
    : contenders.filter((it) => runtime === "bun" || it !== AS_BYTECODE);
  const files = ["empty.ts", ...names.map((name) => PROGRAMS[name]!)];
  const start = runtime === "deno" ? ["deno", "run", "-A"] : ["bun"];
  const samples = new Map(names.map((name): [string, number[]] => [name, []]));
  for (let round = -WARM_UP; round < rounds; round++) {
    const times: number[] = [];
    // Each round starts with another program, so that none gains from its place.
    for (let turn = 0; turn < files.length; turn++) {
      const i = (turn + round + WARM_UP) % files.length;
      const { output, time } = timed([...start, files[i]!, ...args], project);
      if (i > 0 && !output.includes(prints)) {
        throw new Error(`${files[i]} printed:\n${output}`);
      }
      times[i] = time;
    }
    if (round < 0) continue;
    names.forEach((name, i) =>
      samples.get(name)!.push(times[i + 1]! - times[0]!)
    );
  }
  return samples;
}

/** Formats one column. Our own rows get their ratio to the quickest peer. */
function formatColumn(samples: Map<string, number[]>): string[] {
  const peers = [...samples].filter(([name]) => name in PEERS);
  const quickest = Math.min(...peers.map(([, times]) => median(times)));
  return contenders.map((name) => {
    const times = samples.get(name);
    if (!times) return "";
    const [low, middle, high] = [0.25, 0.5, 0.75].map((it) =>
      quantile(times, it).toFixed(1)
    );
    const ratio = name in PEERS || peers.length === 0
      ? ""
      : `, ${(median(times) / quickest).toFixed(2)}×`;
    return `${middle} (${low} to ${high})${ratio}`;
  });
}

printMachine();
console.log(
  `Milliseconds over an empty program: the median of ${rounds} rounds, the middle half of them, and the ratio to the quickest peer.\n`,
);
try {
  for (const runtime of runtimes) {
    const columns = workloads.map((it) => formatColumn(measure(runtime, it)));
    printTable(
      [runtime, ...workloads],
      contenders.map((
        name,
        i,
      ) => [`\`${name}\``, ...columns.map((it) => it[i]!)]),
    );
  }
} finally {
  rmSync(project, { recursive: true });
}
