// The to-do example, with its completions installed as the manual says.

import { assert } from "@std/assert";
import { completionShells } from "../../mod.ts";
import { run } from "../support/process.ts";
import {
  type AnyShell,
  itInShell,
  launcher,
  RELEASED_SCRIPTS,
  releasedScript,
  type Session,
} from "../support/shell.ts";

const TODO = "examples/todo/main.ts";

/** Nushell and Elvish load a saved file, as the other tests do. */
const INSTALL: Record<AnyShell, string | undefined> = {
  bash: 'eval "$(todo completions bash)"',
  zsh: "source <(todo completions zsh)",
  fish: "todo completions fish | source",
  nushell: undefined,
  elvish: undefined,
  powershell: "todo completions powershell | Out-String | Invoke-Expression",
};

function filesWith(script: string) {
  return {
    ".bin/todo": `#!/bin/sh\n${launcher(TODO, ["-A"])}\n`,
    ".script": script,
    "work.json": '[{ "text": "Water", "tags": ["my home"] }]',
  };
}

async function completeTodo(session: Session) {
  // The tags come from the list that the line names.
  await session.run("todo -f wo\t ad\t--pri\th\t-t my\tSweep");
  await session.run("todo --file=wo\t ta\trem\t1 m\t");
  const screen = await session.run("todo -f work.json li\t--no-c\t");
  assert(/^1 \[ \] Water *\n2 \[!\] Sweep #my home/m.test(screen), screen);
}

for (const shell of completionShells) {
  const load = INSTALL[shell];
  const saved = () =>
    run(TODO, ["completions", shell], { permissions: ["-A"] }).stdout;
  const files = () => filesWith(load ? "" : saved());
  itInShell(
    shell,
    "completes the to-do example",
    { load, files },
    completeTodo,
  );
}

for (const [protocol, shell] of RELEASED_SCRIPTS) {
  itInShell(
    shell,
    `completes the to-do example with a saved script of protocol ${protocol}`,
    { files: () => filesWith(releasedScript(protocol, shell)) },
    completeTodo,
  );
}
