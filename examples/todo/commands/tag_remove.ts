import type { AppContext, ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import type { TaskList } from "../tasks.ts";

export default function removeTags(
  args: ParsedArgs<typeof spec, "tag remove">,
  { app: list }: AppContext<TaskList>,
): void {
  list.updateTask(args.id, (task) => {
    task.tags = task.tags.filter((tag) => !args.tags.includes(tag));
  });
}
