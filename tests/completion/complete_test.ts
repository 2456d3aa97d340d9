import { it } from "node:test";
import { assertEquals } from "@std/assert";
import {
  complete,
  type Completer,
  type CompletionContext,
  runProgram,
  type Spec,
} from "../../mod.ts";
import { tool } from "../support/tool_spec.ts";

const flag = { type: "boolean" } as const;
const spec: Spec = {
  help: false,
  options: {
    verbose: { type: "count", short: "v", global: true },
    color: { ...flag, default: true, aliases: ["tint"] },
    inner: { hidden: true, choices: ["a"] },
  },
  commands: {
    copy: {
      aliases: ["dup"],
      description: "Copy it\nnow\n\nAt length.",
      options: {
        zip: flag,
        tar: flag,
        mode: { short: "m", choices: { fast: "Cut corners", slow: "" } },
        tags: {
          multiple: true,
          delimiter: ",",
          choices: ["red", "blue"],
          ignoreCase: true,
        },
        set: { map: true, choices: ["on", "off"] },
        some: { arity: [1, 2], choices: ["x"] },
      },
      positionals: {
        sources: {
          multiple: true,
          required: true,
          complete: (prefix) => Promise.resolve([`${prefix}1`, "other"]),
        },
        dest: { required: true, complete: "directory" },
        rest: { passthrough: true, complete: "file" },
      },
      groups: { format: { members: ["zip", "tar"] } },
    },
    serve: {
      defaultCommand: "start",
      commands: {
        start: {
          options: {
            port: {
              complete: () => {
                throw new Error("no");
              },
            },
          },
          positionals: { site: { choices: ["www"] } },
        },
      },
    },
    status: {},
    plumbing: { hidden: true },
  },
};

/** A line that ends at the cursor, and its candidates, then any paths. */
const CASES: Record<string, string> = {
  "": "copy serve status",
  "s": "serve status",
  "d": "dup",
  "-": "-v --verbose --color --no-color",
  "--t": "--tint",
  "--no": "--no-verbose --no-color",
  "--color -v --": "--verbose",
  "--color=": "--color=true --color=false",
  "--no-color=": "",
  "--inner=": "",
  "--inner ": "",
  "copy --tags R": "red",
  "bogus ": "",
  "status ": "-v --verbose",
  "copy --zip --t": "--tags",
  "copy --zip=no --ta": "--tar --tags",
  "copy --mode ": "fast slow",
  "copy --mode --": "",
  "copy -vmf": "-vmfast",
  "copy -m=s": "-m=slow",
  "copy --tags red,b": "red,blue",
  "copy --set k=o": "k=on k=off",
  "copy --set o": "",
  "copy --some x ": "x",
  "copy --some x --z": "--zip",
  "copy a": "a1",
  "copy a b": "b1 (directory)",
  "copy -- -": "(file)",
  "serve ": "start www",
  "serve --p": "--port",
  "serve --port ": "",
};
for (const [line, expected] of Object.entries(CASES)) {
  itCompletes(spec, line, expected);
}

/** Declares a test that a line, which ends at the cursor, gets this offer. */
function itCompletes(spec: Spec, line: string, expected: string, note = "") {
  it(`completes "${line}"${note}`, async () => {
    const { candidates, paths } = await complete(line.split(" "), spec);
    const values = candidates.map(({ value }) => value);
    assertEquals(
      [...values, ...paths ? [`(${paths})`] : []].join(" "),
      expected,
    );
  });
}

function itCompletesAll(
  note: string,
  spec: Spec,
  cases: Record<string, string>,
) {
  for (const [line, expected] of Object.entries(cases)) {
    itCompletes({ help: false, ...spec }, line, expected, ` ${note}`);
  }
}

itCompletesAll("with files as the fallback", {
  options: {
    text: { short: "t" },
    inner: { hidden: true },
    list: { multiple: true, delimiter: "," },
    set: { map: true },
    size: { type: "integer" },
    url: { type: (text) => new URL(text) },
    never: { complete: () => [] },
    data: { complete: "file", extensions: [".json"] },
    token: { secret: true },
    pin: { secret: true, choices: ["1234"] },
    key: { secret: true, complete: "file" },
    vault: { secret: true, complete: () => ["main"] },
  },
  commands: {
    open: { positionals: { it: {} } },
    exec: { unknown: "collect" },
  },
}, {
  "--text ": "(file)",
  "--text=a": "(file)",
  "-ta": "(file)",
  "--inner ": "(file)",
  "--list a,": "(file)",
  "--set k": "",
  "--set k=": "(file)",
  "--size ": "",
  "--url ": "",
  "--never ": "",
  "--data ": "(file)",
  "--token ": "",
  "--pin ": "",
  "--key ": "(file)",
  "--vault ": "main",
  "open ": "(file)",
  "open a ": "",
  "exec a": "(file)",
});

