import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { type OptionSpec, type Spec, usageError } from "../../mod.ts";
import { errorOf, problemsOf, resultOf, valuesOf } from "../support/parse.ts";

const CONFIGURED: [OptionSpec, unknown, unknown][] = [
  [{}, false, "false"],
  [{ negatable: true }, false, false],
  [{ type: "count", default: 2 }, false, 0],
  [{ type: "count", default: 2 }, 1, 1],
  [{ type: "boolean" }, "yes", true],
  [{ multiple: true, default: ["a"] }, [], []],
  [{ multiple: true, delimiter: "," }, ["a,b", 1], ["a", "b", "1"]],
  [{ arity: 2, type: "number" }, [1, "2"], [1, 2]],
  [{ arity: 2, multiple: true }, [["a", "b"], ["c", "d"]], [["a", "b"], [
    "c",
    "d",
  ]]],
  [{ arity: 2, multiple: true }, ["a", "b"], [["a", "b"]]],
  [{ type: "number" }, -1e20, -1e20],
  [{ type: "number", multiple: true }, [1e20, 1e21], [1e20, 1e21]],
  [{ type: "number", map: true }, { a: 2 ** 60 }, { a: 2 ** 60 }],
  [{ implicit: 9229, type: "integer" }, true, 9229],
  [{ implicit: true }, true, true],
  [{ implicit: "auto", choices: ["auto", "true"] }, true, "true"],
  [{ implicit: "all", multiple: true }, true, ["all"]],
  [{ implicit: "all", multiple: true }, ["a", true], ["a", "all"]],
  [{ implicit: "1", map: true }, { A: true, B: 2 }, { A: "1", B: "2" }],
  [{ arity: [1, 2], multiple: true }, ["a", "b", "c"], ["a", "b", "c"]],
  [{ arity: [0, 2], multiple: true, required: true }, [], []],
  [{ type: Boolean }, false, false],
  [{ map: true, type: "integer" }, { "a=b": 1 }, { "a=b": 1 }],
];
for (const [x, given, expected] of CONFIGURED) {
  it(`reads the config value ${JSON.stringify(given)} for ${JSON.stringify(x)}`, () => {
    assertEquals(
      valuesOf("", { options: { x } }, { config: { x: given } }).x,
      expected,
    );
  });
}

const MISSHAPEN: [OptionSpec, unknown, string][] = [
  [{ required: true }, { a: 1 }, "a single value"],
  [{ multiple: true }, [null], "a list of single values"],
  [{ arity: 2 }, [1], "a list of 2 values"],
  [{ arity: [1, 2] }, [1, 2, 3], "a list of 1 to 2 values"],
  [{ map: true }, { "": 1 }, "an object of single values"],
  [{ map: true }, ["a=1", 2], "an object of single values"],
  [{ map: true }, new Map(), "an object of single values"],
];
for (const [x, given, expected] of MISSHAPEN) {
  it(`refuses ${JSON.stringify(given)} where ${expected} is due`, () => {
    assertEquals(problemsOf("", { options: { x } }, { config: { x: given } }), [
      `invalid value for the config key 'x': expected ${expected}`,
    ]);
  });
}

it("refuses a config that is no object", () => {
  assertEquals(problemsOf("", {}, { config: [] }), [
    "the config must be an object, from names to values",
  ]);
  assertThrows(
    () => valuesOf("", {}, { config: () => Promise.resolve({}) }),
    TypeError,
    "promise",
  );
});

it("gives a config function the values so far, and passes its error on", () => {
  const spec: Spec = {
    options: {
      a: {},
      b: { env: "B" },
      c: { default: "c" },
      d: { multiple: true },
    },
  };
  const config = spy((_values: object) => undefined);
  valuesOf("-a1", spec, { env: { B: "2" }, config });
  assertEquals(config.calls[0]!.args, [{ a: "1", b: "2", c: "c", d: [] }]);
  assertEquals(
    errorOf("", spec, {
      config() {
        throw usageError(spec, "no file");
      },
    }).code,
    "custom",
  );
});

it("gives a config function the default in place of a bad value", () => {
  const config = spy((_values: object) => undefined);
  const error = errorOf("--config", {
    options: { config: { default: "c.json" } },
  }, { config });
  assertEquals([error.code, config.calls[0]!.args], ["missing-value", [{
    config: "c.json",
  }]]);
});

it("warns of a config key only if no command declares it", () => {
  const spec: Spec = {
    commands: {
      a: {},
      b: { options: { maxDepth: {}, inner: { hidden: true } } },
    },
  };
  const config = {
    "max-depth": 1,
    inner: 1,
    maxDepht: 1,
    iner: 1,
    "no-max-depth": 1,
    ["__proto__"]: 1,
  };
  assertEquals(resultOf("a", spec, { config }).warnings, [
    "unknown config key 'maxDepht'; did you mean 'maxDepth'?",
    "unknown config key 'iner'",
    "unknown config key 'no-max-depth'",
    "unknown config key '__proto__'",
  ]);
});

