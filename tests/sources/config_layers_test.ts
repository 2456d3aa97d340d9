import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { runApp, runProgram, type Spec } from "../../mod.ts";
import { problemsOf, resultOf, valuesOf } from "../support/parse.ts";

const spec: Spec = {
  options: {
    profile: { default: "home" },
    port: { type: "integer" },
    pin: { type: "integer", secret: true },
    old: { deprecated: "" },
    constructor: {},
  },
};
const layer = (values: unknown, name = "a.toml") => ({
  configs: [{ name, values }],
});

it("shows both functions the same values, before either config is applied", () => {
  const seen: unknown[] = [];
  const { values } = resultOf("--port 1", spec, {
    config: (it) => (seen.push({ ...it }), { profile: "work" }),
    configs: (it) => (seen.push({ ...it }), []),
  });
  assertEquals([seen.length, seen[1], values.profile], [2, seen[0], "work"]);
});

it("has origins only with 'configs', in the result and in each context", async () => {
  assertEquals("origins" in resultOf("", spec, { config: { port: 1 } }), false);
  assertEquals(
    resultOf("", spec, { configs: [] }).origins!["constructor"] as unknown,
    undefined,
  );
  const keysOf = (_args: unknown, context: object) => Object.keys(context);
  assertEquals(await runProgram({}, keysOf, { args: [] }), ["sources"]);
  const both = await runApp(
    spec,
    (_, { origins }) => origins,
    (
      _: unknown,
      { app, origins }: { app: unknown; origins?: unknown },
    ) => [app, origins],
    {
      args: [],
      ...layer({ port: 1 }),
    },
  );
  assertEquals(both, Array(2).fill({ port: { name: "a.toml", path: "port" } }));
});

it("names a layer whole and escaped, and never shows its secret", () => {
  const name = `${"folder/".repeat(20)}\x1b.toml`;
  assertEquals(problemsOf("", spec, layer({ pin: "hunter2" }, name)), [
    `invalid value for the config key 'pin' in '${
      "folder/".repeat(20)
    }\\u001b.toml': expected an integer`,
  ]);
  for (
    const values of [
      "hunter2",
      0,
      false,
      ["hunter2"],
      new Map(),
      new Date(0),
      () => {},
    ]
  ) {
    assertEquals(problemsOf("", spec, layer(values)), [
      "in 'a.toml': the config must be an object, from names to values",
    ]);
  }
});

it("names the layer in each warning, also under a released translation", () => {
  const messages = {
    unknownConfigKey: "clave desconocida",
    namedConfigKey: "la clave",
  };
  assertEquals(
    resultOf("", { ...spec, messages }, layer({ nope: 1, old: true })).warnings,
    [
      "in 'a.toml': clave desconocida",
      "in 'a.toml': the config key 'old' holds true or false, which is read as text; quote it or remove it",
      "la clave in 'a.toml' is deprecated",
    ],
  );
});

it("refuses a promise, and a layer with no name", () => {
  const mistakes: [unknown, string][] = [
    [Promise.resolve([]), "not a promise"],
    [() => Promise.resolve([]), "not a promise"],
    [{ name: "a", values: {} }, "a list of layers"],
    [
      [{ name: "a", values: Promise.resolve({}) }],
      "'a' must be an object, not a promise",
    ],
    [[{ values: {} }], "'name'"],
    [[null], "'name'"],
  ];
  for (const [configs, message] of mistakes) {
    assertThrows(
      () => valuesOf("", spec, { configs: configs as never }),
      TypeError,
      message,
    );
  }
});
