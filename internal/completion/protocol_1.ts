// Answers the scripts of the first release. Users have saved them, so these
// requests and answers must stay as they are.

import type { Spec } from "../spec.ts";
import { isUnfinished, type Offer, type OfferEntry } from "./offer.ts";
import { printableOffer } from "./records.ts";
import { quoteForBash, quoteForDescribe } from "./shells/quoting.ts";
import { splitLine } from "./shells/split_line.ts";

/** Writes the kind of paths, their lead, and then a line for each candidate. */
function unmarkedAnswer(
  { entries, paths, lead }: Offer,
  write: (entry: OfferEntry) => string,
): string {
  return [paths ?? "none", paths ? lead : "", ...entries.map(write), ""]
    .join("\n");
}

/** Answers the words that follow `--__complete=1`. */
export async function answerProtocol1(
  [shell, ...request]: readonly string[],
  spec: Spec,
): Promise<string> {
  if (shell === "fish") {
    return unmarkedAnswer(
      await printableOffer(request, spec, "prefix"),
      ({ value, description }) => value + (description && `\t${description}`),
    );
  }

  const [line = "", replaced = ""] = request;
  const { words, redirected } = splitLine(line);
  const offer: Offer = redirected
    ? { entries: [], lead: "", paths: "file" }
    : await printableOffer(words, spec, "prefix");
  if (shell === "zsh") {
    return unmarkedAnswer(
      offer,
      ({ value, description }) =>
        (isUnfinished(value) ? "-" : "+") +
        quoteForDescribe(value, description),
    );
  }
  // Readline replaces only what follows the last `=`, `:` or opening quote.
  const kept = splitLine(line.slice(0, line.length - replaced.length));
  return unmarkedAnswer(
    offer,
    ({ value }) => quoteForBash(value.slice(kept.typed.length), kept.quote),
  );
}
