// The setting `onError`, in real processes with slow pipes and a full device.

import { assert, assertEquals } from "@std/assert";
import { FULL_DEVICE, runInto } from "../support/pipes.ts";
import {
  exec,
  isDeno,
  itSpawns,
  pathOf,
  runtimesFor,
} from "../support/process.ts";

const PROGRAM = pathOf("tests/support/fixtures/reporting.mjs");

for (const [name, command] of runtimesFor(PROGRAM)) {
  const needs = name === "Node" ? ["node"] : [];
  for (const entry of ["parseArgsOrExit", "runProgram", "runApp"]) {
    const line = (...words: string[]) => [...command, entry, ...words];

    itSpawns(
      `on ${name}, ${entry} ends as onError says, and hides no crash`,
      needs,
      () => {
        const json = (error: string) =>
          `${JSON.stringify({ error, padding: "" })}\n`;
        assertEquals(exec(line("--nope", "--json")), {
          status: 2,
          stdout: json("unknown option '--nope'"),
          stderr: "",
        });
        assertEquals(exec(line("--fail=bug", "--json")), {
          status: 1,
          stdout: json("a bug"),
          stderr: "",
        });
        assertEquals(exec(line()), {
          status: 7,
          stdout: "",
          stderr: "error: no\n",
        });
        const { status, stderr } = exec(line("--fail=bug"));
        assert(status === 1 && /a bug[^]*reporting\.mjs/.test(stderr), stderr);
      },
    );

    itSpawns(
      `on ${name}, ${entry} loses no report to a slow pipe`,
      needs,
      () => {
        const { status, stdout } = runInto("late", line("--json", "--large"));
        const written = !isDeno && entry === "parseArgsOrExit"
          ? ""
          : "[1000000]";
        assertEquals(
          [status, stdout.replaceAll(/x+/g, (it) => `[${it.length}]`)],
          [3, `${written}{"error":"no","padding":"[1000000]"}\n`],
        );
      },
    );

    itSpawns(
      `on ${name}, ${entry} fails if its report cannot be written`,
      [...needs, ...FULL_DEVICE],
      () => {
        for (const [words, expected] of [[["--quiet"], 1], [[], 3]] as const) {
          const { status, stderr } = runInto("full", line("--json", ...words));
          assertEquals([status, stderr.slice(0, 30)], [
            expected,
            "error: cannot write the output",
          ]);
        }
      },
    );
  }

  itSpawns(
    `on ${name}, a reader that leaves a report is no failure`,
    needs,
    () => {
      const words = ["runProgram", "--json", "--large", "--quiet"];
      assertEquals(runInto("leaving", [...command, ...words]), {
        status: 0,
        stdout: "x",
        stderr: "",
      });
    },
  );
}
