// The spec of `todo tag`, to show a command that has a file of its own.

import { defineCommand, type PositionalSpec } from "../../mod.ts";
import { completeTag, taskId } from "./arguments.ts";

const tags = {
  multiple: true,
  required: true,
  configurable: false,
  complete: completeTag,
  description: "The names of the tags",
} as const satisfies PositionalSpec;

export const tagCommand = defineCommand({
  description: "Change a task's tags",
  commands: {
    add: {
      description: "Add tags to a task",
      positionals: { id: taskId, tags },
    },
    remove: {
      description: "Take tags off a task",
      aliases: ["rm"],
      positionals: { id: taskId, tags },
    },
  },
});
