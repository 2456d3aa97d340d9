import type { Spec } from "../spec.js";
import type { AnyAnswer, AnyConfig, CheckedExitSettings } from "../types/checked_settings.js";
import type { CheckedSpec } from "../types/checked_spec.js";
import type { ParsedArgs } from "../types/parsed_args.js";
import type { CheckedHandlers } from "./checked_handlers.js";
import type { AppContext, HandlerContext, ProgramResult } from "./handlers.js";
/**
 * Runs a program: answers a shell's completion request, parses as
 * {@linkcode parseArgsOrExit} does, and calls the handler of the chosen command.
 * It does not exit after the handler succeeds.
 *
 * A handler is a function, or `{ load: () => import(file) }` for a module
 * whose default export is that function. Only the chosen command is loaded. A
 * loaded module must not import the file that awaits `runProgram`, because each
 * would wait for the other. So keep the spec in a file of its own.
 *
 * A {@linkcode ProgramError}, a {@linkcode ParseError} or an {@linkcode EarlyExit}
 * from a handler is printed, and ends the program. Any other error is thrown on.
 * In both cases, all that the program wrote is flushed first.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, runProgram } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   commands: {
 *     status: { options: { quiet: { type: "boolean" } } },
 *     remote: { commands: { add: { positionals: { url: { required: true } } } } },
 *   },
 * });
 *
 * const result = await runProgram(spec, {
 *   status: (args) => args.quiet ? "" : "clean",
 *   "remote add": (args) => `added ${args.url}`,
 * }, { args: ["remote", "add", "a.git"] });
 *
 * assertEquals(result, "added a.git");
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam H The type of the handlers.
 * @typeParam Config The type of the setting `config`.
 * @typeParam Answer What the setting `onError` returns.
 * @param spec What the program accepts.
 * @param handlers A handler for each command at which a parse can end, by its
 * path. The root's path is `""`. If the spec has no commands, the one handler.
 * @param settings The arguments, the environment, the config, and how to print
 * and exit.
 * @returns What the handler returns.
 * @throws {SpecError} If the spec has a mistake.
 * @throws {TypeError} If the chosen command has no function to run.
 */
export declare function runProgram<const S extends Spec, H, Config extends AnyConfig = undefined, Answer extends AnyAnswer = AnyAnswer>(spec: CheckedSpec<S>, handlers: CheckedHandlers<S, H>, settings?: CheckedExitSettings<ParsedArgs<S>, Config, Answer>): Promise<ProgramResult<S, H>>;
/**
 * Runs a program whose handlers share something, such as a logger or a database.
 * It is {@linkcode runProgram}, with a `setup` whose result is each handler's `app`.
 *
 * `setup` runs once, after the parse has succeeded and the handler is loaded. If
 * the app has `Symbol.asyncDispose` or `Symbol.dispose`, it is disposed of when
 * the handler ends. If both fail, the handler's error wins. An {@linkcode EarlyExit} is
 * not a failure.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, runApp } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({
 *   options: { quiet: { type: "boolean", global: true } },
 *   commands: { start: {}, stop: {} },
 * });
 *
 * const lines: string[] = [];
 * await runApp(spec, ({ quiet }) => ({
 *   log: (line: string) => quiet || lines.push(line),
 * }), {
 *   start: (_args, { app }) => app.log("started"),
 *   stop: (_args, { app }) => app.log("stopped"),
 * }, { args: ["stop"] });
 *
 * assertEquals(lines, ["stopped"]);
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam H The type of the handlers.
 * @typeParam App What `setup` returns.
 * @typeParam Config The type of the setting `config`.
 * @typeParam Answer What the setting `onError` returns.
 * @param spec What the program accepts.
 * @param setup Makes the app, from the values and their sources.
 * @param handlers The handlers, as for {@linkcode runProgram}.
 * @param settings The arguments, the environment, the config, and how to print
 * and exit.
 * @returns What the handler returns.
 * @throws {SpecError} If the spec has a mistake.
 * @throws {TypeError} If `setup` or the chosen command has no function to run.
 */
export declare function runApp<const S extends Spec, H, App = any, Config extends AnyConfig = undefined, Answer extends AnyAnswer = AnyAnswer>(spec: CheckedSpec<S>, setup: (args: ParsedArgs<S>, context: HandlerContext) => App, handlers: CheckedHandlers<S, H, AppContext<Awaited<App>>>, settings?: CheckedExitSettings<ParsedArgs<S>, Config, Answer>): Promise<ProgramResult<S, H>>;
