import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itFindsTheProgram,
  itQuotesTheName,
  itRunsNoWord,
  otherProgram,
} from "../support/shell_cases.ts";

itCompletesWordsAndPaths("nushell");
itFindsTheProgram("nushell", [
  ["^`./my tools/awkward` l\t", "local"],
  ["~/.bin/awkward rem\t", "remote"],
  ["^awkward rem\t", "remote"],
  ["DEBUG=1 awkward rem\t", "remote"],
  ["echo a | awkward rem\t", "remote"],
]);
itQuotesTheName("nushell");
itRunsNoWord("nushell");

const COMPLETERS = [
  ["before", "{|spans| [theirs] }"],
  [
    "before",
    "{|token, place| [(if $place.command.0 == other { $token.text + heirs })] }",
  ],
  ["after", "{|place| [theirs] }"],
] as const;
for (const [order, completer] of COMPLETERS) {
  itInShell(
    "nushell",
    `works beside the external completer ${completer}, which is set ${order} it`,
    {
      [order]: `$env.config.completions.external.completer = ${completer}`,
      files: otherProgram,
    },
    (session) =>
      session.check([["other t\t", "theirs"], ["awkward rem\t", "remote"]], ""),
  );
}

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
      [
        '--host $"a(1)" --plain=(2) rem\t',
        "--host",
        "a1",
        "--plain=2",
        "remote",
      ],
      ["--host (1)/a open bet\t", "--host", "1/a", "open", "beta.txt"],
      ["--data ~/cf\t", "--data", `${session.folder}/cfg.json`],
      ["--tone lo\t", "--tone", "Loud"],
      ["--help -h", "--help", "-h"],
    ]);
    await session.check([["pr\t", "remote", "prune"]], "awr ");
  },
);

itInShell(
  "nushell",
  "asks again at each TAB, and prints no warning",
  {},
  async (session) => {
    writeFileSync(join(session.folder, "subdir/later.json"), "");
    await session.check([["--data subdir/l\t", "--data", "subdir/later.json"]]);
    renameSync(
      join(session.folder, "subdir/later.json"),
      join(session.folder, "subdir/last.json"),
    );
    await session.check([["--data subdir/l\t", "--data", "subdir/last.json"]]);
    assertEquals(session.terminal.screen().match(/deprecated/i), null);
  },
);

itInShell(
  "nushell",
  "shows descriptions as text",
  {},
  (session) =>
    session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/),
);

itInShell(
  "nushell",
  "lists choices in their order",
  {},
  (session) =>
    session.expectMenu(
      "awkward --level \t",
      /zulu\s+mike +Middle\s+k\/\s+alfa/i,
    ),
);
