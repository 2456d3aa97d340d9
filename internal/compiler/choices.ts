// Looks up an argument's choices, in a time that does not grow with their number.

import type { Argument, Choice, ChoiceIndex } from "./model.ts";

function indexChoices(
  { choiceList = [], choiceAliases = {}, ignoreCase }: Argument,
): ChoiceIndex {
  const entries = [
    ...choiceList.map((choice) => [choice, choice] as const),
    ...Object.entries(choiceAliases),
  ];
  // Of two that differ only in case, the first wins.
  const folded = ignoreCase
    ? entries.map(([text, choice]) =>
      [`${text}`.toLowerCase(), choice] as const
    ).reverse()
    : [];
  return { exact: new Map(entries), folded: new Map(folded) };
}

/** Whether a value is exactly one of an argument's choices. */
export function isChoice(argument: Argument, value: unknown): boolean {
  const { exact } = argument.choiceIndex ??= indexChoices(argument);
  return value !== undefined && exact.get(value) === value;
}

/** Returns the choice that a user's text gives, if it gives one. */
export function findChoice(
  argument: Argument,
  text: string,
): Choice | undefined {
  const { exact, folded } = argument.choiceIndex ??= indexChoices(argument);
  return exact.get(text) ?? folded.get(text.toLowerCase());
}
