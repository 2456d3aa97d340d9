// Runs a program whose output goes to a reader that makes trouble.

import { exec, isWindows, launch } from "./process.ts";

/** What becomes of standard output, in the words of `sh`. */
const READERS = {
  /** It pauses after the first byte, so the pipe fills up. */
  late: "| { dd bs=1 count=1 2>/dev/null; sleep 0.1; cat; }",
  /** It stays slower than any writer, and passes nothing on. */
  slow: '| while [ "$(head -c 20000)" ]; do sleep 0.01; done',
  /** It takes one byte, and closes the pipe once the program has written the rest. */
  leaving: "| { dd bs=1 count=1 2>/dev/null; sleep 0.3; }",
  /** Every write fails. */
  full: ">/dev/full",
};

/** What a test needs for the reader `full`. */
export const FULL_DEVICE = isWindows ? [] : ["/dev/full"];

/** Runs a program with this reader of standard output, and a late one of standard error. */
export function runInto(reader: keyof typeof READERS, command: string[]) {
  if (isWindows) return launch(command, {}, reader);
  // A pipeline has the status of its reader, so the program's leaves through 5.
  const program = '{ "$@" 2>&3; echo $? >&5; }';
  const pipeline = `{ ${program} ${
    READERS[reader]
  } ; } 3>&1 >&4 ${READERS.late} >&2`;
  const line = `exec 4>&1; exit $({ ${pipeline}; } 5>&1)`;
  return exec(["sh", "-c", line, "sh", ...command]);
}
