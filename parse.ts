import { EarlyExit, ParseError, SpecError } from "./errors.ts";
import { compile } from "./internal/compiler/command_tree.ts";
import type { Command } from "./internal/compiler/model.ts";
import { errorOf } from "./internal/diagnostics/problems.ts";
import { warningsOf } from "./internal/diagnostics/warnings.ts";
import { createEarlyExit } from "./internal/exit/early_exit.ts";
import { endWith } from "./internal/exit/exit.ts";
import { layoutFor } from "./internal/exit/layout.ts";
import { endingOf } from "./internal/exit/on_error.ts";
import { printWarnings } from "./internal/exit/print_warnings.ts";
import { programArgs, stopQueuing } from "./internal/host.ts";
import { isFatal } from "./internal/match/faults.ts";
import { match } from "./internal/match/match.ts";
import type { Matches } from "./internal/match/match_state.ts";
import type { Source } from "./internal/match/uses.ts";
import type {
  ParseOrExitSettings,
  ParseSettings,
} from "./internal/settings.ts";
import {
  type ConfigOrigin,
  originsOf,
} from "./internal/sources/config_layers.ts";
import { applySources } from "./internal/sources/sources.ts";
import type { Spec } from "./internal/spec.ts";
import type {
  AnyAnswer,
  AnyConfig,
  CheckedExitSettings,
  CheckedSettings,
} from "./internal/types/checked_settings.ts";
import type { CheckedSpec } from "./internal/types/checked_spec.ts";
import type { ParsedArgs } from "./internal/types/parsed_args.ts";
import { convert } from "./internal/values/convert.ts";
import { applyImplications } from "./internal/values/implications.ts";
import { checkRules, completeValues } from "./internal/values/rules.ts";
import { type Parse, sourcesOf } from "./internal/values/state.ts";

/**
 * The outcome of {@linkcode tryParseArgs}: values, an early exit or an error.
 *
 * @typeParam Values The type of the parse's values.
 */
export type ParseResult<Values = Record<string, unknown>> =
  | {
    kind: "values";
    values: Values;
    /** Where each argument's value came from, by key. */
    sources: Record<string, Source>;
    /** The layer and the key of each value from `configs`. It is there only with that setting. */
    origins?: Record<string, ConfigOrigin | undefined>;
    warnings: string[];
  }
  | { kind: "exit"; reason: string; text: string }
  | { kind: "error"; error: ParseError };

/** Converts the matched words, adds the other sources, and checks the rules. */
function checkAll(matches: Matches, settings: ParseSettings<never>): Parse {
  const { command, exit, faults } = matches;
  if (exit) throw createEarlyExit(command, exit, settings);
  if (faults.length > 0 && isFatal(faults[0])) throw errorOf(matches);

  const parse = convert(matches);
  if (command.hasImplications) applyImplications(parse, matches.uses);
  try {
    applySources(parse, settings);
    checkRules(parse);
  } catch (error) {
    // The author's function probably failed because of a fault that is known.
    if (faults.length === 0 || error instanceof SpecError) throw error;
  }
  return parse;
}

/** Returns the complete values, or throws the error for the faults. */
function finish(matches: Matches, parse: Parse): Record<string, unknown> {
  if (parse.faults.length > 0) throw errorOf(matches, parse.notices);
  completeValues(parse);
  return parse.values;
}

/**
 * Parses a command line. It prints nothing and never exits.
 *
 * @example Usage
 * ```ts
 * import { parseArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const args = parseArgs(["-vv", "--level=9", "a", "b"], {
 *   options: {
 *     verbose: { type: "count", short: "v" },
 *     level: { type: "integer", default: 6 },
 *   },
 *   positionals: { files: { multiple: true } },
 * });
 *
 * assertEquals(args, { verbose: 2, level: 9, files: ["a", "b"] });
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam Config The type of the setting `config`.
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @param settings The environment, the config, and the layout of help.
 * @returns The values, by key.
 * @throws {ParseError} If the command line has a mistake.
 * @throws {EarlyExit} If the user asks for help, the version or an interrupt.
 * @throws {SpecError} If the spec has a mistake.
 */
export function parseArgs<
  const S extends Spec,
  Config extends AnyConfig = undefined,
>(
  args: readonly string[],
  spec: CheckedSpec<S>,
  settings: CheckedSettings<ParseSettings<ParsedArgs<S>>, Config> = {},
): ParsedArgs<S> {
  // This function shows no warnings, so its bundle does not carry their code.
  const matches = match(args, compile(spec, "parseArgs(args, spec)"));
  return finish(matches, checkAll(matches, settings)) as ParsedArgs<S>;
}

