// Makes an asynchronous `config` a compile error. This needs the type that the
// call infers: a fixed type that refuses a function which returns a promise would
// also refuse one which returns `unknown`, as most YAML parsers do.
//
// A consumer's emitted declaration may spell out a parse function's parameters,
// and cannot import the names in this file. The compiler drops the name of an
// indexed or a conditional type, so the exported types have those forms.

import type { Fits, IfMatches, IsAny } from "./read_types.ts";

/**
 * Any config: an object, a function, or none.
 *
 * @internal
 */
export type AnyConfig = { config: object | null | undefined }["config"];

/**
 * Settings whose `config` has the type `Config`, and is not asynchronous.
 *
 * @internal
 */
export type CheckedSettings<
  Settings extends { config?: unknown },
  Config,
  Check = true extends IsAsync<Config> ? ConfigMustNotBeAsync
    : Settings["config"],
> = Settings extends unknown ? Omit<Settings, "config"> & {
    readonly config?:
      | (Config & NoInfer<Fits<Config, Check>>)
      | NoInfer<Check>
      | undefined;
  }
  : never;

/** Parsing is synchronous, so it cannot wait for a config. */
interface ConfigMustNotBeAsync {
  readonly "await the config before parsing": true;
}

/** Whether a config is a promise, or a function that returns one. */
type IsAsync<Config> = Config extends (values: never) => infer Result
  ? IsPromise<Result>
  : IsPromise<Config>;

/** Whether a type is a promise. `any` does not count as one. */
type IsPromise<T> = IsAny<T> extends true ? false
  : IfMatches<T, Promise<unknown>, true, false>;
