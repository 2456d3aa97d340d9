import type { Spec } from "../spec.js";
import type { Argument, Command } from "./model.js";
import { type NamedSpec } from "./option_names.js";
/** An argument somewhere in a command tree. */
export interface DeclaredArgument extends NamedSpec {
    /**
     * An option's spellings, with their dashes. A positional has none. An option with
     * `cli: false` has its long ones, although they cannot be typed.
     */
    readonly spellings: readonly string[];
    /** Whether neither it nor a command above it is hidden. */
    readonly shown: boolean;
}
/** Returns the key and the spec of each command directly below one. They are not checked yet. */
export declare function childSpecsOf({ commands }: Spec): [string, Spec][];
/** Whether a command has a positional with this field set. */
export declare function hasPositional({ positionals }: Spec, field: "required" | "secret" | "hyphenValues"): boolean;
/** Lists a command and all below it. A spec that is used twice is listed once. */
export declare function declaredCommandsOf(root: Spec): Spec[];
/** Lists the arguments that one command declares. */
export declare function ownArgumentsOf({ options, positionals }: Spec, shown?: boolean): DeclaredArgument[];
/** Lists the arguments of a command and of all the commands below it. */
export declare function declaredArgumentsOf(root: Spec): DeclaredArgument[];
/** Returns the path of each command below one that passes a test, and is not hidden. It does not look below those that it `stopsAt`. */
export declare function shownPathsOf(root: Spec, test: (spec: Spec, key: string) => boolean, stopsAt?: (spec: Spec) => boolean): string[];
/** Returns the keys of the commands below that are standalone, or lead to one. */
export declare function standaloneKeysOf(command: Command): Set<string>;
/** Returns a command's spec, and those of the default commands below it. */
export declare function defaultSpecsOf(spec: Spec): Spec[];
/** Whether a default command below a command replaces one of its options. */
export declare function isReplacedByDefault({ spec }: Command, { key }: Argument): boolean;
/** Returns the spellings that the default commands below a command declare. */
export declare function defaultSpellingsOf(command: Command): Set<string>;
/** Returns an argument's long names, without dashes. */
export declare function longNamesOf({ spellings }: DeclaredArgument): string[];
/** Lists the arguments of a command and of the commands above it. */
export declare function declaredAlong({ spec, parent }: Command): DeclaredArgument[];
