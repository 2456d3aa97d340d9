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
    return parseJson(readText(path));
  } catch (cause) {
    if (missingCodes.includes(codeOf(cause))) return undefined;
    const message = `cannot read the ${role} '${path}': ${causeOf(cause)}`;
    throw new ProgramError(message, { cause });
  }
}

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new Error("it is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    // The runtime's message may quote the text, and a config may hold a token.
    const offset = /JSON at position (\d+)[^"]*$/.exec(causeOf(error))?.[1];
    const place = offset ? ` at ${placeOf(text, Number(offset))}` : "";
    throw new Error(`it is not valid JSON${place}`);
  }
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1) ?? "").length + 1}`;
}
