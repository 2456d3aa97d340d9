import type { ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import { updateTasks } from "../tasks.ts";

export default function addTask(args: ParsedArgs<typeof spec, "add">): void {
  const { file, text, priority, tag: tags } = args;
  updateTasks(file, (tasks) => {
    tasks.push({ text: text.join(" "), priority, tags, done: false });
  });
}
