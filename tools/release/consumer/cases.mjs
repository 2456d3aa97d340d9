// Runs the cases against the module at the URL that is given.

import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";

const module = await import(process.argv[2]);
const folder = new URL("../../../tests/cases/", import.meta.url);
// With a static import, tsc would require JSDoc types in that file too.
const { checksOf } = await import(new URL("../support/cases.mjs", folder).href);
const checks = readdirSync(folder).filter((name) => name.endsWith(".json"))
  .flatMap((name) => JSON.parse(readFileSync(new URL(name, folder), "utf8")))
  .flatMap((suite) => checksOf(module, suite));
for (const { check } of checks) check();
console.log(`all ${checks.length} cases hold`);
