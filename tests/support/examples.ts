import { type Line, wordsOf } from "./parse.ts";
import { run, type RunOptions } from "./process.ts";

/** Runs an example. Returns its status and its output, up to any usage line. */
export function example(name: string, line: Line, options: RunOptions = {}) {
  const { status, stdout, stderr } = run(`examples/${name}.ts`, [
    ...wordsOf(line),
  ], { permissions: ["-A"], ...options });
  return [status, stdout + stderr.split("\n\nUsage:")[0]];
}
