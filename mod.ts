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

export {
  parseArgs,
  parseArgsOrExit,
  type ParseResult,
  tryParseArgs,
} from "./parse.ts";
export type {
  ErrorContext,
  ErrorReport,
  ParseOrExitSettings,
  ParseSettings,
} from "./internal/settings.ts";
export type {
  ConfigLayer,
  ConfigOrigin,
} from "./internal/sources/config_layers.ts";
export { runApp, runProgram } from "./internal/program/run_program.ts";
export type {
  AppContext,
  Handler,
  HandlerContext,
  Handlers,
  ProgramResult,
} from "./internal/program/handlers.ts";
export type { Source } from "./internal/match/uses.ts";

export { checkSpec } from "./internal/compiler/check_spec.ts";
export {
  defineCommand,
  defineOptions,
  defineSpec,
} from "./internal/types/define.ts";
export type { CommandPath, ParsedArgs } from "./internal/types/parsed_args.ts";
export type { CheckedSpec } from "./internal/types/checked_spec.ts";
export type {
  ArgumentSpec,
  Completer,
  CompletionContext,
  Example,
  GroupSpec,
  OptionSpec,
  PositionalSpec,
  Spec,
  StandardSchema,
  ValueType,
} from "./internal/spec.ts";

export {
  EarlyExit,
  type ErrorCode,
  ParseError,
  type ParseErrorOptions,
  type Problem,
  ProgramError,
  type ProgramErrorOptions,
  SpecError,
} from "./errors.ts";
export { formatError } from "./internal/help/error_layout.ts";
export { exitWith } from "./internal/exit/exit.ts";
export {
  usageError,
  type UsageErrorOptions,
} from "./internal/diagnostics/usage_error.ts";
export { formatHelp, formatUsage, type HelpOptions } from "./help.ts";
export type { Message, Messages } from "./internal/text/messages.ts";
export type { Translation } from "./internal/text/translation.ts";
export type { FormatOptions, Styles } from "./internal/text/styles.ts";

export { type Match, scanArgs } from "./internal/scan_args.ts";
export { ArgList } from "./internal/words/arg_list.ts";
export { Lexer, type Token } from "./internal/words/lexer.ts";

export { toArgs } from "./internal/to_args/to_args.ts";
export {
  type Candidate,
  complete,
  type Completions,
} from "./internal/completion/complete.ts";
export {
  type DescribeOptions,
  describeSpec,
} from "./internal/reference/describe_spec.ts";
export type {
  ArgumentDescription,
  CommandDescription,
  GroupDescription,
  JsonValue,
  OptionDescription,
  PositionalDescription,
  SpecDescription,
} from "./internal/reference/spec_description.ts";
export {
  configSchema,
  type ConfigSchemaOptions,
} from "./internal/config_schema/config_schema.ts";
export { formatMan, type ManOptions } from "./internal/reference/man.ts";
export { formatMarkdown } from "./internal/reference/markdown.ts";
export { answerCompletion } from "./internal/completion/protocol.ts";
export {
  completionScript,
  type CompletionShell,
  completionShells,
  type Shell,
} from "./internal/completion/script.ts";
