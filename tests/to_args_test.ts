import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { type Spec, toArgs } from "../mod.ts";
import { type Line, valuesOf, wordsOf } from "./support/parse.ts";

const flag = { type: "boolean" } as const;
const open = { arity: [1, Infinity] } as const;
const files = { files: { multiple: true } };
const count = { type: "count", short: "v" } as const;

/** A spec, a line, and the words that its values are written as. */
const TRIPS: [Spec, Line, Line][] = [
  [
    { options: { level: { default: "6" }, color: { ...flag, default: true } } },
    "--level 6 --no-color",
    "--no-color",
  ],
  [
    { options: { c: { ...flag, default: true }, verbose: count } },
    "-c=no -vv",
    "-c=false --verbose=2",
  ],
  [{ syntax: "gnu", options: { v: { type: "count" }, n: {} } }, [
    "-vv",
    "-n",
    "",
  ], ["-vv", "-n", ""]],
  [{ options: { size: { type: "number" } } }, "--size 1e20", "--size=1e+20"],
  [
    {
      options: {
        mask: {
          type: "integer",
          format: (n) => `0x${n.toString(16)}`,
        },
      },
    },
    "--mask 255",
    "--mask=0xff",
  ],
  [
    {
      options: {
        url: {
          type: (text) => new URL(text),
          default: () => new URL("a:b"),
        },
      },
    },
    "--url a:b",
    "",
  ],
  [
    { options: { tag: { multiple: true, delimiter: "::" } } },
    "--tag a: --tag ::b",
    "--tag=a: --tag=::b",
  ],
  [
    { options: { tag: { multiple: true, delimiter: ",", default: ["a"] } } },
    "--tag=",
    "--tag=",
  ],
  // What equals its default is written where a rule or a group needs it.
  [
    { options: { a: { requires: ["b"] }, b: { default: "x" } } },
    "-a1 -bx",
    "-a=1 -b=x",
  ],
  [
    {
      options: { a: { default: "x" }, b: flag },
      groups: { g: { members: ["a", "b"] } },
    },
    "-ax",
    "-a=x",
  ],
  [
    { options: { a: { requiredUnless: ["b"] }, b: { default: "x" } } },
    "-bx",
    "-b=x",
  ],
  [
    { options: { alive: { ...flag, required: true } } },
    "--alive=no",
    "--no-alive",
  ],
  [{ positionals: { a: { default: "x" }, b: {} } }, "x y", "x y"],
  // Lists are ended, and plain words are kept plain.
  [
    { options: { add: open }, positionals: files },
    "--add a b -- c",
    "c --add a b",
  ],
  [{ options: { add: { ...open, short: "a" } } }, "-a-x y", "-a-x y"],
  [
    { options: { add: open, all: flag }, commands: { run: {} } },
    "--add a b --no-all run",
    "--add a b --no-all run",
  ],
  [
    { options: { add: { ...open, global: true } }, commands: { run: {} } },
    "run --add a b",
    "run --add a b",
  ],
  [
    { commandRequired: false, positionals: files, commands: { run: {} } },
    "-- run",
    "-- run",
  ],
  [
    { defaultCommand: "run", positionals: files, commands: { run: {} } },
    "a",
    "a",
  ],
  [
    { positionals: { a: {}, rest: { passthrough: true } } },
    "a -- -- -b",
    "a -- -- -b",
  ],
  // Lines that the long property tests found.
  [
    { unknown: "collect", options: { verbose: count }, positionals: files },
    "-v5",
    "-v5 --verbose=1",
  ],
  [
    {
      unknown: "collect",
      positionals: { a: {} },
      defaultCommand: "run",
      commands: { run: { positionals: { b: {} } } },
    },
    "--x b --y c",
    "--x b --y c",
  ],
  [
    {
      positionals: {
        a: { multiple: true, delimiter: "," },
        rest: { passthrough: true },
      },
    },
    "- -5",
    "- -5",
  ],
  [
    {
      options: { at: { arity: 2, global: true } },
      commands: { run: { syntax: "gnu" } },
    },
    "run --at -a -b",
    "run --at -a -b",
  ],
  [
    {
      positionals: { rest: { passthrough: true } },
      commands: {
        run: {
          stopEarly: true,
          positionals: { a: { multiple: true, delimiter: "," } },
        },
      },
    },
    ["run", "", "-x"],
    ["run", "", "-x"],
  ],
];
for (const [spec, line, expected] of TRIPS) {
  it(`writes ${line} as ${expected}`, () => {
    const values = valuesOf(line, spec);
    assertEquals(toArgs(values, spec), [...wordsOf(expected)]);
    assertEquals(valuesOf(expected, spec), values);
  });
}

const UNWRITABLE: [Spec, Record<string, unknown>, string][] = [
  [{ options: { a: { type: "number" } } }, { a: NaN }, "'a'"],
  [{ options: { a: { type: "integer", max: 1 } } }, { a: 2 }, "'a'"],
  [{ options: { a: { choices: ["x"] } } }, { a: "y" }, "'a'"],
  [{ options: { a: { multiple: true, default: ["x"] } } }, { a: [] }, "'a'"],
  [
    { options: { a: { multiple: true, delimiter: "," } } },
    { a: ["x,y"] },
    "'a'",
  ],
  [{ options: { a: { map: true } } }, { a: { "k=": "v" } }, "'a'"],
  [{ options: { a: { arity: 2 } } }, { a: ["x", "-y"] }, "'a'"],
  [{ options: { a: { required: true } } }, {}, "'a'"],
  [{ options: { a: { ...flag, conflicts: ["b"] }, b: flag } }, {
    a: true,
    b: true,
  }, "'b'"],
  [{ options: { a: flag }, groups: { g: { members: ["a"] } } }, {
    a: true,
    g: undefined,
  }, "'g'"],
  [{ positionals: { a: {}, b: {} } }, { b: "x" }, "'a'"],
  [{ positionals: { a: {}, rest: { passthrough: true } } }, { a: "-x" }, "'a'"],
  [{ commands: { run: {} } }, {}, "'command'"],
  [{ commands: { run: {} } }, { command: "walk" }, "'command'"],
  [{}, { other: 1 }, "'other'"],
];
for (const [spec, values, key] of UNWRITABLE) {
  it(`cannot write ${JSON.stringify(values)} for ${JSON.stringify(spec)}`, () => {
    assertThrows(() => toArgs(values, spec), RangeError, key);
  });
}

it("gives up on values that have very many spellings, none of which works", () => {
  const keys = Array.from({ length: 60 }, (_, i) => `list${i}`);
  const list = {
    multiple: true,
    delimiter: ",",
    negatable: true,
    default: ["a"],
  };
  const spec: Spec = {
    options: {
      ...Object.fromEntries(keys.map((key) => [key, list])),
      name: { required: true },
    },
  };
  const values = Object.fromEntries(keys.map((key) => [key, []]));
  assertThrows(() => toArgs(values, spec), RangeError, "'name'");
  assertEquals(toArgs({ ...values, name: "n" }, spec).length, 61);
});
