// deno-lint-ignore-file no-explicit-any
import { parseArgs } from "node:util";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const options = {
    verbose: { type: "boolean", short: "v" },
    force: { type: "boolean", short: "f" },
    quiet: { type: "boolean", short: "q" },
    "dry-run": { type: "boolean" },
    watch: { type: "boolean" },
    output: { type: "string", short: "o" },
    name: { type: "string" },
    host: { type: "string", default: "localhost" },
    config: { type: "string", short: "c" },
    level: { type: "string", short: "l", default: "6" },
    port: { type: "string", default: "80" },
    tag: { type: "string", multiple: true },
  } as const;
  return (args) => parseArgs({ args, options, allowPositionals: true });
}

export function read(it: any): Reading {
  const { values, positionals: files } = it;
  return {
    ...values,
    dryRun: values["dry-run"],
    level: Number(values.level),
    port: Number(values.port),
    tags: values.tag ?? [],
    files,
  };
}
