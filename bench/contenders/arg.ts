// deno-lint-ignore-file no-explicit-any
import arg from "arg";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const spec: arg.Spec = {
    "--verbose": Boolean,
    "--force": Boolean,
    "--quiet": Boolean,
    "--dry-run": Boolean,
    "--watch": Boolean,
    "--output": String,
    "--name": String,
    "--host": String,
    "--config": String,
    "--level": Number,
    "--port": Number,
    "--tag": [String],
    "-v": "--verbose",
    "-f": "--force",
    "-q": "--quiet",
    "-o": "--output",
    "-c": "--config",
    "-l": "--level",
  };
  return (argv) => arg(spec, { argv });
}

export function read(it: any): Reading {
  return {
    verbose: it["--verbose"],
    force: it["--force"],
    dryRun: it["--dry-run"],
    output: it["--output"],
    name: it["--name"],
    level: it["--level"] ?? 6,
    port: it["--port"] ?? 80,
    tags: it["--tag"] ?? [],
    files: it._,
  };
}
