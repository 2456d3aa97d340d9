// Reads what it safely can from a line that failed, such as a `--json`. It calls no
// function of the spec, and reads no config.

import type { Argument, Command } from "../compiler/model.ts";
import { matchLeniently } from "../match/match_leniently.ts";
import { textsOf, type Use } from "../match/uses.ts";
import { apply } from "../values/convert.ts";
import { applyImplications } from "../values/implications.ts";
import { mayTake } from "../values/read_value.ts";
import { valueOf } from "../values/rules.ts";
import { createParse, type Parse } from "../values/state.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { applyEnv, applySource } from "./sources.ts";

/** Whether an argument's value is one of a few, and so can be neither private nor costly. */
function isSimple(
  { role, kind, shape, choiceList, secret }: Argument,
): boolean {
  return role === "option" && shape === "single" && !secret &&
    (kind === "boolean" || kind === "count" || choiceList !== undefined);
}

/** Applies a use, unless its value is bad. Of another argument, it notes only that it is given. */
function applyIfValid(parse: Parse, use: Use): void {
  const { argument } = use;
  const { id, key, shape } = argument;
  const { given, values, faults } = parse;
  if (shape === "exit") return;
  if (!isSimple(argument)) {
    const isValid = shape === "map" ||
      textsOf(use).every((text) => mayTake(argument, text));
    if (isValid) given[id] = use;
    return;
  }

  const earlierUse = given[id];
  const earlierValue = values[key];
  faults.length = 0;
  apply(parse, use);
  if (faults.some(({ code }) => code === "invalid-value")) {
    given[id] = earlierUse;
    values[key] = earlierValue;
  }
}

/** Returns the switches, counts and choices that a line, the environment and plain defaults give. */
export function lenientValuesOf(
  args: readonly string[],
  root: Command,
  env: Readonly<Record<string, string | undefined>> | undefined,
): Record<string, unknown> {
  // The failure may be that the words are too many, or are not words.
  const isLine = Array.isArray(args) && args.length <= MAX_WORDS &&
    args.every((word) => typeof word === "string");
  const { command, uses } = matchLeniently(isLine ? args : [], root);
  const parse = createParse(command);
  // With a result for each, no default function runs.
  parse.computed = new Map(command.arguments.map((it) => [it, undefined]));

  for (const use of uses) applyIfValid(parse, use);
  applyImplications(parse, uses);
  applySource(
    parse,
    (stronger) => applyEnv(parse, stronger, env, applyIfValid),
  );
  return Object.fromEntries(
    command.arguments.filter(isSimple).map((
      it,
    ) => [it.key, valueOf(parse, it)]),
  );
}
