import { errorOf, warnOfDeprecated } from "./diagnostics/problems.ts";
import { EarlyExit, ParseError } from "./errors.ts";
import { earlyExit, exitAfter, printWarnings } from "./exit.ts";
import { programArgs } from "./host.ts";
import { convert } from "./parser/convert.ts";
import { match } from "./parser/match.ts";
import { checkRules, settle } from "./parser/rules.ts";
import { fill } from "./parser/sources.ts";
import { isFatal, type Parse, type Source, sourcesOf } from "./parser/state.ts";
import type { CheckedSpec } from "./spec/checked_spec.ts";
import { compile } from "./spec/command_tree.ts";
import type { ParsedArgs } from "./spec/parsed_args.ts";
import type { Spec } from "./spec/types.ts";
import type { FormatOptions } from "./text/styles.ts";

/**
 * What a parse may be told besides the words.
 *
 * @typeParam Values The type of the parse's values.
 */
export interface ParseSettings<Values = Record<string, unknown>>
  extends FormatOptions {
  /** The environment to read, in place of the process's. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * Values by key or long name, weaker than the environment; or a function
   * from the values so far to such an object, for a `--config FILE`.
   */
  readonly config?:
    | ((values: Partial<Values>) => object | null | undefined)
    | object
    | null
    | undefined;
}

/**
 * The settings of {@linkcode parseArgsOrExit}.
 *
 * @typeParam Values The type of the parse's values.
 */
export interface ParseOrExitSettings<Values = Record<string, unknown>>
  extends ParseSettings<Values> {
  /** The words to parse, in place of the process's. */
  readonly args?: readonly string[] | undefined;
  /** Receives help, errors and warnings, in place of the process's streams. */
  readonly print?:
    | ((stream: "stdout" | "stderr", text: string) => void)
    | undefined;
  /**
   * Is called in place of ending the process. If it returns, the
   * {@linkcode ParseError} or {@linkcode EarlyExit} is thrown.
   */
  readonly exit?: ((code: number) => void) | undefined;
}

/**
 * How a parse ended.
 *
 * @typeParam Values The type of the parse's values.
 */
export type ParseResult<Values = Record<string, unknown>> =
  | {
    kind: "values";
    values: Values;
    /** Where each argument's value came from, by key. */
    sources: Record<string, Source>;
    warnings: string[];
  }
  | { kind: "exit"; reason: string; text: string }
  | { kind: "error"; error: ParseError };

/** The pipeline. Warnings go to a list of the caller's, to outlive an error. */
function run(
  args: readonly string[],
  spec: Spec,
  settings: ParseSettings<never>,
  warnings: string[],
): Parse {
  const matches = match(args, compile(spec));
  const { faults } = matches;
  if (matches.exit) throw earlyExit(matches.command, matches.exit, settings);
  if (faults.length > 0 && isFatal(faults[0])) throw errorOf(matches, faults);

  const parse = convert(matches, warnings);
  fill(parse, settings);
  checkRules(parse);
  warnOfDeprecated(parse);
  if (faults.length > 0) throw errorOf(matches, faults);

  settle(parse);
  return parse;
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
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @param settings The environment, the config, and the look of help.
 * @returns The values, by key.
 * @throws {ParseError} For the user's mistake.
 * @throws {EarlyExit} For help, the version or an interrupt.
 * @throws {SpecError} For the author's mistake.
 */
export function parseArgs<const S extends Spec>(
  args: readonly string[],
  spec: CheckedSpec<S>,
  settings: NoInfer<ParseSettings<ParsedArgs<S>>> = {},
): ParsedArgs<S> {
  return run(args, spec, settings, []).values as ParsedArgs<S>;
}

/**
 * Parses a command line, and returns how that ended. Values come with their
 * sources and with any warnings.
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
 * @param args The words after the program's name.
 * @param spec What the program accepts.
 * @param settings The environment, the config, and the look of help.
 * @returns The values, an early exit or an error.
 * @throws {SpecError} For the author's mistake.
 */
export function tryParseArgs<const S extends Spec>(
  args: readonly string[],
  spec: CheckedSpec<S>,
  settings: NoInfer<ParseSettings<ParsedArgs<S>>> = {},
): ParseResult<ParsedArgs<S>> {
  try {
    const parse = run(args, spec, settings, []);
    return {
      kind: "values",
      values: parse.values as ParsedArgs<S>,
      sources: sourcesOf(parse),
      warnings: parse.warnings,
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
 * @param spec What the program accepts.
 * @param settings The words, the environment, the config, and the look.
 * @returns The values, by key.
 * @throws {SpecError} For the author's mistake.
 */
export function parseArgsOrExit<const S extends Spec>(
  spec: CheckedSpec<S>,
  settings: NoInfer<ParseOrExitSettings<ParsedArgs<S>>> = {},
): ParsedArgs<S> {
  return runOrExit(spec, settings).values as ParsedArgs<S>;
}

/** Runs the pipeline and prints its warnings. Exits unless it gives values. */
export function runOrExit(
  spec: Spec,
  settings: ParseOrExitSettings<never>,
): Parse {
  const args = settings.args ?? programArgs();
  const warnings: string[] = [];
  try {
    const parse = run(args, spec, settings, warnings);
    printWarnings(args, warnings, settings);
    return parse;
  } catch (error) {
    if (error instanceof ParseError) printWarnings(args, warnings, settings);
    return exitAfter(error, settings);
  }
}
