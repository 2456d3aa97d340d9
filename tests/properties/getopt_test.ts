// Compares `syntax: "gnu"` with util-linux getopt, which calls getopt_long. With
// `singleDash` it is compared with `getopt -a`, which calls getopt_long_only.

import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type Match, ParseError, scanArgs, type Spec } from "../../mod.ts";
import { settings } from "../support/arbitrary.ts";
import { exec, itSpawns, shellQuote, withFolder } from "../support/process.ts";

const spec: Spec = {
  syntax: "gnu",
  help: false,
  options: {
    all: { type: "boolean", short: "a", negatable: false },
    allow: { type: "boolean", negatable: false },
    verbose: { type: "count", short: "v", negatable: false },
    name: { short: "n" },
    names: {},
    color: { short: "c", implicit: "" },
    one: { type: "boolean", short: "1", negatable: false },
  },
  positionals: { rest: { multiple: true } },
};
const GETOPT =
  "-q -o avn:c::1 -l all,allow,verbose,name:,names:,color::,one --";
const KEYS: Record<string, string> = {
  a: "all",
  v: "verbose",
  n: "name",
  c: "color",
  1: "one",
};

const word = fc.oneof(
  fc.constantFrom(
    "--all",
    "--allow",
    "--al",
    "--allo",
    "--v",
    "--na",
    "--name",
    "--names",
  ),
  fc.constantFrom(
    "--name=",
    "--name=a=b",
    "--nam=x",
    "--c",
    "--col=x",
    "--color=",
    "--all=1",
  ),
  fc.constantFrom(
    "--",
    "-",
    "",
    "a",
    "b c",
    "-5",
    "--no-all",
    "--=",
    "---",
    "it's",
  ),
  fc.string({
    unit: fc.constantFrom(..."aavvnc1=x-"),
    minLength: 1,
    maxLength: 4,
  })
    .map((letters) => `-${letters}`),
);

/** Our reading, in getopt's order: the options, `--`, then the other words. */
function ours(args: string[], singleDash: boolean): string[] | "error" {
  let matches: Match[];
  try {
    matches = scanArgs(args, { ...spec, singleDash });
  } catch (error) {
    if (error instanceof ParseError) return "error";
    throw error;
  }
  const options = matches.filter(({ kind }) => kind === "option");
  const isFlag = (key: string) => spec.options![key]!.type !== undefined;
  // The one difference: a switch may be given a value, as in `--all=1`.
  if (options.some(({ key, texts }) => isFlag(key) && texts.length > 0)) {
    return "error";
  }
  return [
    ...options.flatMap(({ key, texts }) =>
      isFlag(key) ? [key] : [key, texts[0] ?? ""]
    ),
    "--",
    ...matches.filter(({ kind }) => kind === "positional").map(({ texts }) =>
      texts[0]!
    ),
  ];
}

function theirs(output: string): string[] | "error" {
  if (output === "error") return "error";
  return output.match(/'(?:[^']|'\\'')*'|\S+/g)!.map((token) => {
    if (token[0] === "'") return token.slice(1, -1).replaceAll("'\\''", "'");
    return token === "--" ? token : KEYS[token.slice(1)] ?? token.slice(2);
  });
}

const withOneDash = word.map((it) => it.replace(/^--(?=\w)/, "-"));

async function compare(command: string, singleDash: boolean) {
  const { seed, numRuns } = settings(800);
  const lines = await fc.sample(
    fc.array(fc.oneof(word, word, withOneDash), { maxLength: 5 }),
    { seed, numRuns },
  );
  const script = lines
    .map((args) => `${command} ${GETOPT} ${shellQuote(args)}; echo $?`)
    .join("\n");
  let outputs: string[] = [];
  await withFolder({ script }, (cwd) => {
    const { stdout } = exec(["sh", "script"], { cwd, env: { LC_ALL: "C" } });
    outputs = [...stdout.matchAll(/(.*)\n(\d+)\n/g)]
      .map(([, words, status]) => status === "0" ? words! : "error");
  });
  assertEquals(outputs.length, lines.length);
  assert(outputs.filter((it) => it !== "error").length > lines.length / 5);
  for (const [i, args] of lines.entries()) {
    assertEquals(
      ours(args, singleDash),
      theirs(outputs[i]!),
      JSON.stringify(args),
    );
  }
}

itSpawns(
  "reads lines as getopt does",
  ["getopt"],
  () => compare("getopt", false),
);
itSpawns(
  "reads lines as getopt -a does",
  ["getopt"],
  () => compare("getopt -a", true),
);
