// Short ways to parse a line and look at one side of the outcome.

import { assert, assertThrows } from "@std/assert";
import {
  parseArgs,
  ParseError,
  type ParseSettings,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";

/** Words, or a line to split at its spaces. */
export type Line = string | readonly string[];

export function wordsOf(line: Line): readonly string[] {
  return typeof line === "string" ? line.split(" ").filter(Boolean) : line;
}

export function valuesOf(line: Line, spec: Spec, settings: ParseSettings = {}) {
  return parseArgs(wordsOf(line), spec, { env: {}, ...settings });
}

export function errorOf(line: Line, spec: Spec, settings?: ParseSettings) {
  return assertThrows(() => valuesOf(line, spec, settings), ParseError);
}

/** Returns each problem's message, and after it any tip. */
export function problemsOf(line: Line, spec: Spec, settings?: ParseSettings) {
  return errorOf(line, spec, settings).problems
    .flatMap(({ message, tip }) => tip ? [message, `tip: ${tip}`] : [message]);
}

/** Returns the values with their sources and warnings. */
export function resultOf(line: Line, spec: Spec, settings: ParseSettings = {}) {
  const result = tryParseArgs(wordsOf(line), spec, { env: {}, ...settings });
  assert(result.kind === "values", result.kind);
  return result;
}
