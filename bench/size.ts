// Measures what a program carries once the built file is bundled and minified.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { printTable } from "./support/report.ts";

const entry = JSON.stringify(
  fileURLToPath(new URL("../dist/mod.js", import.meta.url)),
);
const IMPORTS = [
  "{ parseArgs }",
  "{ parseArgsOrExit }",
  "{ Lexer }",
  "{ ArgList }",
  "*",
];

/** The other parsers that print help. */
const PEERS = ["cac", "citty", "commander", "gunshi", "@stricli/core"];

function rowOf(label: string, input: string): string[] {
  const { status, stdout, stderr } = spawnSync(
    "esbuild",
    ["--bundle", "--minify", "--format=esm", "--platform=node"],
    { input, cwd: new URL("../tools", import.meta.url) },
  );
  if (status !== 0) throw new Error(`${stderr}`);
  const sizes = [stdout.length, gzipSync(stdout).length];
  return [label, ...sizes.map((size) => size.toLocaleString("en"))];
}

printTable(["import", "minified", "and gzipped"], [
  ...IMPORTS.map((names) =>
    rowOf(`\`${names}\``, `export ${names} from ${entry};`)
  ),
  ...PEERS.map((name) =>
    rowOf(`all of \`${name}\``, `export * from "${name}";`)
  ),
]);
