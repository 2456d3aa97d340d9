// The parts of protocol 2 that all shells share. An answer is a list of
// records, each on a line of its own: a tag, then fields, with tabs between.

import type { Spec } from "../spec.ts";
import { isControl } from "../text/quote.ts";
import { offerFor } from "./candidates.ts";
import { type Filter, isUnfinished, type Offer } from "./offer.ts";

/**
 * The first word of a request. It looks like an option, so a program that does
 * not answer requests refuses it, and does not run.
 */
export const REQUEST = "--__complete=2";

/** The line before an answer. */
export const START_MARK = "__complete=2:start";

/** The line after an answer. */
export const END_MARK = "__complete=2:end";

/** A tag and its fields. */
export type AnswerRecord = readonly [tag: string, ...fields: string[]];

/** Tells a script to use the shell's own completion. */
export const SHELL_DEFAULT: AnswerRecord = ["default"];

/** Whether text is free of control characters, which would break a line. */
export function isPrintable(text: string): boolean {
  return ![...text].some(isControl);
}

/** Returns the offer for some words, without candidates that cannot be sent. */
export async function printableOffer(
  words: readonly string[],
  spec: Spec,
  filter: Filter,
): Promise<Offer> {
  const offer = await offerFor(words, spec, filter);
  if (!isPrintable(offer.lead)) return { entries: [], lead: "" };
  const entries = offer.entries.filter(({ value }) =>
    value && isPrintable(value)
  );
  return { ...offer, entries };
}

/** Returns the tag of a candidate: a `word` is followed by a space. */
export function tagFor(value: string): "word" | "part" {
  return isUnfinished(value) ? "part" : "word";
}

/** Returns the records that ask a script to list the paths that fit `path`. */
export function pathRecords(
  { paths, extensions = [], lead }: Offer,
  path: string,
): AnswerRecord[] {
  if (!paths || !isPrintable(path)) return [];
  return [
    ...extensions.filter(isPrintable).map((it) => ["extension", it] as const),
    ["paths", paths, lead, path],
  ];
}

/** Writes an answer. It starts a new line, in case the program has not. */
export function markedAnswer(records: readonly AnswerRecord[]): string {
  const lines = records.map((record) => record.join("\t"));
  return ["", START_MARK, ...lines, END_MARK, ""].join("\n");
}
