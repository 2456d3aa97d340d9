// The only code that touches `Deno` or `process`. Either may be missing, and
// nothing here asks for a permission.

/** A stream to print to. */
export type Stream = "stdout" | "stderr";

interface DenoStream {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

interface DenoHost extends Record<Stream, DenoStream> {
  args: string[];
  mainModule: string;
  noColor: boolean;
  version: { deno: string };
  build: { standalone?: boolean };
  env: { get(name: string): string | undefined };
  permissions: {
    querySync(query: { name: "env"; variable: string }): { state: string };
  };
  execPath(): string;
  consoleSize(): { columns: number };
  exit(code: number): never;
}

interface NodeStream {
  isTTY?: boolean;
  columns?: number;
  _handle?: { setBlocking?(blocking: boolean): void };
  write(text: string): unknown;
}

interface NodeHost extends Record<Stream, NodeStream> {
  argv: string[];
  execPath: string;
  env: Record<string, string | undefined>;
  _eval?: string;
  getBuiltinModule?(name: "node:fs"): {
    writeSync(descriptor: number, bytes: Uint8Array): number;
  };
  exit(code: number): never;
}

const host = globalThis as unknown as { Deno?: DenoHost; process?: NodeHost };

/** Returns the words after the program's name. */
export function programArgs(): string[] {
  if (host.Deno) return host.Deno.args;
  // With `node -e`, no script stands between the executable and the words.
  return host.process?.argv.slice(host.process._eval ? 1 : 2) ?? [];
}

function programPath(): string {
  const { Deno: deno, process: node } = host;
  if (deno?.build.standalone) return deno.execPath();
  if (deno) return decodeURIComponent(new URL(deno.mainModule).pathname);
  const script = node?.argv[1];
  // An executable made by Bun runs its script from a file system of its own.
  const compiled = /^(\/\$bunfs|B:.~BUN)/.test(script ?? "");
  return (compiled || node?._eval ? undefined : script) ?? node?.execPath ?? "";
}

/** Returns the script's or executable's base name, less its extension. */
export function programName(): string {
  let path = "";
  try {
    path = programPath();
  } catch {
    // A worker has no main module.
  }
  return path.split(/[\\/]/).pop()!.replace(/(?<=.)\.[^.]*$/, "") || "program";
}

/** Whether a variable can be read with no prompt and no error. */
export function canReadEnv(variable: string): boolean {
  return !host.Deno ||
    host.Deno.permissions.querySync({ name: "env", variable }).state ===
      "granted";
}

/** Reads a variable. The caller has asked {@linkcode canReadEnv}. */
export function readEnv(name: string): string | undefined {
  const text = host.Deno ? host.Deno.env.get(name) : host.process?.env[name];
  return typeof text === "string" ? text : undefined;
}

/** Reads one of the variables that decide on colour, if that is allowed. */
function readColorEnv(name: string): string | undefined {
  if (canReadEnv(name)) return readEnv(name);
  const deno = host.Deno!;
  if (name === "NO_COLOR") return deno.noColor ? "1" : undefined;
  // Recent releases let anyone read this one, though a query still says no.
  const [major, minor] = deno.version.deno.split(".").map(Number);
  const open = name === "FORCE_COLOR" && major! * 1000 + minor! >= 2009;
  return open ? readEnv(name) : undefined;
}

function isTerminal(stream: Stream): boolean {
  return host.Deno?.[stream].isTerminal() ?? !!host.process?.[stream].isTTY;
}

/** Whether text for a stream should be coloured. */
export function wantsColor(
  stream: Stream,
  env?: Readonly<Record<string, string | undefined>>,
): boolean {
  const read = (name: string) => env?.[name] ?? readColorEnv(name);
  const forced = read("FORCE_COLOR");
  if (forced) return forced !== "0" && forced !== "false";
  return !read("NO_COLOR") && read("TERM") !== "dumb" && isTerminal(stream);
}

/** Returns the columns of a stream's terminal, if it has one with a size. */
export function terminalWidth(stream: Stream): number | undefined {
  if (!isTerminal(stream)) return undefined;
  const size = host.Deno?.consoleSize() ?? host.process![stream];
  return size.columns || undefined;
}

/** Writes every byte before it returns. A closed pipe ends it silently. */
function writeAll(
  stream: Stream,
  text: string,
  write: (bytes: Uint8Array) => number,
): void {
  let bytes = new TextEncoder().encode(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(write(bytes));
    } catch (error) {
      const { code, name, message } = error as Error & { code?: string };
      if (code === "EAGAIN" || name === "WouldBlock") {
        // The pipe is full and does not block, so wait for its reader.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        continue;
      }
      if (code === "EPIPE" || name === "BrokenPipe" || stream === "stderr") {
        return;
      }
      print("stderr", `error: cannot write the output: ${message}\n`);
      exit(1);
      throw error;
    }
  }
}

/** Prints a text whole, so that the process may exit right after. */
export function print(stream: Stream, text: string): void {
  const { Deno: deno, process: node } = host;
  if (deno) {
    return writeAll(stream, text, (bytes) => deno[stream].writeSync(bytes));
  }
  if (!node) {
    return console[stream === "stdout" ? "log" : "error"](text.trimEnd());
  }
  // `process.stdout.write` queues what a pipe cannot take, and `exit` drops it.
  const fs = node.getBuiltinModule?.("node:fs");
  if (fs && !isTerminal(stream)) {
    const descriptor = stream === "stdout" ? 1 : 2;
    return writeAll(stream, text, (bytes) => fs.writeSync(descriptor, bytes));
  }
  node[stream]._handle?.setBlocking?.(true);
  node[stream].write(text);
}

/** Ends the process. It returns only where there is no process to end. */
export function exit(code: number): void {
  (host.Deno ?? host.process)?.exit(code);
}
