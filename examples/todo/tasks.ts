// Loads and saves the list of tasks.

import { ParseError, ProgramError, usageError } from "../../mod.ts";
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

/** The list in one file, which all the commands share. It is read only when used. */
export class TaskList {
  readonly #path: string;

  constructor(file: string) {
    // The list is saved where it was read, so `-` is a file and not standard input.
    this.#path = file === "-" ? "./-" : file;
  }

  /** Returns the tasks. A file that does not exist yet has none. */
  load(): Task[] {
    const path = this.#path;
    const tasks = readJson("list", path, ["ENOENT"]);
    if (tasks === undefined) return [];
    const message = `'${path}' does not hold a list of tasks`;
    if (!Array.isArray(tasks)) throw new ProgramError(message);
    if (tasks.every(isTask)) return tasks;

    const position = tasks.findIndex((task) => !isTask(task)) + 1;
    throw new ProgramError(message, {
      tip: `item ${position} should look like ` +
        '{"text": "Rest", "priority": "low", "tags": ["home"], "done": false}',
    });
  }

  /** Loads the list, changes it and saves it. */
  update(change: (tasks: Task[]) => void): void {
    try {
      replaceFile(this.#path, () => {
        const tasks = this.load();
        change(tasks);
        return `${JSON.stringify(tasks, null, 2)}\n`;
      });
    } catch (cause) {
      if (cause instanceof ProgramError || cause instanceof ParseError) {
        throw cause;
      }
      const message = `cannot write the list '${this.#path}': ${
        causeOf(cause)
      }`;
      throw new ProgramError(message, { cause });
    }
  }

  /** Changes the task with this number, and saves the list. */
  updateTask(id: number, change: (task: Task) => void): void {
    this.update((tasks) => {
      const task = tasks[id - 1];
      if (task) return change(task);
      const tip = "'todo list --all' shows the numbers";
      throw usageError(spec, `there is no task ${id}`, { tip });
    });
  }
}
