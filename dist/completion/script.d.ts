/** bash, zsh or fish. {@linkcode CompletionShell} adds Nushell and Elvish. */
export type Shell = "bash" | "zsh" | "fish";
/** A shell that {@linkcode completionScript} can write a script for. */
export type CompletionShell = Shell | "nushell" | "elvish";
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
export declare function completionScript(shell: CompletionShell, name: string): string;
