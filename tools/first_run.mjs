// Finds the functions that a program's first parse calls, by running one.
//
// V8 compiles a function when it is first called, unless it is in parentheses.
// Deno caches only what was compiled at load, so such a function is compiled once
// and not on every run. That saves over 1 ms of start-up on Deno.

import { Session } from "node:inspector";
import { runInNewContext } from "node:vm";

/** A small program with the most usual fields. It runs after the module's code. */
const PROGRAM = `
  globalThis.Deno = {
    args: ["-vq", "--dry-run", "--out", "a", "--level=9", "--tag", "b", "c"],
  };
  runProgram({
    options: {
      verbose: { type: "count", short: "v", description: "Say more" },
      quiet: { type: "boolean", short: "q" },
      dryRun: { type: "boolean" },
      out: { default: "dist" },
      level: { type: "integer", default: 6 },
      tag: { multiple: true },
    },
    positionals: { files: { multiple: true, required: true } },
  }, () => {});`;

const URL = "file:///first_run.js";

/** Returns the place of each function of a script that the program calls. */
function findCalledFunctions(script) {
  const session = new Session();
  const call = (method, options) => {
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
  runInNewContext(script + PROGRAM, {}, {
    filename: URL,
    microtaskMode: "afterEvaluate",
  });
  const { result } = call("takePreciseCoverage");
  session.disconnect();
  return result.findLast(({ url }) => url === URL).functions
    .map(({ functionName, ranges }) => ({ name: functionName, ...ranges[0] }))
    .filter(({ count }) => count > 0);
}

/**
 * Puts the functions of a first parse in parentheses. `names` are the script's
 * top-level functions. They move to its start, because a `var` is not hoisted.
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
  if (!eager.includes("var sourcesOf=")) {
    throw new Error("the first run did not reach its handler");
  }
  return eager + rest + script.slice(end);
}
