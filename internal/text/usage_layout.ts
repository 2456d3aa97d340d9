import { type Layout, paintSyntax } from "./styles.ts";
import { columns } from "./width.ts";
import { fillLines, hangingIndent, NO_BREAK_SPACE, wordsOf } from "./wrap.ts";

/** Wraps and styles a usage text, and puts its label before it. */
export function layOutUsage(
  label: string,
  usage: string,
  layout: Layout,
): string {
  const { width, paint } = layout;
  const margin = columns(label) + 1;
  const lines = usage
    // An option stays on one line with its placeholder, in a group too.
    .replace(/ (?=\[?<[^\s-])(?<=(?:^|[\s[<|])-[^\s<>|]* )/g, NO_BREAK_SPACE)
    .split(/\r?\n/)
    .flatMap((line) => fillLines(wordsOf(line), width - margin))
    .map((line) => paintSyntax(line.replaceAll(NO_BREAK_SPACE, " "), layout));
  return hangingIndent(`${paint("heading", label)} `, lines, margin).join("\n");
}
