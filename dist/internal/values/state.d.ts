import type { Reading } from "../compiler/config_names.js";
import type { Argument, Command } from "../compiler/model.js";
import type { Fault } from "../match/faults.js";
import type { Given, Source, Use } from "../match/uses.js";
/** Something that is not a mistake, but that a warning or a tip may mention. */
export type Notice = {
    code: "unread-variable";
    argument: Argument;
    variable: string;
} | {
    code: "empty-variable";
    argument: Argument;
    variable: string;
} | {
    code: "overridden";
    use: Use;
    by: Use;
} | ConfigNotice;
/** Why a value in the config may not be what its author meant. */
export type ValueDoubt = "booleanInConfig" | "fractionInConfig" | "numberInConfig" | "splitConfigItem";
/** A key of the config that means nothing where it stands. */
export interface StrayKey {
    readonly code: "stray-key";
    readonly parentPath: string;
    readonly key: string;
    /** The key just before it. */
    readonly previous: string | undefined;
    /** The object that has the key, and the ways to read that. */
    readonly object: Readonly<Record<string, unknown>>;
    readonly readings: readonly Reading[];
}
/** A notice about a key of the config. Most codes are the keys of their warnings. */
export type ConfigNotice = {
    layer: string | undefined;
} & ({
    code: ValueDoubt | "invalidConfigSection" | "cliOnlyInConfig" | "notConfigurable";
    path: string;
} | {
    code: "repeatedConfigKey" | "unused-name";
    path: string;
    other: string;
} | StrayKey);
/** The values so far, and what is known about them. */
export interface Parse {
    readonly command: Command;
    readonly values: Record<string, unknown>;
    readonly given: Given;
    readonly faults: Fault[];
    readonly notices: Notice[];
    /** The results of the default functions that have been called. */
    computed: Map<Argument, unknown> | undefined;
}
/** Returns the state of a parse in which nothing is given yet. */
export declare function createParse(command: Command, faults?: Fault[]): Parse;
/** Returns where each argument's value came from, by key. */
export declare function sourcesOf({ command, given }: Parse): Record<string, Source>;
