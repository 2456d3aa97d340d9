// Finds a line that parses as wanted. It starts from the usual line, which is
// right in most cases, and edits one part at a time. The parser judges each try,
// so this file knows nothing of the grammar.

import { BREAKS_A_RULE, type Mismatch } from "./check_line.ts";
import type { Part } from "./line_parts.ts";
import { cannotWrite } from "./target.ts";

/** A line: the parts that it has, by index, each in one of its forms. */
type Line = readonly (readonly [part: number, form: number])[];

/** The untried edits of a wrong line, and how that line was reached. */
interface Attempt {
  readonly edits: Iterator<Line>;
  readonly line: Line;
  readonly mismatches: number;
  /** How many of the edits that led to the line did not help. */
  readonly detours: number;
}

/** The search gives up after this many tries without progress. */
const MAX_TRIES = 20_000;

/** An edit that gives a known line is not parsed, so it counts as a part of a try. */
const TRIES_PER_EDIT = 0.1;

/** A long line is slow to parse, so each this many words count as one more try. */
const WORDS_PER_TRY = 200;

/** Even the longest line gets a thousand tries. */
const MAX_TRIES_PER_LINE = 20;

/** A broken rule is fixed soon or never, so its tries count this many times. */
const BROKEN_RULE_FACTOR = 10;

/** An edit that did not help costs as much as this many wrong keys. */
const DETOUR_COST = 3;

/**
 * Yields the lines in which one part is removed, added, rewritten or moved. The
 * parts that affect the wrong key come first, and moves come last.
 */
function* editsOf(parts: Part[], line: Line, key: string): Generator<Line> {
  const all = [...parts.keys()];
  const suspects = all.filter((i) => parts[i]!.affects.includes(key));
  const passes = [suspects, all].flatMap((chosen) => [
    { chosen, moves: false },
    { chosen, moves: true },
  ]);
  for (const { chosen, moves } of passes) {
    for (const index of chosen) {
      const rest = line.filter(([i]) => i !== index);
      const at = line.findIndex(([i]) => i === index);
      if (at >= 0 && parts[index]!.optional) yield rest;
      const home = at >= 0 ? at : rest.filter(([i]) => i < index).length;
      for (let step = 0; step <= (moves ? rest.length : 0); step++) {
        const to = (home + step) % (rest.length + 1);
        for (const form of parts[index]!.forms().keys()) {
          yield [...rest.slice(0, to), [index, form], ...rest.slice(to)];
        }
      }
    }
  }
}

/** Returns the words of a line that has no mismatch, or throws. */
export function searchForLine(
  parts: Part[],
  check: (words: string[]) => Mismatch[],
): string[] {
  const wordsOf = (line: Line) =>
    line.flatMap(([i, form]) => parts[i]!.forms()[form]!);
  const withoutExtras = (line: Line): Line => {
    const shorter = line.filter(([i]) => !parts[i]!.usual)
      .map((extra) => line.filter((it) => it !== extra))
      .find((it) => check(wordsOf(it)).length === 0);
    return shorter ? withoutExtras(shorter) : line;
  };

  const usual = parts.flatMap((it, i): Line => it.usual ? [[i, 0]] : []);
  const edits = [usual, usual.filter(([i]) => !parts[i]!.optional)].values();
  const start: Attempt = { edits, line: [], mismatches: Infinity, detours: 0 };
  const attemptsByCost = [[start]];
  const tried = new Set<string>();
  const outcomes = new Map<string, number>();
  let best: Mismatch[] | undefined;
  for (let tries = 0; tries < MAX_TRIES; tries += TRIES_PER_EDIT) {
    const cheapest = attemptsByCost.find((it) => it?.length);
    const from = cheapest?.shift();
    if (!from) break;
    const { done, value: line } = from.edits.next();
    if (!done) cheapest!.push(from); // Attempts of equal cost take turns.
    if (done || tried.has(`${line}`)) continue;
    tried.add(`${line}`);

    const words = wordsOf(line);
    const found = check(words);
    if (found.length === 0) return wordsOf(withoutExtras(line));
    if (!best || found.length < best.length) {
      best = found;
      tries = 0;
    }
    const weight = Math.min(
      1 + words.length / WORDS_PER_TRY,
      MAX_TRIES_PER_LINE,
    );
    tries += best[0]![1] === BREAKS_A_RULE
      ? BROKEN_RULE_FACTOR * weight
      : weight;

    // Most edits change nothing, so an outcome costs more each time it is seen.
    const keys = found.map(([key]) => key);
    const seen = (outcomes.get(`${keys}`) ?? 0) + 1;
    outcomes.set(`${keys}`, seen);
    // An added part also helps if it satisfies one rule and brings up another.
    const slack = line.length > from.line.length && seen === 1 ? 1 : 0;
    const mismatches = found.length;
    const detours = from.detours +
      (mismatches < from.mismatches + slack ? 0 : 1);
    const cost = mismatches + DETOUR_COST * detours +
      Math.round(Math.log2(seen));
    const edits = editsOf(parts, line, keys[0]!);
    attemptsByCost[cost] ??= [];
    attemptsByCost[cost]!.unshift({ edits, line, mismatches, detours });
  }
  cannotWrite(...best![0]!);
}
