import { quote } from "../text/quote.ts";
import { isPrintable } from "./records.ts";
import { bashScript } from "./shells/bash.ts";
import { elvishScript } from "./shells/elvish.ts";
import { fishScript } from "./shells/fish.ts";
import { nushellScript } from "./shells/nushell.ts";
import { powerShellScript } from "./shells/powershell.ts";
import { zshScript } from "./shells/zsh.ts";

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
export const completionShells: readonly (CompletionShell | "powershell")[] =
  /* @__PURE__ */ Object.freeze(
    ["bash", "zsh", "fish", "nushell", "elvish", "powershell"],
  );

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
export function completionScript(
  shell: typeof completionShells[number],
  name: string,
): string {
  if (!/^[^-=][^=]*$/.test(name) || !isPrintable(name)) {
    throw new RangeError(`${quote(name)} cannot be the name of a command`);
  }
  // Each program gets functions of its own, so that scripts work side by side.
  const id = "_complete_" + name.replace(
    /[^a-z\d]/gi,
    (character) => `_${character.charCodeAt(0).toString(16)}_`,
  );
  if (shell === "bash") return bashScript(name, id);
  if (shell === "zsh") return zshScript(name, id);
  if (shell === "fish") return fishScript(name, id);
  if (shell === "nushell") return nushellScript(name, id);
  if (shell === "elvish") return elvishScript(name, id);
  if (shell === "powershell") return powerShellScript(name, id);
  throw new RangeError(
    `no script for ${quote(`${shell}`)}: ` +
      `use one of ${completionShells.join(", ")}`,
  );
}
