import type { ParseError } from "../errors.js";
/** An option or a plain word, as a {@linkcode Lexer} gives it. */
export interface Token {
    /** `"short"` for a letter after one dash, `"long"` for a name after two. */
    kind: "short" | "long" | "value";
    /** The letter, the name or the word. An option's has no dashes. */
    text: string;
}
/**
 * Reads a command line one token at a time. It needs no spec: the caller says
 * which options take a value, by asking for one.
 *
 * @example Usage
 * ```ts
 * import { Lexer } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * let lines = "10";
 * const files = [];
 *
 * const lexer = new Lexer(["-n20", "notes.txt"]);
 * for (const token of lexer) {
 *   if (token.kind === "value") files.push(token.text);
 *   else if (token.text === "n") lines = lexer.value();
 *   else throw lexer.unexpected(token);
 * }
 *
 * assertEquals([lines, files], ["20", ["notes.txt"]]);
 * ```
 */
export declare class Lexer implements Iterable<Token> {
    #private;
    /**
     * Starts before the first word.
     *
     * @param args The words after the program's name. They are not changed.
     */
    constructor(args: readonly string[]);
    /**
     * Reads the next option or plain word. After `--`, all words are plain.
     *
     * @returns The token, or `undefined` at the end.
     * @throws {ParseError} If the last option's `=value` was not taken. Lexing
     * can go on after that.
     */
    next(): Token | undefined;
    /**
     * Takes the attached value, or else the next word, whatever it looks like.
     *
     * @returns The value.
     * @throws {ParseError} At the end of the words.
     */
    value(): string;
    /**
     * Takes the attached value, as in `--color=never` or `-cnever`.
     *
     * @returns The value, or `undefined` if the option's word has ended.
     */
    optionalValue(): string | undefined;
    /**
     * Takes values up to the next word that starts with `-` and is more than
     * that. A written `=` limits them to one.
     *
     * @returns One value or more.
     * @throws {ParseError} If there is none.
     */
    values(): string[];
    /**
     * Looks at the next whole word. With {@linkcode Lexer.value}, this reads
     * forms that are no options, such as `-123`.
     *
     * @returns The word, or `undefined` at the end or inside a word.
     */
    peek(): string | undefined;
    /**
     * Takes all the remaining words.
     *
     * @returns The words, unchanged.
     * @throws {ParseError} Inside a word, whose rest is then still to be read.
     */
    rest(): string[];
    /**
     * Words the error for a token that the caller does not want.
     *
     * @param token The token that was just read.
     * @returns The error, to throw or to pass to {@linkcode exitWith}.
     */
    unexpected(token: Token): ParseError;
    /**
     * Iterates over the tokens. The loop's body may take values as it goes.
     *
     * @returns An iterator that calls {@linkcode Lexer.next}.
     */
    [Symbol.iterator](): Iterator<Token>;
}
