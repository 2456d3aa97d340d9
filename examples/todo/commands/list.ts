import process from "node:process";
import { bold, dim, green, red, setColorEnabled } from "@std/fmt/colors";
import type { AppContext, ParsedArgs } from "../../../mod.ts";
import { printLines } from "../../support/files.ts";
import type { spec } from "../spec.ts";
import type { Task, TaskList } from "../tasks.ts";

export default function listTasks(
  args: ParsedArgs<typeof spec, "list">,
  { app: list }: AppContext<TaskList>,
): void {
  const isShown = ({ done, tags }: Task) =>
    (args.all || !done) &&
    (args.tagged === undefined || tags.includes(args.tagged));

  const tasks = list.load().map((
    { text, tags, priority = "normal", done = false },
    index,
  ) => (
    { id: index + 1, text, priority, tags, done }
  )).filter(isShown);
  if (args.json) return printLines([JSON.stringify(tasks)]);

  setColorEnabled(args.color ?? Boolean(process.stdout.isTTY));
  printLines(tasks.map((task) => formatTask(task, task.id)));
}

function formatTask({ text, priority, tags, done }: Task, id: number): string {
  const box = done ? green("[x]") : priority === "high" ? red("[!]") : "[ ]";
  const labels = tags.map((tag) => dim(`#${escapeControls(tag)}`));
  return [bold(`${id}`), box, escapeControls(text), ...labels].join(" ");
}

/** Keeps a task on one line, and keeps its text from controlling the terminal. */
function escapeControls(text: string): string {
  return text.replace(
    /(?!\t)\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
