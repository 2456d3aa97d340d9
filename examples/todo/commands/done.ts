import type { AppContext, ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import type { TaskList } from "../tasks.ts";

export default function markDone(
  args: ParsedArgs<typeof spec, "done">,
  { app: list }: AppContext<TaskList>,
): void {
  list.updateTask(args.id, (task) => {
    task.done = true;
  });
}
