// Lets an option take the place of the one above that has the same key.

import { quote } from "../text/quote.ts";
import {
  allowsCli,
  type Argument,
  type Command,
  findNamed,
  type Named,
  replacementOf,
} from "./model.ts";
import { fail, otherKeyAdvice, placeOf } from "./spec_error.ts";

/** These decide which words an option takes. */
const WORD_FIELDS = [
  "requireEquals",
  "attached",
  "hyphenValues",
  "terminator",
] as const;

function canBeReplaced(named: Named): named is Argument {
  return named.role === "option" && named.shape !== "exit" &&
    allowsCli(named) &&
    named.key !== "command" && named.key !== "unknown";
}

/** A word must mean the same before and after the command's name, and no guard may be lost. */
function findMismatch(old: Argument, option: Argument): string | undefined {
  const isAlike = old.maxValues === 0
    ? old.kind === option.kind
    : old.minValues === option.minValues && old.maxValues === option.maxValues;
  if (!isAlike) {
    return "both must be switches, be counts, or take the same number of values";
  }
  const field = [...WORD_FIELDS, "secret" as const].find((it) =>
    (old[it] || false) !== (option[it] || false)
  );
  if (field) return `both must have the same '${field}'`;
  if (old.canBeNegated && !option.canBeNegated) {
    return "it must have a '--no-' form too ('negatable')";
  }
  if (old.cliOnly && !option.cliOnly) return "it must have 'cliOnly' too";
  if (!old.configurable && option.configurable) {
    return "it must have 'configurable: false' too";
  }
  return undefined;
}

/**
 * Puts an option in the place of the one above that has its key, and says whether
 * there is such an option. Throws if the two cannot stand for each other.
 */
export function replaceOption(command: Command, option: Argument): boolean {
  const { parent } = command;
  const old = parent && Object.hasOwn(parent.emptyResult, option.key) &&
    findNamed(parent, option.key);
  if (!old || !canBeReplaced(old) || !canBeReplaced(option)) return false;

  const mismatch = findMismatch(old, option);
  if (mismatch) failToReplace(command, option, mismatch);
  option.id = old.id;
  option.global ??= old.global;
  command.hasReplacements = true;
  return true;
}

/** Forgets the options that a command has replaced. No rule above may depend on their values. */
export function dropReplacedOptions(command: Command, parent: Command): void {
  const isKept = (it: Argument) => replacementOf(command, it) === it;
  const checkRule = (rule: string, named: Named) => {
    if (named.role === "group" || isKept(named)) return;
    failToReplace(
      command,
      replacementOf(command, named),
      `${rule} above must not name it`,
    );
  };
  for (const { key, members } of parent.groups) {
    for (const member of members) checkRule(`the group ${quote(key)}`, member);
  }
  for (const { key, implied = [], requiredIf = {} } of parent.withRules) {
    for (const { target } of implied) {
      checkRule(`'implies' of ${quote(key)}`, target);
    }
    for (const other of Object.keys(requiredIf)) {
      checkRule(`'requiredIf' of ${quote(key)}`, findNamed(parent, other)!);
    }
  }
  command.withEnv = command.withEnv.filter(isKept);
  command.withRules = command.withRules.filter(isKept);
  command.withFreshDefault = command.withFreshDefault.filter(isKept);
}

function failToReplace(
  command: Command,
  option: Argument,
  condition: string,
): never {
  fail(
    placeOf(command, option),
    `to replace the option above that has the same key, ${condition}; change that, or ${
      otherKeyAdvice(option)
    }`,
  );
}
