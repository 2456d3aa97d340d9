// The built-in texts, which a spec's `messages` can replace.

import type { Translation } from "./translation.ts";

/** A full set of messages, in which each one that has parts is a function. */
export type Texts = {
  readonly [K in keyof Translation]-?: Required<Translation>[K] extends string
    ? string
    : Exclude<Translation[K], string | undefined>;
};

/** Joins items as a sentence does: `a, b or c`, `a, b or 7 more`. */
export function joinList(
  items: readonly string[],
  conjunction: string,
  more = 0,
): string {
  const all = more > 0 ? [...items, `${more} more`] : items;
  if (all.length < 2) return all.join("");
  return `${all.slice(0, -1).join(", ")} ${conjunction} ${all.at(-1)}`;
}

function joinQuoted(
  items: readonly string[],
  conjunction: string,
  more: number,
): string {
  return joinList(items.map((item) => `'${item}'`), conjunction, more);
}

/** Returns `text` after `lead`, or nothing if there is no text. */
function optional(lead: string, text: string): string {
  return text && lead + text;
}

/** Formats `min` and `max`, as in "0 to 9". */
function formatRange({ min, max }: { min: unknown; max: unknown }): string {
  if (min === undefined) return `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}

/** Formats a number of values, as in "1 to 3 values". */
function formatArity({ min, max }: { min: number; max: number }): string {
  if (min === max) return max === 1 ? "a value" : `${max} values`;
  return `${min} ${max === Infinity ? "or more" : `to ${max}`} values`;
}

/** Refers to a word that is not echoed. */
function formatPosition(parts: { position: number }): string {
  return `at position ${parts.position} (not shown, as it may be secret)`;
}

/** Refers to a key of the config. */
function formatKey({ path }: { path: string }): string {
  return `the config key '${path}'`;
}

/** Says that the name of a command became a value. */
function formatMisread(
  { command }: { command: string },
  value: string,
): string {
  return `'${command}' is a command, but was read as ${value}`;
}

const ENV_NOT_READ = "Deno did not let the program read some variables";

/** Writes Deno's flag. Every shell takes double quotes, and some need them around a `*`. */
function formatAllowEnv({ variables }: { variables: string[] }): string {
  const list = variables.join(",");
  return `--allow-env=${/[^\w,]/.test(list) ? `"${list}"` : list}`;
}

let texts: Texts | undefined;

/** Returns the English texts. Most runs print none, so they are built on first use. */
export function english(): Texts {
  return texts ??= {
    usageLabel: "Usage:",
    errorLabel: "error:",
    tipLabel: "tip:",
    warningLabel: "warning:",
    optionsPlaceholder: "OPTIONS",
    commandPlaceholder: "COMMAND",
    pairPlaceholder: "KEY=VALUE",

    commandsHeading: "Commands",
    argumentsHeading: "Arguments",
    optionsHeading: "Options",
    globalOptionsHeading: "Global options",
    examplesHeading: "Examples",
    defaultCommandHeading: (p) => `For the default command '${p.command}'`,

    nameHeading: "Name",
    synopsisHeading: "Synopsis",
    descriptionHeading: "Description",
    referenceHeading: "Command reference",
    environmentHeading: "Environment",
    notesHeading: "Notes",
    manualSummary: "manual",
    variableDescription: (p) => `Sets ${p.name} of ${p.command}.`,
    versionLine: (p) => `Version ${p.version}`,

    helpDescription: "Show this help",
    versionDescription: "Show the version",
    helpCommandDescription: "Show the help of a command",

    requiredNote: "required",
    repeatableNote: "repeatable",
    globalNote: "global",
    defaultCommandNote: "default",
    choicesNote: (p) => `choices: ${p.choices.join(", ")}`,
    rangeNote: formatRange,
    arityNote: formatArity,
    delimiterNote: (p) => `separated by '${p.delimiter}'`,
    defaultNote: (p) => `default: ${p.values.join(", ")}`,
    envNote: (p) => `env: ${p.variables.join(", ")}`,
    cliOnlyNote: "command line only",
    impliesNote: (p) => `implies: ${p.values.join(", ")}`,
    aliasesNote: (p) => `aliases: ${p.aliases.join(", ")}`,
    requiresNote: (p) => `requires: ${p.names.join(", ")}`,
    conflictsNote: (p) => `conflicts with: ${p.names.join(", ")}`,
    requiredUnlessNote: (p) => `required unless: ${p.names.join(", ")}`,
    requiredIfNote: (p) => `required if: ${p.conditions.join(", ")}`,
    deprecatedNote: (p) => `deprecated${optional(": ", p.advice)}`,

    atMostOneRule: (p) => `At most one of: ${p.members.join(", ")}`,
    allOrNoneRule: (p) => `All or none of: ${p.members.join(", ")}`,
    exactlyOneRule: (p) => `Exactly one of: ${p.members.join(", ")}`,
    allOfRule: (p) => `All of: ${p.members.join(", ")}`,
    atLeastOneRule: (p) => `At least one of: ${p.members.join(", ")}`,

    namedArgument: (p) => `'${p.name}'`,
    namedShortOption: (p) => `'${p.short}' (${p.long})`,
    namedWithVariables: (p) =>
      `'${p.name}' (env: ${p.variables.join(", ")}${
        p.more ? ` or ${p.more} more` : ""
      })`,
    namedVariable: (p) => `the environment variable ${p.variable}`,
    namedConfigKey: formatKey,
    namedImplied: (p) => `'${p.name}' (implied by ${p.argument})`,

    unknownOption: (p) => `unknown option '${p.option}'`,
    unknownLetter: (p) => `unknown option '${p.option}' in '${p.cluster}'`,
    typographicDash: (p) =>
      `unknown option '${p.option}': it starts with the typographic dash '${p.dash}'`,
    unknownOptionAt: (p) => `unknown option ${formatPosition(p)}`,
    ambiguousOption: (p) => `ambiguous option '${p.option}'`,
    ambiguousOptionAt: (p) => `ambiguous option ${formatPosition(p)}`,
    unknownCommand: (p) => `unknown command '${p.command}'`,
    unknownCommandAt: (p) => `unknown command ${formatPosition(p)}`,
    commandAfterDashes: (p) => `the command '${p.command}' cannot follow '--'`,
    missingCommand: "a command is required",
    unexpectedArgument: (p) => `unexpected argument '${p.word}'`,
    unexpectedArgumentAt: (p) => `unexpected argument ${formatPosition(p)}`,
    missingValue: (p) =>
      `${p.argument} needs ${formatArity(p)}` +
      (p.count > 0 ? `, but got ${p.count}` : ""),
    unexpectedValue: (p) => `${p.argument} takes no value`,
    repeatedOption: (p) => `${p.argument} cannot be used more than once`,
    invalidValue: (p) =>
      `invalid value${p.value === undefined ? "" : ` '${p.value}'`} ` +
      `for ${p.argument}${optional(": ", p.reason)}`,
    invalidValueAt: (p) =>
      `invalid value for ${p.argument} ${formatPosition(p)}` +
      optional(": ", p.reason),
    invalidCount: (p) =>
      `invalid count '${p.count}' for ${p.argument}: ${p.reason}`,
    invalidConfig: "the config must be an object, from names to values",
    missingRequired: (p) => `${p.argument} is required`,
    missingDependency: (p) => `${p.argument} requires ${p.needed}`,
    missingUnless: (p) =>
      `${p.argument} is required` +
      optional(" without ", joinList(p.others, "or", p.more)),
    missingIf: (p) =>
      `${p.argument} is required` +
      optional(" when ", joinList(p.conditions, "and")),
    condition: (p) => `${p.argument} is ${p.value ?? "as given"}`,
    oneOf: (p) => `one of ${joinList(p.members, "or", p.more)}`,
    eachOf: (p) => `each of ${joinList(p.members, "and", p.more)}`,
    conflict: (p) => `${p.argument} cannot be used with ${p.other}`,
    tooManyWords: (p) =>
      `too many arguments: ${p.count}; the limit is ${p.limit}`,
    outputFailed: (p) => `cannot write the output: ${p.reason}`,

    expectedBoolean: "expected true, yes, on or 1, or false, no, off or 0",
    expectedCount: "expected a count, in digits",
    expectedNumber: "expected a number",
    expectedInteger: "expected an integer",
    expectedSmallerNumber: "the number is too large",
    expectedRange: (p) => `expected ${formatRange(p)}`,
    expectedChoice: (p) => `expected ${joinList(p.choices, "or", p.more)}`,
    expectedSecretChoice: "expected one of the allowed values",
    expectedPair: "expected KEY=VALUE",
    expectedSingleValue: "expected a single value",
    expectedMap: "expected an object of single values",
    expectedList: "expected a list of single values",
    expectedListLength: (p) => `expected a list of ${formatArity(p)}`,
    inexactNumber: "the number is too large to be read exactly",
    unexpectedDate: "it is a date, not text",
    unexpectedFalse:
      "the option cannot be turned off; remove the key, or give a value",
    expectedUtf8: "expected text in UTF-8",

    suggestionTip: (p) => `did you mean ${joinQuoted(p.names, "or", p.more)}?`,
    commandsTip: (p) =>
      `the ${p.commands.length === 1 ? "only command is" : "commands are"} ` +
      joinQuoted(p.commands, "and", p.more),
    helpTip: (p) => `Run '${p.command}' for details.`,
    parentOptionTip: (p) =>
      `'${p.option}' is an option of '${p.owner}'; put it before '${p.command}'`,
    childOptionTip: (p) =>
      `'${p.option}' belongs to a command; put it after ` +
      joinQuoted(p.commands, "or", p.more),
    otherOptionTip: (p) =>
      `'${p.option}' is an option of ${joinQuoted(p.commands, "and", p.more)}`,
    defaultCommandTip: (p) =>
      `'${p.option}' is an option of '${p.owner}'; a command goes before its options`,
    noNegationTip: (p) => `'${p.option}' has no '--no-' form`,
    plainDashTip: "type it with '-' or '--'",
    dashedArgumentTip: "to pass it as an argument, put '--' before it",
    passthroughTip: "to pass it on, put '--' before it",
    optionsEndedTip:
      "'--' ended the options; put options before it, or remove it",
    commandAfterDashesTip: "remove the '--', or put it after the command",
    commandAfterArgumentsTip: "a command goes before the arguments",
    commandAsValueTip: (p) =>
      formatMisread(p, `a value of ${p.argument}; `) +
      (p.option ? `put the command before '${p.option}', or ` : "") +
      (p.prefix
        ? `attach the value, as in '${p.prefix}VALUE'`
        : `end its values ${
          p.terminator ? `with '${p.terminator}'` : "before the command"
        }`),
    commandAsPositionalTip: (p) =>
      formatMisread(p, p.argument) + `; give ${p.argument} before the command`,
    commandInDefaultTip: (p) =>
      formatMisread(p, p.argument) +
      `; put the command before the options, or '--' before a value`,
    attachTip: (p) => `to give it as the value, write '${p.usage}'`,
    refusedValueTip: (p) =>
      `to give '${p.value}' as the value, write '${p.usage}'`,
    dashedValueTip: (p) =>
      `for a value that starts with '-', write '${p.prefix}VALUE'`,
    attachedValueTip: (p) => `attach the value, as in '${p.prefix}VALUE'`,
    negatedValueTip: (p) => `to give one, write '${p.prefix}VALUE'`,
    severalValuesTip: "'=' gives one value; use spaces instead",
    valuesEndedTip: "a word that starts with '-' ends its values",
    terminatorTip: (p) =>
      `${p.argument} takes at most ${p.max}; end its values with '${p.terminator}'`,
    booleanTypeTip:
      'this option takes a value; a switch is declared with type: "boolean"',
    emptyVariableTip: (p) =>
      `the environment variable ${p.variable} is set, but empty`,
    quoteTip: "quote it in the config",
    overriddenTip: (p) =>
      `${p.by} overrides ${p.argument}, because they conflict`,

    deprecatedArgument: (p) =>
      `${p.argument} is deprecated${optional(": ", p.advice)}`,
    deprecatedCommand: (p) =>
      `the command '${p.command}' is deprecated${optional(": ", p.advice)}`,
    unknownConfigKey: (p) =>
      `unknown config key '${p.path}'` +
      (p.suggestion ? `; did you mean '${p.suggestion}'?` : ""),
    invalidConfigSection: (p) =>
      `${formatKey(p)} names a command, so it must hold an object`,
    booleanInConfig: (p) =>
      `${
        formatKey(p)
      } holds true or false, which is read as text; quote it or remove it`,
    cliOnlyInConfig: (p) =>
      `${formatKey(p)} is ignored, because only the command line can set it`,
    envNotRead: (p) =>
      `${ENV_NOT_READ}; to allow it, add the flag ${formatAllowEnv(p)}`,
    invalidEncoding: (p) =>
      `argument ${p.position} holds U+FFFD, which replaces bytes that are not UTF-8`,
    nearLongName: (p) =>
      `${p.argument} took the rest of its word as its value; did you mean '${p.option}'?`,
    wordAfterSwitch: (p) =>
      `'${p.word}' was read as ${p.argument}; to give it to the switch, write '${p.usage}'`,
    turnedOffTip: (p) => `${p.argument} turned it off`,
    commandInListTip: (p) =>
      formatMisread(p, `a value of ${p.argument}`) +
      (p.option ? `; put the command before '${p.option}'` : ""),
    fractionInConfig: (p) =>
      `${formatKey(p)} holds a number, which may have lost a zero; quote it`,
    repeatedConfigKey: (p) =>
      `the config keys '${p.other}' and '${p.path}' name the same setting; '${p.path}' is used`,
    untypedOptionTip: (p) =>
      `it cannot be given on the command line; set ${p.argument}`,
    namedInLayer: (p) => `${p.argument} in '${p.layer}'`,
    sentenceInLayer: (p) => `in '${p.layer}': ${p.text}`,
    notConfigurable: (p) =>
      `${formatKey(p)} is ignored, because a config cannot set it`,
    takenWordTip: (p) => `${p.argument} took '${p.word}' as its value`,
    numberInConfig: (p) =>
      `${
        formatKey(p)
      } holds a number, which may differ from what was written; quote it`,
    splitConfigItem: (p) =>
      `${
        formatKey(p)
      } has an item that holds the delimiter, so that item was split`,
    unknownConfigKeyAfter: (p) =>
      `unknown config key after '${p.after}' (not shown, as it may be secret)`,
    negatedConfigKey: (p) =>
      `unknown config key '${p.path}'; set '${p.positive}' to false instead`,
    namedEntry: (p) => `the entry '${p.entry}' of ${p.argument}`,
    repeatedSpellings: (p) =>
      `${p.earlier} and ${p.argument} are one option, which cannot be used more than once`,
    positionalTip: (p) =>
      `${p.argument} is an argument here; write it without '${p.option}'`,
    mistypedCommandTip: (p) =>
      `the word for ${p.argument} is close to a command; did you mean '${p.command}'?`,
    envNotReadWhenCompiled: (p) =>
      `${ENV_NOT_READ}; to allow it, compile it with ${formatAllowEnv(p)}`,
  };
}
