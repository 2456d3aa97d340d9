import { compile } from "./compiler/command_tree.ts";
import { errorOf } from "./diagnostics/problems.ts";
import { match } from "./match/match.ts";
import { textsOf, type Use } from "./match/uses.ts";
import type { Spec } from "./spec.ts";

/** One use of an option, one positional word, or one command. */
export interface Match {
  /** What the word was matched to. */
  kind: "option" | "positional" | "command";
  /** Its key in the spec; `"unknown"` for a word that was collected. */
  key: string;
  /** The index of its first word in `args`. */
  index: number;
  /** Its values as typed. A bare switch and a command have none. */
  texts: string[];
  /** Whether it is the `--no-` form of an option. */
  negated: boolean;
}

function matchesOf(use: Use): Match[] {
  const { argument, index, negated } = use;
  const texts = textsOf(use);
  const { role: kind, key } = argument;
  return kind === "option"
    ? [{ kind, key, index, texts, negated }]
    : texts.map((text, i) => ({
      kind,
      key,
      index: index + i,
      texts: [text],
      negated,
    }));
}

/**
 * Matches words to a spec and stops there, with no conversion, defaults or
 * rules. It is for programs in which the order of the words matters.
 *
 * @example Usage
 * ```ts
 * import { scanArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { options: { add: {}, times: {} } };
 * const steps = scanArgs(["--times", "2", "--add=1"], spec);
 *
 * assertEquals(steps.map(({ key, texts }) => [key, ...texts]), [
 *   ["times", "2"],
 *   ["add", "1"],
 * ]);
 * ```
 *
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @returns The matches in order. A help, version or interrupt option ends them.
 * @throws {ParseError} For a word that matches nothing, or a missing value.
 */
export function scanArgs(args: readonly string[], spec: Spec): Match[] {
  const matches = match(args, compile(spec, "scanArgs(args, spec)"));
  const { entries, exit, faults, unknown, uses } = matches;
  if (!exit && faults.length > 0) throw errorOf(matches);

  const found = uses.map((use) => use === exit ? [] : matchesOf(use));
  // A default command may be entered in the middle of a cluster.
  for (const { command, index, usesBefore } of [...entries].reverse()) {
    const key = command.path.at(-1)!;
    found.splice(usesBefore, 0, [
      { kind: "command", key, index, texts: [], negated: false },
    ]);
  }
  found.push(unknown.map(({ kind, index, text }) => (
    { kind, key: "unknown", index, texts: [text], negated: false }
  )));
  const ordered = found.flat().sort((a, b) => a.index - b.index);
  return exit ? [...ordered, ...matchesOf(exit)] : ordered;
}
