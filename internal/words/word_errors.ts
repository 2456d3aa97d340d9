// The errors that `Lexer` and `ArgList` throw.

import { type ErrorCode, ParseError } from "../../errors.ts";
import { quote } from "../text/quote.ts";
import { checkWords, MAX_WORDS } from "./grammar.ts";

function wordError(
  code: ErrorCode,
  index: number,
  message: string,
  tip?: string,
): ParseError {
  return new ParseError([{ code, message, ...(tip && { tip }), index }]);
}

/** Throws unless `args` is a list of strings that is not too long. */
export function checkCommandLine(args: readonly string[]): void {
  if (!checkWords(args)) {
    const message = `too many arguments: the limit is ${MAX_WORDS}`;
    throw wordError("too-long", MAX_WORDS, message);
  }
}

/** Returns the error for an option that the program does not accept. */
export function unknownOption(index: number, option: string): ParseError {
  return wordError("unknown-option", index, `unknown option ${quote(option)}`);
}

/** Returns the error for a plain word that the program does not accept. */
export function unexpectedArgument(index: number, word: string): ParseError {
  const message = `unexpected argument ${quote(word)}`;
  return wordError("unexpected-argument", index, message);
}

/** Returns the error for a missing value, and names its option if there is one. */
export function missingValue(
  index: number,
  option: string | undefined,
): ParseError {
  const message = option
    ? `${quote(option)} needs a value`
    : "a value is missing";
  return wordError("missing-value", index, message);
}

/** Returns the error for a value attached to an option that takes none. */
export function unexpectedValue(
  index: number,
  option: string,
  value: string,
): ParseError {
  const message = `${quote(option)} takes no value, but got ${quote(value)}`;
  return wordError("unexpected-value", index, message);
}
