import type { AppContext, ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import type { TaskList } from "../tasks.ts";

export default function addTags(
  args: ParsedArgs<typeof spec, "tag add">,
  { app: list }: AppContext<TaskList>,
): void {
  list.updateTask(args.id, (task) => {
    task.tags = [...new Set([...task.tags, ...args.tags])];
  });
}
