// Finds the tags to offer when the user presses TAB.

import { homedir } from "node:os";
import { type CompletionContext, tryParseArgs } from "../../mod.ts";
import { listPathOf, readConfigs } from "./config.ts";
import { spec } from "./spec.ts";
import { TaskList } from "./tasks.ts";

/** Returns the tags of the list that the unfinished command line would use. */
export function tagsInUse({ texts }: CompletionContext): string[] {
  // The shell has not expanded these words yet.
  const words = ["file", "config"].flatMap((key) =>
    (texts[key] ?? []).map((path) => `--${key}=${expandHome(path)}`)
  );
  // Parsing them also applies TODO_FILE, the configs and the default.
  const result = tryParseArgs(words, spec, { configs: readConfigs });
  if (result.kind !== "values") return [];
  const file = listPathOf(result.values.file, result.origins?.file);
  return [...new Set(new TaskList(file).load().flatMap((task) => task.tags))];
}

function expandHome(path: string): string {
  return path.startsWith("~/") ? homedir() + path.slice(1) : path;
}
