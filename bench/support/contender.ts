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
 * parser's own idiom. Run as a script, it parses one line.
 */
// deno-lint-ignore no-explicit-any -- each parser has a result of its own.
export interface Contender<Result = any> {
  /** Declares the options, and returns a function that parses with them. */
  create(): (args: string[]) => Result | Promise<Result>;
  /** Puts a result in the common form. This is not timed. */
  read(result: Result): Reading;
}

/** The modules, by the name of their package. The first is this project. */
export const CONTENDERS: Record<string, string> = {
  "@x/argparse": "argparse",
  "@bomb.sh/args": "bomb",
  "getopts": "getopts",
  "arg": "arg",
  "mri": "mri",
  "node:util": "node_util",
  "commander": "commander",
  "cac": "cac",
  "@stricli/core": "stricli",
};

export function urlOf(name: string): URL {
  return new URL(
    `../contenders/${CONTENDERS[name] ?? name}.ts`,
    import.meta.url,
  );
}
