import type { Spec } from "../spec/types.js";
/** A shell that {@linkcode completionScript} can write for. */
export type Shell = "bash" | "zsh" | "fish";
/**
 * Returns a short script that makes a shell complete a program's words. The
 * script asks the program at each TAB, so it cannot go stale. The program must
 * call {@linkcode answerCompletion}.
 *
 * @example Usage
 * ```ts
 * import { completionScript } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * assertStringIncludes(completionScript("fish", "pack"), "complete -c pack");
 * ```
 *
 * @param shell The shell that will source it.
 * @param name The command that users type.
 * @returns The script, with a final newline.
 * @throws {RangeError} For another shell, or a name that no command can have.
 */
export declare function completionScript(shell: Shell, name: string): string;
/**
 * If a script of {@linkcode completionScript} started this process, answers it
 * and exits. Otherwise it returns. Call it before parsing, and before any slow
 * work.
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
