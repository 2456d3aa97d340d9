// deno-lint-ignore-file no-explicit-any
import { cac } from "cac";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const cli = cac()
    .option("-v, --verbose", "").option("-f, --force", "").option(
      "-q, --quiet",
      "",
    ).option("--dry-run", "").option("--watch", "")
    .option("-o, --output <file>", "").option("--name <name>", "").option(
      "--host <host>",
      "",
      { default: "localhost" },
    ).option("-c, --config <file>", "")
    .option("-l, --level <n>", "", { default: 6 }).option("--port <n>", "", {
      default: 80,
    }).option("--tag <tag>", "");
  return (args) => cli.parse(["", "", ...args]);
}

export function read(it: any): Reading {
  return { ...it.options, tags: [it.options.tag ?? []].flat(), files: it.args };
}
