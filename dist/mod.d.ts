/**
 * A command-line parser for Deno, Bun and Node. One plain-object spec gives
 * exactly typed values, strict errors, help, shell completions and a man page.
 * It has no dependencies and needs no permission.
 *
 * ```ts ignore
 * import { parseArgsOrExit } from "@x/argparse";
 *
 * const { name, times } = parseArgsOrExit({
 *   name: "greet",
 *   options: {
 *     times: { type: "integer", default: 1, description: "How often" },
 *   },
 *   positionals: { name: { required: true, description: "Whom to greet" } },
 * });
 *
 * for (let i = 0; i < times; i++) console.log(`Hello, ${name}!`);
 * ```
 *
 * Save it as `greet.ts`. Here `greet` stands for `deno run greet.ts` or
 * `bun greet.ts`:
 *
 * ```console
 * $ greet --times 2 Ada
 * Hello, Ada!
 * Hello, Ada!
 * $ greet --help
 * Usage: greet [OPTIONS] <NAME>
 *
 * Arguments:
 *   <NAME>  Whom to greet
 *
 * Options:
 *       --times <TIMES>  How often [default: 1]
 *   -h, --help           Show this help
 * $ greet --tims 2 Ada
 * error: unknown option '--tims'
 *   tip: did you mean '--times'?
 *
 * Usage: greet [OPTIONS] <NAME>
 * Run 'greet --help' for details.
 * ```
 *
 * ## Beyond the command line
 *
 * - **Variables.** With `env` or `envPrefix`, an option also reads the
 *   environment.
 * - **Config layers.** The setting `configs` takes the content of several files,
 *   each a {@linkcode ConfigLayer}. Their values are checked as typed ones are,
 *   and an error names the file.
 * - **Secrets.** `secret: true` keeps a password or a token out of errors,
 *   warnings and help.
 *
 * ## Where to start
 *
 * The guide is `docs/guide.md` in the package's repository. It teaches by
 * example, from a first spec to a tested program of several files.
 *
 * - A program calls {@linkcode parseArgsOrExit}, which prints help and errors
 *   itself. {@linkcode parseArgs} throws them, and {@linkcode tryParseArgs}
 *   returns them.
 * - A program with many commands calls {@linkcode runProgram}, with a handler
 *   for each, or {@linkcode runApp} if they share a logger or a database. A
 *   handler fails with a {@linkcode ProgramError}. {@linkcode defineCommand} and
 *   {@linkcode defineOptions} let the spec span several files.
 * - {@linkcode Spec} lists every field of a spec. Hold one in a variable with
 *   {@linkcode defineSpec}, and test it with {@linkcode checkSpec}. Its
 *   `messages`, a {@linkcode Translation}, replace the built-in English.
 * - The same spec gives {@linkcode formatHelp}, {@linkcode formatMan},
 *   {@linkcode formatMarkdown}, {@linkcode describeSpec} and completions
 *   ({@linkcode completionScript} and {@linkcode answerCompletion}).
 *   {@linkcode configSchema} describes a config file for an editor, and
 *   {@linkcode toArgs} turns values back into words.
 * - For a grammar that a spec cannot describe, use {@linkcode scanArgs},
 *   {@linkcode Lexer} or {@linkcode ArgList}.
 *
 * @module
 */
export { parseArgs, parseArgsOrExit, type ParseResult, tryParseArgs, } from "./parse.js";
export type { ErrorContext, ErrorReport, ParseOrExitSettings, ParseSettings, } from "./internal/settings.js";
export type { ConfigLayer, ConfigOrigin, } from "./internal/sources/config_layers.js";
export { runApp, runProgram } from "./internal/program/run_program.js";
export type { AppContext, Handler, HandlerContext, Handlers, ProgramResult, } from "./internal/program/handlers.js";
export type { Source } from "./internal/match/uses.js";
export { checkSpec } from "./internal/compiler/check_spec.js";
export { defineCommand, defineOptions, defineSpec, } from "./internal/types/define.js";
export type { CommandPath, ParsedArgs } from "./internal/types/parsed_args.js";
export type { CheckedSpec } from "./internal/types/checked_spec.js";
export type { ArgumentSpec, Completer, CompletionContext, Example, GroupSpec, OptionSpec, PositionalSpec, Spec, StandardSchema, ValueType, } from "./internal/spec.js";
export { EarlyExit, type ErrorCode, ParseError, type ParseErrorOptions, type Problem, ProgramError, type ProgramErrorOptions, SpecError, } from "./errors.js";
export { formatError } from "./internal/help/error_layout.js";
export { exitWith } from "./internal/exit/exit.js";
export { usageError, type UsageErrorOptions, } from "./internal/diagnostics/usage_error.js";
export { formatHelp, formatUsage, type HelpOptions } from "./help.js";
export type { Message, Messages } from "./internal/text/messages.js";
export type { Translation } from "./internal/text/translation.js";
export type { FormatOptions, Styles } from "./internal/text/styles.js";
export { type Match, scanArgs } from "./internal/scan_args.js";
export { ArgList } from "./internal/words/arg_list.js";
export { Lexer, type Token } from "./internal/words/lexer.js";
export { toArgs } from "./internal/to_args/to_args.js";
export { type Candidate, complete, type Completions, } from "./internal/completion/complete.js";
export { type DescribeOptions, describeSpec, } from "./internal/reference/describe_spec.js";
export type { ArgumentDescription, CommandDescription, GroupDescription, JsonValue, OptionDescription, PositionalDescription, SpecDescription, } from "./internal/reference/spec_description.js";
export { configSchema, type ConfigSchemaOptions, } from "./internal/config_schema/config_schema.js";
export { formatMan, type ManOptions } from "./internal/reference/man.js";
export { formatMarkdown } from "./internal/reference/markdown.js";
export { answerCompletion } from "./internal/completion/protocol.js";
export { completionScript, type CompletionShell, completionShells, type Shell, } from "./internal/completion/script.js";
