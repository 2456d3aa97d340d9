// Generates specs, and command lines that come close to fitting them.

import fc from "fast-check";
import { checkSpec, type OptionSpec, type Spec, SpecError } from "../../mod.ts";
import { readEnv } from "./process.ts";

/** Checks a property: quickly from a fixed seed, or as `npm run fuzz` says. */
export function check<T>(
  runs: number,
  input: fc.Arbitrary<T>,
  holds: (input: T) => void,
) {
  fc.assert(fc.property(input, (it) => void holds(it)), settings(runs));
}

export function settings(runs: number) {
  return {
    seed: Number(readEnv("FUZZ_SEED") ?? 1),
    numRuns: runs * Number(readEnv("FUZZ_SCALE") ?? 1),
    includeErrorInReport: true,
  };
}

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn = 4) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: oneIn - 1 },
    { arbitrary: value, weight: 1 },
  );
const maybe = <const T>(oneIn: number, ...values: T[]) =>
  sometimes(fc.constantFrom(...values), oneIn);

/** Values that are easily taken for something else. */
const AWKWARD = [
  ...[
    "",
    " ",
    "-",
    "--",
    "-x",
    "--x",
    "-5",
    "- a",
    "=",
    "=a",
    "a=b",
    "a=b,c=d",
  ],
  ...[
    "a,b",
    ",",
    "a,,b",
    "a:",
    "run",
    "add",
    "help",
    "--help",
    "true",
    "0",
    "1",
  ],
  ...["2", "1e21", "-0", "1.5", "red", "RED", "a", "b", "—all", "__proto__=1"],
];

export const hostileWord = fc.oneof(
  fc.constantFrom(...AWKWARD, "--__proto__", "--constructor=1", "toString"),
  fc.constantFrom(
    "\x1b[2J",
    "--\u202eab",
    "-\ud800",
    "a\udfff",
    "\0",
    "-\n",
    "\x9b",
  ),
  fc.constantFrom(
    "x".repeat(5000),
    `--${"y".repeat(5000)}`,
    `-${"a".repeat(500)}`,
  ),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(..."-=abno1 "), maxLength: 6 }),
);

export const prose = fc.array(
  fc.oneof(
    fc.constantFrom(
      "word",
      "a",
      "日本語の文章",
      "👩‍👩‍👧",
      "e\u0301",
      "x".repeat(60),
    ),
    fc.constantFrom(
      "\x1b[1mbold\x1b[0m",
      "end.\n\nNew",
      "list:\n- item",
      "a\nb",
    ),
  ),
  { maxLength: 25 },
).map((words) => words.join(" "));

const valueFields = fc.oneof(
  fc.constant({ fields: {}, item: "a" }),
  fc.constantFrom(
    { fields: { type: "integer" }, item: 1 },
    { fields: { type: "number", min: -9 }, item: 1.5 },
    { fields: { type: "bigint" }, item: 2n },
    {
      fields: { choices: ["red", "a", "-x", ""], ignoreCase: true },
      item: "red",
    },
    {
      fields: {
        type: (text: string) => ({ text }),
        format: (it: { text: string }) => it.text,
      },
      item: { text: "a" },
    },
  ),
);

/** Fields that give a shape, each with a default of that shape. */
const shapesOf = (item: unknown, option: boolean): [object, unknown][] => [
  [{}, item],
  [{}, item],
  [{ multiple: true }, [item]],
  [{ multiple: true, delimiter: "," }, [item]],
  [{ arity: 2 }, [item, item]],
  [{ arity: [1, 3] }, [item]],
  [{ arity: [2, Infinity] }, [item, item]],
  ...(option
    ? [
      [{ implicit: item }, item],
      [{ implicit: item, multiple: true }, [item]],
      [{ map: true }, { k: item }],
      [{ map: true, delimiter: "," }, { k: item }],
      [{ arity: [0, 2] }, []],
      [{ arity: 2, multiple: true }, [[item, item]]],
      [{ arity: [1, Infinity], multiple: true }, [item]],
      [{ arity: [2, 3], multiple: true }, [item, item]],
    ] as [object, unknown][]
    : []),
];

function valued(option: boolean) {
  return fc.tuple(
    valueFields,
    fc.nat(),
    maybe(2, "required", "default", "lazy"),
  )
    .map(([{ fields, item }, pick, absence]) => {
      const shapes = shapesOf(item, option);
      const [shape, fallback] = shapes[pick % shapes.length]!;
      return {
        ...fields,
        ...shape,
        ...(absence === "required" && (!option || pick % 3 === 0) &&
          { required: true }),
        ...(absence === "default" && { default: fallback }),
        ...(absence === "lazy" && { default: () => structuredClone(fallback) }),
      };
    });
}

const option = fc.tuple(
  fc.oneof(
    fc.record({ type: fc.constant("boolean"), default: maybe(3, true, null) }),
    fc.record({ type: fc.constant("count"), default: maybe(4, 2) }),
    fc.tuple(valued(true), maybe(6, true)).map(([it, hyphenValues]) => ({
      ...it,
      hyphenValues,
    })),
    valued(true),
  ),
  fc.record({
    short: maybe(2, ..."abcdefgh5😀"),
    negatable: maybe(5, true, false),
    global: maybe(3, true),
    hidden: maybe(8, true),
  }),
).map(([kind, common]) => ({ ...kind, ...common }));

const rule = fc.record({
  field: fc.constantFrom(
    "requires",
    "conflicts",
    "requiredUnless",
    "requiredIf",
    "group",
  ),
  from: fc.nat(20),
  to: fc.nat(20),
  required: maybe(4, true),
  multiple: maybe(3, "multiple", "together"),
});

