// Reads the JSON files of the program: the config and the list.

import { ProgramError } from "../../mod.ts";
import { causeOf, readText } from "../support/files.ts";

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a JSON file. `role` names the file in an error. */
export function readJson(role: "config" | "list", path: string): unknown {
  try {
    const text = readText(path);
    if (text.trim() === "") throw new Error("it is empty");
    return JSON.parse(text);
  } catch (error) {
    const kind = error instanceof SyntaxError ? "it is not valid JSON: " : "";
    throw new ProgramError(
      `cannot read the ${role} '${path}': ${kind}${causeOf(error)}`,
      { cause: error },
    );
  }
}
