// Decides which of the user's words an error may echo.
//
// There is one rule: once a secret may have begun, no later word is echoed.

import type { Matches } from "../parser/matches.ts";
import { NO_WORD, type Notice } from "../parser/state.ts";
import { ancestorsOf } from "../compiler/command_tree.ts";
import type { Command } from "../compiler/compiled.ts";
import {
  type DeclaredArgument,
  declaredArgumentsOf,
  longNamesOf,
} from "../compiler/declared_arguments.ts";
import { echo } from "../text/quote.ts";
import { isLong, nameEnd } from "../words/grammar.ts";

/** A command line that has faults, and what may be shown of it. */
export interface ErrorContext {
  readonly matches: Matches;
  readonly notices: readonly Notice[];
  /** The command that the error is reported for. */
  readonly command: Command;
  /** Whether any command of the spec has a secret. */
  readonly hasSecrets: boolean;
  /** The index of the first word that may hold a secret. */
  readonly secretStart: number;
}

/** Finds where a secret may have begun, and returns the context for an error. */
export function createErrorContext(
  matches: Matches,
  notices: readonly Notice[],
  command: Command,
): ErrorContext {
  const secrets = declaredArgumentsOf(ancestorsOf(command)[0]!.spec)
    .filter(({ spec }) => spec.secret);
  const hasSecrets = secrets.length > 0;
  const secretStart = hasSecrets ? findSecretStart(matches, secrets) : Infinity;
  return { matches, notices, command, hasSecrets, secretStart };
}

/** Makes `API_KEY`, `apiKey` and `api-key` the same. */
function foldName(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, "");
}

function findSecretStart(
  { args, command, faults }: Matches,
  secrets: readonly DeclaredArgument[],
): number {
  if (command.arguments.some((it) => it.secret && it.role === "positional")) {
    return 0;
  }
  const options = secrets.filter(({ spellings }) => spellings.length > 0);
  const longs = options.flatMap(longNamesOf);
  const names = [...longs, ...options.map(({ key }) => key)].map(foldName)
    .filter((name) => name.length > 1);
  const letters = options.flatMap(({ spellings }) => spellings)
    .filter((it) => !isLong(it)).map((it) => it.slice(1));

  // The words are not checked if there are too many of them.
  for (
    const [index, word] of faults[0]?.code === "too-long" ? [] : args.entries()
  ) {
    const folded = foldName(word);
    if (names.some((name) => folded.includes(name))) return index;
    // A word may hold a whole line, if the user quoted it by mistake.
    for (const part of word.split(/\s/)) {
      const dashes = /^[-–—]*/.exec(part)![0].length;
      const name = part.slice(dashes, nameEnd(part));
      if (dashes === 0 || !name) continue;
      const cluster = dashes === 1 ? part : name.length === 1 ? name : "";
      if (letters.some((letter) => cluster.includes(letter))) return index;
      // The start of a name is not a secret itself, but a secret may follow it.
      if (longs.some((long) => long.startsWith(name))) {
        return part === word && name.length === word.length - dashes
          ? index + 1
          : index;
      }
    }
  }
  return Infinity;
}

/** Whether the word at an index may hold a secret. */
export function mayBeSecret(context: ErrorContext, index: number): boolean {
  return index !== NO_WORD && index >= context.secretStart;
}

/** Whether a text has an `=`, after which a secret of a mistyped name may be. */
export function mayDefineSecret(context: ErrorContext, text: string): boolean {
  return context.hasSecrets && text.includes("=");
}

/** Returns what may be echoed of the word at an index, if anything. */
export function echoWord(
  context: ErrorContext,
  index: number,
): string | undefined {
  if (mayBeSecret(context, index)) return undefined;
  const word = context.matches.args[index]!;
  return echo(
    mayDefineSecret(context, word) ? `${word.slice(0, nameEnd(word))}=…` : word,
  );
}
