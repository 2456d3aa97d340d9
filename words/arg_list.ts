import { ParseError } from "../errors.ts";
import { echoReason, quote } from "../text/quote.ts";
import {
  attachedValue,
  END_OF_OPTIONS,
  firstDigit,
  hasEquals,
  isDashed,
  isLong,
  letterEnd,
  nameEnd,
} from "./grammar.ts";
import {
  checkCommandLine,
  missingValue,
  unexpectedValue,
  unknownOption,
} from "./word_errors.ts";

/** A word, and what is left of it. */
interface Word {
  /** Settled at the start, as `-v-` less its `v` must not become a `--`. */
  readonly kind: "long" | "cluster" | "number" | "dashes" | "plain";
  readonly index: number;
  readonly text: string;
  taken: boolean;
}

function kindOf(text: string): Word["kind"] {
  if (!isDashed(text)) return "plain";
  if (isLong(text)) return text === END_OF_OPTIONS ? "dashes" : "long";
  return firstDigit(text) === undefined ? "cluster" : "number";
}

function isOption({ kind }: Word): boolean {
  return kind === "long" || kind === "cluster";
}

function isFree({ kind }: Word): boolean {
  return kind === "plain" || kind === "number";
}

/** Yields each name in a word, with its dashes, and the place where it ends. */
function* namesIn({ kind, text }: Word): Generator<[string, number]> {
  if (kind === "long") {
    yield [text.slice(0, nameEnd(text)), nameEnd(text)];
  } else if (kind === "cluster" || kind === "number") {
    let at = 1;
    do {
      const end = letterEnd(text, at);
      yield [`-${text.slice(at, end)}`, end];
      at = end;
    } while (at < text.length && !hasEquals(text, at));
  }
}

/** Finds one of `names` in a word. `-5m` holds `-m` only once `-5` is taken. */
function findName(
  word: Word,
  names: readonly string[],
  firstOnly: boolean = word.kind === "number",
): [string, number] | undefined {
  for (const found of namesIn(word)) {
    if (names.includes(found[0])) return found;
    if (firstOnly) return undefined;
  }
}

function checkNames(names: readonly string[]): readonly string[] {
  for (const name of names) {
    const short = isDashed(name) && letterEnd(name, 1) === name.length;
    if (name === END_OF_OPTIONS || !(short || name.startsWith("--"))) {
      throw new TypeError(`${quote(name)} is no name like '-v' or '--verbose'`);
    }
  }
  return names;
}

