/**
 * A command line from which you take options by name, with no spec. Write names
 * with their dashes. Words after `--` are never options. A method that throws
 * removes nothing.
 *
 * Without a spec, `-ofile` could also be a cluster of five flags, so **take
 * values before flags**, and plain words last. For the same reason, a short
 * option has a value only if it is the first letter of its word.
 *
 * @example Usage
 * ```ts
 * import { ArgList } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const args = new ArgList(["-v", "--width=40", "notes.txt"]);
 *
 * assertEquals(args.takeValue(["-w", "--width"], Number), 40);
 * assertEquals(args.takeFlag("-v", "--verbose"), true);
 * assertEquals(args.finish(), ["notes.txt"]);
 * ```
 */
export declare class ArgList {
    #private;
    /**
     * Creates a list that holds all the words.
     *
     * @param args The words after the program's name. They are not changed.
     */
    constructor(args: readonly string[]);
    /**
     * The words that have not been taken.
     *
     * @returns A copy of the words.
     */
    get words(): string[];
    /**
     * Checks for any of the given options, also in clusters and in `--name=value`.
     *
     * @param names The spellings to look for.
     * @returns Whether any is present.
     */
    has(...names: string[]): boolean;
    /**
     * Checks for all of the given options, in the same way as {@linkcode ArgList.has}.
     *
     * @param names The spellings to look for.
     * @returns Whether all are present.
     */
    hasAll(...names: string[]): boolean;
    /**
     * Returns the value of an option's first use, without removing it.
     *
     * @param names The option's spellings.
     * @returns The attached value or the next word, if there is one.
     */
    get(...names: string[]): string | undefined;
    /**
     * Returns the words after a given word, without removing them.
     *
     * @param word The word to look for. Its first occurrence is used.
     * @returns The words after it, or `undefined` if it is absent.
     */
    after(word: string): string[] | undefined;
    /**
     * Returns the words after `--`, without removing them.
     *
     * @returns The words after it, or `undefined` if it is absent.
     */
    afterDashes(): string[] | undefined;
    /**
     * Checks whether the remaining words start with the given ones.
     *
     * @param words The words to expect, in order.
     * @returns Whether they are the first remaining words.
     */
    startsWith(...words: string[]): boolean;
    /**
     * Lists the remaining options.
     *
     * @returns Their names with dashes, in order. A cluster gives one per letter.
     */
    options(): string[];
    /**
     * Lists the options that are written as `name=value`.
     *
     * @returns A map from each name, with its dashes, to its last value.
     */
    definitions(): Map<string, string>;
    /**
     * Removes the first use of a flag, even if it is inside a cluster.
     *
     * @param names The flag's spellings.
     * @returns Whether the flag was found.
     * @throws {ParseError} If it is written with `=value`.
     */
    takeFlag(...names: string[]): boolean;
    /**
     * Removes the first use of an option, with its value.
     *
     * @typeParam T What `convert` returns.
     * @param names The option's spelling, or its spellings.
     * @param convert Turns the text into a value, or throws.
     * @returns The value, or `undefined` if the option is absent.
     * @throws {ParseError} If the value is missing, or `convert` throws.
     */
    takeValue<T = string>(names: string | readonly string[], convert?: (text: string) => T): T | undefined;
    /**
     * Removes every use of an option, with its value.
     *
     * @typeParam T What `convert` returns.
     * @param names The option's spelling, or its spellings.
     * @param convert Turns each text into a value, or throws.
     * @returns The values, in order.
     * @throws {ParseError} If a value is missing, or `convert` throws.
     */
    takeValues<T = string>(names: string | readonly string[], convert?: (text: string) => T): T[];
    /**
     * Removes the first remaining word, unless it is an option or `--`.
     *
     * @returns The word, or `undefined` if nothing was removed.
     */
    takeCommand(): string | undefined;
    /**
     * Removes the first word that is not an option. A negative number does not
     * count as an option.
     *
     * @typeParam T What `convert` returns.
     * @param convert Turns the text into a value, or throws.
     * @returns The value, or `undefined` if there is no such word.
     * @throws {ParseError} If `convert` throws.
     */
    takeFree<T = string>(convert?: (text: string) => T): T | undefined;
    /**
     * Checks that every option has been taken, and returns the other words.
     *
     * @returns The remaining plain words, without the `--`.
     * @throws {ParseError} If an option remains.
     */
    finish(): string[];
}
