import { it } from "node:test";
import * as module from "../mod.ts";
import commands from "./cases/commands.json" with { type: "json" };
import help from "./cases/help.json" with { type: "json" };
import rules from "./cases/rules.json" with { type: "json" };
import secrets from "./cases/secrets.json" with { type: "json" };
import sources from "./cases/sources.json" with { type: "json" };
import specs from "./cases/specs.json" with { type: "json" };
import values from "./cases/values.json" with { type: "json" };
import words from "./cases/words.json" with { type: "json" };
import { checksOf } from "./support/cases.mjs";

for (
  const suites of [
    words,
    values,
    rules,
    help,
    commands,
    sources,
    secrets,
    specs,
  ]
) {
  for (const suite of suites) {
    for (const { name, check } of checksOf(module, suite as never)) {
      it(name, check);
    }
  }
}
