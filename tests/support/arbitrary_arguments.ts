// Generates options and positionals, each with results that it could have.

import * as fc from "fast-check";
import { maybe } from "./arbitrary.ts";

/** An argument's fields, and some results for defaults, rules and `implies`. */
export interface Sampled {
  readonly fields: Record<string, unknown>;
  readonly samples: readonly unknown[];
}

/** The fields that give a type, and two items of that type. */
const TYPES: [fields: object, items: unknown[]][] = [
  [{ type: "integer" }, [1, -5]],
  [{ type: "integer", dashNumber: true }, [3, -5]],
  [{ choices: ["red", "b"], choiceAliases: { "1": "red", a: "b" } }, [
    "red",
    "b",
  ]],
  [{ type: "number", min: -9 }, [1.5, 1e21]],
  [{ type: "bigint" }, [2n, 0n]],
  [{ choices: ["red", "a", "-x", ""], ignoreCase: true }, ["red", "-x"]],
  [{
    type: (text: string) => ({ text }),
    format: (it: { text: string }) => it.text,
  }, [{ text: "a" }, { text: "run" }]],
  [{
    type: (text: string) => text.split(":"),
    format: (it: string[]) => it.join(":"),
  }, [["a"], ["a", "b"]]],
];

// No word gives `-x,y` as an item of a tuple, or of a list with a delimiter.
const type = fc.oneof(
  fc.constant<typeof TYPES[0]>([{}, ["a", "-x,y"]]),
  fc.constantFrom(...TYPES),
);

/** Returns the fields that give each shape, with a result of that shape. */
function shapesOf(item: unknown, isOption: boolean): [object, unknown][] {
  const shared: [object, unknown][] = [
    [{}, item],
    [{}, item],
    [{ multiple: true }, [item]],
    [{ multiple: true, delimiter: "," }, [item]],
    [{ arity: 2 }, [item, item]],
    [{ arity: [1, 3] }, [item]],
    [{ arity: [2, Infinity] }, [item, item]],
  ];
  // For a list, an array is the items that a bare use adds.
  const items = Array.isArray(item) ? [item] : item;
  return !isOption ? shared : [
    ...shared,
    [{ implicit: item }, item],
    [{ implicit: items, multiple: true }, [item]],
    [{ map: true }, { k: item }],
    [{ map: true, delimiter: "," }, { k: item }],
    [{ arity: [0, 2] }, []],
    [{ arity: 2, multiple: true }, [[item, item]]],
    [{ arity: [1, Infinity], multiple: true }, [item]],
    [{ arity: [2, 3], multiple: true }, [item, item]],
    [{ implicit: item, attached: false }, item],
    [{ implicit: true, attached: false }, item],
    [{ implicit: items, attached: false, multiple: true }, [item]],
    [{ requireEquals: true }, item],
    [{ requireEquals: true, implicit: items, multiple: true }, [item]],
    [{ arity: [1, 3], terminator: ";" }, [item]],
    [{ arity: [0, Infinity], terminator: ";", multiple: true }, [[item], []]],
    [{ implicit: true, negatable: true }, item],
    [{ attached: true }, item],
    [{ attached: true, multiple: true, delimiter: "," }, [item]],
    [{ map: true, implicit: item }, { k: item }],
    [{ map: true, implicit: true, delimiter: "," }, { k: item }],
  ];
}

function withValues(isOption: boolean): fc.Arbitrary<Sampled> {
  return fc.tuple(
    type,
    fc.nat(),
    maybe(2, "required", "default", "lazy"),
    maybe(6, { complete: "file", extensions: [".json"] }),
  ).map(([[fields, items], pick, absence, completion]) => {
    const shapes = items.map((item) => {
      const all = shapesOf(structuredClone(item), isOption);
      return all[pick % all.length]!;
    });
    const [shape, fallback] = shapes[0]!;
    const { dashNumber, ...others } = fields as { dashNumber?: true };
    const fitsNumber = isOption && !("arity" in shape || "map" in shape);
    return {
      fields: {
        ...others,
        ...(dashNumber && fitsNumber && { dashNumber }),
        ...shape,
        ...completion,
        ...(absence === "required" && (!isOption || pick % 3 === 0) &&
          { required: true }),
        ...(absence === "default" && { default: fallback }),
        ...(absence === "lazy" && { default: () => structuredClone(fallback) }),
      },
      samples: shapes.map(([, result]) => result),
    };
  });
}

