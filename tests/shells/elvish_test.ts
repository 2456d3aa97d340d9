import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itFindsTheProgram,
  itQuotesTheName,
  itRunsNoWord,
  otherProgram,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("elvish");
itFindsTheProgram("elvish", [["'./my tools/awkward' l\t", "local"], [
  "$E:HOME/'my tools'/awkward l\t",
  "local",
], ["~/.bin/awkward rem\t", "remote"]]);
itQuotesTheName("elvish");
itRunsNoWord("elvish");

itInShell(
  "elvish",
  "works beside the user's completers, and uses their matcher",
  {
    before: "set edit:completion:arg-completer[''] = {|@_| put theirs }\n" +
      "set edit:completion:matcher[argument] = $edit:match-substr~",
    files: otherProgram,
  },
  (session) =>
    session.check([
      ["other t\t", "theirs"],
      ["awkward mote\t", "remote"],
    ], ""),
);

itInShell(
  "elvish",
  "completes a choice in another case, and a file after an expression",
  {},
  (session) =>
    session.check([["--tone QU\t", "--tone", "QUiet"], [
      "--host (put a) open bet\t",
      "--host",
      "a",
      "open",
      "beta.txt",
    ]]),
);

itInShell(
  "elvish",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/),
);
