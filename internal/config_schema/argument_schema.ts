// The JSON Schema of one argument's value in a config.

import { type Argument, isConverted } from "../compiler/model.ts";
import { isInBounds } from "../compiler/result_values.ts";
import { bracketNotes, showText } from "../help/notes.ts";
import { isEqual, isRecord } from "../objects.ts";
import { toJson } from "../reference/json_values.ts";
import type { JsonValue } from "../reference/spec_description.ts";
import type { Spec } from "../spec.ts";
import { english } from "../text/english.ts";
import { oneLine } from "../text/line_breaks.ts";
import { MAX_BIGINT_LENGTH } from "../values/read_value.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import {
  createSchema,
  enumOf,
  patternFor,
  type Schema,
  unionOf,
} from "./forms.ts";

/** Returns a description, with any advice for what is deprecated, and what each choice means. */
export function explanationOf(
  { description, deprecated }: Pick<Spec, "description" | "deprecated">,
  choices: Argument["choices"] = [],
): string | undefined {
  const advice = deprecated !== undefined &&
    english().deprecatedNote({ advice: deprecated });
  const meanings = Object.entries(isRecord(choices) ? choices : {})
    .map(([choice, meaning]) =>
      `- ${showText(choice)}${meaning && `: ${oneLine(meaning)}`}`
    );
  return [description?.trim(), ...bracketNotes([advice]), meanings.join("\n")]
    .filter(Boolean).join("\n\n") || undefined;
}

/** Returns the bounds that an argument has, within those of its type. */
function boundsOf({ kind, min = -Infinity, max = Infinity }: Argument): Schema {
  const largest = kind === "number" ? Infinity : Number.MAX_SAFE_INTEGER;
  return createSchema({
    minimum: toJson(Math.max(Number(min), kind === "count" ? 0 : -largest)),
    maximum: toJson(Math.min(Number(max), largest)),
  });
}

function choiceForms(argument: Argument): Schema[] {
  const { choiceList, choiceAliases = {} } = argument;
  const allowed = choiceList!.filter((it) =>
    toJson(it) !== undefined && isInBounds(argument, it)
  );
  const aliases = Object.keys(choiceAliases);
  const forms = allowed.length > 0 ? [enumOf(allowed)] : [];
  // An editor offers no text that only a pattern allows.
  return aliases.length > 0
    ? [...forms, { type: "string", pattern: patternFor(aliases) }]
    : forms;
}

/** Returns the forms of one item. */
function itemForms(argument: Argument): Schema[] {
  const { kind, choiceList, secret, min, max } = argument;
  if (isConverted(argument)) {
    return ["string", "number", "boolean"].map((type) => ({ type }));
  }
  if (choiceList && !secret) return choiceForms(argument);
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
  const item = items.length > 0 && unionOf(items);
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

/** Returns every form that an argument's value may have. */
export function formsOfValue(argument: Argument): Schema[] {
  const { kind, implicit, canBeNegated, min = 0 } = argument;
  const bare = implicit === undefined ? [] : [enumOf([true])];
  const canBeFalse = canBeNegated && kind !== "boolean" &&
    !(kind === "count" && min > 0);
  return [
    ...valueForms(argument, [...itemForms(argument), ...bare]),
    ...canBeFalse ? [enumOf([false])] : [],
    { type: "null" },
  ];
}

/** Returns what an editor shows for a key: the first argument's description, and a default that all share. */
export function annotationsOf(shown: readonly Argument[]): Schema {
  const [first] = shown;
  if (!first) return {};
  const value = publicDefaultOf(first);
  return createSchema({
    description: explanationOf(first, first.secret ? [] : first.choices),
    default: shown.every((it) => isEqual(publicDefaultOf(it), value))
      ? value
      : undefined,
  });
}
