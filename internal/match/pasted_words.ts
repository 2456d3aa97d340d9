// Finds the options in a word that was pasted from a web page or a document.

import { defaultChainOf } from "../compiler/command_tree.ts";
import type { Command } from "../compiler/model.ts";
import { isInvisible } from "../text/quote.ts";
import { isPastedDash, letterEnd, nameEnd } from "../words/grammar.ts";
import { findAnyForm, findByPrefix, findShorts } from "./option_words.ts";
import type { Form } from "./uses.ts";

/** Whether a word starts with a pasted dash or an invisible character. */
export function startsPasted(word: string): boolean {
  if (word.length < 2 || word.charCodeAt(0) <= 0x7f) return false;
  const first = word.slice(0, letterEnd(word, 0));
  return isPastedDash(first) || isInvisible(first);
}

/** Returns a text with plain dashes, and without its invisible characters. */
export function plainFormOf(text: string): string {
  return text.replace(
    /[^ -~]/gu,
    (it) => isPastedDash(it) ? "-" : isInvisible(it) ? "" : it,
  );
}

/**
 * Returns the option, or the cluster, that a word would be if its dashes were
 * plain and its invisible characters gone. One pasted dash may stand for two.
 */
export function findPasted(command: Command, word: string): Form[] | undefined {
  const typed = word.slice(0, nameEnd(word));
  const plain = plainFormOf(typed);
  const [, dashes, name = ""] = /^(--?)([^]+)/.exec(plain) ?? [];
  const isNumber = /^\u2212\.?\d/.test(word);
  if (plain === typed || !dashes || isNumber) return undefined;

  const shorts = findShorts(command, `-${name}`);
  const isWhole = shorts?.map((it) => it.name).join("") === name;
  const cluster = isWhole
    ? shorts!.map((spelling) => ({ spelling, negated: false }))
    : undefined;
  if (cluster?.length === 1) return cluster;
  const long = findAnyForm(command, name, 0);
  if (long) return [long];
  const chain = defaultChainOf(command);
  const number = /^\d+$/.test(name) &&
    chain.find((it) => it.numberSpelling)?.numberSpelling;
  if (number) return [{ spelling: number, negated: false }];
  const [prefixed] = chain.filter((it) => dashes === "--" || it.singleDash)
    .flatMap((it) => findByPrefix(it, plain));
  return prefixed ? [prefixed] : dashes === "-" ? cluster : undefined;
}
