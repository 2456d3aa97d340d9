import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  defineSpec,
  parseArgs,
  scanArgs,
  type Spec,
  toArgs,
  tryParseArgs,
} from "../../mod.ts";
import { check, createTally, hostileWord } from "../support/arbitrary.ts";
import { entangledLine, likelyLine } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";
import { argumentsIn, commandsAlong } from "../support/arbitrary_specs.ts";

const NO_SOURCES = { env: {} };

type Parsed = {
  values: Record<string, unknown>;
  sources: Record<string, string>;
};

/** Says which features of its spec a parsed line made use of. */
function featuresOfLine(
  spec: Spec,
  args: string[],
  { values, sources }: Parsed,
) {
  const commands = commandsAlong(spec, values.command);
  const declared = commands.flatMap(argumentsIn);
  const fields = Object.fromEntries(declared);
  const uses = scanArgs(args, spec)
    .filter(({ kind, key }) => kind !== "command" && key !== "unknown")
    .map((match) => ({ ...fields[match.key], ...match }));
  const isUsed = (key: string) => uses.some((it) => it.key === key);
  return {
    "an implied value": declared.some(([key]) =>
      sources[key] === "cli" && !isUsed(key)
    ),
    "an explicit value over an implied one": uses.some((it) =>
      Object.keys(it.implies ?? {}).some(isUsed)
    ),
    "a member that lost": uses.some(({ key }) => sources[key] === "default"),
    "a value that must be attached": uses.some((it) => it.attached),
    "an optional value that is given": uses.some((it) =>
      it.attached === false && it.texts.length > 0
    ),
    "an optional value that is not given": uses.some((it) =>
      it.attached === false && it.texts.length === 0
    ),
    "a key with no value": uses.some((it) =>
      it.map && it.texts.some((text) => text && !text.includes("="))
    ),
    "a value that needs =": uses.some((it) => it.requireEquals),
    "a negated short": uses.some((it) =>
      args[it.index] === `-${it.negatedShort}`
    ),
    "a number after a dash": uses.some((it) =>
      it.dashNumber && /^-\d/.test(args[it.index]!)
    ),
    "a long name with one dash": commands.some((it) => it.singleDash) &&
      uses.some((it) =>
        it.kind === "option" && args[it.index]!.startsWith(`-${it.key}`) &&
        it.key.length > 1
      ),
    "a terminator": uses.some((it) => it.terminator),
    "a positional with hyphenValues": uses.some((it) =>
      it.kind === "positional" && it.hyphenValues
    ),
    "an alias": uses.some((it) => it.choiceAliases && it.texts.includes("1")),
    "an argument for the command line only": uses.some((it) => it.cliOnly),
    "a dotted name": uses.some((it) => `${it.long}`.includes(".")),
    "extensions": uses.some((it) => it.extensions),
    "a converter that gives arrays": uses.some(({ type }) =>
      typeof type === "function" && Array.isArray(type(""))
    ),
    "a required key that is absent": commands.some((it) => it.standalone) &&
      declared.some(([key, it]) => it.required && sources[key] === "default"),
    "a command with a heading": commands.some((it) => it.heading),
    "a deprecated command": commands.some((it) => it.deprecated),
    "messages": spec.messages,
  };
}

/** Says which features of the environment and the config a parse made use of. */
function featuresOfSources(
  spec: Spec,
  env: object,
  config: object,
  { values, sources }: Parsed,
) {
  const declared = commandsAlong(spec, values.command).flatMap(argumentsIn);
  const from = (source: string) =>
    declared.filter(([key]) => sources[key] === source);
  const section = "run" in config || "add" in config;
  const outside = fc.stringify({ ...config, run: 0, add: 0 }).toLowerCase();
  return {
    "env": from("env").some(([, it]) => it.env && it.env in env),
    "envAliases": from("env").some(([, it]) =>
      it.envAliases && !(it.env! in env)
    ),
    "envPrefix": from("env").some(([key]) =>
      Object.keys(env).some((name) =>
        name.replace(/^APP\d|_/g, "") === key.toUpperCase()
      )
    ),
    "a section": section &&
      from("config").some(([key]) => !outside.includes(key.slice(0, 2))),
    "an object for a dotted name": "db" in config &&
      sources.dbPort === "config",
  };
}

it("writes back whatever a command line gave, for any spec", async () => {
  const tally = createTally();
  let parsed = 0;
  const holds = ({ spec, args }: { spec: Spec; args: string[] }) => {
    const result = tryParseArgs(args, spec, NO_SOURCES);
    if (result.kind !== "values") return;
    parsed++;
    tally.addAll(featuresOfLine(spec, args, result));
    const words = toArgs(result.values, spec);
    assertEquals(parseArgs(words, spec, NO_SOURCES), result.values);
  };
  await check(4000, likelyLine, holds);
  assert(parsed > 500, `only ${parsed} lines parsed`);
  await check(3000, entangledLine, holds);
  tally.assertEach(5);
});

it("writes values from any source as a line that gives them, or refuses them", async () => {
  const tally = createTally();
  await check(2000, withSources(entangledLine), ({ spec, args, sources }) => {
    // A short line leaves more to the other sources.
    const result = tryParseArgs(args.slice(0, 2), spec, sources);
    if (result.kind !== "values") return;
    tally.addAll(featuresOfSources(spec, sources.env, sources.config, result));
    let words: string[];
    try {
      words = toArgs(result.values, spec);
    } catch (error) {
      // A config can give a value, such as an empty list, that no words give.
      if (error instanceof RangeError) return;
      throw error;
    }
    // The other process has the same sources for the options that cannot be typed.
    const nonCliKeys = commandsAlong(spec, result.values.command).flatMap(
      argumentsIn,
    )
      .filter(([, it]) => it.cli === false).map(([key]) => key);
    const fromSources = Object.keys(result.sources).filter((key) =>
      /env|config/.test(result.sources[key]!)
    );
    if (!fromSources.some((key) => nonCliKeys.includes(key))) {
      tally.addAll({ "values that are written": true });
      assertEquals(parseArgs(words, spec, NO_SOURCES), result.values);
    } else if (fromSources.every((key) => nonCliKeys.includes(key))) {
      // A source may also hold a value that the first line overrode.
      const again = tryParseArgs(words, spec, sources);
      const isSameSource = again.kind === "values" &&
        Object.keys(again.sources).every((key) =>
          /env|config/.test(again.sources[key]!) === fromSources.includes(key)
        );
      tally.addAll({ "an option that cannot be typed": isSameSource });
      if (isSameSource) assertEquals(again.values, result.values);
    }
  });
  tally.assertEach(5);
});

it("writes any text, before positionals and around commands", async () => {
  const spec = defineSpec({
    options: {
      name: { default: "a" },
      tags: { multiple: true },
      some: { arity: [1, Infinity], global: true },
      ratio: { type: "number" },
      big: { type: "bigint" },
    },
    commandRequired: false,
    positionals: { files: { multiple: true } },
    commands: { run: {}, add: {} },
  });
  const values = fc.record({
    name: hostileWord,
    tags: fc.array(hostileWord),
    some: fc.option(
      fc.array(fc.constantFrom("", "a", "run", "-5"), { minLength: 1 }),
      {
        nil: undefined,
      },
    ),
    ratio: fc.double({ noNaN: true, noDefaultInfinity: true }),
    big: fc.bigInt(),
    files: fc.array(hostileWord),
    command: fc.constant(undefined),
  });
  await check(500, values, (values) => {
    assertEquals(parseArgs(toArgs(values, spec), spec), { ...values });
  });
});
