import { defineCommand, runMain } from "citty";

await runMain(defineCommand({
  meta: { name: "site", description: "Build a site" },
  args: {
    verbose: {
      type: "boolean",
      alias: "v",
      description: "Say what is being done",
    },
    force: {
      type: "boolean",
      alias: "f",
      description: "Overwrite files that exist",
    },
    quiet: { type: "boolean", alias: "q", description: "Print only errors" },
    dryRun: {
      type: "boolean",
      description: "Show what would be done, and stop",
    },
    watch: { type: "boolean", description: "Run again when a file changes" },
    output: {
      type: "string",
      alias: "o",
      description: "Where to write the result",
    },
    name: { type: "string", description: "The name of the site" },
    host: {
      type: "string",
      default: "localhost",
      description: "The address to listen on",
    },
    config: {
      type: "string",
      alias: "c",
      description: "Read options from this file",
    },
    level: {
      type: "string",
      alias: "l",
      default: "6",
      description: "How hard to compress",
    },
    port: {
      type: "string",
      default: "80",
      description: "The port to listen on",
    },
    tag: { type: "string", description: "Add a tag" },
  },
  run: ({ args }) => console.log(`${args.output} ${args.port}`),
}));
