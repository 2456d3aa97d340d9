import type { Fits, IfMatches, IsAny } from "./read_types.js";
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
/** Parsing is synchronous, so it cannot wait for a config. */
interface ConfigMustNotBeAsync {
    readonly "await the config before parsing": true;
}
/** Whether a config is a promise, or a function that returns one. */
type IsAsync<Config> = Config extends (values: never) => infer Result ? IsPromise<Result> : IsPromise<Config>;
/** Whether a type is a promise. `any` does not count as one. */
type IsPromise<T> = IsAny<T> extends true ? false : IfMatches<T, Promise<unknown>, true, false>;
export {};
