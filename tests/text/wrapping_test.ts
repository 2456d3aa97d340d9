import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { formatHelp } from "../../mod.ts";

/** A name, a text, and its lines at 20 columns. */
const CASES: [string, string, string[]][] = [
  ["reflows paragraphs", "one two\nthree four five six\r\n\r\nnext", [
    "one two three four",
    "five six",
    "",
    "next",
  ]],
  [
    "reflows long prose that has bars",
    "one two three four x | y\nfive a | b six",
    [
      "one two three four x",
      "| y five a | b six",
    ],
  ],
  [
    "keeps a table whose bars line up",
    "a | the first of all letters\nb | the next",
    [
      "a | the first of all letters",
      "b | the next",
    ],
  ],
  [
    "keeps a table that has a rule",
    "key | meaning\n--- | ---\na | the first of all letters\nbb | the next",
    [
      "key | meaning",
      "--- | ---",
      "a | the first of all letters",
      "bb | the next",
    ],
  ],
  [
    "hangs list items",
    "Steps:\n- the first of all the steps\n  goes on\n  10. nested and rather long",
    [
      "Steps:",
      "- the first of all",
      "  the steps goes on",
      "  10. nested and",
      "      rather long",
    ],
  ],
  [
    "keeps indented blocks",
    "Run:\n\n    a  long   line that stays whole\n    - two",
    ["Run:", "", "    a  long   line that stays whole", "    - two"],
  ],
  ["keeps tables", "a | b\n--|--\n1 | 2\n\nname  size\nx     1", [
    "a | b",
    "--|--",
    "1 | 2",
    "",
    "name  size",
    "x     1",
  ]],
  ["drops a template's indent", "\n    one\n    two\n\n      code\n  ", [
    "one two",
    "",
    "  code",
  ]],
  ["splits a long word", `a ${"x".repeat(25)}`, [
    `a ${"x".repeat(18)}`,
    "x".repeat(7),
  ]],
  ["never splits a URL", "see https://example.com/a/long/path now", [
    "see",
    "https://example.com/a/long/path",
    "now",
  ]],
  ["counts CJK as two columns", "日本語の文章は空白なしで続く", [
    "日本語の文章は空白な",
    "しで続く",
  ]],
  ["counts an emoji sequence as two", `${"👩‍👩‍👧🇯🇵❤️👍🏽1️⃣".repeat(2)} a`, [
    "👩‍👩‍👧🇯🇵❤️👍🏽1️⃣".repeat(2),
    "a",
  ]],
  ["counts a combining mark as none", `${"e\u0301".repeat(18)} a b`, [
    `${"e\u0301".repeat(18)} a`,
    "b",
  ]],
  ["counts a colour code as none", `\x1b[31m${"x".repeat(18)}\x1b[0m a b`, [
    `\x1b[31m${"x".repeat(18)}\x1b[0m a`,
    "b",
  ]],
];

for (const [name, description, lines] of CASES) {
  it(name, () => {
    const help = formatHelp({ name: "a", help: false, description }, {
      width: 20,
      color: true,
      styles: { heading: String, literal: String },
    });
    assertEquals(help.split("\n"), [...lines, "", "Usage: a"]);
  });
}

it("lines up descriptions after wide terms", () => {
  const options = {
    "名前": { type: "boolean", description: "A" },
    name: { type: "boolean", description: "B" },
  } as const;
  assertEquals(
    formatHelp({ name: "a", help: false, options }).split("\n").slice(-2),
    ["  --名前  A", "  --name  B"],
  );
});
