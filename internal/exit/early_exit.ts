// Makes the text for a help, version or interrupt option.

import { EarlyExit, setOrigin } from "../../errors.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import { bestSpelling } from "../compiler/spellings.ts";
import { layOutHelp } from "../help/help_layout.ts";
import { programNameOf } from "../help/usage.ts";
import type { Use } from "../match/uses.ts";
import {
  type FormatOptions,
  joinLines,
  type Layout,
  resolveLayout,
} from "../text/styles.ts";

/**
 * Returns the exit for a use of a help, version or interrupt option. Help is
 * laid out again when it is printed, unless `finalLayout` gives its layout now.
 */
export function createEarlyExit(
  command: Command,
  { argument, spelling }: Use,
  options: FormatOptions,
  finalLayout?: () => Layout,
): EarlyExit {
  const { kind, key, text = "" } = argument;
  const messages = messagesOf(command);
  if (kind === "interrupt") {
    const outcome = new EarlyExit(
      key,
      typeof text === "function" ? text() : text,
    );
    setOrigin(outcome, { messages, help: undefined });
    return outcome;
  }
  // `-h` gives the summary, unless there is no `--help` to give the rest.
  const summary = spelling?.long === false &&
    bestSpelling(command.spellings, argument)!.long;
  const layOut = (layout: Layout) =>
    kind === "help"
      ? layOutHelp(command, summary, layout)
      : joinLines([`${programNameOf(command)} ${command.version}`], layout);
  const outcome = new EarlyExit(
    kind,
    layOut(finalLayout?.() ?? resolveLayout(options)),
  );
  setOrigin(outcome, { messages, help: finalLayout ? undefined : layOut });
  return outcome;
}
