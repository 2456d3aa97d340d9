// A replaced option is compared with a spec in which the replacement was made by hand.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type Spec, tryParseArgs } from "../../mod.ts";
import { AWKWARD, check, createTally } from "../support/arbitrary.ts";
import { option, replacementFor } from "../support/arbitrary_arguments.ts";
import { lines } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";
import { isUsable } from "../support/arbitrary_specs.ts";

const spec = fc.record({
  old: option,
  wanted: option,
  rule: fc.constantFrom("requires", "conflicts", "requiredUnless"),
  defaultCommand: fc.constantFrom(undefined, "run"),
}).map(({ old, wanted, rule, defaultCommand }) => {
  const { short, negatedShort, dashNumber, negatable, arity, cliOnly } =
    old.fields;
  const { fields } = replacementFor(old, wanted);
  const env = (name: string) => !arity && !cliOnly && { env: name };
  // It has no names of its own, which the spec made by hand would accept too early.
  const item = {
    ...fields,
    ...{ short, negatedShort, dashNumber, negatable, global: undefined },
    ...env("NEW"),
  };
  return {
    options: {
      item: {
        ...old.fields,
        global: true,
        aliases: ["old-name"],
        ...env("OLD"),
      },
      other: { type: "boolean", global: true, [rule]: ["item"] },
    },
    defaultCommand,
    commands: { run: { options: { item } }, add: {} },
  } as Spec;
}).filter(isUsable);

function replaceByHand({ options, commands, ...rest }: Spec): Spec {
  const item = {
    ...commands!.run!.options!.item,
    global: true,
    aliases: ["old-name"],
  };
  return {
    ...rest,
    options: { ...options, item },
    commands: { run: {}, add: {} },
  };
}

const FORMS = [
  "valid",
  "valid",
  "long",
  "equals",
  "short",
  "attached",
  "negated",
  "command",
  "command",
];

it("parses as if the new option had been declared in the old one's place", async () => {
  const tally = createTally();
  const line = lines(spec, FORMS, fc.constantFrom(...AWKWARD));
  await check(1500, withSources(line), ({ spec, args, sources }) => {
    const [found, wanted] = [spec, replaceByHand(spec)].map((it) => {
      const result = tryParseArgs(args, it, sources);
      if (result.kind === "error") {
        const { command, problems } = result.error;
        return {
          command,
          codes: problems.map(({ code, index }) => [code, index]),
        };
      }
      return result.kind === "values"
        ? {
          command: result.values.command,
          values: result.values,
          sources: result.sources,
        }
        : {};
    });
    if (found!.command !== "run") return;
    assertEquals(found, wanted);
    const source = found!.sources?.item;
    tally.addAll({
      "an error": found!.codes,
      "a variable": source === "env",
      "a config": source === "config",
      "a use before the name": source === "cli" && args.indexOf("run") > 0,
      "a use with no name": source === "cli" && !args.includes("run"),
    });
  });
  tally.assertEach(5);
});
