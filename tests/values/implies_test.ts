import { it } from "node:test";
import { assertEquals } from "@std/assert";
import type { ParseSettings, Spec } from "../../mod.ts";
import { problemsOf, resultOf, valuesOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;

const gzip: Spec = {
  options: {
    fast: { ...flag, short: "1", env: "FAST", implies: { level: 1 } },
    best: { ...flag, short: "9", env: "BEST", implies: { level: 9 } },
    level: { type: "integer", default: 6, env: "LEVEL", deprecated: "" },
    store: { ...flag, conflicts: ["level"] },
  },
  positionals: { preset: { implies: { level: 3 } } },
  commandRequired: false,
  commands: { run: { options: { tiny: { ...flag, implies: { level: 8 } } } } },
};

const LEVELS: [string, ParseSettings, number, string][] = [
  ["-19", {}, 9, "cli"],
  ["-91", {}, 1, "cli"],
  ["-1 -9 -1", {}, 1, "cli"],
  ["-1 -9 --no-best", {}, 1, "cli"],
  ["small -9", {}, 9, "cli"],
  ["-9 small", {}, 3, "cli"],
  ["-9 run --tiny", {}, 8, "cli"],
  ["", { env: { FAST: "1", BEST: "1" } }, 9, "env"],
  ["-1", { env: { BEST: "1" } }, 1, "cli"],
  ["", { config: { fast: true } }, 1, "config"],
  ["", { config: { level: 2, fast: true } }, 2, "config"],
  ["", { config: { fast: true }, env: { LEVEL: "2" } }, 2, "env"],
  ["run", { config: { level: 2, run: { fast: true } } }, 1, "config"],
  ["run", { config: { fast: true, run: { level: 2 } } }, 2, "config"],
  // An implied value is dropped like any other that conflicts with a stronger one.
  ["--store", { env: { FAST: "1" } }, 6, "default"],
];
for (const [line, settings, level, source] of LEVELS) {
  it(`gives level ${level} for '${line}' with ${JSON.stringify(settings)}`, () => {
    const { values, sources } = resultOf(line, gzip, settings);
    assertEquals([values.level, sources.level], [level, source]);
  });
}

it("names the argument that implied a value, and does not warn of it", () => {
  assertEquals(problemsOf("--store -9", gzip), [
    "'--store' cannot be used with '--level' (implied by '-9' (--best))",
  ]);
  assertEquals(resultOf("-9", gzip).warnings, []);
});

it("implies nothing by a default, and gives the config function what is implied", () => {
  const spec: Spec = {
    options: {
      on: { ...flag, default: true, implies: { out: "a" } },
      out: {},
      copy: {},
    },
  };
  assertEquals(valuesOf("", spec).out, undefined);
  assertEquals(
    valuesOf("--on", spec, { config: (it) => ({ copy: it.out }) }).copy,
    "a",
  );
});

it("does not convert an implied value, and copies it for each parse", () => {
  const spec: Spec = {
    options: {
      all: {
        ...flag,
        implies: { tags: ["a"], ids: [1], vars: { k: "v" }, host: true },
      },
      tags: { multiple: true },
      ids: { type: (text) => text.split(",") },
      vars: { map: true },
      host: { implicit: true },
    },
  };
  for (let i = 0; i < 3; i++) {
    const { tags, ids, vars, host } = valuesOf("--all", spec);
    assertEquals([tags, ids, vars, host], [["a"], [1], { k: "v" }, true]);
    for (const it of [tags, ids, vars]) {
      Object.assign(it as object, ["changed"]);
    }
  }
});

it("counts an implied false as given, but not as on", () => {
  const spec: Spec = {
    options: {
      quiet: { ...flag, implies: { color: false }, conflicts: ["color"] },
      color: { ...flag, required: true },
    },
  };
  assertEquals(valuesOf("--quiet", spec), { quiet: true, color: false });
});

const formats: Spec = {
  options: {
    json: { ...flag, short: "j", implies: { indent: 2 }, env: "JSON" },
    yaml: { ...flag, short: "y" },
    columns: { multiple: true, short: "c", default: ["id"] },
    pretty: { ...flag, implies: { yaml: true } },
    plain: { ...flag, implies: { yaml: false } },
    indent: { type: "integer" },
  },
  positionals: { template: {} },
  groups: {
    table: { members: ["columns", "template"], multiple: true },
    output: { members: ["json", "yaml", "table"], lastWins: true },
  },
};

const WINNERS: [string, Record<string, unknown>][] = [
  ["-jy", { output: "yaml", json: false, indent: undefined }],
  ["-yj", { output: "json", yaml: false, indent: 2 }],
  ["-ca -j -cb", { output: "table", columns: ["a", "b"] }],
  ["-ca -j", { output: "json", columns: ["id"], table: [] }],
  ["-ca -j t", { output: "table", columns: ["a"], template: "t" }],
  ["t -j", { output: "json", template: undefined }],
  ["-j --pretty", { output: "yaml", json: false, indent: undefined }],
  ["--pretty -j", { output: "json", yaml: false, pretty: true }],
  ["-y -j --pretty", { output: "yaml", json: false }],
  ["--no-yaml -j --pretty", { output: "json", yaml: false }],
  ["-j --pretty --plain", { output: "json", yaml: false }],
];
for (const [line, expected] of WINNERS) {
  it(`lets ${expected.output} win in ${line}`, () => {
    const values = valuesOf(line, formats);
    assertEquals(values, { ...values, ...expected });
  });
}

it("does not bring a loser back from a weaker source", () => {
  const { values, sources } = resultOf("-jy", formats, { env: { JSON: "1" } });
  assertEquals([values.json, sources.json], [false, "default"]);
});

it("still refuses two members from one level of the config", () => {
  assertEquals(
    problemsOf("", formats, { config: { json: true, yaml: true } }),
    [
      "the config key 'json' cannot be used with the config key 'yaml'",
    ],
  );
});

it("names the argument that implied the condition of a requiredIf", () => {
  const specWith = (hidden: boolean): Spec => ({
    options: {
      prod: { ...flag, implies: { mode: "live" } },
      mode: { hidden },
      key: { requiredIf: { mode: "live" } },
    },
  });
  assertEquals(problemsOf("--prod", specWith(false)), [
    "'--key' is required when '--mode' (implied by '--prod') is live",
  ]);
  assertEquals(problemsOf("--prod", specWith(true)), [
    "'--key' is required when '--prod' is as given",
  ]);
});
