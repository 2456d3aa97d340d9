import type { ConfigLayer } from "./parser/config/layers.js";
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
}
