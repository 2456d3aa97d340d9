// Lays out an error for a terminal.

import { originOf, type ParseError } from "../../errors.ts";
import { english, type Texts } from "../text/english.ts";
import {
  type FormatOptions,
  joinLines,
  type Layout,
  resolveLayout,
} from "../text/styles.ts";
import { layOutUsage } from "../text/usage_layout.ts";
import { columns } from "../text/width.ts";
import {
  fillLines,
  hangingIndent,
  NO_BREAK_SPACE,
  wordsOf,
} from "../text/wrap.ts";

/**
 * Returns the text that a user sees for a {@linkcode ParseError}. It follows the
 * `messages` of the spec that the error came from.
 *
 * @example Usage
 * ```ts
 * import { formatError, usageError } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const error = usageError({ name: "pack" }, "the archive exists");
 *
 * assertEquals(
 *   formatError(error),
 *   `error: the archive exists
 *
 * Usage: pack [OPTIONS]
 * Run 'pack --help' for details.`,
 * );
 * ```
 *
 * @param error The error to format.
 * @param options The width and the colours.
 * @returns The text, with no final newline.
 */
export function formatError(
  error: ParseError,
  options: FormatOptions = {},
): string {
  return layOutError(error, resolveLayout(options));
}

/** Lays out an error. `fallback` words one that does not come from a spec. */
export function layOutError(
  error: ParseError,
  layout: Layout,
  fallback: Texts = english(),
): string {
  const { messages = fallback, help, tipInHelp } = originOf(error) ?? {};
  const lines = error.problems.flatMap(({ message, tip }) => [
    ...labelledLines(messages.errorLabel, "error", message, layout),
    ...tip && tip !== tipInHelp
      ? labelledLines(messages.tipLabel, "tip", tip, layout, message && "  ")
      : [],
  ]);
  if (help) return joinLines([...lines, "", help(layout)], layout);

  const { usage, helpCommand } = error;
  if (usage) {
    const line = usage.replace(`${messages.usageLabel} `, "");
    lines.push("", layOutUsage(messages.usageLabel, line, layout));
  }
  if (helpCommand) {
    // The command stays on one line, if it fits, so that it can be copied.
    const command = helpCommand.replaceAll(" ", NO_BREAK_SPACE);
    const phrases = wordsOf(
      messages.helpTip({ command: helpCommand }).replace(
        helpCommand,
        () => command,
      ),
    )
      .map((phrase) => phrase.replace(command, () => helpCommand));
    lines.push(...fillLines(phrases, layout.width, "between words"));
  }
  return joinLines(lines, layout);
}

/** Wraps an error, a tip or a warning behind its label. An empty text has no line. */
export function labelledLines(
  label: string,
  style: "error" | "tip",
  text: string,
  { width, paint }: Layout,
  indent = "",
): string[] {
  if (text === "") return [];
  const margin = columns(`${indent}${label} `);
  // Clauses and words stay whole, so that they can be copied and searched for.
  const lines = text.split("\n").flatMap((line) =>
    fillLines(line.split(/(?<=[:;]) /), width - margin, "between words")
  );
  return hangingIndent(`${indent}${paint(style, label)} `, lines, margin);
}
