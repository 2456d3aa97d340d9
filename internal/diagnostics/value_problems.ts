// Words the faults of values: those that are missing, and those not valid.

import { type Argument, type Command, messagesOf } from "../compiler/model.ts";
import { mainSpellingOf, valuePrefixOf } from "../compiler/spellings.ts";
import { arityOf, showText } from "../help/notes.ts";
import type { FaultOf, Refusal, SchemaIssue } from "../match/faults.ts";
import { isValueLike } from "../match/option_words.ts";
import { textsOf } from "../match/uses.ts";
import { echo, echoMessage } from "../text/quote.ts";
import { editDistance, suggest } from "../text/suggest.ts";
import { mistypedCommandTip } from "./misread_commands.ts";
import { nameUse, shortenList } from "./names.ts";
import { findNearName } from "./near_names.ts";
import { suggestionTip } from "./option_tips.ts";
import {
  cutAtValue,
  type FailedLine,
  isReadBySecret,
  mayBeSecret,
  mayDefineSecret,
} from "./secrets.ts";
import { strayWordTip, takenWordTip } from "./tips.ts";

/** A problem's message, and its tip if it has one. */
export type Wording = readonly [
  message: string,
  tip?: string | undefined | false,
];

/** The refusals of a value that never became a text. */
const WITHOUT_TEXT: readonly Refusal[] = [
  "shape",
  "inexactNumber",
  "unexpectedDate",
  "unexpectedFalse",
  "expectedUtf8",
];

/** Words an argument that has too few values. */
export function wordMissingValue(
  context: FailedLine,
  { use, got, refusedAt, refusedText }: FaultOf<"missing-value">,
): Wording {
  const { command, matches: { args } } = context;
  const messages = messagesOf(command);
  const { argument, spelling } = use;
  const message = messages.missingValue({
    argument: nameUse(command, use),
    ...arityOf(argument),
    count: got,
  });
  if (!spelling) return [message, takenWordTip(context, argument)];

  const prefix = valuePrefixOf(
    spelling.long ? spelling : mainSpellingOf(command, spelling.option),
  );
  const attach = argument.attached && messages.attachedValueTip({ prefix });
  if (refusedAt === undefined) {
    const limited = got > 0 && use.index < args.length - 1 &&
      use.textIndex === use.index && args[use.index]!.includes("=");
    return [message, attach || (limited && messages.severalValuesTip)];
  }
  if (argument.minValues > 1) return [message, messages.valuesEndedTip];
  const refused = refusedText ?? args[refusedAt]!;
  const hidden = mayBeSecret(context, refusedAt) ||
    mayDefineSecret(context, refused);
  if (hidden || (attach && !refusedText && !isValueLike(command, refused))) {
    return [message, attach || messages.dashedValueTip({ prefix })];
  }
  const value = echo(refused);
  return [message, messages.refusedValueTip({ value, usage: prefix + value })];
}

/** Whether the text of a value, and what a converter said of it, may be shown. */
export function mayShowValue(
  context: FailedLine,
  { use, index }: FaultOf<"invalid-value">,
): boolean {
  const { secret, map } = use.argument;
  if (secret || mayBeSecret(context, index)) return false;
  if (use.source !== "cli") return !isReadBySecret(context, use);
  if (map) return true;
  return !mayDefineSecret(context, textsOf(use)[index - use.textIndex] ?? "");
}

/** Words a value that is not valid. */
export function wordInvalidValue(
  context: FailedLine,
  fault: FaultOf<"invalid-value">,
): Wording {
  const { command } = context;
  const messages = messagesOf(command);
  const { use, text, why, index } = fault;
  const { secret, kind } = use.argument;
  const shown = mayShowValue(context, fault);
  const entry = shown ? use.entry : undefined;
  const argument = entry === undefined
    ? nameUse(command, use)
    : messages.namedEntry({
      entry: echo(context.secrets.length > 0 ? cutAtValue(entry) : entry),
      argument: nameUse(command, use),
    });
  const reason = why === "shape" && entry !== undefined
    ? messages.expectedSingleValue
    : reasonOf(command, use.argument, why, shown ? text : undefined);
  const hasText = !WITHOUT_TEXT.includes(why);
  if (kind === "count" && hasText && use.text === undefined && !secret) {
    return [messages.invalidCount({ argument, count: Number(text), reason })];
  }

  const value = shown && hasText ? echo(text) : undefined;
  const message = shown || secret || use.source !== "cli"
    ? messages.invalidValue({ argument, value, reason })
    : messages.invalidValueAt({ argument, position: index + 1, reason });
  return [message, invalidValueTip(context, fault, shown)];
}

function invalidValueTip(
  context: FailedLine,
  { use, text, why, index }: FaultOf<"invalid-value">,
  isShown: boolean,
): string | undefined {
  const { command, matches } = context;
  const { quoteTip, booleanTypeTip } = messagesOf(command);
  const { secret, kind, role, choiceList } = use.argument;
  const onLine = use.source === "cli";
  if (why === "inexactNumber" || why === "unexpectedDate") return quoteTip;
  const hasChoices = why === "choice" && kind === "string" && !secret;
  const near = findNearName(matches, use) ??
    (hasChoices && (isShown || onLine)
      ? suggest(text, choiceList as string[])
      : undefined);
  if (near !== undefined || !onLine) return suggestionTip(command, near);
  if (role === "positional") {
    return strayWordTip(context, index) ??
      mistypedCommandTip(context.matches, index);
  }
  return why === "expectedBoolean" && kind !== "boolean"
    ? booleanTypeTip
    : undefined;
}

/** Joins a schema's issues, each with the field that it is about. */
function issuesText(issues: readonly SchemaIssue[]): string {
  return issues.map(({ message, path }) => {
    const field = Array.from(
      path ?? [],
      (step) => String(typeof step === "object" ? step.key : step),
    ).join(".");
    return field ? `${field}: ${message}` : message;
  }).join("; ");
}

/** Says why a value was refused. There is no `text` if that may not be shown. */
function reasonOf(
  command: Command,
  argument: Argument,
  why: Refusal,
  text: string | undefined,
): string {
  if (typeof why !== "string") {
    if (text === undefined) return "";
    return echoMessage(
      "thrown" in why ? why.thrown : issuesText(why.issues),
      text,
    );
  }
  const messages = messagesOf(command);
  const { min, max, shape } = argument;
  if (why === "bounds") return messages.expectedRange({ min, max });
  if (why === "choice") {
    if (argument.secret) return messages.expectedSecretChoice;
    const [choices, more] = shortenList(
      argument.choiceList!,
      (choice) => text === undefined ? 0 : distanceTo(choice, text),
    );
    return messages.expectedChoice({ choices: choices.map(showText), more });
  }
  if (why !== "shape") return messages[why];
  if (shape === "single") return messages.expectedSingleValue;
  if (shape === "map") return messages.expectedMap;
  return argument.arity
    ? messages.expectedListLength(arityOf(argument))
    : messages.expectedList;
}

function distanceTo(choice: string | number, text: string): number {
  if (typeof choice === "number") return Math.abs(choice - Number(text)) || 0;
  // The start of a very long word is enough to rank the choices.
  const typed = text.slice(0, 80).toLowerCase();
  return editDistance(typed, choice.toLowerCase(), Infinity);
}
