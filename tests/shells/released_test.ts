// The scripts of the first release, which users have saved, with today's code.

import {
  itInShell,
  launcher,
  releasedScript,
  stubProgram,
} from "../support/shell.ts";
import { WORDS } from "../support/shell_cases.ts";

for (const shell of ["bash", "zsh", "fish"] as const) {
  const files = () => ({
    ".script": releasedScript(shell),
    ".bin/todo": stubProgram(launcher("tests/fixtures/awkward.ts")),
  });
  itInShell(
    shell,
    "still completes with its released script",
    { files },
    (session) =>
      session.check([
        ...WORDS,
        ["--input=my\\ n\t", "--input=my notes.txt"],
        ["--plain bet\t", "--plain", "beta.txt"],
        // Protocol 1 knows nothing of extensions.
        ["--data bet\t", "--data", "beta.txt"],
        ["--into=sub\tx", "--into=subdir/x"],
      ], "todo "),
  );
}