itCompletesAll("with optional and attached values", {
  options: {
    host: { implicit: "all", attached: false, choices: ["all", "local"] },
    color: { implicit: "auto", choices: ["auto", "off"] },
    tag: { short: "t", attached: true, choices: ["v1"] },
    define: { short: "D", map: true, implicit: "1", choices: ["0", "1"] },
  },
  positionals: { site: { choices: ["www"] } },
  commandRequired: false,
  commands: { gnu: { syntax: "gnu", options: { x: { attached: true } } } },
}, {
  "-": "--host --color -t= --tag= -D --define",
  "--host ": "all local",
  "--host --c": "--color",
  "--color ": "gnu www",
  "--color=": "--color=auto --color=off",
  "--tag=": "--tag=v1",
  "--tag ": "gnu www",
  "-t": "-tv1",
  "gnu -": "-x",
  "-D DEB": "",
  "-DDEBUG ": "gnu www",
  "-DDEBUG=": "-DDEBUG=0 -DDEBUG=1",
});

itCompletesAll("with standalone commands", {
  help: true,
  positionals: { project: { required: true, choices: ["web"] } },
  commands: {
    get: {},
    init: { standalone: true, aliases: ["new"] },
    self: { commands: { update: { standalone: true } } },
  },
}, {
  "": "init self help web",
  "n": "new",
  "web ": "get init self help",
});

itCompletesAll("with implied values and lastWins", {
  options: {
    json: flag,
    yaml: { ...flag, conflicts: ["raw"] },
    text: { ...flag, conflicts: ["json"] },
    raw: flag,
    api: { ...flag, implies: { yaml: true } },
    dump: { ...flag, implies: { raw: true } },
    cook: { ...flag, implies: { raw: false, yaml: true } },
    stdin: { ...flag, conflicts: ["file"] },
  },
  positionals: { file: {} },
  groups: { format: { members: ["json", "yaml", "text"], lastWins: true } },
}, {
  "--json --": "--yaml --text --raw --api --dump --cook --stdin",
  "--yaml --": "--json --text --api --cook --stdin",
  "--yaml --json --": "--yaml --text --raw --api --dump --cook --stdin",
  "--api --": "--json --yaml --text --cook --stdin",
  "--raw --": "--json --text --dump --stdin",
  "--dump --": "--json --text --raw --cook --stdin",
  "--no-raw --yaml --d": "--dump",
  "a --s": "",
  "--stdin x": "",
});

it("describes the built-ins in the spec's messages", async () => {
  const spec = {
    commands: { run: {} },
    messages: { helpCommandDescription: "Hilfe", helpDescription: "Hi" },
  };
  assertEquals((await complete(["h"], spec)).candidates, [
    { value: "help", description: "Hilfe" },
  ]);
  assertEquals((await complete(["--h"], spec)).candidates, [
    { value: "--help", description: "Hi" },
  ]);
});

it("takes a completer's descriptions, and keeps its order", async () => {
  const { candidates } = await complete(["b"], {
    positionals: {
      branch: {
        complete: () => [
          { value: "bz", description: "Two\nlines \x1b[1mbold\x07" },
          "other",
          "bm",
          { value: "ba" },
        ],
      },
    },
  });
  assertEquals(candidates, [
    { value: "bz", description: "Two lines bold\\u0007" },
    { value: "bm" },
    { value: "ba" },
  ]);
});

/** A line, then the key and the context of each completer that is called. */
const CONTEXTS: Record<string, [string, string, CompletionContext["texts"]][]> =
  {
    "--zone ": [["zone", "", {}]],
    "-v --size 0x1 --size=~ --zone=": [
      ["zone", "", { verbose: [], size: ["0x1", "~"] }],
    ],
    "--tags a,b --no-tags --tags c,d --zone ": [["zone", "", {
      tags: ["c,d"],
    }]],
    "--pair a ": [["pair", "", { pair: ["a"] }]],
    "r cp a -v b --zone ": [
      ["zone", "remote cp", { verbose: [], from: ["a"], to: ["b"] }],
    ],
    "r cp a b ": [
      ["to", "remote cp", { from: ["a", "b"] }],
      ["from", "remote cp", { from: ["a", "b"] }],
    ],
    "r cp a b -- x ": [
      ["rest", "remote cp", { from: ["a"], to: ["b"], rest: ["x"] }],
    ],
    "r ": [["from", "remote cp", {}]],
    "r --mode=": [["mode", "remote cp", {}]],
  };
