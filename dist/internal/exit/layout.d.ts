import { type Stream } from "../host.js";
import { type FormatOptions, type Layout } from "../text/styles.js";
/** Where a program's text goes, and how the program ends. */
export interface PrintSettings extends FormatOptions {
    readonly env?: Readonly<Record<string, string | undefined>> | undefined;
    readonly print?: ((stream: Stream, text: string) => void) | undefined;
    readonly exit?: ((code: number) => void) | undefined;
}
/** Returns the layout for a stream. What `settings` says takes priority. */
export declare function layoutFor(stream: Stream, settings: PrintSettings): Layout;
