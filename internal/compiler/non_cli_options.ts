// Adds the options that have `cli: false`, which have names but no spellings.

import { quote } from "../text/quote.ts";
import { allowsCli, type Argument, type Command } from "./model.ts";
import { fail, placeOf } from "./spec_error.ts";
import { findSpelling } from "./spelling_table.ts";

/** Adds the long names of a command's own options that have `cli: false`. */
export function addNonCliOptions(command: Command): void {
  const { spellings } = command;
  const own = new Map<string, Argument>();
  for (const option of command.ownArguments) {
    if (allowsCli(option)) continue;
    const place = placeOf(command, option);
    if (!option.variables && !option.configurable) {
      fail(
        place,
        "nothing can set it: it has 'cli: false' and no variable, and is not configurable",
      );
    }
    for (const name of [option.long || [], option.aliases ?? []].flat()) {
      const other = own.get(name) ??
        findSpelling(spellings, true, name)?.option;
      if (other) {
        fail(
          place,
          `${quote(name)} is already a long name of ${quote(other.key)}`,
        );
      }
      own.set(name, option);
    }
  }
  command.nonCliOptions = new Map([...command.nonCliOptions ?? [], ...own]);
}
