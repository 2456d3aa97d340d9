// Finds the structure of an author's text, and fits it to a width.

import { jointBetween, splitUnspaced } from "./line_breaks.ts";
import { clusters, columns, isAscii } from "./width.ts";

/** A space at which a line breaks only if there is no other way. */
export const NO_BREAK_SPACE = "\u00a0";

/** A paragraph, a list item, or a run of lines that must be kept as they are. */
export interface Block {
  /** Prose and items are wrapped. A literal block keeps its lines. */
  readonly kind: "prose" | "item" | "literal";
  /** An item's bullet or number, with the spaces around it. */
  readonly marker: string;
  text: string;
  /** Whether there is a blank line before it. */
  readonly spaced: boolean;
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  if (lines[0] !== "") return lines;
  // A template literal that opens with a line break is indented like the code.
  const margin = lines.reduce(
    (least, line) => line ? Math.min(least, line.search(/\S/)) : least,
    Infinity,
  );
  return lines.map((line) => line.slice(margin));
}

/** Returns the lines of a text that is not wrapped, without the blank ones around them. */
export function literalLinesOf(text: string): string[] {
  return linesOf(text).join("\n").replace(/^\n+/, "").trimEnd().split("\n");
}

/** Whether a line has borders or gaps between cells, or is a horizontal rule. */
function hasCells(line: string): boolean {
  return /^\|.*\|$|[│─\t]|[^\s.!?] {2}|^[-=+:| ]{3,}$/.test(line.trim());
}

/** Whether two lines next to each other are rows of one table. */
function areTableRows(a: string, b = ""): boolean {
  if (hasCells(a)) return hasCells(b) || b.includes("|");
  // Prose can have a `|` too, so that counts only if the bars are lined up.
  const bar = a.indexOf(" | ");
  return hasCells(b) ? a.includes("|") : bar >= 0 && bar === b.indexOf(" | ");
}

/** Splits a text into paragraphs, list items, indented blocks and tables. */
export function blocksOf(text: string): Block[] {
  if (text === "") return [];
  // Most texts are one line of prose. Help is printed sooner if they skip the rest.
  if (/^[A-Za-z](?:.*\S)?$/.test(text)) {
    return [{ kind: "prose", marker: "", text, spaced: false }];
  }
  const blocks: Block[] = [];
  const lines = linesOf(text);
  lines.forEach((line, i) => {
    if (line === "") return;
    const open = lines[i - 1] ? blocks.at(-1) : undefined;
    const indented = /^\s/.test(line);
    const inTable = areTableRows(line, lines[i - 1]) ||
      areTableRows(line, lines[i + 1]) ||
      (open?.kind === "literal" && !!lines[i - 1]?.includes("|") &&
        line.includes("|"));
    const inCode = indented && open?.kind === "literal";
    const marker = inCode
      ? ""
      : /^ *(?:[-*+•]|\d+[.)]) +/.exec(line)?.[0] ?? "";
    let kind: Block["kind"] = indented || inTable ? "literal" : "prose";
    if (marker) kind = "item";

    if (open?.kind === "item" && indented && !marker) {
      open.text += jointBetween(lines[i - 1]!, line.trim()) + line.trim();
    } else if (open?.kind === kind && !marker) {
      open.text +=
        (kind === "prose" ? jointBetween(lines[i - 1]!, line) : "\n") + line;
    } else {
      const spaced = blocks.length > 0 && !open;
      blocks.push({ kind, marker, text: line.slice(marker.length), spaced });
    }
  });
  return blocks;
}

/** Returns the blocks before the first blank line. */
export function firstParagraph(blocks: readonly Block[]): readonly Block[] {
  const end = blocks.findIndex((block) => block.spaced);
  return end < 0 ? blocks : blocks.slice(0, end);
}

/** Splits prose at the white space where a line may break. */
export function wordsOf(text: string): string[] {
  return text.split(/[ \t]+/).filter(Boolean);
}

/** The ways to split a text that is too wide, in order, each with its joiner. */
const SPLITS: readonly [(text: string) => string[], string][] = [
  [(phrase) => phrase.split(" "), " "],
  [splitUnspaced, ""],
  [(word) => word.includes("://") ? [word] : word.split(/(?<=\|)/), ""],
  [(part) => part.split(NO_BREAK_SPACE), NO_BREAK_SPACE],
  [(part) => part.includes("://") ? [part] : clusters(part), ""],
];

/** How many of those ways each kind of wrapping may use. */
const SPLIT_COUNTS = { "at spaces": 1, "between words": 2, "anywhere": 5 };

/**
 * Fills lines with phrases. A phrase that fits on a line stays whole; a longer
 * one breaks at spaces, then between other words, and then inside them, as far
 * as `breaks` allows.
 */
export function fillLines(
  phrases: readonly string[],
  width: number,
  breaks: keyof typeof SPLIT_COUNTS = "anywhere",
): string[] {
  if (phrases.length === 0) return [];
  const whole = phrases.join(" ");
  if (isAscii(whole) && whole.length <= width) return [whole];

  const lines: string[] = [];
  const finest = SPLIT_COUNTS[breaks];
  let used = Infinity;

  function place(text: string, glue: string, level: number): void {
    const size = columns(text);
    if (lines.length > 0 && used + glue.length + size <= width) {
      lines[lines.length - 1] += glue + text;
      used += glue.length + size;
    } else if (size <= width || level === finest) {
      lines.push(text);
      used = size;
    } else {
      const [split, joint] = SPLITS[level]!;
      split(text).forEach((part, i) =>
        place(part, i ? joint : glue, level + 1)
      );
    }
  }

  for (const phrase of phrases) place(phrase, " ", 0);
  return lines;
}

/** Puts `lead` before the first line, and indents the others to match. */
export function hangingIndent(
  lead: string,
  lines: readonly string[],
  size: number = columns(lead),
): string[] {
  const margin = " ".repeat(size);
  return lines.map((line, i) => i === 0 ? lead + line : line && margin + line);
}

/** Lays out blocks. `notes` follow the text, on its last line if it is prose. */
export function wrap(
  blocks: readonly Block[],
  width: number,
  notes: readonly string[] = [],
): string[] {
  const inline = blocks.length === 1 && blocks[0]!.kind === "prose";
  const lines = blocks.flatMap(({ kind, marker, text, spaced }) => {
    const phrases = [...wordsOf(text), ...(inline ? notes : [])];
    const body = kind === "literal"
      ? text.split("\n")
      : hangingIndent(marker, fillLines(phrases, width - marker.length));
    return spaced ? ["", ...body] : body;
  });
  return inline ? lines : [...lines, ...fillLines(notes, width)];
}
