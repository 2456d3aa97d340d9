// No output is lost when a program ends, however slow the reader of its pipe is.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { runInto } from "../support/pipes.ts";
import { itSpawns, pathOf, runtimesFor } from "../support/process.ts";

const PROGRAM = pathOf("tests/support/fixtures/noisy.mjs");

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

/** Writes `all:` in place of the program's megabyte. */
const shorten = (text: string, letter: string) =>
  text.startsWith(letter.repeat(1e6)) ? `all:${text.slice(1e6)}` : text;

for (const [name, command] of runtimesFor(PROGRAM)) {
  const needs = name === "Node" ? ["node"] : [];
  for (const [ending, status, moreOut, moreErr] of ENDINGS) {
    itSpawns(
      `on ${name}, loses no output to the ending '${ending}'`,
      needs,
      () => {
        const got = runInto("late", [...command, ending]);
        const [out, err] = [shorten(got.stdout, "o"), shorten(got.stderr, "e")];
        assertEquals(
          [got.status, out.slice(0, 99), err.slice(0, 4)],
          [status, `all:${moreOut}`, "all:"],
        );
        assertStringIncludes(err, moreErr);
      },
    );
  }

  itSpawns(`on ${name}, ends though something keeps writing`, needs, () => {
    const { status, stderr } = runInto("slow", [...command, "endless"]);
    assertEquals([status, stderr], [3, "error: no\n"]);
  });

  itSpawns(
    `on ${name}, reports a failure though the reader has left`,
    needs,
    () => {
      const { status, stdout, stderr } = runInto("leaving", [
        ...command,
        "failure",
      ]);
      assertEquals([status, stdout, shorten(stderr, "e")], [
        3,
        "o",
        "all:error: no\n",
      ]);
    },
  );
}
