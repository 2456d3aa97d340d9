// Types into a real shell under tmux, and reads its screen.

import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { exec, shellQuote } from "./process.ts";

const PATIENCE_MS = 60_000;

export class Terminal {
  #socket: string;
  /** A copy of all output. It is far cheaper to watch than the screen. */
  #log: string;

  /** Starts a command in a tmux server of its own, which lives in `folder`. */
  constructor(folder: string, command: string[]) {
    this.#socket = join(folder, ".tmux");
    const size = ["-x", "120", "-y", "100"];
    this.#tmux("new-session", "-d", ...size, "-c", folder, ...command);
    this.#log = join(folder, ".output");
    writeFileSync(this.#log, "");
    this.#tmux("pipe-pane", `cat >> ${shellQuote([this.#log])}`);
  }

  #tmux(...args: string[]): string {
    return exec(["tmux", "-u", "-f", "/dev/null", "-S", this.#socket, ...args])
      .stdout;
  }

  /** Types text. A tab in it is the TAB key, and a newline is Enter. */
  type(text: string): void {
    const bytes = new TextEncoder().encode(text.replaceAll("\n", "\r"));
    const codes = Array.from(bytes, (byte) => byte.toString(16));
    this.#tmux("send-keys", "-H", ...codes);
  }

  screen(): string {
    return this.#tmux("capture-pane", "-p", "-J");
  }

  /** Waits until the screen matches, and returns it. */
  async waitFor(test: RegExp | ((screen: string) => boolean)): Promise<string> {
    const deadline = Date.now() + PATIENCE_MS;
    while (true) {
      const written = statSync(this.#log).size;
      const screen = this.screen();
      if (test instanceof RegExp ? test.test(screen) : test(screen)) {
        return screen;
      }
      if (Date.now() > deadline) {
        throw new Error(
          `the screen never showed ${test}:\n${screen.trimEnd()}`,
        );
      }
      do await setTimeout(10); while (
        statSync(this.#log).size === written && Date.now() <= deadline
      );
    }
  }

  close(): void {
    this.#tmux("kill-server");
  }
}
