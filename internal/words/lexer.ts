import type { ParseError } from "../../errors.ts";
import {
  attachedValue,
  END_OF_OPTIONS,
  hasEquals,
  isDashed,
  isLong,
  letterEnd,
  nameEnd,
} from "./grammar.ts";
import {
  checkCommandLine,
  missingValue,
  unexpectedArgument,
  unexpectedValue,
  unknownOption,
} from "./word_errors.ts";

/** An option or a plain word, as read by a {@linkcode Lexer}. */
export interface Token {
  /** `"short"` for a letter after one dash, `"long"` for a name after two. */
  kind: "short" | "long" | "value";
  /** The letter, the name or the word. An option's text has no leading dashes. */
  text: string;
}

function spellToken({ kind, text }: Token): string {
  return (kind === "long" ? "--" : "-") + text;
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
export class Lexer implements Iterable<Token> {
  readonly #args: readonly string[];
  /** The index of the first word that has not been started. */
  #next = 0;
  /** Between words, inside a word, or between words after a `--`. */
  #state: "between" | "inside" | "options-ended" = "between";
  /** Inside a word, where its unread part starts. */
  #at = 0;
  /** The last token, if it was an option. */
  #option: Token | undefined;
  /** Whether `rest` has thrown for the unread part of the current word. */
  #reported = false;

  /**
   * Creates a lexer that starts at the first word.
   *
   * @param args The words after the program's name. They are not changed.
   */
  constructor(args: readonly string[]) {
    checkCommandLine(args);
    this.#args = args;
  }

  /**
   * Reads the next option or plain word. After `--`, all words are plain.
   *
   * @returns The token, or `undefined` at the end.
   * @throws {ParseError} If the last option's `=value` was not taken. The next
   * call continues with the following word.
   */
  next(): Token | undefined {
    if (this.#state === "inside") {
      const word = this.#args[this.#next - 1]!;
      if (!hasEquals(word, this.#at)) return this.#readLetter(word, this.#at);
      const error = this.#unreadPartError();
      this.#state = "between";
      throw error;
    }

    this.#option = undefined;
    if (this.#next === this.#args.length) return undefined;
    const word = this.#args[this.#next++]!;
    if (this.#state === "options-ended" || !isDashed(word)) {
      return { kind: "value", text: word };
    }
    if (!isLong(word)) return this.#readLetter(word, 1);
    if (word !== END_OF_OPTIONS) {
      return this.#readName("long", word, 2, nameEnd(word));
    }
    this.#state = "options-ended";
    return this.next();
  }

  /**
   * Takes the attached value, or else the next word, whatever it looks like.
   *
   * @returns The value.
   * @throws {ParseError} At the end of the words.
   */
  value(): string {
    const attached = this.optionalValue();
    if (attached !== undefined) return attached;
    if (this.#next === this.#args.length) throw this.#missingValueError();
    return this.#args[this.#next++]!;
  }

  /**
   * Takes the attached value, as in `--color=never` or `-cnever`.
   *
   * @returns The value, or `undefined` if the option's word has ended.
   */
  optionalValue(): string | undefined {
    if (this.#state !== "inside") return undefined;
    this.#state = "between";
    return attachedValue(this.#args[this.#next - 1]!, this.#at);
  }

  /**
   * Takes values up to the next word that starts with `-`, other than `-`
   * itself. After `--name=value`, it takes only that value.
   *
   * @returns One or more values.
   * @throws {ParseError} If there is none.
   */
  values(): string[] {
    const args = this.#args;
    const inside = this.#state === "inside";
    const values = inside ? [this.value()] : [];
    if (inside && hasEquals(args[this.#next - 1]!, this.#at)) return values;
    while (
      this.#next < args.length &&
      (this.#state === "options-ended" || !isDashed(args[this.#next]!))
    ) values.push(args[this.#next++]!);
    if (values.length === 0) throw this.#missingValueError();
    return values;
  }

  /**
   * Returns the next whole word without taking it. Use it with
   * {@linkcode Lexer.value} to read a special form, such as `-123`.
   *
   * @returns The word, or `undefined` at the end or inside a word.
   */
  peek(): string | undefined {
    return this.#state === "inside" ? undefined : this.#args[this.#next];
  }

  /**
   * Takes all the remaining words.
   *
   * @returns The words, unchanged.
   * @throws {ParseError} If part of the current word is unread. You can still
   * read that part, or call this method again to skip it.
   */
  rest(): string[] {
    if (this.#state === "inside") {
      if (!this.#reported) {
        this.#reported = true;
        throw this.#unreadPartError();
      }
      this.#state = "between";
    }
    const words = this.#args.slice(this.#next);
    this.#next = this.#args.length;
    return words;
  }

  /**
   * Creates the error for a token that the program does not accept.
   *
   * @param token The token that was just read.
   * @returns The error, to throw or to pass to {@linkcode exitWith}.
   */
  unexpected(token: Token): ParseError {
    return token.kind === "value"
      ? unexpectedArgument(this.#next - 1, token.text)
      : unknownOption(this.#next - 1, spellToken(token));
  }

  /**
   * Iterates over the tokens. The loop's body may take values as it goes.
   *
   * @returns An iterator that calls {@linkcode Lexer.next}.
   */
  *[Symbol.iterator](): Iterator<Token> {
    for (let token = this.next(); token; token = this.next()) yield token;
  }

  #readLetter(word: string, at: number): Token {
    return this.#readName("short", word, at, letterEnd(word, at));
  }

  #readName(
    kind: Token["kind"],
    word: string,
    start: number,
    end: number,
  ): Token {
    this.#state = end < word.length ? "inside" : "between";
    this.#at = end;
    this.#reported = false;
    return this.#option = { kind, text: word.slice(start, end) };
  }

  #missingValueError(): ParseError {
    const option = this.#option && spellToken(this.#option);
    return missingValue(Math.max(this.#next - 1, 0), option);
  }

  #unreadPartError(): ParseError {
    const index = this.#next - 1;
    const value = attachedValue(this.#args[index]!, this.#at)!;
    return unexpectedValue(index, spellToken(this.#option!), value);
  }
}
