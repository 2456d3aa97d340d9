import type { OptionSpec } from "../spec.js";
import type { Argument, Command, Spelling } from "./model.js";
/** An argument's fields, with its key and the final `short` and `long`. */
export type NamedSpec = OptionSpec & Pick<Argument, "role" | "key">;
/** Whether a text is one code point. */
export declare function isOneCharacter(text: string): boolean;
/** Turns `dryRun` or `dry_run` into `dry-run`. */
export declare function kebabCase(key: string): string;
/** Returns an option's main short name: the declared one, or else its key. */
export declare function shortNameOf(key: string, { short, long }: Pick<OptionSpec, "short" | "long">): string | undefined;
/** Returns an option's main long name: the declared one, or else its key's. */
export declare function longNameOf(key: string, { short, long }: Pick<OptionSpec, "short" | "long">): string | undefined;
/** Calls `add` with each spelling of an option, the main ones first. */
export declare function forEachSpelling(option: NamedSpec, add: (long: boolean, name: string, role: Spelling["role"]) => void): void;
/** Returns the environment variables that an argument reads, in order. */
export declare function variablesOf({ env, envAliases, role, arity, long, key, cliOnly }: NamedSpec, envPrefix: string | undefined): string[] | undefined;
/** Whether a key of the config can set an argument. */
export declare function isConfigurable(command: Command, { cliOnly, configurable }: OptionSpec): boolean;
/** Returns the name in an argument's placeholder, unless it is a map: `LEVEL`. */
export declare function placeholderNameOf({ valueName, long, key }: NamedSpec): string;
/** Whether an option can be negated, either by `negatable` or by its type. */
export declare function canNegate({ negatable, type }: Pick<OptionSpec, "negatable" | "type">): boolean;
/** Turns `dry-run` into `dry_run`. */
export declare function snakeCase(name: string): string;
