import {
  descriptionBlocks,
  type Row,
  sectionsOf,
  showValue,
} from "./output/sections.ts";
import { usageOf } from "./output/usage.ts";
import { commandAt } from "./spec/command_tree.ts";
import type { Command } from "./spec/compiled.ts";
import type { Example, Spec } from "./spec/types.ts";
import {
  type FormatOptions,
  type Layout,
  paintSyntax,
  resolveLayout,
} from "./text/styles.ts";
import { layOutUsage, USAGE_LABEL } from "./text/usage_layout.ts";
import { columns } from "./text/width.ts";
import { blocksOf, fillLines, hang, wordsOf, wrap } from "./text/wrap.ts";

/** Options for {@linkcode formatHelp} and {@linkcode formatUsage}. */
export interface HelpOptions extends FormatOptions {
  /** The command to describe, such as `"remote add"`. Default: the root. */
  readonly command?: string | undefined;
  /**
   * Whether to give only each description's first paragraph, as `-h` does.
   *
   * @default {false}
   */
  readonly summary?: boolean | undefined;
}

/** The indent of a row, and the gap between its term and its description. */
const GAP = "  ";

/** With fewer columns than this left, descriptions go below their terms. */
const NARROWEST_DESCRIPTION = 24;

/**
 * Returns the help of a program, or of one of its commands.
 *
 * @example Usage
 * ```ts
 * import { formatHelp } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const help = formatHelp({
 *   name: "greet",
 *   options: { name: { default: "world", description: "Whom to greet" } },
 * });
 *
 * assertEquals(
 *   help,
 *   `Usage: greet [OPTIONS]
 *
 * Options:
 *       --name <NAME>  Whom to greet [default: world]
 *   -h, --help         Show this help`,
 * );
 * ```
 *
 * @param spec The program's spec.
 * @param options The command, the length, the width and the colours.
 * @returns The text, with no final newline.
 * @throws {RangeError} If `options.command` names no command.
 */
export function formatHelp(spec: Spec, options: HelpOptions = {}): string {
  const command = commandAt(spec, options.command);
  return layOutHelp(command, !!options.summary, resolveLayout(options));
}

/**
 * Returns the usage line of a program, or of one of its commands.
 *
 * @example Usage
 * ```ts
 * import { formatUsage } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { name: "cat", positionals: { files: { multiple: true } } };
 *
 * assertEquals(formatUsage(spec), "Usage: cat [OPTIONS] [FILES]...");
 * ```
 *
 * @param spec The program's spec.
 * @param options The command, the width and the colours.
 * @returns The text, with no final newline.
 * @throws {RangeError} If `options.command` names no command.
 */
export function formatUsage(spec: Spec, options: HelpOptions = {}): string {
  const usage = usageOf(commandAt(spec, options.command));
  return layOutUsage(USAGE_LABEL + usage, resolveLayout(options));
}

/** Lays out the help of a compiled command. */
export function layOutHelp(
  command: Command,
  summary: boolean,
  layout: Layout,
): string {
  const { description, examples = [], epilog } = command.spec;
  const sections = sectionsOf(command, summary);
  const aligned = sections.some(({ rows }) => rows.some(hasShort));
  const titled = (heading: string, lines: string[]) => [
    ...fillLines(wordsOf(`${heading}:`), layout.width)
      .map((line) => layout.paint("heading", line)),
    ...lines,
  ];

  return [
    wrap(descriptionBlocks(description, summary), layout.width),
    [layOutUsage(USAGE_LABEL + usageOf(command), layout)],
    ...sections.map(({ heading, rows }) =>
      titled(heading, layOutRows(rows, aligned, layout))
    ),
    examples.length ? titled("Examples", layOutExamples(examples, layout)) : [],
    wrap(blocksOf(epilog ?? ""), layout.width),
  ].filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n")).join("\n\n");
}

function hasShort({ term }: Row): boolean {
  return /^-[^-]/.test(term);
}

function indent(size: number, lines: readonly string[]): string[] {
  return lines.map((line) => line && " ".repeat(size) + line);
}

/** Sets terms and descriptions side by side, or one below the other. */
function layOutRows(
  rows: readonly Row[],
  aligned: boolean,
  { width, paint }: Layout,
): string[] {
  // Long names line up, whether or not a short one stands before them.
  const marginOf = ({ term }: Row) =>
    GAP.length + (aligned && /^--\S/.test(term) ? "-x, ".length : 0);
  const endOf = (row: Row) => marginOf(row) + columns(row.term) + GAP.length;
  // One long term gets a line of its own, and does not squeeze all the rest.
  const ends = rows.map(endOf);
  const usual = ends.filter((end) => end <= Math.max(width / 2, 30));
  const column = (usual.length ? usual : ends).reduce((a, b) => Math.max(a, b));
  const stacked = width - column < NARROWEST_DESCRIPTION;
  const start = stacked ? Math.min(10, Math.floor(width / 4)) : column;

  return rows.flatMap((row) => {
    const margin = marginOf(row);
    const term = fillLines([row.term], width - margin)
      .map((line) => paintSyntax(line, paint));
    const body = layOutDescription(row, width - start);
    if (stacked || endOf(row) > column || body.length === 0) {
      return [...indent(margin, term), ...indent(start, body)];
    }
    const padding = " ".repeat(column - endOf(row) + GAP.length);
    return hang(" ".repeat(margin) + term[0] + padding, body, column);
  });
}

function layOutDescription(row: Row, width: number): string[] {
  const choices = row.choices.map(([choice, meaning]) =>
    `- ${showValue(choice)}${meaning && `: ${meaning.replaceAll("\n", " ")}`}`
  );
  return [
    ...wrap(row.description, width, row.notes),
    ...wrap(blocksOf(choices.join("\n")), width),
  ];
}

/** A command keeps its lines, so that it can be copied. */
function layOutExamples(
  examples: readonly Example[],
  { width, paint }: Layout,
): string[] {
  return examples.flatMap(({ command, description }, i) => {
    const said = wrap(blocksOf(description ?? ""), width - GAP.length);
    const typed = command.split("\n").map((line) => paint("literal", line));
    return [
      ...(i > 0 && (description || examples[i - 1]!.description) ? [""] : []),
      ...indent(GAP.length, said),
      ...indent(description ? 2 * GAP.length : GAP.length, typed),
    ];
  });
}
