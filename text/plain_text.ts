import { echo } from "./quote.ts";
import { ANSI_CODE, columns } from "./width.ts";

const TAB_STOP = 8;

/**
 * Makes one line of an author's text fit for a page or a menu: without colour
 * codes, with tabs as spaces, and with other control characters escaped.
 */
export function plainText(line: string): string {
  const cells = line.replace(new RegExp(ANSI_CODE, "g"), "").split("\t");
  return cells.map((cell) => echo(cell, Infinity)).reduce((done, cell) =>
    done + " ".repeat(TAB_STOP - columns(done) % TAB_STOP) + cell
  );
}
