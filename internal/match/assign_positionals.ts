// Assigns a command's positional words to its positionals.

import {
  type Argument,
  type Command,
  requiredWordsOf,
} from "../compiler/model.ts";
import { type Fault, report } from "./faults.ts";
import { createUse, type Use } from "./uses.ts";

/** Positional words that are next to each other in `args`. */
export interface WordRange {
  readonly start: number;
  readonly end: number;
}

/** The words to assign, and the lists for their uses and faults. */
interface PendingPositionals {
  readonly args: readonly string[];
  readonly command: Command;
  readonly ranges: readonly WordRange[];
  readonly positionalWords: number;
  readonly uses: Use[];
  readonly faults: Fault[];
}

/** Says how many of `left` words a positional takes, if later ones need `reserved`. */
export function wordCountFor(
  positional: Argument,
  left: number,
  reserved: number,
): number {
  return Math.min(
    positional.maxValues,
    left,
    Math.max(requiredWordsOf(positional), left - reserved),
  );
}

/** Returns the use of a positional that takes `args` from `start` to `end`. */
export function positionalUse(
  argument: Argument,
  args: readonly string[],
  start: number,
  end: number,
): Use {
  return createUse(
    argument,
    "cli",
    args.slice(start, end),
    false,
    start,
  );
}

/** Adds a use for each run of words that one positional takes. */
export function assignPositionals(
  { args, command, ranges, positionalWords, uses, faults }: PendingPositionals,
): void {
  let left = positionalWords;
  let reserved = command.minPositionalWords;
  let range = 0;
  let start = ranges[0]!.start;
  for (let i = 0; left > 0; i++) {
    const positional = command.positionals[i]!;
    reserved -= requiredWordsOf(positional);
    const got = wordCountFor(positional, left, reserved);
    left -= got;
    for (let wanted = got; wanted > 0;) {
      if (start === ranges[range]!.end) start = ranges[++range]!.start;
      const end = Math.min(ranges[range]!.end, start + wanted);
      uses.push(positionalUse(positional, args, start, end));
      wanted -= end - start;
      start = end;
    }
    if (got > 0 && got < positional.minValues) {
      const use = uses.at(-1)!;
      report(faults, { code: "missing-value", index: start - 1, use, got });
    }
  }
}
