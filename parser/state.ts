// The data that the stages of a parse pass on, and how they report a fault.

import type {
  Argument,
  Command,
  Named,
  Spelling,
} from "../compiler/compiled.ts";
import type { Reading } from "./config_names.ts";

/** Where an argument's value came from. */
export type Source = "cli" | "env" | "config" | "default";

/** One use of an argument, in any source. */
export interface Use {
  readonly argument: Argument;
  readonly source: Exclude<Source, "default">;
  /** The option's spelling, the variable's name or the path in the config. */
  readonly via: Spelling | string | undefined;
  readonly negated: boolean;
  /** The index of its first word, or {@linkcode NO_WORD}. */
  readonly index: number;
  /** The index of the word that holds `text`. Any other values follow it. */
  readonly textIndex: number;
  /** Its first value. */
  text: string | undefined;
  /** All its values. It is left out for one value, to avoid allocating a list. */
  texts: string[] | undefined;
  /** The use that implied this one, if the user did not give it. */
  readonly impliedBy?: Use;
  /** Whether it is an empty list or map in the config, which is given but not on. */
  readonly isEmpty?: boolean;
}

/** For each argument, by its `id`, the last use that set it. */
export type Given = (Use | undefined)[];

/** A spelling, or its `--no-` form. */
export interface Form {
  readonly spelling: Spelling;
  readonly negated: boolean;
}

/** Returns all the values of a use. */
export function textsOf({ text, texts }: Use): string[] {
  return texts ?? (text === undefined ? [] : [text]);
}

/** The index of anything that is not on the command line. It sorts after every word. */
export const NO_WORD = 0x3fffffff;

/** One reason why a schema refused a value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: Iterable<PropertyKey | { readonly key: PropertyKey }>;
}

/** Why a text is not a valid value. Most reasons are keys of `Messages`. */
export type Refusal =
  | "expectedBoolean"
  | "expectedCount"
  | "expectedNumber"
  | "expectedInteger"
  | "expectedSmallerNumber"
  | "expectedPair"
  | "expectedUtf8"
  | "inexactNumber"
  | "unexpectedDate"
  | "unexpectedFalse"
  | "bounds"
  | "choice"
  | "shape"
  | { readonly thrown: unknown }
  | { readonly issues: readonly SchemaIssue[] };

/** The rule that requires an argument or a group. */
export type Requirement =
  | { readonly rule: "required" | "requiredUnless" }
  | { readonly rule: "requiredIf"; readonly given: Given }
  | { readonly rule: "requires"; readonly by: Use };

/** A mistake by the user, as data. `diagnostics/` turns it into a problem. */
export type Fault =
  & { readonly index: number }
  & (
    | {
      code: "unknown-option";
      command: Command;
      typed: string;
      /** The option or the cluster that the word surely stands for. */
      meant: readonly Form[] | undefined;
    }
    | { code: "ambiguous-option"; command: Command; typed: string }
    | { code: "unknown-command"; command: Command }
    | { code: "missing-command" }
    | {
      code: "unexpected-argument";
      /** The option whose `terminator` should have come before this word. */
      unended?: Use;
    }
    | {
      code: "missing-value";
      use: Use;
      got: number;
      /** The word that it did not take, and the part of it if that is not all. */
      refusedAt?: number | undefined;
      refusedText?: string | undefined;
    }
    | { code: "unexpected-value"; use: Use }
    | { code: "repeated-option"; use: Use }
    | { code: "invalid-value"; use: Use; text: string; why: Refusal }
    | { code: "invalid-config" }
    | { code: "missing-required"; wanted: Named; requirement: Requirement }
    | { code: "conflict"; uses: readonly [Use, Use] }
    | { code: "too-long" }
  );

/** The faults that have one code. */
export type FaultOf<Code extends Fault["code"]> = Extract<
  Fault,
  { code: Code }
>;

/** Something that is not a mistake, but that a warning or a tip may mention. */
export type Notice =
  | { code: "unread-variable"; argument: Argument; variable: string }
  | { code: "empty-variable"; argument: Argument; variable: string }
  | {
    /** The key of its warning in `Messages`. */
    code: "invalidConfigSection" | "booleanInConfig" | "cliOnlyInConfig";
    path: string;
  }
  | { code: "overridden"; use: Use; by: Use }
  | {
    code: "stray-key";
    parentPath: string;
    key: string;
    readings: readonly Reading[];
  };

/** The values so far, and what is known about them. */
export interface Parse {
  readonly command: Command;
  readonly values: Record<string, unknown>;
  readonly given: Given;
  readonly faults: Fault[];
  readonly notices: Notice[];
  /** The results of the default functions that have been called. */
  computed: Map<Argument, unknown> | undefined;
}

const MAX_FAULTS = 20;

/** Whether a fault is reported alone, because later words may be misread. */
export function isFatal(fault: Fault | undefined): boolean {
  const code = fault?.code;
  return code === "unknown-option" || code === "ambiguous-option" ||
    code === "unknown-command" || code === "too-long";
}

/** Whether 20 faults are already known before the word at this index. */
export function isFull(faults: readonly Fault[], index: number): boolean {
  return faults.length === MAX_FAULTS && faults[MAX_FAULTS - 1]!.index <= index;
}

/** Adds a fault, keeping the first 20 in the order of their words. */
export function report(faults: Fault[], fault: Fault): void {
  if (isFatal(faults[0])) return;
  if (isFatal(fault)) faults.length = 0;
  if (isFull(faults, fault.index)) return;
  const before = faults.filter(({ index }) => index <= fault.index).length;
  faults.splice(before, 0, fault);
  faults.length = Math.min(faults.length, MAX_FAULTS);
}

/** Returns a use that does not come from an option on the command line. */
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
  notices: Notice[],
): Parse {
  return {
    command,
    // If this object is built key by key, a warm parse takes over twice as long.
    values: { ...command.emptyResult },
    given: new Array(command.arguments.length),
    faults,
    notices,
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
