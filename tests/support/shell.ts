// Starts a real shell with a program's completions, presses TAB in it, and
// checks the words that the program then receives.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { assert, assertEquals } from "@std/assert";
import { completionScript, type completionShells } from "../../mod.ts";
import {
  commandFor,
  isInstalled,
  itSpawns,
  pathOf,
  readEnv,
  shellQuote,
  withFolder,
} from "./process.ts";
import { Terminal } from "./terminal.ts";

/** Where `.ci/install_shells` puts Nushell. This is the binary itself, and not its launcher. */
const NUSHELL = pathOf(
  `tools/shells/node_modules/@nushell/${process.platform}-${process.arch}/bin/nu`,
);

export type AnyShell = typeof completionShells[number];

/** `.ci/install_shells` puts PowerShell here, unless it is on the `PATH`. */
export const POWERSHELL = isInstalled("pwsh")
  ? "pwsh"
  : pathOf("tools/shells/powershell/pwsh");

/** How each shell starts with no settings but a prompt and the file `.setup`. */
const SHELLS = {
  bash: {
    program: "bash",
    start: "INPUTRC=/dev/null bash --noprofile --rcfile .setup -i",
    // A history that is written on exit would race with removing the folder.
    prompt: "PS1='ready> '; unset HISTFILE",
    load: 'eval "$(cat FILE)"',
  },
  zsh: {
    program: "zsh",
    start: "cp .setup .zshrc; ZDOTDIR=. zsh -d -i",
    prompt: "PS1='ready> '; bindkey -e",
    load: "source FILE",
  },
  fish: {
    program: "fish",
    start: "fish --no-config --private -i -C 'source .setup'",
    prompt:
      "function fish_prompt; echo -n 'ready> '; end; set fish_greeting; " +
      "set fish_autosuggestion_enabled 0; fish_default_key_bindings",
    load: "cat FILE | source",
  },
  nushell: {
    program: NUSHELL,
    start: `${shellQuote([NUSHELL])} --no-history --config .setup ` +
      "--env-config /dev/null",
    prompt:
      "$env.config.show_banner = false; $env.config.show_hints = false\n" +
      "$env.config.status_line.enable = false\n" +
      "$env.PROMPT_COMMAND = 'ready'; $env.PROMPT_COMMAND_RIGHT = ''",
    load: "source FILE",
  },
  elvish: {
    program: "elvish",
    // With no folder for its socket and history, Elvish starts no daemon.
    start: "elvish -rc .setup -db /dev/null/db -sock /dev/null/sock",
    prompt: "set edit:prompt = { put 'ready> ' }; set edit:rprompt = { }",
    load: "eval (slurp <FILE)",
  },
  powershell: {
    program: POWERSHELL,
    start: `${shellQuote([POWERSHELL])} -NoLogo -NoProfile -NoExit ` +
      "-Command '. ./.setup.ps1; Set-PSReadLineOption -PredictionSource None'",
    prompt: "function prompt { 'ready> ' }",
    load: "Get-Content -Raw FILE | Invoke-Expression",
  },
};

/**
 * Two shells cannot be typed ahead of. TAB may open a menu that takes the next
 * keys: in Nushell when nothing fits, and in Elvish when it has to add quotes.
 */
const MENUS: Record<string, { shows: string; closeKey: string }> = {
  nushell: { shows: "NO RECORDS FOUND", closeKey: "\x1b" },
  elvish: { shows: "COMPLETING", closeKey: "\n" },
};

const SILENT_TAB_MS = 2000;

/** What is typed, with `\t` for TAB, and the words that the program receives. */
export type TabCase = readonly [typed: string, ...received: string[]];

/** A shell that is waiting at its prompt. */
export class Session {
  #runs = 0;

  constructor(
    readonly shell: AnyShell,
    readonly terminal: Terminal,
    readonly folder: string,
  ) {}

  /** Types keys. A tab is TAB, a newline is Enter, and `\x15` clears the line. */
  async press(
    keys: string,
    { closeMenu = true, mayFindNothing = false } = {},
  ): Promise<void> {
    const { shell, terminal } = this;
    const menu = MENUS[shell];
    if (!menu) return terminal.type(keys);
    let screen = terminal.screen();
    // deno-lint-ignore no-control-regex -- these are the keys.
    for (const part of keys.split(/([\t\n\x15])/).filter(Boolean)) {
      const before = screen.trimEnd();
      terminal.type(part);
      if (part === "\n") continue;
      if (part === "\t" && mayFindNothing && shell === "nushell") {
        // Nushell shows nothing if nothing fits, so there is no sign that it has finished.
        await setTimeout(SILENT_TAB_MS);
        screen = terminal.screen();
      } else {
        screen = await terminal.waitFor((now) =>
          part < " "
            ? now.trimEnd() !== before
            : now.trimEnd().endsWith(part.trim())
        );
      }
      if (closeMenu && screen.includes(menu.shows)) {
        terminal.type(menu.closeKey);
        screen = await terminal.waitFor((now) => !now.includes(menu.shows));
      }
    }
  }

  /** Runs each line, after `prefix`, and checks what the program receives. */
  async check(cases: readonly TabCase[], prefix = "awkward "): Promise<void> {
    for (const [typed, ...received] of cases) {
      const mayFindNothing = typed.replace("\t", "") === received.join(" ");
      await this.press(`${prefix}${typed}\n`, { mayFindNothing });
      const output = new RegExp(`^run ${++this.#runs}:(.*)\\.\\s+ready>`, "m");
      const screen = await this.terminal.waitFor(output);
      assertEquals(
        output.exec(screen)![1],
        received.map((word) => `[${word}]`).join(""),
        `after ${JSON.stringify(typed)}:\n${screen.trimEnd()}`,
      );
    }
  }

