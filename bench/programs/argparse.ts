import { parseArgsOrExit } from "@x/argparse";

const args = parseArgsOrExit({
  name: "site",
  description: "Build a site",
  options: {
    verbose: {
      type: "boolean",
      short: "v",
      description: "Say what is being done",
    },
    force: {
      type: "boolean",
      short: "f",
      description: "Overwrite files that exist",
    },
    quiet: { type: "boolean", short: "q", description: "Print only errors" },
    dryRun: {
      type: "boolean",
      description: "Show what would be done, and stop",
    },
    watch: { type: "boolean", description: "Run again when a file changes" },
    output: { short: "o", description: "Where to write the result" },
    name: { description: "The name of the site" },
    host: { default: "localhost", description: "The address to listen on" },
    config: { short: "c", description: "Read options from this file" },
    level: {
      type: "integer",
      short: "l",
      default: 6,
      description: "How hard to compress",
    },
    port: {
      type: "integer",
      default: 80,
      description: "The port to listen on",
    },
    tag: { multiple: true, description: "Add a tag" },
  },
  positionals: { files: { multiple: true, description: "The pages" } },
});
console.log(`${args.output} ${args.port}`);
