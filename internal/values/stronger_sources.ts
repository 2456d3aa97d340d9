// What the stronger sources gave, while a weaker one is applied.

import { exclusionsOf } from "../compiler/exclusions.ts";
import type { Argument, Named } from "../compiler/model.ts";
import type { Use } from "../match/uses.ts";
import { activeUseOf, isOff } from "./active_uses.ts";
import type { Parse } from "./state.ts";

/** Decides which uses of a weaker source count. */
export interface StrongerSources {
  /** Whether they gave this argument. */
  gave(argument: Argument): boolean;
  /** Whether they gave a use's argument, or one that conflicts with it. */
  override(use: Use): boolean;
}

/** Takes all that a parse has been given so far as the stronger sources. */
export function strongerSourcesOf(
  { command, given, notices }: Parse,
): StrongerSources {
  const stronger = given.slice();
  // Each member of a group asks about the whole group, so the answer is kept.
  const known = new Map<Named, Named[]>();
  const activePartsOf = (named: Named): Named[] => {
    if (!known.has(named)) {
      const parts = named.role === "group" ? named.members : [named];
      known.set(named, parts.filter((it) => activeUseOf(stronger, it)));
    }
    return known.get(named)!;
  };

  const gave = ({ id }: Argument) => stronger[id] !== undefined;
  const override = (use: Use) => {
    if (gave(use.argument)) return true;
    if (isOff(use)) return false;
    for (const { other, ownMembers } of exclusionsOf(command, use.argument)) {
      const rival = activePartsOf(other).find((it) =>
        !ownMembers?.includes(it)
      );
      if (!rival) continue;
      notices.push({
        code: "overridden",
        use,
        by: activeUseOf(stronger, rival)!,
      });
      return true;
    }
    return false;
  };
  return { gave, override };
}
