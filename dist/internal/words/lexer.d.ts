import type { ParseError } from "../../errors.js";
/** An option or a plain word, as read by a {@linkcode Lexer}. */
export interface Token {
    /** `"short"` for a letter after one dash, `"long"` for a name after two. */
    kind: "short" | "long" | "value";
    /** The letter, the name or the word. An option's text has no leading dashes. */
    text: string;
}
/**
 * Reads a command line one token at a time. It needs no spec: when an option
 * takes a value, the caller asks for that value.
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
     * Creates a lexer that starts at the first word.
     *
     * @param args The words after the program's name. They are not changed.
     */
    constructor(args: readonly string[]);
    /**
     * Reads the next option or plain word. After `--`, all words are plain.
     *
     * @returns The token, or `undefined` at the end.
     * @throws {ParseError} If the last option's `=value` was not taken. The next
     * call continues with the following word.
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
     * Takes values up to the next word that starts with `-`, other than `-`
     * itself. After `--name=value`, it takes only that value.
     *
     * @returns One or more values.
     * @throws {ParseError} If there is none.
     */
    values(): string[];
    /**
     * Returns the next whole word without taking it. Use it with
     * {@linkcode Lexer.value} to read a special form, such as `-123`.
     *
     * @returns The word, or `undefined` at the end or inside a word.
     */
    peek(): string | undefined;
    /**
     * Takes all the remaining words.
     *
     * @returns The words, unchanged.
     * @throws {ParseError} If part of the current word is unread. You can still
     * read that part, or call this method again to skip it.
     */
    rest(): string[];
    /**
     * Creates the error for a token that the program does not accept.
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
