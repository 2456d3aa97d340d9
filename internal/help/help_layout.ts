// Lays out the help of a command for a terminal.

import { defaultChainOf } from "../compiler/command_tree.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import type { Example } from "../spec.ts";
import { oneLine } from "../text/line_breaks.ts";
import { joinLines, type Layout, paintSyntax } from "../text/styles.ts";
import { layOutUsage } from "../text/usage_layout.ts";
import { columns } from "../text/width.ts";
import {
  blocksOf,
  fillLines,
  hangingIndent,
  literalLinesOf,
  wordsOf,
  wrap,
} from "../text/wrap.ts";
import { bracketNotes, deprecationNote } from "./notes.ts";
import { withRules } from "./rules.ts";
import {
  descriptionBlocks,
  helpSectionsOf,
  type Row,
  withColon,
} from "./sections.ts";
import { usageOf } from "./usage.ts";

/** The indent of a row, and the gap between its term and its description. */
const GAP = "  ";

/** With fewer columns than this left, descriptions go below their terms. */
const NARROWEST_DESCRIPTION = 24;

/** Lays out the help of a compiled command. */
export function layOutHelp(
  command: Command,
  summary: boolean,
  layout: Layout,
): string {
  const { description, deprecated, examples = [], epilog } = command.spec;
  const messages = messagesOf(command);
  const last = defaultChainOf(command).at(-1)!;
  let sections = helpSectionsOf(command, summary);
  // Most programs have no rule, and then print their help sooner.
  if (!summary && last.withRules.length + last.groups.length > 0) {
    sections = withRules(sections, command, last);
  }
  const notes = bracketNotes([deprecationNote(command, deprecated)]);
  const aligned = sections.some(({ rows }) =>
    rows.some((it) => it.startsWith === "short")
  );
  const titled = (heading: string, lines: string[]) => [
    ...fillLines(wordsOf(withColon(heading)), layout.width)
      .map((line) => layout.paint("heading", line)),
    ...lines,
  ];

  const parts = [
    wrap(descriptionBlocks(description, summary), layout.width, notes),
    [layOutUsage(messages.usageLabel, usageOf(command), layout)],
    ...sections.flatMap(({ heading, rows, rules = [] }) => [
      titled(heading, layOutRows(rows, aligned, layout)),
      rules.flatMap((rule) => layOutRule(rule, layout)),
    ]),
    examples.length
      ? titled(messages.examplesHeading, layOutExamples(examples, layout))
      : [],
    wrap(blocksOf(epilog ?? ""), layout.width),
  ];
  return parts.filter((lines) => lines.length > 0)
    .map((lines) => joinLines(lines, layout)).join("\n\n");
}

function indent(size: number, lines: readonly string[]): string[] {
  return lines.map((line) => line && " ".repeat(size) + line);
}

/** Puts each description beside its term, or below it if there is no room. */
function layOutRows(
  rows: readonly Row[],
  aligned: boolean,
  layout: Layout,
): string[] {
  const { width } = layout;
  // Long names line up, whether or not there is a short name before them.
  const marginOf = ({ startsWith }: Row) =>
    GAP.length + (aligned && startsWith === "long" ? "-x, ".length : 0);
  const endOf = (row: Row) => marginOf(row) + columns(row.term) + GAP.length;
  // One long term gets a line of its own, so that the others keep their room.
  const ends = rows.map(endOf);
  const usual = ends.filter((end) => end <= Math.max(width / 2, 30));
  const column = (usual.length ? usual : ends).reduce((a, b) => Math.max(a, b));
  const stacked = width - column < NARROWEST_DESCRIPTION;
  const start = stacked ? Math.min(10, Math.floor(width / 4)) : column;

  return rows.flatMap((row) => {
    const margin = marginOf(row);
    const term = fillLines([row.term], width - margin)
      .map((line) => paintSyntax(line, layout));
    const body = layOutDescription(row, width - start);
    if (stacked || endOf(row) > column || body.length === 0) {
      return [...indent(margin, term), ...indent(start, body)];
    }
    const padding = " ".repeat(column - endOf(row) + GAP.length);
    return hangingIndent(" ".repeat(margin) + term[0] + padding, body, column);
  });
}

/** A line that goes on is indented further, so that it is not taken for a new rule. */
function layOutRule(rule: string, { width }: Layout): string[] {
  const lines = fillLines(wordsOf(rule), width - 2 * GAP.length);
  return hangingIndent(GAP, lines, 2 * GAP.length);
}

function layOutDescription(row: Row, width: number): string[] {
  const choices = row.choices.map(([choice, meaning]) =>
    `- ${choice}${meaning && `: ${oneLine(meaning)}`}`
  );
  return [
    ...wrap(row.description, width, row.notes),
    ...wrap(blocksOf(choices.join("\n")), width),
  ];
}

/** An example's command is not wrapped, so that it can be copied. */
function layOutExamples(
  examples: readonly Example[],
  { width, paint }: Layout,
): string[] {
  return examples.flatMap(({ command, description }, i) => {
    const text = wrap(blocksOf(description ?? ""), width - GAP.length);
    const typed = literalLinesOf(command).map((line) =>
      line && paint("literal", line)
    );
    return [
      ...(i > 0 && (description || examples[i - 1]!.description) ? [""] : []),
      ...indent(GAP.length, text),
      ...indent(description ? 2 * GAP.length : GAP.length, typed),
    ];
  });
}
