import { ParseError } from "../../errors.ts";
import { echoReason, quote } from "../text/quote.ts";
import {
  attachedValue,
  END_OF_OPTIONS,
  isDashed,
  letterEnd,
  nameEnd,
} from "./grammar.ts";
import { ListWord } from "./list_word.ts";
import {
  checkCommandLine,
  missingValue,
  unexpectedValue,
  unknownOption,
} from "./word_errors.ts";

/** A search through the words, which continues where it last stopped. */
interface Search {
  readonly test: (word: ListWord) => boolean;
  /** No remaining word before this position passes the test. */
  from: number;
}

function isOptionWord({ kind }: ListWord): boolean {
  return kind === "long" || kind === "cluster";
}

function isFreeWord({ kind }: ListWord): boolean {
  return kind === "plain" || kind === "number";
}

function checkNames(names: readonly string[]): readonly string[] {
  for (const name of names) {
    const short = isDashed(name) && letterEnd(name, 1) === name.length;
    if (name === END_OF_OPTIONS || !(short || name.startsWith("--"))) {
      throw new TypeError(
        `${quote(name)} is not an option name such as '-v' or '--verbose'`,
      );
    }
  }
  return names;
}

function convertWord<T>(
  { index }: ListWord,
  text: string,
  name: string | undefined,
  convert: ((text: string) => T) | undefined,
): T {
  try {
    return convert ? convert(text) : text as T;
  } catch (cause) {
    const message = `invalid value ${quote(text)}` +
      (name ? ` for ${quote(name)}` : "") + echoReason(cause, text);
    throw new ParseError([{ code: "invalid-value", message, index }], {
      cause,
    });
  }
}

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
export class ArgList {
  readonly #words: ListWord[];
  readonly #searches = new Map<string, Search>();

