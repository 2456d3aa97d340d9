// deno-lint-ignore-file no-process-global
import { cli } from "gunshi";

await cli(globalThis.Deno?.args ?? process.argv.slice(2), {
  name: "site",
  description: "Build a site",
  toKebab: true,
  args: {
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
    output: {
      type: "string",
      short: "o",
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
      short: "c",
      description: "Read options from this file",
    },
    level: {
      type: "number",
      short: "l",
      default: 6,
      description: "How hard to compress",
    },
    port: { type: "number", default: 80, description: "The port to listen on" },
    tag: { type: "string", multiple: true, description: "Add a tag" },
    // This takes `-v` away from the built-in version option.
    version: { type: "boolean" },
  },
  run: ({ values }) => console.log(`${values.output} ${values.port}`),
}, { renderHeader: null });
