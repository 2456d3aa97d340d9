import type { Spec } from "../spec.js";
/**
 * Returns a reference page for a program and all its commands, in CommonMark.
 * The spec's texts stay text: nothing in them is read as markup.
 *
 * @example Usage
 * ```ts
 * import { formatMarkdown } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const page = formatMarkdown({
 *   name: "pack",
 *   options: { glob: { description: "Such as *.ts" } },
 * });
 *
 * assertStringIncludes(page, "- `--glob <GLOB>`: Such as \\*.ts");
 * ```
 *
 * @param spec The program's spec.
 * @returns The page, with a final newline.
 */
export declare function formatMarkdown(spec: Spec): string;
