/**
 * bash, zsh or fish. This type does not grow. For every shell, use
 * {@linkcode completionShells}, or its type `typeof completionShells[number]`.
 */
export type Shell = "bash" | "zsh" | "fish";
/**
 * Five of the shells, without PowerShell. This type does not grow. For every shell, use
 * {@linkcode completionShells}, or its type `typeof completionShells[number]`.
 */
export type CompletionShell = Shell | "nushell" | "elvish";
/**
 * The shells that {@linkcode completionScript} can write a script for. The list
 * grows in later releases, and so does the type of its items.
 *
 * @example Usage
 * ```ts
 * import { completionScript, completionShells, parseArgs } from "@x/argparse";
 *
 * const { shell } = parseArgs(["powershell"], {
 *   positionals: { shell: { choices: completionShells, required: true } },
 * });
 * console.log(completionScript(shell, "pack"));
 * ```
 */
export declare const completionShells: readonly (CompletionShell | "powershell")[];
/**
 * Returns a script that makes a shell complete a program's arguments. The
 * script asks the program at each TAB, so it never goes out of date. The
 * program must call {@linkcode runProgram} or {@linkcode answerCompletion}.
 *
 * @example Usage
 * ```ts
 * import { completionScript } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * assertStringIncludes(completionScript("fish", "pack"), "complete -c pack");
 * ```
 *
 * @param shell The shell that will load the script.
 * @param name The command that users type.
 * @returns The script, with a final newline.
 * @throws {RangeError} For another shell, or a name that no command can have.
 */
export declare function completionScript(shell: typeof completionShells[number], name: string): string;
