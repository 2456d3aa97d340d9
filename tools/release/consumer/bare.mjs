// Runs the built module in a context that has only the language's own globals.

import { strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { createContext, runInContext, SourceTextModule } from "node:vm";

const context = createContext({}, { codeGeneration: { strings: false } });
const code = readFileSync(
  new URL("../../../dist/mod.js", import.meta.url),
  "utf8",
);
const module = new SourceTextModule(code, { context });
await module.link((name) => {
  throw new Error(`the module imports ${name}`);
});
await module.evaluate();

strictEqual(
  runInContext("typeof Deno + typeof process", context),
  "undefinedundefined",
);
const { formatUsage, parseArgs, tryParseArgs } =
  /** @type {typeof import("../../../dist/mod.js")} */ (module.namespace);
/** @satisfies {import("../../../dist/mod.js").Spec} */
const spec = {
  options: { port: { type: "integer", env: "PATH", default: 1 } },
};
strictEqual(parseArgs([], spec).port, 1);
const result = tryParseArgs(["--prot"], spec);
strictEqual(result.kind === "error" && result.error.code, "unknown-option");
strictEqual(formatUsage(spec), "Usage: program [OPTIONS]");
