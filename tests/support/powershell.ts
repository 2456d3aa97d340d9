// Drives PowerShell's completion through `TabExpansion2`, with no terminal.

import { readFileSync } from "node:fs";
import { assertEquals } from "@std/assert";
import { exec, itSpawns, pathOf } from "./process.ts";
import {
  POWERSHELL,
  type SessionOptions,
  shellCommand,
  type TabCase,
  withShellFolder,
} from "./shell.ts";

/** Runs lines after the set-up, and returns the lines that they print. */
export type RunLines = (...lines: string[]) => string[];

export function quoteForPowerShell(text: string): string {
  return `'${text.replace(/['‘-‛]/g, "$&$&")}'`;
}

/** Declares a test whose lines can call the functions of `press_tab.ps1`. */
export function itInPowerShell(
  name: string,
  options: SessionOptions,
  test: (run: RunLines, folder: string) => void,
): void {
  itSpawns(`powershell ${name}`, [POWERSHELL], () => {
    const driver = pathOf("tests/support/fixtures/press_tab.ps1");
    return withShellFolder(
      "powershell",
      options,
      (folder) =>
        test((...lines) => {
          const script = [readFileSync(driver, "utf8"), ...lines].join("\n");
          const start = `'${POWERSHELL}' -NoProfile -NonInteractive -Command ` +
            "'. ./.setup.ps1; Invoke-Expression $env:LINES_TO_RUN'";
          const { stdout, stderr } = exec(shellCommand(start), {
            cwd: folder,
            env: { LINES_TO_RUN: script },
          });
          assertEquals(stderr, "");
          return stdout.split("\n").slice(0, -1);
        }, folder),
    );
  });
}

/** Completes and runs each line, and checks what the program receives. */
export function checkTabs(
  run: RunLines,
  cases: readonly TabCase[],
  prefix = "awkward ",
): void {
  const printed = run(
    ...cases.map(([typed]) =>
      `Invoke-TypedLine ${quoteForPowerShell(prefix + typed)}`
    ),
  );
  assertEquals(
    printed.map((line, at) => [cases[at]?.[0], line.replace(/^run \d+:/, "")]),
    cases.map(([typed, ...received]) => [
      typed,
      `${received.map((word) => `[${word}]`).join("")}.`,
    ]),
  );
}
