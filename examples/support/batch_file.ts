// Starts a `.cmd` or `.bat` file on Windows, such as `npm`. Only cmd.exe can run one,
// and it would read `&`, `|` and `%NAME%` in the user's words as its own syntax.

import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { statSync } from "node:fs";
import { basename, delimiter, extname, resolve } from "node:path";
import process from "node:process";

/** Returns the batch file that cmd.exe would run for this name, if it would run one. */
export function findBatchFile(program: string): string | undefined {
  if (process.platform !== "win32") return undefined;
  const { PATH = "", PATHEXT = ".COM;.EXE;.BAT;.CMD" } = process.env;
  const folders = basename(program) === program
    ? [".", ...PATH.replaceAll('"', "").split(delimiter)]
    : ["."];
  const endings = PATHEXT.split(delimiter).filter(Boolean);
  if (extname(program)) endings.unshift("");
  const found = folders
    .flatMap((folder) => endings.map((it) => resolve(folder, program + it)))
    .find(isFile);
  return found && /\.(bat|cmd)$/i.test(found) ? found : undefined;
}

/** Runs a batch file, which gets each word as it is. */
export function runBatchFile(
  file: string,
  words: string[],
): SpawnSyncReturns<unknown> {
  if (words.some((word) => /[\r\n]/.test(word))) {
    throw new Error("a batch file cannot take a word with a line break");
  }
  // cmd.exe replaces a variable only once, so a `%` in its text stays as it is.
  const line = [file, ...words].map(quote).join(" ");
  return spawnSync("cmd.exe", ["/d", "/v:off", "/s", "/c", '"%BATCH_LINE%"'], {
    stdio: "inherit",
    env: { ...process.env, BATCH_LINE: line },
    windowsVerbatimArguments: true,
  });
}

/** Quotes a word for cmd.exe, and for the program that the batch file passes it to. */
function quote(word: string): string {
  if (/^[\w@+:.\\/-]+$/.test(word)) return word;
  // That program halves the backslashes before a quote. A doubled quote is one quote.
  const escaped = word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""');
  return `"${escaped}"`;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
