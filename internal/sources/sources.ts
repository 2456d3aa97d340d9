// The third stage: takes values from the environment and the config, for the
// arguments that the command line did not give.

import type { Argument } from "../compiler/model.ts";
import { kindOfConverter } from "../compiler/result_values.ts";
import { envPermission, NOT_UTF8, readEnv } from "../host.ts";
import { createUse, NO_WORD, type Use } from "../match/uses.ts";
import { apply, defaultOf } from "../values/convert.ts";
import { applyImplications } from "../values/implications.ts";
import { refuse } from "../values/read_value.ts";
import { valueOf } from "../values/rules.ts";
import type { Parse } from "../values/state.ts";
import {
  type StrongerSources,
  strongerSourcesOf,
} from "../values/stronger_sources.ts";
import { configLevelsOf } from "./config_entries.ts";
import { checkLayers } from "./config_layers.ts";
import { applyConfigEntry } from "./config_values.ts";

/** The sources that are weaker than the command line. */
interface Sources {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly config?: unknown;
  readonly configs?: unknown;
}

/** Applies the environment, and then the config. */
export function applySources(parse: Parse, sources: Sources): void {
  const { env, config, configs } = sources;
  if (parse.command.withEnv.length > 0) {
    applySource(parse, (stronger) => applyEnv(parse, stronger, env, apply));
  }
  if (config !== undefined || configs !== undefined) {
    applyConfig(parse, sources);
  }
}

/** Applies the last layer first, and each layer from its deepest section up. */
function applyConfig(parse: Parse, { config, configs = [] }: Sources): void {
  const resolve = (setting: unknown) =>
    typeof setting === "function" ? setting(valuesSoFar(parse)) : setting;
  const layers = [
    { values: resolve(config) },
    ...checkLayers(resolve(configs)),
  ];
  for (const entries of configLevelsOf(parse, layers).reverse()) {
    applySource(parse, (stronger) => {
      for (const entry of entries) applyConfigEntry(parse, stronger, entry);
    });
  }
}

/** Applies one source, and then the values that it implies. */
export function applySource(
  parse: Parse,
  applyUses: (stronger: StrongerSources) => void,
): void {
  const stronger = strongerSourcesOf(parse);
  applyUses(stronger);
  if (!parse.command.hasImplications) return;
  const uses = parse.given.filter((use) =>
    use && !stronger.gave(use.argument)
  ) as Use[];
  applyImplications(parse, uses, stronger);
}

/** Applies the first variable that is set of each argument, with `applyUse`. */
export function applyEnv(
  parse: Parse,
  stronger: StrongerSources,
  env: Sources["env"],
  applyUse: typeof apply,
): void {
  const { command, notices } = parse;
  for (const argument of command.withEnv) {
    if (stronger.gave(argument)) continue;
    for (const variable of argument.variables!) {
      const permission = env ? "granted" : envPermission(variable);
      if (permission === "prompt") {
        notices.push({ code: "unread-variable", argument, variable });
      }
      if (permission !== "granted") continue;

      const text = env
        ? Object.hasOwn(env, variable) ? env[variable] : undefined
        : readEnv(variable);
      if (text === "") {
        notices.push({ code: "empty-variable", argument, variable });
      } else if (text !== undefined && text !== null) {
        const use = variableUse(
          argument,
          variable,
          text === NOT_UTF8 ? "" : `${text}`,
        );
        if (stronger.override(use)) break;
        if (text === NOT_UTF8) {
          parse.given[argument.id] = use;
          refuse(parse, use, NO_WORD, "", "expectedUtf8");
        } else applyUse(parse, use);
        break;
      }
    }
  }
}

function variableUse(argument: Argument, variable: string, whole: string): Use {
  const kind = kindOfConverter(argument.type) ?? argument.kind;
  // A `.env` file or `set A=1 && …` on Windows may leave white space at the end.
  const text = kind === "boolean" || kind === "count" ? whole.trim() : whole;
  return { ...createUse(argument, "env", [text]), sourceName: variable };
}

/**
 * Returns the values for a config function. An argument with a bad value has
 * its default, and a default function runs only if its value is read.
 */
function valuesSoFar(parse: Parse): Record<string, unknown> {
  const { command, faults, given } = parse;
  const values = { ...parse.values };
  for (const argument of command.arguments) {
    const bad = faults.some((it) =>
      "use" in it && it.use.argument === argument
    );
    if (argument.shape === "exit" || (given[argument.id] && !bad)) continue;
    const get = () => defaultOf(parse, argument);
    if (typeof argument.default !== "function") values[argument.key] = get();
    else Object.defineProperty(values, argument.key, { get });
  }
  for (const group of command.groups) values[group.key] = valueOf(parse, group);
  return values;
}
