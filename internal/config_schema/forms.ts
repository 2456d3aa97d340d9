// Builds schemas, and joins the forms that a value may have into one.

import { withoutUndefined } from "../reference/json_values.ts";
import type { JsonValue } from "../reference/spec_description.ts";

/** A schema, or a part of one. */
export type Schema = Record<string, JsonValue>;

/** Returns a schema without the keywords that are `undefined`. */
export function createSchema(
  keywords: Record<string, JsonValue | undefined>,
): Schema {
  return withoutUndefined<Schema>(keywords as Schema);
}

/** Returns a pattern that matches exactly these texts. */
export function patternFor(texts: readonly string[]): string {
  const escaped = texts.map((it) => it.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return `^(?:${escaped.join("|")})$`;
}

/** Returns the form that allows exactly these values. */
export function enumOf(values: readonly JsonValue[]): Schema {
  const types = values.map((it) => it === null ? "null" : typeof it);
  return { type: typeKeyword(types), enum: [...new Set(values)] };
}

function typeKeyword(types: readonly JsonValue[]): JsonValue {
  const distinct = [...new Set(types)];
  // An integer is a number too, and a validator may refuse a list with both.
  const all = distinct.filter((it) =>
    it !== "integer" || !distinct.includes("number")
  );
  return all.length === 1 ? all[0]! : all;
}

/** Lists the values of a form, if they are few. */
function valuesOf(form: Schema): JsonValue[] | undefined {
  if (form["enum"]) return form["enum"] as JsonValue[];
  if (form["type"] === "null") return [null];
  return form["type"] === "boolean" ? [true, false] : undefined;
}

/**
 * Returns a schema that accepts what any of the forms does. Each form has a `type`.
 * It avoids `anyOf`, for which a TOML editor offers a key once for each branch, and
 * cannot say what is wrong with a value.
 */
export function unionOf(all: readonly Schema[]): Schema {
  const forms = [
    ...new Map(all.map((it) => [JSON.stringify(it), it])).values(),
  ];
  const types = forms.flatMap((it) => it["type"]!);
  const type = typeKeyword(types);
  const hasEnum = forms.some((it) => it["enum"]);
  // Every keyword but `enum` concerns one type, so forms of different types can merge.
  if (!hasEnum && [type].flat().length === types.length) {
    return Object.assign({}, ...forms, { type });
  }

  const listed = forms.flatMap((it) => valuesOf(it) ?? []);
  const open = forms.filter((it) => !valuesOf(it));
  if (open.length === 0) return enumOf(listed);
  const [first, ...others] = listed.length > 0 && valuesOf(forms[0]!)
    ? [enumOf(listed), ...open]
    : forms;
  return createSchema({
    type,
    // A YAML editor offers no value from a branch, but does offer these.
    examples: hasEnum ? [...new Set(listed)] : undefined,
    // A value that fits no form is judged by the first, which is the usual one.
    if: others.length === 1 ? others[0]! : { anyOf: others },
    else: first,
  });
}
