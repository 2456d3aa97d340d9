import { allowsCli, messagesOf } from "../compiler/model.ts";
import {
  descriptionBlocks,
  type Row,
  type Section,
  withColon,
} from "../help/sections.ts";
import { labelOf } from "../help/usage.ts";
import { readSetting } from "../host.ts";
import type { Spec } from "../spec.ts";
import { oneLine } from "../text/line_breaks.ts";
import { plainText } from "../text/plain_text.ts";
import { quote } from "../text/quote.ts";
import { partOf, tokensOf } from "../text/styles.ts";
import { type Block, fillLines, wordsOf } from "../text/wrap.ts";
import { type Page, pageNotesOf, pagesOf, plainLines } from "./pages.ts";

/** Options for {@linkcode formatMan}. */
export interface ManOptions {
  /**
   * The section of the manual.
   *
   * @default {1}
   */
  readonly section?: number | string | undefined;
  /**
   * The date in the footer. The default is today, or the time in the variable
   * `SOURCE_DATE_EPOCH` if that is set and can be read.
   */
  readonly date?: Date | string | undefined;
}

/** The characters that roff would read as markup, or print as something else. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** mandoc warns about lines of text that are longer than this. */
const LINE_LENGTH = 76;

function escapeMarkup(text: string): string {
  return plainText(text).replace(/[\\\-'"`^~]/g, (mark) => ESCAPES[mark]!);
}

function escapeRoff(text: string): string {
  return escapeMarkup(text).replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase();
    return `\\[u${code.padStart(4, "0")}]`;
  });
}

/** Keeps a line from starting a request, and from ending a sentence. */
function guardLine(line: string): string {
  return line.replace(/^(?=\.|$)/, "\\&").replace(/[.!?][)\]]*$/, "$&\\&");
}

function fillRoff(words: readonly string[]): string[] {
  return fillLines(words, LINE_LENGTH, "at spaces").map(guardLine);
}

function roffProse(text: string): string[] {
  return fillRoff(wordsOf(text).map(escapeRoff));
}

function roffLiteral(text: string): string[] {
  const lines = plainLines(text).map((line) =>
    guardLine(escapeRoff(line.trimEnd()))
  );
  return [".nf", ...lines, ".fi"];
}

/** Makes literals bold and placeholders italic. */
function roffSyntax(text: string): string {
  return tokensOf(text).map((token, i) => {
    if (i % 2 === 0) return escapeRoff(token);
    return `\\f${partOf(token) === "literal" ? "B" : "I"}${
      escapeRoff(token)
    }\\fR`;
  }).join("");
}

/** Joins paragraphs. One that opens with a macro of its own needs no break. */
function joinParagraphs(parts: readonly string[][], pause = ".PP"): string[] {
  return parts.filter((part) => part.length > 0).flatMap((part, i) =>
    i === 0 || /^\.(?:TP|IP|RS)/.test(part[0]!) ? part : [pause, ...part]
  );
}

function roffBlocks(blocks: readonly Block[]): string[][] {
  return blocks.map(({ kind, marker, text }) => {
    if (kind !== "item") {
      return kind === "prose" ? roffProse(text) : roffLiteral(text);
    }
    const indent = marker.search(/\S/);
    const mark = marker.trim();
    const item = [
      `.IP "${escapeRoff(mark)}" ${mark.length + 1}`,
      ...roffProse(text),
    ];
    return indent > 0 ? [`.RS ${indent}`, ...item, ".RE"] : item;
  });
}

function roffRow(page: Page, row: Row): string[] {
  const { term, description, choices } = row;
  const notes = pageNotesOf(page, row).join(" ");
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const simple = description.length === (opens ? 1 : 0);
  const rest = joinParagraphs([
    ...roffBlocks(opens ? others : description),
    ...choices.map(([choice, meaning]) => [
      ".TP",
      `\\fB${escapeRoff(choice)}\\fR`,
      ...roffProse(oneLine(meaning)),
    ]),
    simple ? [] : roffProse(notes),
  ]);
  const pause = opens && !rest[0]?.match(/^\.(?:TP|IP|RS)/) ? [".PP"] : [];
  return [
    ".TP",
    guardLine(roffSyntax(term)),
    ...roffProse(`${opens ? first.text : ""} ${simple ? notes : ""}`),
    ...(rest.length > 0 ? [".RS", ...pause, ...rest, ".RE"] : []),
  ];
}

function roffSection(page: Page, { rows, rules = [] }: Section): string[] {
  return joinParagraphs([
    rows.flatMap((row) => roffRow(page, row)),
    ...rules.map(roffProse),
  ]);
}

function usageLines({ usage }: Page): string[] {
  return usage.flatMap((line, i) => [
    ...(i > 0 ? [".br"] : []),
    ...fillRoff(wordsOf(roffSyntax(line))),
  ]);
}

