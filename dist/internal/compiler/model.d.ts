import type { OptionSpec, PositionalSpec, Spec } from "../spec.js";
import { type Texts } from "../text/english.js";
/** An argument's `type`. A function or a schema gets a name here too. */
export type Kind = Extract<OptionSpec["type"], string> | "converter" | "schema";
/** The form of an argument's result. An option that exits has no result. */
export type Shape = "single" | "list" | "tuples" | "map" | "exit";
/** The spec of an option or a positional. */
export type AnySpec = OptionSpec & Omit<PositionalSpec, "type">;
/** Every field of an argument's spec. One that was left out is `undefined`. */
type Fields = {
    [F in keyof AnySpec & string]: AnySpec[F];
};
/**
 * An option or a positional: the fields of its spec, and what follows from
 * them. `short`, `long`, `attached`, `default`, `global` and `configurable` hold their
 * final values.
 */
export interface Argument extends Fields {
    readonly role: "option" | "positional";
    readonly key: string;
    /** Its index in `Command.arguments` and in `Parse.given`. It takes over that of an option that it replaces. */
    id: number;
    /** How many commands are above the one that declares it. */
    depth: number;
    kind: Kind;
    shape: Shape;
    /** The smallest number of values in one use. */
    minValues: number;
    /**
     * The largest number of values in one use. It is 0 for a switch, a count or
     * an option that exits, and `MAX_WORDS` if there is no limit.
     */
    maxValues: number;
    /** The choices, as a list. */
    choiceList: readonly Choice[] | undefined;
    /** This is built when it is first needed. */
    choiceIndex: ChoiceIndex | undefined;
    /** Which of the values `true` and `false` mean its bare and its `--no-` form. */
    formWords: readonly string[] | undefined;
    /** Whether it can be negated, either by `negatable` or by its type. */
    canBeNegated: boolean;
    /** Whether a second use is an error. */
    refusesRepeat: boolean;
    /** The environment variables that it reads, in order. */
    variables: readonly string[] | undefined;
    /** The entries of `implies`, with their keys resolved. */
    implied: readonly Implication[] | undefined;
}
/** One of the values in `choices`. */
export type Choice = string | number;
/** The choices by the text that gives each. */
export interface ChoiceIndex {
    readonly exact: ReadonlyMap<unknown, Choice>;
    /** The same in lower case, if the argument has `ignoreCase`. */
    readonly folded: ReadonlyMap<string, Choice>;
}
/** A value that one argument gives to another. */
export interface Implication {
    readonly target: Argument;
    readonly value: unknown;
    /** Whether the value turns the target off, as its `--no-` form would. */
    readonly off: boolean;
}
/** A group, with the keys of its members resolved. */
export interface Group {
    readonly role: "group";
    readonly key: string;
    readonly members: readonly Named[];
    readonly required: boolean;
    readonly multiple: boolean;
    readonly together: boolean;
    readonly lastWins: boolean;
    readonly requires: readonly string[] | undefined;
    readonly conflicts: readonly string[] | undefined;
}
/** Anything that a rule can name. */
export type Named = Argument | Group;
/** One way to write an option, and how the command that accepts it reads its value. */
export interface Spelling {
    /** The name, without dashes. That of a `dashNumber` is its placeholder. */
    readonly name: string;
    readonly long: boolean;
    /** Whether it is a plain name, the `negatedShort` or the `dashNumber`. */
    readonly role: "name" | "negation" | "number";
    /** The dashes that it is written with. */
    dashes: "-" | "--";
    /** Whether, in a cluster, the letters after it are its value. */
    readonly takesRest: boolean;
    readonly option: Argument;
    /** Whether the next word can be its value, whatever that word looks like. */
    readonly takesAnyWord: boolean;
    /** Whether an `=` after the name is dropped, and is not a part of the value. */
    readonly dropsEquals: boolean;
    /** The hash of a long name, or the code point of a short one. */
    readonly hash: number;
    /** The next spelling in the same bucket. */
    next: Spelling | undefined;
}
/** The spellings that a command accepts. */
export interface Spellings {
    /** In display order: its own, then the inherited and the built-in ones. */
    readonly all: Spelling[];
    /** A hash table. Its length is a power of two. */
    buckets: (Spelling | undefined)[];
    /** The spellings of each option. This is built when it is first needed. */
    byOption: Map<Argument, Spelling[]> | undefined;
}
/** A command as entered along one path, with all that it inherits. */
export interface Command extends ForMatching, ForValues, ForOutput, Caches {
    readonly spec: Spec;
    readonly parent: Command | undefined;
    /** The keys of the commands from the root to this one. */
    readonly path: readonly string[];
    /** Whether it was entered as a default. It then takes its parent's options. */
    readonly enteredByDefault: boolean;
}
/** What matching needs: the words that this one command accepts. */
interface ForMatching {
    readonly gnu: boolean;
    readonly singleDash: boolean;
    readonly booleanWords: boolean;
    /** The `dashNumber` that it accepts. */
    numberSpelling: Spelling | undefined;
    /** The options with `cli: false`, here and above, by their long names. */
    nonCliOptions: ReadonlyMap<string, Argument> | undefined;
    /**
     * Whether it or a default command has `singleDash`, a `dashNumber`, `cli: false` or
     * a positional with `hyphenValues`. Each changes what a word with a dash can be.
     */
    needsExtraChecks: boolean;
    readonly builtInHelp: boolean;
    readonly collectsUnknown: boolean;
    readonly stopEarly: boolean;
    readonly spellings: Spellings;
    /** Its own positionals, without the passthrough. */
    readonly positionals: Argument[];
    passthrough: Argument | undefined;
    /** How many words the required positionals need. */
    minPositionalWords: number;
    /** How many words the positionals can take. */
    maxPositionalWords: number;
    /** The number of words at which a positional with no upper limit has begun. */
    unlimitedFrom: number;
    /** Maps each name and alias of a command below this one to its key. */
    commandKeys: Map<string, string> | undefined;
    readonly defaultCommand: string | undefined;
}
/** What the later stages need. These cover the whole path from the root. */
interface ForValues {
    /** An option that was replaced is not here. */
    readonly arguments: Argument[];
    /** Those that it declares itself. */
    readonly ownArguments: Argument[];
    /** Whether one of its own options replaces an option above. */
    hasReplacements: boolean;
    readonly groups: Group[];
    /** A result that has every key, and each default that is a constant. */
    readonly emptyResult: Record<string, unknown>;
    /** Whether an option exits, and so has a key that is not in `emptyResult`. */
    hasExitOptions: boolean;
    /** Whether the result has `unknown`, because a command collects such words. */
    readonly hasUnknown: boolean;
    readonly refusesRepeats: boolean;
    readonly envPrefix: string | undefined;
    /** The default of `configurable`, which the root sets. */
    readonly configurable: boolean;
    /** The arguments that read the environment. */
    withEnv: Argument[];
    /** Whether an argument has `implies`, or a group has `lastWins`. */
    hasImplications: boolean;
    /** The arguments that are required, have a rule or are deprecated. */
    withRules: Argument[];
    /** The command just above the nearest `standalone` one, if there is one. */
    readonly aboveStandalone: Command | undefined;
    /** The arguments whose default must be created again for each parse. */
    withFreshDefault: Argument[];
}
/** What help, errors and warnings need. */
interface ForOutput {
    readonly version: string | undefined;
    /** The root's `messages`, completed with English. See {@linkcode messagesOf}. */
    readonly messages: Texts | undefined;
    /** Whether a command or an argument on the path is deprecated. */
    hasDeprecations: boolean;
}
/** What is worked out when it is first needed. */
interface Caches {
    /** The commands below this one that have been compiled. */
    children: Map<string, Command> | undefined;
    defaultChild: Command | undefined;
    /** The arguments and groups, by key. */
    byKey: Map<string, Named> | undefined;
    /** The names that set an argument in each section of a config, by the section's depth. */
    configTables: Map<string, ConfigName>[] | undefined;
    /** For each argument, what its rules do not allow beside it. */
    exclusions: Map<Argument, Exclusion[]> | undefined;
    /** The keys of the commands below that are standalone, or lead to one. */
    standaloneKeys: Set<string> | undefined;
    /** The spellings that the default commands below declare. */
    defaultSpellings: Set<string> | undefined;
}
/** A name by which a config sets an argument. */
export interface ConfigName {
    readonly argument: Argument;
    /** Whether it is a key or a long name, and not one of those in another style. */
    readonly isExact: boolean;
}
/** Something that cannot be on together with an argument. */
export interface Exclusion {
    readonly other: Named;
    /** If `other` is a single-choice group of the argument, the members that hold it. */
    readonly ownMembers?: readonly Named[];
}
/** Returns the texts for the program's user. */
export declare function messagesOf(command: Command): Texts;
/** Whether the uses of an argument add up in a list or a map. */
export declare function isCollected(argument: Argument): boolean;
/** Whether an option may be given with no value, and then has `implicit`. */
export declare function hasOptionalValue({ implicit, map }: Argument): boolean;
/** Whether an argument's values come from the author's function or schema. */
export declare function isConverted({ kind }: Argument): boolean;
/** Returns how many words a positional must get. */
export declare function requiredWordsOf({ required, minValues }: Argument): number;
/** Returns the argument or group with this key, here or in a command above. */
export declare function findNamed(command: Command, key: string): Named | undefined;
/** Whether a command above a `standalone` one declares this. */
export declare function isWaived({ aboveStandalone }: Command, named: Named): boolean;
/** Returns the argument itself, or all the arguments in a group. */
export declare function argumentsOf(named: Named): Argument[];
/** Whether an argument is not hidden, or a group has a member that is not. */
export declare function isShown(named: Named): boolean;
/** Returns the command on a path that declares an argument. */
export declare function ownerOf(command: Command, argument: Argument): Command;
/** Returns the option that has replaced an argument in a command, or else the argument. */
export declare function replacementOf(command: Command, argument: Argument): Argument;
/** Whether an argument can be given on the command line. */
export declare function allowsCli({ cli }: Argument): boolean;
/** Whether help lists an argument. One that cannot be typed needs a variable for that. */
export declare function isInHelp(argument: Argument): boolean;
export {};
