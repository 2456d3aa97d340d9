// `booleanWords` reads a line of switches as yargs does.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { parseArgs } from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import { permitted } from "../support/process.ts";

const spec = {
  booleanWords: true,
  options: {
    all: { type: "boolean", short: "a" },
    preview: { type: "boolean", short: "p", default: true },
    verbose: { type: "count", short: "v" },
    out: { short: "o", default: "none" },
  },
  positionals: { rest: { multiple: true } },
} as const;

const options = {
  boolean: ["all", "preview"],
  count: ["verbose"],
  string: ["out"],
  alias: { all: "a", preview: "p", verbose: "v", out: "o" },
  default: { all: false, preview: true, out: "none" },
  configuration: { "duplicate-arguments-array": false },
};

const option = fc.constantFrom(
  ...[
    "--all",
    "--preview",
    "-a",
    "-p",
    "-ap",
    "-pa",
    "-va",
    "-av",
    "-v",
    "--verbose",
  ],
  ...[
    "--no-all",
    "--no-preview",
    "--all=true",
    "--preview=false",
    "-a=false",
    "--out true",
    "-ao false",
    "--",
  ],
);
const word = fc.constantFrom(
  "true",
  "false",
  "true",
  "false",
  "False",
  "no",
  "truest",
  "x",
);

it(
  "gives the values that yargs-parser gives",
  { skip: !permitted },
  async () => {
    // It reads the environment as it loads.
    const { default: yargsParser } = await import("yargs-parser");
    const tally = createTally();
    await check(
      3000,
      fc.array(fc.oneof(option, word), { maxLength: 7 }),
      (parts) => {
        const args = parts.flatMap((it) => it.split(" "));
        // The one difference: yargs drops such a word after a count too.
        if (/(?:v|verbose) (?:true|false)\b/.test(args.join(" "))) return;
        const { all, preview, verbose, out, _: rest } = yargsParser(
          args,
          options,
        );
        assertEquals(parseArgs(args, spec), {
          all,
          preview,
          verbose,
          out,
          rest,
        });
        const isBoolean = (it: string) => it === "true" || it === "false";
        tally.addAll({
          "a word that a switch took": !parts.includes("--") &&
            rest.filter(isBoolean).length < parts.filter(isBoolean).length,
          "a word that a positional took": rest.some(isBoolean),
        });
      },
    );
    tally.assertEach(100);
  },
);
