// A small grep: repeated options, an optional value, `-3` and a rule.
//
//   grep -in -e licen[cs]e -e warranty --color=always LICENSE

import process from "node:process";
import { defineSpec, exitWith, parseArgsOrExit, usageError } from "../mod.ts";
import { causeOf, printLines, readLines } from "./support/files.ts";

const ERROR_STATUS = 2;

const spec = defineSpec({
  description: `Print the lines that match a pattern.

Patterns are JavaScript regular expressions. The status is 0 if a line was
selected, 1 if none was, and 2 after an error.`,
  options: {
    patterns: {
      short: "e",
      long: "regexp",
      multiple: true,
      hyphenValues: true,
      valueName: "PATTERN",
      description: "Search for this; every argument is then a file",
    },
    ignoreCase: {
      type: "boolean",
      short: "i",
      description: "Ignore letter case",
    },
    invertMatch: {
      type: "boolean",
      short: "v",
      description: "Select the lines that do not match",
    },
    lineNumber: {
      type: "boolean",
      short: "n",
      description: "Number the lines",
    },
    count: { type: "boolean", short: "c", description: "Print only a count" },
    maxCount: {
      type: "integer",
      short: "m",
      min: 0,
      valueName: "NUM",
      description: "Stop after this many lines of each file",
    },
    context: {
      type: "integer",
      short: "C",
      dashNumber: true,
      min: 0,
      valueName: "NUM",
      description: "Also print this many lines around each selected one",
    },
    color: {
      choices: ["auto", "always", "never"],
      default: "auto",
      implicit: "auto",
      valueName: "WHEN",
      description: "Highlight the matches",
    },
  },
  positionals: {
    pattern: {
      requiredUnless: ["patterns"],
      description: "What to search for",
    },
    files: {
      multiple: true,
      complete: "file",
      description: "Where to search; '-' or none is standard input",
    },
  },
  examples: [
    { command: "grep -in todo main.ts", description: "Find notes in any case" },
  ],
});

const args = parseArgsOrExit(spec);
const words = args.pattern === undefined ? [] : [args.pattern, ...args.files];
const sources = args.patterns.length > 0 ? args.patterns : words.splice(0, 1);
const files = words.length > 0 ? words : ["-"];
const colored = args.color === "always" ||
  (args.color === "auto" && process.stdout.isTTY);

const patterns = sources.map((source) => {
  try {
    return new RegExp(source, args.ignoreCase ? "gi" : "g");
  } catch (error) {
    exitWith(usageError(spec, causeOf(error), {
      tip: "to match a character such as '(' or '[', put '\\' before it",
    }));
  }
});

/** Colours each part of a line that a pattern matches. */
function highlight(line: string): string {
  const spans = patterns.flatMap((pattern) => [...line.matchAll(pattern)])
    .map((found) => [found.index, found.index + found[0].length] as const)
    .sort(([a], [b]) => a - b);
  let shown = "";
  let at = 0;
  for (const [start, end] of spans) {
    const from = Math.max(start, at);
    if (end <= from) continue;
    shown += `${line.slice(at, from)}\x1b[1;31m${line.slice(from, end)}\x1b[0m`;
    at = end;
  }
  return shown + line.slice(at);
}

/** Whether a group of lines has been printed, from this file or an earlier one. */
let hasPrinted = false;

/** Returns the selected lines, with the context around them and `--` for each gap. */
function formatLines(
  lines: string[],
  selected: number[],
  name: string | undefined,
): string[] {
  const isSelected = new Set(selected);
  const around = args.context ?? 0;
  const shown: string[] = [];
  let next = 0;
  for (const middle of selected) {
    const start = Math.max(middle - around, next);
    const isApart = next === 0 || start > next;
    if (args.context !== undefined && hasPrinted && isApart) shown.push("--");
    hasPrinted = true;
    next = Math.min(middle + around + 1, lines.length);
    for (const [i, line] of lines.slice(start, next).entries()) {
      const mark = isSelected.has(start + i) ? ":" : "-";
      const labels = [
        ...name ? [name] : [],
        ...args.lineNumber ? [start + i + 1] : [],
      ];
      shown.push([...labels, colored ? highlight(line) : line].join(mark));
    }
  }
  return shown;
}

/** Prints the results for one file. Returns whether any line was selected. */
function search(file: string): boolean {
  const lines = readLines(file);
  const selected = lines.flatMap((line, index) =>
    patterns.some((pattern) => line.search(pattern) >= 0) !== args.invertMatch
      ? index
      : []
  ).slice(0, args.maxCount);
  const name = files.length > 1 ? file : undefined;
  printLines(
    args.count
      ? [(name ? `${name}:` : "") + selected.length]
      : formatLines(lines, selected, name),
    ERROR_STATUS,
  );
  return selected.length > 0;
}

let found = false;
let failed = false;
for (const file of files) {
  try {
    found = search(file) || found;
  } catch (error) {
    console.error(`grep: ${file}: ${causeOf(error)}`);
    failed = true;
  }
}
process.exitCode = failed ? ERROR_STATUS : found ? 0 : 1;
