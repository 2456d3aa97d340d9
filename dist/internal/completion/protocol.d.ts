import { EarlyExit } from "../../errors.js";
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
/** Whether a command line is a completion request. */
export declare function isRequest(args: readonly string[]): boolean;
/** Returns the exit that prints the answer to a request. */
export declare function answerRequest(args: readonly string[], spec: Spec): Promise<EarlyExit>;
