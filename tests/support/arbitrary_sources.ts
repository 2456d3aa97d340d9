// Generates an environment and a config that come close to fitting a spec.

import * as fc from "fast-check";
import type { OptionSpec, Spec } from "../../mod.ts";
import {
  argumentsIn,
  commandsAlong,
  commandsOf,
  longOf,
} from "./arbitrary_specs.ts";

/** What readers of YAML and TOML give for `NO`, `yes`, a long ID, a date, `.inf` and `~`. */
export const READ_VALUES: unknown[] = [
  ...[
    false,
    true,
    Number("1234567890123456789"),
    1e18,
    2n ** 70n,
    1.1,
    -0,
    Infinity,
    NaN,
  ],
  ...[new Date(0), null, "", "text\n", [], {}, [null], { k: null }],
];

/** What `.env` files and Windows leave around a variable's text. */
export const PADDINGS = ["@\r", "@ ", " @", "\t@\r\n", "\ufeff@"];

const setting = fc.record({
  where: fc.constantFrom("env", "env", "key", "long", "nested", "snake"),
  pick: fc.nat(50),
  place: fc.nat(20),
  odd: fc.option(
    fc.constantFrom<unknown>(...READ_VALUES, "-x", 1e20, [[1]], { k: "a" }),
    { freq: 2, nil: undefined },
  ),
  fits: fc.nat(3),
  padding: fc.constantFrom(...PADDINGS, ...Array(10).fill("@")),
});

type Setting = typeof setting extends fc.Arbitrary<infer T> ? T : never;

function textFor({ type, choices }: OptionSpec): string {
  return choices ? "red" : type === "boolean" ? "yes" : "3";
}

function configValueFor(argument: OptionSpec): unknown {
  const text = textFor(argument);
  if (argument.map) return { k: text };
  return argument.arity ? [text, text] : argument.multiple ? [text] : text;
}

function variablesOf(
  key: string,
  argument: OptionSpec,
  prefix = "NONE_",
): string[] {
  if (argument.env) return [argument.env, ...argument.envAliases ?? []];
  return [
    prefix + (longOf(key, argument) ?? key).toUpperCase().replace(/[-.]/g, "_"),
  ];
}

/** Sets a value deep in an object, and makes the objects on the way. */
export function setAt(
  object: Record<string, unknown>,
  [key, ...rest]: string[],
  value: unknown,
) {
  if (rest.length === 0) object[key!] = value;
  else setAt(object[key!] = { ...object[key!] as object }, rest, value);
}

function sourcesFor(spec: Spec, settings: Setting[]) {
  const env: Record<string, string> = {};
  const config: Record<string, unknown> = {};
  const commands = commandsOf(spec);
  for (const { where, pick, place, odd, fits, padding } of settings) {
    const [path] = commands[place % commands.length]!;
    const along = commandsAlong(spec, path.join(" "));
    const all = along.flatMap((command, depth) =>
      argumentsIn(command).map((it) => [...it, depth] as const)
    );
    const dotted = all.filter(([, it]) => where === "nested" && it.long);
    const chosen = dotted.length > 0 ? dotted : all;
    const [key, argument, depth] = chosen[pick % chosen.length] ??
      ["none", {}, 0];
    const isOdd = fits === 0 && odd !== undefined;
    if (where === "env") {
      const prefix = along.slice(0, depth + 1).findLast((it) => it.envPrefix)
        ?.envPrefix;
      const variables = variablesOf(key, argument, prefix);
      const text = (argument.map ? "k=" : "") + textFor(argument);
      env[variables[fits % variables.length]!] = isOdd
        ? `${odd}`
        : padding.replace("@", text);
    } else {
      const name = where === "key" ? key : longOf(key, argument) ?? key;
      const names = where === "nested"
        ? name.split(".")
        : [where === "snake" ? name.replaceAll("-", "_") : name];
      const section = fits === 1 ? [] : path;
      setAt(
        config,
        [...section, ...names],
        isOdd ? structuredClone(odd) : configValueFor(argument),
      );
    }
  }
  return { env, config };
}

/** Adds an environment and a config with sections to generated lines. */
export function withSources(
  line: fc.Arbitrary<{ spec: Spec; args: string[] }>,
) {
  return fc.tuple(line, fc.array(setting, { maxLength: 6 }))
    .map(([line, settings]) => ({
      ...line,
      sources: sourcesFor(line.spec, settings),
    }));
}
