// deno-lint-ignore-file no-explicit-any
import { Command } from "commander";
import type { Reading } from "../support/contender.ts";

export function create(): (args: string[]) => any {
  const collect = (tag: string, tags: string[] = []) => (tags.push(tag), tags);
  const program = new Command()
    .option("-v, --verbose").option("-f, --force").option("-q, --quiet").option(
      "--dry-run",
    ).option("--watch")
    .option("-o, --output <file>").option("--name <name>").option(
      "--host <host>",
      "",
      "localhost",
    ).option("-c, --config <file>")
    .option("-l, --level <n>", "", Number, 6).option(
      "--port <n>",
      "",
      Number,
      80,
    ).option("--tag <tag>", "", collect).argument("[files...]");
  return (args) => program.parse(args, { from: "user" });
}

export function read(it: any): Reading {
  return { ...it.opts(), tags: it.opts().tag ?? [], files: it.args };
}
