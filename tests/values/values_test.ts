import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import * as v from "valibot";
import { z } from "zod";
import { checkSpec, type OptionSpec, type Spec, SpecError } from "../../mod.ts";
import { errorOf, problemsOf, valuesOf } from "../support/parse.ts";

const of = (x: OptionSpec): Spec => ({ options: { x: { ...x, long: "x" } } });

const READINGS: [OptionSpec, string, unknown][] = [
  [{ type: Boolean }, "--x=false", false],
  [{ type: Boolean }, "--x YES", true],
  [{ type: Number }, "--x=Infinity", Infinity],
  [{ type: parseInt }, "--x=12px", 12],
  [
    { map: true, implicit: true, type: "integer", delimiter: "," },
    "--x a,b=2",
    { a: true, b: 2 },
  ],
  [{ implicit: 0, type: "integer", attached: false }, "--x -5", -5],
  [{ implicit: "all", multiple: true, attached: false }, "--x --x a --x", [
    "all",
    "a",
    "all",
  ]],
  [{ type: "bigint" }, "--x=9007199254740993", 9007199254740993n],
  [{ type: "bigint" }, "--x=-0xff_ff", -65535n],
  [{ type: "bigint", min: 1n, max: 5 }, "--x=05", 5n],
  [{ type: "number" }, "--x=1_0.2_5E+1_0", 10.25e10],
  [{ type: "integer" }, "--x=-0", 0],
  [{ type: "integer" }, "--x=1.250e2", 125],
  [{ type: "integer" }, "--x=300e-2", 3],
  [{ type: "count", min: 2 }, "--x --x", 2],
  [{ type: "count", default: () => 5 }, "--x", 6],
  [{ type: "count", default: null }, "--x", 1],
  [{ choices: ["a", "A"], ignoreCase: true }, "--x=A", "A"],
  [{ implicit: "i", multiple: true }, "--x --x=a", ["i", "a"]],
  [{ implicit: ["i", "j"], multiple: true }, "--x", ["i", "j"]],
  [{ arity: [1, 2] }, "--x a b --x c", ["c"]],
  [{ arity: [1, 2], multiple: true, delimiter: "," }, "--x a,b c --x d", [
    "a",
    "b",
    "c",
    "d",
  ]],
  [{ arity: [2, 9], hyphenValues: true }, "--x -- -a -b --", [
    "--",
    "-a",
    "-b",
  ]],
  [{ arity: 2, negatable: true }, "--x a b --no-x", false],
  [{ arity: [1, 2], negatable: true }, "--no-x", []],
  [{ map: true, type: "integer", delimiter: "," }, "--x a=1,b=2 --x a=3", {
    a: 3,
    b: 2,
  }],
  [{ map: true, negatable: true, default: { a: "1" } }, "--no-x --x b=2", {
    b: "2",
  }],
];
for (const [option, line, expected] of READINGS) {
  it(`reads ${line} for ${Object.keys(option)}`, () =>
    assertEquals(valuesOf(line, of(option)).x, expected));
}

const REFUSALS: [OptionSpec, string[]][] = [
  [{ type: "bigint" }, ["1.0", "1e3", "", "1n", "0x", "9".repeat(100_001)]],
  [{ type: "number" }, [
    "1_",
    "1_.5",
    "1_e3",
    "0_x1",
    "0b2",
    "+-1",
    "- 1",
    "１",
    "0x20000000000000",
    "1e",
  ]],
  [{ type: "integer" }, [
    "9007199254740992",
    "-9007199254740992",
    "1e-1",
    "1e-400",
    "1.0000000000000000001",
  ]],
  [{ type: "count" }, [" 1", "+1", "1e1", "9007199254740992"]],
];
for (const [option, texts] of REFUSALS) {
  it(`refuses what is no ${option.type}`, () => {
    for (const text of texts) {
      assertEquals(errorOf([`--x=${text}`], of(option)).code, "invalid-value");
    }
  });
}

it("judges a count's least bound at its end", () => {
  assertEquals(problemsOf("--x", of({ type: "count", min: 2 })), [
    "invalid count '1' for '--x': expected at least 2",
  ]);
});

const LONGS = {
  URLsToFetch: "urls-to-fetch",
  DRY_RUN: "dry-run",
  _inner_: "inner",
  "a-B": "a-b",
  größeÄndern: "größe-ändern",
};
for (const [key, long] of Object.entries(LONGS)) {
  it(`spells ${key} as --${long}`, () =>
    assertEquals(valuesOf(`--${long}=1`, { options: { [key]: {} } }), {
      [key]: "1",
    }));
}

it("deals a tuple words that options stand between", () => {
  const spec: Spec = {
    options: { f: { type: "boolean" } },
    positionals: {
      at: { type: "integer", arity: 2 },
      rest: { multiple: true },
    },
  };
  assertEquals(valuesOf("1 -f 2 a -f b", spec), {
    f: true,
    at: [1, 2],
    rest: ["a", "b"],
  });
});

it("calls a default function only when it is needed, and once", () => {
  const lazy = spy(() => "made");
  const spec: Spec = {
    options: { x: { default: lazy }, y: { type: "integer" } },
  };
  valuesOf("-x1", spec);
  errorOf("-yz", spec);
  valuesOf("", spec, { config: () => ({ x: "set" }) });
  assertSpyCalls(lazy, 0);
  assertEquals(
    valuesOf("", spec, { config: ({ x }) => ({ y: `${x}`.length }) }),
    { x: "made", y: 4 },
  );
  assertSpyCalls(lazy, 1);
});

