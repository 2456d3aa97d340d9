// The result that the command line must give.

import {
  commandAt,
  lastDefaultOf,
  requiresCommand,
} from "../compiler/command_tree.ts";
import {
  type Argument,
  type Command,
  findNamed,
  isCollected,
  type Named,
} from "../compiler/model.ts";
import { itemsOf, negatedValue } from "../compiler/result_values.ts";
import { isEqual } from "../objects.ts";
import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import { defaultOf } from "../values/convert.ts";
import { createParse } from "../values/state.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { canStandFor } from "./item_text.ts";

/** What the caller asked for, with the gaps filled in. */
export interface Target {
  readonly command: Command;
  /** The values as the caller gave them. */
  readonly given: Readonly<Record<string, unknown>>;
  /** Each argument that has a result, by key. */
  readonly wanted: ReadonlyMap<string, Wanted>;
  /** The words for `unknown: "collect"`. */
  readonly unknown: readonly string[];
}

/** The value that one argument must have. */
export interface Wanted {
  readonly argument: Argument;
  /** The result when it is not written. */
  readonly fallback: unknown;
  value: unknown;
  isDefault: boolean;
  /** Whether another argument implies this value: "surely" if that one is on. */
  implied?: "possibly" | "surely";
}

/** Throws the error for a value that no command line gives. */
export function cannotWrite(key: string, reason: string): never {
  throw new RangeError(`${quote(key)} cannot be written: ${reason}`);
}

/** Removes each `undefined` for an argument that has a default. It counts as missing. */
function withoutMissing(
  command: Command,
  values: Target["given"],
): Target["given"] {
  const hasDefault = (named: Named | undefined) =>
    named && named.role !== "group" &&
    (named.default !== undefined || isCollected(named));
  return Object.fromEntries(
    Object.entries(values).filter(([key, value]) =>
      value !== undefined || !hasDefault(findNamed(command, key))
    ),
  );
}

/** Throws if the items that need a word each are more than a line can hold. */
function checkLength(
  wanted: Target["wanted"],
  unknown: readonly string[],
): void {
  let words = unknown.length;
  for (const { argument, value, isDefault, implied } of wanted.values()) {
    if (
      isDefault || implied || argument.delimiter ||
      argument.implicit !== undefined || argument.maxValues === 0
    ) continue;
    words += itemsOf(argument, value)?.length ?? 0;
    if (words > MAX_WORDS) {
      cannotWrite(
        argument.key,
        `a command line has at most ${MAX_WORDS} words`,
      );
    }
  }
}

function wantedOf(command: Command, given: Target["given"]): Target["wanted"] {
  const parse = createParse(command);
  const wanted = new Map<string, Wanted>();
  for (const argument of command.arguments) {
    if (argument.shape === "exit") continue;
    let fallback: unknown;
    try {
      fallback = defaultOf(parse, argument);
    } catch {
      // The default may fail only in this process, and a given value needs none.
    }
    const { key } = argument;
    const value = Object.hasOwn(given, key) ? given[key] : fallback;
    if (argument.map && value instanceof Map) {
      cannotWrite(key, "it must be a plain object");
    }
    const isDefault = canStandFor(argument, value, fallback);
    wanted.set(key, { argument, fallback, value, isDefault });
  }
  for (const { argument, value, isDefault } of wanted.values()) {
    const isOn = Object.hasOwn(given, argument.key) && !isDefault &&
      !isEqual(value, negatedValue(argument));
    for (const { target, value } of argument.implied ?? []) {
      const other = wanted.get(target.key)!;
      if (isOn && !Object.hasOwn(given, target.key)) {
        other.value = value;
        other.isDefault = canStandFor(target, value, other.fallback);
      }
      if (canStandFor(target, other.value, value)) {
        other.implied = isOn ? "surely" : other.implied ?? "possibly";
      }
    }
  }
  return wanted;
}

/** Finds the command of some values, and checks that it has their keys. */
export function targetOf(spec: Spec, values: Target["given"]): Target {
  const path = commandAt(spec).commandKeys && `${values["command"] ?? ""}`;
  const command = lastDefaultOf(commandAt(spec, path));
  if (requiresCommand(command)) cannotWrite("command", "it is incomplete");
  const given = withoutMissing(command, values);
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined && !Object.hasOwn(command.emptyResult, key)) {
      cannotWrite(key, "this command has no such key");
    }
  }
  const unknown = findNamed(command, "unknown") ? [] : given["unknown"] ?? [];
  if (!Array.isArray(unknown) || unknown.some((it) => typeof it !== "string")) {
    cannotWrite("unknown", "it must be a list of words");
  }
  const wanted = wantedOf(command, given);
  checkLength(wanted, unknown);
  return { command, given, wanted, unknown };
}
