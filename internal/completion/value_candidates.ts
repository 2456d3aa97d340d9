// The candidates for one argument's value: choices, a completer's, or paths.

import type { Argument } from "../compiler/model.ts";
import { descriptionBlocks } from "../help/sections.ts";
import { isRecord } from "../objects.ts";
import type { Completer, CompletionContext } from "../spec.ts";
import { type Filter, menuLine, type Offer, offerOf } from "./offer.ts";

/** A value, and its description if it has one. */
type Described = readonly [value: string, description?: unknown];

/** Offers values for `text`, which follows `lead` in the cursor's word. */
export async function valueOffer(
  argument: Argument,
  lead: string,
  text: string,
  filter: Filter,
  context: CompletionContext,
): Promise<Offer> {
  const { choices, complete, delimiter, extensions, ignoreCase } = argument;
  // Only the last item of a list is completed, and only the value of a pair.
  let prefix = delimiter === undefined ? text : text.split(delimiter).at(-1)!;
  if (argument.map && typeof complete !== "function") {
    if (!prefix.includes("=")) return offerOf([]);
    prefix = prefix.slice(prefix.indexOf("=") + 1);
  }
  lead += text.slice(0, text.length - prefix.length);

  const values = argument.hidden
    ? []
    : typeof complete === "function"
    ? await runCompleter(complete, prefix, context)
    : declaredValues(argument);
  const foldCase = (it: string): string => ignoreCase ? it.toLowerCase() : it;
  const descriptions = isRecord(choices) && !argument.secret ? choices : {};
  const entries = values
    .filter(([value]) =>
      filter === "shell" || foldCase(value).startsWith(foldCase(prefix))
    )
    .map(([value, description = descriptions[value]]) => ({
      value: lead + value,
      description: typeof description === "string"
        ? menuLine(descriptionBlocks(description, true))
        : "",
      kind: "value" as const,
    }));
  return { entries, lead, paths: pathsFor(argument), extensions, ignoreCase };
}

function declaredValues(
  { kind, choiceList = [], secret }: Argument,
): Described[] {
  if (secret) return [];
  const values = kind === "boolean" ? ["true", "false"] : choiceList;
  return values.map((value) => [`${value}`]);
}

async function runCompleter(
  completer: Completer,
  prefix: string,
  context: CompletionContext,
): Promise<Described[]> {
  try {
    return [...await completer(prefix, context)].map((item) =>
      typeof item === "object" && "value" in item
        ? [`${item.value}`, item.description]
        : [`${item}`]
    );
  } catch {
    // An error could only be shown in the middle of the user's command line.
    return [];
  }
}

/** Any string could be a path, so it gets files as it would with no script. */
function pathsFor(
  { complete, kind, choiceList, secret }: Argument,
): Offer["paths"] {
  if (typeof complete === "string") return complete;
  const takesAnyText = kind === "string" && !complete && !choiceList && !secret;
  return takesAnyText ? "file" : undefined;
}
