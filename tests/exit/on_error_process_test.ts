// The setting `onError`, in real processes with slow pipes and a full device.

import { assert, assertEquals } from "@std/assert";
import { exec, itSpawns, pathOf, runtimesFor } from "../support/process.ts";

const PROGRAM = pathOf("tests/support/fixtures/reporting.mjs");

for (const [name, command] of runtimesFor(PROGRAM)) {
  const needs = ["bash", "/dev/full", ...name === "Node" ? ["node"] : []];
  for (const entry of ["parseArgsOrExit", "runProgram", "runApp"]) {
    const run = (rest: string) =>
      exec([
        "bash",
        "-c",
        `set -o pipefail; "$@" ${entry} ${rest}`,
        "bash",
        ...command,
      ]);

    itSpawns(
      `on ${name}, ${entry} ends as onError says, and hides no crash`,
      needs,
      () => {
        const json = (error: string) =>
          `${JSON.stringify({ error, padding: "" })}\n`;
        assertEquals(run("--nope --json"), {
          status: 2,
          stdout: json("unknown option '--nope'"),
          stderr: "",
        });
        assertEquals(run("--fail bug --json"), {
          status: 1,
          stdout: json("a bug"),
          stderr: "",
        });
        assertEquals(run(""), { status: 7, stdout: "", stderr: "error: no\n" });
        const { status, stderr } = run("--fail bug");
        assert(status === 1 && /a bug[^]*reporting\.mjs/.test(stderr), stderr);
      },
    );

    itSpawns(
      `on ${name}, ${entry} loses no report to a slow pipe or a full device`,
      needs,
      () => {
        const { status, stdout } = run("--json --large | (sleep 0.2; cat)");
        const written = entry === "parseArgsOrExit" ? "" : "[x]";
        assertEquals(
          [status, stdout.replaceAll("x".repeat(1e6), "[x]").slice(0, 99)],
          [3, `${written}{"error":"no","padding":"[x]"}\n`],
        );
        for (
          const [line, expected] of [["--json --quiet", 1], [
            "--json",
            3,
          ]] as const
        ) {
          const full = run(`${line} >/dev/full`);
          assertEquals([full.status, full.stderr.slice(0, 30)], [
            expected,
            "error: cannot write the output",
          ]);
        }
      },
    );
  }
}