type Entries = Record<string, Record<string, unknown>>;

const NAMES = [
  ["all", "dryRun", "x", "noCache", "constructor"],
  ["brief", "y", "cache", "allow"],
  ["size", "z", "sort"],
];

function command(
  depth: number,
  description: fc.Arbitrary<string | undefined>,
): fc.Arbitrary<Spec> {
  const described = (it: fc.Arbitrary<object>) =>
    fc.tuple(it, description).map(([fields, description]) => ({
      ...fields,
      description,
    }));
  return fc.record({
    optionList: fc.array(described(option), {
      maxLength: NAMES[depth]!.length,
    }),
    positionalList: fc.array(described(valued(false)), {
      maxLength: depth === 0 ? 3 : 2,
    }),
    rules: fc.array(rule, { maxLength: 2 }),
    passthrough: maybe(7, true),
    children: depth === 2 ? fc.constant(undefined) : sometimes(
      fc.record({
        run: command(depth + 1, description),
        add: command(depth + 1, description),
      }),
      2 + depth,
    ),
    choice: maybe(2, { defaultCommand: "run" }, { commandRequired: false }),
    fields: fc.record({
      description,
      stopEarly: maybe(9, true),
      unknown: maybe(9, "collect"),
      repeats: maybe(9, "error"),
      syntax: maybe(9, "gnu"),
    }),
  }).map(
    (
      {
        optionList,
        positionalList,
        rules,
        passthrough,
        children,
        choice,
        fields,
      },
    ) => {
      const options: Entries = Object.fromEntries(
        optionList.map((it, i) => [NAMES[depth]![i], it]),
      );
      const positionals: Entries = Object.fromEntries(
        positionalList.slice(0, children ? 1 : 3).map((
          it,
          i,
        ) => [`p${depth}${i}`, it]),
      );
      if (passthrough && !fields.stopEarly) {
        positionals[`rest${depth}`] = { passthrough };
      }
      const entries = Object.entries({ ...options, ...positionals });
      const groups: Entries = {};
      for (
        const [i, { field, from, to, required, multiple }] of rules.entries()
      ) {
        const [a, b] = [
          entries[from % entries.length],
          entries[to % entries.length],
        ];
        if (!a || !b || a === b) continue;
        if (field === "group") {
          const members = [a[0], b[0]];
          groups[`g${depth}${i}`] = {
            members,
            required,
            ...(multiple && { [multiple]: true }),
          };
        } else {
          a[1][field] = field === "requiredIf" ? { [b[0]]: true } : [b[0]];
        }
      }
      return {
        ...fields,
        options,
        positionals,
        groups,
        commands: children,
        ...(children && choice),
      } as unknown as Spec;
    },
  );
}

function isSound(spec: Spec): boolean {
  try {
    checkSpec(spec);
    return true;
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}

export const spec = command(0, fc.constant(undefined)).filter(isSound);
export const describedSpec = command(0, prose).filter(isSound);

export function longOf(key: string, { short }: OptionSpec): string | undefined {
  if (key.length === 1 && !short) return undefined;
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** One step of a command line: what to write, of which option, with what. */
const step = (word: fc.Arbitrary<string>) =>
  fc.record({
    form: fc.constantFrom(
      ...["long", "long", "equals", "equals", "short", "attached", "negated"],
      ...["plain", "plain", "plain", "command", "command", "dashes", "any"],
    ),
    pick: fc.nat(50),
    fits: fc.nat(3),
    words: fc.array(word, { minLength: 3, maxLength: 3 }),
  });

function linesFor(word: fc.Arbitrary<string>) {
  return fc.tuple(spec, fc.array(step(word), { maxLength: 7 })).map(
    ([spec, steps]) => {
      let at = spec;
      let options = Object.entries(spec.options ?? {});
      const args = steps.flatMap(({ form, pick, fits, words }): string[] => {
        const [key, option] = options[pick % options.length] ?? ["none", {}];
        const long = longOf(key, option);
        const short = `-${option.short ?? key[0]}`;
        const typed = long ? `--${long}` : short;
        const fitting = option.choices
          ? "red"
          : option.map
          ? `k${pick % 2}=${fits}`
          : `${fits}`;
        const texts = fits > 0 && (option.type || option.map || option.choices)
          ? [fitting, fitting, fitting]
          : words;
        const flag = option.type === "boolean" || option.type === "count";
        const [fewest = 1] = [option.arity ?? 1].flat();
        const values = flag || option.implicit
          ? []
          : texts.slice(0, fewest + (option.arity ? pick % 2 : 0));
        if (form === "command" && at.commands) {
          const name = pick % 2 ? "run" : "add";
          at = at.commands[name]!;
          options = [
            ...options.filter(([, it]) => it.global),
            ...Object.entries(at.options ?? {}),
          ];
          return [name];
        }
        if (form === "dashes") return ["--"];
        if (form === "any") return [words[0]!];
        if (form === "plain" || form === "command") {
          return [fits > 1 ? `${fits}` : words[0]!];
        }
        if (form === "negated") return [`--no-${long}`];
        if (form === "equals") return [`${typed}=${texts[0]}`];
        if (form === "attached") {
          return [short + (values[0] ?? ""), ...values.slice(1)];
        }
        return [form === "long" ? typed : short, ...values];
      });
      return { spec, args };
    },
  );
}

/** A spec, and a line that often fits it. */
export const likelyLine = linesFor(fc.constantFrom(...AWKWARD));

/** A spec, and a line that holds words of the worst kind. */
export const hostileLine = linesFor(hostileWord);
