import { itInShell } from "../support/shell.ts";
import {
  itCompletesWordsAndPaths,
  itFindsTheProgram,
  itQuotesTheName,
  itReadsPosixWords,
  itRunsNoWord,
} from "../support/shell_cases.ts";

const PACKAGE = "/usr/share/bash-completion/bash_completion";

const SETUPS = {
  "": {},
  "with bash-completion ": { before: `source ${PACKAGE}`, needs: [PACKAGE] },
  // As in bash 3.2, which macOS ships.
  "without compopt ": { before: "enable -n compopt" },
};

for (const [variant, options] of Object.entries(SETUPS)) {
  itCompletesWordsAndPaths("bash", variant, options);
  itReadsPosixWords("bash", variant, options);
  itInShell(
    "bash",
    `${variant}ends a path with a space or a quote`,
    options,
    (session) =>
      session.check([
        ["--input bet\tnext", "--input", "beta.txt", "next"],
        ["-ibet\tnext", "-ibeta.txt", "next"],
        ["'-iqu\t", "-iquo'te\"d!.txt"],
        ['--data "my t\t\t', "--data", "my tools/tool.json"],
        ["--into subf\t", "--into", "subf"],
      ]),
  );
}
itFindsTheProgram("bash");
itQuotesTheName("bash");
itRunsNoWord("bash");

itInShell(
  "bash",
  "completes after sudo and time, with bash-completion",
  {
    ...SETUPS["with bash-completion "],
    // The package's own completion for sudo is used, but no privilege is needed.
    files: () => ({ ".bin/sudo": '#!/bin/sh\nexec "$@"\n' }),
  },
  async (session) => {
    for (const command of ["sudo", "time"]) {
      await session.check([
        ["--color=\t", "--color=always"],
        ["--pick file:\tnext", "--pick", "file:one", "next"],
        ["--input=bet\tnext", "--input=beta.txt", "next"],
        ["--never bet\t", "--never", "bet"],
      ], `TIMEFORMAT=; ${command} awkward `);
    }
  },
);

itInShell(
  "bash",
  "completes an alias that is given the same function",
  // The alias hides another program, which must not be run.
  {
    after: "alias aw=awkward; complete -F _complete_awkward aw",
    files: () => ({ ".bin/aw": "#!/bin/sh\ntouch ran\n" }),
  },
  (session) => session.check([["rem\t", "remote"]], "aw "),
);

itInShell(
  "bash",
  "follows the user's settings, and is not upset by them",
  {
    before: "set -fu; shopt -s failglob; IFS=e; " +
      "COMP_WORDBREAKS=${COMP_WORDBREAKS//[:=]}; " +
      "bind 'set completion-ignore-case on'",
  },
  (session) =>
    session.check([
      ["--pick=file:\t", "--pick=file:one"],
      ["--input=BET\t", "--input=beta.txt"],
      ["--data CF\t", "--data", "cfg.json"],
      ["--tone lo\t", "--tone", "Loud"],
    ]),
);

itInShell(
  "bash",
  "lists choices in their order",
  {},
  (session) =>
    session.expectMenu("awkward --level \t\t", /zulu +mike +k\/ +alfa/),
);

itInShell(
  "bash",
  "lists commands and files together",
  {},
  (session) =>
    session.expectMenu("awkward open m\t\t", /mine +my notes.txt +my tools\//),
);

itInShell(
  "bash",
  "lists files without their folder",
  {},
  (session) =>
    session.expectMenu(
      "awkward -isubdir/inner.\t\t",
      /^inner.json +inner.txt/m,
    ),
);
