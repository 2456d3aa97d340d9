import { escapeControls } from "./quote.ts";
import { columns, withoutAnsiCodes } from "./width.ts";

const TAB_STOP = 8;

/**
 * Prepares one line of an author's text for a page or a menu. It removes colour
 * codes, turns tabs into spaces, and escapes other control characters.
 */
export function plainText(line: string): string {
  const cells = withoutAnsiCodes(line).split("\t");
  return cells.map(escapeControls).reduce((done, cell) =>
    done + " ".repeat(TAB_STOP - columns(done) % TAB_STOP) + cell
  );
}
