// Chooses the width and the colours for a stream.

import {
  isTerminal,
  readSetting,
  type Stream,
  terminalWidth,
} from "../host.ts";
import {
  type FormatOptions,
  type Layout,
  resolveLayout,
} from "../text/styles.ts";

/** Where a program's text goes, and how the program ends. */
export interface PrintSettings extends FormatOptions {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly print?: ((stream: Stream, text: string) => void) | undefined;
  readonly exit?: ((code: number) => void) | undefined;
}

/** Lines longer than this are hard to read, however wide the terminal is. */
const MAX_WIDTH = 100;

/** Reads the value of `COLUMNS`, if it is a whole number. */
function parseWidth(text = ""): number | undefined {
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

/** Returns the layout for a stream. What `settings` says takes priority. */
export function layoutFor(stream: Stream, settings: PrintSettings): Layout {
  // Text for the author's `print` function does not go to the terminal.
  const terminal = !settings.print && isTerminal(stream);
  const read = (name: string) =>
    settings.env?.[name] ??
      (settings.env && settings.print ? undefined : readSetting(name));
  const width = settings.width ?? Math.min(
    (terminal && terminalWidth(stream)) ||
      parseWidth(read("COLUMNS")) || 80,
    MAX_WIDTH,
  );
  const forced = read("FORCE_COLOR");
  const color = settings.color ??
    (forced
      ? forced !== "0" && forced !== "false"
      : terminal && !read("NO_COLOR") && read("TERM") !== "dumb");
  return resolveLayout({ width, color, styles: settings.styles });
}
