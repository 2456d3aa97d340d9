// The options and positionals that several commands share.

import {
  type Completer,
  defineOptions,
  type PositionalSpec,
} from "../../mod.ts";

export const globalOptions = defineOptions({
  file: {
    short: "f",
    global: true,
    default: "todo.json",
    complete: "file",
    extensions: [".json"],
    description: "Where the list is kept",
  },
  config: {
    global: true,
    valueName: "FILE",
    configurable: false,
    complete: "file",
    extensions: [".json"],
    description: "Read options from this JSON file too",
  },
  json: {
    type: "boolean",
    global: true,
    // A failed parse reads no config, so a mistake would not follow the key.
    configurable: false,
    description: "Print any failure as JSON",
  },
  color: {
    type: "boolean",
    global: true,
    default: null,
    description: "Colour the list; by default, on a terminal",
  },
});

export const taskId = {
  type: "integer",
  min: 1,
  required: true,
  configurable: false,
  description: "The task's number",
} as const satisfies PositionalSpec;

/** Offers the tags that are in use. The code for that loads only on a TAB. */
export const completeTag: Completer = async (_prefix, context) => {
  const { tagsInUse } = await import("./tags_in_use.ts");
  return tagsInUse(context);
};