/** Returns a page's lists, examples and epilog, each with its heading. */
function pageParts(page: Page): [heading: string, lines: string[]][] {
  const examples = page.examples.flatMap(({ command, description }) => [
    ...roffBlocks(descriptionBlocks(description, false)),
    [".RS 4", ".PP", ...roffLiteral(command), ".RE"],
  ]);
  return [
    ...page.sections.map((section): [string, string[]] => [
      section.heading,
      roffSection(page, section),
    ]),
    [messagesOf(page.command).examplesHeading, joinParagraphs(examples)],
    [
      messagesOf(page.command).notesHeading,
      joinParagraphs(roffBlocks(page.epilog)),
    ],
  ];
}

function commandLines(page: Page): string[] {
  return [
    `.SS "${escapeRoff(page.title)}"`,
    ...joinParagraphs([
      usageLines(page),
      ...roffBlocks(page.description),
      roffProse(page.notes.join(" ")),
      ...pageParts(page).flatMap(([heading, lines]) =>
        lines.length > 0
          ? [[`\\fI${escapeRoff(withColon(heading))}\\fR`], lines]
          : []
      ),
    ]),
  ];
}

/** Lists the variables, except those of the arguments in `listed`. */
function environmentLines(
  pages: readonly Page[],
  listed: readonly Row[],
): string[] {
  const described = new Set(listed.map(({ argument }) => argument));
  return pages.flatMap(({ command, title }) =>
    command.ownArguments
      .filter((it) => it.variables && !it.hidden && !described.has(it))
      .flatMap((argument) => [
        ".TP",
        argument.variables!.map((it) => `\\fB${escapeRoff(it)}\\fR`).join(", "),
        ...roffProse(
          messagesOf(command).variableDescription({
            name: allowsCli(argument)
              ? labelOf(command, argument)
              : argument.long || argument.key,
            command: title,
          }),
        ),
      ])
  );
}

/** Returns the time that a reproducible build has set, or else now. */
function buildDate(): Date {
  const seconds = readSetting("SOURCE_DATE_EPOCH");
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new RangeError(
    `SOURCE_DATE_EPOCH must be a number of seconds, not ${quote(seconds)}`,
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
 * @throws {RangeError} If the section or the date is not valid.
 */
export function formatMan(spec: Spec, options: ManOptions = {}): string {
  const { section = 1, date = buildDate() } = options;
  if (!/^\w+$/.test(`${section}`)) {
    throw new RangeError(
      `${quote(`${section}`)} is not a section of the manual`,
    );
  }
  const day = typeof date === "string" ? date : date.toISOString().slice(0, 10);
  const pages = pagesOf(spec);
  const [root, ...commands] = pages as [Page, ...Page[]];
  const messages = messagesOf(root.command);
  const source = [root.title, spec.version].filter(Boolean).join(" ");
  const summary = descriptionBlocks(spec.description, true)[0]?.text.split(
    "\n",
  )[0];
  // The root's options that cannot be typed join the page's one section of variables.
  const variableSection = root.sections.find(({ heading, rows }) =>
    heading === messages.environmentHeading &&
    rows.some(({ argument }) => argument?.cli === false)
  );
  const own = pageParts({
    ...root,
    sections: root.sections.filter((it) => it !== variableSection),
  });
  const closing = own.splice(-2);

  const sections: [string, string[]][] = [
    [messages.synopsisHeading, usageLines(root)],
    [
      messages.descriptionHeading,
      joinParagraphs([
        ...roffBlocks(root.description),
        roffProse(root.notes.join(" ")),
      ]),
    ],
    ...own,
    [messages.referenceHeading, commands.flatMap(commandLines)],
    [messages.environmentHeading, [
      ...variableSection ? roffSection(root, variableSection) : [],
      ...environmentLines(pages, variableSection?.rows ?? []),
    ]],
    ...closing,
  ];
  // `whatis` does not know the escapes for other characters, so they stay as
  // they are in this section.
  const name = [
    `.SH "${escapeMarkup(messages.nameHeading.toUpperCase())}"`,
    ...fillRoff(
      wordsOf(
        `${root.title} - ${
          summary?.replace(/\.$/, "") ?? messages.manualSummary
        }`,
      )
        .map(escapeMarkup),
    ),
  ];
  return [
    ...(/[^ -~]/.test(name.join("")) ? ['.\\" -*- coding: UTF-8 -*-'] : []),
    `.TH "${escapeRoff(root.title.toUpperCase())}" "${section}" ` +
    // A date's hyphens must stay plain for it to be read as one.
    `"${escapeRoff(day).replaceAll("\\-", "-")}" "${escapeRoff(source)}"`,
    // A hyphen that breaks a name would be taken for a part of it.
    ".nh",
    ".ad l",
    ...name,
    ...sections.flatMap(([heading, lines]) =>
      lines.length > 0
        ? [`.SH "${escapeRoff(heading.toUpperCase())}"`, ...lines]
        : []
    ),
    "",
  ].join("\n");
}
