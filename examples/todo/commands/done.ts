import type { ParsedArgs } from "../../../mod.ts";
import type { spec } from "../spec.ts";
import { updateTask } from "../tasks.ts";

export default function markDone(args: ParsedArgs<typeof spec, "done">): void {
  updateTask(args, (task) => {
    task.done = true;
  });
}
