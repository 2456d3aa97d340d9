// How the author's own texts are printed: their lines, their colours and their width.

import { it } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  formatHelp,
  formatMan,
  formatMarkdown,
  formatUsage,
  type ParseOrExitSettings,
  ProgramError,
  runProgram,
  type Spec,
} from "../../mod.ts";
import { wordsOf } from "../support/parse.ts";

async function printed(
  line: string,
  spec: Spec,
  settings: ParseOrExitSettings = {},
  handler = () => {},
) {
  let output = "";
  await runProgram(spec, handler, {
    args: wordsOf(line),
    env: {},
    print: (_stream, text) => output += text,
    exit() {},
    ...settings,
  }).catch(() => {});
  return output;
}

it("drops the margin and the blank lines around an example, and keeps its own", () => {
  const command = "\r\n    app a \\\r\n      --b\r\n\r\n    app c  \r\n  ";
  const spec = { name: "app", help: false, examples: [{ command }] };
  assertEquals(
    formatHelp(spec),
    "Usage: app\n\nExamples:\n  app a \\\n    --b\n\n  app c",
  );
  assertStringIncludes(
    formatMarkdown(spec),
    "```sh\napp a \\\n  --b\n\napp c\n```",
  );
  assertStringIncludes(
    formatMan(spec),
    ".nf\napp a \\e\n  \\-\\-b\n\\&\napp c\n.fi",
  );
});

const red = (text: string) => `\x1b[31m${text}\x1b[0m`;
const specIn = (paint: (text: string) => string): Spec => ({
  name: "app",
  version: paint("1.0"),
  description: paint("Danger"),
  usage: `app ${paint("FILE")}`,
  epilog: paint("End"),
  examples: [{ command: paint("app a"), description: paint("Start") }],
  messages: { errorLabel: paint("oops:") },
  options: {
    old: {
      description: paint("Old"),
      heading: paint("Past"),
      defaultText: paint("none"),
      deprecated: paint("do not"),
    },
  },
});

for (const line of ["--help", "--version", "--nope", "--old a"]) {
  it(`prints the author's colours for ${line} only if colour is on`, async () => {
    assertEquals(
      await printed(line, specIn(red)),
      await printed(line, specIn(String)),
    );
    assertStringIncludes(
      await printed(line, specIn(red), { color: true }),
      "\x1b[31m",
    );
  });
}

it("drops the author's colours from a usage line", () => {
  assertEquals(formatUsage(specIn(red)), "Usage: app FILE");
});

it("keeps the text of an interrupt as it is, because a program may read it", async () => {
  const options = { init: { type: "interrupt", text: red("$") } } as const;
  assertEquals(await printed("--init", { options }), `${red("$")}\n`);
});

it("wraps a warning as it wraps an error", async () => {
  const options = { old: { deprecated: "use the other option in its place" } };
  assertEquals(
    await printed("--old a", { options }, { width: 34 }),
    `warning: '--old' is deprecated:
         use the other option in
         its place
`,
  );
});

it("prints only the tip of an error that has no message", async () => {
  const fail = () => {
    throw new ProgramError("", { tip: "run 'app init'" });
  };
  assertEquals(await printed("", {}, {}, fail), "tip: run 'app init'\n");
});
