// Layers of configs, compared with the setting `config`.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { type ParseSettings, type Spec, tryParseArgs } from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import { entangledLine, likelyLine } from "../support/arbitrary_lines.ts";
import { withSources } from "../support/arbitrary_sources.ts";

const input = withSources(fc.oneof(likelyLine, entangledLine));

/** Returns all that a parse gives, without the name of the layer `L`. */
function outcomeOf(args: string[], spec: Spec, settings: ParseSettings) {
  const unnamed = (text = "") => text.replace(/^in 'L': | in 'L'/g, "");
  const result = tryParseArgs(args, spec, settings);
  if (result.kind === "exit") return result;
  if (result.kind === "error") {
    return result.error.problems.map((it) => ({
      ...it,
      message: unnamed(it.message),
      tip: unnamed(it.tip),
    }));
  }
  const { values, sources, warnings } = result;
  return { values, sources, warnings: warnings.map((it) => unnamed(it)) };
}

it("gives for one layer exactly what 'config' gives, and names it in each message", async () => {
  const tally = createTally();
  await check(1500, input, ({ spec, args, sources: { env, config } }) => {
    const configs = [{ name: "L", values: config }];
    assertEquals(
      outcomeOf(args, spec, { env, configs }),
      outcomeOf(args, spec, { env, config }),
    );

    const result = tryParseArgs(args, spec, { env, configs });
    if (result.kind === "values") {
      const fromConfig = Object.keys(result.sources).filter((key) =>
        result.sources[key] === "config"
      );
      assertEquals(Object.keys(result.origins!), fromConfig);
      const aboutKeys = result.warnings.filter((it) =>
        it.includes("config key")
      );
      assertEquals(aboutKeys.filter((it) => !it.includes("'L'")), []);
      tally.addAll({
        "an origin": fromConfig.length,
        "a warning": aboutKeys.length,
      });
    }
    tally.addAll({
      "an error": result.kind === "error" &&
        result.error.message.includes("in 'L'"),
    });
  });
  tally.assertEach(10);
});

it("takes nothing from a layer that a later one repeats", async () => {
  await check(700, input, ({ spec, args, sources: { env, config } }) => {
    const one = tryParseArgs(args, spec, {
      env,
      configs: [{ name: "b", values: config }],
    });
    if (one.kind !== "values") return;
    const two = tryParseArgs(args, spec, {
      env,
      configs: ["a", "b"].map((name) => ({ name, values: config })),
    });
    assertEquals(two.kind === "values" && [two.values, two.origins], [
      one.values,
      one.origins,
    ]);
  });
});
