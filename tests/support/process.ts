// Runs scripts in child processes of the runtime that runs the tests.

import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import { fileURLToPath } from "node:url";

export const isDeno = "Deno" in globalThis;
export const isWindows = process.platform === "win32";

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

/** The variables that each program gets, unless a test sets them. */
const USUAL_VARIABLES = {
  TERM: "xterm",
  LC_ALL: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
  // The to-do example must not read the config of whoever runs the tests.
  XDG_CONFIG_HOME: "/dev/null",
};

/** Runs a program. It has the output variables only if `options` sets them. */
export function exec(command: string[], options: RunOptions = {}) {
  if (isWindows) return launch(command, options);
  // Deno's spawn always passes on this process's variables, so `env` unsets them.
  const settings = Object.entries({ ...USUAL_VARIABLES, ...options.env });
  // Deno's spawn adds `-A` to a `deno run` that has no permission flag, unless
  // the words are quoted for a shell.
  const line = shellQuote([
    "env",
    ...OUTPUT_VARIABLES.flatMap((name) => ["-u", name]),
    ...settings.map((pair) => pair.join("=")),
    ...command,
  ]);
  const { input, cwd } = options;
  if (!input) return start("sh", ["-c", `exec ${line}`], cwd);
  // On a busy machine Deno's spawn can lose its `input`, so a file is piped in.
  return withFile(
    input,
    (file) =>
      start(
        "sh",
        ["-c", `cat ${shellQuote([file])} 2>/dev/null | ${line}`],
        cwd,
      ),
  );
}

/** Runs a program on Windows, which has no `sh`. `pipes.ts` lists the readers. */
export function launch(
  command: string[],
  options: RunOptions,
  reader?: string,
) {
  const { input, cwd } = options;
  const env = { ...USUAL_VARIABLES, ...options.env };
  // Bun checks the Node that npm names in these with a function that Wine lacks.
  const unset = [...OUTPUT_VARIABLES, "NODE", "npm_node_execpath"];
  const launcher = pathOf("tests/support/fixtures/launch.mjs");
  const result = withFile(
    JSON.stringify({ command, unset, env, input, reader }),
    (file) => start("node", [launcher, file], cwd),
  );
  // Under Wine, Bun prints this for each package.json, whatever it runs.
  const noise = /Internal error: directory mismatch .*\n/g;
  return { ...result, stderr: result.stderr.replace(noise, "") };
}

function withFile<Result>(text: string, use: (file: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "argparse-"));
  try {
    const file = join(folder, "input");
    writeFileSync(file, text);
    return use(file);
  } finally {
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}

function start(program: string, args: string[], cwd: string | undefined) {
  const { status, stdout, stderr } = spawnSync(program, args, {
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

/** On Windows, any other tool would be a port that behaves differently, such as Git's `sh`. */
const WINDOWS_TOOLS = ["node", "deno", "bun", "esbuild", "tsc"];

function isPresent(program: string): boolean {
  if (isWindows) {
    return WINDOWS_TOOLS.includes(program) &&
      process.env.PATH!.split(delimiter)
        .some((folder) => existsSync(join(folder, `${program}.exe`)));
  }
  // Only util-linux's `getopt` and `script` have the options that are used.
  const probe = program === "getopt" || program === "script"
    ? `${program} --version | grep -q util-linux`
    : `${program[0] === "/" ? "test -e" : "command -v"} ${program}`;
  return exec(["sh", "-c", probe]).status === 0;
}

const installed = new Map<string, boolean>();

export function isInstalled(program: string): boolean {
  if (!permitted) return false;
  if (!installed.has(program)) installed.set(program, isPresent(program));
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
