import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itQuotesTheName,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("elvish");
itQuotesTheName("elvish");

itInShell(
  "elvish",
  "works beside the user's completers, and uses their matcher",
  {
    before: "set edit:completion:arg-completer[other] = {|@_| put theirs }\n" +
      "set edit:completion:matcher[argument] = $edit:match-substr~",
    files: () => ({ ".bin/other": '#!/bin/sh\nexec awkward "$@"\n' }),
  },
  (session) =>
    session.check([
      ["other t\t", "theirs"],
      ["awkward mote\t", "remote"],
    ], ""),
);

itInShell(
  "elvish",
  "completes a choice in another case",
  {},
  (session) => session.check([["--tone QU\t", "--tone", "QUiet"]]),
);

itInShell(
  "elvish",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/),
);
