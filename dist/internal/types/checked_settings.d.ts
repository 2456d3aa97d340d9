import type { ErrorContext, ErrorReport, ParseOrExitSettings } from "../settings.js";
import type { Fits } from "./fits.js";
import type { UnknownField } from "./mistake_types.js";
import type { IfMatches, IsAny, Literal, SureKeys } from "./read_types.js";
/**
 * Any config: an object, a function, or none.
 *
 * @internal
 */
export type AnyConfig = {
    config: object | null | undefined;
}["config"];
/**
 * Settings whose `config` has the type `Config`, and is not asynchronous.
 *
 * @internal
 */
export type CheckedSettings<Settings extends {
    config?: unknown;
}, Config, Check = true extends IsAsync<Config> ? ConfigMustNotBeAsync : Settings["config"]> = Settings extends unknown ? Omit<Settings, "config"> & {
    readonly config?: (Config & NoInfer<Fits<Config, Check>>) | NoInfer<Check> | undefined;
} : never;
/**
 * Any answer of `onError`.
 *
 * @internal
 */
export type AnyAnswer = {
    answer: ErrorReport | void;
}["answer"];
/**
 * The settings of a function that may exit, whose `onError` returns `Answer`.
 *
 * @internal
 */
export type CheckedExitSettings<Values, Config, Answer, Others extends {
    config?: unknown;
} = Omit<ParseOrExitSettings<Values>, "onError">, Keys = UnknownKeys<Answer>> = Others extends unknown ? CheckedSettings<Others, Config> & {
    [K in keyof Pick<ParseOrExitSettings, "onError">]: (((error: unknown, context: ErrorContext<Values>) => Answer | AnyAnswer) & NoInfer<Fits<Keys, never> | UnknownField<Keys>>) | undefined;
} : never;
/** The keys that an answer surely has, and that an `ErrorReport` has not. */
type UnknownKeys<Answer> = Answer extends object ? Exclude<Literal<SureKeys<Answer>>, keyof ErrorReport> : never;
/** Parsing is synchronous, so it cannot wait for a config. */
interface ConfigMustNotBeAsync {
    readonly "await the config before parsing": true;
}
/** Whether a config is a promise, or a function that returns one. */
type IsAsync<Config> = Config extends (values: never) => infer Result ? IsPromise<Result> : IsPromise<Config>;
/** Whether a type is a promise. `any` does not count as one. */
type IsPromise<T> = IsAny<T> extends true ? false : IfMatches<T, Promise<unknown>, true, false>;
export {};
