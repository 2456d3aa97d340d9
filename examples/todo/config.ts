// Finds and reads the config files: the user's, the current folder's, and the one
// that `--config` or TODO_CONFIG names. A later one is stronger.

import { dirname, isAbsolute, join } from "node:path";
import process from "node:process";
import {
  type ConfigLayer,
  type ConfigOrigin,
  type ParsedArgs,
  ProgramError,
} from "../../mod.ts";
import { isJsonObject, readJson } from "./json.ts";
import type { spec } from "./spec.ts";

const FOLDER_CONFIG = "todo.config.json";

/** Returns the layers, given the values of the command line and the environment. */
export function readConfigs(
  { command, config: named }: Partial<ParsedArgs<typeof spec>>,
): ConfigLayer[] {
  // A shell runs `completions` when it starts, so a broken config must not stop it.
  if (command === "completions" || command === "man" || command === "schema") {
    return [];
  }

  const usual = [...userConfigPaths(), FOLDER_CONFIG]
    .filter((path) => path !== named && isAllowed({ name: "read", path }))
    .map((path) => readLayer(path, ["ENOENT", "ENOTDIR"]));
  return named === undefined ? usual : [...usual, readLayer(named, [])];
}

/** Returns the path of the list. A relative one in a config starts from that config's folder. */
export function listPathOf(
  file: string,
  origin: ConfigOrigin | undefined,
): string {
  return origin && !isAbsolute(file) ? join(dirname(origin.name), file) : file;
}

function readLayer(name: string, missingCodes: string[]): ConfigLayer {
  const values = readJson("config", name, missingCodes);
  if (values === undefined || isJsonObject(values)) return { name, values };
  throw new ProgramError(`the config '${name}' must hold a JSON object`);
}

/** Returns the path of the user's config, if it is known. */
function userConfigPaths(): string[] {
  const read = (variable: string) =>
    isAllowed({ name: "env", variable }) ? process.env[variable] : undefined;
  // The XDG standard says to ignore a relative path.
  const base = read("XDG_CONFIG_HOME");
  if (base && isAbsolute(base)) return [join(base, "todo", "config.json")];
  const home = read("HOME") || read("USERPROFILE");
  return home ? [join(home, ".config", "todo", "config.json")] : [];
}

/** Deno must not ask for a permission just to look for a file that may not be there. */
function isAllowed(permission: Deno.PermissionDescriptor): boolean {
  return typeof Deno === "undefined" ||
    Deno.permissions.querySync(permission).state === "granted";
}
