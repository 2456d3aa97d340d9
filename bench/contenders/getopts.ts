// deno-lint-ignore-file no-explicit-any
// @ts-expect-error: its declarations lack the default export that it has.
import getopts from "getopts";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const options = {
    boolean: ["verbose", "force", "quiet", "dry-run", "watch"],
    string: ["output", "name", "host", "config", "tag"],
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
  return (args) => getopts(args, options);
}

export function read(it: any): Reading {
  return {
    ...it,
    dryRun: it["dry-run"],
    tags: [it.tag || []].flat(),
    files: it._,
  };
}
