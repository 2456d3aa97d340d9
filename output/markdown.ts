import type { Spec } from "../spec/types.ts";
import { plainText } from "../text/plain_text.ts";
import { type Block, hang, wordsOf } from "../text/wrap.ts";
import { notesOf, type Page, pagesOf, plainLines } from "./pages.ts";
import { descriptionBlocks, type Row, showValue } from "./sections.ts";

/** Escapes whatever could start markup, inside a line or at its start. */
function escape(text: string): string {
  return wordsOf(text).map(plainText).join(" ")
    .replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")
    .replace(/^[-+=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Returns more backticks than any run of them in a text. */
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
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
function spaced(parts: readonly string[][]): string[] {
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
      return [...gap, ...(kind === "prose" ? [escape(text)] : codeBlock(text))];
    }
    const written = marker.search(/\S/);
    while (open.length > 0 && open.at(-1)!.written >= written) open.pop();
    const lead = " ".repeat(open.at(-1)?.inner ?? 0) +
      (/\d/.test(marker) ? `${marker.trim()} ` : "- ");
    open.push({ written, inner: lead.length });
    return [...gap, lead + escape(text)];
  });
}

function rowLines(page: Page, row: Row): string[] {
  const { term, description, choices } = row;
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const said = escape(
    [opens ? first.text : "", ...notesOf(page, row)].join(" "),
  );
  return hang(
    "- ",
    spaced([
      [codeSpan(term) + (said && `: ${said}`)],
      blockLines(opens ? others : description),
      choices.map(([choice, meaning]) =>
        `- ${codeSpan(showValue(choice))}` +
        (meaning && `: ${escape(meaning.replaceAll("\n", " "))}`)
      ),
    ]),
  );
}

function pageLines(page: Page): string[] {
  const { command, title, usage, description, sections, examples } = page;
  const level = command.parent ? "##" : "#";
  const version = command.spec.version;
  return spaced([
    [`${level} ${escape(title)}`],
    version ? [`Version ${escape(version)}`] : [],
    blockLines(description),
    codeBlock(usage.join("\n")),
    ...sections.flatMap(({ heading, rows }) => [
      [`${level}# ${escape(heading)}`],
      rows.flatMap((row) => rowLines(page, row)),
    ]),
    examples.length > 0 ? [`${level}# Examples`] : [],
    ...examples.flatMap((example) => [
      blockLines(descriptionBlocks(example.description, false)),
      codeBlock(example.command, "sh"),
    ]),
    page.epilog.length > 0 ? [`${level}# Notes`] : [],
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
  return `${spaced(pagesOf(spec).map(pageLines)).join("\n")}\n`;
}
