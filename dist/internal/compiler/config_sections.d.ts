import type { Spec } from "../spec.js";
import { type DeclaredArgument } from "./unchecked_specs.js";
/** A whole config, or the section of one command. Each index is built when a key needs it. */
export interface ConfigSection {
    readonly spec: Spec;
    readonly parent: ConfigSection | undefined;
    /** The keys of the commands from the root to its own. */
    readonly path: readonly string[];
    readonly children: Map<string, ConfigSection>;
    /** The names of its command and those below. */
    names?: DeclaredNames;
    /** The names of its command alone, which the sections below it share. */
    ownNames?: DeclaredNames;
    /** The keys of the commands below its own, by themselves and by their snake case. */
    commandKeys?: Map<string, string>;
}
/** The names of some arguments. */
interface DeclaredNames {
    /** The arguments, by key and by long name. */
    readonly exact: Map<string, DeclaredArgument[]>;
    /** The same, by their names in snake case or kebab case. */
    readonly restyled: Map<string, DeclaredArgument[]>;
    /** Each start of a dotted name, such as `db`. */
    readonly prefixes: Set<string>;
}
/** Returns the section that is a whole config. */
export declare function rootSectionOf(spec: Spec): ConfigSection;
/** Returns the section of the command below that has this key. */
export declare function sectionBelow(parent: ConfigSection, key: string): ConfigSection | undefined;
/** Returns the key of the command below that a name gives, exactly or in snake case. */
export declare function findCommandKey(section: ConfigSection, name: string): string | undefined;
/** Returns an argument's key and its long names. */
export declare function exactNamesOf(argument: DeclaredArgument): string[];
/** Returns its long names in snake case, or a positional's key in kebab and snake case. */
export declare function restyledNamesOf(argument: DeclaredArgument): string[];
/** Returns every name by which a config can set an argument. */
export declare function allNamesOf(argument: DeclaredArgument): string[];
/** Returns the starts of a dotted name: `a` and `a.b` for `a.b.c`. */
export declare function prefixesOf(name: string): string[];
/** Returns what a section may hold: the names above it, its own and those below. */
export declare function declaredNamesOf(section: ConfigSection): DeclaredNames[];
/** Whether a section may hold a dotted name that starts with a prefix. */
export declare function hasPrefix(section: ConfigSection, prefix: string): boolean;
/** Returns the arguments that a name could set in a section, in one parse or another. */
export declare function declaredAs(section: ConfigSection, name: string): DeclaredArgument[];
export {};
