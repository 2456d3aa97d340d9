// The releases that later code must agree with.

/** @import { Lines, Module, Release } from "./types.d.ts" */

const TODO_RUNS = [
  "add -p high -t home Water plants",
  "tag add 1 garden",
  "",
  "done 3",
];

const SCRIPT_RUNS = [
  "pack -vv --no-color --zip a b",
  "pack --zip --tar a",
  "calc -t4 -a3 -t -2 -s1 -d2 2",
  "greet Ada --loud -g Hi Alan",
  "grep -in -e ^mit -e warranty LICENSE",
  "head -2 LICENSE",
  "retry -n2 --delay=0 -- echo --help",
];

/**
 * What all releases after the first have in common.
 * @type {Omit<Release, "commit">}
 */
const LATER = {
  runs: [
    ...SCRIPT_RUNS,
    ...TODO_RUNS.map((it) => `todo/main ${it}`.trim()),
    "propina/main --help",
  ],
  unions: ["ErrorCode", "Shell", "CompletionShell", "Source"],
};

/**
 * The oldest is first. Values are compared only with the last, because each release
 * was compared with the one before it.
 *
 * - `runs` are command lines for its examples. `todo` keeps a file between them.
 * - `unions` are closed: a `switch` over one must stay complete.
 * @type {Release[]}
 */
export const RELEASES = [
  {
    commit: "e543ef6c160b7ba441ff56ddc2c792e0053493c4",
    runs: [...SCRIPT_RUNS, ...TODO_RUNS.map((it) => `todo ${it}`.trim())],
    unions: ["ErrorCode", "Shell", "Source"],
  },
  { ...LATER, commit: "90d976feda7543c48d3e45b131ca1510624cf60d" },
  { ...LATER, commit: "b1c337c5f3c7db620b0966906315a9dc7e5ada67" },
  { ...LATER, commit: "b566b5988af7d533b2284118cec278a402924293" },
];

/** The files of the newest release's property tests. inputs.mjs adds the fields that they leave out. */
export const GENERATORS = ["arbitrary_lines.ts", "arbitrary_sources.ts"];

/**
 * Picks the lines to compare, from what those files export.
 * @param {Module} generators
 * @returns {Lines[]}
 */
export function linesFrom(
  { likelyLine, hostileLine, entangledLine, withSources },
) {
  return [
    { arbitrary: likelyLine, weight: 2 },
    hostileLine,
    { arbitrary: withSources(likelyLine), weight: 2 },
    { arbitrary: withSources(entangledLine), weight: 3 },
  ];
}
