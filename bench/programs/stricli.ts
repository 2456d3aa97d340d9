// deno-lint-ignore-file no-explicit-any no-process-global
import {
  buildApplication,
  buildCommand,
  numberParser,
  run,
} from "@stricli/core";

const text = { kind: "parsed", parse: String, optional: true };
const number = { kind: "parsed", parse: numberParser };

const command = buildCommand<any, string[]>({
  func: (flags) => console.log(`${flags.output} ${flags.port}`),
  parameters: {
    flags: {
      verbose: { kind: "boolean", brief: "Say what is being done" },
      force: { kind: "boolean", brief: "Overwrite files that exist" },
      quiet: { kind: "boolean", brief: "Print only errors" },
      dryRun: { kind: "boolean", brief: "Show what would be done, and stop" },
      watch: { kind: "boolean", brief: "Run again when a file changes" },
      output: { ...text, brief: "Where to write the result" },
      name: { ...text, brief: "The name of the site" },
      host: {
        ...text,
        default: "localhost",
        brief: "The address to listen on",
      },
      config: { ...text, brief: "Read options from this file" },
      level: { ...number, default: "6", brief: "How hard to compress" },
      port: { ...number, default: "80", brief: "The port to listen on" },
      tag: { ...text, variadic: true, brief: "Add a tag" },
    } as any,
    aliases: {
      v: "verbose",
      f: "force",
      q: "quiet",
      o: "output",
      c: "config",
      l: "level",
    },
    positional: {
      kind: "array",
      parameter: { parse: String, brief: "The pages" },
    },
  },
  docs: { brief: "Build a site" },
});
const app = buildApplication(command, {
  name: "site",
  scanner: { caseStyle: "allow-kebab-for-camel" },
});
await run(app, process.argv.slice(2), { process } as any);
