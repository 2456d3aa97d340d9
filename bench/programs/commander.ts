import { program } from "commander";

program.name("site").description("Build a site")
  .option("-v, --verbose", "Say what is being done")
  .option("-f, --force", "Overwrite files that exist")
  .option("-q, --quiet", "Print only errors")
  .option("--dry-run", "Show what would be done, and stop")
  .option("--watch", "Run again when a file changes")
  .option("-o, --output <output>", "Where to write the result")
  .option("--name <name>", "The name of the site")
  .option("--host <host>", "The address to listen on", "localhost")
  .option("-c, --config <config>", "Read options from this file")
  .option("-l, --level <level>", "How hard to compress", Number, 6)
  .option("--port <port>", "The port to listen on", Number, 80)
  .option(
    "--tag <tag>",
    "Add a tag",
    (tag, tags: string[] = []) => [...tags, tag],
  )
  .argument("[files...]", "The pages").parse();
const args = program.opts();
console.log(`${args.output} ${args.port}`);
