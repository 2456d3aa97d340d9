import type { Argument } from "../../compiler/compiled.js";
import { type DeclaredArgument } from "../../compiler/declared_arguments.js";
import type { Spec } from "../../spec.js";
/** A value in the config, and the argument that it sets. */
export interface ConfigEntry {
    readonly argument: Argument;
    /** The keys that lead to the value, joined by dots. */
    readonly path: string;
    readonly value: unknown;
    /** Its name is exact, or else in another style, which gives way to an earlier one. */
    readonly style: "exact" | "kebab" | "snake";
}
/** The whole config, or the section of one command. */
export interface ConfigSection {
    readonly spec: Spec;
    /** How many commands are above its own. It is 0 for the whole config. */
    readonly depth: number;
    /** The entries found in it. A command that was not entered has no list. */
    readonly entries: ConfigEntry[] | undefined;
    readonly parent?: ConfigSection;
    /** Whether it is also a map of another command, whose keys are not mistakes. */
    readonly isShared?: boolean;
    /** The names of its command and those below. Built when a key needs them. */
    names?: ConfigNames;
    /** The names of its command alone, which the sections below it share. */
    ownNames?: ConfigNames;
    /** The keys of the commands below its own, by their snake case. */
    snakeCommands?: Map<string, string>;
}
/** The names of some arguments. */
interface ConfigNames {
    /** The arguments, by key and by long name. */
    readonly declared: Map<string, DeclaredArgument[]>;
    /** The same, by their names in snake case or kebab case. */
    readonly restyled: Map<string, DeclaredArgument[]>;
    /** Each start of a dotted name that ends with a dot, such as `db.`. */
    readonly prefixes: Set<string>;
}
/**
 * One way to read an object in the config: as part of a section, with a prefix
 * before each key. An object has two if a command is named like a prefix.
 */
export interface Reading {
    readonly section: ConfigSection;
    readonly prefix: string;
}
/** Returns an argument's key and its long names. */
export declare function exactNamesOf(argument: DeclaredArgument): string[];
/** Returns its long names in snake case, or a positional's key in kebab and snake case. */
export declare function restyledNamesOf(argument: DeclaredArgument): string[];
/** Returns the arguments that a name could set in a section. */
export declare function declaredAs(section: ConfigSection, name: string): DeclaredArgument[];
/** Whether a section may hold a dotted name that starts with a prefix. */
export declare function hasPrefix(section: ConfigSection, prefix: string): boolean;
/** Returns the keys that an object may hold, for a suggestion. */
export declare function shownKeysOf({ section, prefix }: Reading): string[];
export {};
