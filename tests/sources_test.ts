import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import {
  type OptionSpec,
  type ParseSettings,
  type Spec,
  tryParseArgs,
  usageError,
} from "../mod.ts";
import { errorOf, problemsOf, valuesOf, wordsOf } from "./support/parse.ts";

function resultOf(line: string, spec: Spec, settings: ParseSettings) {
  const result = tryParseArgs(wordsOf(line), spec, { env: {}, ...settings });
  assert(result.kind === "values", result.kind);
  return result;
}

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
  [{ map: true }, "a=1", "an object of single values"],
  [{ map: true }, { a: [] }, "an object of single values"],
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
