import { type PrintSettings } from "../exit.js";
import type { Spec } from "../spec.js";
/**
 * If a script from {@linkcode completionScript} started this process, prints
 * the answer and exits. Otherwise it returns. Call it before parsing, and
 * before any slow work.
 *
 * @example Usage
 * ```ts
 * import { answerCompletion, defineSpec, parseArgsOrExit } from "@x/argparse";
 *
 * const spec = defineSpec({ positionals: { file: { complete: "file" } } });
 *
 * await answerCompletion(spec);
 * const { file } = parseArgsOrExit(spec);
 * ```
 *
 * @param spec What the program accepts.
 */
export declare function answerCompletion(spec: Spec): Promise<void>;
/** If `args` is a completion request, prints the answer and exits. */
export declare function answerRequest(spec: Spec, args: readonly string[], settings: PrintSettings): Promise<void>;
