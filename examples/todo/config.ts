// Finds and reads the config files: the user's, the current folder's, and the one
// that `--config` or TODO_CONFIG names. A later one is stronger.

import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { type ConfigLayer, type ParsedArgs, ProgramError } from "../../mod.ts";
import { warn } from "../support/files.ts";
import { homeFolder, isAllowed, readVariable } from "./environment.ts";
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

  // Deno must not ask for a permission just to look for a file that may not be there.
  // In a folder that cannot be entered, no file exists.
  const isFound = (path: string) =>
    path !== named && isAllowed({ name: "read", path }) && existsSync(path);
  const layers: ConfigLayer[] = [];
  const user = userConfigPath();
  if (user && isFound(user)) layers.push(readUserLayer(user));
  if (isFound(FOLDER_CONFIG)) layers.push(readLayer(FOLDER_CONFIG));
  if (named !== undefined) layers.push(readLayer(named));
  return layers;
}

function readLayer(name: string, skippedCodes: string[] = []): ConfigLayer {
  const values = readJson("config", name, skippedCodes);
  if (values === undefined || isJsonObject(values)) return { name, values };
  throw new ProgramError(`the config '${name}' must hold a JSON object`);
}

function readUserLayer(name: string): ConfigLayer {
  // The XDG standard says to skip a file that the user may not open.
  const layer = readLayer(name, ["EACCES", "EPERM"]);
  if (layer.values === undefined) {
    warn(`skipping the config '${name}': permission is denied`);
  } else if (!isAllowed({ name: "env", variable: "XDG_CONFIG_HOME" })) {
    warn(
      `using the config '${name}', because XDG_CONFIG_HOME cannot be read; ` +
        "add that name to --allow-env",
    );
  }
  return layer;
}

function userConfigPath(): string | undefined {
  // The XDG standard says to ignore a relative path.
  const base = readVariable("XDG_CONFIG_HOME");
  if (base && isAbsolute(base)) return join(base, "todo", "config.json");
  const home = homeFolder();
  return home && join(home, ".config", "todo", "config.json");
}
