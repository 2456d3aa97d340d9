import type { AppContext, ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import type { TaskList } from "../tasks.ts";

export default function addTask(
  args: ParsedArgs<typeof spec, "add">,
  { app: list }: AppContext<TaskList>,
): void {
  const { text, priority, tag: tags } = args;
  list.update((tasks) => {
    tasks.push({ text: text.join(" "), priority, tags, done: false });
  });
}
