// Matches a line that has mistakes, and passes over them.

import type { Command } from "../compiler/model.ts";
import { isDashed } from "../words/grammar.ts";
import { matchWords } from "./match.ts";
import {
  assignPending,
  createMatches,
  enterAllDefaults,
  type Matches,
} from "./match_state.ts";

/** Returns what can be understood of a line. The result has no fault, and no early exit. */
export function matchLeniently(
  args: readonly string[],
  root: Command,
): Matches {
  const matches = createMatches(args, root);
  matches.isLenient = true;
  let hasUnknownCommand = false;
  for (let index = 0; index < args.length;) {
    const isOption = matches.mode === "options" && isDashed(args[index]!);
    // After an unknown command, no word can be trusted to name another.
    if (isOption ? isUnknown(matches, index) : hasUnknownCommand) {
      index++;
      continue;
    }

    index = matchWords(matches, index, index + 1);
    matches.helpCommand = undefined;
    for (const fault of matches.faults.splice(0)) {
      if (fault.code === "unknown-command") hasUnknownCommand = true;
      if (fault.code !== "missing-value" && fault.code !== "unexpected-value") {
        continue;
      }
      if (matches.uses.at(-1) === fault.use) matches.uses.pop();
      // The word that an option refused is read, unless it may be a secret.
      const refusedAt = "refusedAt" in fault ? fault.refusedAt ?? -1 : -1;
      if (refusedAt > fault.index && !fault.use.argument.secret) {
        index = refusedAt;
      }
    }
  }
  enterAllDefaults(matches, args.length);
  assignPending(matches);
  matches.faults.length = 0;
  return matches;
}

/** Tries a word on a copy, so that an unknown one enters no command and leaves no use. */
function isUnknown(
  { args, command, positionalWords }: Matches,
  index: number,
): boolean {
  const trial = createMatches(args, command);
  trial.isLenient = true;
  trial.positionalWords = positionalWords;
  matchWords(trial, index, index + 1);
  const code = trial.faults[0]?.code;
  return code === "unknown-option" || code === "ambiguous-option";
}
