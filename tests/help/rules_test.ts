// Help, man pages and Markdown state the rules between arguments.

import { it } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  formatHelp,
  formatMan,
  formatMarkdown,
  type GroupSpec,
  type OptionSpec,
  type Spec,
} from "../../mod.ts";

const flag = { type: "boolean" } as const;

const site: Spec = {
  name: "site",
  options: {
    json: { ...flag, heading: "Output", global: true },
    yaml: { ...flag, heading: "Output", global: true },
    out: { heading: "Output", requiredUnless: ["json", "yaml"] },
    cert: { requires: ["format"], description: "A certificate" },
    key: {},
  },
  groups: {
    format: { members: ["json", "yaml"] },
    pair: { members: ["cert", "key"], together: true, conflicts: ["out"] },
  },
  commandRequired: false,
  commands: {
    init: {
      standalone: true,
      options: { raw: flag },
      groups: { style: { members: ["raw", "json"] } },
    },
  },
};

it("puts each sentence after the section that lists the group's last member", () => {
  assertEquals(
    formatHelp(site),
    `Usage: site [OPTIONS] [COMMAND]

Commands:
  init
  help  Show the help of a command

Options:
      --cert <CERT>  A certificate [requires: --json|--yaml]
      --key <KEY>
  -h, --help         Show this help

  All or none of: --cert, --key [conflicts with: --out]

Output:
      --json
      --yaml
      --out <OUT>  [required unless: --json, --yaml]

  At most one of: --json, --yaml`,
  );
});

it("states no group whose members a command's help does not list, and wraps the others", () => {
  assertEquals(
    formatHelp(site, { command: "init", width: 30 }).split("Output:")[1],
    `
      --json
      --yaml

  At most one of: --json,
    --yaml
  At most one of: --raw,
    --json`,
  );
});

it("states each rule once in a manual, as text", () => {
  assertEquals(formatMarkdown(site).match(/^A[lt].* of: .*/gm), [
    "All or none of: --cert, --key \\[conflicts with: --out\\]",
    "At most one of: --json, --yaml",
    "At most one of: --raw, --json",
  ]);
  assertStringIncludes(
    formatMarkdown(site),
    "A certificate \\[requires: --json\\|--yaml\\]",
  );
  assertStringIncludes(
    formatMan(site),
    "\\-\\-yaml]\n.PP\nAt most one of: \\-\\-json, \\-\\-yaml\n",
  );
});

const OTHERS: Record<string, OptionSpec> = {
  a: flag,
  b: flag,
  mode: {},
  level: { type: "count" },
  debug: { ...flag, hidden: true },
  pin: { secret: true },
  token: { cli: false, env: "TOKEN" },
  header: { cli: false },
};

/** Returns the notes and sentences that help has about rules, each after its option's name. */
function rulesOf(spec: Spec, command = ""): string[] {
  return formatHelp(spec, { width: 200, command }).split("\n")
    .filter((line) => /\[(?:requires|conflicts|required )| of: /.test(line))
    .map((line) => line.trim().replace(/ (?:<\w+>)? +/, " "));
}

const NOTES: [OptionSpec, string][] = [
  [
    { requires: ["a", "debug", "token", "header", "file"] },
    "[requires: -a, TOKEN, <FILE>]",
  ],
  [{ requires: ["partly"] }, ""],
  [
    { conflicts: ["shown", "partly", "pin"] },
    "[conflicts with: -a, -b, --pin]",
  ],
  [{ requiredUnless: ["shown"] }, "[required unless: -a, -b]"],
  [{ requiredUnless: ["a", "debug"] }, ""],
  [{ requiredUnless: ["a"], required: true }, ""],
  [
    { requiredIf: { a: true, b: false, level: 2 } },
    "[required if: -a, -b=false, --level=2]",
  ],
  [{ requiredIf: { mode: "a b\x1b" } }, '[required if: --mode="a b\\u001b"]'],
  [{ requiredIf: { one: "b" } }, "[required if: -b]"],
  [{ requiredIf: { a: true, debug: true } }, ""],
  [{ requiredIf: { a: true, pin: "hunter2" } }, ""],
  [{ requiredIf: { mode: undefined } }, ""],
];
for (const [fields, note] of NOTES) {
  it(`notes ${JSON.stringify(fields)} as '${note}'`, () => {
    const groups = {
      shown: { members: ["a", "b"], multiple: true },
      partly: { members: ["a", "debug"], multiple: true },
      one: { members: ["a", "b"], lastWins: true },
    };
    const spec = {
      options: { it: fields, ...OTHERS },
      positionals: { file: {} },
      groups,
    };
    assertEquals(rulesOf(spec), note ? [`--it ${note}`] : []);
  });
}

const members = ["a", "b"];
const required = { members, required: true };
const GROUPS: [
  GroupSpec,
  withOwnUsage: string[],
  withGeneratedUsage?: string[],
][] = [
  [required, ["Exactly one of: -a, -b"], []],
  [{ ...required, together: true }, ["All of: -a, -b"], []],
  [{ ...required, multiple: true }, ["At least one of: -a, -b"], []],
  [{ members: ["a", "token"], required: true }, ["Exactly one of: -a, TOKEN"]],
  [{ members: ["a", "b", "debug"] }, ["At most one of: -a, -b"]],
  [{ members: ["a", "b", "debug"], required: true }, []],
  [{ members: ["a", "debug"], together: true }, []],
  [{ members, multiple: true }, []],
  [{ ...required, lastWins: true }, []],
  [{ members, lastWins: true, requires: ["mode"] }, [
    "-a [requires: --mode]",
    "-b [requires: --mode]",
  ]],
  [
    { ...required, conflicts: ["mode"] },
    ["Exactly one of: -a, -b [conflicts with: --mode]"],
    ["-a [conflicts with: --mode]", "-b [conflicts with: --mode]"],
  ],
];
for (const [group, withOwnUsage, withGeneratedUsage = withOwnUsage] of GROUPS) {
  it(`states the group ${JSON.stringify(group)}`, () => {
    const spec = { options: OTHERS, groups: { group } };
    assertEquals(rulesOf({ ...spec, usage: "app" }), withOwnUsage);
    assertEquals(rulesOf(spec), withGeneratedUsage);
  });
}

it("states in a standalone command only what still holds there", () => {
  const global = { ...flag, global: true };
  const spec: Spec = {
    options: {
      a: global,
      b: global,
      c: {
        global: true,
        requiredUnless: ["a"],
        requiredIf: { b: true },
        requires: ["b"],
      },
    },
    groups: { group: required },
    commands: { init: { standalone: true } },
  };
  assertEquals(rulesOf(spec, "init"), [
    "-c [requires: -b]",
    "At most one of: -a, -b",
  ]);
});

it("states a default command's rules in its parent's help, whose usage line lacks them", () => {
  for (const hidden of [true, false]) {
    const list = {
      hidden,
      options: { a: flag, b: { ...flag, requires: ["c"] } },
      groups: { group: required },
    };
    assertEquals(
      rulesOf({
        options: { c: {} },
        defaultCommand: "list",
        commands: { list },
      }),
      [
        "-b [requires: -c]",
        "Exactly one of: -a, -b",
      ],
    );
  }
});
