import type { Spec } from "../spec.js";
import type { Argument, Command } from "./model.js";
import { type DeclaredArgument } from "./unchecked_specs.js";
/** A value in the config, and the argument that it sets. */
export interface ConfigEntry {
    readonly argument: Argument;
    /** The keys that lead to the value, joined by dots. */
    readonly path: string;
    readonly value: unknown;
    readonly layer: string | undefined;
    /** Whether its name is a key or a long name, and not one of those in another style. */
    readonly isExact: boolean;
}
/** What the section of one command may hold. Each part is built when a key needs it. */
export interface Scope {
    readonly spec: Spec;
    readonly parent: Scope | undefined;
    readonly children: Map<string, Scope>;
    /** The names of its command and those below. */
    names?: ConfigNames;
    /** The names of its command alone, which the sections below it share. */
    ownNames?: ConfigNames;
    /** The keys of the commands below its own, by themselves and by their snake case. */
    commandNames?: Map<string, string>;
}
/** A whole layer, or the section of one command in it. */
export interface ConfigSection {
    readonly scope: Scope;
    /** How many commands are above its own. It is 0 for a whole layer. */
    readonly depth: number;
    /** The entries found in it. A command that was not entered has no list. */
    readonly entries: ConfigEntry[] | undefined;
    /** Whether it is also a map of another command, whose keys are not mistakes. */
    readonly isShared?: boolean;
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
/** Returns the scope of a command, given that of the command above it. */
export declare function createScope(spec: Spec, parent?: Scope): Scope;
/** Returns the scope of the command that has this key. All layers share it. */
export declare function scopeBelow(scope: Scope, key: string): Scope | undefined;
/** Returns the keys of the commands below a scope, by each name that a section may have. */
export declare function commandNamesOf(scope: Scope): ReadonlyMap<string, string>;
/** Whether a key of the config can set an argument of any command. */
export declare function isConfigurable(command: Command, { spec }: DeclaredArgument): boolean;
/** Returns an argument's key and its long names. */
export declare function exactNamesOf(argument: DeclaredArgument): string[];
/** Returns its long names in snake case, or a positional's key in kebab and snake case. */
export declare function restyledNamesOf(argument: DeclaredArgument): string[];
/** Returns every name by which a config can set an argument. */
export declare function allNamesOf(declared: DeclaredArgument): string[];
/** Returns the arguments that a name could set in a section. */
export declare function declaredAs(scope: Scope, name: string): DeclaredArgument[];
/** Returns the maps that a name could set in a section. */
export declare function mapsNamed(scope: Scope, name: string): DeclaredArgument[];
/** Whether a section may hold a dotted name that starts with a prefix. */
export declare function hasPrefix(scope: Scope, prefix: string): boolean;
/** Returns the keys that an object may hold, for a suggestion. */
export declare function shownKeysOf(command: Command, { section: { scope }, prefix }: Reading): string[];
export {};
