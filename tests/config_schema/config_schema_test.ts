import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { Ajv } from "ajv";
import {
  configSchema,
  type ConfigSchemaOptions,
  type Spec,
} from "../../mod.ts";
import { openConfig } from "../support/json_editor.ts";

const never = () => {
  throw new Error("a function of the spec was called");
};

const spec: Spec = {
  name: "site",
  messages: { deprecatedNote: never },
  options: {
    logLevel: {
      choices: { info: "Say little", debug: "Say all" },
      choiceAliases: { d: "debug" },
      default: "info",
      description: "How much to say",
    },
    dbPort: {
      long: "db.port",
      type: "integer",
      min: 1,
      description: "Its port",
    },
    token: {
      cli: false,
      secret: true,
      choices: ["hunter2"],
      default: "hunter2",
    },
    trace: { type: "boolean", hidden: true, description: "For us only" },
    exec: { configurable: false },
    yes: { type: "boolean", cliOnly: true },
    licence: { type: "interrupt", text: never },
  },
  defaultCommand: "dev",
  commands: {
    dev: {
      description: "Serve it",
      options: { hot: { type: "boolean", deprecated: "use watch" } },
    },
    "pre-build": {
      options: {
        url: { type: never, default: never, format: never, complete: never },
      },
      positionals: { outDir: { default: "dist" } },
    },
    debug: {
      hidden: true,
      description: "For us only",
      options: { dump: { description: "For us only" } },
    },
  },
};

const open = (text: string, options?: ConfigSchemaOptions) =>
  openConfig(configSchema(spec, options), text);

const OFFERS: [text: string, options: ConfigSchemaOptions, offers: string][] = [
  ["{|}", {}, "$schema logLevel dbPort token hot dev pre-build"],
  [
    "{|}",
    { keys: "kebab" },
    "$schema log-level db.port token hot dev pre-build",
  ],
  [
    "{|}",
    { keys: "snake" },
    "$schema log_level db.port token hot dev pre_build",
  ],
  ['{ "pre-build": {|} }', {}, "logLevel dbPort token url outDir"],
  [
    '{ "pre_build": {|} }',
    { keys: "snake" },
    "log_level db.port token url out_dir",
  ],
  ['{ "db": {|} }', { keys: "kebab" }, "port"],
  ['{ "logLevel": | }', {}, '"info" "debug" null'],
  ['{ "dev": { "hot": | } }', {}, "false true null"],
  ['{ "token": | }', {}, "null"],
];

for (const [text, options, offers] of OFFERS) {
  it(`makes an editor offer ${offers} in ${text}`, async () => {
    assertEquals(
      (await open(text, options).offers()).sort(),
      offers.split(" ").sort(),
    );
  });
}

const LOG_LEVEL = "How much to say\n\n- info: Say little\n- debug: Say all";

const HOVERS = {
  '{ "log|Level": "debug" }': LOG_LEVEL,
  '{ "dev": { "log_|level": "info" } }': LOG_LEVEL,
  '{ "db": { "po|rt": 1 } }': "Its port",
  '{ "d|ev": {} }': "Serve it",
  '{ "h|ot": true }': "[deprecated: use watch]",
  '{ "tr|ace": true }': "",
};

for (const [text, hover] of Object.entries(HOVERS)) {
  it(`makes an editor explain ${text}`, async () => {
    assertEquals(await open(text).hover(), hover);
  });
}

it("makes an editor report each mistake", async () => {
  assertEquals(
    await open('{ "dbPort": 0, "exec": "rm", "dev": { "url": "a" } }')
      .problems(),
    [
      "Value is below the minimum of 1.",
      "Property url is not allowed.",
      "Property exec is not allowed.",
    ],
  );
});

