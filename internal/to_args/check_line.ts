// Parses a candidate line, and says how its result differs from the target.

import { compile } from "../compiler/command_tree.ts";
import {
  allowsCli,
  type Argument,
  argumentsOf,
  isConverted,
} from "../compiler/model.ts";
import { itemsOf, negatedValue } from "../compiler/result_values.ts";
import type { Fault } from "../match/faults.ts";
import { match } from "../match/match.ts";
import { findSwitchWords } from "../match/switch_words.ts";
import { createUse } from "../match/uses.ts";
import { isEqual } from "../objects.ts";
import { applySource } from "../sources/sources.ts";
import type { Spec } from "../spec.ts";
import { convert } from "../values/convert.ts";
import { applyImplications } from "../values/implications.ts";
import { checkRules, completeValues } from "../values/rules.ts";
import type { Parse } from "../values/state.ts";
import { isSameValue, itemTextOf } from "./item_text.ts";
import type { Target, Wanted } from "./target.ts";

/** A key that is wrong in a line, and why. */
export type Mismatch = readonly [key: string, reason: string];

const MISREAD = "its words would be read as something else";

/** The reason for a line that is read as meant, but is not allowed. */
export const BREAKS_A_RULE = "the rules do not allow these values";

/**
 * Replaces an argument's converter with a look-up among the wanted items, and
 * its default function with the known result. The author's functions may be slow
 * or have effects, so they must not run on each line that is tried.
 */
function replaceCallbacks(argument: Argument, wanted?: Wanted): void {
  if (typeof argument.default === "function") {
    argument.default = () => wanted?.fallback;
  }
  if (!isConverted(argument)) return;
  const items = itemsOf(argument, wanted?.value) ?? [];
  const byText = new Map(items.map((it) => [itemTextOf(argument, it), it]));
  argument.kind = "converter";
  argument.type = (text) => byText.has(text) ? byText.get(text) : Symbol();
}

/** Gives the options with `cli: false` their values, as the other process's sources would. */
function assumeNonCliOptions(
  parse: Parse,
  { command, given, wanted }: Target,
  isStrict: boolean,
): void {
  const chosen = command.groups.flatMap(({ key }) => given[key]);
  applySource(parse, (stronger) => {
    for (
      const option of parse.command.arguments.filter((it) => !allowsCli(it))
    ) {
      const { key, id } = option;
      const { value, isDefault = true, implied } = wanted.get(key) ?? {};
      if (isDefault && !chosen.includes(key)) continue;
      if (isStrict ? implied : implied === "surely") continue;
      const isOff = value === false || isEqual(value, negatedValue(option));
      const use = createUse(option, "env", [], isOff);
      if (stronger.override(use)) continue;
      parse.given[id] = use;
      parse.values[key] = value;
    }
  });
}

/** Whether a fault asks for an option with `cli: false`, which the values may leave out. */
function mayBeSetElsewhere(
  fault: Fault,
  { given }: Target,
  isStrict: boolean,
): boolean {
  return "wanted" in fault && !fault.off &&
    argumentsOf(fault.wanted).some((it) =>
      !allowsCli(it) && !(isStrict && Object.hasOwn(given, it.key))
    );
}

function keyOfFault(fault: Fault): string {
  if ("wanted" in fault) return fault.wanted.key;
  if ("uses" in fault) return fault.uses[1].argument.key;
  return "use" in fault ? fault.use.argument.key : "command";
}

/**
 * Returns a function that lists what is wrong with a line. If `isStrict`, the line itself
 * must imply or excuse each option with `cli: false` that another argument could.
 */
export function createLineChecker(
  spec: Spec,
  target: Target,
  isStrict: boolean,
): (words: string[]) => Mismatch[] {
  const { command, given, wanted, unknown } = target;
  // A copy is compiled anew, so no other parse sees the replaced callbacks.
  const root = compile({ ...spec });
  const replaced = new Set<Argument>();
  return (words) => {
    const matches = match(words, root);
    for (const argument of matches.command.arguments) {
      if (replaced.has(argument)) continue;
      replaceCallbacks(argument, wanted.get(argument.key));
      replaced.add(argument);
    }
    const parse = convert(matches);
    applyImplications(parse, matches.uses);
    if (parse.command.nonCliOptions) {
      assumeNonCliOptions(parse, target, isStrict);
    }
    checkRules(parse);
    completeValues(parse);

    const { values, faults } = parse;
    const misread: string[] = [];
    for (const [key, { argument, value, fallback }] of wanted) {
      const found = Object.hasOwn(values, key) ? values[key] : fallback;
      if (!isSameValue(argument, value, found)) misread.push(key);
    }
    // The parser would warn of such a word.
    for (const { switchUse } of findSwitchWords(matches)) {
      misread.push(switchUse.argument.key);
    }
    if (!isEqual(matches.unknown.map(({ text }) => text), unknown)) {
      misread.push("unknown");
    }
    if (matches.exit || !isEqual(matches.command.path, command.path)) {
      misread.push("command");
    }
    const broken = command.groups.map(({ key }) => key)
      .filter((key) =>
        Object.hasOwn(given, key) && !isEqual(values[key], given[key])
      )
      .concat(
        faults.filter((it) => !mayBeSetElsewhere(it, target, isStrict)).map(
          keyOfFault,
        ),
      );
    return [
      ...misread.map((key): Mismatch => [key, MISREAD]),
      ...broken.map((key): Mismatch => [key, BREAKS_A_RULE]),
    ];
  };
}
