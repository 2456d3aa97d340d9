// What a completion offers, before it is written for one shell.

import { oneLine } from "../text/line_breaks.ts";
import { plainText } from "../text/plain_text.ts";
import type { Block } from "../text/wrap.ts";

/** Who filters the candidates: this module, by prefix, or the shell. */
export type Filter = "prefix" | "shell";

/** A candidate, with what a shell needs to know about it. */
export interface OfferEntry {
  /** The whole word, without quotes. */
  readonly value: string;
  /** One line, or the empty string. */
  readonly description: string;
  /** A name is a command or an option. Only values have an order to keep. */
  readonly kind: "name" | "value";
}

/** The candidates and the paths that fit at the cursor. */
export interface Offer {
  readonly entries: readonly OfferEntry[];
  /** The start of the word that is not part of the value, such as `--out=`. */
  readonly lead: string;
  readonly paths?: "file" | "directory" | undefined;
  /** If present, only files that end in one of these are offered. */
  readonly extensions?: readonly string[] | undefined;
  readonly ignoreCase?: boolean | undefined;
}

/** Returns an offer of candidates alone. */
export function offerOf(entries: readonly OfferEntry[]): Offer {
  return { entries, lead: "" };
}

/** Joins the blocks of a description into one line of plain text. */
export function menuLine(blocks: readonly Block[]): string {
  return blocks.map(({ text }) => plainText(oneLine(text)))
    .join(" ").replace(/\s+/g, " ").trim();
}

/** Whether the user will go on typing after a candidate, so no space is added. */
export function isUnfinished(value: string): boolean {
  return value.endsWith("=") || value.endsWith("/");
}

/**
 * Rewrites the start of each choice in the letter case that was typed, for a
 * shell that would drop the choice otherwise. The parser accepts either case.
 */
export function inTypedCase(offer: Offer, word: string): Offer {
  if (!offer.ignoreCase) return offer;
  const entries = offer.entries.map((entry) => {
    const start = entry.value.slice(0, word.length);
    return entry.kind === "value" && start.toLowerCase() === word.toLowerCase()
      ? { ...entry, value: word + entry.value.slice(word.length) }
      : entry;
  });
  return { ...offer, entries };
}

/** Combines the offers of everything that the cursor's word could be. */
export function mergeOffers(offers: readonly Offer[]): Offer {
  const entries = new Map<string, OfferEntry>();
  for (const entry of offers.flatMap((offer) => offer.entries)) {
    if (!entries.has(entry.value)) entries.set(entry.value, entry);
  }
  const files = offers.filter(({ paths }) => paths === "file");
  // A shell takes only one lead, so the offer of paths decides it.
  const leading = files[0] ?? offers.find(({ paths }) => paths) ??
    offers.find(({ entries, lead }) => lead && entries.length > 0);
  const lead = leading?.lead ?? "";
  const allHaveExtensions = files.length > 0 &&
    files.every(({ extensions }) => extensions?.length);
  return {
    entries: [...entries.values()].filter(({ value }) =>
      value.startsWith(lead)
    ),
    lead,
    paths: leading?.paths,
    extensions: allHaveExtensions
      ? files.flatMap((it) => it.extensions!)
      : undefined,
    ignoreCase: offers.some(({ ignoreCase }) => ignoreCase),
  };
}
