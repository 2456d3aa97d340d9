// Measures what a program carries once it is bundled and minified.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { printTable } from "./support/report.ts";

const entry = JSON.stringify(
  fileURLToPath(new URL("../mod.ts", import.meta.url)),
);
const IMPORTS = [
  "{ parseArgs }",
  "{ parseArgsOrExit }",
  "{ Lexer }",
  "{ ArgList }",
  "*",
];

printTable(
  ["import", "minified", "and gzipped"],
  IMPORTS.map((names) => {
    const { status, stdout, stderr } = spawnSync(
      "esbuild",
      ["--bundle", "--minify", "--format=esm"],
      { input: `export ${names} from ${entry};` },
    );
    if (status !== 0) throw new Error(`${stderr}`);
    const sizes = [stdout.length, gzipSync(stdout).length];
    return [`\`${names}\``, ...sizes.map((size) => size.toLocaleString("en"))];
  }),
);
