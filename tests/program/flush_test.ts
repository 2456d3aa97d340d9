// No output is lost when a program ends, however slow the reader of its pipe is.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  exec,
  itSpawns,
  pathOf,
  runtimesFor,
  withFolder,
} from "../support/process.ts";

const PROGRAM = pathOf("tests/support/fixtures/noisy.mjs");
const OUT = "o".repeat(1e6);

/** The word, the status, what follows on standard output, and on standard error. */
const ENDINGS = [
  ["failure", 3, ".", "error: no\n"],
  ["corked", 3, ".", "error: no\n"],
  ["config", 3, "", "error: no\n"],
  ["usage", 2, ".", "error: no\n\nUsage: noisy"],
  ["exit", 0, ".bye\n", ""],
  ["bug", 1, ".", "a bug"],
  ["inner", 0, "in 1\n", ""],
  ["caught", 0, ".later", ""],
] as const;

/** Runs a command whose two streams go to readers that start late. */
function runPiped(command: string[], reader: string, cwd: string) {
  const line =
    `{ { "$@"; echo $? >status; } 2>&3 | (sleep 0.2; ${reader}) >out; } ` +
    "3>&1 | (sleep 0.2; cat) >err";
  exec(["sh", "-c", line, "sh", ...command], { cwd });
  const [status, out, err] = ["status", "out", "err"]
    .map((name) => readFileSync(join(cwd, name), "utf8"));
  return {
    status: Number(status),
    out: out!,
    err: err!.replace("e".repeat(1e6), "all:"),
  };
}

for (const [name, command] of runtimesFor(PROGRAM)) {
  const needs = name === "Node" ? ["node"] : [];
  for (const [ending, status, moreOut, moreErr] of ENDINGS) {
    itSpawns(
      `on ${name}, loses no output to the ending '${ending}'`,
      needs,
      () =>
        withFolder({}, (folder) => {
          const got = runPiped([...command, ending], "cat", folder);
          assertEquals(
            [
              got.status,
              got.out.replace(OUT, "all:").slice(0, 99),
              got.err.slice(0, 4),
            ],
            [status, `all:${moreOut}`, "all:"],
          );
          assertStringIncludes(got.err, moreErr);
        }),
    );
  }

  itSpawns(
    `on ${name}, ends though something keeps writing`,
    needs,
    () =>
      withFolder({}, (folder) => {
        // The reader stays slower than the writer. A program that waits for it gets 124.
        const reader = 'while [ "$(head -c 20000)" ]; do sleep 0.01; done';
        const got = runPiped(
          ["timeout", "60", ...command, "endless"],
          reader,
          folder,
        );
        assertEquals([got.status, got.err], [3, "error: no\n"]);
      }),
  );

  itSpawns(
    `on ${name}, reports a failure though the reader has left`,
    needs,
    () =>
      withFolder({}, (folder) => {
        const got = runPiped([...command, "failure"], "head -c 1", folder);
        assertEquals(got, { status: 3, out: "o", err: "all:error: no\n" });
      }),
  );
}
