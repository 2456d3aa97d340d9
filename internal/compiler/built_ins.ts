// The `--help` and `--version` options that a spec gets without declaring them.

import { createArgument } from "./compile_argument.ts";
import type { Argument, Command } from "./model.ts";
import { addSpelling } from "./spelling_table.ts";

/** Whether an option is the `--help` or `--version` that the spec did not declare. */
export function isBuiltIn(option: Argument): boolean {
  return option.id < 0;
}

let builtIns: Record<"help" | "version", Argument> | undefined;

/** Returns a built-in option. All commands share it. */
export function builtIn(kind: "help" | "version"): Argument {
  builtIns ??= {
    help: createArgument("option", "help", "help"),
    version: createArgument("option", "version", "version"),
  };
  return builtIns[kind];
}

/** Adds `--help` and `--version`, unless the command has options of those types. */
export function addBuiltIns(command: Command): void {
  if (command.builtInHelp) addBuiltIn(command, "help", "h");
  if (command.version) addBuiltIn(command, "version", "V");
}

function addBuiltIn(
  command: Command,
  kind: "help" | "version",
  short: string,
): void {
  const declared = command.hasExitOptions &&
    command.spellings.all.some(({ option }) => option.kind === kind);
  if (declared) return;
  addSpelling(command, builtIn(kind), false, short);
  addSpelling(command, builtIn(kind), true, kind);
}
