import type { Fitting } from "../types/fits.js";
import type { ParsedArgs } from "../types/parsed_args.js";
import type { HasCommands, Paths, ResultAt } from "../types/paths.js";
import type { Empty, Field, IsLoose, KeyName, SureKeys } from "../types/read_types.js";
import type { Spec } from "../spec.js";
import type { AnyFunction, FunctionOf, Handler, HandlerContext, Handlers } from "./handlers.js";
/**
 * Handlers of the type `H`, whose mistakes are compile errors. Until `H` is
 * inferred it is `unknown`. Then `Handlers` only gives the parameters their
 * types, and anything is accepted, so that the checks below report the mistakes.
 * The last member is the one from which an editor offers the missing paths.
 *
 * @internal
 */
export type CheckedHandlers<S extends Spec, H, Context extends HandlerContext = HandlerContext> = Fitting<H, unknown extends H ? Handlers<S, Context> | NonNullable<unknown> : IsLoose<S> extends true ? Handlers<S, Context> : HasCommands<S> extends true ? CheckHandlers<H, S, Context> : CheckHandler<H, ParsedArgs<S>, "", Context>> | NoInfer<unknown extends H ? Handlers<S, Context> : never>;
/** No parse ends at a command with this path. */
interface UnknownCommand<Path> {
    readonly "unknown command": Path;
}
/**
 * The commands with these paths have no handler. It also takes any other key, or the
 * compiler would blame the first handler for being unknown.
 */
type MissingHandlerFor<Paths> = {
    readonly [Path in (Paths & string) | AnyOtherKey]: Path extends Paths ? {
        readonly "missing handler": Path;
    } : unknown;
};
/** `string`, in a form that does not swallow the literals beside it in a union. */
type AnyOtherKey = string & Empty;
/** The function needs an `app`, so the program must call `runApp`. */
interface HandlerNeedsRunApp {
    readonly "call runApp in place of runProgram": true;
}
/** The function needs an app of this type, which `setup` does not return. */
interface SetupMustReturn<App> {
    readonly "setup must return": App;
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
type CheckHandlers<H, S extends Spec, Context extends HandlerContext, Each = CheckEachHandler<H, S, Context>, Missing = Exclude<SurePaths<Paths<S>>, KeyName<SureKeys<H>>>> = [Missing] extends [never] ? Each : [H] extends [Each] ? MissingHandlerFor<Missing> : Each;
/** Checks each handler. One test of them all is much quicker than one for each. */
type CheckEachHandler<H, S extends Spec, Context extends HandlerContext, AllPaths = Paths<S>, AllFit = [H] extends [Handlers<S, Context>] ? true : false> = {
    [K in keyof H]: KeyName<K> extends AllPaths ? AllFit extends true ? CheckFittingHandler<H[K], Context> : CheckHandler<H[K], ResultAt<S, KeyName<K>>, KeyName<K>, Context> : UnknownCommand<K>;
};
/** The paths, without those at and below a command whose keys are not known. */
type SurePaths<Paths, All = Paths> = Paths extends string ? `${Paths} ${string}` extends All ? never : Paths : never;
/**
 * Checks one command's handler. The common mistakes get a short message. For any
 * other, the compiler explains how the handler differs from a right one.
 */
type CheckHandler<H, Values, Path, Context extends HandlerContext, Right = Handler<Values, unknown, Context>> = [H] extends [Right] ? CheckFittingHandler<H, Context> : [H] extends [{
    readonly load: unknown;
}] ? {
    load: LoadMistake<H, Values, Path, Context, Right>;
} : [H] extends [AnyFunction] ? ParameterMistake<H, Values, Path, AppMistake<H, Context, Right>> : Right;
/** Checks a handler that fits its type. Without `strict`, one that needs an app does. */
type CheckFittingHandler<H, Context> = OnlyImports<H> extends true ? ImportMustBeInLoad : AppMistake<FunctionOf<H>, Context, unknown>;
/** Whether a function resolves to a module with a handler, as `load` should. */
type OnlyImports<H> = H extends (...args: never) => Promise<{
    default: infer Loaded;
}> ? unknown extends Loaded ? false : [Loaded] extends [undefined] ? false : Loaded extends AnyFunction ? true : false : false;
/** What is wrong with a handler's `load`. */
type LoadMistake<H, Values, Path, Context, Right, F = FunctionOf<H>> = H extends {
    readonly load: () => Promise<unknown>;
} ? [F] extends [never] ? DefaultExportMustBeAFunction : ParameterMistake<F, Values, Path, AppMistake<F, Context, Field<Exclude<Right, AnyFunction>, "load">>> : LoadMustBeAnAsyncFunction;
/** Why a function cannot take a command's values, or else `Otherwise`. */
type ParameterMistake<F, Values, Path, Otherwise, Taken = ParameterOf<F>> = [
    OtherPath<Taken, Path>
] extends [never] ? [RefusedKeys<Taken, Values>] extends [never] ? Otherwise : HandlerMustAccept<{
    [K in RefusedKeys<Taken, Values>]: Field<Values, K>;
}> : HandlerIsForCommand<OtherPath<Taken, Path>>;
/** Why a function cannot take the `app` of a context, or else `Otherwise`. */
type AppMistake<F, Context, Otherwise> = F extends (args: never, context: infer Taken) => unknown ? [Context] extends [Taken] ? Otherwise : Taken extends {
    readonly app: infer App;
} ? "app" extends keyof Context ? SetupMustReturn<App> : HandlerNeedsRunApp : Otherwise : Otherwise;
/** The type of a function's first parameter. */
type ParameterOf<F> = F extends (args: infer Taken, context: never) => unknown ? Taken : unknown;
/** The path of the command whose values are `Taken`, if that is not `Path`. */
type OtherPath<Taken, Path> = "command" extends keyof Taken ? Path extends PathOf<Taken> ? never : PathOf<Taken> : never;
/** The path of the command that gave a result. */
type PathOf<R, Command = Field<R, "command">> = Command extends undefined ? "" : Command & string;
/** The keys for which `Taken` does not allow what `Values` may hold. */
type RefusedKeys<Taken, Values, K = keyof Taken> = K extends keyof Taken ? [Values] extends [Pick<Taken, K>] ? never : K extends keyof Values | SureKeys<Taken> ? K : never : never;
export {};
