// deno-lint-ignore-file no-explicit-any
import { defineSpec, parseArgs } from "../../dist/mod.js";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const spec = defineSpec({
    options: {
      verbose: { type: "boolean", short: "v" },
      force: { type: "boolean", short: "f" },
      quiet: { type: "boolean", short: "q" },
      dryRun: { type: "boolean" },
      watch: { type: "boolean" },
      output: { short: "o" },
      name: {},
      host: { default: "localhost" },
      config: { short: "c" },
      level: { type: "integer", short: "l", default: 6 },
      port: { type: "integer", default: 80 },
      tag: { multiple: true },
    },
    positionals: { files: { multiple: true } },
  });
  return (args) => parseArgs(args, spec);
}

export function read(it: any): Reading {
  return { ...it, tags: it.tag };
}
