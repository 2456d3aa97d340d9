// Says which arguments and groups are on. That follows from their last uses alone.

import type { Argument, Named } from "../compiler/model.ts";
import type { Given, Use } from "../match/uses.ts";
import { isEqual } from "../objects.ts";
import { readSwitch } from "../words/grammar.ts";
import { formMeantBy } from "./read_value.ts";

/** Whether a use leaves its argument off: negated, false, empty or a count of 0. */
export function isOff(use: Use): boolean {
  const { argument: { kind }, negated, isEmpty, text } = use;
  if (negated || isEmpty) return true;
  if (text === undefined) return false;
  if (kind === "boolean") return readSwitch(text) === false;
  return kind === "count" ? /^0+$/.test(text) : formMeantBy(use) === false;
}

/** Returns the use that turns an argument or a group on, if one does. */
export function activeUseOf(given: Given, named: Named): Use | undefined {
  if (named.role !== "group") {
    const use = given[named.id];
    return use && !isOff(use) ? use : undefined;
  }
  for (const member of named.members) {
    const use = activeUseOf(given, member);
    if (use) return use;
  }
  return undefined;
}

function impliedValueOf({ argument }: Use, target: Argument): unknown {
  return argument.implied?.find((it) => it.target === target)?.value;
}

/** Whether `use` implies the value that `other` has. Another may have implied it too. */
export function implies(use: Use, { argument, impliedBy }: Use): boolean {
  return !!impliedBy && !use.impliedBy &&
    isEqual(impliedValueOf(use, argument), impliedValueOf(impliedBy, argument));
}
