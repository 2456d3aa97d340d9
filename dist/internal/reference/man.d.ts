import type { Spec } from "../spec.js";
/** Options for {@linkcode formatMan}. */
export interface ManOptions {
    /**
     * The section of the manual.
     *
     * @default {1}
     */
    readonly section?: number | string | undefined;
    /**
     * The date in the footer. The default is today, or the time in the variable
     * `SOURCE_DATE_EPOCH` if that is set and can be read.
     */
    readonly date?: Date | string | undefined;
}
/**
 * Returns a man(7) page for a program and all its commands.
 *
 * @example Usage
 * ```ts
 * import { formatMan } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const page = formatMan({ name: "pack" }, { date: "2026-01-31" });
 *
 * assertStringIncludes(page, '.TH "PACK" "1" "2026-01-31"');
 * ```
 *
 * @param spec The program's spec.
 * @param options The section and the date.
 * @returns The page's roff source, with a final newline.
 * @throws {RangeError} If the section or the date is not valid.
 */
export declare function formatMan(spec: Spec, options?: ManOptions): string;
