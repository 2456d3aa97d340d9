import type { ConfigLayer } from "./sources/config_layers.js";
import type { FormatOptions } from "./text/styles.js";
/**
 * Settings for a parse: its other sources of values, and the layout of help.
 *
 * @typeParam Values The type of the parse's values.
 */
export interface ParseSettings<Values = Record<string, unknown>> extends FormatOptions {
    /** The environment to read, in place of the process's. */
    readonly env?: Readonly<Record<string, string | undefined>> | undefined;
    /**
     * Values by key or long name, for what the command line and the environment
     * do not give. An object under a command's key applies only to that command.
     * This may be a function of the values so far, to support a `--config FILE`.
     */
    readonly config?: ((values: Partial<Values>) => object | null | undefined) | object | null | undefined;
    /**
     * Several configs, each with a name for messages and for `origins`. A later one
     * is stronger, and all are stronger than `config`. This may be a function of the
     * values so far too.
     */
    readonly configs?: readonly ConfigLayer[] | ((values: Partial<Values>) => readonly ConfigLayer[]) | undefined;
}
/**
 * The settings of {@linkcode parseArgsOrExit}.
 *
 * @typeParam Values The type of the parse's values.
 */
export interface ParseOrExitSettings<Values = Record<string, unknown>> extends ParseSettings<Values> {
    /** The words to parse, in place of the process's. */
    readonly args?: readonly string[] | undefined;
    /** Receives help, errors and warnings, in place of the process's streams. */
    readonly print?: ((stream: "stdout" | "stderr", text: string) => void) | undefined;
    /**
     * Is called in place of ending the process. If it returns, the
     * error or the {@linkcode EarlyExit} is thrown.
     */
    readonly exit?: ((code: number) => void) | undefined;
    /**
     * Sees each failure before it is printed, and may replace its text, its stream or
     * its status. It must be synchronous. It is not called for an {@linkcode EarlyExit},
     * a {@linkcode SpecError} or a completion request.
     *
     * An unexpected error is thrown again, with its stack, unless the answer has a `text`.
     */
    readonly onError?: ((error: unknown, context: ErrorContext<Values>) => ErrorReport | void) | undefined;
}
/**
 * What the setting `onError` knows about a failure.
 *
 * @typeParam Values The type of the parse's values.
 */
export interface ErrorContext<Values = Record<string, unknown>> {
    /**
     * The result, if the parse succeeded. Otherwise it has only the switches, counts
     * and single choices that are not secret, from the line, the environment and
     * plain defaults. So `false` then means only "not seen".
     */
    readonly values: ValuesOfAnyCommand<Values>;
    /** What would be printed, with no colours and no last line break. */
    readonly text: string;
    /** The status that the program would exit with. */
    readonly exitCode: number;
}
/** What the setting `onError` may replace. What is left out stays as it is. */
export interface ErrorReport {
    /** The text to print, as it is. A line break ends it. An empty one prints nothing. */
    readonly text?: string | undefined;
    /** Where to print it. */
    readonly stream?: "stdout" | "stderr" | undefined;
    /** The status to exit with, from 0 to 255. */
    readonly exitCode?: number | undefined;
}
/**
 * An object with every key of every command, each optional. `Partial` of a union
 * would allow only the keys that all share.
 *
 * @internal
 */
export type ValuesOfAnyCommand<Values> = {
    readonly [K in Values extends unknown ? keyof Values : never]?: Values extends unknown ? K extends keyof Values ? Values[K] : never : never;
};
