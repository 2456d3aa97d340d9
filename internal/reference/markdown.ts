import { messagesOf } from "../compiler/model.ts";
import { descriptionBlocks, type Row } from "../help/sections.ts";
import type { Spec } from "../spec.ts";
import { oneLine } from "../text/line_breaks.ts";
import { plainText } from "../text/plain_text.ts";
import { type Block, hangingIndent, wordsOf } from "../text/wrap.ts";
import { type Page, pageNotesOf, pagesOf, plainLines } from "./pages.ts";

/** Splits a word that has a web address into the address and what surrounds it. */
function splitAtUrl(word: string): [string, string, string] {
  // GitHub also links `www.` at the start of a word, or after one of `(*_~`.
  const found = /\b(?:(?:https?|ftp):\/\/|(?<![^(*_~])www\.(?=\w))[^\s<>"`\\]+/i
    .exec(word);
  if (!found) return [word, "", ""];
  const [url] = found;
  const surplus = (open: string, close: string) =>
    url.split(close).length - url.split(open).length;
  // Punctuation at the end belongs to the sentence, and so does a bracket that
  // was opened before the address.
  const unmatched: Record<string, number> = {
    ")": surplus("(", ")"),
    "]": surplus("[", "]"),
  };
  let end = url.length;
  for (; end > 0; end--) {
    const last = url[end - 1]!;
    if (".,:;!?'".includes(last)) continue;
    if ((unmatched[last] ?? 0) <= 0) break;
    unmatched[last]!--;
  }
  const { index } = found;
  return [word.slice(0, index), url.slice(0, end), word.slice(index + end)];
}

function escapeText(text: string): string {
  return text.replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

/** Writes a link. In a bare address, GitHub would keep the escaping backslashes. */
function linkTo(url: string): string {
  if (!/^www/i.test(url)) return `<${url}>`;
  const text = escapeText(url);
  return text === url ? url : `[${text}](<http://${text}>)`;
}

function escapeWord(word: string): string {
  let escaped = "";
  for (let rest = plainText(word); rest;) {
    const [before, url, after] = splitAtUrl(rest);
    escaped += escapeText(before) + (url && linkTo(url));
    rest = after;
  }
  return escaped;
}

/** Escapes whatever could start markup, inside a line or at its start. */
function escapeMarkdown(text: string): string {
  return wordsOf(text).map(escapeWord).join(" ")
    .replace(/^[-+=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Returns more backticks than any run of them in a text. */
function fenceFor(text: string, least: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return "`".repeat(
    runs.reduce((most, run) => Math.max(most, run.length + 1), least),
  );
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const space = fence.length > 1 ? " " : "";
  return fence + space + plainText(text) + space + fence;
}

function codeBlock(text: string, language = "text"): string[] {
  const fence = fenceFor(text, 3);
  return [fence + language, ...plainLines(text), fence];
}

/** Joins parts with blank lines between them. */
function joinBlocks(parts: readonly string[][]): string[] {
  return parts.filter((part) => part.length > 0)
    .flatMap((part, i) => i > 0 ? ["", ...part] : part);
}

function blockLines(blocks: readonly Block[]): string[] {
  // The indents of the items that are open: as written, and as needed here.
  const open: { written: number; inner: number }[] = [];
  return blocks.flatMap(({ kind, marker, text }, i) => {
    const gap = i > 0 && (kind !== "item" || open.length === 0) ? [""] : [];
    if (kind !== "item") {
      open.length = 0;
      return [
        ...gap,
        ...(kind === "prose" ? [escapeMarkdown(text)] : codeBlock(text)),
      ];
    }
    const written = marker.search(/\S/);
    while (open.length > 0 && open.at(-1)!.written >= written) open.pop();
    const lead = " ".repeat(open.at(-1)?.inner ?? 0) +
      (/\d/.test(marker) ? `${marker.trim()} ` : "- ");
    open.push({ written, inner: lead.length });
    return [...gap, lead + escapeMarkdown(text)];
  });
}

function markdownRow(page: Page, row: Row): string[] {
  const { term, description, choices } = row;
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const text = escapeMarkdown(
    [opens ? first.text : "", ...pageNotesOf(page, row)].join(" "),
  );
  return hangingIndent(
    "- ",
    joinBlocks([
      [codeSpan(term) + (text && `: ${text}`)],
      blockLines(opens ? others : description),
      choices.map(([choice, meaning]) =>
        `- ${codeSpan(choice)}` +
        (meaning && `: ${escapeMarkdown(oneLine(meaning))}`)
      ),
    ]),
  );
}

function pageLines(page: Page): string[] {
  const { command, title, usage, description, sections, examples } = page;
  const level = command.parent ? "##" : "#";
  const { version } = command.spec;
  const messages = messagesOf(command);
  const subheading = (text: string) => [`${level}# ${escapeMarkdown(text)}`];
  return joinBlocks([
    [`${level} ${escapeMarkdown(title)}`],
    version ? [escapeMarkdown(messages.versionLine({ version }))] : [],
    blockLines(description),
    page.notes.map(escapeMarkdown),
    codeBlock(usage.join("\n")),
    ...sections.flatMap(({ heading, rows, rules = [] }) => [
      subheading(heading),
      rows.flatMap((row) => markdownRow(page, row)),
      ...rules.map((rule) => [escapeMarkdown(rule)]),
    ]),
    examples.length > 0 ? subheading(messages.examplesHeading) : [],
    ...examples.flatMap((example) => [
      blockLines(descriptionBlocks(example.description, false)),
      codeBlock(example.command, "sh"),
    ]),
    page.epilog.length > 0 ? subheading(messages.notesHeading) : [],
    blockLines(page.epilog),
  ]);
}

/**
 * Returns a reference page for a program and all its commands, in CommonMark.
 * The spec's texts stay text: nothing in them is read as markup.
 *
 * @example Usage
 * ```ts
 * import { formatMarkdown } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const page = formatMarkdown({
 *   name: "pack",
 *   options: { glob: { description: "Such as *.ts" } },
 * });
 *
 * assertStringIncludes(page, "- `--glob <GLOB>`: Such as \\*.ts");
 * ```
 *
 * @param spec The program's spec.
 * @returns The page, with a final newline.
 */
export function formatMarkdown(spec: Spec): string {
  return `${joinBlocks(pagesOf(spec).map(pageLines)).join("\n")}\n`;
}
