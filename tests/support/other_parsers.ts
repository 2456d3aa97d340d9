// Runs one line through commander, cac, yargs or this parser, and gives each
// outcome the same form.

import { type CAC, cac } from "cac";
import { Command, CommanderError } from "commander";
import {
  EarlyExit,
  ParseError,
  type ParseOrExitSettings,
  runApp,
  type Spec,
} from "../../mod.ts";
import { wordsOf } from "./parse.ts";

export type Values = Record<string, unknown>;

export interface Outcome {
  /** The options, the positionals and `command`, if a command's code ran. */
  values?: Values;
  /** What the parser printed, and what the program passed to `say`. */
  output: string;
  failed: boolean;
  /** The status that the parser chose for the process, if it tells that. */
  status?: number;
}

/** Runs a program that is already defined. */
export type Program = (line: string) => Promise<Outcome>;

type Say = (text: string) => void;

/** yargs comes with no types. */
// deno-lint-ignore no-explicit-any
export type Yargs = any;

function programOf(
  run: (words: string[], outcome: Outcome, say: Say) => unknown,
): Program {
  return async (line) => {
    const outcome: Outcome = { output: "", failed: false };
    await run([...wordsOf(line)], outcome, (text) => outcome.output += text);
    return outcome;
  };
}

export function inCommander(
  define: (root: Command, say: Say) => unknown,
): Program {
  return programOf((words, outcome, say) => {
    const root = new Command("app").exitOverride()
      .configureOutput({ writeOut: say, writeErr: say });
    define(root, say);
    for (const command of root.commands.length > 0 ? root.commands : [root]) {
      command.action(() => {
        const positionals = command.registeredArguments
          .map((it, index) => [it.name(), command.processedArgs[index]]);
        outcome.values = {
          ...command.optsWithGlobals(),
          ...Object.fromEntries(positionals),
          command: command.name(),
        };
      });
    }
    try {
      root.parse(words, { from: "user" });
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      outcome.status = error.exitCode;
      outcome.failed = error.exitCode !== 0;
    }
  });
}

export function inCac(define: (root: CAC) => unknown): Program {
  return programOf((words, outcome) => {
    const root = cac("app");
    define(root);
    for (const command of root.commands) {
      command.action((...given) => {
        const positionals = command.args
          .map((it, index) => [it.value, given[index]]);
        outcome.values = {
          ...given.at(-1),
          ...Object.fromEntries(positionals),
          command: command.name,
        };
      });
    }
    try {
      root.parse(["node", "app", ...words]);
    } catch (error) {
      if ((error as Error).name !== "CACError") throw error;
      outcome.failed = true;
      outcome.output = (error as Error).message;
    }
  });
}

export function inYargs(define: (root: Yargs, say: Say) => unknown): Program {
  return programOf(async (words, outcome, say) => {
    // It reads the environment as it loads.
    const { default: yargs } = await import("yargs");
    const root: Yargs = yargs();
    root.scriptName("app").locale("en").exitProcess(false);
    define(root, say);
    await root.parse(words, (error: unknown, values: Values, text: string) => {
      say(text);
      outcome.failed = Boolean(error);
      if (error || text) return;
      outcome.values = { command: (values._ as unknown[])[0], ...values };
    });
  });
}

export interface OwnParts extends ParseOrExitSettings {
  /** The set-up function. */
  before?: (say: Say) => void;
  /** The handler of every command. */
  handle?: (say: Say) => void;
}

export function inOurs(spec: Spec, parts: OwnParts = {}): Program {
  const { before, handle, ...settings } = parts;
  return programOf(async (args, outcome, say) => {
    const handler = (values: Values) => {
      handle?.(say);
      outcome.values = values;
    };
    const paths = Object.keys(spec.commands ?? { "": {} });
    const handlers = Object.fromEntries(paths.map((path) => [path, handler]));
    try {
      await runApp(spec, () => before?.(say), handlers, {
        args,
        env: {},
        color: false,
        print: (_stream, text) => say(text),
        exit: (status) => outcome.status = status,
        ...settings,
      });
    } catch (error) {
      outcome.failed = error instanceof ParseError;
      if (!outcome.failed && !(error instanceof EarlyExit)) throw error;
    }
  });
}
