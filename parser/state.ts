// What the stages of a parse hand on, and how they report a fault.

import type { Argument, Command, Named, Spelling } from "../spec/compiled.ts";

/** Where an argument's value came from. */
export type Source = "cli" | "env" | "config" | "default";

/** One use of an argument, in any source. */
export interface Use {
  readonly argument: Argument;
  readonly source: Exclude<Source, "default">;
  /** The option's spelling, the variable's name or the config's key. */
  readonly via: Spelling | string | undefined;
  readonly negated: boolean;
  /** The place of its first word, or {@linkcode NO_WORD}. */
  readonly index: number;
  /** The place of the word that holds `text`. Any other values follow it. */
  readonly textIndex: number;
  /** Its first value. */
  text: string | undefined;
  /** All its values, unless `text` says it all. Most uses so need no list. */
  texts: string[] | undefined;
}

/** Returns all the values of a use. */
export function textsOf({ text, texts }: Use): string[] {
  return texts ?? (text === undefined ? [] : [text]);
}

/** The index of what is not on the command line. It sorts after every word. */
export const NO_WORD = 0x3fffffff;

/** Why a text is no value. */
export type Refusal =
  | "switch"
  | "count"
  | "number"
  | "integer"
  | "too-large"
  | "bounds"
  | "choice"
  | "pair"
  | "shape"
  | { readonly thrown: unknown }
  | { readonly issues: readonly { readonly message: string }[] };

/** Which rule wants an argument or a group. */
export type Demand =
  | { readonly rule: "required" | "requiredUnless" | "requiredIf" }
  | { readonly rule: "requires"; readonly by: Use };

/** A problem, before it is worded. */
export type Fault =
  & { readonly index: number }
  & (
    | { code: "unknown-option"; command: Command; typed: string }
    | { code: "ambiguous-option"; command: Command; typed: string }
    | { code: "unknown-command"; command: Command; afterDashes: boolean }
    | { code: "missing-command" }
    | { code: "unexpected-argument" }
    | { code: "missing-value"; use: Use; got: number; refused?: string }
    | { code: "unexpected-value"; use: Use }
    | { code: "repeated-option"; use: Use }
    | { code: "invalid-value"; use: Use; text: string; why: Refusal }
    | { code: "invalid-config" }
    | { code: "missing-required"; wanted: Named; demand: Demand }
    | { code: "conflict"; uses: readonly [Use, Use] }
    | { code: "too-long" }
  );

/** The values so far, and what is known of them. */
export interface Parse {
  readonly command: Command;
  readonly values: Record<string, unknown>;
  /** For each argument, by its `id`, the last use that set it. */
  readonly given: (Use | undefined)[];
  readonly faults: Fault[];
  readonly warnings: string[];
  /** What the default functions that were called returned. */
  computed: Map<Argument, unknown> | undefined;
}

const MAX_FAULTS = 20;

/** Whether a fault is reported alone, as what follows cannot be trusted. */
export function isFatal(fault: Fault | undefined): boolean {
  const code = fault?.code;
  return code === "unknown-option" || code === "ambiguous-option" ||
    code === "unknown-command" || code === "too-long";
}

/** Whether a fault at this place would come too late to be reported. */
export function isFull(faults: readonly Fault[], index: number): boolean {
  return faults.length === MAX_FAULTS && faults[MAX_FAULTS - 1]!.index <= index;
}

/** Adds a fault, keeping the first 20 in the order of their words. */
export function report(faults: Fault[], fault: Fault): void {
  if (isFatal(faults[0])) return;
  if (isFatal(fault)) faults.length = 0;
  if (isFull(faults, fault.index)) return;
  const before = faults.findLastIndex(({ index }) => index <= fault.index);
  faults.splice(before + 1, 0, fault);
  faults.length = Math.min(faults.length, MAX_FAULTS);
}

/** Returns a use that no option's spelling made. */
export function createUse(
  argument: Argument,
  source: Use["source"],
  via: string | undefined,
  texts: string[],
  negated = false,
  index: number = NO_WORD,
): Use {
  const text = texts[0];
  return {
    argument,
    source,
    via,
    negated,
    index,
    textIndex: index,
    text,
    texts,
  };
}

/** Returns the state of a parse in which nothing is given yet. */
export function createParse(
  command: Command,
  faults: Fault[],
  warnings: string[],
): Parse {
  return {
    command,
    // Copying a prepared object is several times faster than building one.
    values: { ...command.blank },
    given: new Array(command.arguments.length),
    faults,
    warnings,
    computed: undefined,
  };
}

/** Returns where each argument's value came from, by key. */
export function sourcesOf({ command, given }: Parse): Record<string, Source> {
  const sources: Record<string, Source> = {};
  for (const { id, key, shape } of command.arguments) {
    if (shape !== "exit") sources[key] = given[id]?.source ?? "default";
  }
  return sources;
}
