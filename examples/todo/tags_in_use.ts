// Finds the tags to offer when the user presses TAB.

import { type CompletionContext, tryParseArgs } from "../../mod.ts";
import { readConfigs } from "./config.ts";
import { expandHome } from "./environment.ts";
import { listPathOf } from "./list_path.ts";
import { spec } from "./spec.ts";
import { TaskList } from "./tasks.ts";

/** Words for the positionals that a command requires, which an unfinished line lacks. */
const STAND_INS: Record<string, string[]> = {
  add: ["text"],
  "tag add": ["1", "tag"],
  "tag remove": ["1", "tag"],
};

/** Returns the tags of the list that the unfinished command line would use. */
export function tagsInUse({ command, texts }: CompletionContext): string[] {
  // The shell has not expanded these words yet.
  const options = ["file", "config"].flatMap((key) =>
    (texts[key] ?? []).map((path) => `--${key}=${expandHome(path) ?? path}`)
  );
  // The parse also applies TODO_FILE, the command's config sections and the default.
  const result = tryParseArgs(
    [...command.split(" "), ...options, ...STAND_INS[command] ?? []],
    spec,
    { configs: readConfigs },
  );
  if (result.kind !== "values") return [];
  const list = new TaskList(listPathOf(result.values, result.origins?.file));
  return [...new Set(list.load().flatMap((task) => task.tags))];
}
