import { ParseError } from "./errors.js";
import type { Command } from "./internal/compiler/model.js";
import type { Source } from "./internal/match/uses.js";
import type { ParseOrExitSettings, ParseSettings } from "./internal/settings.js";
import { type ConfigOrigin } from "./internal/sources/config_layers.js";
import type { Spec } from "./internal/spec.js";
import type { AnyAnswer, AnyConfig, CheckedExitSettings, CheckedSettings } from "./internal/types/checked_settings.js";
import type { CheckedSpec } from "./internal/types/checked_spec.js";
import type { ParsedArgs } from "./internal/types/parsed_args.js";
import { type Parse } from "./internal/values/state.js";
/**
 * The outcome of {@linkcode tryParseArgs}: values, an early exit or an error.
 *
 * @typeParam Values The type of the parse's values.
 */
export type ParseResult<Values = Record<string, unknown>> = {
    kind: "values";
    values: Values;
    /** Where each argument's value came from, by key. */
    sources: Record<string, Source>;
    /** The layer and the key of each value from `configs`. It is there only with that setting. */
    origins?: Record<string, ConfigOrigin | undefined>;
    warnings: string[];
} | {
    kind: "exit";
    reason: string;
    text: string;
} | {
    kind: "error";
    error: ParseError;
};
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
export declare function parseArgs<const S extends Spec, Config extends AnyConfig = undefined>(args: readonly string[], spec: CheckedSpec<S>, settings?: CheckedSettings<ParseSettings<ParsedArgs<S>>, Config>): ParsedArgs<S>;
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
export declare function tryParseArgs<const S extends Spec, Config extends AnyConfig = undefined>(args: readonly string[], spec: CheckedSpec<S>, settings?: CheckedSettings<ParseSettings<ParsedArgs<S>>, Config>): ParseResult<ParsedArgs<S>>;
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
export declare function parseArgsOrExit<const S extends Spec, Config extends AnyConfig = undefined, Answer extends AnyAnswer = AnyAnswer>(spec: CheckedSpec<S>, settings?: CheckedExitSettings<ParsedArgs<S>, Config, Answer>): ParsedArgs<S>;
/** Runs the pipeline and prints its warnings. The caller prints what it throws. */
export declare function parseAndWarn(args: readonly string[], root: Command, settings: ParseOrExitSettings<never>): Parse;
/** Says where each value came from. */
export declare function sourcesAndOrigins(parse: Parse, { configs }: ParseSettings<never>): {
    sources: Record<string, Source>;
    origins?: Record<string, ConfigOrigin | undefined>;
};
