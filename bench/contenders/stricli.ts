// deno-lint-ignore-file no-explicit-any
import {
  buildApplication,
  buildCommand,
  numberParser,
  run,
} from "@stricli/core";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const flag = { kind: "boolean", brief: "" } as const;
  const text = {
    kind: "parsed",
    parse: String,
    brief: "",
    optional: true,
  } as const;
  const number = { kind: "parsed", parse: numberParser, brief: "" } as const;
  const sink = { write: console.error };
  let result: unknown;
  const command = buildCommand<any, string[]>({
    func: (flags, ...files) => void (result = { flags, files }),
    parameters: {
      flags: {
        verbose: flag,
        force: flag,
        quiet: flag,
        dryRun: flag,
        watch: flag,
        output: text,
        name: text,
        host: { ...text, default: "localhost" },
        config: text,
        level: { ...number, default: "6" },
        port: { ...number, default: "80" },
        tag: { ...text, variadic: true },
      } as any,
      aliases: {
        v: "verbose",
        f: "force",
        q: "quiet",
        o: "output",
        c: "config",
        l: "level",
      },
      positional: { kind: "array", parameter: { parse: String, brief: "" } },
    },
    docs: { brief: "" },
  });
  const app = buildApplication(command, {
    name: "bench",
    scanner: { caseStyle: "allow-kebab-for-camel" },
  });
  return async (args) => {
    await run(app, args, { process: { stdout: sink, stderr: sink } });
    return result;
  };
}

export function read(it: any): Reading {
  return { ...it.flags, tags: it.flags.tag ?? [], files: it.files };
}
