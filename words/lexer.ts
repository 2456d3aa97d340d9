import type { ParseError } from "../errors.ts";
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

/** An option or a plain word, as a {@linkcode Lexer} gives it. */
export interface Token {
  /** `"short"` for a letter after one dash, `"long"` for a name after two. */
  kind: "short" | "long" | "value";
  /** The letter, the name or the word. An option's has no dashes. */
  text: string;
}

function spell({ kind, text }: Token): string {
  return (kind === "long" ? "--" : "-") + text;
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
export class Lexer implements Iterable<Token> {
  readonly #args: readonly string[];
  /** The place of the next word that has not been begun. */
  #next = 0;
  /** Between words, inside the last one, or between words past a `--`. */
  #state: "between" | "inside" | "after-dashes" = "between";
  /** Inside a word, where its unread part starts. */
  #at = 0;
  /** The last token, if it was an option. */
  #option: Token | undefined;

  /**
   * Starts before the first word.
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
   * @throws {ParseError} If the last option's `=value` was not taken. Lexing
   * can go on after that.
   */
  next(): Token | undefined {
    if (this.#state === "inside") {
      const word = this.#args[this.#next - 1]!;
      if (!hasEquals(word, this.#at)) return this.#letter(word, this.#at);
      const error = this.#leftOver();
      this.#state = "between";
      throw error;
    }

    this.#option = undefined;
    if (this.#next === this.#args.length) return undefined;
    const word = this.#args[this.#next++]!;
    if (this.#state === "after-dashes" || !isDashed(word)) {
      return { kind: "value", text: word };
    }
    if (!isLong(word)) return this.#letter(word, 1);
    if (word !== END_OF_OPTIONS) {
      return this.#name("long", word, 2, nameEnd(word));
    }
    this.#state = "after-dashes";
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
    if (this.#next === this.#args.length) throw this.#missing();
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
   * Takes values up to the next word that starts with `-` and is more than
   * that. A written `=` limits them to one.
   *
   * @returns One value or more.
   * @throws {ParseError} If there is none.
   */
  values(): string[] {
    const args = this.#args;
    const inside = this.#state === "inside";
    const values = inside ? [this.value()] : [];
    if (inside && hasEquals(args[this.#next - 1]!, this.#at)) return values;
    while (
      this.#next < args.length &&
      (this.#state === "after-dashes" || !isDashed(args[this.#next]!))
    ) values.push(args[this.#next++]!);
    if (values.length === 0) throw this.#missing();
    return values;
  }

  /**
   * Looks at the next whole word. With {@linkcode Lexer.value}, this reads
   * forms that are no options, such as `-123`.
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
   * @throws {ParseError} Inside a word, whose rest is then still to be read.
   */
  rest(): string[] {
    if (this.#state === "inside") throw this.#leftOver();
    const words = this.#args.slice(this.#next);
    this.#next = this.#args.length;
    return words;
  }

  /**
   * Words the error for a token that the caller does not want.
   *
   * @param token The token that was just read.
   * @returns The error, to throw or to pass to {@linkcode exitWith}.
   */
  unexpected(token: Token): ParseError {
    return token.kind === "value"
      ? unexpectedArgument(this.#next - 1, token.text)
      : unknownOption(this.#next - 1, spell(token));
  }

  /**
   * Iterates over the tokens. The loop's body may take values as it goes.
   *
   * @returns An iterator that calls {@linkcode Lexer.next}.
   */
  *[Symbol.iterator](): Iterator<Token> {
    for (let token; (token = this.next());) yield token;
  }

  #letter(word: string, at: number): Token {
    return this.#name("short", word, at, letterEnd(word, at));
  }

  #name(kind: Token["kind"], word: string, start: number, end: number): Token {
    this.#state = end < word.length ? "inside" : "between";
    this.#at = end;
    return this.#option = { kind, text: word.slice(start, end) };
  }

  #missing(): ParseError {
    const option = this.#option && spell(this.#option);
    return missingValue(Math.max(this.#next - 1, 0), option);
  }

  #leftOver(): ParseError {
    const index = this.#next - 1;
    const value = attachedValue(this.#args[index]!, this.#at)!;
    return unexpectedValue(index, spell(this.#option!), value);
  }
}
