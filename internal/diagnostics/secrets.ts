// Decides which of the user's words an error may echo.
//
// Once a secret may have begun, no later word is echoed. Neither is a variable or
// a config key that any secret reads.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { allNamesOf } from "../compiler/config_sections.ts";
import type { Command } from "../compiler/model.ts";
import { snakeCase, variablesOf } from "../compiler/option_names.ts";
import {
  declaredAlong,
  type DeclaredArgument,
  declaredArgumentsOf,
  declaredCommandsOf,
} from "../compiler/unchecked_specs.ts";
import type { Matches } from "../match/match_state.ts";
import { startsPasted } from "../match/pasted_words.ts";
import { NO_WORD, type Use } from "../match/uses.ts";
import { echo } from "../text/quote.ts";
import type { Notice } from "../values/state.ts";
import { isDashed, nameEnd, namePartOf } from "../words/grammar.ts";
import { findSecretStart } from "./secret_start.ts";

/** A command line that has faults, and what may be shown of it. */
export interface FailedLine {
  readonly matches: Matches;
  readonly notices: readonly Notice[];
  /** The command that the error is reported for. */
  readonly command: Command;
  /** The secrets of all the spec's commands. */
  readonly secrets: readonly DeclaredArgument[];
  /** The index of the first word that may hold a secret. */
  readonly secretStart: number;
}

/** Returns the secrets of all the commands in a command's spec. */
export function secretsOf(command: Command): DeclaredArgument[] {
  return declaredArgumentsOf(ancestorsOf(command)[0]!.spec)
    .filter(({ secret }) => secret);
}

/** Keeps the first `length` characters of a text, and the one after them. It shows that it cut the rest. */
function cutAfter(text: string, length: number): string {
  return length < text.length ? `${text.slice(0, length + 1)}…` : text;
}

/** Cuts a key or an option at an `=`, a `:` or white space, where a value could start. */
export function cutAtValue(text: string): string {
  return cutAfter(text, namePartOf(text).length);
}

/** Finds where a secret may have begun, and returns the context for an error. */
export function createFailedLine(
  matches: Matches,
  notices: readonly Notice[],
  command: Command,
): FailedLine {
  const secrets = secretsOf(command);
  const secretStart = secrets.length > 0
    ? findSecretStart(matches, secrets)
    : Infinity;
  return { matches, notices, command, secrets, secretStart };
}

/** Whether the word at an index may hold a secret. */
export function mayBeSecret(context: FailedLine, index: number): boolean {
  return index !== NO_WORD && index >= context.secretStart;
}

/**
 * Returns a word up to where the value of a mistyped secret could start: at an
 * `=`, and in an option also at a `:` or white space.
 */
function publicPartOf({ secrets }: FailedLine, word: string): string {
  if (secrets.length === 0) return word;
  const isOption = isDashed(word) || startsPasted(word);
  return isOption ? namePartOf(word) : word.slice(0, nameEnd(word));
}

/** Whether a text may hold a secret after a mistyped name. */
export function mayDefineSecret(context: FailedLine, text: string): boolean {
  return publicPartOf(context, text) !== text;
}

/** Returns what may be echoed of the word at an index, if anything. */
export function echoWord(
  context: FailedLine,
  index: number,
): string | undefined {
  if (mayBeSecret(context, index)) return undefined;
  const word = context.matches.args[index]!;
  return echo(cutAfter(word, publicPartOf(context, word).length));
}

function isSecretVariable(
  { command, secrets }: FailedLine,
  variable: string,
): boolean {
  const prefixes = new Set(
    declaredCommandsOf(ancestorsOf(command)[0]!.spec).map((it) => it.envPrefix),
  );
  // A user may put a secret in the variable of its name, even if it reads none.
  return secrets.some(({ role, key, long, env, envAliases }) =>
    [...prefixes].some((prefix) =>
      variablesOf({ role, key, long, env, envAliases }, prefix)?.includes(
        variable,
      )
    )
  );
}

/** A key in a section is read by the commands above it and below it too. */
function isSecretKey(
  { matches: { command } }: FailedLine,
  path: string,
): boolean {
  const snakePath = snakeCase(path);
  return ancestorsOf(command).some((level) => {
    const section = snakeCase(level.path.map((key) => `${key}.`).join(""));
    const name = snakePath.slice(section.length);
    return snakePath.startsWith(section) && [
      ...declaredAlong(level),
      ...declaredArgumentsOf(level.spec),
    ].some((it) =>
      it.secret &&
      allNamesOf(it).map(snakeCase).includes(
        name,
      )
    );
  });
}

/** Whether a secret of any command reads the variable or the config key of a use. */
export function isReadBySecret(
  context: FailedLine,
  { source, sourceName }: Use,
): boolean {
  if (context.secrets.length === 0 || sourceName === undefined) return false;
  return source === "env"
    ? isSecretVariable(context, sourceName)
    : isSecretKey(context, sourceName);
}
