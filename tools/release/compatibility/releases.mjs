// The releases that later code must agree with, the oldest first.

import { AFTER_FIRST } from "./corrections_after_first.mjs";
import { AFTER_SECOND } from "./corrections_after_second.mjs";
import { AFTER_THIRD } from "./corrections_after_third.mjs";

/** @import { Release } from "./types.d.ts" */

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
 * What the second and the third release have in common.
 * @type {Omit<Release, "commit" | "corrections">}
 */
const WITH_SOURCES = {
  generators: ["arbitrary_lines.ts", "arbitrary_sources.ts"],
  linesFrom: ({ likelyLine, hostileLine, entangledLine, withSources }) => [
    { arbitrary: likelyLine, weight: 2 },
    hostileLine,
    { arbitrary: withSources(likelyLine), weight: 2 },
    { arbitrary: withSources(entangledLine), weight: 3 },
  ],
  runs: [
    ...SCRIPT_RUNS,
    ...TODO_RUNS.map((it) => `todo/main ${it}`.trim()),
    "propina/main --help",
  ],
  unions: ["ErrorCode", "Shell", "CompletionShell", "Source"],
};

/**
 * - `generators` are the files of the release's own property tests, and
 *   `linesFrom` picks from what they export. inputs.mjs adds the fields that
 *   they leave out.
 * - `runs` are command lines for its examples. `todo` keeps a file between them.
 * - `unions` are closed: a `switch` over one must stay complete.
 * - `corrections` are its wrong results that the next release corrected.
 * @type {Release[]}
 */
export const RELEASES = [
  {
    commit: "e543ef6c160b7ba441ff56ddc2c792e0053493c4",
    generators: ["arbitrary.ts"],
    linesFrom: ({ likelyLine, hostileLine }) => [
      { arbitrary: likelyLine, weight: 5 },
      hostileLine,
    ],
    runs: [...SCRIPT_RUNS, ...TODO_RUNS.map((it) => `todo ${it}`.trim())],
    unions: ["ErrorCode", "Shell", "Source"],
    corrections: AFTER_FIRST,
  },
  {
    ...WITH_SOURCES,
    commit: "90d976feda7543c48d3e45b131ca1510624cf60d",
    corrections: AFTER_SECOND,
  },
  {
    ...WITH_SOURCES,
    commit: "b1c337c5f3c7db620b0966906315a9dc7e5ada67",
    corrections: AFTER_THIRD,
  },
];
