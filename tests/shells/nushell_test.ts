import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itQuotesTheName,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("nushell");
itQuotesTheName("nushell");

itInShell(
  "nushell",
  "works beside the user's external completer",
  {
    after: "$env.config.completions.external.completer = {|spans| [theirs] }",
    files: () => ({ ".bin/other": '#!/bin/sh\nexec awkward "$@"\n' }),
  },
  (session) =>
    session.check([["other t\t", "theirs"], ["awkward rem\t", "remote"]], ""),
);

itInShell(
  "nushell",
  "reads its own quotes, expressions and aliases",
  { after: "alias awr = awkward remote" },
  async (session) => {
    await session.check([
      ["--pick `alpha \t", "--pick", "alpha beta"],
      ["--host r#'a'b'# --echo i\t", "--host", "a'b", "--echo", "is /a'b"],
      ["--host (echo a) rem\t", "--host", "a", "remote"],
      ["--host $env.MYVAR rem\t", "--host", "mine", "remote"],
      ["--data ~/cf\t", "--data", `${session.folder}/cfg.json`],
      ["--tone lo\t", "--tone", "Loud"],
      ["--help -h", "--help", "-h"],
    ]);
    await session.check([["pr\t", "remote", "prune"]], "awr ");
  },
);

itInShell(
  "nushell",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/),
);
