// Saves a file so that neither an interrupted write nor another run can damage it.

import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { takeTurn } from "./take_turn.ts";

/** The limit of Linux. A longer chain of links is probably a loop. */
const MAX_LINKS = 40;

/**
 * Writes what `createText` returns to a new file in the same folder, flushes it
 * to the disk, and renames it. So the path always holds all of the old text or
 * all of the new. No other run writes while `createText` reads the old text.
 */
export function replaceFile(path: string, createText: () => string): void {
  const target = followLinks(path);
  const old = existsSync(target) ? statSync(target) : undefined;
  // A rename would replace even a device or a read-only file.
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  if (old) closeSync(openSync(target, "r+"));

  // The old file may be private, so the new one starts private.
  const { temporary, descriptor } = takeTurn(
    dirname(target),
    old ? 0o600 : 0o666,
  );
  try {
    try {
      writeFileSync(descriptor, createText());
      if (old) copyPermissions(old, temporary);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Returns the file that a symbolic link leads to, even if it does not exist. */
function followLinks(path: string): string {
  for (let count = 0; count <= MAX_LINKS; count++) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats?.isSymbolicLink()) return path;
    const link = readlinkSync(path);
    // `join` would remove a `..`, which is wrong after a linked folder.
    path = isAbsolute(link) ? link : `${dirname(path)}/${link}`;
  }
  throw new Error("its symbolic links form a loop");
}

function copyPermissions({ uid, gid, mode }: Stats, path: string): void {
  try {
    chownSync(path, statSync(path).uid, gid);
    chownSync(path, uid, gid);
  } catch {
    // Only a member can set the group, and only root can set the owner.
  }
  chmodSync(path, mode & 0o777);
}
