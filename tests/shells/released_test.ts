// The scripts of the releases, which users have saved, with today's code.

import { checkTabs, itInPowerShell } from "../support/powershell.ts";
import {
  itInShell,
  launcher,
  RELEASED_SCRIPTS,
  releasedScript,
  stubProgram,
  type TabCase,
} from "../support/shell.ts";
import { PATHS, WORDS } from "../support/shell_cases.ts";

const PROTOCOL_1_PATHS: TabCase[] = [
  ["--input=my\\ n\t", "--input=my notes.txt"],
  ["--plain bet\t", "--plain", "beta.txt"],
  // Protocol 1 knows nothing of extensions.
  ["--data bet\t", "--data", "beta.txt"],
  ["--into=sub\tx", "--into=subdir/x"],
];

for (const [protocol, shell] of RELEASED_SCRIPTS) {
  const files = () => ({
    ".script": releasedScript(protocol, shell),
    ".bin/todo": stubProgram(launcher("tests/support/fixtures/awkward.ts")),
  });
  const paths = protocol === 1 ? PROTOCOL_1_PATHS : PATHS;
  const name = `still completes with a saved script of protocol ${protocol}`;
  const cases = [...WORDS, ...paths];
  if (shell === "powershell") {
    itInPowerShell(name, { files }, (run) => checkTabs(run, cases, "todo "));
  } else {
    itInShell(
      shell,
      name,
      { files },
      (session) => session.check(cases, "todo "),
    );
  }
}
