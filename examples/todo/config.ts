// Reads the file that `--config` or TODO_CONFIG names.

import { type ParsedArgs, ProgramError } from "../../mod.ts";
import { isJsonObject, readJson } from "./json.ts";
import type { spec } from "./spec.ts";

/** Returns the config, given the values of the command line and environment. */
export function readConfig(
  { command, config: path }: Partial<ParsedArgs<typeof spec>>,
): object | undefined {
  // A shell runs `completions` when it starts, so a broken config must not stop it.
  if (command === "completions" || command === "man") return undefined;
  if (path === undefined) return undefined;

  const config = readJson("config", path);
  if (isJsonObject(config)) return config;
  throw new ProgramError(`the config '${path}' must hold a JSON object`);
}
