// Every result fits the type that is inferred from its spec. Each generated spec
// is written as source code with the results that it gave, and Deno checks that.

import process from "node:process";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { checkSpec, type Spec, tryParseArgs } from "../../mod.ts";
import { settings } from "../support/arbitrary.ts";
import { entangledLine, likelyLine } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";
import { commandsOf, spec as anySpec } from "../support/arbitrary_specs.ts";
import {
  exec,
  isDeno,
  itSpawns,
  pathOf,
  withFolder,
} from "../support/process.ts";

const SPECS_PER_FILE = 150;

/** Writes a value as source code. `field` is its key in the object that holds it. */
function sourceOf(value: unknown, field = ""): string {
  if (typeof value === "function") {
    if (field === "default") return `() => (${sourceOf(value())})`;
    if (field !== "type") return '() => ""';
    return Array.isArray(value(""))
      ? "(text: string) => [text]"
      : "(text: string) => ({ text })";
  }
  if (Array.isArray(value)) return `[${value.map((it) => sourceOf(it))}]`;
  if (typeof value !== "object" || value === null) return fc.stringify(value);
  const entries = Object.entries(value).map(([key, it]) =>
    `${JSON.stringify(key)}: ${sourceOf(it, key)}`
  );
  return `{${entries}}`;
}

/** Returns a copy of a spec without its `undefined` fields, as an author writes it. */
function asWritten(value: unknown): unknown {
  if (typeof value !== "object" || !value || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value!).filter(([, it]) => it !== undefined).map((
      [key, it],
    ) => [key, asWritten(it)]),
  );
}

function passesCheck(spec: Spec): boolean {
  try {
    checkSpec(spec);
    return true;
  } catch {
    return false;
  }
}

/** Returns a line of code for each input that gives values. */
async function generateLines(): Promise<string[]> {
  const input = withSources(fc.oneof(likelyLine, entangledLine));
  const samples = await fc.sample(input, settings(700));
  return samples.flatMap(({ spec, args, sources }) => {
    const results = [args, args.slice(0, 2), []].flatMap((words) =>
      [sources, { env: {} }].flatMap((it) => {
        const result = tryParseArgs(words, spec, it);
        return result.kind === "values" ? [sourceOf(result.values)] : [];
      })
    );
    if (results.length === 0 || !passesCheck(spec)) return [];
    return `resultsOf(${sourceOf(asWritten(spec))})(${[...new Set(results)]});`;
  });
}

function hasReplacement({ options = {}, commands = {} }: Spec): boolean {
  return Object.values(commands).some((command) =>
    hasReplacement(command) ||
    commandsOf(command).some(([, it]) =>
      Object.keys(it.options ?? {}).some((key) => Object.hasOwn(options, key))
    )
  );
}

function findErrors(lines: string[]): Promise<string> {
  const code = `import { defineSpec, type ParsedArgs, type Spec } from ${
    JSON.stringify(pathOf("mod.ts"))
  };
    declare function resultsOf<const S extends Spec>(spec: S): (...results: ParsedArgs<S>[]) => void;
    ${lines.join("\n")}`;
  let errors = "";
  return withFolder({ "a.ts": code }, (cwd) => {
    const command = [process.execPath, "check", "-q", "--no-config", "a.ts"];
    const { status, stderr } = exec(command, { cwd, env: { NO_COLOR: "1" } });
    if (status !== 0) errors = stderr || "it failed";
  }).then(() => errors);
}

if (isDeno) {
  itSpawns("gives only results that fit the inferred type", [], async () => {
    const lines = await generateLines();
    assert(lines.length > 100, `only ${lines.length} specs gave values`);
    const wrong = await findErrors([
      "resultsOf({ options: { a: {} } })({ a: 1 });",
    ]);
    assert(wrong.includes("'number' is not assignable"), wrong);
    for (let i = 0; i < lines.length; i += SPECS_PER_FILE) {
      assertEquals(await findErrors(lines.slice(i, i + SPECS_PER_FILE)), "");
    }
  });

  itSpawns("refuses no replaced option that a parse accepts", [], async () => {
    const refusals = async (specs: Spec[]) => {
      const errors = await findErrors(
        specs.map((it) => `defineSpec(${sourceOf(asWritten(it))});`),
      );
      return errors.match(/(KeyAlreadyUsed|MustMatchOptionAbove)<.*?>/g)?.[0];
    };
    const wrong = {
      options: { a: { secret: true } },
      commands: { b: { options: { a: {} } } },
    };
    assertEquals(await refusals([wrong]), 'MustMatchOptionAbove<"secret">');
    const specs = await fc.sample(anySpec.filter(hasReplacement), settings(50));
    for (let i = 0; i < specs.length; i += SPECS_PER_FILE) {
      assertEquals(
        await refusals(specs.slice(i, i + SPECS_PER_FILE)),
        undefined,
      );
    }
  });
}
