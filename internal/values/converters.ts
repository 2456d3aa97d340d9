// Runs the author's function or schema on a text.

import { type Argument, type Command, ownerOf } from "../compiler/model.ts";
import { kindOfConverter } from "../compiler/result_values.ts";
import { fail, placeOf } from "../compiler/spec_error.ts";
import type { Refusal } from "../match/faults.ts";
import type { SchemaResult, StandardSchema } from "../spec.ts";
import { readSwitch } from "../words/grammar.ts";

/** What a converter gave, or why the text is not valid. */
interface Conversion {
  readonly value?: unknown;
  readonly refusal?: Refusal;
}

/** Reads a text with the function or schema of one of a command's arguments. */
export function runConverter(
  command: Command,
  argument: Argument,
  text: string,
): Conversion {
  const { kind, type } = argument;
  // The language's own converters never throw for a bad text, but guess a value.
  const gives = kindOfConverter(type);
  if (gives === "boolean") {
    const value = readSwitch(text);
    return value === undefined ? { refusal: "expectedBoolean" } : { value };
  }
  const convert = type as (text: string) => unknown;
  if (
    ((gives === "number" || gives === "bigint") && text.trim() === "") ||
    (gives === "number" && Number.isNaN(convert(text)))
  ) return { refusal: "expectedNumber" };

  try {
    if (kind === "converter") return { value: convert(text) };
    const result = validate(type as StandardSchema, text);
    if (result?.issues) return { refusal: { issues: result.issues } };
    if (result) return { value: (result as { value: unknown }).value };
  } catch (thrown) {
    return { refusal: { thrown } };
  }
  const place = placeOf(ownerOf(command, argument), argument);
  fail(place, "its schema is asynchronous");
}

/** Runs a schema. Returns `undefined` if the schema is asynchronous. */
function validate(
  schema: StandardSchema & { safeParse?(text: string): unknown },
  text: string,
): SchemaResult | undefined {
  const result = schema["~standard"].validate(text);
  if (!("then" in result)) return result;
  // Its outcome does not matter now, but a rejection would end the process.
  result.then(undefined, () => {});
  // Zod also returns a promise when a callback throws. Its `safeParse` throws
  // that error again, or else says that it met a promise.
  try {
    schema.safeParse?.(text);
  } catch (error) {
    const metPromise = /^(?:\w+ ){0,4}synchronous parse\b/i;
    if (!metPromise.test(`${(error as Error | undefined)?.message}`)) {
      throw error;
    }
  }
  return undefined;
}
