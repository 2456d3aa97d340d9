// Judges whether a word that an error would echo may hold a secret.

import { lastOptionOf } from "../parser/option_words.ts";
import { ancestorsOf } from "../spec/command_tree.ts";
import type { Command } from "../spec/compiled.ts";
import { spell } from "../spec/spellings.ts";

/** The command line that faults were found in. */
export interface ErrorContext {
  readonly args: readonly string[];
  readonly command: Command;
}

/** Whether any argument of the commands entered is secret. */
export function hasSecrets(command: Command): boolean {
  return command.arguments.some(({ secret }) => secret);
}

/** Whether a word holds a secret option, of this command or one above. */
export function holdsSecret(command: Command, word = ""): boolean {
  return ancestorsOf(command).some((it) =>
    [word, word.replace(/^--no-/, "--")]
      .some((form) => lastOptionOf(it, form)?.spelling.option.secret)
  );
}

/** Whether a word follows a secret option, as in `--pin 1` or `--pin = 1`. */
export function followsSecret(
  { args, command }: ErrorContext,
  index: number,
): boolean {
  return holdsSecret(command, args[index - (args[index - 1] === "=" ? 2 : 1)]);
}

/** Whether a word that fits nowhere may have been meant for a secret. */
export function mayBeSecret(context: ErrorContext, index: number): boolean {
  const { args, command } = context;
  return followsSecret(context, index) || holdsSecret(command, args[index]) ||
    command.positionals.some(({ secret }) => secret);
}

/** Returns as much of an unknown option's name as cannot be a secret. */
export function safeName(
  { args, command }: ErrorContext,
  index: number,
  typed: string,
  isTypo: boolean,
): string | undefined {
  const before = lastOptionOf(command, args[index - 1]);
  const { secret, most = 0 } = before?.spelling.option ?? {};
  if (before?.bare && secret && most > 0) return undefined;
  if (!isTypo && command.positionals.some(({ secret }) => secret)) {
    return undefined;
  }

  // A value may be stuck to a name, as in `--pin:1234`. A slip adds little.
  const stuck = ancestorsOf(command).flatMap(({ spellings }) => spellings.all)
    .filter(({ long, option }) => long && option.secret).map((it) => spell(it))
    .find((name) =>
      typed.startsWith(name) && /^[^-].{2}/s.test(typed.slice(name.length))
    );
  return stuck ? `${stuck}…` : typed;
}
