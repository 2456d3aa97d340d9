// deno-lint-ignore-file no-explicit-any
import { defineCommand, runMain } from "citty";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  let result: unknown;
  const command = defineCommand({
    args: {
      verbose: { type: "boolean", alias: "v" },
      force: { type: "boolean", alias: "f" },
      quiet: { type: "boolean", alias: "q" },
      dryRun: { type: "boolean" },
      watch: { type: "boolean" },
      output: { type: "string", alias: "o" },
      name: { type: "string" },
      host: { type: "string", default: "localhost" },
      config: { type: "string", alias: "c" },
      level: { type: "string", alias: "l", default: "6" },
      port: { type: "string", default: "80" },
      tag: { type: "string" },
    },
    run: ({ args }) => void (result = args),
  });
  return async (rawArgs) => {
    await runMain(command, { rawArgs });
    return result;
  };
}

// citty has no numbers and no lists, so it does less work than the others.
export function read(it: any): Reading {
  return {
    ...it,
    level: Number(it.level),
    port: Number(it.port),
    tags: it.tag === undefined ? [] : [it.tag],
    files: it._,
  };
}
