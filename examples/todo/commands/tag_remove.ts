import type { ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import { updateTask } from "../tasks.ts";

export default function removeTags(
  args: ParsedArgs<typeof spec, "tag remove">,
): void {
  updateTask(args, (task) => {
    task.tags = task.tags.filter((tag) => !args.tags.includes(tag));
  });
}
