// The README's example. It prints the values that it parsed.
//
//   pack -vv --no-color --zip a b

import { parseArgsOrExit } from "../mod.ts";
import { printLines } from "./support/files.ts";

const args = parseArgsOrExit({
  name: "pack",
  description: "Pack files into an archive.",
  options: {
    verbose: { type: "count", short: "v", description: "Say more" },
    color: { type: "boolean", default: true, description: "Colour the output" },
    level: {
      type: "integer",
      short: "l",
      default: 6,
      min: 0,
      max: 9,
      description: "How hard to compress",
    },
    zip: { type: "boolean", description: "Write a zip archive" },
    tar: { type: "boolean", description: "Write a tar archive" },
  },
  positionals: {
    files: { multiple: true, required: true, description: "Files to pack" },
  },
  groups: { format: { members: ["zip", "tar"], required: true } },
});

printLines([JSON.stringify(args)]);
