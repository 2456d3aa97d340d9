// The JSON Schema of one argument's value in a config.

import { type Argument, isConverted } from "../compiler/model.ts";
import { isInBounds } from "../compiler/result_values.ts";
import { bracketNotes } from "../help/notes.ts";
import { isRecord } from "../objects.ts";
import { toJson, withoutUndefined } from "../reference/json_values.ts";
import type { JsonValue } from "../reference/spec_description.ts";
import type { Spec } from "../spec.ts";
import { english } from "../text/english.ts";
import { MAX_BIGINT_LENGTH } from "../values/read_value.ts";
import { MAX_WORDS } from "../words/grammar.ts";

/** A schema, or a part of one. */
export type Schema = Record<string, JsonValue>;

/** Returns a schema without the keywords that are `undefined`. */
export function createSchema(
  keywords: Record<string, JsonValue | undefined>,
): Schema {
  return withoutUndefined<Schema>(keywords as Schema);
}

/** Returns a schema that accepts what any of these does. */
export function anyOf(schemas: Schema[]): Schema {
  return schemas.length === 1 ? schemas[0]! : { anyOf: schemas };
}

/** Returns a pattern that matches exactly these texts. */
export function patternFor(texts: readonly string[]): string {
  const escaped = texts.map((it) => it.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return `^(?:${escaped.join("|")})$`;
}

/** Returns a description, with the advice if it is of something deprecated. */
export function explanationOf(
  { description, deprecated }: Pick<Spec, "description" | "deprecated">,
): string | undefined {
  const advice = deprecated !== undefined &&
    english().deprecatedNote({ advice: deprecated });
  return [description?.trim(), ...bracketNotes([advice])].filter(Boolean).join(
    "\n\n",
  ) || undefined;
}

/** Returns the bounds that an argument has, within those of its type. */
function boundsOf({ kind, min = -Infinity, max = Infinity }: Argument): Schema {
  const largest = kind === "number" ? Infinity : Number.MAX_SAFE_INTEGER;
  return createSchema({
    minimum: toJson(Math.max(Number(min), kind === "count" ? 0 : -largest)),
    maximum: toJson(Math.min(Number(max), largest)),
  });
}

function choiceForms(argument: Argument, isHidden: boolean): Schema[] {
  const { choices, choiceList, choiceAliases = {} } = argument;
  const allowed = [...new Set(choiceList)]
    .filter((it) => toJson(it) !== undefined && isInBounds(argument, it));
  const aliases = Object.keys(choiceAliases);
  const forms = isRecord(choices) && !isHidden
    ? allowed.map((it) =>
      createSchema({
        const: it,
        description: choices[it] as string || undefined,
      })
    )
    : allowed.length > 0
    ? [{ enum: allowed }]
    : [];
  // An editor offers no text that only a pattern allows.
  return aliases.length > 0
    ? [...forms, { type: "string", pattern: patternFor(aliases) }]
    : forms;
}

/** Returns the forms of one item. */
function itemForms(argument: Argument, isHidden: boolean): Schema[] {
  const { kind, choiceList, secret, min, max } = argument;
  if (isConverted(argument)) {
    return ["string", "number", "boolean"].map((type) => ({ type }));
  }
  if (choiceList && !secret) return choiceForms(argument, isHidden);
  if (kind === "string" || kind === "boolean") return [{ type: kind }];
  const number = {
    type: kind === "number" ? kind : "integer",
    ...boundsOf(argument),
  };
  // JSON holds a large integer exactly only as text, whose bounds a schema cannot check.
  return kind === "bigint" && (min ?? max) === undefined
    ? [number, {
      type: "string",
      pattern: "^-?[0-9]+$",
      maxLength: MAX_BIGINT_LENGTH,
    }]
    : [number];
}

/** Returns the forms of a whole value, given those of an item. */
function valueForms(argument: Argument, items: Schema[]): Schema[] {
  const { shape, arity, multiple, minValues, maxValues } = argument;
  if (shape === "single") return items;
  const item = items.length > 0 && anyOf(items);
  if (shape === "map") {
    return [{
      type: "object",
      propertyNames: { minLength: 1 },
      additionalProperties: item,
    }];
  }
  if (!arity) return [{ type: "array", items: item }, ...items];

  // The lists of several uses are joined, so their total has no upper limit.
  const isLimited = maxValues < MAX_WORDS && !(multiple && shape === "list");
  const list = createSchema({
    type: "array",
    items: item,
    minItems: minValues,
    maxItems: isLimited ? maxValues : undefined,
  });
  const several: Schema = shape === "tuples"
    ? { items: list }
    : { maxItems: 0 };
  return [
    list,
    ...multiple ? [{ type: "array", ...several }] : [],
    ...minValues <= 1 ? items : [],
  ];
}

function publicDefaultOf(argument: Argument): JsonValue | undefined {
  const { default: value, secret, kind } = argument;
  if (secret) return undefined;
  // `toJson` would give a bigint as text, which bounds do not allow.
  if (kind !== "bigint") return toJson(value);
  return typeof value === "bigint" && Number.isSafeInteger(Number(value))
    ? Number(value)
    : undefined;
}

/** Returns the schema of an argument's value. It does not explain one that is hidden. */
export function argumentSchema(argument: Argument, isHidden: boolean): Schema {
  const { kind, implicit, canBeNegated, min = 0 } = argument;
  const bare = implicit === undefined ? [] : [{ const: true }];
  const canBeFalse = canBeNegated && kind !== "boolean" &&
    !(kind === "count" && min > 0);
  const value = anyOf([
    ...valueForms(argument, [...itemForms(argument, isHidden), ...bare]),
    ...canBeFalse ? [{ const: false }] : [],
    { type: "null" },
  ]);
  if (isHidden) return value;

  const description = explanationOf(argument);
  // In an editor, the descriptions of choices would hide one that does not stand first.
  const form = description && isRecord(argument.choices)
    ? { allOf: [{ description }, value] }
    : value;
  return createSchema({
    description,
    default: publicDefaultOf(argument),
    ...form,
  });
}
