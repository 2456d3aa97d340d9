import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { z } from "zod";
import { describeSpec, type OptionSpec, type Spec } from "../../mod.ts";
import released from "../support/fixtures/released/description_1.json" with {
  type: "json",
};
import { withoutNewFields } from "../support/description.mjs";

const flag = { type: "boolean" } as const;
const never = () => {
  throw new Error("a function of the spec was called");
};

const PLAIN = {
  required: false,
  ignoreCase: false,
  multiple: false,
  envAliases: [],
  secret: false,
  requires: [],
  conflicts: [],
  implies: {},
};
const PLAIN_OPTION = {
  ...PLAIN,
  aliases: [],
  negatable: false,
  map: false,
  attached: false,
  hyphenValues: false,
  global: false,
  inherited: false,
  builtIn: false,
};

it("describes a command whole", () => {
  const spec: Spec = {
    name: "vc",
    envPrefix: "VC_",
    options: {
      dryRun: { ...flag, short: "n", aliases: ["dry"], global: true },
    },
    commands: {
      add: {
        description: "Add files",
        aliases: ["a"],
        heading: "Work",
        examples: [{ command: "vc add a" }],
        positionals: {
          files: {
            multiple: true,
            required: true,
            complete: "file",
            extensions: [".ts"],
          },
        },
        groups: { what: { members: ["files", "dryRun"], multiple: true } },
      },
    },
  };
  assertEquals<unknown>(describeSpec(spec, { command: "a" }), {
    format: 1,
    name: "add",
    command: "add",
    usage: "vc add [OPTIONS] <FILES>...",
    description: "Add files",
    examples: [{ command: "vc add a" }],
    aliases: ["a"],
    heading: "Work",
    standalone: false,
    commandRequired: false,
    stopEarly: false,
    repeats: "last",
    help: true,
    envPrefix: "VC_",
    options: {
      dryRun: {
        ...PLAIN_OPTION,
        type: "boolean",
        short: "n",
        long: "dry-run",
        aliases: ["dry"],
        spellings: ["-n", "--dry-run", "--dry", "--no-dry-run", "--no-dry"],
        default: false,
        arity: [0, 0],
        env: "VC_DRY_RUN",
        negatable: true,
        global: true,
        inherited: true,
      },
      help: {
        ...PLAIN_OPTION,
        type: "help",
        short: "h",
        long: "help",
        spellings: ["-h", "--help"],
        arity: [0, 0],
        description: "Show this help",
        builtIn: true,
      },
    },
    positionals: {
      files: {
        ...PLAIN,
        type: "string",
        required: true,
        multiple: true,
        arity: [1, null],
        valueName: "FILES",
        complete: "file",
        extensions: [".ts"],
        passthrough: false,
      },
    },
    groups: {
      what: {
        members: ["files", "dryRun"],
        required: false,
        multiple: true,
        together: false,
        lastWins: false,
        requires: [],
        conflicts: [],
      },
    },
    commands: {},
  });
  assertEquals(
    describeSpec(spec).commands.add?.usage,
    "vc add [OPTIONS] <FILES>...",
  );
  assertThrows(
    () => describeSpec(spec, { command: "nope" }),
    RangeError,
    "'nope'",
  );
});

const loop: Record<string, unknown> = {};
loop.loop = loop;
const FIELDS: [OptionSpec, Record<string, unknown>][] = [
  [{ type: never, default: never, format: never, complete: never }, {
    type: "converter",
    computedDefault: true,
    complete: "function",
    default: undefined,
  }],
  [{ type: z.string() }, { type: "schema" }],
  [{ type: "interrupt", text: never }, { type: "interrupt" }],
  [{ type: "bigint", default: 5n, min: 1n, max: Infinity }, {
    default: "5",
    min: "1",
    max: undefined,
  }],
  [{ type: "number", default: -0 }, { default: 0 }],
  [{ type: never, default: new Date(0), format: never }, {
    default: undefined,
  }],
  [{
    type: never,
    default: {
      get a() {
        return never();
      },
    },
  }, { default: undefined }],
  [{ type: never, default: loop }, { default: undefined }],
  [{ map: true, implicit: "1", default: { a: "b" } }, {
    map: true,
    implicit: "1",
    default: { a: "b" },
    arity: [1, 1],
    attached: false,
  }],
  [{ implicit: true }, { implicit: true, arity: [0, 1], attached: true }],
  [{ choices: { a: "First", b: "" } }, {
    choices: [{ value: "a", description: "First" }, { value: "b" }],
  }],
  [{ env: "A", envAliases: ["B"], deprecated: "" }, {
    env: "A",
    envAliases: ["B"],
    deprecated: "",
  }],
];
for (const [i, [x, expected]] of FIELDS.entries()) {
  it(`describes ${Object.keys(expected)} as plain JSON (${i})`, () => {
    const described: Record<string, unknown> = {
      ...describeSpec({ options: { x } }).options.x,
    };
    assertEquals(JSON.parse(JSON.stringify(described)), described);
    for (const key in expected) {
      assertEquals(described[key], expected[key], key);
    }
  });
}

it("leaves out what is hidden or secret, in rules too", () => {
  const described = describeSpec({
    options: {
      inner: { ...flag, hidden: true, env: "inner" },
      key: {
        secret: true,
        choices: ["hunter2"],
        default: "hunter2",
        implicit: "hunter2",
      },
      out: {},
      a: {
        requires: ["inner", "out"],
        conflicts: ["innerGroup"],
        requiredUnless: ["inner"],
        requiredIf: { inner: true, out: "x" },
        implies: { inner: true, key: "hunter2", out: "x" },
      },
      b: { requiredIf: { key: "hunter2" } },
      c: { requiredIf: { both: "inner" } },
      d: { requiredIf: { out: "x" } },
    },
    positionals: { innerFile: { hidden: true } },
    groups: {
      innerGroup: { members: ["inner"] },
      both: { members: ["inner", "out"] },
    },
    defaultCommand: "innerCommand",
    commands: { innerCommand: { hidden: true } },
  });
  assert(!/inner|hunter/i.test(JSON.stringify(described)));
  const { a, d } = described.options;
  assertEquals(
    [
      a?.requires,
      a?.implies,
      a?.requiredIf,
      d?.requiredIf,
      described.groups.both?.members,
    ],
    [["out"], { out: "x" }, undefined, { out: "x" }, ["out"]],
  );
});

it("keeps a built-in option beside a declared one that has its key", () => {
  const { options } = describeSpec({ version: "1", options: { version: {} } });
  assertEquals([options.version?.spellings, options["--version"]?.spellings], [[
    "--version",
  ], ["-V"]]);
});

it("keeps every field of the released format 1", () => {
  const { spec, description } = released;
  assertEquals(
    withoutNewFields(describeSpec(spec as never), description),
    description,
  );
});
