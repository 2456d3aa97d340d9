// The layout of a failure follows the stream that it is printed to.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals } from "@std/assert";
import {
  commandFor,
  exec,
  itSpawns,
  pathOf,
  withFolder,
} from "../support/process.ts";

/** Pretends that standard output is a narrow terminal, and standard error a file. */
const PROGRAM = `
  import { ProgramError, runProgram } from ${
  JSON.stringify(pathToFileURL(pathOf("mod.ts")).href)
};
  let printed = "";
  const writeSync = (bytes) => (printed += new TextDecoder().decode(bytes), bytes.length);
  const become = (value) => Object.defineProperty(globalThis, "Deno", { value, configurable: true });
  const real = globalThis.Deno;
  become({
    stdout: { isTerminal: () => true, writeSync },
    stderr: { isTerminal: () => false, writeSync },
    consoleSize: () => ({ columns: 20 }),
    permissions: { querySync: () => ({ state: "granted" }) },
    env: new Map(),
  });
  for (const stream of ["stderr", "stdout"]) {
    const fail = () => Promise.reject(new ProgramError("the archive is not there"));
    const settings = { args: [], color: false, exit() {}, onError: () => ({ stream }) };
    await runProgram({}, fail, settings).catch(() => {});
  }
  become(real);
  console.log(JSON.stringify(printed));`;

itSpawns(
  "wraps a failure to the width of the stream that onError chose",
  [],
  () =>
    withFolder({ "main.mjs": PROGRAM }, (folder) => {
      const { stdout, stderr } = exec(commandFor(join(folder, "main.mjs")));
      assertEquals([stderr, JSON.parse(stdout)], [
        "",
        "error: the archive is not there\n" +
        "error: the archive\n       is not there\n",
      ]);
    }),
);
