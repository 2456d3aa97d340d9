// What a spec is compiled to. Everything that derives from a spec reads these.

import type { OptionSpec, PositionalSpec, Spec } from "./types.ts";

/** An argument's `type`, with functions and schemas named. */
export type Kind =
  | Extract<OptionSpec["type"], string>
  | "converter"
  | "schema";

/** What an argument's result is made of. Exits have no result. */
export type Shape = "single" | "list" | "tuples" | "map" | "exit";

/** The spec of an option or a positional. */
export type AnySpec = OptionSpec & Omit<PositionalSpec, "type">;

/** The fields of an argument's spec, each present, if only as `undefined`. */
type Fields = { [F in keyof AnySpec & string]: AnySpec[F] };

/** An option or a positional: its spec's fields, and what follows from them. */
export interface Argument extends Fields {
  readonly role: "option" | "positional";
  readonly key: string;
  /** Its place in `Command.arguments`, and so in `Parse.given`. */
  id: number;
  kind: Kind;
  shape: Shape;
  /** The fewest values in one use. */
  fewest: number;
  /** The most values in one use: 0 for a switch, a count or an exit, and
   * `MAX_WORDS` for no limit. */
  most: number;
  /** The allowed values, whichever way `choices` lists them. */
  allowed: readonly (string | number)[] | undefined;
  /** Whether it can be negated: as `negatable` says, else as its type does. */
  negates: boolean;
  /** Whether a second use is an error. */
  once: boolean;
}

/** A group, with its members found. */
export interface Group {
  readonly role: "group";
  readonly key: string;
  readonly members: readonly Named[];
  readonly required: boolean;
  readonly multiple: boolean;
  readonly together: boolean;
  readonly requires: readonly string[] | undefined;
  readonly conflicts: readonly string[] | undefined;
}

/** What a rule can name. */
export type Named = Argument | Group;

/** One way to write an option. */
export interface Spelling {
  /** Without dashes. */
  readonly name: string;
  /** The first code point of its name. */
  readonly code: number;
  readonly long: boolean;
  readonly option: Argument;
  /** The next spelling in the same bucket. */
  readonly next: Spelling | undefined;
}

/** The spellings that a command accepts. */
export interface Spellings {
  /** In display order: its own, then inherited and built-in ones. */
  readonly all: Spelling[];
  readonly buckets: (Spelling | undefined)[];
}

/** A command as entered along one path, with all that it inherits. */
export interface Command {
  readonly spec: Spec;
  readonly parent: Command | undefined;
  /** The declared keys from the root to here. */
  readonly path: readonly string[];
  /** Whether it was entered as a default, and so takes its parent's options. */
  readonly byDefault: boolean;

  readonly gnu: boolean;
  readonly refusesRepeats: boolean;
  readonly builtInHelp: boolean;
  readonly collects: boolean;
  readonly stopEarly: boolean;
  readonly version: string | undefined;
  readonly defaultCommand: string | undefined;

  readonly spellings: Spellings;
  /** Its own positionals, but for the passthrough. */
  readonly positionals: Argument[];
  passthrough: Argument | undefined;
  /** How many words the required positionals need. */
  needed: number;
  /** How many words the positionals can take. */
  room: number;
  /** After how many words a positional with no upper limit has begun. */
  openAfter: number;

  /** From each name and alias of a command below to its key. */
  commandKeys: Map<string, string> | undefined;
  /** The commands below that have been compiled. */
  children: Map<string, Command> | undefined;
  defaultChild: Command | undefined;

  // The rest covers the whole path from the root.

  readonly arguments: Argument[];
  readonly groups: Group[];
  /** The arguments with an `env`. */
  readonly withEnv: Argument[];
  /** The arguments that are required, have a rule or are deprecated. */
  readonly withRules: Argument[];
  /** The arguments whose default is made anew for each parse. */
  readonly withFreshDefault: Argument[];
  /** A result that holds every key, and each default that is a constant. */
  blank: Record<string, unknown>;
}

/** Whether uses add up in a list or a map, which is empty when there is none. */
export function isCollected(argument: Argument): boolean {
  return !!(argument.multiple || argument.map || argument.passthrough);
}

/** How many words a positional must have. */
export function requiredWordsOf({ required, fewest }: Argument): number {
  return required ? fewest : 0;
}

/** Returns the argument or group with this key, here or in a command above. */
export function findNamed(command: Command, key: string): Named | undefined {
  const hasKey = (named: Named) => named.key === key;
  return command.arguments.find(hasKey) ?? command.groups.find(hasKey);
}

/** Whether a command, or one above it, has `unknown: "collect"`. */
export function collectsAlong(command: Command | undefined): boolean {
  return command !== undefined &&
    (command.collects || collectsAlong(command.parent));
}

/** Returns the arguments that an argument or a group stands for. */
export function argumentsOf(named: Named): Argument[] {
  return named.role === "group" ? named.members.flatMap(argumentsOf) : [named];
}
