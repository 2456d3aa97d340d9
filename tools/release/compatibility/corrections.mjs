// The results of the newest release that were wrong. values.mjs says how an entry is used.

/** @import { Correction } from "./types.d.ts" */

/** @type {Correction[]} */
export const CORRECTIONS = [];
