// Lets Deno and git judge specs for their own command lines.
//
// A tool runs each generated line, and also the plain long form of the values that
// we read from it. If we mean what the tool means, it prints the same for both.

import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type OptionSpec, type Spec, tryParseArgs } from "../../mod.ts";
import { createTally, settings } from "../support/arbitrary.ts";
import { exec, itSpawns, shellQuote, withFolder } from "../support/process.ts";

// deno-lint-ignore no-explicit-any -- each tool has values of its own.
type Values = Record<string, any>;

interface Tool {
  /** The shell command before the generated words, and what prepares its folder. */
  command: string;
  files: Record<string, string>;
  setUp: string;
  spec: Spec;
  line: fc.Arbitrary<string[]>;
  runs: number;
  plainForm(values: Values, sources: Values): string[];
  /** The words that the tool accepts and we refuse on purpose, by the reason. */
  refusals: Record<string, RegExp>;
}

async function compare(tool: Tool) {
  const samples = await fc.sample(tool.line, settings(tool.runs));
  const cases = samples.map((args) => {
    const result = tryParseArgs(args, tool.spec, { env: {} });
    const plain = result.kind === "values"
      ? tool.plainForm(result.values, result.sources)
      : undefined;
    return { args, plain };
  });
  const lines = [
    ...new Set(
      cases.flatMap(({ args, plain }) => [args, plain ?? args].map(shellQuote)),
    ),
  ];
  const script = lines.map((line) =>
    `out=$(${tool.command} ${line} 2>/dev/null) || out=refused; printf '%s\\0' "$out"`
  );
  return withFolder({
    ...tool.files,
    script: [tool.setUp, ...script].join("\n"),
  }, (cwd) => {
    const printed = exec(["sh", "script"], { cwd }).stdout.split("\0");
    const outputs = new Map(lines.map((line, i) => [line, printed[i]]));
    const tally = createTally();
    for (const { args, plain } of cases) {
      const line = shellQuote(args);
      const output = outputs.get(line);
      tally.addAll({
        agreed: plain && output !== "refused",
        refused: !plain && output === "refused",
      });
      // A tool that refuses a line gives it no other meaning.
      if (output === "refused") continue;
      if (plain) {
        assertEquals(
          outputs.get(shellQuote(plain)),
          output,
          `${line} as ${plain}`,
        );
      } else {
        const isOnPurpose = Object.values(tool.refusals).some((it) =>
          args.some((word) => it.test(word))
        );
        assert(isOnPurpose, `we refuse ${line}`);
      }
    }
    tally.assertEach(5);
    assert(new Set(printed).size > 20, "the outputs tell too few lines apart");
  });
}

const PERMISSIONS = { read: "R", write: "W", net: "N", env: "E", sys: "S" };

const permission = (short?: string): OptionSpec => ({
  short,
  implicit: [],
  multiple: true,
  delimiter: ",",
  requireEquals: true,
});

const LISTS = Object.entries(PERMISSIONS).flatMap(([name, short]) => [
  [`allow-${name}`, permission(short)] as const,
  [`deny-${name}`, permission()] as const,
]);

/** It only asks which permissions it has, and uses none. */
const PROBE = `
  const FIELDS = { read: "path", write: "path", net: "host", env: "variable", sys: "kind" };
  const states = Object.entries(FIELDS).flatMap(([name, field]) =>
    [undefined, "uid", "gid"].map((it) => Deno.permissions.querySync({ name, [field]: it }).state)
  );
  console.log(JSON.stringify([states, Deno.args]));`;

const denoValue = fc.constantFrom("", "", "", "=uid", "=gid", "=uid,gid");
const denoWord = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(
      fc.shuffledSubarray([..."RWNESq"], { minLength: 1, maxLength: 3 }),
      denoValue,
    )
      .map(([letters, value]) => `-${letters.join("")}${value}`),
  },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom(...LISTS), denoValue).map((
      [[name], value],
    ) => `--${name}${value}`),
  },
  fc.constantFrom(
    "-A",
    "--allow-all",
    "-Ruid",
    "-Egid",
    "--allow-nothing",
    "-Z",
  ),
);