function convertWord<T>(
  { index }: Word,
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
export class ArgList {
  readonly #words: Word[];
  /** For each question, a place before which no word answers it. */
  readonly #cursors = new Map<string, number>();

  /**
   * Starts with no word taken.
   *
   * @param args The words after the program's name. They are not changed.
   */
  constructor(args: readonly string[]) {
    checkCommandLine(args);
    const dashes = args.indexOf(END_OF_OPTIONS);
    this.#words = args.map((text, index) => {
      const kind = dashes >= 0 && index > dashes ? "plain" : kindOf(text);
      return { kind, index, text, taken: false };
    });
  }

  /**
   * What has not been taken.
   *
   * @returns A copy of the words.
   */
  get words(): string[] {
    return Array.from(this.#left(), ({ text }) => text);
  }

  /**
   * Looks for options, in clusters and in `--name=value` too.
   *
   * @param names The spellings to look for.
   * @returns Whether any is present.
   */
  has(...names: string[]): boolean {
    return this.#findFlag(names) !== undefined;
  }

  /**
   * Looks for options as {@linkcode ArgList.has} does.
   *
   * @param names The spellings to look for.
   * @returns Whether all are present.
   */
  hasAll(...names: string[]): boolean {
    return names.every((name) => this.has(name));
  }

  /**
   * Looks at the value of an option's first use.
   *
   * @param names The option's spellings.
   * @returns The attached value or the next word, if there is one.
   */
  get(...names: string[]): string | undefined {
    const word = this.#findValued(names);
    if (!word) return undefined;
    return attachedValue(word.text, findName(word, names)![1]) ??
      this.#valueAfter(word)?.text;
  }

  /**
   * Looks at what follows a word.
   *
   * @param word The word, whose first occurrence counts.
   * @returns The words after it, or `undefined` if it is absent.
   */
  after(word: string): string[] | undefined {
    const { words } = this;
    const index = words.indexOf(word);
    return index < 0 ? undefined : words.slice(index + 1);
  }

  /**
   * Looks at what follows `--`.
   *
   * @returns The words after it, or `undefined` if it is absent.
   */
  afterDashes(): string[] | undefined {
    const dashes = this.#find("dashes", ({ kind }) => kind === "dashes");
    return dashes &&
      Array.from(this.#left(dashes.index + 1), ({ text }) => text);
  }

  /**
   * Tests the leading words.
   *
   * @param words The words to expect, in order.
   * @returns Whether what is left starts with them.
   */
  startsWith(...words: string[]): boolean {
    const left = this.#left();
    return words.every((word) => left.next().value?.text === word);
  }

  /**
   * Lists the options that are left.
   *
   * @returns Each one's name with its dashes, in order, with clusters split.
   */
  options(): string[] {
    return [...this.#left()].filter(isOption)
      .flatMap((word) => Array.from(namesIn(word), ([name]) => name));
  }

  /**
   * Lists the options that are written as `name=value`.
   *
   * @returns The values, by name with its dashes. A later one wins.
   */
  definitions(): Map<string, string> {
    const definitions = new Map<string, string>();
    for (const { text } of [...this.#left()].filter(isOption)) {
      const value = attachedValue(text, nameEnd(text));
      if (value !== undefined) {
        definitions.set(text.slice(0, nameEnd(text)), value);
      }
    }
    return definitions;
  }

  /**
   * Removes one use of a flag, from a cluster too.
   *
   * @param names The flag's spellings.
   * @returns Whether there was one.
   * @throws {ParseError} If it is written with `=value`.
   */
  takeFlag(...names: string[]): boolean {
    const word = this.#findFlag(names);
    if (!word) return false;
    const { index, text } = word;
    const [name, end] = findName(word, names)!;
    if (hasEquals(text, end)) {
      throw unexpectedValue(index, name, attachedValue(text, end)!);
    }
    if (name === text) word.taken = true;
    else {
      const rest = text.slice(0, end - name.length + 1) + text.slice(end);
      this.#words[index] = { kind: "cluster", index, text: rest, taken: false };
      // Another letter may now start the word, and so answer another question.
      for (const [question, at] of this.#cursors) {
        this.#cursors.set(question, Math.min(at, index));
      }
    }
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
    for (const value of this.#takeEach(names, convert)) return value;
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
    return [...this.#takeEach(names, convert)];
  }

  /**
   * Removes the first word, if it is no option.
   *
   * @returns The word, or `undefined`.
   */
  takeCommand(): string | undefined {
    const word = this.#find("first", () => true);
    return word && isFree(word) ? this.takeFree() : undefined;
  }

  /**
   * Removes the first word that is no option. A negative number is none.
   *
   * @typeParam T What `convert` returns.
   * @param convert Turns the text into a value, or throws.
   * @returns The value, or `undefined` if there is no such word.
   * @throws {ParseError} If `convert` throws.
   */
  takeFree<T = string>(convert?: (text: string) => T): T | undefined {
    const word = this.#find("free", isFree);
    if (!word) return undefined;
    word.taken = true;
    return convertWord(word, word.text, undefined, convert);
  }

  /**
   * Ends the questions.
   *
   * @returns The plain words that are left, without the `--`.
   * @throws {ParseError} If an option is left.
   */
  finish(): string[] {
    const option = this.#find("option", isOption);
    if (option) {
      throw unknownOption(option.index, namesIn(option).next().value[0]);
    }
    return [...this.#left()].filter(isFree).map(({ text }) => text);
  }

  *#left(from = 0): Generator<Word, undefined> {
    for (let i = from; i < this.#words.length; i++) {
      if (!this.#words[i]!.taken) yield this.#words[i]!;
    }
  }

  /** Resumes where the same question left off, so that a loop of takes is linear. */
  #find(question: string, test: (word: Word) => unknown): Word | undefined {
    for (const word of this.#left(this.#cursors.get(question))) {
      this.#cursors.set(question, word.index);
      if (test(word)) return word;
    }
  }

  #findFlag(names: readonly string[]): Word | undefined {
    return this.#find(
      `flag ${checkNames(names)}`,
      (word) => findName(word, names),
    );
  }

  #findValued(names: readonly string[]): Word | undefined {
    return this.#find(
      `value ${checkNames(names)}`,
      (word) => findName(word, names, true),
    );
  }

  #valueAfter({ index }: Word): Word | undefined {
    const next = this.#left(index + 1).next().value;
    return next?.kind === "dashes" ? undefined : next;
  }

  *#takeEach<T>(
    spellings: string | readonly string[],
    convert: ((text: string) => T) | undefined,
  ): Generator<T> {
    const names = [spellings].flat();
    for (let word; (word = this.#findValued(names));) {
      const [name, end] = findName(word, names)!;
      const attached = attachedValue(word.text, end);
      const holder = attached === undefined ? this.#valueAfter(word) : word;
      if (!holder) throw missingValue(word.index, name);
      word.taken = holder.taken = true;
      yield convertWord(holder, attached ?? holder.text, name, convert);
    }
  }
}
