// The warning for variables that Deno may not read, on pretended versions of Deno.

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

const START = "Deno did not let the program read some variables; to allow it, ";
const HOSTS: [version: string, isCompiled: boolean, advice: string][] = [
  ["2.1.0", false, 'add the flag --allow-env="APP_*,TOKEN"'],
  ["2.0.6", false, "add the flag --allow-env=APP_A,APP_B,TOKEN"],
  ["2.9.0", true, 'compile it with --allow-env="APP_*,TOKEN"'],
];

const PROGRAM = `
  import { tryParseArgs } from ${
  JSON.stringify(pathToFileURL(pathOf("mod.ts")).href)
};
  const become = (value) => Object.defineProperty(globalThis, "Deno", { value, configurable: true });
  const real = globalThis.Deno;
  const warnings = ${JSON.stringify(HOSTS)}.flatMap(([deno, standalone]) => {
    become({
      args: [],
      mainModule: "file:///app.ts",
      version: { deno },
      build: { standalone },
      env: new Map(),
      permissions: { querySync: ({ variable }) => ({ state: variable === "HOST" ? "granted" : "prompt" }) },
    });
    const options = { a: {}, b: {}, host: { env: "HOST" }, token: { env: "TOKEN" } };
    return tryParseArgs([], { envPrefix: "APP_", options }).warnings;
  });
  become(real);
  console.log(JSON.stringify(warnings));`;

itSpawns(
  "gives a flag that the shell and that version of Deno take",
  [],
  () =>
    withFolder({ "main.mjs": PROGRAM }, (folder) => {
      const { stdout } = exec(commandFor(join(folder, "main.mjs")));
      assertEquals(
        JSON.parse(stdout),
        HOSTS.map(([, , advice]) => START + advice),
      );
    }),
);
