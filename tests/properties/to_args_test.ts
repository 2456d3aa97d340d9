import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { defineSpec, parseArgs, toArgs, tryParseArgs } from "../../mod.ts";
import { check, hostileWord, likelyLine } from "../support/arbitrary.ts";

it("writes back whatever a command line gave, for any spec", () => {
  let parsed = 0;
  check(4000, likelyLine, ({ spec, args }) => {
    const result = tryParseArgs(args, spec);
    if (result.kind !== "values") return;
    parsed++;
    assertEquals(parseArgs(toArgs(result.values, spec), spec), result.values);
  });
  assert(parsed > 500, `only ${parsed} lines parsed`);
});

it("writes any text, before positionals and around commands", () => {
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
  check(500, values, (values) => {
    assertEquals(parseArgs(toArgs(values, spec), spec), { ...values });
  });
});
