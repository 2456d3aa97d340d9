// Presses TAB in the real shells, and checks the words that then arrive.

import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { completionScript, type Shell } from "../mod.ts";
import {
  commandFor,
  exec,
  itSpawns,
  pathOf,
  readEnv,
  shellQuote,
  withFolder,
} from "./support/process.ts";
import { Terminal } from "./support/terminal.ts";

/** How each shell starts with no settings but a prompt and the file `setup`. */
const START: Record<Shell, string> = {
  bash: "bash --noprofile --rcfile .setup -i",
  zsh: "cp .setup .zshrc; ZDOTDIR=. zsh -d -i",
  fish: "fish --no-config -i -C 'source .setup'",
};
const PROMPT: Record<Shell, string> = {
  bash: "PS1='ready> '",
  zsh: "PS1='ready> '; bindkey -e",
  fish: "function fish_prompt; echo -n 'ready> '; end; set fish_greeting; " +
    "set fish_autosuggestion_enabled 0; fish_default_key_bindings",
};

function withShell(
  shell: Shell,
  setup: string,
  use: (terminal: Terminal, folder: string) => Promise<void>,
) {
  const wrapper = (script: string, permissions?: string[]) =>
    `#!/bin/sh\nHOME=${shellQuote([readEnv("HOME") ?? "/"])} ` +
    `exec ${shellQuote(commandFor(pathOf(script), permissions))} "$@"\n`;
  const files = {
    ".setup": `${PROMPT[shell]}\n${setup}\n`,
    // The first has no permission at all, which shows that completion needs none.
    awkward: wrapper("tests/fixtures/awkward.ts"),
    todo: wrapper("examples/todo.ts", ["-A"]),
    "my notes.txt": "",
    "subfile": "",
  };
  return withFolder(files, async (folder) => {
    for (const name of ["awkward", "todo"]) {
      chmodSync(join(folder, name), 0o755);
    }
    mkdirSync(join(folder, "subdir"));
    const line = `export HOME="$PWD" PATH="$PWD:$PATH"; ${START[shell]}`;
    const terminal = new Terminal(folder, shellQuote(["sh", "-c", line]));
    try {
      await terminal.waitFor(/ready>/);
      await use(terminal, folder);
    } finally {
      terminal.close();
    }
  });
}

const sourced = (shell: Shell, line: string) =>
  shell === "fish" ? `${line} | source` : `source <(${line})`;

/** What is typed, and the value that the program then receives. */
const AWKWARD = [
  ["rem\tpr\t", "remote prune"],
  ["--pi\tal\t", "alpha beta"],
  ["--pick=al\t", "alpha beta"],
  ["-pal\t", "alpha beta"],
  ["--pick alpha\\ \t", "alpha beta"],
  ["--pick 'alpha \t", "alpha beta"],
  ['--pick "alpha \t', "alpha beta"],
  ["--pick b\t", "bit's"],
  ["--pick 'b\t", "bit's"],
  ["--pick c\t", 'cite "me"'],
  ['--pick "c\t', 'cite "me"'],
  ["--pick d\t", "do$(touch ran)"],
  ['--pick "d\t', "do$(touch ran)"],
  ["--pick e\t", "each`touch ran`"],
  ["--pick file:\t", "file:one"],
  ["--pick=file:o\t", "file:one"],
  ["--pick get=\t", "get=two"],
  ["--pick h\t", "h*!;&|<>#~{a,b}\\x"],
  ["--pick 'it\t", "it ends'"],
  ["--pick 日\t", "日本 語"],
  ["--input '$(touch ran)' --host www\t", "www.example"],
  ["--input my\t", "my notes.txt"],
  ["--input=my\t", "my notes.txt"],
  ["--into sub\t", "subdir"],
  ["--into=sub\t", "subdir"],
] as const;

for (const shell of ["bash", "zsh", "fish"] as const) {
  const needs = [shell, "tmux"];

  itSpawns(
    `${shell} passes awkward candidates on as text`,
    needs,
    () =>
      withShell(
        shell,
        sourced(shell, `awkward --script ${shell}`),
        async (terminal, folder) => {
          for (const [typed, expected] of AWKWARD) {
            await terminal.clear();
            terminal.type(`awkward ${typed}\n`);
            const [screen, got] = await terminal.waitFor(
              /^[^]*(?:got (.*)\.|error:)[^]*ready>/,
            );
            // Some shells keep the slash that they put after a directory.
            assertEquals(
              JSON.parse(got ?? "null")?.replace(/\/$/, ""),
              expected,
              screen,
            );
          }
          await terminal.clear();
          terminal.type("awkward --pick \t" + (shell === "bash" ? "\t" : ""));
          await terminal.waitFor(
            shell === "bash" ? /file:one/ : /It's `touch ran` in a desc/,
          );
          assertEquals(existsSync(join(folder, "ran")), false);
        },
      ),
  );

  itSpawns(
    `${shell} completes the to-do example`,
    needs,
    () =>
      withShell(
        shell,
        sourced(shell, `todo completions ${shell}`),
        async (terminal, folder) => {
          terminal.type("todo ad\t--pri\th\t--tag 'my home' Water\n");
          terminal.type("todo ad\t-t my\tSweep\n");
          terminal.type("todo ta\tre\t1 m\t\n");
          terminal.type("todo li\t--no-c\t\n");
          await terminal.waitFor(/^1 \[!\] Water *\n2 \[ \] Sweep #my home/m);
          const saved = JSON.parse(
            readFileSync(join(folder, "todo.json"), "utf8"),
          );
          assertEquals(saved[0], {
            text: "Water",
            priority: "high",
            tags: [],
            done: false,
          });
        },
      ),
  );
}

itSpawns("zsh loads the script from its fpath", ["zsh", "tmux"], () => {
  const setup =
    "mkdir f; awkward --script zsh > f/_awkward; fpath=($PWD/f $fpath); " +
    "autoload -Uz compinit; compinit -u";
  return withShell("zsh", setup, async (terminal) => {
    terminal.type("awkward --pick al\t\n");
    await terminal.waitFor(/got "alpha beta"/);
  });
});

itSpawns(
  "bash completes a path after a redirection",
  ["bash", "tmux"],
  () =>
    withShell(
      "bash",
      sourced("bash", "awkward --script bash"),
      async (terminal, folder) => {
        writeFileSync(join(folder, "words"), "");
        terminal.type("awkward < wor\t--pick al\t\n");
        await terminal.waitFor(/got "alpha beta"/);
      },
    ),
);

for (const shell of ["bash", "zsh", "fish"] as const) {
  itSpawns(`${shell} keeps an awkward program name as text`, [shell], () => {
    const script = completionScript(
      shell,
      "a b'$(touch ran)`touch ran`;(touch ran)\\",
    );
    return withFolder({ script }, (cwd) => {
      const { status, stderr } = exec([shell, "script"], {
        cwd,
        env: { HOME: cwd },
      });
      assertEquals([status, stderr, existsSync(join(cwd, "ran"))], [
        0,
        "",
        false,
      ]);
    });
  });
}

itSpawns(
  "fish loads the script from its completions folder",
  ["fish", "tmux"],
  () => {
    const setup =
      "mkdir f; awkward --script fish > f/awkward.fish; set fish_complete_path $PWD/f";
    return withShell("fish", setup, async (terminal) => {
      terminal.type("awkward --pick al\t\n");
      await terminal.waitFor(/got "alpha beta"/);
    });
  },
);
