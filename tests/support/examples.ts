import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { type Line, wordsOf } from "./parse.ts";
import {
  commandFor,
  exec,
  isDeno,
  itSpawns,
  pathOf,
  run,
  type RunOptions,
  withFolder,
} from "./process.ts";

/** Runs an example. Returns its status and its output, up to any usage line. */
export function example(name: string, line: Line, options: RunOptions = {}) {
  const { status, stdout, stderr } = run(`examples/${name}.ts`, [
    ...wordsOf(line),
  ], { permissions: ["-A"], ...options });
  return [status, stdout + stderr.split("\n\nUsage:")[0]];
}

/** Runs the to-do example in a test's folder. */
export type Todo = (
  line: Line,
  env?: Record<string, string>,
  /** A program that starts the example, with its words. */
  wrapper?: string[],
) => ReturnType<typeof exec>;

/** Declares a test of the to-do example. The run on Deno also tests Node, with a bundle. */
export function itRunsTodo(
  name: string,
  files: Record<string, string>,
  test: (todo: Todo, folder: string) => unknown,
  programs: string[] = [],
): void {
  const main = pathOf("examples/todo/main.ts");
  const declare = (
    title: string,
    needs: string[],
    commandIn: (cwd: string) => string[],
  ) =>
    itSpawns(title, [...needs, ...programs], () =>
      withFolder(files, (cwd) => {
        const command = commandIn(cwd);
        return test(
          (line, env, wrapper = []) =>
            exec([...wrapper, ...command, ...wordsOf(line)], { cwd, env }),
          cwd,
        );
      }));

  declare(`todo ${name}`, [], () => commandFor(main, ["-A"]));
  if (!isDeno) return;
  declare(`on Node, todo ${name}`, ["node", "esbuild"], (cwd) => {
    const bundle = join(cwd, "todo.mjs");
    const { status, stderr } = exec([
      ...[
        "esbuild",
        main,
        "--bundle",
        "--format=esm",
        "--platform=node",
        `--outfile=${bundle}`,
      ],
      `--alias:@std/fmt/colors=${pathOf("tools/adapters/@std/fmt/colors.ts")}`,
    ]);
    assertEquals(status, 0, stderr);
    return ["node", bundle];
  });
}
