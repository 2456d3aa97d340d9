// deno-lint-ignore-file no-explicit-any
import { parse } from "@bomb.sh/args";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const options = {
    boolean: ["verbose", "force", "quiet", "dry-run", "watch"],
    string: ["output", "name", "host", "config"],
    array: ["tag"],
    alias: {
      v: "verbose",
      f: "force",
      q: "quiet",
      o: "output",
      c: "config",
      l: "level",
    },
    default: { host: "localhost", level: 6, port: 80 },
  };
  return (args) => parse(args, options);
}

export function read(it: any): Reading {
  return {
    ...it,
    dryRun: it["dry-run"],
    tags: [it.tag || []].flat(),
    files: it._,
  };
}
