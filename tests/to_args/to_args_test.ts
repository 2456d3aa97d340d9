import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { type Spec, toArgs } from "../../mod.ts";
import { tool } from "../support/tool_spec.ts";
import { type Line, resultOf, valuesOf, wordsOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;
const open = { arity: [1, Infinity] } as const;
const files = { files: { multiple: true } };
const logging = {
  quiet: { ...flag, implies: { level: "off", color: false } },
  trace: { ...flag, implies: { level: "debug" } },
  level: { default: "info" },
  color: { ...flag, default: true },
} as const;
const host = { implicit: "all", attached: false } as const;
const words = (text: string) => text.split(",");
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
  // An implied value stays implied, and any other is written.
  [{ options: logging }, "--quiet --level off", "--quiet"],
  [{ options: logging }, "--level off", "--level=off"],
  [{ options: logging }, "--quiet --level info", "--quiet --level=info"],
  [{ options: logging }, "--color --quiet", "--quiet --color"],
  [{ options: logging }, "--quiet --trace", "--quiet --trace"],
  [{ options: logging }, "--trace --quiet", "--trace --quiet"],
  [
    { options: { a: { ...flag, implies: { b: "x" } }, b: { required: true } } },
    "-a",
    "-a",
  ],
  [
    {
      options: {
        a: { default: "1", implies: { b: [] } },
        b: { multiple: true, default: ["x"] },
      },
    },
    "-a1",
    "-a=1",
  ],
  // What is implied implies nothing, so `b` must not be written.
  [
    {
      options: {
        a: { ...flag, implies: { b: true } },
        b: { ...flag, implies: { c: "x" } },
        c: {},
      },
    },
    "-a",
    "-a",
  ],
  // The winner of a group is written, and a loser only if its word is needed.
  [
    {
      options: { a: flag, b: flag },
      groups: { g: { members: ["a", "b"], lastWins: true } },
    },
    "-b -a",
    "-a",
  ],
  [
    {
      options: { a: flag, b: flag, c: { ...flag, implies: { b: true } } },
      groups: { g: { members: ["a", "b"], lastWins: true } },
    },
    "-a -c",
    "-c",
  ],
  [
    {
      options: { a: flag, b: flag, c: { ...flag, implies: { b: true } } },
      groups: { g: { members: ["a", "b"], lastWins: true } },
    },
    "-c -a",
    "-c -a",
  ],
  [
    {
      options: { a: flag },
      positionals: { b: {}, c: {} },
      groups: { g: { members: ["a", "b"], lastWins: true } },
    },
    "x y -a",
    "1 y -a",
  ],
  // An optional value must not take the next word.
  [{ options: { host } }, "--host", "--host"],
  [
    { options: { host }, commands: { run: {} } },
    "--host all run",
    "--host=all run",
  ],
  [
    { options: { host: { ...host, implicit: true } }, positionals: files },
    "a --host",
    "a --host",
  ],
  [
    {
      options: { port: { type: Number, implicit: 80, attached: false } },
      commands: { run: {} },
    },
    "--port=80 run",
    "--port=80 run",
  ],
  [{ syntax: "gnu", options: { t: { attached: true } } }, "-tx", "-tx"],
  [
    { options: { D: { map: true, implicit: true } } },
    "-DA -DB=true",
    "-D=A -D=B=true",
  ],
  // A standalone command needs nothing from the commands above it.
  [
    {
      options: { token: { required: true } },
      positionals: { project: { required: true } },
      commands: { init: { standalone: true } },
    },
    "init",
    "init",
  ],
  // `-a-x` would be refused as the long name `--a-x` with one dash.
  [
    { options: { add: { ...open, short: "a", aliases: ["b"] }, aX: flag } },
    "-b-x y",
    "-b-x y",
  ],
  [
    { options: { tags: { type: words, default: [] } } },
    "--tags a,b",
    "--tags=a,b",
  ],
  [
    { options: { wait: { type: "integer", format: (n) => `${n} ms` } } },
    "--wait 5",
    "--wait=5",
  ],
  // Lines that the long property tests found.
  [
    {
      unknown: "collect",
      options: { all: { ...flag, short: "a" } },
      commandRequired: false,
      commands: { run: { unknown: "collect", positionals: files } },
    },
    "--none x run -a",
    "--none x run -a",
  ],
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

class Point {
  constructor(readonly x: number) {}
}

class Sealed {
  #x: number;
  constructor(x: number) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}

/** Ways to make values that `String` does not tell apart. */
const TEXTLESS: Record<string, (x: number) => unknown> = {
  "a set": (x) => new Set([x]),
  "a map": (x) => new Map([["x", { x }]]),
  "an instance": (x) => new Point(x),
  "a plain object": (x) => ({ x }),
  "a list of objects": (x) => [{ x }],
};
for (const [name, make] of Object.entries(TEXTLESS)) {
  it(`refuses ${name} that has no format, unless it equals its default`, () => {
    const type = (text: string) => make(+text);
    for (
      const [shape, wrap] of [
        [{}, (it: unknown) => it],
        [{ multiple: true }, (it: unknown) => [it]],
        [{ map: true }, (it: unknown) => ({ it })],
      ] as const
    ) {
      const specWith = (fields: object): Spec => ({
        options: { a: { type, ...shape, ...fields } },
      });
      const values = { a: wrap(make(2)) };
      for (const fields of [{}, { default: wrap(make(1)) }]) {
        assertThrows(() => toArgs(values, specWith(fields)), RangeError, "'a'");
      }
      assertEquals(
        toArgs(values, specWith({ default: () => wrap(make(2)) })),
        [],
      );
      assertEquals(toArgs(values, specWith({ format: () => "2" })).length, 1);
    }
  });
}

it("does not take an object with only private fields for its default", () => {
  const spec: Spec = {
    options: {
      a: { type: (text) => new Sealed(+text), default: new Sealed(1) },
    },
  };
  assertThrows(() => toArgs({ a: new Sealed(2) }, spec), RangeError, "'a'");
});

it("writes a value that differs from its default but has the same text", () => {
  const date = { type: (text: string) => new Date(text), default: new Date(0) };
  const spec: Spec = {
    options: {
      date,
      json: { type: JSON.parse, default: 1 },
      list: { type: words, default: [] },
    },
  };
  assertEquals(toArgs({ date: new Date(0), json: 1, list: [] }, spec), []);
  assertEquals(toArgs({ date: new Date(500), json: "1", list: [""] }, spec), [
    `--date=${new Date(500)}`,
    "--json=1",
    "--list=",
  ]);
});

it("refuses a Map for a map, and does not take it for an empty one", () => {
  const spec: Spec = { options: { set: { map: true } } };
  const values = { set: new Map([["a", "1"]]) };
  assertThrows(() => toArgs(values, spec), RangeError, "plain object");
});

it("writes a value whose default function throws", () => {
  const fail = () => {
    throw new Error("no home");
  };
  const spec: Spec = {
    options: {
      dir: { default: fail },
      v: { ...count, default: fail },
      url: { type: words, default: fail },
    },
  };
  assertEquals(toArgs({ dir: "x", v: 2, url: ["y"] }, spec), [
    "--dir=x",
    "--v=2",
    "--url=y",
  ]);
  assertEquals(toArgs({ dir: "x" }, spec), ["--dir=x"]);
});

it("runs no converter, and each default function once, while it searches", () => {
  const calls: string[] = [];
  const spec: Spec = {
    options: {
      add: { ...open, type: (text) => calls.push(text) },
      dir: { default: () => `${calls.push("default")}` },
    },
    positionals: files,
  };
  assertEquals(toArgs({ add: [7, 8], files: ["a"] }, spec), [
    "a",
    "--add",
    "7",
    "8",
  ]);
  assertEquals(calls, ["default"]);
  assertEquals(valuesOf("--add=x", spec).add, [2]);
});

it("leaves a missing key to what implies it", () => {
  assertEquals(toArgs({ quiet: true }, { options: logging }), ["--quiet"]);
});

it("writes all that a long chain of rules needs", () => {
  const keys = Array.from({ length: 100 }, (_, i) => `key${i}`);
  const options = Object.fromEntries(
    keys.map((
      key,
      i,
    ) => [key, { default: "x", requires: keys.slice(i + 1, i + 2) }]),
  );
  assertEquals(
    toArgs({ key0: "y" }, { options } as Spec),
    keys.map((key, i) => `--${key}=${i === 0 ? "y" : "x"}`),
  );
});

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
  [{ unknown: "collect" }, { unknown: "--a" }, "'unknown'"],
  [{ options: { a: { type: Number } } }, { a: NaN }, "'a'"],
  [{ options: { a: { type: words } } }, { a: Symbol() }, "'a'"],
  [{ options: { a: { ...flag, implies: { b: "x" } }, b: {} } }, {
    a: true,
    b: undefined,
  }, "'b'"],
  [
    {
      options: { a: flag, b: flag },
      groups: { g: { members: ["a", "b"], lastWins: true } },
    },
    { a: true, b: true },
    "'a'",
  ],
  [{ options: { add: { ...open, short: "a" }, aX: flag } }, {
    add: ["-x", "y"],
  }, "'add'"],
  // The converter would read `--port=true` as something else.
  [
    {
      options: { port: { type: words, implicit: true, attached: false } },
      help: false,
      commands: { run: {} },
    },
    { port: true, command: "run" },
    "'port'",
  ],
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

it("treats an undefined value as a missing key", () => {
  const spec: Spec = {
    options: {
      level: { default: "6" },
      tags: { multiple: true },
      all: { type: "boolean", implies: { mode: "a" } },
      mode: { default: "b" },
    },
  };
  assertEquals(
    toArgs(
      { level: undefined, tags: undefined, all: true, mode: undefined },
      spec,
    ),
    ["--all"],
  );
});

it("says at once why no line gives a later positional", () => {
  const two: Spec = { positionals: { first: {}, second: {} } };
  assertThrows(
    () => toArgs({ second: "b" }, two),
    RangeError,
    "'first' stands before it",
  );
});

it("writes the syntax of other tools", () => {
  assertEquals(
    toArgs({
      std: "c11",
      buffer: false,
      exec: [["a", "--"], ["b"]],
      kind: "directory",
      letter: true,
      mode: "-x",
    }, tool),
    [
      "-std=c11",
      "-no-buffer",
      "-exec",
      "a",
      "--",
      ";",
      "-exec=b",
      "-kind=directory",
      "--b",
      "-x",
    ],
  );
  const bare: Spec = {
    options: {
      buffer: {
        type: "boolean",
        long: false,
        negatedShort: "N",
        default: true,
      },
      lines: { type: "integer", long: false, dashNumber: true },
    },
    positionals: { file: {} },
  };
  assertEquals(toArgs({ buffer: false, lines: 3, file: "-5" }, bare), [
    "-N",
    "-3",
    "--",
    "-5",
  ]);
  assertThrows(() => toArgs({ lines: -3 }, bare), RangeError, "'lines'");
  assertThrows(
    () => toArgs({ exec: [["a", ";"]] }, tool),
    RangeError,
    "'exec'",
  );
});

it("writes no true or false directly after a switch", () => {
  const spec = { options: { preview: flag }, positionals: { name: {} } };
  const words = toArgs({ preview: true, name: "false" }, spec);
  const { values, warnings } = resultOf(words, spec);
  assertEquals([values, warnings], [{ preview: true, name: "false" }, []]);
});

it("gives a converter no text that no value has", () => {
  const seen: string[] = [];
  const type = (text: string) => (seen.push(text), { text });
  const implicit = { text: "all" };
  const spec = { options: { host: { type, implicit, attached: false } } };
  assertEquals([toArgs({ host: implicit }, spec), seen], [["--host"], []]);
});

it("writes an option that keeps its default, if it implies one that cannot be typed", () => {
  const options = {
    fast: { type: "boolean", default: true, implies: { level: 9 } },
    level: { type: "integer", cli: false, default: 1 },
  } as const;
  assertEquals(toArgs({ fast: true, level: 9 }, { options }), ["--fast"]);
  assertEquals(toArgs({ fast: true, level: 5 }, { options }), []);
  assertEquals(toArgs({ fast: false, level: 9 }, { options }), ["--no-fast"]);

  const safe = { type: "boolean", conflicts: ["fast"] } as const;
  const values = { fast: true, level: 9, safe: true };
  assertEquals(toArgs(values, { options: { ...options, safe } }), ["--safe"]);
});

it("writes an option that keeps its default, if it excuses one that cannot be typed", () => {
  const options = {
    guest: { type: "boolean", default: true },
    token: { cli: false, env: "TOKEN", requiredUnless: ["guest"] },
  } as const;
  assertEquals(toArgs({ guest: true, token: undefined }, { options }), [
    "--guest",
  ]);
  assertEquals(toArgs({ guest: true }, { options }), []);
  assertEquals(toArgs({ guest: false, token: undefined }, { options }), [
    "--no-guest",
  ]);
});

it("refuses values in which a switch that cannot be typed is both required and implied to be off", () => {
  const options = {
    sign: { ...flag, requires: ["online"] },
    local: { ...flag, implies: { online: false } },
    online: { ...flag, cli: false },
  } as const;
  assertThrows(
    () => toArgs({ sign: true, local: true }, { options }),
    RangeError,
    "the rules do not allow these values",
  );
});

it("writes false as a value, where another option has taken the --no- form", () => {
  const options = {
    cache: { implicit: "all", negatable: true },
    noCache: flag,
  } as const;
  assertEquals(toArgs({ cache: false }, { options }), ["--cache=false"]);
});