it("copies a default list, tuple and map for each parse", () => {
  const fallback = [["a", "b"]];
  const { x } = valuesOf(
    "",
    of({ arity: 2, multiple: true, default: fallback }),
  );
  assertEquals(x, fallback);
  assert(x !== fallback && (x as unknown[])[0] !== fallback[0]);
});

it("reports what a converter throws, as text, and keeps it as the cause", () => {
  const cause = new Error("not\n  \x1b[1mhere");
  const error = errorOf(
    "--x=a",
    of({
      type: () => {
        throw cause;
      },
    }),
  );
  assertEquals(
    error.message,
    "invalid value 'a' for '--x': not \\u001b[1mhere",
  );
  assert(error.cause === cause);
  assertEquals(
    problemsOf(
      "--x=a",
      of({
        type: () => {
          throw null;
        },
      }),
    ),
    ["invalid value 'a' for '--x'"],
  );
});

it("reads through Zod and Valibot, and reports their issues", () => {
  const schemas = [
    z.coerce.number().min(10, "too small"),
    v.pipe(v.string(), v.transform(Number), v.minValue(10, "too small")),
  ];
  for (const type of schemas) {
    assertEquals(
      valuesOf("--x 10,11", of({ type, multiple: true, delimiter: "," })).x,
      [10, 11],
    );
    assertEquals(problemsOf("--x 9", of({ type })), [
      "invalid value '9' for '--x': too small",
    ]);
  }
});

it("refuses an asynchronous schema", () => {
  const valibot = v.pipeAsync(
    v.string(),
    v.checkAsync(() => Promise.resolve(true)),
  );
  assertThrows(
    () => checkSpec(of({ type: valibot })),
    SpecError,
    "asynchronous",
  );
  // Zod's shows only when it runs.
  const zod = z.string().refine(() => Promise.resolve(true));
  assertThrows(
    () => valuesOf("--x=a", of({ type: zod })),
    SpecError,
    "option 'x' of the root command: its schema is asynchronous",
  );
});

it("refuses what the language's own converters would turn into a guess", () => {
  for (const type of [Boolean, Number, parseInt, parseFloat, BigInt]) {
    for (const text of ["", " ", "abc"]) {
      assertEquals(errorOf(["--x", text], of({ type })).code, "invalid-value");
    }
  }
});

const split = (text: string) => text.split(",");
const SHARED: [OptionSpec, string][] = [
  [{ type: split, default: ["a"] }, ""],
  [{ type: split, default: [["a"]], multiple: true }, ""],
  [{ type: split, default: { k: ["a"] }, map: true }, ""],
  [{ type: split, default: [[["a"], ["b"]]], arity: 2, multiple: true }, ""],
  [{ type: split, implicit: ["a"] }, "--x"],
  [{ implicit: ["a"], multiple: true }, "--x"],
  [{ type: split, implicit: [["a"]], multiple: true }, "--x"],
  [{ type: split, implicit: ["a"], map: true }, "--x k"],
];
for (const [option, line] of SHARED) {
  it(`gives each parse its own arrays for ${JSON.stringify(option)}`, () => {
    const spoil = (value: unknown) => {
      if (typeof value === "object") Object.values(value!).forEach(spoil);
      if (Array.isArray(value)) value.push("spoilt");
    };
    const spec = of(option);
    const expected = structuredClone(valuesOf(line, spec).x);
    // A spec is compiled twice before it is kept.
    for (let i = 0; i < 3; i++) {
      const { x } = valuesOf(line, spec);
      assertEquals(x, expected);
      spoil(x);
    }
  });
}

it("keeps the identity of a default that is frozen, or is not an array", () => {
  for (const value of [Object.freeze(["a"]), new Set(), { list: [] }]) {
    assert(valuesOf("", of({ type: split, default: value })).x === value);
  }
});

it("reports a Zod callback that throws as a bad value", () => {
  const type = z.url().refine((text) => new URL(text).protocol === "https:");
  const error = errorOf("--x nope", of({ type }));
  assertEquals([error.code, error.cause instanceof TypeError], [
    "invalid-value",
    true,
  ]);
  assertEquals(
    errorOf(["--x", "synchronous parse"], of({ type })).code,
    "invalid-value",
  );
  const json = z.string().transform((text) => JSON.parse(text));
  assertEquals(errorOf("--x {", of({ type: json })).code, "invalid-value");
});

it("names the field of a schema's issue", () => {
  const zod = z.string().transform((text) => JSON.parse(text))
    .pipe(
      z.object({
        a: z.string("is missing"),
        b: z.array(z.string("is missing")),
      }),
    );
  const valibot = v.pipe(
    v.string(),
    v.parseJson(),
    v.object(
      { a: v.string(), b: v.array(v.string("is missing")) },
      "is missing",
    ),
  );
  for (const type of [zod, valibot]) {
    assertEquals(problemsOf('--x {"b":[1]}', of({ type })), [
      `invalid value '{"b":[1]}' for '--x': a: is missing; b.0: is missing`,
    ]);
  }
});

it("keeps a compiled spec, and so stops reading its fields", () => {
  const read = spy(() => "a");
  const spec = {
    options: {
      x: {
        get default() {
          return read();
        },
      },
    },
  };
  for (let i = 0; i < 5; i++) assertEquals(valuesOf("", spec).x, "a");
  assertSpyCalls(read, 2);
});

it("refuses to count up from a computed default that is past the maximum", () => {
  const spec = {
    options: { v: { type: "count", max: 2, default: () => 5 } },
  } as const;
  assertEquals(problemsOf("-v", spec), [
    "invalid count '6' for '-v': expected at most 2",
  ]);
});