  /**
   * Creates a list that holds all the words.
   *
   * @param args The words after the program's name. They are not changed.
   */
  constructor(args: readonly string[]) {
    checkCommandLine(args);
    const dashes = args.indexOf(END_OF_OPTIONS);
    this.#words = args.map((text, index) =>
      new ListWord(text, index, dashes >= 0 && index > dashes)
    );
  }

  /**
   * The words that have not been taken.
   *
   * @returns A copy of the words.
   */
  get words(): string[] {
    return Array.from(this.#remaining(), ({ text }) => text);
  }

  /**
   * Checks for any of the given options, also in clusters and in `--name=value`.
   *
   * @param names The spellings to look for.
   * @returns Whether any is present.
   */
  has(...names: string[]): boolean {
    return this.#findFlag(names) !== undefined;
  }

  /**
   * Checks for all of the given options, in the same way as {@linkcode ArgList.has}.
   *
   * @param names The spellings to look for.
   * @returns Whether all are present.
   */
  hasAll(...names: string[]): boolean {
    return names.every((name) => this.has(name));
  }

  /**
   * Returns the value of an option's first use, without removing it.
   *
   * @param names The option's spellings.
   * @returns The attached value or the next word, if there is one.
   */
  get(...names: string[]): string | undefined {
    const word = this.#findOptionWithValue(names);
    if (!word) return undefined;
    return attachedValue(word.text, word.firstName()!.length) ??
      this.#valueAfter(word)?.text;
  }

  /**
   * Returns the words after a given word, without removing them.
   *
   * @param word The word to look for. Its first occurrence is used.
   * @returns The words after it, or `undefined` if it is absent.
   */
  after(word: string): string[] | undefined {
    const { words } = this;
    const index = words.indexOf(word);
    return index < 0 ? undefined : words.slice(index + 1);
  }

  /**
   * Returns the words after `--`, without removing them.
   *
   * @returns The words after it, or `undefined` if it is absent.
   */
  afterDashes(): string[] | undefined {
    const dashes = this.#find("dashes", ({ kind }) => kind === "dashes");
    return dashes &&
      Array.from(this.#remaining(dashes.index + 1), ({ text }) => text);
  }

  /**
   * Checks whether the remaining words start with the given ones.
   *
   * @param words The words to expect, in order.
   * @returns Whether they are the first remaining words.
   */
  startsWith(...words: string[]): boolean {
    const remaining = this.#remaining(
      this.#findFirst()?.index ?? this.#words.length,
    );
    return words.every((word) => remaining.next().value?.text === word);
  }

  /**
   * Lists the remaining options.
   *
   * @returns Their names with dashes, in order. A cluster gives one per letter.
   */
  options(): string[] {
    return [...this.#remaining()].filter(isOptionWord)
      .flatMap((word) => word.names());
  }

  /**
   * Lists the options that are written as `name=value`.
   *
   * @returns A map from each name, with its dashes, to its last value.
   */
  definitions(): Map<string, string> {
    const definitions = new Map<string, string>();
    for (const { text } of [...this.#remaining()].filter(isOptionWord)) {
      const value = attachedValue(text, nameEnd(text));
      if (value !== undefined) {
        definitions.set(text.slice(0, nameEnd(text)), value);
      }
    }
    return definitions;
  }

  /**
   * Removes the first use of a flag, even if it is inside a cluster.
   *
   * @param names The flag's spellings.
   * @returns Whether the flag was found.
   * @throws {ParseError} If it is written with `=value`.
   */
  takeFlag(...names: string[]): boolean {
    const word = this.#findFlag(names);
    if (!word) return false;
    const name = word.findName(names)!;
    const value = word.valueAfterEquals(name);
    if (value !== undefined) throw unexpectedValue(word.index, name, value);
    word.removeName(name);
    // Another letter may now start the word, so other searches may now find it.
    this.#searchAgain(word);
    return true;
  }

  /**
   * Removes the first use of an option, with its value.
   *
   * @typeParam T What `convert` returns.
   * @param names The option's spelling, or its spellings.
   * @param convert Turns the text into a value, or throws.
   * @returns The value, or `undefined` if the option is absent.
   * @throws {ParseError} If the value is missing, or `convert` throws.
   */
  takeValue<T = string>(
    names: string | readonly string[],
    convert?: (text: string) => T,
  ): T | undefined {
    return this.#takeValues(names, convert, 1)[0];
  }

  /**
   * Removes every use of an option, with its value.
   *
   * @typeParam T What `convert` returns.
   * @param names The option's spelling, or its spellings.
   * @param convert Turns each text into a value, or throws.
   * @returns The values, in order.
   * @throws {ParseError} If a value is missing, or `convert` throws.
   */
  takeValues<T = string>(
    names: string | readonly string[],
    convert?: (text: string) => T,
  ): T[] {
    return this.#takeValues(names, convert, Infinity);
  }

  /**
   * Removes the first remaining word, unless it is an option or `--`.
   *
   * @returns The word, or `undefined` if nothing was removed.
   */
  takeCommand(): string | undefined {
    const word = this.#findFirst();
    return word && isFreeWord(word) ? this.takeFree() : undefined;
  }

  /**
   * Removes the first word that is not an option. A negative number does not
   * count as an option.
   *
   * @typeParam T What `convert` returns.
   * @param convert Turns the text into a value, or throws.
   * @returns The value, or `undefined` if there is no such word.
   * @throws {ParseError} If `convert` throws.
   */
  takeFree<T = string>(convert?: (text: string) => T): T | undefined {
    const word = this.#find("free", isFreeWord);
    if (!word) return undefined;
    return this.#takeAllOrNone((take) => {
      take(word);
      return convertWord(word, word.text, undefined, convert);
    });
  }

  /**
   * Checks that every option has been taken, and returns the other words.
   *
   * @returns The remaining plain words, without the `--`.
   * @throws {ParseError} If an option remains.
   */
  finish(): string[] {
    const option = this.#find("option", isOptionWord);
    if (option) {
      throw unknownOption(option.index, option.firstName()!);
    }
    return [...this.#remaining()].filter(isFreeWord).map(({ text }) => text);
  }

  *#remaining(from = 0): Generator<ListWord, undefined> {
    for (let i = from; i < this.#words.length; i++) {
      if (!this.#words[i]!.taken) yield this.#words[i]!;
    }
  }

  /**
   * Returns the first remaining word that passes a test. A search with the same
   * key continues from the last one, so that a loop of takes needs linear time.
   */
  #find(key: string, test: Search["test"]): ListWord | undefined {
    const search = this.#searches.get(key) ?? { test, from: 0 };
    this.#searches.set(key, search);
    for (; search.from < this.#words.length; search.from++) {
      const word = this.#words[search.from]!;
      if (!word.taken && test(word)) return word;
    }
    return undefined;
  }

  /** Moves searches back to a word that has changed, if it now passes their test. */
  #searchAgain(word: ListWord): void {
    if (word.taken) return;
    for (const search of this.#searches.values()) {
      if (search.from > word.index && search.test(word)) {
        search.from = word.index;
      }
    }
  }

  #findFirst(): ListWord | undefined {
    return this.#find("first", () => true);
  }

  #findFlag(names: readonly string[]): ListWord | undefined {
    return this.#find(
      `flag ${JSON.stringify(checkNames(names))}`,
      (word) => word.findName(names) !== undefined,
    );
  }

  #findOptionWithValue(names: readonly string[]): ListWord | undefined {
    return this.#find(
      `value ${JSON.stringify(checkNames(names))}`,
      (word) => names.includes(word.firstName() ?? ""),
    );
  }

  #valueAfter({ index }: ListWord): ListWord | undefined {
    const next = this.#remaining(index + 1).next().value;
    return next?.kind === "dashes" ? undefined : next;
  }

  /** Runs `action`, and puts back every word that it took if it throws. */
  #takeAllOrNone<T>(action: (take: (word: ListWord) => void) => T): T {
    const taken: ListWord[] = [];
    try {
      return action((word) => {
        word.taken = true;
        taken.push(word);
      });
    } catch (error) {
      for (const word of taken) {
        word.taken = false;
        this.#searchAgain(word);
      }
      throw error;
    }
  }

  #takeValues<T>(
    spellings: string | readonly string[],
    convert: ((text: string) => T) | undefined,
    limit: number,
  ): T[] {
    const names = [spellings].flat();
    return this.#takeAllOrNone((take) => {
      const values: T[] = [];
      while (values.length < limit) {
        const word = this.#findOptionWithValue(names);
        if (!word) break;
        const name = word.firstName()!;
        const attached = attachedValue(word.text, name.length);
        const holder = attached === undefined ? this.#valueAfter(word) : word;
        if (!holder) throw missingValue(word.index, name);
        take(word);
        take(holder);
        values.push(
          convertWord(holder, attached ?? holder.text, name, convert),
        );
      }
      return values;
    });
  }
}
