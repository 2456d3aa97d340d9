// What a user is told about the keys and values of a config file.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import type { OptionSpec, Spec } from "../../mod.ts";
import { problemsOf, resultOf } from "../support/parse.ts";

const spec: Spec = {
  commandRequired: false,
  options: {
    apiKey: { secret: true },
    "db.password": { secret: true },
    "db.port": {},
    "db.out-dir": {},
    "db.tls": { type: "boolean" },
    color: { type: "boolean", default: true },
    debug: { type: "boolean", hidden: true },
    host: {},
    tlsSkipVerify: { type: "boolean" },
  },
  commands: { login: { options: { pin: { secret: true } } } },
};

const unknown = (key: string) => `unknown config key '${key}'`;
const after = (key: string) =>
  `unknown config key after '${key}' (not shown, as it may be secret)`;

const WARNINGS: [config: object, warnings: string[]][] = [
  [{ "apiKey: hunter2": 1 }, [
    `${unknown("apiKey:…")}; did you mean 'apiKey'?`,
  ]],
  [{ "x=hunter2": 1, "y\thunter2": 1 }, [unknown("x=…"), unknown("y\\t…")]],
  [{ login: { "pin 1234": 1 } }, [
    `${unknown("login.pin …")}; did you mean 'login.pin'?`,
  ]],
  [{ api_key: "", hunter2: true, x: 1 }, [after("api_key"), unknown("x")]],
  [{ "api-key": null, "hunter2:a": "" }, [after("api-key")]],
  [{ "API_KEY:": true, hunter2: true }, [
    `${unknown("API_KEY:…")}; did you mean 'apiKey'?`,
    after("API_KEY:…"),
  ]],
  [{ db: { password: "", hunter2: true } }, [after("db.password")]],
  [{ pin: "", hunter2: true }, [after("pin")]],
  // JavaScript lists a key of digits first, wherever it stood in the file.
  [{ login: { pin: "", 1234: true } }, [after("login.pin")]],
  [{ apiKey: "a", 1234: true, x: 1 }, [unknown("1234"), unknown("x")]],
  [{ host: "", x: 1 }, [unknown("x")]],
  [{ db: null, login: { db: null } }, []],
  [{ db: 1 }, [`${unknown("db")}; did you mean 'db.password'?`]],
  [{ "no-color": true }, [
    `${unknown("no-color")}; set 'color' to false instead`,
  ]],
  [{ noColor: true }, [`${unknown("noColor")}; set 'color' to false instead`]],
  [{ db: { no_tls: true } }, [
    `${unknown("db.no_tls")}; set 'db.tls' to false instead`,
  ]],
  [{ "no-color": false, "no-host": true, "no-debug": true }, [
    unknown("no-color"),
    unknown("no-host"),
    unknown("no-debug"),
  ]],
  [{ tls: true }, [unknown("tls")]],
  [{ db: { port: 1 }, "db.port": 2 }, [
    `the config keys 'db.port' and '"db.port"' name the same setting; '"db.port"' is used`,
  ]],
  [{ db: { out_dir: 1 }, "db.out_dir": 2 }, [
    `the config keys '"db.out_dir"' and 'db.out_dir' name the same setting; 'db.out_dir' is used`,
  ]],
];
for (const [config, warnings] of WARNINGS) {
  it(`warns rightly of ${JSON.stringify(config)}`, () => {
    assertEquals(resultOf("", spec, { config }).warnings, warnings);
  });
}

it("shows the whole of an unknown key if the spec has no secret", () => {
  assertEquals(resultOf("", {}, { config: { "a: b": 1 } }).warnings, [
    unknown("a: b"),
  ]);
});

const X = "the config key 'x'";
const FRACTION = `${X} holds a number, which may have lost a zero; quote it`;
const NUMBER =
  `${X} holds a number, which may differ from what was written; quote it`;
const SPLIT =
  `${X} has an item that holds the delimiter, so that item was split`;
const list = { multiple: true, delimiter: "," };

