import { commandAt } from "./internal/compiler/command_tree.ts";
import { messagesOf } from "./internal/compiler/model.ts";
import { layOutHelp } from "./internal/help/help_layout.ts";
import { usageOf } from "./internal/help/usage.ts";
import type { Spec } from "./internal/spec.ts";
import {
  type FormatOptions,
  joinLines,
  resolveLayout,
} from "./internal/text/styles.ts";
import { layOutUsage } from "./internal/text/usage_layout.ts";

/** Options for {@linkcode formatHelp} and {@linkcode formatUsage}. */
export interface HelpOptions extends FormatOptions {
  /** The command to describe, such as `"remote add"`. The default is the root. */
  readonly command?: string | undefined;
  /**
   * Whether to show only each description's first paragraph, as `-h` does.
   *
   * @default {false}
   */
  readonly summary?: boolean | undefined;
}

/**
 * Returns the help of a program, or of one of its commands.
 *
 * @example Usage
 * ```ts
 * import { formatHelp } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const help = formatHelp({
 *   name: "greet",
 *   options: { name: { default: "world", description: "Whom to greet" } },
 * });
 *
 * assertEquals(
 *   help,
 *   `Usage: greet [OPTIONS]
 *
 * Options:
 *       --name <NAME>  Whom to greet [default: world]
 *   -h, --help         Show this help`,
 * );
 * ```
 *
 * @param spec The program's spec.
 * @param options The command, whether to summarise, the width and the colours.
 * @returns The text, with no final newline.
 * @throws {RangeError} If `options.command` names no command.
 */
export function formatHelp(spec: Spec, options: HelpOptions = {}): string {
  const command = commandAt(spec, options.command);
  return layOutHelp(command, !!options.summary, resolveLayout(options));
}

/**
 * Returns the usage line of a program, or of one of its commands.
 *
 * @example Usage
 * ```ts
 * import { formatUsage } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const spec = { name: "cat", positionals: { files: { multiple: true } } };
 *
 * assertEquals(formatUsage(spec), "Usage: cat [OPTIONS] [FILES]...");
 * ```
 *
 * @param spec The program's spec.
 * @param options The command, the width and the colours.
 * @returns The text, with no final newline.
 * @throws {RangeError} If `options.command` names no command.
 */
export function formatUsage(spec: Spec, options: HelpOptions = {}): string {
  const command = commandAt(spec, options.command);
  const { usageLabel } = messagesOf(command);
  const layout = resolveLayout(options);
  return joinLines([layOutUsage(usageLabel, usageOf(command), layout)], layout);
}
