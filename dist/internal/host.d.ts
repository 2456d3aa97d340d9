/** A stream to print to. */
export type Stream = "stdout" | "stderr";
/** Returns the words after the program's name. */
export declare function programArgs(): string[];
/** Whether this is a program that `deno compile` made. Its user cannot give it a flag. */
export declare function isCompiledByDeno(): boolean;
/** Returns the name that users probably type to run the program. */
export declare function programName(): string;
/**
 * Says whether a variable can be read: `"granted"`, `"denied"`, or `"prompt"`
 * if Deno would have to ask the user.
 */
export declare function envPermission(variable: string): string;
/** Whether `--allow-env` takes a pattern such as `APP_*`. */
export declare function allowsEnvPatterns(): boolean;
/** Stands for a variable whose bytes Deno refuses to read. */
export declare const NOT_UTF8: unique symbol;
/** Reads a variable. The caller must check {@linkcode envPermission} first. */
export declare function readEnv(name: string): string | undefined | typeof NOT_UTF8;
/** Reads a standard variable such as `NO_COLOR`, if that is allowed. */
export declare function readSetting(name: string): string | undefined;
/** Whether a stream is a terminal. */
export declare function isTerminal(stream: Stream): boolean;
/** Returns the width of a stream that is a terminal, if that is known. */
export declare function terminalWidth(stream: Stream): number | undefined;
/**
 * Prints all of a text, so that the process may exit right afterwards. Returns
 * the reason if the text cannot be written.
 */
export declare function print(stream: Stream, text: string): string | undefined;
/** Makes each later write to one of Node's streams wait for its pipe. Bun has no such switch. */
export declare function stopQueuing(): void;
/** Whether {@linkcode flush} takes long even when nothing was written. */
export declare function isFlushSlow(): boolean;
/** Waits until all that the program has written so far has reached its pipe, or cannot. */
export declare function flush(): Promise<void>;
/** Ends the process. It returns only where there is no process to end. */
export declare function exit(code: number): void;
/** What the runs in one process must know of each other. Released copies read these names. */
interface SharedState {
    hasHandlerStarted: boolean;
    /** How many errors were printed and then thrown. */
    printedErrors: number;
    /** For each of those errors, that count when it was last printed. */
    readonly printedAt: WeakMap<object, number>;
}
/** Returns the state that all copies of this module share. A plugin may have its own copy. */
export declare function sharedState(): SharedState;
export {};
