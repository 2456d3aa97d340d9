import { ParseError, ProgramError } from "../../errors.js";
import type { Command } from "../compiler/model.js";
import type { Stream } from "../host.js";
import type { Layout } from "../text/styles.js";
import { type PrintSettings } from "./layout.js";
/** How a program ends. With only an `outcome`, that is thrown and nothing is printed. */
export interface Ending {
    /** The error or the early exit. It is thrown if the process does not exit. */
    readonly outcome: unknown;
    readonly output?: {
        readonly stream: Stream;
        readonly text: string;
    };
    readonly exitCode?: number;
    /** The command that runs, or else the root, if there is a spec. */
    readonly command?: Command | undefined;
}
/** Whether an error is one that is printed with no stack. */
export declare function isExpected(error: unknown): error is ParseError | ProgramError;
/** Returns the text of a failure. `command` is the one that runs, if there is a spec. */
export declare function failureText(error: ParseError | ProgramError, layout: Layout, command: Command | undefined): string;
/** Returns the ending for anything that was thrown, if the setting `onError` has no say. */
export declare function usualEndingOf(outcome: unknown, settings: PrintSettings, command?: Command): Ending;