function extended(
  base: fc.Arbitrary<Sampled>,
  more: fc.Arbitrary<object>,
): fc.Arbitrary<Sampled> {
  return fc.tuple(base, more).map(([{ fields, samples }, more]) => ({
    fields: { ...fields, ...more },
    samples,
  }));
}

const withoutValues = (
  type: string,
  defaults: fc.Arbitrary<unknown>,
  samples: unknown[],
) => defaults.map((it) => ({ fields: { type, default: it }, samples }));

const typedOption = extended(
  fc.oneof(
    withoutValues("boolean", maybe(3, true, null), [true, false]),
    withoutValues("count", maybe(4, 2), [1, 0]),
    extended(withValues(true), fc.record({ hyphenValues: maybe(6, true) })),
    withValues(true),
  ),
  fc.record({
    short: maybe(2, ..."abcdefgh5😀"),
    negatedShort: maybe(4, ..."ABCDEFGH"),
    negatable: maybe(5, true, false),
    global: maybe(3, true),
    hidden: maybe(8, true),
  }),
).map(({ fields, samples }) => {
  const canNegate = fields.negatable ??
    (fields.type === "boolean" || fields.type === "count");
  return {
    fields: canNegate ? fields : { ...fields, negatedShort: undefined },
    samples,
  };
});

/** Which sources can set an option. */
const sources = maybe(
  3,
  { cliOnly: true },
  { cliOnly: true },
  { configurable: false },
  { configurable: true },
  {
    cli: false,
    short: undefined,
    negatedShort: undefined,
    dashNumber: undefined,
  },
);

export const option = extended(typedOption, sources.map((it) => it ?? {}));

export const positional = extended(
  withValues(false),
  fc.record({
    hyphenValues: maybe(6, true),
    configurable: maybe(8, true, false),
  }),
);

/** The fields that decide which words an option takes. */
function readingOf(fields: Sampled["fields"]): string {
  const {
    type,
    arity,
    implicit,
    map,
    attached,
    requireEquals,
    hyphenValues,
    terminator,
  } = fields;
  const isOptional = implicit !== undefined && !map;
  return JSON.stringify([
    type === "boolean" || type === "count" ? type : arity ?? isOptional,
    attached ?? requireEquals ?? isOptional,
    requireEquals,
    hyphenValues,
    terminator,
  ]);
}

/** Returns an option that can replace `old`. It is as like `wanted` as the rules allow. */
export function replacementFor(old: Sampled, wanted: Sampled): Sampled {
  const { short, global, hidden, description, variables } = wanted.fields;
  const { cliOnly, configurable } = old.fields;
  let { fields, samples } = wanted;
  if (readingOf(fields) !== readingOf(old.fields)) {
    // It reads words as the old one does, and swaps a default for none, or none for one.
    const { env: _, envAliases: _a, required: _r, default: fallback, ...rest } =
      old.fields;
    const plain = Object.entries(rest).filter(([it]) =>
      !/^(?:require[sd]|conflicts|implies)/.test(it)
    );
    samples = old.samples;
    fields = {
      ...Object.fromEntries(plain),
      ...fallback === undefined && { default: samples[0] },
      ...{ short, global, hidden, description, variables },
    };
  }
  const negatable = old.fields.negatable ??
    ["boolean", "count"].includes(old.fields.type as string);
  return {
    fields: {
      ...fields,
      cli: undefined,
      cliOnly,
      configurable,
      ...negatable && { negatable },
    },
    samples,
  };
}
