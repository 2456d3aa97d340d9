/**
 * Answers questions about a command line in any order, with no spec. Names are
 * written with their dashes, and options are sought only before `--`.
 *
 * It cannot tell `-ofile` from a cluster of five flags, so **take values before
 * flags**, and plain words last. For the same reason, a short option gives a
 * value only where it starts its word.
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
     * Starts with no word taken.
     *
     * @param args The words after the program's name. They are not changed.
     */
    constructor(args: readonly string[]);
    /**
     * What has not been taken.
     *
     * @returns A copy of the words.
     */
    get words(): string[];
    /**
     * Looks for options, in clusters and in `--name=value` too.
     *
     * @param names The spellings to look for.
     * @returns Whether any is present.
     */
    has(...names: string[]): boolean;
    /**
     * Looks for options as {@linkcode ArgList.has} does.
     *
     * @param names The spellings to look for.
     * @returns Whether all are present.
     */
    hasAll(...names: string[]): boolean;
    /**
     * Looks at the value of an option's first use.
     *
     * @param names The option's spellings.
     * @returns The attached value or the next word, if there is one.
     */
    get(...names: string[]): string | undefined;
    /**
     * Looks at what follows a word.
     *
     * @param word The word, whose first occurrence counts.
     * @returns The words after it, or `undefined` if it is absent.
     */
    after(word: string): string[] | undefined;
    /**
     * Looks at what follows `--`.
     *
     * @returns The words after it, or `undefined` if it is absent.
     */
    afterDashes(): string[] | undefined;
    /**
     * Tests the leading words.
     *
     * @param words The words to expect, in order.
     * @returns Whether what is left starts with them.
     */
    startsWith(...words: string[]): boolean;
    /**
     * Lists the options that are left.
     *
     * @returns Each one's name with its dashes, in order, with clusters split.
     */
    options(): string[];
    /**
     * Lists the options that are written as `name=value`.
     *
     * @returns The values, by name with its dashes. A later one wins.
     */
    definitions(): Map<string, string>;
    /**
     * Removes one use of a flag, from a cluster too.
     *
     * @param names The flag's spellings.
     * @returns Whether there was one.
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
     * Removes the first word, if it is no option.
     *
     * @returns The word, or `undefined`.
     */
    takeCommand(): string | undefined;
    /**
     * Removes the first word that is no option. A negative number is none.
     *
     * @typeParam T What `convert` returns.
     * @param convert Turns the text into a value, or throws.
     * @returns The value, or `undefined` if there is no such word.
     * @throws {ParseError} If `convert` throws.
     */
    takeFree<T = string>(convert?: (text: string) => T): T | undefined;
    /**
     * Ends the questions.
     *
     * @returns The plain words that are left, without the `--`.
     * @throws {ParseError} If an option is left.
     */
    finish(): string[];
}
