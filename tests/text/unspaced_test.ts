// Chinese and Japanese have no spaces between words.

import { it } from "node:test";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  formatError,
  formatHelp,
  formatMarkdown,
  usageError,
} from "../../mod.ts";

const TEXT = "設定を読めません。「名前」を確認してください。";

it("wraps an error, and keeps punctuation with its word", () => {
  const error = usageError({ name: "a" }, TEXT);
  assertEquals(
    formatError(error, { width: 23 }).split("\n\n")[0],
    `error: 設定を読めませ
       ん。「名前」を確
       認してください。`,
  );
});

it("starts no line of help with closing punctuation, at any width", () => {
  for (let width = 8; width < 50; width++) {
    const help = formatHelp({ name: "a", description: TEXT }, { width });
    assertEquals(help.match(/^[。」]|「$/gm), null, help);
  }
});

it("joins an author's lines with no space, except beside other scripts", () => {
  const description = "設定を\n読む\nfile\n한국\n어";
  const spec = {
    name: "a",
    description,
    options: { b: { choices: { c: "読\nむ" }, deprecated: "古\nい" } },
  };
  for (const text of [formatHelp(spec), formatMarkdown(spec)]) {
    for (const part of ["設定を読む file 한국 어", "読む", "古い"]) {
      assertStringIncludes(text, part);
    }
    assertEquals(text.includes("読 む"), false);
  }
});
