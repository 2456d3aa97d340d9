// The third stage: takes values from the environment and the config, for the
// arguments that the command line did not give.

import { envPermission, readEnv } from "../host.ts";
import { configLevelsOf } from "./config.ts";
import { applyConfigEntry } from "./config_values.ts";
import { apply, defaultOf } from "./convert.ts";
import { applyImplications } from "./implications.ts";
import { isOverruled, valueOf } from "./rules.ts";
import { createUse, type Given, type Parse, type Use } from "./state.ts";

/** The sources that are weaker than the command line. */
interface Sources {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly config?: unknown;
}

/** Applies the environment, and then the config from its deepest section up. */
export function applySources(parse: Parse, { env, config }: Sources): void {
  if (parse.command.withEnv.length > 0) {
    applySource(parse, (stronger) => applyEnv(parse, stronger, env));
  }
  if (config !== undefined) applyConfig(parse, config);
}

function applyConfig(parse: Parse, config: unknown): void {
  const object = typeof config === "function"
    ? config(valuesSoFar(parse))
    : config;
  for (const entries of configLevelsOf(parse, object).reverse()) {
    applySource(parse, (stronger) => {
      for (const entry of entries) applyConfigEntry(parse, stronger, entry);
    });
  }
}

/** Applies one source, and then the values that it implies. */
function applySource(parse: Parse, applyUses: (stronger: Given) => void): void {
  const stronger = parse.given.slice();
  applyUses(stronger);
  if (!parse.command.hasImplications) return;
  const uses = parse.given.filter((use, id) => use && !stronger[id]) as Use[];
  applyImplications(parse, uses, stronger);
}

function applyEnv(parse: Parse, stronger: Given, env: Sources["env"]): void {
  const { command, notices } = parse;
  for (const argument of command.withEnv) {
    if (stronger[argument.id]) continue;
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
        const use = createUse(argument, "env", variable, [`${text}`]);
        if (!isOverruled(command, stronger, use)) apply(parse, use);
        break;
      }
    }
  }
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
