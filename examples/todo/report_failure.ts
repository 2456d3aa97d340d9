// With `--json`, prints each failure as one JSON object, for a script to read.

import {
  type ErrorContext,
  type ErrorReport,
  type ParsedArgs,
  ParseError,
  ProgramError,
} from "../../mod.ts";
import { causeOf } from "../support/files.ts";
import type { spec } from "./spec.ts";

export function reportFailure(
  error: unknown,
  { values }: ErrorContext<ParsedArgs<typeof spec>>,
): ErrorReport {
  if (!values.json) return {};
  return {
    stream: "stdout",
    text: JSON.stringify({ error: causeOf(error), ...detailsOf(error) }),
  };
}

function detailsOf(error: unknown): { code: string; tip?: string } {
  if (error instanceof ParseError) {
    return { code: error.code, tip: error.problems[0]?.tip };
  }
  return error instanceof ProgramError
    ? { code: "failed", tip: error.tip }
    : { code: "unexpected" };
}