const DOUBTS: [
  OptionSpec,
  given: unknown,
  value: unknown,
  warnings: string[],
][] = [
  [{ map: true }, { a: 3.1 }, { a: "3.1" }, [FRACTION]],
  [{ map: true }, { a: 1e59 }, { a: "1e+59" }, [NUMBER]],
  [{ map: true, type: "number" }, { a: 3.1 }, { a: 3.1 }, []],
  [{}, -Infinity, "-Infinity", [NUMBER]],
  [{}, NaN, "NaN", [NUMBER]],
  [{}, 1e-7, "1e-7", [NUMBER]],
  [{}, 1234567, "1234567", []],
  [{ multiple: true }, ["a", 1e20], ["a", "100000000000000000000"], [NUMBER]],
  [{ choices: ["3.1"] }, 3.1, "3.1", []],
  [list, ["a,b"], ["a", "b"], [SPLIT]],
  [{ ...list, type: "integer" }, ["1,2", 3], [1, 2, 3], [SPLIT]],
  [{ map: true, delimiter: "," }, ["a=1,b=2"], { a: "1", b: "2" }, []],
  [{ map: true, delimiter: "," }, { a: "1,2" }, { a: "1,2" }, []],
];
for (const [x, given, value, warnings] of DOUBTS) {
  it(`reads ${String(JSON.stringify(value))} for ${JSON.stringify(x)}, with ${warnings.length} warnings`, () => {
    const result = resultOf("", { options: { x } }, { config: { x: given } });
    assertEquals([result.values.x, result.warnings], [value, warnings]);
  });
}

const entry = (name: string) => `for the entry '${name}' of ${X}`;
const SINGLE = "expected a single value";

const MISTAKES: [
  Record<string, OptionSpec>,
  given: unknown,
  problem: string,
][] = [
  [{ x: { type: "count" } }, [1], `invalid value for ${X}: ${SINGLE}`],
  [{ x: { type: "count", min: 1 } }, {}, `invalid value for ${X}: ${SINGLE}`],
  [
    { x: { map: true } },
    { a: 1, b: null },
    `invalid value ${entry("b")}: ${SINGLE}`,
  ],
  [
    { x: { map: true } },
    { "a: b": [] },
    `invalid value ${entry("a: b")}: ${SINGLE}`,
  ],
  [
    { x: { map: true } },
    { a: new Date(0) },
    `invalid value ${entry("a")}: it is a date, not text`,
  ],
  [
    { x: { map: true, type: "integer" } },
    { a: 1, b: "c" },
    `invalid value 'c' ${entry("b")}: expected an integer`,
  ],
  [
    { x: { map: true }, y: { secret: true } },
    { "a: b": null },
    `invalid value ${entry("a:…")}: ${SINGLE}`,
  ],
  [
    { x: { map: true, secret: true } },
    { a: null },
    `invalid value for ${X}: expected an object of single values`,
  ],
];
for (const [options, x, problem] of MISTAKES) {
  it(`says: ${problem}, for ${JSON.stringify(options)}`, () => {
    assertEquals(problemsOf("", { options }, { config: { x } })[0], problem);
  });
}

it("names no entry of a key that another command's secret reads", () => {
  const commands = {
    a: { options: { x: { map: true } } },
    b: { options: { x: { secret: true } } },
  };
  assertEquals(
    problemsOf("a", { commands }, { config: { x: { hunter2: null } } }),
    [
      `invalid value for ${X}: expected an object of single values`,
    ],
  );
});

/** Wraps `width` references to one list in each of `depth` lists, as YAML's anchors can. */
function nested(depth: number, width: number): unknown {
  let value: unknown = "a";
  for (let i = 0; i < depth; i++) value = Array(width).fill(value);
  return value;
}

function cyclic(): unknown {
  const list: unknown[] = [];
  list.push(list);
  return list;
}

const TOO_DEEP = {
  "cyclic": cyclic,
  "5,000 deep": () => nested(5000, 1),
  "10,000 wide at each of 9 levels": () => nested(9, 10_000),
  "a map of cycles": () => ({ a: cyclic() }),
};
for (const [name, create] of Object.entries(TOO_DEEP)) {
  it(`refuses two names of one option, each with a value that is ${name}`, () => {
    for (
      const outDir of [{}, { multiple: true }, { map: true }, {
        arity: 2,
        multiple: true,
      }]
    ) {
      const config = { outDir: create(), "out-dir": create() };
      const [problem] = problemsOf("", { options: { outDir } }, { config });
      assertEquals(problem!.startsWith("invalid value for "), true, problem);
    }
  });
}

it("blames a promise only if 'configs' is one", () => {
  for (
    const [configs, rest] of [
      [null, "each with a 'name' and 'values'"],
      [() => Promise.resolve([]), "and not a promise of one"],
    ]
  ) {
    assertThrows(
      () => resultOf("", {}, { configs: configs as never }),
      TypeError,
      `'configs' must be a list of layers, ${rest}`,
    );
  }
});
