import { assertEquals } from "@std/assert";
import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itFindsTheProgram,
  itQuotesTheName,
  itReadsPosixWords,
  itRunsNoWord,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("zsh");
itReadsPosixWords("zsh");
itFindsTheProgram("zsh");
itQuotesTheName("zsh");
// By default, zsh's TAB expands the cursor's word before any script is called.
itRunsNoWord("zsh", { before: "bindkey '^I' complete-word" });

itInShell(
  "zsh",
  "loads the script from its fpath",
  {
    load: "mkdir .f; cp .script .f/_awkward; fpath=($PWD/.f $fpath); " +
      "autoload -Uz compinit; compinit -u",
  },
  (session) => session.check([["rem\tpr\t", "remote", "prune"]]),
);

itInShell(
  "zsh",
  "loads the script without an error under ksharrays",
  { before: "setopt ksharrays shwordsplit nounset" },
  async (session) => {
    assertEquals(session.terminal.screen().trim(), "ready>");
    await session.check([["--pick al\t", "--pick", "alpha beta"]]);
  },
);

itInShell(
  "zsh",
  "completes an alias",
  { after: "alias aw=awkward awr='awkward remote'" },
  (session) =>
    session.check([
      ["aw rem\t", "remote"],
      ["awr pr\t", "remote", "prune"],
      ["setopt completealiases; compdef aw=awkward\naw rem\t", "remote"],
    ], ""),
);

itInShell(
  "zsh",
  "completes a choice in another case",
  {},
  (session) =>
    session.check([
      ["--tone lo\t", "--tone", "Loud"],
      ["--tone=QU\t", "--tone=quiet"],
      ["--tone é\t", "--tone", "été"],
      ["--color AL\t", "--color", "AL"],
    ]),
);

itInShell(
  "zsh",
  "matches as loosely as its matcher-list says",
  { after: "zstyle ':completion:*' matcher-list '' 'l:|=* r:|=*'" },
  (session) =>
    session.check([
      ["mote\t", "remote"],
      ["-colo\tway\t", "--color", "always"],
      ["--color=way\t", "--color=always"],
    ]),
);

itInShell(
  "zsh",
  "lists choices in their order",
  {},
  (session) =>
    session.expectMenu(
      "awkward --level \t",
      /^zulu *\nmike +-- Middle *\nk\/ *\nalfa +-- Middle/m,
    ),
);

itInShell(
  "zsh",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu(
      "awkward --pick \t",
      /It's `touch ran` in a description\s+bit's +-- Says \$\(touch ran\): a/,
    ),
);