it("drops the weaker of two rivals unchecked, but keeps one that is off", () => {
  const type = spy(() => {
    throw new Error("never");
  });
  const spec: Spec = {
    options: {
      fast: { type: "boolean", conflicts: ["care"] },
      level: { type, env: "LEVEL" },
      safe: { type: "boolean", default: true, env: "SAFE" },
    },
    groups: { care: { members: ["level", "safe"], multiple: true } },
  };
  const { values, sources } = resultOf("--fast", spec, {
    env: { LEVEL: "x", SAFE: "no" },
    config: { level: "y" },
  });
  assertEquals(values, { fast: true, level: undefined, safe: false, care: [] });
  assertEquals(sources, { fast: "cli", level: "default", safe: "env" });
  assertSpyCalls(type, 0);
});

it("names the source in errors and warnings", () => {
  const spec: Spec = {
    options: {
      port: { type: "integer", env: "PORT", deprecated: "use --url" },
    },
  };
  assertEquals(problemsOf("", spec, { env: { PORT: "x" } }), [
    "invalid value 'x' for the environment variable PORT: expected an integer",
  ]);
  assertEquals(resultOf("", spec, { config: { port: 1 } }).warnings, [
    "the config key 'port' is deprecated: use --url",
  ]);
});

it("reads no variable from a prototype", () => {
  assertEquals(valuesOf("", { options: { a: { env: "constructor" } } }), {
    a: undefined,
  });
});

const EMPTY: [OptionSpec, unknown][] = [
  [{ multiple: true, required: true }, []],
  [{ multiple: true, required: true, delimiter: "," }, ""],
  [{ map: true, required: true }, {}],
  [{ multiple: true, requiredUnless: ["y"] }, []],
  [{ multiple: true, requiredIf: { y: "a" } }, []],
];
for (const [x, empty] of EMPTY) {
  it(`does not let an empty config value satisfy ${JSON.stringify(x)}`, () => {
    const spec = { options: { x, y: { default: "a" } } };
    assertEquals(
      errorOf("", spec, { config: { x: empty } }).code,
      "missing-required",
    );
  });
}

const NEEDING: [string, Spec][] = [
  ["a required group", { groups: { g: { members: ["x"], required: true } } }],
  ["requiredUnless", { positionals: { y: { requiredUnless: ["x"] } } }],
  ["requires", { positionals: { z: { env: "Z", requires: ["x"] } } }],
];
for (const [rule, fields] of NEEDING) {
  it(`does not let an empty config list satisfy ${rule}`, () => {
    const spec = { options: { x: { multiple: true } }, ...fields };
    const sources = (x: string[]) => ({ config: { x }, env: { Z: "z" } });
    assertEquals(errorOf("", spec, sources([])).code, "missing-required");
    assertEquals(valuesOf("", spec, sources(["a"])).x, ["a"]);
  });
}

it("reports a known mistake in place of the failure that it causes", () => {
  const fail = () => {
    throw new RangeError("no such file");
  };
  const spec: Spec = { options: { config: {}, token: { required: true } } };
  assertEquals(problemsOf("--config", spec, { config: fail }), [
    "'--config' needs a value",
  ]);
  assertThrows(
    () => valuesOf("--config a", spec, { config: fail }),
    RangeError,
  );
  const options = { a: { default: fail }, b: { requiredIf: { a: "x" } } };
  assertEquals(errorOf("extra", { options }).code, "unexpected-argument");
});

it("derives a variable from the nearest prefix, for options that have none", () => {
  const spec: Spec = {
    envPrefix: "APP_",
    options: { dbPort: { long: "db.port" }, x: {}, at: { arity: 2 } },
    positionals: { file: {} },
    commands: { run: { envPrefix: "RUN_", options: { maxJobs: {} } } },
  };
  const env = {
    APP_DB_PORT: "1",
    APP_X: "2",
    APP_AT: "3",
    APP_FILE: "4",
    APP_HELP: "1",
    APP_MAX_JOBS: "5",
    RUN_MAX_JOBS: "6",
    RUN_X: "7",
  };
  assertEquals(valuesOf("run", spec, { env }), {
    dbPort: "1",
    x: "2",
    at: undefined,
    file: undefined,
    maxJobs: "6",
    command: "run",
  });
});

it("names the variable that is wrong, empty or missing", () => {
  const spec: Spec = {
    options: {
      port: { type: "integer", required: true, env: "A", envAliases: ["B"] },
    },
  };
  assertEquals(problemsOf("", spec, { env: { B: "x" } }), [
    "invalid value 'x' for the environment variable B: expected an integer",
  ]);
  assertEquals(problemsOf("", spec, { env: { B: "" } }), [
    "'--port' (env: A, B) is required",
    "tip: the environment variable B is set, but empty",
  ]);
  assertEquals(problemsOf("", spec), ["'--port' (env: A, B) is required"]);
});