itSpawns(
  "reads the permissions of deno run as Deno does",
  ["deno"],
  () =>
    compare({
      command: "deno run --no-prompt --no-config",
      files: { "probe.js": PROBE },
      setUp: "unset DENO_COVERAGE_DIR",
      spec: {
        stopEarly: true,
        options: {
          ...Object.fromEntries(LISTS),
          "allow-all": {
            type: "boolean",
            short: "A",
            conflicts: Object.keys(PERMISSIONS).map((it) => `allow-${it}`),
          },
          quiet: { type: "count", short: "q" },
        },
        positionals: { script: { required: true }, words: { multiple: true } },
      },
      line: fc.tuple(
        fc.array(denoWord, { maxLength: 3 }),
        fc.array(denoWord, { maxLength: 1 }),
      )
        .map(([before, after]) => [...before, "probe.js", ...after]),
      runs: 150,
      plainForm: (values, sources) => [
        ...values["allow-all"] ? ["--allow-all"] : [],
        ...LISTS.filter(([key]) => sources[key] === "cli")
          .map(([key]) =>
            `--${key}${values[key].length > 0 ? `=${values[key]}` : ""}`
          ),
        values.script,
        ...values.words,
      ],
      refusals: {
        "Deno reads -Ruid as -R=uid, so a mistyped letter would be a value":
          /^-[A-Z][a-z]{2}/,
        "Deno drops a value after -q": /q=/,
      },
    }),
);

const count = fc.constantFrom("0", "1", "2", "3", "12");
const gitWords = fc.oneof(
  { weight: 2, arbitrary: count.map((n) => [`-${n}`]) },
  count.chain((n) =>
    fc.constantFrom(
      [`-n${n}`],
      ["-n", n],
      [`--max-count=${n}`],
      ["--max-count", n],
      [`--skip=${n}`],
      ["--skip", n],
    )
  ),
  fc.constantFrom(
    ["--grep", "fix"],
    ["--grep=Add"],
    ["--grep", "-3"],
    ["--grep", "--reverse"],
    ["-i"],
    ["--regexp-ignore-case"],
  ),
  fc.constantFrom(
    ["--reverse"],
    ["--decorate"],
    ["--decorate=full"],
    ["--decorate=no"],
    ["--no-decorate"],
    ["main~2"],
  ),
  fc.constantFrom(["-3x"], ["-n=2"], ["-i3"], ["--revers"], [
    "--decorate",
    "main~1",
  ], ["--decorate=odd"]),
);

itSpawns("reads a slice of git log as git does", ["git"], () =>
  compare({
    command: "git log --oneline",
    files: {},
    setUp: `
      export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
      unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
      git init -q -b main
      for text in "Add a" "fix a" "add b" "Fix -3" "fix --reverse" "Add c" "fix c"; do
        echo "$text" >> "./-\${#text}"; git add -- "./-\${#text}"
        git -c user.name=test -c user.email=test@example.com commit -q -m "$text"
      done`,
    spec: {
      syntax: "gnu",
      options: {
        maxCount: { type: "integer", short: "n", dashNumber: true },
        skip: { type: "integer" },
        grep: { multiple: true },
        regexpIgnoreCase: { type: "boolean", short: "i" },
        // git turns the order round at each use.
        reverse: { type: "count" },
        decorate: {
          choices: ["short", "full", "no"],
          implicit: "short",
          negatable: true,
          requireEquals: true,
          default: "no",
        },
      },
      positionals: {
        revisions: { multiple: true },
        paths: { passthrough: true },
      },
    },
    line: fc.tuple(
      fc.array(gitWords, { maxLength: 4 }),
      fc.constantFrom([], [], ["--", "-5"], ["--"]),
    )
      .map(([words, paths]) => [...words.flat(), ...paths]),
    runs: 300,
    plainForm: (values) => [
      `--max-count=${values.maxCount ?? -1}`,
      `--skip=${values.skip ?? 0}`,
      ...values.grep.map((it: string) => `--grep=${it}`),
      ...values.regexpIgnoreCase ? ["--regexp-ignore-case"] : [],
      ...values.reverse % 2 ? ["--reverse"] : [],
      `--decorate=${values.decorate || "no"}`,
      ...values.revisions,
      "--",
      ...values.paths,
    ],
    refusals: {
      "an older git reads only the digits at the start of a number":
        /^-(?:3x|n=2)$/,
    },
  }));
