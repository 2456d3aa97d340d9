import { it } from "node:test";
import * as module from "../../mod.ts";
import commands from "./commands.json" with { type: "json" };
import help from "./help.json" with { type: "json" };
import realTools from "./real_tools.json" with { type: "json" };
import rules from "./rules.json" with { type: "json" };
import secrets from "./secrets.json" with { type: "json" };
import settings from "./settings.json" with { type: "json" };
import sources from "./sources.json" with { type: "json" };
import specs from "./specs.json" with { type: "json" };
import values from "./values.json" with { type: "json" };
import words from "./words.json" with { type: "json" };
import { checksOf } from "../support/cases.mjs";

for (
  const suites of [
    words,
    values,
    realTools,
    rules,
    help,
    commands,
    sources,
    settings,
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
