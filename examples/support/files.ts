// Reads and writes text for the examples, on any runtime.

import { readFileSync } from "node:fs";
import process from "node:process";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  EACCES: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENOTDIR: "a part of its path is not a directory",
  ENOSPC: "the disk is full",
  EFBIG: "it would be too large",
};

/** Says in plain words why a file could not be used. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[codeOf(error)] ?? error.message;
}

/** Detects UTF-16 by its byte-order mark, or by a zero byte in its first letter. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first && second === 0) return "utf-16le";
  return first === 0 && second ? "utf-16be" : "utf-8";
}

/**
 * Reads a file, or standard input for `-`. The text may be in UTF-8 or
 * UTF-16, with or without a byte-order mark. Other encodings are not guessed.
 */
export function readText(path: string): string {
  const bytes = readFileSync(path === "-" ? 0 : path);
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(
      bytes,
    );
    if (!text.includes("\0")) return text;
  } catch {
    // Invalid bytes get the same error as a zero byte.
  }
  throw new Error("it is not text in UTF-8 or UTF-16");
}

/** Reads a file's lines, which may end in LF, CRLF or CR. */
export function readLines(path: string): string[] {
  const lines = readText(path).split(/\r\n?|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/**
 * Prints lines. If they cannot be written, the program ends with `failureStatus`.
 * It is not a failure if the reader stops early, as `head` does.
 */
export function printLines(lines: readonly string[], failureStatus = 1): void {
  function end(error: unknown): never {
    // On Windows, Node calls a closed pipe `EOF`.
    if (["EPIPE", "EOF"].includes(codeOf(error))) process.exit();
    console.error(`error: cannot write the output: ${causeOf(error)}`);
    process.exit(failureStatus);
  }
  if (process.stdout.listenerCount("error") === 0) {
    process.stdout.on("error", end);
  }
  try {
    process.stdout.write(lines.map((line) => `${line}\n`).join(""));
  } catch (error) {
    end(error);
  }
}

export function warn(message: string): void {
  console.error(`warning: ${message}`);
}

/** Returns the code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
