export {
  EarlyExit,
  type ErrorCode,
  formatError,
  ParseError,
  type ParseErrorOptions,
  type Problem,
  SpecError,
} from "./errors.ts";
export { exitWith, usageError, type UsageErrorOptions } from "./exit.ts";
export { formatHelp, formatUsage, type HelpOptions } from "./help.ts";
export {
  parseArgs,
  parseArgsOrExit,
  type ParseOrExitSettings,
  type ParseResult,
  type ParseSettings,
  tryParseArgs,
} from "./parse.ts";
export { checkSpec, defineSpec } from "./spec/define.ts";
export type { Source } from "./engine/state.ts";
export type { ParsedArgs } from "./spec/infer.ts";
export type { CheckedSpec } from "./spec/mistakes.ts";
export type {
  ArgumentSpec,
  Example,
  GroupSpec,
  OptionSpec,
  PositionalSpec,
  Spec,
  StandardSchema,
  ValueType,
} from "./spec/types.ts";
export type { FormatOptions, Styles } from "./text/styles.ts";
export { type Match, scanArgs } from "./engine/scan.ts";
export { toArgs } from "./engine/to_args.ts";
export {
  type Candidate,
  complete,
  type Completions,
} from "./generate/complete.ts";
export { formatMan, type ManOptions } from "./generate/man.ts";
export { formatMarkdown } from "./generate/markdown.ts";
export {
  answerCompletion,
  completionScript,
  type Shell,
} from "./generate/shells.ts";
export { ArgList } from "./words/arg_list.ts";
export { Lexer, type Token } from "./words/lexer.ts";
