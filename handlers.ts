// The types of the handlers that `runProgram` takes.

import type { Checked } from "./spec/checked_spec.ts";
import type {
  CommandPath,
  HasCommands,
  ResultsByPath,
} from "./spec/parsed_args.ts";
import type { IsLoose, KeyName } from "./spec/read_types.ts";
import type { Source } from "./parser/state.ts";
import type { Spec } from "./spec/types.ts";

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
export type Handler<Values = Record<string, unknown>, Result = unknown> =
  | ((args: Values, context: HandlerContext) => Result)
  | {
    readonly load: () => Promise<
      { readonly default: (args: Values, context: HandlerContext) => Result }
    >;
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
export type Handlers<S extends Spec> = IsLoose<S> extends true
  ? Handler | Readonly<Record<string, Handler>>
  : HasCommands<S> extends true ? {
      readonly [Path in keyof ResultsByPath<S>]: Handler<
        ResultsByPath<S>[Path]
      >;
    }
  : Handler<ResultsByPath<S>[keyof ResultsByPath<S>]>;

/** No parse ends at a command with this path. */
interface UnknownCommand<Path> {
  readonly "unknown command": Path;
}

/**
 * Handlers in which a key that is not a command's path is a compile error.
 *
 * @internal
 */
export type CheckedHandlers<S extends Spec, H> = Checked<
  H,
  HasCommands<S> extends true ? {
      [K in keyof H]: KeyName<K> extends CommandPath<S> ? unknown
        : UnknownCommand<K>;
    }
    : unknown
>;

/**
 * What any of a program's handlers resolves to.
 *
 * @internal
 */
export type ProgramResult<S, H> = IsLoose<S> extends true
  ? H extends Handler<never> ? HandlerResult<H> : HandlerResult<H[keyof H]>
  : HandlerResult<HasCommands<S> extends true ? H[keyof H] : H>;

/** What one handler resolves to. */
type HandlerResult<H> = H extends (...args: never) => infer Result
  ? Awaited<Result>
  : H extends { readonly load: () => Promise<{ default: infer Loaded }> }
    ? HandlerResult<Loaded>
  : never;
