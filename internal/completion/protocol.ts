// The program's side of a completion request. Users save the scripts, so a
// change to a request or its answer needs a new protocol number.

import { EarlyExit } from "../../errors.ts";
import { exitWith } from "../exit/exit.ts";
import { programArgs } from "../host.ts";
import type { Spec } from "../spec.ts";
import { answerProtocol1 } from "./protocol_1.ts";
import { markedAnswer, REQUEST } from "./records.ts";
import { answerBash } from "./shells/bash.ts";
import { answerElvish } from "./shells/elvish.ts";
import { answerFish } from "./shells/fish.ts";
import { answerNushell } from "./shells/nushell.ts";
import { answerPowerShell } from "./shells/powershell.ts";
import { answerZsh } from "./shells/zsh.ts";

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
export async function answerCompletion(spec: Spec): Promise<void> {
  const args = programArgs();
  if (isRequest(args)) exitWith(await answerRequest(args, spec));
}

/** Whether a command line is a completion request. */
export function isRequest(args: readonly string[]): boolean {
  return `${args[0]}`.startsWith("--__complete=");
}

/** Returns the exit that prints the answer to a request. */
export async function answerRequest(
  args: readonly string[],
  spec: Spec,
): Promise<EarlyExit> {
  return new EarlyExit("completion", await answerTo(args, spec));
}

/** An unknown protocol or shell gets no text, and its script falls back. */
async function answerTo(args: readonly string[], spec: Spec): Promise<string> {
  const [protocol, shell = "", ...request] = args;
  if (protocol === "--__complete=1") {
    return await answerProtocol1(args.slice(1), spec);
  }
  const answer = new Map([
    ["bash", answerBash],
    ["zsh", answerZsh],
    ["fish", answerFish],
    ["nushell", answerNushell],
    ["elvish", answerElvish],
    ["powershell", answerPowerShell],
  ]).get(shell);
  if (protocol !== REQUEST || !answer) return "";
  return markedAnswer(await answer(request, spec));
}
