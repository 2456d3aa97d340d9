// deno-lint-ignore-file no-explicit-any
import { cli, define } from "gunshi";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  let result: unknown;
  const command = define({
    toKebab: true,
    args: {
      verbose: { type: "boolean", short: "v" },
      // This takes `-v` away from the built-in version option.
      version: { type: "boolean" },
      force: { type: "boolean", short: "f" },
      quiet: { type: "boolean", short: "q" },
      dryRun: { type: "boolean" },
      watch: { type: "boolean" },
      output: { type: "string", short: "o" },
      name: { type: "string" },
      host: { type: "string", default: "localhost" },
      config: { type: "string", short: "c" },
      level: { type: "number", short: "l", default: 6 },
      port: { type: "number", default: 80 },
      tag: { type: "string", multiple: true },
    },
    run: (context) => void (result = context),
  });
  return async (args) => {
    await cli(args, command, { renderHeader: null });
    return result;
  };
}

export function read({ values, positionals }: any): Reading {
  return { ...values, tags: values.tag ?? [], files: positionals };
}
