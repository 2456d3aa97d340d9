// deno-lint-ignore-file no-explicit-any
import mri from "mri";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  // mri changes the options that it is given, so they cannot be kept.
  return (args) =>
    mri(args, {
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
    });
}

export function read(it: any): Reading {
  return {
    ...it,
    dryRun: it["dry-run"],
    tags: [it.tag || []].flat(),
    files: it._,
  };
}
