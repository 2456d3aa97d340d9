// A to-do list, laid out like a real tool: the spec has a file of its own, and
// each command has a file that is loaded only when that command runs.
//
//   todo add --priority high --tag home Water the plants
//   todo tag add 1 garden
//   todo done 1

import { runApp } from "../../mod.ts";
import { readConfigs } from "./config.ts";
import { listPathOf } from "./list_path.ts";
import { reportFailure } from "./report_failure.ts";
import { spec } from "./spec.ts";
import { TaskList } from "./tasks.ts";

await runApp(
  spec,
  (args, { origins }) => new TaskList(listPathOf(args, origins?.file)),
  {
    add: { load: () => import("./commands/add.ts") },
    list: { load: () => import("./commands/list.ts") },
    done: { load: () => import("./commands/done.ts") },
    "tag add": { load: () => import("./commands/tag_add.ts") },
    "tag remove": { load: () => import("./commands/tag_remove.ts") },
    completions: { load: () => import("./commands/completions.ts") },
    man: { load: () => import("./commands/man.ts") },
    schema: { load: () => import("./commands/schema.ts") },
  },
  { configs: readConfigs, onError: reportFailure },
);
