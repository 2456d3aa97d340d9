import { it } from "node:test";
import { assertEquals } from "@std/assert";
import type { Spec } from "../../mod.ts";
import { problemsOf, resultOf } from "../support/parse.ts";

const spec: Spec = {
  options: {
    db: {},
    dbPort: { type: "integer", long: "db.port" },
    "db.pool.size": { type: "integer" },
    dbFlags: { map: true, long: "db.flags" },
    build: {},
  },
  defaultCommand: "dev",
  commands: {
    dev: { aliases: ["serve"], options: { port: { type: "integer" } } },
    build: { options: { out: {}, vars: { map: true } } },
    db: { options: { force: { type: "boolean" } } },
    vars: {},
    remote: { commands: { add: { options: { fetch: { type: "boolean" } } } } },
  },
};

const VALUES: [string, object, Record<string, unknown>][] = [
  ["", { dev: { port: 1 } }, { port: 1 }],
  ["serve", { dev: { port: 1 } }, { port: 1 }],
  ["remote add", { remote: { fetch: true } }, { fetch: true }],
  ["remote add", { remote: { add: { fetch: false }, fetch: true } }, {
    fetch: false,
  }],
  ["", { port: 1, dev: { port: null } }, { port: 1 }],
  ["", { dev: null }, { port: undefined }],
  ["", { db: { pool: { size: 2 } } }, { "db.pool.size": 2, db: undefined }],
  ["", { "db.pool": { size: 2 } }, { "db.pool.size": 2 }],
  ["", { db: { "pool.size": 2, flags: { a: 1 } } }, {
    "db.pool.size": 2,
    dbFlags: { a: "1" },
  }],
  ["", { dev: { db: { port: 2 } }, db: { port: 1 } }, { dbPort: 2 }],
  // A key may name an argument, a command and the start of a dotted name.
  ["", { db: "main", build: "x" }, { db: "main", build: "x" }],
  ["db", { db: { port: 1, force: true } }, { dbPort: 1, force: true }],
  ["build", { build: { out: "o" } }, { out: "o", build: undefined }],
  // A map keeps its object, unless only the command of that name is entered.
  ["build", { vars: { dbPort: 1 } }, { vars: { dbPort: "1" } }],
  ["vars", { vars: { dbPort: 1 } }, { dbPort: 1 }],
];
for (const [line, config, expected] of VALUES) {
  it(`reads ${JSON.stringify(config)} for '${line}'`, () => {
    const { values, warnings } = resultOf(line, spec, { config });
    assertEquals([values, warnings], [{ ...values, ...expected }, []]);
  });
}

const WARNINGS: [object, string][] = [
  [
    { remote: { add: { fecth: true } } },
    "unknown config key 'remote.add.fecth'; did you mean 'remote.add.fetch'?",
  ],
  [{ build: { fetch: 1 } }, "unknown config key 'build.fetch'"],
  [
    { biuld: { out: "a" } },
    "unknown config key 'biuld'; did you mean 'build'?",
  ],
  [{ serve: { port: 1 } }, "unknown config key 'serve'"],
  [
    { db: { pool: { szie: 1 } } },
    "unknown config key 'db.pool.szie'; did you mean 'db.pool.size'?",
  ],
  [
    { dev: 8080 },
    "the config key 'dev' names a command, so it must hold an object",
  ],
  [{ constructor: { port: 1 } }, "unknown config key 'constructor'"],
  [{ dev: { "\x1b[2J": 1 } }, "unknown config key 'dev.\\u001b[2J'"],
];
for (const [config, warning] of WARNINGS) {
  it(`warns: ${warning}`, () =>
    assertEquals(resultOf("", spec, { config }).warnings, [warning]));
}

it("prefers a command's long name to a parent's key, in its section alone", () => {
  const spec: Spec = {
    options: { out: {} },
    commands: { save: { options: { dest: { long: "out" } } } },
  };
  const config = { out: "above", save: { out: "own" } };
  assertEquals(resultOf("save", spec, { config }).values, {
    command: "save",
    out: "above",
    dest: "own",
  });
});

it("gives the path of a bad value", () => {
  assertEquals(
    problemsOf("", spec, { config: { dev: { db: { port: "x" }, port: {} } } }),
    [
      "invalid value 'x' for the config key 'dev.db.port': expected an integer",
      "invalid value for the config key 'dev.port': expected a single value",
    ],
  );
});

it("warns of every stray key, and suggests a name for the first 20", () => {
  const keys = Array.from(
    { length: 30 },
    (_, i) => [`port${String.fromCharCode(0x4e00 + i)}`, 1],
  );
  const { warnings } = resultOf("", spec, { config: Object.fromEntries(keys) });
  assertEquals(
    [warnings.length, warnings.filter((it) => it.endsWith("'port'?")).length],
    [30, 20],
  );
});

it("reads a config that contains itself", () => {
  const config: Record<string, unknown> = { port: 1 };
  config.dev = config;
  assertEquals(resultOf("", spec, { config }).values.port, 1);
});

it("prefers kebab case to snake case, even in a section whose name has an underscore", () => {
  const spec: Spec = { commands: { a_b: { positionals: { outDir: {} } } } };
  const config = { a_b: { out_dir: "snake", "out-dir": "kebab" } };
  const { values, warnings } = resultOf("a_b", spec, { config });
  assertEquals([values.outDir, warnings], ["kebab", [
    "unknown config key 'a_b.out_dir'; did you mean 'a_b.out-dir'?",
  ]]);
});
