// Finds the words for the faults that the stages report.

import { type ErrorCode, ParseError, type Problem } from "../errors.ts";
import { arityOf, boundsOf, showValue } from "../output/sections.ts";
import { helpCommandOf, labelOf, usageOf } from "../output/usage.ts";
import { findByPrefix } from "../parser/option_words.ts";
import { type Fault, NO_WORD, type Parse, type Use } from "../parser/state.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  findNamed,
  type Named,
} from "../spec/compiled.ts";
import { spell } from "../spec/spellings.ts";
import { echo, echoReason, listOf, quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import { USAGE_LABEL } from "../text/usage_layout.ts";
import { hasTypographicDash, isLong, MAX_WORDS } from "../words/grammar.ts";
import {
  type ErrorContext,
  followsSecret,
  hasSecrets,
  holdsSecret,
  mayBeSecret,
  safeName,
} from "./secrets.ts";
import {
  attachTip,
  commandsTip,
  unknownCommandTip,
  unknownOptionTip,
} from "./tips.ts";

type Of<Code extends Fault["code"]> = Extract<Fault, { code: Code }>;
type Wording = readonly [message: string, tip?: string | undefined | false];

/** Returns the error that holds these problems, with the command's usage. */
export function errorAt(
  command: Command,
  problems: readonly Problem[],
  cause?: { readonly cause: unknown },
): ParseError {
  return new ParseError(problems, {
    command: command.parent && command.path.join(" "),
    usage: USAGE_LABEL + usageOf(command),
    helpCommand: helpCommandOf(command),
    ...cause,
  });
}

/** Returns the error for faults, of which there is at least one. */
export function errorOf(
  context: ErrorContext,
  faults: readonly Fault[],
): ParseError {
  const first = faults[0]!;
  const command = "command" in first ? first.command : context.command;
  const here = { args: context.args, command };
  const [cause] = faults.flatMap((fault) =>
    fault.code === "invalid-value" && typeof fault.why === "object" &&
      "thrown" in fault.why && !isSecret(here, fault)
      ? [{ cause: fault.why.thrown }]
      : []
  );
  return errorAt(command, faults.map((it) => problemOf(here, it)), cause);
}

/** Adds a warning for each deprecated argument that is given. */
export function warnOfDeprecated({ command, given, warnings }: Parse): void {
  for (const { id, deprecated } of command.withRules) {
    if (deprecated === undefined || !given[id]) continue;
    const advice = deprecated && `: ${deprecated}`;
    warnings.push(`${nameUse(command, given[id])} is deprecated${advice}`);
  }
}

function problemOf(context: ErrorContext, fault: Fault): Problem {
  const [message, tip] = word(context, fault);
  const code: ErrorCode = fault.code === "invalid-config"
    ? "invalid-value"
    : fault.code;
  const use = "uses" in fault ? fault.uses[1] : "use" in fault && fault.use;
  const key = use ? use.argument.key : "wanted" in fault && fault.wanted.key;
  const index = "uses" in fault ? fault.uses[1].index : fault.index;
  return {
    code,
    message,
    ...(tip && { tip }),
    ...(key !== false && { key }),
    ...(index !== NO_WORD && { index }),
  };
}

function word(context: ErrorContext, fault: Fault): Wording {
  const { args, command } = context;
  switch (fault.code) {
    case "unknown-option":
      return unknownOption(context, fault);
    case "ambiguous-option":
      return ambiguousOption(fault);
    case "unknown-command": {
      if (mayBeSecret(context, fault.index)) {
        return [`unknown command ${HIDDEN}`, commandsTip(command)];
      }
      const typed = args[fault.index]!;
      const tip = attachTip(command, args[fault.index - 1], typed) ??
        unknownCommandTip(command, typed, fault.afterDashes);
      return [`unknown command ${quote(typed)}`, tip];
    }
    case "missing-command":
      return ["a command is required", commandsTip(command)];
    case "unexpected-argument":
      return unexpectedArgument(context, fault.index);
    case "missing-value":
      return missingValue(context, fault);
    case "unexpected-value":
      return [
        `${nameUse(command, fault.use)} takes no value`,
        fault.use.negated &&
        `to give one, write '${labelOf(command, fault.use.argument)}=VALUE'`,
      ];
    case "repeated-option":
      return [`${nameUse(command, fault.use)} cannot be used more than once`];
    case "invalid-value":
      return invalidValue(context, fault);
    case "invalid-config":
      return ["the config must be an object, from names to values"];
    case "missing-required":
      return missingRequired(command, fault);
    case "conflict": {
      const [a, b] = fault.uses.map((use) => nameUse(command, use));
      return [`${a} cannot be used with ${b}`];
    }
    case "too-long":
      return [`too many arguments: ${args.length}; the limit is ${MAX_WORDS}`];
  }
}

/** Names a use as the user wrote it, and as help lists it if that differs. */
function nameUse(command: Command, use: Use): string {
  const { argument, source, via, negated } = use;
  if (source === "env") return `the environment variable ${via}`;
  if (typeof via === "string") return `the config key ${quote(via)}`;
  const label = labelOf(command, argument);
  const typed = via ? spell(via, negated) : label;
  return typed === label || via?.long ? `'${typed}'` : `'${typed}' (${label})`;
}

/** What stands in place of a word that may be a secret. */
const HIDDEN = "(not shown)";

function isSecret(
  context: ErrorContext,
  { use, index }: Of<"invalid-value">,
): boolean {
  const strayed = use.argument.role === "positional" || index > use.index + 1;
  return use.argument.secret ||
    holdsSecret(context.command, context.args[index]) ||
    (strayed && followsSecret(context, index));
}

function unknownOption(
  context: ErrorContext,
  fault: Of<"unknown-option">,
): Wording {
  const { command, typed, index } = fault;
  const whole = context.args[index]!;
  const tip = unknownOptionTip(command, typed, whole);
  const name = safeName(
    context,
    index,
    typed,
    !!tip?.startsWith("did you mean"),
  );
  if (name === undefined) return [`unknown option ${HIDDEN}`, tip];
  if (hasTypographicDash(whole)) {
    const dash = `it starts with the typographic dash '${whole[0]}'`;
    return [`unknown option ${quote(name)}: ${dash}`, tip];
  }
  if (isLong(whole)) {
    return [`unknown option ${quote(name === "--" ? "--=" : name)}`, tip];
  }
  // The rest of a cluster may be a value, so it is shown only to this letter.
  const letter = typed.slice(1);
  const read = whole.slice(0, whole.indexOf(letter, 1) + letter.length);
  const place = read === typed ? "" : ` in ${quote(read)}`;
  return [`unknown option ${quote(name)}${place}`, tip];
}

function ambiguousOption({ command, typed }: Of<"ambiguous-option">): Wording {
  const forms = findByPrefix(command, typed)
    .filter(({ spelling }) => !spelling.option.hidden)
    .map(({ spelling, negated }) => quote(spell(spelling, negated)));
  return [
    `ambiguous option ${quote(typed)}`,
    forms.length > 0 && `did you mean ${listOf(forms, "or")}?`,
  ];
}

function unexpectedArgument(context: ErrorContext, index: number): Wording {
  if (mayBeSecret(context, index)) return [`unexpected argument ${HIDDEN}`];
  const { args, command } = context;
  const tip = attachTip(command, args[index - 1], args[index]!) ??
    (command.passthrough && "to pass it on, put '--' before it");
  return [`unexpected argument ${quote(args[index]!)}`, tip];
}

function missingValue(
  context: ErrorContext,
  fault: Of<"missing-value">,
): Wording {
  const { command, args } = context;
  const { use, got, refused } = fault;
  const { argument, via } = use;
  const message = `${nameUse(command, use)} needs ${arityOf(argument)}` +
    (got > 0 ? `, but got ${got}` : "");
  if (argument.role === "positional") return [message];
  if (refused === undefined) {
    const limited = got > 0 && use.index < args.length - 1 &&
      use.textIndex === use.index && args[use.index]!.includes("=");
    return [message, limited && "'=' gives one value; use spaces instead"];
  }
  if (argument.fewest > 1) {
    return [message, "a word that starts with '-' ends its values"];
  }
  const typed = typeof via === "object" && via.long
    ? spell(via)
    : labelOf(command, argument);
  const defines = refused.includes("=") && hasSecrets(command);
  if (argument.secret || defines || holdsSecret(command, refused)) {
    return [
      message,
      `for a value that starts with '-', write '${typed}=VALUE'`,
    ];
  }
  return [
    message,
    `to give ${quote(refused)} as the value, write '${typed}=${echo(refused)}'`,
  ];
}

function invalidValue(
  context: ErrorContext,
  fault: Of<"invalid-value">,
): Wording {
  const { use, text, why } = fault;
  const { argument } = use;
  const secret = isSecret(context, fault);
  const name = nameUse(context.command, use);
  const shown = secret || why === "shape" ? "" : ` ${quote(text)}`;
  const counted = argument.kind === "count" && use.text === undefined;
  const start = `invalid ${counted ? "count" : "value"}${shown} for ${name}`;
  if (typeof why === "object") {
    const reason = "thrown" in why
      ? why.thrown
      : why.issues.map(({ message }) => message).join("; ");
    return [secret ? start : start + echoReason(reason, text)];
  }
  const near = why === "choice" && !secret && argument.kind === "string" &&
    didYouMean(suggest(text, argument.allowed as string[]));
  return [`${start}: ${reasonOf(argument, why)}`, near];
}

function reasonOf(
  argument: Argument,
  why: Extract<Of<"invalid-value">["why"], string>,
): string {
  switch (why) {
    case "switch":
      return "expected true, yes, on or 1, or false, no, off or 0";
    case "count":
      return "expected a count, in digits";
    case "number":
      return "expected a number";
    case "integer":
      return "expected an integer";
    case "too-large":
      return "the number is too large";
    case "bounds":
      return `expected ${boundsOf(argument)}`;
    case "choice":
      return `expected ${listOf(argument.allowed!.map(showValue), "or")}`;
    case "pair":
      return "expected KEY=VALUE";
    case "shape":
      if (argument.shape === "single") return "expected a single value";
      if (argument.shape === "map") {
        return "expected an object of single values";
      }
      return `expected a list of ${
        argument.arity ? arityOf(argument) : "single values"
      }`;
  }
}

/** Names an argument, or the members of a group, with any variable. */
function nameWanted(command: Command, named: Named): string[] {
  const all = argumentsOf(named);
  const shown = all.filter(({ hidden }) => !hidden);
  return (shown.length > 0 ? shown : all).map((argument) =>
    `'${labelOf(command, argument)}'` +
    (argument.env ? ` (env: ${argument.env})` : "")
  );
}

function missingRequired(
  command: Command,
  { wanted, demand }: Of<"missing-required">,
): Wording {
  const names = nameWanted(command, wanted);
  const all = wanted.role === "group" && wanted.together;
  const needed = names.length === 1
    ? names[0]
    : `${all ? "each" : "one"} of ${listOf(names, all ? "and" : "or")}`;
  if (demand.rule === "requires") {
    return [`${nameUse(command, demand.by)} requires ${needed}`];
  }
  if (demand.rule === "required") return [`${needed} is required`];

  const { requiredUnless = [], requiredIf = {} } = wanted as Argument;
  if (demand.rule === "requiredUnless") {
    const others = requiredUnless
      .flatMap((key) => argumentsOf(findNamed(command, key)!))
      .filter(({ hidden }) => !hidden)
      .flatMap((argument) => nameWanted(command, argument));
    const unless = others.length ? ` without ${listOf(others, "or")}` : "";
    return [`${needed} is required${unless}`];
  }
  const conditions = Object.entries(requiredIf).map(([key, value]) => {
    const named = findNamed(command, key)!;
    if (named.role === "group") return `${key} is ${showValue(value)}`;
    const shown = named.secret ? "as given" : showValue(value);
    return `'${labelOf(command, named)}' is ${shown}`;
  });
  const when = conditions.length ? ` when ${listOf(conditions, "and")}` : "";
  return [`${needed} is required${when}`];
}
