// Runs scripts in child processes of the runtime that runs the tests.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

export const isDeno = "Deno" in globalThis;

/** A plain `deno test` has no permissions, so it skips tests that need them. */
export const permitted = !isDeno ||
  (["run", "env", "read", "write"] as const).every((name) =>
    Deno.permissions.querySync({ name }).state === "granted"
  );

export function readEnv(name: string): string | undefined {
  return permitted ? process.env[name] : undefined;
}

/** Returns the path of a file of the project. */
export function pathOf(file: string): string {
  return fileURLToPath(new URL(`../../${file}`, import.meta.url));
}

/** The flag that gives Deno the same imports that the tests have. */
export function denoConfig(): string {
  return readEnv("ARGPARSE_DENO_CONFIG") ?? `--config=${pathOf("deno.json")}`;
}

/** Returns the command that runs a script. On Deno it has only `permissions`. */
export function commandFor(
  script: string,
  permissions: string[] = [],
): string[] {
  return isDeno
    ? [process.execPath, "run", "--quiet", denoConfig(), ...permissions, script]
    : [process.execPath, script];
}

/** Returns each runtime's name and command for a script. The run on Deno also tests Node. */
export function runtimesFor(
  script: string,
): [name: string, command: string[]][] {
  const own: [string, string[]] = ["this runtime", commandFor(script, ["-A"])];
  return isDeno ? [own, ["Node", ["node", script]]] : [own];
}

/** Returns the command that runs a test file, with all permissions. */
export function testCommandFor(file: string): string[] {
  const flags = isDeno
    ? ["-A", "--no-check", denoConfig()]
    : [`--tsconfig-override=${pathOf("tools/adapters/tsconfig.json")}`];
  return [process.execPath, "test", ...flags, file];
}

export function shellQuote(words: readonly string[]): string {
  return words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}

export interface RunOptions {
  env?: Record<string, string>;
  input?: string;
  cwd?: string;
  permissions?: string[];
}

/** The variables that change what the module prints. */
const OUTPUT_VARIABLES = [
  "NO_COLOR",
  "FORCE_COLOR",
  "COLUMNS",
  "SOURCE_DATE_EPOCH",
];

/** Runs a program. It has the output variables only if `options` sets them. */
export function exec([program, ...args]: string[], options: RunOptions = {}) {
  // Deno's spawn always passes on this process's variables, so `env` unsets them.
  const settings = Object.entries({
    TERM: "xterm",
    LC_ALL: "C.UTF-8",
    // The to-do example must not read the config of whoever runs the tests.
    XDG_CONFIG_HOME: "/dev/null",
    ...options.env,
  });
  // Deno's spawn adds `-A` to a `deno run` that has no permission flag, unless
  // the words are quoted for a shell.
  const line = shellQuote([
    "env",
    ...OUTPUT_VARIABLES.flatMap((name) => ["-u", name]),
    ...settings.map((pair) => pair.join("=")),
    ...[program!, ...args],
  ]);
  if (!options.input) return runInShell(`exec ${line}`, options.cwd);

  // On a busy machine Deno's spawn can lose its `input`, so a file is piped in.
  const folder = mkdtempSync(join(tmpdir(), "argparse-"));
  try {
    const file = join(folder, "input");
    writeFileSync(file, options.input);
    return runInShell(
      `cat ${shellQuote([file])} 2>/dev/null | ${line}`,
      options.cwd,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function runInShell(line: string, cwd: string | undefined) {
  const { status, stdout, stderr } = spawnSync("sh", ["-c", line], {
    input: "",
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 1_200_000,
  });
  return { status, stdout, stderr };
}

/** Runs a script of the project. */
export function run(script: string, args: string[], options: RunOptions = {}) {
  return exec(
    [...commandFor(pathOf(script), options.permissions), ...args],
    options,
  );
}

/** Runs a shell command line on a pseudo-terminal, and returns what it shows. */
export function onTerminal(line: string, options: RunOptions = {}): string {
  const env = { SHELL: "/bin/sh", ...options.env };
  return exec(["script", "-qec", line, "/dev/null"], { ...options, env })
    .stdout.replaceAll("\r\n", "\n");
}

/** Calls `use` with a new folder that holds `files`, by path, and removes it. */
export async function withFolder(
  files: Record<string, string | Uint8Array>,
  use: (folder: string) => unknown,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "argparse-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

const installed = new Map<string, boolean>();

export function isInstalled(program: string): boolean {
  if (!permitted) return false;
  if (!installed.has(program)) {
    // Only util-linux's `getopt` and `script` have the options that are used.
    const probe = program === "getopt" || program === "script"
      ? `${program} --version | grep -q util-linux`
      : `${program[0] === "/" ? "test -e" : "command -v"} ${program}`;
    installed.set(program, exec(["sh", "-c", probe]).status === 0);
  }
  return installed.get(program)!;
}

/** Declares a test that starts processes. Its name says why it is skipped. */
export function itSpawns(
  name: string,
  programs: string[],
  test: () => unknown,
): void {
  const missing = permitted
    ? programs.filter((it) => !isInstalled(it))
    : ["-A"];
  if (missing.length > 0) {
    it.skip(`${name} (needs ${missing.join(", ")})`, () => {});
  } else it(name, async () => void await test());
}
