// A `head` that accepts `-20`. A spec cannot describe that, so it uses the Lexer.
//
//   head -20 README.md

import process from "node:process";
import { EarlyExit, exitWith, Lexer, ParseError } from "../mod.ts";
import { causeOf, printLines, readLines } from "./support/files.ts";

const HELP = "Usage: head [-NUM | -n NUM | --lines NUM] [FILE]...";

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  const message = `${JSON.stringify(text)} is not a number of lines`;
  throw new ParseError([{ code: "invalid-value", message }]);
}

function parse(lexer: Lexer): { count: number; files: string[] } {
  let count = 10;
  const files: string[] = [];
  while (true) {
    // `next` would skip a `--`, or read `-20` as `-2 -0`.
    const word = lexer.peek() ?? "";
    if (word === "--") {
      return { count, files: files.concat(lexer.rest().slice(1)) };
    }
    if (/^-\d/.test(word)) {
      count = parseCount(lexer.value().slice(1));
      continue;
    }

    const token = lexer.next();
    if (!token) return { count, files };
    const name = { short: "-", long: "--", value: "" }[token.kind] + token.text;
    if (token.kind === "value") files.push(token.text);
    else if (name === "-n" || name === "--lines") {
      count = parseCount(lexer.value());
    } else if (name === "-h" || name === "--help") {
      throw new EarlyExit("help", HELP);
    } else throw lexer.unexpected(token);
  }
}

let args;
try {
  args = parse(new Lexer(process.argv.slice(2)));
} catch (error) {
  exitWith(error as ParseError | EarlyExit);
}

for (const file of args.files.length > 0 ? args.files : ["-"]) {
  try {
    const lines = readLines(file).slice(0, args.count);
    printLines(args.files.length > 1 ? [`==> ${file} <==`, ...lines] : lines);
  } catch (error) {
    console.error(`head: ${file}: ${causeOf(error)}`);
    process.exitCode = 1;
  }
}
