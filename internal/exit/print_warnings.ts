import { type Command, messagesOf } from "../compiler/model.ts";
import { print } from "../host.ts";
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
  const label = layoutFor("stderr", settings).paint(
    "error",
    messages.warningLabel,
  );
  const text = all.map((warning) => `${label} ${warning}\n`).join("");
  (settings.print ?? print)("stderr", text);
}
