// Types into a real shell under tmux, and reads its screen.

import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { exec } from "./process.ts";

const PATIENCE_MS = 30_000;

export class Terminal {
  #folder: string;

  /** Starts a command line in a tmux server of its own, which lives in `folder`. */
  constructor(folder: string, line: string) {
    this.#folder = folder;
    this.#tmux(
      "new-session",
      "-d",
      "-x",
      "120",
      "-y",
      "40",
      "-c",
      folder,
      line,
    );
  }

  #tmux(...args: string[]): string {
    const socket = join(this.#folder, ".tmux");
    return exec(["tmux", "-u", "-f", "/dev/null", "-S", socket, ...args])
      .stdout;
  }

  /** Types text. A tab in it is the TAB key, and a newline is Enter. */
  type(text: string): void {
    const bytes = new TextEncoder().encode(text.replaceAll("\n", "\r"));
    this.#tmux(
      "send-keys",
      "-H",
      ...Array.from(bytes, (byte) => byte.toString(16)),
    );
  }

  /** Waits until the screen matches, and returns the match. */
  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    const deadline = Date.now() + PATIENCE_MS;
    while (true) {
      const screen = this.#tmux("capture-pane", "-p", "-J");
      const found = pattern.exec(screen);
      if (found) return found;
      if (Date.now() > deadline) {
        throw new Error(
          `the screen never showed ${pattern}:\n${screen.trimEnd()}`,
        );
      }
      await setTimeout(10);
    }
  }

  /** Drops what is typed, and waits for an empty screen with a prompt. */
  async clear(): Promise<void> {
    this.type("\x15\x0c");
    await this.waitFor(/^ready>\s*$/);
  }

  close(): void {
    this.#tmux("kill-server");
  }
}
