// Combines a spec's `messages` with the English texts.

import { english, type Texts } from "../text/english.ts";
import type { Translation } from "../text/translation.ts";
import { fail, failUndeclared } from "./spec_error.ts";

/** Checks a spec's `messages`, and returns the full set of texts. */
export function compileMessages(messages: Translation): Texts {
  const place = { path: [] };
  const builtIn = english();
  const keys = Object.keys(builtIn) as (keyof Translation)[];
  for (const key of Object.keys(messages)) {
    if (!Object.hasOwn(builtIn, key)) {
      failUndeclared(place, "messages", key, keys);
    }
  }

  const texts: Record<string, unknown> = {};
  for (const key of keys) {
    const message = messages[key] ?? builtIn[key];
    const word = (parts: object): string => {
      const text: unknown = typeof message === "function"
        ? message(parts as never)
        : message;
      return typeof text === "string"
        ? text
        : fail(place, `the message '${key}' must be a string, or return one`);
    };
    const hasParts = typeof builtIn[key] === "function";
    // A text that is not a function is checked now, and not at its first use.
    if (!hasParts || typeof message !== "function") texts[key] = word({});
    if (hasParts) texts[key] = word;
  }
  return texts as Texts;
}
