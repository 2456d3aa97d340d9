// Loads and saves the list of tasks.

import { existsSync } from "node:fs";
import { usageError } from "../../mod.ts";
import { causeOf } from "../support/files.ts";
import { isJsonObject, readJson } from "./json.ts";
import { replaceFile } from "./replace_file.ts";
import { spec } from "./spec.ts";

export interface Task {
  text: string;
  tags: string[];
  priority?: string;
  done?: boolean;
}

function isTask(value: unknown): value is Task {
  if (!isJsonObject(value)) return false;
  const { text, tags, priority = "normal", done = false } = value;
  return typeof text === "string" && typeof priority === "string" &&
    typeof done === "boolean" &&
    Array.isArray(tags) && tags.every((tag) => typeof tag === "string");
}

/** Returns the tasks in a file. A file that does not exist yet has none. */
export function loadTasks(file: string): Task[] {
  // The list is saved where it was read, so `-` is a file and not standard input.
  const path = file === "-" ? "./-" : file;
  const tasks = existsSync(path) ? readJson("list", path) : [];
  const message = `'${path}' does not hold a list of tasks`;
  if (!Array.isArray(tasks)) throw usageError(spec, message);
  if (tasks.every(isTask)) return tasks;

  const position = tasks.findIndex((task) => !isTask(task)) + 1;
  throw usageError(spec, message, {
    tip: `item ${position} should look like ` +
      '{"text": "Rest", "priority": "low", "tags": ["home"], "done": false}',
  });
}

/** Loads the list, changes it and saves it. */
export function updateTasks(
  file: string,
  change: (tasks: Task[]) => void,
): void {
  const tasks = loadTasks(file);
  change(tasks);
  try {
    replaceFile(file, `${JSON.stringify(tasks, null, 2)}\n`);
  } catch (error) {
    throw usageError(
      spec,
      `cannot write the list '${file}': ${causeOf(error)}`,
    );
  }
}

/** Changes the task that a command's arguments name, and saves the list. */
export function updateTask(
  { command, file, id }: { command: string; file: string; id: number },
  change: (task: Task) => void,
): void {
  updateTasks(file, (tasks) => {
    const task = tasks[id - 1];
    if (task) return change(task);
    const tip = "'todo list --all' shows the numbers";
    throw usageError(spec, `there is no task ${id}`, { command, tip });
  });
}
