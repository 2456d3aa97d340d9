import { type ConfigSection } from "./config_sections.js";
import { type Command, type ConfigName } from "./model.js";
import { type DeclaredArgument } from "./unchecked_specs.js";
/**
 * One way to read an object in the config: as part of a section, with a prefix
 * before each key. An object has two if a command is named like a prefix.
 */
export interface Reading {
    readonly section: ConfigSection;
    readonly prefix: string;
    /** Whether the object is also a map of another command, whose keys are not mistakes. */
    readonly isShared?: boolean | undefined;
}
/** All that one key can be. It is several things if, say, an option is named like a command. */
export interface Meaning extends Partial<ConfigName> {
    /** The arguments that have this name, also in the commands that were not entered. */
    readonly declared: readonly DeclaredArgument[];
    /** The command that it names. */
    readonly commandKey: string | undefined;
    /** The ways to read an object under it. There is none if a map takes the object. */
    readonly readings: readonly Reading[];
}
/** Returns the names that set an argument in a section, if the parse has entered its command. */
export declare function configTableOf(command: Command, { path }: ConfigSection): ReadonlyMap<string, ConfigName> | undefined;
/**
 * Returns what a key means, in a parse that ends at `command`. With the `object` that
 * has the key, it may leave out what the key's value rules out.
 */
export declare function meaningOf(command: Command, { section, prefix, isShared }: Reading, key: string, object?: Readonly<Record<string, unknown>>): Meaning;
