import type { ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import { updateTask } from "../tasks.ts";

export default function addTags(
  args: ParsedArgs<typeof spec, "tag add">,
): void {
  updateTask(args, (task) => {
    task.tags = [...new Set([...task.tags, ...args.tags])];
  });
}
