// Reads the JSON files of the program: the config and the list.

import { ProgramError } from "../../mod.ts";
import { causeOf, codeOf, readText } from "../support/files.ts";

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * Reads a JSON file. `role` names the file in an error. If the system's error has
 * one of the `missingCodes`, the result is `undefined`.
 */
export function readJson(
  role: "config" | "list",
  path: string,
  missingCodes: string[] = [],
): unknown {
  try {
    const text = readText(path);
    if (text.trim() === "") throw new Error("it is empty");
    return JSON.parse(text);
  } catch (error) {
    if (missingCodes.includes(codeOf(error))) return undefined;
    const kind = error instanceof SyntaxError ? "it is not valid JSON: " : "";
    throw new ProgramError(
      `cannot read the ${role} '${path}': ${kind}${causeOf(error)}`,
      { cause: error },
    );
  }
}
