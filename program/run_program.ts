import { answerRequest } from "../completion/protocol.ts";
import { exitAfter } from "../exit.ts";
import { programArgs } from "../host.ts";
import { type ParseOrExitSettings, runOrExit } from "../parse.ts";
import { sourcesOf } from "../parser/state.ts";
import { watchPrintedErrors } from "../diagnostics/printed_errors.ts";
import type {
  AnyConfig,
  CheckedSettings,
} from "../inference/checked_settings.ts";
import type { CheckedSpec } from "../inference/checked_spec.ts";
import { type Command, messagesOf } from "../compiler/compiled.ts";
import type {
  CheckedHandlers,
  HandlerContext,
  ProgramResult,
} from "./handlers.ts";
import type { ParsedArgs } from "../inference/parsed_args.ts";
import type { Spec } from "../spec.ts";
import { isRecord } from "../compiler/values.ts";
import { quote } from "../text/quote.ts";

type HandlerFunction = (args: unknown, context: HandlerContext) => unknown;

/** Returns what `handlers` holds for a command. */
function findHandler(handlers: unknown, command: Command): unknown {
  const path = command.path.join(" ");
  // A class's methods count, but not those that every object inherits.
  const isDeclared = isRecord(handlers) && path in handlers &&
    (Object.hasOwn(handlers, path) || !(path in Object.prototype));
  if (isDeclared) return handlers[path];
  return command.parent || command.commandKeys ? undefined : handlers;
}

/** Returns the function that runs a command, and loads it if necessary. */
async function loadHandler(
  handlers: unknown,
  command: Command,
): Promise<HandlerFunction> {
  const handler = findHandler(handlers, command);
  if (typeof handler === "function") return handler.bind(handlers);

  const name = command.parent
    ? `the command ${quote(command.path.join(" "))}`
    : "the root command";
  if (handler === undefined) throw new TypeError(`${name} has no handler`);
  if (!isRecord(handler) || typeof handler["load"] !== "function") {
    throw new TypeError(
      `the handler of ${name} must be a function, or an object with a 'load' function`,
    );
  }
  const loaded: unknown = (await handler["load"]())?.default;
  if (typeof loaded === "function") return loaded as HandlerFunction;
  throw new TypeError(
    `the module loaded for ${name} must have a function as its default export`,
  );
}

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
 * A {@linkcode ParseError} or an {@linkcode EarlyExit} from a handler is printed,
 * and ends the program. Any other error is thrown on.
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
 * @param spec What the program accepts.
 * @param handlers A handler for each command at which a parse can end, by its
 * path. The root's path is `""`. If the spec has no commands, the one handler.
 * @param settings The arguments, the environment, the config, and how to print
 * and exit.
 * @returns What the handler returns.
 * @throws {SpecError} If the spec has a mistake.
 * @throws {TypeError} If the chosen command has no function to run.
 */
export async function runProgram<
  const S extends Spec,
  H,
  Config extends AnyConfig = undefined,
>(
  spec: CheckedSpec<S>,
  handlers: CheckedHandlers<S, H>,
  settings: CheckedSettings<ParseOrExitSettings<ParsedArgs<S>>, Config> = {},
): Promise<ProgramResult<S, H>> {
  await answerRequest(spec, settings.args ?? programArgs(), settings);
  const parse = runOrExit(spec, settings);
  const wasPrinted = watchPrintedErrors();
  try {
    const handler = await loadHandler(handlers, parse.command);
    const result = await handler(parse.values, { sources: sourcesOf(parse) });
    return result as ProgramResult<S, H>;
  } catch (error) {
    if (wasPrinted(error)) throw error;
    return exitAfter(error, settings, messagesOf(parse.command));
  }
}