for (const [line, expected] of Object.entries(CONTEXTS)) {
  it(`tells a completer about "${line}"`, async () => {
    const calls: unknown[] = [];
    const spy = (key: string): Completer => (_prefix, { command, texts }) => {
      calls.push([key, command, texts]);
      return [];
    };
    await complete(line.split(" "), {
      options: {
        verbose: { ...flag, short: "v", global: true },
        size: { type: () => calls.push("a converter ran") },
        tags: { multiple: true, delimiter: ",", negatable: true },
        pair: { arity: 2, complete: spy("pair") },
        zone: { global: true, complete: spy("zone") },
      },
      commands: {
        remote: {
          aliases: ["r"],
          defaultCommand: "cp",
          commands: {
            cp: {
              options: { mode: { complete: spy("mode") } },
              positionals: {
                from: { multiple: true, required: true, complete: spy("from") },
                to: { required: true, complete: spy("to") },
                rest: { passthrough: true, complete: spy("rest") },
              },
            },
          },
        },
      },
    });
    assertEquals(calls, expected);
  });
}

it("describes a candidate in one line", async () => {
  assertEquals(await complete(["c"], spec), {
    candidates: [{ value: "copy", description: "Copy it now" }],
  });
  assertEquals(await complete(["copy", "-m", ""], spec), {
    candidates: [{ value: "fast", description: "Cut corners" }, {
      value: "slow",
    }],
  });
});

it("completes the topic of help", async () => {
  const { candidates } = await complete(["help", "serve", "s"], {
    ...spec,
    help: true,
  });
  assertEquals(candidates, [{ value: "start" }]);
});

const valuesFor = async (line: string, spec: Spec) =>
  (await complete(line.split(" "), spec)).candidates.map((it) => it.value);

it("offers the --no- form of an option that would conflict", async () => {
  const spec: Spec = {
    options: {
      json: { type: "boolean", conflicts: ["color"] },
      color: { type: "boolean", default: true },
    },
  };
  assertEquals(await valuesFor("--json --", spec), ["--no-color", "--help"]);
});

it("offers the commands of the default command, where a word would reach them", async () => {
  const commands = { a: { commands: { x: {}, b: {} } }, b: { hidden: true } };
  const spec: Spec = { defaultCommand: "a", commands };
  assertEquals(await valuesFor("", spec), ["a", "help", "x"]);
  assertEquals(await valuesFor("help x", spec), ["x"]);
  assertEquals(
    await valuesFor("x", { ...spec, positionals: { file: {} } }),
    [],
  );
});

it("does not describe the choices of a secret that a completer offers", async () => {
  const pin = {
    secret: true,
    choices: { a: "The real one" },
    complete: () => ["a"],
  };
  assertEquals(
    (await complete(["--pin", ""], { options: { pin } })).candidates,
    [{ value: "a" }],
  );
});

it("offers every file if one of two positionals takes any", async () => {
  const spec: Spec = {
    positionals: {
      from: { multiple: true, complete: "file", extensions: [".a"] },
      to: { required: true },
    },
  };
  let answer = "";
  await runProgram(spec, () => {}, {
    args: ["--__complete=2", "elvish", ""],
    print: (_, text) => answer = text,
    exit() {},
  }).catch(() => {});
  assertEquals(answer.split("\n").slice(2, -2), ["paths\tfile\t\t"]);
});

for (
  const [line, ...offered] of [
    ["-st", "-std="],
    ["--st", "--std="],
    ["-s", "-s=", "-std="],
    ["-ki", "-kind"],
    ["-kd", "-kdirectory"],
    ["-kind d", "directory"],
    ["-N", "-N"],
    ["-no-bu", "-no-buffer"],
    ["-x", "-x"],
    ["-3 -li"],
    ["-exec a -he"],
    ["-exec a b ", ";"],
    ["-exec a ; -he", "-help"],
  ]
) {
  it(`completes '${line}' in another tool's syntax`, async () =>
    assertEquals(await valuesFor(line!, tool), offered));
}