it("accepts what is hidden or belongs below, and shows nothing private", () => {
  const schema = configSchema(spec);
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  assert(
    isValid({
      $schema: "a.json",
      trace: true,
      dump: "a",
      debug: { dump: "a" },
      "out-dir": "a",
      logLevel: "d",
      dev: null,
      db: null,
    }),
  );
  for (
    const config of [
      { yes: true },
      { licence: true },
      { dev: { $schema: "" } },
      { db: 1 },
      { dbXport: 1 },
      [],
    ]
  ) {
    assert(!isValid(config), JSON.stringify(config));
  }
  const text = JSON.stringify(schema);
  assertEquals(text.match(/hunter2|For us only/), null);
  assertEquals(text.match(/"default":"\w+"/g), [
    '"default":"info"',
    '"default":"dist"',
  ]);
});

it("defines an option once, however many sections have it", () => {
  assertEquals(JSON.stringify(configSchema(spec)).match(/Its port/g), [
    "Its port",
  ]);
});

it("keeps awkward names as text", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(configSchema({
    options: {
      "a/b~%": { type: "boolean", aliases: ["c++", "(x|y)", "__proto__"] },
      "a_b__": { type: "integer", long: "é" },
      constructor: { type: "count", min: 1 },
    } as Spec["options"],
  }));
  const config = (text: string) =>
    Object.assign(Object.create(null), JSON.parse(text));
  assert(
    isValid(
      config(
        '{ "a/b~%": true, "c++": true, "(x|y)": true, "a_b__": 1, "é": 1 }',
      ),
    ),
  );
  for (
    const text of [
      '{ "cc": true }',
      '{ "x": true }',
      '{ "a_b__": true }',
      '{ "constructor": false }',
    ]
  ) {
    assert(!isValid(config(text)), text);
  }
});

it("gives a map the object under its name, and a section only where the parser does", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(configSchema({
    options: { tag: { map: true }, "tag.size": { type: "integer" } },
    commands: {
      tag: { options: { all: { type: "boolean" } } },
      env: { options: { port: { type: "integer" } } },
      run: { options: { env: { map: true } } },
    },
  }));
  const configs = [
    { tag: { a: "b" } },
    { env: { a: "b" } },
    { env: { port: 1 } },
    { tag: { all: true } },
    { tag: { size: 1 } },
  ];
  assertEquals(configs.map((it) => isValid(it)), [
    true,
    true,
    true,
    false,
    false,
  ]);
});

it("refuses a style that it does not know", () => {
  assertThrows(
    () => configSchema({}, { keys: "camel" as never }),
    RangeError,
    "'camel'",
  );
});

it("offers a key of the commands below if two or more of them show it", async () => {
  const schema = configSchema({
    commands: {
      get: { options: { userAgent: { default: "a" }, out: {}, trace: {} } },
      remote: {
        options: { url: {} },
        commands: {
          add: { options: { userAgent: { type: "integer" }, name: {} } },
          drop: { options: { name: {}, trace: { hidden: true } } },
        },
      },
    },
  }, { keys: "snake" });
  const offers = async (text: string) =>
    (await openConfig(schema, text).offers()).sort().join(" ");
  assertEquals(await offers("{|}"), "$schema get name remote user_agent");
  assertEquals(await offers('{ "remote": {|} }'), "add drop name url");
  // The two commands have different defaults, so neither is offered.
  assertEquals(await offers('{ "user_agent": | }'), "null");
});

it("gives a key no branches, for each of which a TOML editor would offer it again", () => {
  const { definitions } = configSchema({
    options: {
      port: { type: "integer", min: 1, max: 9 },
      level: {
        choices: { a: "First", b: "" },
        implicit: "a",
        description: "Which",
      },
      tags: { multiple: true },
    },
  });
  assertEquals(definitions, {
    port: { type: ["integer", "null"], minimum: 1, maximum: 9 },
    level: {
      description: "Which\n\n- a: First\n- b",
      type: ["string", "boolean", "null"],
      enum: ["a", "b", true, null],
    },
    tags: { type: ["array", "string", "null"], items: { type: "string" } },
  });
});
