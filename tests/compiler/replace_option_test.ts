// A command's option replaces the one above that has its key.

import { it } from "node:test";
import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Ajv } from "ajv";
import {
  checkSpec,
  complete,
  configSchema,
  describeSpec,
  formatHelp,
  formatMan,
  formatMarkdown,
  formatUsage,
  type OptionSpec,
  runApp,
  scanArgs,
  type Spec,
  SpecError,
  toArgs,
} from "../../mod.ts";
import { problemsOf, resultOf, valuesOf, wordsOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;
const range = { arity: [1, 3] } as const;

const pair = (old: OptionSpec, it: OptionSpec, root: Spec = {}): Spec => ({
  ...root,
  options: { it: old, ...root.options },
  commands: { run: { options: { it } } },
});

const NUMBER =
  "both must be switches, be counts, or take the same number of values";
const OBSTACLES: [Spec, string][] = [
  [pair(flag, { type: "count" }), NUMBER],
  [pair({}, flag), NUMBER],
  [pair({}, { implicit: "a" }), NUMBER],
  [pair(range, { arity: [1, 4] }), NUMBER],
  [pair({}, { attached: true }), "both must have the same 'attached'"],
  [
    pair({ requireEquals: true }, { attached: true }),
    "both must have the same 'requireEquals'",
  ],
  [pair({ hyphenValues: true }, {}), "both must have the same 'hyphenValues'"],
  [
    pair({ ...range, terminator: ";" }, { ...range, terminator: "+" }),
    "both must have the same 'terminator'",
  ],
  [pair({}, { secret: true }), "both must have the same 'secret'"],
  [
    pair({ negatable: true }, {}),
    "it must have a '--no-' form too ('negatable')",
  ],
  [
    pair({ cliOnly: true }, { configurable: false }),
    "it must have 'cliOnly' too",
  ],
  [
    pair({}, { configurable: true }, { configurable: false }),
    "it must have 'configurable: false' too",
  ],
  [
    pair({}, {}, { groups: { g: { members: ["it"] } } }),
    "the group 'g' above must not name it",
  ],
  [
    pair({}, {}, { options: { a: { implies: { it: "x" } } } }),
    "'implies' of 'a' above must not name it",
  ],
  [
    pair({}, {}, { options: { a: { requiredIf: { it: "x" } } } }),
    "'requiredIf' of 'a' above must not name it",
  ],
];
for (const [spec, obstacle] of OBSTACLES) {
  it(`refuses ${JSON.stringify(spec)}`, () => {
    assertEquals(
      assertThrows(() => checkSpec(spec), SpecError).message,
      "option 'it' of command 'run': to replace the option above that has the same key, " +
        `${obstacle}; change that, or choose another key, and set 'long' to keep the spelling`,
    );
  });
}

it("replaces only an option that can be typed and has a result, with another", () => {
  const exits = { type: "interrupt" } as const;
  for (
    const spec of [
      pair(exits, flag),
      pair(flag, exits),
      pair({}, { cli: false }),
      {
        options: { a: {} },
        groups: { it: { members: ["a"] } },
        commands: pair({}, {}).commands,
      },
      {
        options: { unknown: {} },
        commands: { run: { options: { unknown: {} } } },
      },
    ]
  ) assertThrows(() => checkSpec(spec), SpecError, "choose another key");
});

it("lets a guard or a --no- form be added, and a false field be left out", () => {
  const spec = pair({ configurable: false, secret: false, attached: false }, {
    cliOnly: true,
    negatable: true,
  });
  assertEquals(valuesOf("--it a run --no-it", spec).it, false);
});

const edge: Spec = {
  name: "edge",
  envPrefix: "EDGE_",
  options: {
    config: {
      short: "c",
      aliases: ["cfg"],
      global: true,
      required: true,
      env: "CONFIG",
      description: "The one file",
    },
    json: { ...flag, global: true, negatedShort: "J" },
  },
  commands: {
    deploy: {},
    dev: {
      commandRequired: false,
      options: {
        config: {
          multiple: true,
          long: "file",
          choices: ["a", "b"],
          description: "Some files",
        },
        json: { ...flag, global: false, default: true },
      },
      commands: {
        watch: {
          options: { config: { map: true }, clear: { ...flag, short: "c" } },
        },
        tail: {},
      },
    },
  },
};

const LINES: [string, object][] = [
  ["--cfg a dev --config b --file a", { config: ["a", "b", "a"] }],
  ["-J dev", { json: false, config: [] }],
  ["dev tail -c a", { config: ["a"], json: true }],
  ["-c k=1 dev --file j=2 watch --cfg i=3 -c", {
    config: { k: "1", j: "2", i: "3" },
    clear: true,
  }],
];
for (const [line, expected] of LINES) {
  it(`reads '${line}', and writes its values back`, () => {
    const values = valuesOf(line, edge);
    assertEquals(values, { ...values, ...expected });
    assertEquals(valuesOf(toArgs(values, edge), edge), values);
  });
}

it("is not global if it says so, and reads its own variable", () => {
  assertEquals(
    problemsOf("dev tail --json", edge)[0],
    "unknown option '--json'",
  );
  assertEquals(
    valuesOf("dev", edge, { env: { CONFIG: "a", EDGE_FILE: "b" } }).config,
    ["b"],
  );
});

it("gives a tip with a name that is valid where the option was typed", () => {
  assertEquals(problemsOf("-c -x dev", edge).slice(-1), [
    "tip: to give '-x' as the value, write '--config=-x'",
  ]);
});

it("gives a scan the key, and the set-up and onError the new value", async () => {
  assertEquals(scanArgs(wordsOf("-c a dev"), edge).map(({ key }) => key), [
    "config",
    "dev",
  ]);
  const seen: unknown[] = [];
  for (const line of ["-c a dev", "-J --nope dev", "--nope dev"]) {
    await runApp(edge, ({ config }) => seen.push(config), { dev() {} }, {
      args: wordsOf(line),
      env: {},
      print() {},
      exit() {},
      onError: (_error, { values }) => void seen.push(values.json),
    }).catch(() => {});
  }
  assertEquals(seen, [["a"], false, true]);
});

it("takes the old names in a config, and in its schema", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(
    configSchema(edge),
  );
  for (
    const config of [{ cfg: ["a"] }, { dev: { cfg: ["a"] } }, {
      dev: { file: "a" },
    }]
  ) {
    assertEquals([valuesOf("dev", edge, { config }).config, isValid(config)], [[
      "a",
    ], true]);
  }
  assertEquals(isValid({ deploy: { cfg: ["a"] } }), false);
  assertEquals(isValid({ dev: { tail: { cfg: "z" } } }), false);
});

