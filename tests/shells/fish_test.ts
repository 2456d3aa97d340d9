import { completionScript } from "../../mod.ts";
import { itInShell, launcher, stubProgram } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itFindsTheProgram,
  itQuotesTheName,
  itReadsPosixWords,
  itRunsNoWord,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("fish");
itReadsPosixWords("fish");
itFindsTheProgram("fish");
itQuotesTheName("fish");
itRunsNoWord("fish");

itInShell(
  "fish",
  "loads the script from its completions folder",
  {
    load: "mkdir .f; cp .script .f/awkward.fish; " +
      "set fish_complete_path $PWD/.f",
  },
  (session) => session.check([["rem\tpr\t", "remote", "prune"]]),
);

itInShell(
  "fish",
  "completes an alias, and after a keyword",
  {
    before: "set fish_complete_path $__fish_data_dir/completions",
    after: "alias awr 'awkward remote'",
  },
  (session) =>
    session.check([
      ["awr pr\t", "remote", "prune"],
      ["true; and awkward rem\t", "remote"],
      ["command awkward rem\t", "remote"],
    ], ""),
);

itInShell("fish", "matches loosely", {}, (session) =>
  session.check([
    ["mote\t", "remote"],
    ["--olor\tway\t", "--color", "always"],
    ["--tone=QU\t", "--tone=quiet"],
    ["--data fg\t", "--data", "cfg.json"],
    ["--data subd/inner.j\t", "--data", "subdir/inner.json"],
  ]));

itInShell(
  "fish",
  "lists choices in their order",
  {},
  (session) =>
    session.expectMenu(
      "awkward --level \t",
      /zulu\s+mike +\(Middle\)\s+k\/\s+alfa/,
    ),
);

itInShell(
  "fish",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/),
);

itInShell(
  "fish",
  "completes a program whose name needs quotes",
  {
    load: "source .odd",
    files: () => ({
      ".odd": completionScript("fish", "a&b c"),
      ".bin/a&b c": stubProgram(launcher("tests/support/fixtures/awkward.ts")),
    }),
  },
  (session) => session.check([["rem\t", "remote"]], "'a&b c' "),
);
