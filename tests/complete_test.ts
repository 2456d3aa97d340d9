import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { complete, completionScript, type Spec } from "../mod.ts";
import { itSpawns, run } from "./support/process.ts";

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
  it(`completes "${line}"`, async () => {
    const { candidates, paths } = await complete(line.split(" "), spec);
    assertEquals(
      [
        ...candidates.map(({ value }) => value),
        ...(paths ? [`(${paths})`] : []),
      ].join(" "),
      expected,
    );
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

it("refuses a shell or a name that it cannot write for", () => {
  assertThrows(
    () => completionScript("csh" as never, "a"),
    RangeError,
    "'csh'",
  );
  for (const name of ["", "-a", "a\nb"]) {
    assertThrows(() => completionScript("bash", name), RangeError);
  }
});

// Users save the scripts. These requests must keep getting these answers.
const PROTOCOL: [string[], string][] = [
  [["bash", "awkward --pick=file:", ""], "none\n\none\n"],
  [["bash", 'awkward 2>log --pick "al', "al"], "none\n\nalpha beta\n"],
  [["bash", "awkward --pick $'bit\\'", "bit\\'"], "none\n\nbit\\'s\n"],
  [["bash", "awkward --into=a", "a"], "directory\n--into=\n"],
  [["zsh", "awkward --pick b"], "none\n\n+bit's:Says $(touch ran): a colon\n"],
  [["zsh", "awkward --pick file"], "none\n\n+file\\:one\n"],
  [["fish", "--pick", "b"], "none\n\nbit's\tSays $(touch ran): a colon\n"],
  [["fish", "--host", "\n"], "none\n\n"],
];
itSpawns("answers version 1 of the protocol, with no permission", [], () => {
  for (const [request, stdout] of PROTOCOL) {
    assertEquals(
      run("tests/fixtures/awkward.ts", ["--__complete=1", ...request]),
      { status: 0, stdout, stderr: "" },
    );
  }
});