it("lets no old name pass a new guard, and warns in the command's section", () => {
  const spec = pair({ aliases: ["old-name"] }, { configurable: false });
  const config = { "old-name": "a", old_name: "a", run: { "old-name": "a" } };
  const { values, warnings } = resultOf("run", spec, { config });
  assertEquals([values.it, warnings], [undefined, [
    "the config key 'run.old-name' is ignored, because a config cannot set it",
  ]]);
});

it("shows only the new option in a command's help, pages and description", () => {
  assertEquals(
    formatHelp(edge, { command: "dev tail" }),
    `Usage: edge dev tail [OPTIONS]

Options:
  -h, --help  Show this help

Global options:
  -c, --file <FILE>  Some files [choices: a, b] [repeatable] [env: EDGE_FILE]
                     [aliases: --config, --cfg]`,
  );
  assertEquals(
    formatUsage(edge, { command: "deploy" }),
    "Usage: edge --config <CONFIG> deploy [OPTIONS]",
  );
  assertStringIncludes(
    formatMarkdown(edge),
    "- `-c, --file <FILE>`: Some files",
  );
  assertStringIncludes(
    formatMan(edge),
    "\\fBEDGE_FILE\\fR\nSets \\-\\-file of edge dev.",
  );
  const { spellings, inherited, global, required } = describeSpec(edge).commands
    .dev!.options.config!;
  assertEquals([spellings, inherited, global, required], [
    ["--file", "-c", "--config", "--cfg"],
    false,
    true,
    false,
  ]);
});

const runs = (hidden: boolean): Spec => ({
  name: "runs",
  defaultCommand: "list",
  options: {
    limit: {
      short: "n",
      required: true,
      choices: ["all"],
      implies: { wide: true },
      description: "Old",
    },
    wide: flag,
    narrow: { ...flag, conflicts: ["wide"] },
  },
  commands: {
    list: {
      hidden,
      options: {
        limit: { choices: ["ten"], multiple: true, description: "New" },
      },
    },
    get: {},
  },
});

it("shows in a parent's help what holds when no command is named", () => {
  assertEquals(
    formatHelp(runs(false), { summary: true }),
    `Usage: runs [OPTIONS] [COMMAND]

Commands:
  list  [default]
  get
  help  Show the help of a command

Options:
      --wide
      --narrow
  -h, --help    Show this help

For the default command 'list':
  -n, --limit <LIMIT>  New [choices: ten] [repeatable]`,
  );
  const described = (text: string) => text.match(/Old|New/g);
  assertEquals(described(formatHelp(runs(true))), ["New"]);
  assertEquals(described(formatMarkdown(runs(true))), ["New"]);
  // A manual has a page for each command, so its root keeps the option that `get` takes.
  assertEquals(described(formatMarkdown(runs(false))), ["Old", "New"]);
});

const TABS: [Spec, string, string[]][] = [
  [runs(false), "--l", ["--limit New"]],
  [runs(false), "-n ", ["ten "]],
  [runs(false), "--limit=", ["--limit=ten "]],
  [runs(false), "-n ten --l", ["--limit New"]],
  [runs(false), "-n ten --na", ["--narrow "]],
  [edge, "--co", ["--config The one file"]],
  [edge, "-c a dev --co", ["--config Some files"]],
  [edge, "dev -c ", ["a ", "b "]],
];
for (const [spec, line, expected] of TABS) {
  it(`completes '${spec.name} ${line}' with ${expected}`, async () => {
    const { candidates } = await complete(line.split(" "), spec);
    assertEquals(
      candidates.map((it) => `${it.value} ${it.description ?? ""}`),
      expected,
    );
  });
}
