// The steps of `runProgram` and `runApp`: load, set up, handle, dispose, flush,
// print and exit.

import { EarlyExit } from "../../errors.ts";
import { parseAndWarn, sourcesAndOrigins } from "../../parse.ts";
import { compile } from "../compiler/command_tree.ts";
import { answerRequest, isRequest } from "../completion/protocol.ts";
import { flushAndEnd } from "../exit/exit.ts";
import { endingOf } from "../exit/on_error.ts";
import { watchPrintedErrors } from "../exit/printed_errors.ts";
import { programArgs, sharedState } from "../host.ts";
import type { ParseOrExitSettings } from "../settings.ts";
import type { Spec } from "../spec.ts";
import type { AppContext, HandlerContext } from "./handlers.ts";
import { loadHandler } from "./load_handler.ts";

type Setup = (args: never, context: HandlerContext) => unknown;

/** Calls an app's method for disposal, if it has one. */
async function dispose(app: unknown): Promise<void> {
  // A consumer's `lib` may not declare these symbols.
  const symbols = Symbol as unknown as Record<
    "asyncDispose" | "dispose",
    symbol
  >;
  const methods = app as
    | Record<symbol, (() => unknown) | undefined>
    | undefined;
  await (methods?.[symbols.asyncDispose] ?? methods?.[symbols.dispose])?.call(
    app,
  );
}

/** Returns what `use` returns, once the app is disposed of. */
async function withApp(app: unknown, use: () => unknown): Promise<unknown> {
  let result: unknown;
  try {
    result = await use();
  } catch (error) {
    // A failure is the cause, so it wins over an error from the disposal.
    if (error instanceof EarlyExit) await dispose(app);
    else await dispose(app).catch(() => {});
    throw error;
  }
  await dispose(app);
  return result;
}

/** Parses the command line, and returns the result of the command's handler. */
export async function runCommand(
  spec: Spec,
  setup: Setup | undefined,
  handlers: unknown,
  settings: ParseOrExitSettings<never>,
): Promise<unknown> {
  const args = settings.args ?? programArgs();
  const wasPrinted = watchPrintedErrors();
  let command = compile(
    spec,
    setup ? "runApp(spec, setup, handlers)" : "runProgram(spec, handlers)",
  );
  let values: Record<string, unknown> | undefined;
  try {
    if (isRequest(args)) throw await answerRequest(args, spec);
    const parse = parseAndWarn(args, command, settings);
    command = parse.command;
    values = parse.values;
    sharedState().hasHandlerStarted = true;

    const handler = await loadHandler(handlers, command);
    const given = sourcesAndOrigins(parse, settings);
    if (!setup) return await handler(values, given);
    const app = await setup(values as never, { ...given });
    const context: AppContext<unknown> = { ...given, app };
    return await withApp(app, () => handler(values, context));
  } catch (error) {
    const failure = { error, args, command, values };
    const ending = wasPrinted(error) ? { outcome: error } : endingOf(
      failure,
      isRequest(args) ? { ...settings, onError: undefined } : settings,
    );
    return await flushAndEnd(ending, settings);
  }
}
