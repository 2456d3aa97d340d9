// Finds the functions that a parse, help and a TAB call, by running them.
//
// V8 compiles a function when it is first called, unless it is in parentheses.
// Deno caches only what was compiled at load, so such a function is compiled once
// and not on every run. On Deno, that saves 1 ms or more for each of the three.

import { Session } from "node:inspector";
import { runInNewContext } from "node:vm";

/** @import { Profiler } from "node:inspector" */

/**
 * A small program with the most usual fields. It runs after the module's code:
 * to its handler, to print help, and to answer a TAB.
 */
const PROGRAM = `
  const spec = {
    name: "pack",
    options: {
      verbose: { type: "count", short: "v", description: "Say more" },
      quiet: { type: "boolean", short: "q" },
      dryRun: { type: "boolean" },
      out: { default: "dist" },
      level: { type: "integer", default: 6 },
      tag: { multiple: true },
    },
    positionals: { files: { multiple: true, required: true } },
  };
  globalThis.Deno = {
    args: ["-vq", "--dry-run", "--out", "a", "--level=9", "--tag", "b", "c"],
    stdout: { isTerminal: () => false, writeSync: (bytes) => bytes.length },
    permissions: { querySync: () => ({ state: "granted" }) },
    env: new Map(),
    exit() {},
  };
  runProgram(spec, () => {});
  for (const args of [["--help"], ["--__complete=2", "bash", "pack --d", "="]]) {
    runProgram(spec, () => {}, { args }).catch(() => {});
  }`;

const URL = "file:///first_run.js";

/**
 * Returns the place of each function of a script that the program calls.
 * @param {string} script
 */
function findCalledFunctions(script) {
  const session = new Session();
  /** @param {string} method @param {object} [options] */
  const call = (method, options) => {
    /** @type {unknown} */
    let answer;
    session.post(
      `Profiler.${method}`,
      options,
      (error, it) => answer = error ?? it,
    );
    if (answer instanceof Error) throw answer;
    return answer;
  };
  session.connect();
  call("enable");
  call("startPreciseCoverage", { callCount: true });
  runInNewContext(script + PROGRAM, { TextEncoder }, {
    filename: URL,
    microtaskMode: "afterEvaluate",
  });
  const { result } =
    /** @type {Profiler.TakePreciseCoverageReturnType} */ (call(
      "takePreciseCoverage",
    ));
  session.disconnect();
  return (result.findLast(({ url }) => url === URL)?.functions ?? [])
    .map(({ functionName, ranges }) => ({ name: functionName, ...ranges[0] }))
    .filter(({ count }) => count > 0);
}

/**
 * Puts the functions of a first run in parentheses. `names` are the script's
 * top-level functions. They move to its start, because a `var` is not hoisted.
 * @param {string} script
 * @param {Set<string>} names
 */
export function compileFirstRunEagerly(script, names) {
  const called = findCalledFunctions(script).filter(({ name, startOffset }) =>
    names.has(name) && /^(?:async )?function/.test(script.slice(startOffset))
  );
  let eager = "";
  let rest = "";
  let end = 0;
  for (const { name, startOffset, endOffset } of called) {
    const code = script.slice(startOffset, endOffset);
    eager += `var ${name}=(${code.replace(`function ${name}`, "function")});\n`;
    rest += script.slice(end, startOffset).replace(/[^\n]$/, "$&\n");
    end = endOffset;
  }
  for (const name of ["sourcesOf", "layOutHelp", "offersAt", "writeAll"]) {
    if (!eager.includes(`var ${name}=`)) {
      throw new Error(`the first run did not reach ${name}`);
    }
  }
  return eager + rest + script.slice(end);
}
