// The third stage: fills what the command line left open from the environment
// and the config.

import { canReadEnv, readEnv } from "../host.ts";
import { ancestorsOf } from "../spec/command_tree.ts";
import type { Argument, Command } from "../spec/compiled.ts";
import {
  type DeclaredArgument,
  declaredArgumentsOf,
} from "../spec/declared_arguments.ts";
import { withSuggestion } from "../spec/spec_error.ts";
import { findSpelling } from "../spec/spellings.ts";
import { isRecord } from "../spec/values.ts";
import { quote } from "../text/quote.ts";
import { isLong } from "../words/grammar.ts";
import { addEntry, apply, defaultOf } from "./convert.ts";
import { refuse } from "./read_value.ts";
import { activeUseOf, conflictsOf, isOff, valueOf } from "./rules.ts";
import { createUse, NO_WORD, type Parse, report, type Use } from "./state.ts";

/** The sources that are weaker than the command line. */
interface Sources {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly config?: unknown;
}

/** Fills from the environment, then from the config. */
export function fill(parse: Parse, { env, config }: Sources): void {
  if (parse.command.withEnv.length > 0) fillFromEnv(parse, env);
  if (config === undefined) return;
  fillFromConfig(
    parse,
    typeof config === "function" ? config(valuesSoFar(parse)) : config,
  );
}

/** Whether a stronger source has set an argument, or turned a rival on. */
function isOverruled({ command, given }: Parse, use: Use): boolean {
  const isStronger = (other?: Use) => !!other && other.source !== use.source;
  return isStronger(given[use.argument.id]) || (!isOff(use) &&
    conflictsOf(command, use.argument).some((rival) =>
      isStronger(activeUseOf(given, rival))
    ));
}

function fillFromEnv(parse: Parse, env: Sources["env"]): void {
  const unreadable = new Set<string>();
  for (const argument of parse.command.withEnv) {
    const name = argument.env!;
    if (parse.given[argument.id]) continue;
    let text: unknown;
    if (env) text = Object.hasOwn(env, name) ? env[name] : undefined;
    else if (canReadEnv(name)) text = readEnv(name);
    else unreadable.add(name);

    if (text === undefined || text === null || text === "") continue;
    const use = createUse(argument, "env", name, [`${text}`]);
    if (!isOverruled(parse, use)) apply(parse, use);
  }
  if (unreadable.size > 0) {
    parse.warnings.push(
      "the environment was not read; to allow it, run with " +
        `--allow-env=${[...unreadable].join(",")}`,
    );
  }
}

/**
 * Returns the values for a config function. An argument with a bad value has
 * its default, and a default function runs only if its value is looked at.
 */
function valuesSoFar(parse: Parse): Record<string, unknown> {
  const { command, faults, given } = parse;
  const values = { ...parse.values };
  for (const argument of command.arguments) {
    const bad = faults.some((it) =>
      "use" in it && it.use.argument === argument
    );
    if (argument.shape === "exit" || (given[argument.id] && !bad)) continue;
    const get = () => defaultOf(parse, argument);
    if (typeof argument.default !== "function") values[argument.key] = get();
    else Object.defineProperty(values, argument.key, { get });
  }
  for (const group of command.groups) values[group.key] = valueOf(parse, group);
  return values;
}

function isPlainRecord(value: unknown): value is Record<string, unknown> {
  return isRecord(value) &&
    !(Symbol.iterator in value || value instanceof Date);
}

function fillFromConfig(parse: Parse, config: unknown): void {
  if (config === undefined || config === null) return;
  if (config instanceof Promise) {
    throw new TypeError("'config' must be an object, not a promise of one");
  }
  if (!isPlainRecord(config)) {
    return report(parse.faults, { code: "invalid-config", index: NO_WORD });
  }
  const strays: string[] = [];
  for (const [name, value] of Object.entries(config)) {
    const argument = findConfigured(parse.command, name);
    if (!argument) strays.push(name);
    else if (value !== null && value !== undefined) {
      applyConfigured(parse, argument, name, value);
    }
  }
  if (strays.length > 0) warnOfStrays(parse, strays);
}

/** Warns of each config key that no command of the whole tree declares. */
function warnOfStrays({ command, warnings }: Parse, names: string[]): void {
  const namesOf = (
    { key, spellings }: DeclaredArgument,
  ) => [key, ...spellings.filter(isLong).map((typed) => typed.slice(2))];
  const tree = declaredArgumentsOf(ancestorsOf(command)[0]!.spec);
  const declared = new Set(tree.flatMap(namesOf));
  const shown = tree.filter(({ shown }) => shown).flatMap(namesOf);
  for (const name of names.filter((it) => !declared.has(it))) {
    warnings.push(
      withSuggestion(`unknown config key ${quote(name)}`, name, shown),
    );
  }
}

/** Finds the argument that has this key or, failing that, this long name. */
function findConfigured(command: Command, name: string): Argument | undefined {
  let found = command.arguments.find(({ key }) => key === name);
  for (let at: Command | undefined = command; at && !found; at = at.parent) {
    found = findSpelling(at.spellings, true, name)?.option;
  }
  return found?.shape === "exit" ? undefined : found;
}

function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}

/** Returns the texts of each use that a value stands for, if its shape fits. */
function configuredTexts(
  argument: Argument,
  value: unknown,
): string[][] | undefined {
  const { shape, arity, multiple, fewest, most } = argument;
  if (shape === "single") return isScalar(value) ? [[`${value}`]] : undefined;
  const list = Array.isArray(value) ? value : [value];
  const uses = shape === "tuples" && list.every(Array.isArray) ? list : [list];
  // Joined lists have no upper limit.
  const joined = shape === "list" && multiple;
  const fits = ({ length }: unknown[]) =>
    !arity ||
    (length >= fewest && (joined || length <= most));
  return uses.every((items) => items.every(isScalar) && fits(items))
    ? uses.map((items) => items.map(String))
    : undefined;
}

function applyConfigured(
  parse: Parse,
  argument: Argument,
  name: string,
  value: unknown,
): void {
  const { shape, negates, id, key } = argument;
  const useOf = (texts: string[], negated?: boolean) =>
    createUse(argument, "config", name, texts, negated);
  const negated = value === false && negates;
  const whole = useOf(isScalar(value) && !negated ? [`${value}`] : [], negated);
  if (isOverruled(parse, whole)) return;
  // Its key and its long name may both be there. The later one replaces.
  parse.given[id] = undefined;
  if (negated) return apply(parse, whole);

  if (shape === "map") {
    const entries = isPlainRecord(value) ? Object.entries(value) : undefined;
    if (entries?.every(([entry, item]) => entry !== "" && isScalar(item))) {
      apply(parse, whole);
      for (const [entry, item] of entries) {
        addEntry(parse, whole, entry, `${item}`);
      }
      return;
    }
  } else if (Array.isArray(value) && value.length === 0 && argument.multiple) {
    parse.given[id] = whole;
    parse.values[key] = [];
    return;
  } else {
    const uses = configuredTexts(argument, value);
    if (uses) return uses.forEach((texts) => apply(parse, useOf(texts)));
  }
  parse.given[id] = whole;
  refuse(parse, whole, NO_WORD, "", "shape");
}
