// Makes the text for a help, version or interrupt option.

import { EarlyExit, type Origin, setOrigin } from "../../errors.ts";
import { type Command, messagesOf } from "../compiler/model.ts";
import { bestSpelling } from "../compiler/spellings.ts";
import { layOutHelp } from "../help/help_layout.ts";
import { programNameOf } from "../help/usage.ts";
import type { Use } from "../match/uses.ts";
import {
  type FormatOptions,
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
  let help: Origin["help"];
  let outcome: EarlyExit;
  if (kind === "version") {
    outcome = new EarlyExit(
      kind,
      `${programNameOf(command)} ${command.version}`,
    );
  } else if (kind === "interrupt") {
    outcome = new EarlyExit(key, typeof text === "function" ? text() : text);
  } else {
    // `-h` gives the summary, unless there is no `--help` to give the rest.
    const summary = spelling?.long === false &&
      bestSpelling(command.spellings, argument)!.long;
    const layOut = (layout: Layout) => layOutHelp(command, summary, layout);
    outcome = new EarlyExit(
      "help",
      layOut(finalLayout?.() ?? resolveLayout(options)),
    );
    if (!finalLayout) help = layOut;
  }
  setOrigin(outcome, { messages: messagesOf(command), help });
  return outcome;
}
