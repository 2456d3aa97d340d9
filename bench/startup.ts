// Times whole programs, each of which uses an installed parser as its docs teach.

import {
  cpSync,
  existsSync,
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
  commandFor,
  median,
  printMachine,
  printTable,
  quantile,
  type Runtime,
  timed,
} from "./support/report.ts";
import type { Turns } from "./support/take_turns.ts";

const WITH_HANDLER = "runProgram";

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
  ...PEERS,
};

/** The words of each column, and a text that the program must print for them. */
const WORKLOADS: Record<
  string,
  { args: string[]; prints: string; onTerminal?: true }
> = {
  "a run": { args: ARGS, prints: "out.txt 8080" },
  "--help": { args: ["--help"], prints: "Overwrite files that exist" },
  "--help in a terminal": {
    args: ["--help"],
    prints: "Overwrite files that exist",
    onTerminal: true,
  },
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
  return project;
}

const project = createProject();

/** A way to ship a program. `commandOf` prepares a file, and returns what starts it. */
interface Setup {
  readonly runtime: Runtime;
  readonly commandOf: (file: string) => string[];
}

/** Every program of a table, the empty one too, is built and started alike. */
const SETUPS: Record<string, Setup> = {
  "deno": { runtime: "deno", commandOf: (file) => ["deno", "run", "-A", file] },
  "bun": { runtime: "bun", commandOf: (file) => ["bun", file] },
  "bun, no cache": {
    runtime: "bun",
    commandOf: (
      file,
    ) => ["env", "BUN_RUNTIME_TRANSPILER_CACHE_PATH=0", "bun", file],
  },
  "bun, compiled": { runtime: "bun", commandOf: compile },
};

function compile(file: string): string[] {
  const executable = join(project, `${file}.out`);
  const flags = ["--compile", "--minify", "--bytecode", "--format=esm"];
  if (!existsSync(executable)) {
    timed(["bun", "build", ...flags, file, "--outfile", executable], project);
  }
  return [executable];
}

/** Returns each command's milliseconds, for each round. */
function takeTurns(turns: Turns): number[][] {
  const [input, output] = ["turns.json", "times.json"].map((it) =>
    join(project, it)
  );
  writeFileSync(input!, JSON.stringify(turns));
  const script = new URL("support/take_turns.ts", import.meta.url);
  const command = [...commandFor("bun", script), input!, output!];
  const line = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(
    " ",
  );
  timed(
    turns.sharesOutput
      ? ["script", "-qec", `stty cols 100 rows 40; ${line}`, "/dev/null"]
      : command,
    project,
  );
  return JSON.parse(readFileSync(output!, "utf8"));
}

/** Returns each program's milliseconds over the empty one's, for each round. */
function measure(
  { commandOf }: Setup,
  workload: string,
): Map<string, number[]> {
  const { args, prints, onTerminal = false } = WORKLOADS[workload]!;
  const names = contenders.filter((it) =>
    workload !== "one TAB" || it === WITH_HANDLER
  );
  const commands = ["empty.ts", ...names.map((name) => PROGRAMS[name]!)]
    .map((file) => [...commandOf(file), ...args]);
  for (const command of commands.slice(1)) {
    const { output } = timed(command, project);
    if (!output.includes(prints)) {
      throw new Error(`${command.join(" ")} printed:\n${output}`);
    }
  }
  const [empty, ...times] = takeTurns({
    commands,
    rounds,
    sharesOutput: onTerminal,
  });
  return new Map(
    names.map((name, i) => [
      name,
      times[i]!.map((time, round) => time - empty![round]!),
    ]),
  );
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
  for (const [title, setup] of Object.entries(SETUPS)) {
    if (!runtimes.includes(setup.runtime)) continue;
    const columns = workloads.map((it) => formatColumn(measure(setup, it)));
    printTable(
      [title, ...workloads],
      contenders.map((
        name,
        i,
      ) => [`\`${name}\``, ...columns.map((it) => it[i]!)]),
    );
  }
} finally {
  rmSync(project, { recursive: true });
}
