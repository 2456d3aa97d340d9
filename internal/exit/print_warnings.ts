import { type Command, messagesOf } from "../compiler/model.ts";
import { labelledLines } from "../help/error_layout.ts";
import { print } from "../host.ts";
import { joinLines } from "../text/styles.ts";
import { layoutFor, type PrintSettings } from "./layout.ts";

/** Prints the warnings of a parse, and one for a word that was not UTF-8. */
export function printWarnings(
  command: Command,
  args: readonly string[],
  warnings: readonly string[],
  settings: PrintSettings,
): void {
  const position = args.findIndex((word) => `${word}`.includes("\ufffd")) + 1;
  if (position === 0 && warnings.length === 0) return;
  const messages = messagesOf(command);
  const all = position > 0
    ? [messages.invalidEncoding({ position }), ...warnings]
    : warnings;
  const layout = layoutFor("stderr", settings);
  const lines = all.flatMap((warning) =>
    labelledLines(messages.warningLabel, "error", warning, layout)
  );
  (settings.print ?? print)("stderr", joinLines([...lines, ""], layout));
}
