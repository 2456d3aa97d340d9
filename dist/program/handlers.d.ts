import type { HasCommands, ParsedArgs, PathOf, ResultsByPath } from "../inference/parsed_args.js";
import type { Field, Fitting, IsLoose, KeyName, SureKeys } from "../inference/read_types.js";
import type { Source } from "../parser/state.js";
import type { Spec } from "../spec.js";
/** What a {@linkcode Handler} receives after the values. */
export interface HandlerContext {
    /** Where each argument's value came from, by key. */
    readonly sources: Record<string, Source>;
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
 */
export type Handler<Values = Record<string, unknown>, Result = unknown> = ((args: Values, context: HandlerContext) => Result) | {
    readonly load: () => Promise<{
        readonly default: (args: Values, context: HandlerContext) => Result;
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
 */
export type Handlers<S extends Spec> = IsLoose<S> extends true ? Handler<ParsedArgs<S>> | Readonly<Record<string, Handler>> : HasCommands<S> extends true ? {
    readonly [Path in keyof ResultsByPath<S>]: Handler<ResultsByPath<S>[Path]>;
} : Handler<ParsedArgs<S>>;
/**
 * Handlers of the type `H`, whose mistakes are compile errors. Until `H` is
 * inferred it is `unknown`. Then `Handlers` only gives the parameters their
 * types, and anything is accepted, so that the checks below report the mistakes.
 *
 * @internal
 */
export type CheckedHandlers<S extends Spec, H> = Fitting<H, unknown extends H ? Handlers<S> | NonNullable<unknown> : IsLoose<S> extends true ? Handlers<S> : HasCommands<S> extends true ? CheckHandlers<H, ResultsByPath<S>> : CheckHandler<H, ParsedArgs<S>, "">>;
/** No parse ends at a command with this path. */
interface UnknownCommand<Path> {
    readonly "unknown command": Path;
}
/** The commands with these paths have no handler. */
interface MissingHandlerFor<Paths> {
    readonly "missing handler": Paths;
    readonly [path: string]: unknown;
}
/** The function takes the values of another command, which has this path. */
interface HandlerIsForCommand<Path> {
    readonly "the handler is for the command": Path;
}
/** The loaded module must have a function as its default export. */
interface DefaultExportMustBeAFunction {
    readonly "missing default export": true;
}
/** The function only imports the handler. Write `{ load: () => import(file) }`. */
interface ImportMustBeInLoad {
    readonly "write { load: () => import(file) }": true;
}
/** `load` must be a function that returns a promise, as `() => import(file)` is. */
interface LoadMustBeAnAsyncFunction {
    readonly "write () => import(file)": true;
}
/** The function's parameter does not allow these values, which it can be given. */
interface HandlerMustAccept<Values> {
    readonly "the handler must accept": Values;
}
/** Checks each handler. When all are right, checks that none is missing. */
type CheckHandlers<H, Results, Each = {
    [K in keyof H]: KeyName<K> extends keyof Results ? CheckHandler<H[K], Results[KeyName<K>], KeyName<K>> : UnknownCommand<K>;
}, Missing = Exclude<SurePaths<keyof Results>, KeyName<SureKeys<H>>>> = [Missing] extends [never] ? Each : [H] extends [Each] ? MissingHandlerFor<Missing> : Each;
/** The paths, without those at and below a command whose keys are not known. */
type SurePaths<Paths, All = Paths> = Paths extends string ? `${Paths} ${string}` extends All ? never : Paths : never;
/**
 * Checks one command's handler. The common mistakes get a short message. For any
 * other, the compiler explains how the handler differs from a right one.
 */
type CheckHandler<H, Values, Path> = [H] extends [Handler<Values>] ? OnlyImports<H> extends true ? ImportMustBeInLoad : unknown : [H] extends [{
    readonly load: unknown;
}] ? {
    load: LoadMistake<H, Values, Path>;
} : [H] extends [AnyFunction] ? ParameterMistake<H, Values, Path, Handler<Values>> : Handler<Values>;
/** Whether a function resolves to a module with a handler, as `load` should. */
type OnlyImports<H> = H extends (...args: never) => Promise<{
    default: infer Loaded;
}> ? unknown extends Loaded ? false : [Loaded] extends [undefined] ? false : Loaded extends AnyFunction ? true : false : false;
/** What is wrong with a handler's `load`. */
type LoadMistake<H, Values, Path, F = FunctionOf<H>> = H extends {
    readonly load: () => Promise<unknown>;
} ? [F] extends [never] ? DefaultExportMustBeAFunction : ParameterMistake<F, Values, Path, Field<Exclude<Handler<Values>, AnyFunction>, "load">> : LoadMustBeAnAsyncFunction;
/** Why a function cannot take a command's values, or else `Otherwise`. */
type ParameterMistake<F, Values, Path, Otherwise, Taken = ParameterOf<F>> = [
    OtherPath<Taken, Path>
] extends [never] ? [RefusedKeys<Taken, Values>] extends [never] ? Otherwise : HandlerMustAccept<{
    [K in RefusedKeys<Taken, Values>]: Field<Values, K>;
}> : HandlerIsForCommand<OtherPath<Taken, Path>>;
/** The type of a function's first parameter. */
type ParameterOf<F> = F extends (args: infer Taken, context: never) => unknown ? Taken : unknown;
/** The path of the command whose values are `Taken`, if that is not `Path`. */
type OtherPath<Taken, Path> = "command" extends keyof Taken ? Path extends PathOf<Taken> ? never : PathOf<Taken> : never;
/** The keys for which `Taken` does not allow what `Values` may hold. */
type RefusedKeys<Taken, Values, K = keyof Taken> = K extends keyof Taken ? [Values] extends [Pick<Taken, K>] ? never : K extends keyof Values | SureKeys<Taken> ? K : never : never;
/** The function of a handler: itself, or the default export that it loads. */
type FunctionOf<H> = H extends AnyFunction ? H : H extends {
    readonly load: () => Promise<{
        default: infer Loaded;
    }>;
} ? Extract<Loaded, AnyFunction> : never;
/** A function with any parameters. */
type AnyFunction = (...args: never) => unknown;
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
] ? H extends Handler<never> ? HandlerResult<H> : HandlerResult<H[keyof H]> : HandlerResult<HasCommands<S> extends true ? H[keyof H] : H>;
/**
 * What one handler resolves to.
 *
 * @internal
 */
export type HandlerResult<H, F = FunctionOf<H>> = F extends (...args: never) => infer Result ? Awaited<Result> : never;
export {};
