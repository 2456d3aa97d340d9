import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { formatMarkdown, type Spec } from "../../mod.ts";
import { check } from "../support/arbitrary.ts";
import { awkward, TEXTS } from "../support/awkward_spec.ts";

/** Parses a spec's page, and returns its tokens with the inline ones among them. */
function tokensOf(spec: Spec) {
  return new MarkdownIt({ html: true }).parse(formatMarkdown(spec), {})
    .flatMap((token) => token.children ?? [token]);
}

it("writes a page whole", () => {
  const page = formatMarkdown({
    name: "vc",
    version: "1.2",
    description: "Keep versions:\n- all\n  - of them",
    options: {
      mode: {
        global: true,
        choices: { fast: "Quick", slow: "" },
        description: "How\n\nMore.",
      },
    },
    commands: {
      add: { positionals: { file: {} }, examples: [{ command: "vc add a" }] },
    },
  });
  assertEquals(page.split("\n"), [
    ...[
      "# vc",
      "",
      "Version 1.2",
      "",
      "Keep versions:",
      "",
      "- all",
      "  - of them",
      "",
    ],
    ...["```text", "vc [OPTIONS] <COMMAND>", "```", ""],
    ...[
      "## Commands",
      "",
      "- `add`",
      "- `help`: Show the help of a command",
      "",
    ],
    ...[
      "## Options",
      "",
      "- `--mode <MODE>`: How \\[global\\]",
      "",
      "  More.",
      "",
    ],
    ...["  - `fast`: Quick", "  - `slow`", "- `-h, --help`: Show this help"],
    ...["- `-V, --version`: Show the version", ""],
    ...["## vc add", "", "```text", "vc add [OPTIONS] [FILE]", "```", ""],
    ...["### Arguments", "", "- `[FILE]`", ""],
    ...["### Examples", "", "```sh", "vc add a", "```", ""],
  ]);
});

it("keeps an author's text as text", () => {
  const tokens = tokensOf(awkward);
  const kinds = new Set(
    tokens.map(({ type }) => type.replace(/_open|_close/, "")),
  );
  assertEquals([...kinds].sort(), [
    "bullet_list",
    "code_inline",
    "fence",
    "heading",
    "list_item",
    "ordered_list",
    "paragraph",
    "text",
  ]);
  for (const text of TEXTS) {
    assert(
      tokens.filter(({ content }) => content.includes(text)).length >= 5,
      text,
    );
  }
  assert(
    tokens.some(({ type, content }) =>
      type === "code_inline" && content === "`"
    ),
  );
  assert(
    tokens.some(({ type, content }) =>
      type === "fence" && content.includes(".code \\ ```")
    ),
  );
  assert(!tokens.some(({ content }) => /inner|plumbing/.test(content)));
});

it("keeps any word of punctuation as text", async () => {
  const word = fc.string({
    unit: fc.constantFrom(..."\\`*_[]()<>|&~#!-+=.:;a1"),
    minLength: 1,
  });
  await check(500, word, (description) => {
    const texts = tokensOf({ name: "a", help: false, description }).filter((
      { type },
    ) => type === "text");
    assertEquals(texts.map(({ content }) => content), ["a", description]);
  });
});

const LINKS: [text: string, link: string][] = [
  [
    "See https://a.example/~me/x_y?a=1&b=2#top.",
    "https://a.example/~me/x_y?a=1&b=2#top",
  ],
  ["(see http://a.example/#x)", "http://a.example/#x"],
  ["https://a.example/A_(b)#c, or", "https://a.example/A_(b)#c"],
  ["[a](https://a.example/#x)", "https://a.example/#x"],
  ["(www.a.example/~x#y).", "http://www.a.example/~x#y"],
  ["<https://a.example/#x><b>", "https://a.example/#x"],
];
for (const [description, link] of LINKS) {
  it(`links the address in ${description}`, () => {
    const tokens = tokensOf({ name: "a", help: false, description });
    assertEquals(tokens.flatMap((it) => it.attrGet("href") ?? []), [link]);
    const texts = tokens.filter(({ type }) => type === "text");
    assertEquals(
      texts.map(({ content }) => content).join(""),
      `a${description}`,
    );
  });
}

it("lists a global option once, whatever its heading, and notes deprecation", () => {
  const page = formatMarkdown({
    name: "a",
    help: false,
    options: {
      url: {
        global: true,
        heading: "Global options",
        default: "https://a.example/#x",
      },
    },
    commands: { old: { heading: "Legacy", deprecated: "use *new*" } },
  });
  assertEquals(page.split("\n").filter(Boolean), [
    ...["# a", "```text", "a [OPTIONS] <COMMAND>", "```"],
    ...["## Legacy", "- `old`: \\[deprecated: use \\*new\\*\\]"],
    "## Global options",
    "- `--url <URL>`: \\[default: <https://a.example/#x>\\] \\[global\\]",
    ...[
      "## a old",
      "\\[deprecated: use \\*new\\*\\]",
      "```text",
      "a old [OPTIONS]",
      "```",
    ],
  ]);
});
