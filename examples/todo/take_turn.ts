// Lets one run at a time write in a folder.
//
// A run's temporary file is also its lock. It may go on if no other such file is
// there, and renaming its file ends its turn. If another run wrongly takes the
// file for abandoned and removes it, the rename fails, so no change is ever lost
// in silence.

import { closeSync, lstatSync, openSync, readdirSync, rmSync } from "node:fs";
import process from "node:process";
import { codeOf } from "../support/files.ts";

/** A file this old is abandoned, even if its process's number is in use again. */
const ABANDONED_AFTER_MS = 30_000;

/** Runs that meet wait for a random time up to this, so that one goes first. */
const MAX_PAUSE_MS = 30;

const MAX_WAIT_MS = 2 * ABANDONED_AFTER_MS;

/** Earlier versions of the program put no process number in the name. */
const TEMPORARY_NAME = /^\.todo-(?:(\d+)\.)?[\da-f-]{36}\.tmp$/;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

/** Says whether another run is writing, and removes the files of killed runs. */
function isAnotherWriting(folder: string, ownName: string): boolean {
  // Under Wine, Bun cannot list a folder by the name ".".
  const names = readdirSync(folder === "." ? process.cwd() : folder);
  return names.some((name) => {
    const match = TEMPORARY_NAME.exec(name);
    if (!match || name === ownName) return false;
    const path = `${folder}/${name}`;
    const age = Date.now() -
      (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (
      Math.abs(age) < ABANDONED_AFTER_MS &&
      (!match[1] || isRunning(Number(match[1])))
    ) return true;
    try {
      rmSync(path, { force: true });
    } catch {
      // In a shared folder, only its owner can remove it. It does no harm there.
    }
    return false;
  });
}

/** Waits for this run's turn, and returns its temporary file, which is open. */
export function takeTurn(
  folder: string,
  mode: number,
): { temporary: string; descriptor: number } {
  for (const start = Date.now(); Date.now() - start < MAX_WAIT_MS;) {
    const name = `.todo-${process.pid}.${crypto.randomUUID()}.tmp`;
    const temporary = `${folder}/${name}`;
    const descriptor = openSync(temporary, "wx", mode);
    let isAlone = false;
    try {
      isAlone = !isAnotherWriting(folder, name);
      if (isAlone) return { temporary, descriptor };
    } finally {
      if (!isAlone) {
        closeSync(descriptor);
        rmSync(temporary, { force: true });
      }
    }
    Atomics.wait(
      new Int32Array(new SharedArrayBuffer(4)),
      0,
      0,
      Math.random() * MAX_PAUSE_MS,
    );
  }
  throw new Error("other runs keep writing to its folder");
}