  /** Runs a line, and returns the screen once the next prompt is there. */
  async run(line: string): Promise<string> {
    const prompts = (screen: string) => screen.split("ready>").length;
    const before = prompts(this.terminal.screen());
    await this.press(`${line}\n`);
    return this.terminal.waitFor((screen) =>
      prompts(screen) > before && /ready>\s*$/.test(screen)
    );
  }

  /** Types keys, and waits for the menu that they open. */
  async expectMenu(keys: string, menu: RegExp): Promise<void> {
    await this.press(keys, { closeMenu: false });
    await this.terminal.waitFor(menu);
  }
}

/** Returns a shell script that starts a program of the project. */
export function launcher(script: string, permissions?: string[]): string {
  // The real home holds the runtime's cache. Coverage would slow every TAB.
  return "unset DENO_COVERAGE_DIR; " +
    `HOME=${shellQuote([readEnv("HOME") ?? "/"])} ` +
    `exec ${shellQuote(commandFor(pathOf(script), permissions))} "$@"`;
}

/** Returns a program that answers TAB with `answer`, else prints its words. */
export function stubProgram(answer: string): string {
  return `#!/bin/sh
case $1 in --__complete=*) ${answer}; exit ;; esac
echo >> "$HOME/.runs"
printf 'run %d:' $(wc -l < "$HOME/.runs"); printf '[%s]' "$@"; echo .
`;
}

/** The shells for which a release wrote a script of each protocol. */
export const RELEASED_SCRIPTS = [
  ...(["bash", "zsh", "fish"] as const).map((it) => [1, it] as const),
  ...(["bash", "zsh", "fish", "nushell", "elvish", "powershell"] as const)
    .map((it) => [2, it] as const),
];

/** Returns the script that a release wrote for a program `todo`. */
export function releasedScript(
  protocol: 1 | 2,
  shell: AnyShell,
): string {
  const file =
    `tests/support/fixtures/released/protocol_${protocol}/todo.${shell}`;
  return readFileSync(pathOf(file), "utf8");
}

/** Returns the line that loads a script file in a shell. */
export function loadLine(shell: AnyShell, file: string): string {
  return SHELLS[shell].load.replace("FILE", file);
}

const DATA_FILES = [
  ...["my notes.txt", "alpha.txt", "beta.txt", "log:12.txt", "k=v.txt"],
  ...["quo'te\"d!.txt", "x$(touch ran).txt", "subfile", "subdir/inner.json"],
  ...["subdir/inner.txt", "cfg.json", "cfg.txt", "my tools/tool.json"],
];

export interface SessionOptions {
  /** Runs before the script is loaded. */
  before?: string;
  /** Replaces the line that loads `.script`, the script for `awkward`. */
  load?: string | undefined;
  /** Runs after the script is loaded. */
  after?: string;
  /** More files. Those in `.bin/` are on the `PATH`. */
  files?: () => Record<string, string>;
  /** Programs or paths that the test needs, besides the shell and tmux. */
  needs?: string[];
}

/** Returns the command that runs `start` with the current folder as its home. */
export function shellCommand(start: string): string[] {
  return [
    "sh",
    "-c",
    "unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME XDG_CACHE_HOME; " +
    // PowerShell would otherwise use the network.
    "export POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off; " +
    // It is built for .NET 10, and may find only a later one.
    "export DOTNET_ROLL_FORWARD=Major; " +
    `export HOME="$PWD" PATH="$PWD/.bin:$PATH" MYVAR=mine; ${start}`,
  ];
}

/** Calls `use` with a home for a shell, and checks that no text was run as code. */
export function withShellFolder(
  shell: AnyShell,
  options: SessionOptions,
  use: (folder: string) => unknown,
): Promise<void> {
  const { before, load = loadLine(shell, ".script"), after } = options;
  const files = {
    ...Object.fromEntries(DATA_FILES.map((file) => [file, ""])),
    [shell === "powershell" ? ".setup.ps1" : ".setup"]: [
      SHELLS[shell].prompt,
      before,
      load,
      after,
      "",
    ].join("\n"),
    ".script": completionScript(shell, "awkward"),
    // It has no permission at all, which shows that completion needs none.
    ".bin/awkward": stubProgram(launcher("tests/support/fixtures/awkward.ts")),
    ...options.files?.(),
  };
  return withFolder({}, async (folder) => {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      const mode = text.startsWith("#!") ? 0o755 : 0o644;
      writeFileSync(join(folder, file), text, { mode });
    }
    await use(folder);
    assert(!existsSync(join(folder, "ran")), "some text was run as code");
  });
}

/** Declares a test in a shell that runs in a terminal. */
export function itInShell(
  shell: AnyShell,
  name: string,
  options: SessionOptions,
  test: (session: Session) => Promise<void>,
): void {
  const { program, start } = SHELLS[shell];
  const needs = [program, "tmux", ...options.needs ?? []];

  itSpawns(
    `${shell} ${name}`,
    needs,
    () =>
      withShellFolder(shell, options, async (folder) => {
        const terminal = new Terminal(folder, shellCommand(start));
        try {
          await terminal.waitFor(/ready>/);
          await test(new Session(shell, terminal, folder));
        } finally {
          terminal.close();
        }
      }),
  );
}
