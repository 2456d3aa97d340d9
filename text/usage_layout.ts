import { type Layout, paintSyntax } from "./styles.ts";
import { fillLines, hang } from "./wrap.ts";

/** What stands before a usage line. */
export const USAGE_LABEL = "Usage: ";

/** Wraps and styles a usage text, which starts with its label. */
export function layOutUsage(usage: string, { width, paint }: Layout): string {
  const margin = USAGE_LABEL.length;
  const lines = usage.replace(USAGE_LABEL, "").split("\n")
    // An option stays on one line with its placeholder.
    .map((line) => line.match(/\[?-\S+ <[^\s-]\S*|\S+/g) ?? [])
    .flatMap((phrases) => fillLines(phrases, width - margin))
    .map((line) => paintSyntax(line, paint));
  const label = `${paint("heading", USAGE_LABEL.trim())} `;
  return hang(label, lines, margin).join("\n");
}
