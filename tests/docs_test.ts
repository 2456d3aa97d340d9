// Runs every TypeScript block of the README, of docs/ and of the doc comments.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { assert, assertEquals } from "@std/assert";
import {
  commandFor,
  denoConfig,
  exec,
  isDeno,
  itSpawns,
  pathOf,
  withFolder,
} from "./support/process.ts";

const FOLDERS = [
  ".",
  "completion",
  "docs",
  "output",
  "spec",
  "to_args",
  "words",
];

/** Returns each block as a script, by a name that says where it stands. */
function scripts(): Record<string, string> {
  const entry = JSON.stringify(pathOf("mod.ts"));
  const found: Record<string, string> = {};
  for (const folder of FOLDERS) {
    for (
      const name of readdirSync(pathOf(folder)).filter((it) =>
        /\.(md|ts)$/.test(it)
      )
    ) {
      const file = readFileSync(pathOf(`${folder}/${name}`), "utf8");
      const text = name.endsWith(".ts")
        ? file.replace(/^ *\*(?: |$)/gm, "")
        : file;
      for (
        const [i, [, code]] of [...text.matchAll(/^```ts\n([^]*?)^```$/gm)]
          .entries()
      ) {
        found[`${folder}_${name}_${i}.ts`.replace("._", "")] = code!.replace(
          /"(jsr:)?@x\/argparse"/,
          entry,
        );
      }
    }
  }
  assert(
    ["mod.ts_0.ts", "README.md_0.ts", "docs_guide.md_0.ts"].every((name) =>
      name in found
    ),
  );
  return found;
}

itSpawns("runs every example in the docs", [], () => {
  const files = scripts();
  return withFolder(files, (cwd) => {
    for (const [name, code] of Object.entries(files)) {
      // A comment such as `// $ pack --zip a` gives the words to run it with.
      const args = /^\/\/ \$ \S+ (.*)$/m.exec(code)?.[1]?.split(" ") ?? [];
      const { status, stderr } = exec([
        ...commandFor(join(cwd, name), ["-A"]),
        ...args,
      ], { cwd });
      assertEquals([status, stderr], [0, ""], name);
    }
  });
});

if (isDeno) {
  itSpawns("type-checks every example in the docs", [], () => {
    const files = scripts();
    return withFolder(files, (cwd) => {
      const { status, stderr } = exec([
        process.execPath,
        "check",
        denoConfig(),
        ...Object.keys(files),
      ], { cwd });
      assertEquals(status, 0, stderr);
    });
  });
}
