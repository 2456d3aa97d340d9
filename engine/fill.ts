// The third stage: fills what the command line left open from the environment
// and the config.

import { canReadEnv, readEnv } from "../host/host.ts";
import { isRecord, withSuggestion } from "../spec/fields.ts";
import { findSpelling, peekSpellings } from "../spec/spellings.ts";
import type { Argument, Command } from "../spec/tables.ts";
import type { Spec } from "../spec/types.ts";
import { quote } from "../text/quote.ts";
import { addEntry, apply } from "./convert.ts";
import { refuse } from "./read.ts";
import { isOff, onBy, rivalsOf, valueOf } from "./rules.ts";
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
    rivalsOf(command, use.argument).some((rival) =>
      isStronger(onBy(given, rival))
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

/** Returns the values for a config function. It may not need every default. */
function valuesSoFar(parse: Parse): Record<string, unknown> {
  const values = { ...parse.values };
  for (const named of [...parse.command.arguments, ...parse.command.groups]) {
    if (named.role !== "group" && named.shape === "exit") continue;
    const lazy = named.role !== "group" && !parse.given[named.id] &&
      typeof named.default === "function";
    if (lazy) {
      const get = () => valueOf(parse, named);
      Object.defineProperty(values, named.key, { get });
    } else {
      values[named.key] = valueOf(parse, named);
    }
  }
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
  let declared: Map<string, boolean> | undefined;
  for (const [name, value] of Object.entries(config)) {
    const argument = findConfigured(parse.command, name);
    if (argument) {
      if (value !== null && value !== undefined) {
        applyConfigured(parse, argument, name, value);
      }
    } else if (!(declared ??= declaredNames(parse.command)).has(name)) {
      const shown = [...declared.keys()].filter((key) => declared!.get(key));
      const warning = `unknown config key ${quote(name)}`;
      parse.warnings.push(withSuggestion(warning, name, shown));
    }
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

/**
 * Returns the keys and long names of the whole tree, and whether each may be
 * suggested. It reads the spec, as commands that are not entered are not
 * compiled.
 */
function declaredNames(command: Command): Map<string, boolean> {
  if (command.parent) return declaredNames(command.parent);
  const names = new Map<string, boolean>();
  const specs = new Map<Spec, boolean>([[command.spec, true]]);
  for (const [spec, visible] of specs) {
    for (const entries of [spec.options, spec.positionals]) {
      for (const [key, argument] of Object.entries(entries ?? {})) {
        if (!argument) continue;
        const longs = entries === spec.options
          ? peekSpellings(key, argument).filter((typed) => typed[1] === "-")
          : [];
        for (const name of [key, ...longs.map((typed) => typed.slice(2))]) {
          names.set(name, names.get(name) || (visible && !argument.hidden));
        }
      }
    }
    for (const child of Object.values(spec.commands ?? {})) {
      if (child && !specs.has(child)) {
        specs.set(child, visible && !child.hidden);
      }
    }
  }
  return names;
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
  // Joined lists have no upper limit, and may be empty.
  const joined = shape === "list" && multiple;
  const fits = ({ length }: unknown[]) =>
    !arity || (joined && length === 0) ||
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
  const { kind, shape, negatable, id, key } = argument;
  const useOf = (texts: string[], negated?: boolean) =>
    createUse(argument, "config", name, texts, negated);
  const negated = value === false && (negatable ?? kind === "count");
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
