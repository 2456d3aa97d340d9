// Finds the list that a config names, even if an earlier version kept it elsewhere.

import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, sep } from "node:path";
import { type ConfigOrigin, ProgramError } from "../../mod.ts";
import { warn } from "../support/files.ts";
import { expandHome } from "./environment.ts";

/**
 * Returns the path of the list. `origin` is the config that gave `file`, if one
 * did. `config` is the file that `--config` or TODO_CONFIG names.
 */
export function listPathOf(
  { file, config }: { file: string; config: string | undefined },
  origin: ConfigOrigin | undefined,
): string {
  if (!origin || isAbsolute(file)) return file;
  const path = pathFromConfig(file, origin.name);

  // The version before this one knew no `~`, and removed each `..` from the text.
  const previous = join(dirname(origin.name), file);
  if (existsSync(path)) {
    if (isAnotherFile(previous, path)) {
      warn(`using '${path}', but an earlier version used '${previous}'`);
    }
    return path;
  }

  // The first versions read only the named config, and started from the current folder.
  const oldPaths = origin.name === config ? [previous, file] : [previous];
  const oldPath = oldPaths.find((it) => existsSync(it));
  if (oldPath === undefined) return path;
  warn(`the list '${oldPath}' is in its old place; move it to '${path}'`);
  return oldPath;
}

/** A path in a config starts from the home folder, or from that config's folder. */
function pathFromConfig(file: string, config: string): string {
  const expanded = expandHome(file);
  if (expanded === undefined) {
    throw new ProgramError(`cannot find the home folder for '${file}'`, {
      tip: `write a full path in '${config}', or let the program read HOME`,
    });
  }
  const folder = dirname(config);
  if (expanded !== file || folder === ".") return expanded;
  // `join` would remove a `..`, which is wrong after a linked folder.
  return folder.endsWith(sep) ? folder + file : folder + sep + file;
}

function isAnotherFile(path: string, known: string): boolean {
  if (path === known || !existsSync(path)) return false;
  const [first, second] = [statSync(path), statSync(known)];
  return first.dev !== second.dev || first.ino !== second.ino;
}
