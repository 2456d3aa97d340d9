import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { formatMarkdown, type Spec } from "../mod.ts";
import { check } from "./support/arbitrary.ts";
import { awkward, TEXTS } from "./support/awkward_spec.ts";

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

it("keeps any word of punctuation as text", () => {
  const word = fc.string({
    unit: fc.constantFrom(..."\\`*_[]()<>|&~#!-+=.:;a1"),
    minLength: 1,
  });
  check(500, word, (description) => {
    const texts = tokensOf({ name: "a", help: false, description }).filter((
      { type },
    ) => type === "text");
    assertEquals(texts.map(({ content }) => content), ["a", description]);
  });
});
