// Input as files, other systems and other programs really give it.

import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  type OptionSpec,
  scanArgs,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import { check, createTally, pasting } from "../support/arbitrary.ts";
import { option } from "../support/arbitrary_arguments.ts";
import { entangledLine } from "../support/arbitrary_lines.ts";
import {
  PADDINGS,
  READ_VALUES,
  withSources,
} from "../support/arbitrary_sources.ts";
import {
  argumentsIn,
  commandsAlong,
  isUsable,
} from "../support/arbitrary_specs.ts";

/** A spec whose only option is `value`. */
const singleOption = option.map(({ fields }): Spec => ({
  envPrefix: "A_",
  options: { value: { ...fields, cliOnly: false, configurable: true } },
}))
  .filter(isUsable);

it("never gives a config's value as a text that was not written, without saying so", async () => {
  const tally = createTally();
  const wrap = fc.constantFrom<(it: unknown) => unknown>(
    (it) => it,
    (it) => [it],
    (it) => [it, it],
    (it) => ({ k: it }),
  );
  await check(
    4000,
    fc.tuple(singleOption, fc.constantFrom(...READ_VALUES), wrap),
    ([spec, item, wrap]) => {
      const result = tryParseArgs([], spec, {
        env: {},
        config: { value: wrap(item) },
      });
      const { type, map, implicit, negatable } = spec.options!
        .value as OptionSpec;
      tally.addAll({
        refused: result.kind === "error",
        warned: result.kind === "values" && result.warnings.length,
      });
      if (result.kind !== "values") return;
      const shown = fc.stringify(result.values.value);
      assert(type === "number" || !shown.includes("12345678901234"), shown);
      assert(!/1970|object|"null"/.test(shown), shown);
      if (/"(?:true|false)"/.test(shown) && !map) {
        assert(
          typeof type === "function" || result.warnings.length === 1,
          shown,
        );
        assert(item === true || implicit === undefined || negatable, shown);
      } else if (
        typeof item === "number" && !Number.isSafeInteger(item) &&
        type === undefined
      ) {
        assertEquals(result.warnings.length, 1, shown);
      } else assertEquals(result.warnings, []);
    },
  );
  tally.assertEach(10);
});

it("reads a switch, a count or a number alike, whatever space is around it", async () => {
  const tally = createTally();
  const text = fc.constantFrom("true", "FALSE", "0", "2", "1e3", "no");
  await check(
    1000,
    fc.tuple(singleOption, text, fc.constantFrom(...PADDINGS)),
    ([spec, text, padding]) => {
      const { type, map } = spec.options!.value!;
      if (typeof type !== "string" || map) return;
      const [plain, padded] = [text, padding.replace("@", text)].map(
        (A_VALUE) => {
          const result = tryParseArgs([], spec, { env: { A_VALUE } });
          return result.kind === "values" ? result.values : result.kind;
        },
      );
      tally.addAll({ [type]: plain !== "error" });
      assertEquals(padded, plain);
    },
  );
  tally.assertEach(5);
});

it("never takes a pasted option for a positional", async () => {
  const tally = createTally();
  await check(
    1500,
    fc.tuple(entangledLine, pasting, fc.nat(9)),
    ([{ spec, args }, paste, pick]) => {
      if (tryParseArgs(args, spec, { env: {} }).kind !== "values") return;
      const options = scanArgs(args, spec).filter(({ kind, key, index }) =>
        kind === "option" && key !== "unknown" && !/^-\d/.test(args[index]!)
      );
      const { index = -1 } = options[pick % options.length] ?? {};
      if (index < 0) return;
      const pasted = args.with(index, paste(args[index]!));
      const result = tryParseArgs(pasted, spec, { env: {} });
      tally.addAll({
        refused: result.kind === "error" &&
          result.error.problems[0]!.index === index,
      });
      if (result.kind !== "values") return;
      // The word may have become the value of the option before it, or been collected.
      const match = scanArgs(pasted, spec).find((it) =>
        it.index === index && it.kind !== "command"
      );
      assert(match?.kind !== "positional", `${pasted}`);
    },
  );
  tally.assertEach(100);
});

it("lets no variable or config set a cliOnly argument", async () => {
  const tally = createTally();
  await check(1000, withSources(entangledLine), ({ spec, args, sources }) => {
    const result = tryParseArgs(args.slice(0, 1), spec, sources);
    if (result.kind !== "values") return;
    for (
      const [key, { cliOnly }] of commandsAlong(spec, result.values.command)
        .flatMap(argumentsIn)
    ) {
      if (cliOnly) {
        assert(["cli", "default"].includes(result.sources[key]!), key);
      }
    }
    tally.addAll({
      ignored: result.warnings.some((it) => it.includes("is ignored")),
    });
  });
  tally.assertEach(5);
});
