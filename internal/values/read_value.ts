// Reads one text as one value.

import { findChoice, isChoice } from "../compiler/choices.ts";
import { type Argument, isConverted } from "../compiler/model.ts";
import { isInBounds } from "../compiler/result_values.ts";
import { isFull, type Refusal, report } from "../match/faults.ts";
import type { Use } from "../match/uses.ts";
import { readSwitch } from "../words/grammar.ts";
import { runConverter } from "./converters.ts";
import type { Parse } from "./state.ts";

/** Reading a bigint takes more than linear time, so its length is bounded. */
export const MAX_BIGINT_LENGTH = 100_000;

/** Reports that a text is not valid, and returns `undefined` in its place. */
export function refuse(
  parse: Parse,
  use: Use,
  index: number,
  text: string,
  why: Refusal,
): undefined {
  report(parse.faults, { code: "invalid-value", index, use, text, why });
}

/** Reads the text in the word at `index`, or reports why it cannot be read. */
export function readValue(
  parse: Parse,
  use: Use,
  index: number,
  text: string,
): unknown {
  const { argument } = use;
  const { kind } = argument;
  if (kind === "string" && argument.choiceList === undefined) return text;
  if (kind === "converter" || kind === "schema") {
    // Throwing is slow, and there may be a million more bad words.
    if (isFull(parse.faults, index)) return undefined;
    const { value, refusal } = runConverter(parse.command, argument, text);
    return refusal ? refuse(parse, use, index, text, refusal) : value;
  }
  if (kind === "string") {
    return findChoice(argument, text) ??
      refuse(parse, use, index, text, "choice");
  }
  if (kind === "boolean") {
    return readSwitch(text) ??
      refuse(parse, use, index, text, "expectedBoolean");
  }
  const value = readNumeric(argument, text);
  return typeof value === "string"
    ? refuse(parse, use, index, text, value)
    : value;
}

/** Whether an argument would take a text. A converter is not run, and so may refuse it. */
export function mayTake(argument: Argument, text: string): boolean {
  const { kind, choiceList, delimiter, formWords } = argument;
  if (isConverted(argument) || formWords?.includes(text.toLowerCase())) {
    return true;
  }
  if (kind === "boolean") return readSwitch(text) !== undefined;
  return (delimiter ? text.split(delimiter) : [text]).every((item) =>
    kind === "string"
      ? !choiceList || findChoice(argument, item) !== undefined
      : typeof readNumeric(argument, item) !== "string"
  );
}

/** Says whether a use's value stands for the bare form (true) or the `--no-` form. */
export function formMeantBy(
  { argument, text, source }: Use,
): boolean | undefined {
  if (!argument.formWords || text === undefined) return undefined;
  const word = (source === "env" ? text.trim() : text).toLowerCase();
  return argument.formWords.includes(word) ? word === "true" : undefined;
}

type Numeric = number | bigint | Extract<Refusal, string>;

function readNumeric(argument: Argument, text: string): Numeric {
  const { kind, choiceList } = argument;
  let value: Numeric;
  if (kind === "bigint") value = readBigint(text);
  else if (kind === "count") value = readDigits(text) ?? "expectedCount";
  else value = readDigits(text) ?? readNumber(text, kind === "integer");

  if (choiceList && !isChoice(argument, value)) return "choice";
  if (typeof value === "string") return value;
  return isInBounds(argument, value) ? value : "bounds";
}

/** Reads plain digits. This loop is faster than a pattern. */
function readDigits(
  text: string,
): number | "expectedSmallerNumber" | undefined {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  if (text === "") return undefined;
  return value > Number.MAX_SAFE_INTEGER ? "expectedSmallerNumber" : value;
}

/** Splits a number's sign from the rest, and drops each `_` between digits. */
function splitSign(text: string): [negative: boolean, rest: string] {
  const trimmed = text.trim();
  const rest = trimmed.replace(/^[+-]/, "");
  const separator = /^0x/i.test(rest)
    ? /(?<=[\da-f])_(?=[\da-f])/gi
    : /(?<=\d)_(?=\d)/g;
  return [trimmed[0] === "-", rest.replace(separator, "")];
}

function isWhole(digits: string): boolean {
  return /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits);
}

/** Looks at the digits, because `Number` rounds `1.0000000000000000001` to 1. */
function hasFraction(decimal: string): boolean {
  const [mantissa, exponent = 0] = decimal.split(/e/i);
  const [units, fraction = ""] = mantissa!.split(".");
  const point = Math.max(units!.length + Number(exponent), 0);
  return /[1-9]/.test((units + fraction).slice(point));
}

function readNumber(text: string, integer: boolean): Numeric {
  const [negative, rest] = splitSign(text);
  const whole = isWhole(rest);
  if (!whole && !/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(rest)) {
    return integer ? "expectedInteger" : "expectedNumber";
  }
  const size = Number(rest);
  const limit = whole || integer ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  if (size > limit) return "expectedSmallerNumber";
  if (integer && !whole && hasFraction(rest)) return "expectedInteger";
  return negative && (size > 0 || !integer) ? -size : size;
}

function readBigint(text: string): Numeric {
  const [negative, rest] = splitSign(text);
  if (!isWhole(rest)) return "expectedInteger";
  if (rest.length > MAX_BIGINT_LENGTH) return "expectedSmallerNumber";
  return negative ? -BigInt(rest) : BigInt(rest);
}
