// The tokenizer's hot path: the parser's matching, and the Lexer.

import { assertEquals } from "@std/assert";
import { match } from "../internal/match/match.ts";
import { Lexer } from "../mod.ts";
import { compile } from "../internal/compiler/command_tree.ts";

const root = compile({
  options: {
    verbose: { type: "boolean", short: "v" },
    force: { type: "boolean", short: "f" },
    dryRun: { type: "boolean", short: "n" },
    output: { short: "o" },
    name: {},
  },
  positionals: { files: { multiple: true } },
});

/** Each line holds twelve options or positionals. */
const LINES: Record<string, string[]> = {
  "long options": Array(4).fill(["--verbose", "--force", "--dry-run"]).flat(),
  "= values": Array(6).fill(["--output=out.txt", "--name=demo"]).flat(),
  "clusters": Array(4).fill("-vfn"),
  "positionals": Array(12).fill("notes.txt"),
};

function lex(args: string[]): number {
  const lexer = new Lexer(args);
  let count = 0;
  for (let token; (token = lexer.next()); count++) {
    if (token.kind === "long") lexer.optionalValue();
  }
  return count;
}

for (const [group, args] of Object.entries(LINES)) {
  const { uses, faults } = match(args, root);
  const found = uses.reduce((sum, use) => sum + (use.texts?.length ?? 1), 0);
  assertEquals([found, faults, lex(args)], [12, [], 12]);

  Deno.bench({ name: "match", group, fn: () => void match(args, root) });
  Deno.bench({ name: "Lexer", group, fn: () => void lex(args) });
}
