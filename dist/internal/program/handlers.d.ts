import type { ParsedArgs } from "../types/parsed_args.js";
import type { HasCommands, Paths, ResultAt } from "../types/paths.js";
import type { IsLoose } from "../types/read_types.js";
import type { ConfigOrigin } from "../sources/config_layers.js";
import type { Source } from "../match/uses.js";
import type { Spec } from "../spec.js";
/** What a {@linkcode Handler} receives after the values. */
export interface HandlerContext {
    /** Where each argument's value came from, by key. */
    readonly sources: Record<string, Source>;
    /** The layer and the key of each value from `configs`. It is there only with that setting. */
    readonly origins?: Record<string, ConfigOrigin | undefined>;
}
/**
 * What a {@linkcode Handler} receives after the values, under {@linkcode runApp}.
 *
 * @example Usage
 * ```ts
 * import { type AppContext, runApp } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const count = (_args: object, { app }: AppContext<string[]>) => app.length;
 *
 * assertEquals(await runApp({}, () => ["a", "b"], count, { args: [] }), 2);
 * ```
 *
 * @typeParam App The type of the app.
 */
export interface AppContext<App> extends HandlerContext {
    /** The awaited result of `setup`. */
    readonly app: App;
}
/**
 * Runs one command. It is a function, or an object whose `load` imports a module
 * with that function as its default export.
 *
 * @example Usage
 * ```ts
 * import { type Handler, runProgram } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const greet: Handler<{ name: string }, string> = ({ name }) => `Hi, ${name}`;
 *
 * const text = await runProgram({ options: { name: { default: "you" } } }, greet, {
 *   args: [],
 * });
 * assertEquals(text, "Hi, you");
 * ```
 *
 * @typeParam Values The type of the command's values.
 * @typeParam Result What the function returns.
 * @typeParam Context Its second parameter: under {@linkcode runApp}, an {@linkcode AppContext}.
 */
export type Handler<Values = Record<string, unknown>, Result = unknown, Context extends HandlerContext = HandlerContext> = ((args: Values, context: Context) => Result) | {
    readonly load: () => Promise<{
        readonly default: (args: Values, context: Context) => Result;
    }>;
};
/**
 * The handlers of a program: one for each {@linkcode CommandPath}, or just the
 * one {@linkcode Handler} if the spec has no commands.
 *
 * @example Usage
 * ```ts
 * import { defineSpec, type Handlers, runProgram } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = defineSpec({ commands: { start: {}, stop: {} } });
 * const handlers = {
 *   start: () => "started",
 *   stop: (args) => `${args.command}ped`,
 * } satisfies Handlers<typeof spec>;
 *
 * assertEquals(await runProgram(spec, handlers, { args: ["stop"] }), "stopped");
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam Context The handlers' second parameter: under {@linkcode runApp}, an {@linkcode AppContext}.
 */
export type Handlers<S extends Spec, Context extends HandlerContext = HandlerContext> = IsLoose<S> extends true ? Handler<ParsedArgs<S>, unknown, Context> | Readonly<Record<string, Handler<Record<string, unknown>, unknown, Context>>> : HasCommands<S> extends true ? {
    readonly [Path in Paths<S>]: Handler<ResultAt<S, Path>, unknown, Context>;
} : Handler<ParsedArgs<S>, unknown, Context>;
/** The function of a handler: itself, or the default export that it loads. */
export type FunctionOf<H> = H extends AnyFunction ? H : H extends {
    readonly load: () => Promise<{
        default: infer Loaded;
    }>;
} ? Extract<Loaded, AnyFunction> : never;
/** A function with any parameters. */
export type AnyFunction = (...args: never) => unknown;
/**
 * What {@linkcode runProgram} resolves to: the union of its handlers' results.
 *
 * @example Usage
 * ```ts
 * import type { ProgramResult } from "@x/argparse";
 * import { assertType, type IsExact } from "@std/testing/types";
 *
 * type Result = ProgramResult<
 *   { commands: { start: {}; stop: {} } },
 *   { start: () => Promise<number>; stop: () => string }
 * >;
 *
 * assertType<IsExact<Result, number | string>>(true);
 * ```
 *
 * @typeParam S The type of the spec.
 * @typeParam H The type of the handlers.
 */
export type ProgramResult<S extends Spec, H> = [IsLoose<S>, H] extends [
    true,
    unknown
] ? H extends Handler<never, unknown, never> ? HandlerResult<H> : HandlerResult<H[keyof H]> : HandlerResult<HasCommands<S> extends true ? H[keyof H] : H>;
/**
 * What one handler resolves to.
 *
 * @internal
 */
export type HandlerResult<H, F = FunctionOf<H>> = F extends (...args: never) => infer Result ? Awaited<Result> : never;
