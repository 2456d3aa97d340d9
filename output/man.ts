import type { Spec } from "../spec/types.ts";
import { plainText } from "../text/plain_text.ts";
import { quote } from "../text/quote.ts";
import { partOf, tokensOf } from "../text/styles.ts";
import { type Block, fillLines, wordsOf } from "../text/wrap.ts";
import { notesOf, type Page, pagesOf, plainLines } from "./pages.ts";
import { descriptionBlocks, type Row, showValue } from "./sections.ts";
import { labelOf } from "./usage.ts";

/** Options for {@linkcode formatMan}. */
export interface ManOptions {
  /**
   * The section of the manual.
   *
   * @default {1}
   */
  readonly section?: number | string | undefined;
  /** The date in the footer. Default: today. Set it for a repeatable build. */
  readonly date?: Date | string | undefined;
}

/** What roff would read as markup, or would set as another character. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** mandoc finds fault with lines of text that are longer. */
const LINE_LENGTH = 76;

function escape(text: string): string {
  return plainText(text).replace(/[\\\-'"`^~]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\[u${code.padStart(4, "0")}]`;
  });
}

/** Keeps a line from starting a request, and from ending a sentence. */
function guard(line: string): string {
  return line.replace(/^(?=\.|$)/, "\\&").replace(/[.!?][)\]]*$/, "$&\\&");
}

function filled(words: readonly string[]): string[] {
  return fillLines(words, LINE_LENGTH, false).map(guard);
}

function prose(text: string): string[] {
  return filled(wordsOf(text).map(escape));
}

function literal(text: string): string[] {
  const lines = plainLines(text).map((line) => guard(escape(line.trimEnd())));
  return [".nf", ...lines, ".fi"];
}

/** Sets literals in bold and placeholders in italics. */
function syntax(text: string): string {
  return tokensOf(text).map((token, i) => {
    if (i % 2 === 0) return escape(token);
    return `\\f${partOf(token) === "literal" ? "B" : "I"}${escape(token)}\\fR`;
  }).join("");
}

/** Joins paragraphs. One that opens with a macro of its own needs no break. */
function paragraphs(parts: readonly string[][], pause = ".PP"): string[] {
  return parts.filter((part) => part.length > 0).flatMap((part, i) =>
    i === 0 || /^\.(?:TP|IP|RS)/.test(part[0]!) ? part : [pause, ...part]
  );
}

function blockParts(blocks: readonly Block[]): string[][] {
  return blocks.map(({ kind, marker, text }) => {
    if (kind !== "item") return kind === "prose" ? prose(text) : literal(text);
    const indent = marker.search(/\S/);
    const mark = marker.trim();
    const item = [`.IP "${escape(mark)}" ${mark.length + 1}`, ...prose(text)];
    return indent > 0 ? [`.RS ${indent}`, ...item, ".RE"] : item;
  });
}

function rowLines(page: Page, row: Row): string[] {
  const { term, description, choices } = row;
  const notes = notesOf(page, row).join(" ");
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const simple = description.length === (opens ? 1 : 0);
  const rest = paragraphs([
    ...blockParts(opens ? others : description),
    ...choices.map(([choice, meaning]) => [
      ".TP",
      `\\fB${escape(showValue(choice))}\\fR`,
      ...prose(meaning.replaceAll("\n", " ")),
    ]),
    simple ? [] : prose(notes),
  ]);
  const pause = opens && !rest[0]?.match(/^\.(?:TP|IP|RS)/) ? [".PP"] : [];
  return [
    ".TP",
    guard(syntax(term)),
    ...prose(`${opens ? first.text : ""} ${simple ? notes : ""}`),
    ...(rest.length > 0 ? [".RS", ...pause, ...rest, ".RE"] : []),
  ];
}

function usageLines({ usage }: Page): string[] {
  return usage.flatMap((line, i) => [
    ...(i > 0 ? [".br"] : []),
    ...filled(wordsOf(syntax(line))),
  ]);
}

/** Returns a page's lists, examples and last words, each with its heading. */
function partsOf(page: Page): [heading: string, lines: string[]][] {
  const examples = page.examples.flatMap(({ command, description }) => [
    ...blockParts(descriptionBlocks(description, false)),
    [".RS 4", ".PP", ...literal(command), ".RE"],
  ]);
  return [
    ...page.sections.map(({ heading, rows }): [string, string[]] => [
      heading,
      rows.flatMap((row) => rowLines(page, row)),
    ]),
    ["Examples", paragraphs(examples)],
    ["Notes", paragraphs(blockParts(page.epilog))],
  ];
}

function commandLines(page: Page): string[] {
  return [
    `.SS "${escape(page.title)}"`,
    ...paragraphs([
      usageLines(page),
      ...blockParts(page.description),
      ...partsOf(page).flatMap(([heading, lines]) =>
        lines.length > 0 ? [[`\\fI${escape(heading)}:\\fR`], lines] : []
      ),
    ]),
  ];
}

function environmentLines(pages: readonly Page[]): string[] {
  return pages.flatMap(({ command, title }) =>
    command.withEnv.slice(command.parent?.withEnv.length)
      .filter(({ hidden }) => !hidden)
      .flatMap((argument) => [
        ".TP",
        `\\fB${escape(argument.env!)}\\fR`,
        ...prose(`Sets ${labelOf(command, argument)} of ${title}.`),
      ])
  );
}

/**
 * Returns a man(7) page for a program and all its commands.
 *
 * @example Usage
 * ```ts
 * import { formatMan } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const page = formatMan({ name: "pack" }, { date: "2026-01-31" });
 *
 * assertStringIncludes(page, '.TH "PACK" "1" "2026-01-31"');
 * ```
 *
 * @param spec The program's spec.
 * @param options The section and the date.
 * @returns The page's roff source, with a final newline.
 * @throws {RangeError} For a section or a date that is not one.
 */
export function formatMan(spec: Spec, options: ManOptions = {}): string {
  const { section = 1, date = new Date() } = options;
  if (!/^\w+$/.test(`${section}`)) {
    throw new RangeError(`${quote(`${section}`)} is no section of the manual`);
  }
  const day = typeof date === "string" ? date : date.toISOString().slice(0, 10);
  const pages = pagesOf(spec);
  const [root, ...commands] = pages as [Page, ...Page[]];
  const source = [root.title, spec.version].filter(Boolean).join(" ");
  const summary = descriptionBlocks(spec.description, true)[0]?.text.split(
    "\n",
  )[0];
  const own = partsOf(root);
  const closing = own.splice(-2);

  const sections: [string, string[]][] = [
    [
      "Name",
      prose(`${root.title} - ${summary?.replace(/\.$/, "") ?? "manual"}`),
    ],
    ["Synopsis", usageLines(root)],
    ["Description", paragraphs(blockParts(root.description))],
    ...own,
    ["Command reference", commands.flatMap(commandLines)],
    ["Environment", environmentLines(pages)],
    ...closing,
  ];
  return [
    `.TH "${escape(root.title.toUpperCase())}" "${section}" ` +
    // A date's hyphens must stay plain for it to be read as one.
    `"${escape(day).replaceAll("\\-", "-")}" "${escape(source)}"`,
    // A hyphen that breaks a name would be taken for a part of it.
    ".nh",
    ".ad l",
    ...sections.flatMap(([heading, lines]) =>
      lines.length > 0
        ? [`.SH "${escape(heading.toUpperCase())}"`, ...lines]
        : []
    ),
    "",
  ].join("\n");
}
