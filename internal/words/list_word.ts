// One word of an ArgList, from which the letters of a cluster can be removed.

import {
  END_OF_OPTIONS,
  firstDigit,
  isDashed,
  isLong,
  letterEnd,
} from "./grammar.ts";

type WordKind = "long" | "cluster" | "number" | "dashes" | "plain";

function classifyWord(text: string): WordKind {
  if (!isDashed(text)) return "plain";
  if (isLong(text)) return text === END_OF_OPTIONS ? "dashes" : "long";
  return firstDigit(text) === undefined ? "cluster" : "number";
}

/** A word of a command line, and what remains of it. Names have their dashes. */
export class ListWord {
  /** The word's position in the command line. */
  readonly index: number;
  /** Not derived from `text`, since `-v-` without its `v` is not a `--`. */
  kind: WordKind;
  taken = false;

  readonly #original: string;
  /** Where the names end in the original: at an `=`, or at its end. */
  readonly #namesEnd: number;
  /** Where the first remaining letter is in the original. */
  #first = 1;
  /**
   * For a short name, the position before which all its uses are removed.
   * Copying or searching the text again for each removal would be quadratic.
   */
  #removedBefore: Map<string, number> | undefined;

  constructor(text: string, index: number, isAfterEnd: boolean) {
    this.index = index;
    this.kind = isAfterEnd ? "plain" : classifyWord(text);
    this.#original = text;
    // The first letter of a cluster is a name even if it is `=`.
    const equals = text.indexOf("=", 2);
    this.#namesEnd = equals < 0 ? text.length : equals;
  }

  /** The word without the letters that were removed. */
  get text(): string {
    if (!this.#removedBefore) return this.#original;
    const letters = this.names().map((name) => name.slice(1));
    return `-${letters.join("")}${this.#original.slice(this.#namesEnd)}`;
  }

  /** The long name or the first remaining short name, if the word has a name. */
  firstName(): string | undefined {
    if (this.kind === "plain" || this.kind === "dashes") return undefined;
    return this.kind === "long"
      ? this.#original.slice(0, this.#namesEnd)
      : this.#nameAt(this.#first);
  }

  /** Lists the remaining names of a word that is an option. */
  names(): string[] {
    if (this.kind === "long") return [this.firstName()!];
    const names = [];
    for (
      let at = this.#first;
      at < this.#namesEnd;
      at = letterEnd(this.#original, at)
    ) {
      if (!this.#isRemoved(at)) names.push(this.#nameAt(at));
    }
    return names;
  }

  /**
   * Returns whichever of `names` comes first in the word. A word such as `-5m`
   * may be a number, so it has `-m` only after `-5` is removed.
   */
  findName(names: readonly string[]): string | undefined {
    if (this.kind !== "cluster") {
      return names.find((name) => name === this.firstName());
    }
    let found: string | undefined;
    let foundAt = this.#namesEnd;
    for (const name of names) {
      const at = this.#positionOf(name);
      if (at < foundAt) {
        found = name;
        foundAt = at;
      }
    }
    return found;
  }

  /** Returns the text after the `=` that directly follows a found name, if any. */
  valueAfterEquals(name: string): string | undefined {
    const end = this.#namesEnd;
    if (end === this.#original.length) return undefined;
    const isLast = this.kind === "long" ||
      this.#positionOf(name) + name.length - 1 === end;
    return isLast ? this.#original.slice(end + 1) : undefined;
  }

  /** Removes the first use of a found name. With no name left, the word is taken. */
  removeName(name: string): void {
    if (name === this.#original) {
      this.taken = true;
      return;
    }
    const at = this.#positionOf(name);
    this.#removedBefore ??= new Map();
    this.#removedBefore.set(name, at + 1);
    this.kind = "cluster";
    while (this.#first < this.#namesEnd && this.#isRemoved(this.#first)) {
      this.#first = letterEnd(this.#original, this.#first);
    }
    this.taken = this.#first === this.#namesEnd;
  }

  #nameAt(at: number): string {
    return `-${this.#original.slice(at, letterEnd(this.#original, at))}`;
  }

  #isRemoved(at: number): boolean {
    return at < (this.#removedBefore?.get(this.#nameAt(at)) ?? 0);
  }

  /** Returns where a name's first remaining use is, or else where the names end. */
  #positionOf(name: string): number {
    if (isLong(name)) return this.#namesEnd;
    const from = this.#removedBefore?.get(name) ?? 1;
    const found = from < this.#namesEnd
      ? this.#original.indexOf(name.slice(1), from)
      : -1;
    const at = found < 0 ? this.#namesEnd : Math.min(found, this.#namesEnd);
    this.#removedBefore?.set(name, at);
    return at;
  }
}