/**
 * Parses a command line, and returns the outcome without throwing it. Values
 * come with their sources and with any warnings.
 *
 * @example Usage
 * ```ts
 * import { tryParseArgs } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const result = tryParseArgs(
 *   [],
 *   { options: { port: { type: "integer", env: "PORT" } } },
 *   { env: { PORT: "8080" } },
 * );
 *
 * assertEquals(result, {
 *   kind: "values",
 *   values: { port: 8080 },
 *   sources: { port: "env" },
 *   warnings: [],
 * });
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam Config The type of the setting `config`.
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @param settings The environment, the config, and the layout of help.
 * @returns The values, an early exit or an error.
 * @throws {SpecError} If the spec has a mistake.
 */
export function tryParseArgs<
  const S extends Spec,
  Config extends AnyConfig = undefined,
>(
  args: readonly string[],
  spec: CheckedSpec<S>,
  settings: CheckedSettings<ParseSettings<ParsedArgs<S>>, Config> = {},
): ParseResult<ParsedArgs<S>> {
  try {
    const matches = match(args, compile(spec, "tryParseArgs(args, spec)"));
    const parse = checkAll(matches, settings);
    const warnings = warningsOf(matches, parse);
    return {
      kind: "values",
      values: finish(matches, parse) as ParsedArgs<S>,
      ...sourcesAndOrigins(parse, settings),
      warnings,
    };
  } catch (error) {
    if (error instanceof ParseError) return { kind: "error", error };
    if (!(error instanceof EarlyExit)) throw error;
    return { kind: "exit", reason: error.reason, text: error.text };
  }
}

/**
 * Parses the process's arguments, prints any warnings, and returns the values.
 * For help or the version it prints and exits with 0; for a mistake, with 2.
 * It also prints a {@linkcode ProgramError} from a `config` function.
 *
 * @example Usage
 * ```ts
 * import { parseArgsOrExit } from "@x/argparse";
 *
 * const { name } = parseArgsOrExit({
 *   options: { name: { default: "world", description: "Whom to greet" } },
 * });
 *
 * console.log(`Hello, ${name}!`);
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam Config The type of the setting `config`.
 * @typeParam Answer What the setting `onError` returns.
 * @param spec What the program accepts.
 * @param settings The words, the environment, the config, and the layout.
 * @returns The values, by key.
 * @throws {SpecError} If the spec has a mistake.
 */
export function parseArgsOrExit<
  const S extends Spec,
  Config extends AnyConfig = undefined,
  Answer extends AnyAnswer = AnyAnswer,
>(
  spec: CheckedSpec<S>,
  settings: CheckedExitSettings<ParsedArgs<S>, Config, Answer> = {},
): ParsedArgs<S> {
  const root = compile(spec, "parseArgsOrExit(spec, { args })");
  const args = settings.args ?? programArgs();
  try {
    return parseAndWarn(args, root, settings).values as ParsedArgs<S>;
  } catch (error) {
    // This function cannot wait later for what `onError` writes.
    if (settings.onError && !(error instanceof EarlyExit)) stopQueuing();
    endWith(endingOf({ error, args, command: root }, settings), settings);
  }
}

/** Runs the pipeline and prints its warnings. The caller prints what it throws. */
export function parseAndWarn(
  args: readonly string[],
  root: Command,
  settings: ParseOrExitSettings<never>,
): Parse {
  const matches = match(args, root);
  const { command, exit } = matches;
  // If `exit` returns, the caller gets the text, which must then be plain.
  if (exit && !settings.exit) {
    const finalLayout = () => layoutFor("stdout", settings);
    throw createEarlyExit(command, exit, settings, finalLayout);
  }
  let warnings: string[] = [];
  let parse: Parse;
  try {
    parse = checkAll(matches, settings);
    warnings = warningsOf(matches, parse);
    finish(matches, parse);
  } catch (error) {
    if (error instanceof ParseError) {
      printWarnings(root, args, warnings, settings);
    }
    throw error;
  }
  printWarnings(root, args, warnings, settings);
  return parse;
}

/** Says where each value came from. */
export function sourcesAndOrigins(
  parse: Parse,
  { configs }: ParseSettings<never>,
): {
  sources: Record<string, Source>;
  origins?: Record<string, ConfigOrigin | undefined>;
} {
  const sources = sourcesOf(parse);
  return configs === undefined
    ? { sources }
    : { sources, origins: originsOf(parse) };
}
