// How problems and warnings refer to arguments, and how long lists are cut.

import {
  allowsCli,
  type Argument,
  type Command,
  messagesOf,
} from "../compiler/model.ts";
import { spell } from "../compiler/spellings.ts";
import { labelOf } from "../help/usage.ts";
import type { Use } from "../match/uses.ts";
import { echo } from "../text/quote.ts";

/** A list in a message is shown whole up to this length. */
const MAX_LISTED = 12;

/** How many items of a longer list are shown. */
const SAMPLE_SIZE = 5;

/**
 * Returns the items to show, and how many are left out. Of a long list, it
 * keeps the items with the smallest `distance`.
 */
export function shortenList<T>(
  items: readonly T[],
  distance: (item: T) => number = () => 0,
): [shown: T[], more: number] {
  if (items.length <= MAX_LISTED) return [[...items], 0];
  const nearest = items.map((item) => ({ item, distance: distance(item) }))
    .sort((a, b) => a.distance - b.distance).slice(0, SAMPLE_SIZE);
  return [nearest.map(({ item }) => item), items.length - SAMPLE_SIZE];
}

/** Names a use as the user wrote it, or by the argument that implied it. */
export function nameUse(command: Command, use: Use): string {
  const messages = messagesOf(command);
  const { argument, source, spelling, sourceName, negated, impliedBy } = use;
  const name = labelOf(command, argument);
  if (impliedBy) {
    const by = nameUse(command, impliedBy);
    return argument.hidden ? by : messages.namedImplied({ name, argument: by });
  }
  if (sourceName !== undefined) {
    if (source === "env") {
      return messages.namedVariable({ variable: sourceName });
    }
    const key = messages.namedConfigKey({ path: echo(sourceName) });
    return use.layer === undefined ? key : messages.namedInLayer({
      argument: key,
      layer: echo(use.layer, Infinity),
    });
  }
  const typed = spelling ? spell(spelling, negated) : name;
  return typed === name || spelling?.long || negated
    ? messages.namedArgument({ name: typed })
    : messages.namedShortOption({ short: typed, long: name });
}

/** Names an argument by its spelling or, if it cannot be typed, by its variable or config key. */
export function nameArgument(command: Command, argument: Argument): string {
  const messages = messagesOf(command);
  const name = labelOf(command, argument);
  if (allowsCli(argument)) return messages.namedArgument({ name });
  return argument.variables
    ? messages.namedVariable({ variable: name })
    : messages.namedConfigKey({ path: name });
}

/** Names an argument that is missing, with the variables that could give it. */
export function nameMissing(command: Command, argument: Argument): string {
  const { variables } = argument;
  if (!variables || !allowsCli(argument)) {
    return nameArgument(command, argument);
  }
  const [shown, more] = shortenList(variables);
  const name = labelOf(command, argument);
  return messagesOf(command).namedWithVariables({
    name,
    variables: shown,
    more,
  });
}

/** Puts the name of a config's layer before a sentence, if the layer has one. */
export function withLayer(
  command: Command,
  layer: string | undefined,
  text: string,
): string {
  return layer === undefined ? text : messagesOf(command).sentenceInLayer({
    layer: echo(layer, Infinity),
    text,
  });
}
