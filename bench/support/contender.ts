/** What each parser must make of a line, whatever its own names are. */
export interface Reading {
  verbose: boolean;
  force: boolean;
  dryRun: boolean;
  output: string | undefined;
  name: string | undefined;
  level: number;
  port: number;
  tags: string[];
  files: string[];
}

/**
 * A module of `contenders/`. Each declares the same twelve options in its
 * parser's own idiom.
 */
// deno-lint-ignore no-explicit-any -- each parser has a result of its own.
export interface Contender<Result = any> {
  /** Declares the options, and returns a function that parses with them. */
  create(): (args: string[]) => Result | Promise<Result>;
  /** Puts a result in the common form. This is not timed. */
  read(result: Result): Reading;
}

interface ContenderInfo {
  /** The name of its module in `contenders/`. */
  file: string;
  /** A workload that it has no way to declare. */
  cannotRun?: string;
}

export const OURS = "@x/argparse";

/** The parsers, by the name of their package. The first is this project. */
export const CONTENDERS: Record<string, ContenderInfo> = {
  [OURS]: { file: "argparse" },
  "@bomb.sh/args": { file: "bomb" },
  "getopts": { file: "getopts" },
  "arg": { file: "arg" },
  "mri": { file: "mri" },
  "node:util": { file: "node_util" },
  "commander": { file: "commander" },
  "cac": { file: "cac" },
  "citty": { file: "citty", cannotRun: "10,000 uses" },
  "gunshi": { file: "gunshi" },
  "@stricli/core": { file: "stricli" },
};

export function canRun(name: string, workload: string): boolean {
  return CONTENDERS[name]!.cannotRun !== workload;
}

export function urlOf(name: string): URL {
  return new URL(`../contenders/${CONTENDERS[name]!.file}.ts`, import.meta.url);
}
