// The only code that touches `Deno` or `process`. Either may be missing, and
// nothing here asks for a permission.
//
// On Deno, reading `process` loads the Node layer, which takes 20 ms. So each
// function asks for `Deno` first. On Bun, `process.stdout` takes 11 ms to create.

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
  writableLength: number;
  writableCorked?: number;
  destroyed: boolean;
  uncork(): void;
  _handle?: { setBlocking?(blocking: boolean): void };
  _final?(done: (error?: unknown) => void): void;
  write(text: string, done?: (error?: unknown) => void): unknown;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
}

interface NodeModules {
  "node:fs": { writeSync(descriptor: number, bytes: Uint8Array): number };
  "node:tty": { isatty(descriptor: number): boolean };
}

interface NodeHost extends Record<Stream, NodeStream> {
  argv: string[];
  execPath: string;
  env: Record<string, string | undefined>;
  execArgv?: string[];
  versions?: { electron?: string; bun?: string };
  defaultApp?: boolean;
  _eval?: string;
  platform: string;
  getBuiltinModule?<Name extends keyof NodeModules>(
    name: Name,
  ): NodeModules[Name];
  exit(code: number): never;
}

const host = globalThis as unknown as {
  Deno?: DenoHost;
  process?: NodeHost;
  console?: Record<"log" | "error", (text: string) => void>;
};

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Whether `argv` has a script, or `-`, between the executable and the words. */
function hasScript(node: NodeHost): boolean {
  // A packaged Electron app is itself the executable.
  if (node.versions?.electron && !node.env["ELECTRON_RUN_AS_NODE"]) {
    return !!node.defaultApp;
  }
  // `_eval` holds the code of `node -e CODE`, but also that of `node -`.
  if (node._eval === undefined) return true;
  return node.argv[1] === "-" &&
    !node.execArgv?.some((flag) => /^-(?:-eval|-print|e|p)/.test(flag));
}

/** Returns the words after the program's name. */
export function programArgs(): string[] {
  if (host.Deno) return host.Deno.args;
  const node = host.process;
  return node?.argv.slice(hasScript(node) ? 2 : 1) ?? [];
}

/** Returns the path of the running script or, if it has none, the executable. */
function programPath(): string {
  const deno = host.Deno;
  if (deno?.build.standalone) return deno.execPath();
  if (deno) return decodeURIComponent(new URL(deno.mainModule).pathname);
  const node = host.process;
  if (!node) return "";
  const script = hasScript(node) && node.argv[1];
  // An executable made by Bun runs its script from a file system of its own.
  return script && !/^(?:-$|\/\$bunfs|B:.~BUN)/.test(script)
    ? script
    : node.execPath;
}

/** Returns the name that users probably type to run the program. */
export function programName(): string {
  let path = "";
  try {
    path = programPath();
  } catch {
    // A worker has no main module.
  }
  // A version follows an `@`, or on JSR is a folder of its own.
  const steps = path.split(/[\\/]/).map((step) =>
    step.replace(/(?<=.)@.*/, "")
  );
  const file = steps.pop()!;
  const name = file.replace(/(?<=.)\.(?:[cm]?[jt]sx?|exe)$/i, "");
  // An installed executable is called by its file's name, whatever that is.
  const isScript = /\.[cm]?[jt]sx?$/.test(file) || path.includes("@");
  const folder = isScript && /^(?:main|mod|index|cli)$/.test(name) &&
    steps.reverse().find((step) =>
      !/^(?:src|dist|lib|bin|build|out|esm?|[cm]js|\w:|v?\d+\.\d+\.\d+.*|)$/
        .test(step)
    );
  return folder || name || "program";
}

/**
 * Says whether a variable can be read: `"granted"`, `"denied"`, or `"prompt"`
 * if Deno would have to ask the user.
 */
export function envPermission(variable: string): string {
  return host.Deno?.permissions.querySync({ name: "env", variable }).state ??
    "granted";
}

/** Stands for a variable whose bytes Deno refuses to read. */
export const NOT_UTF8: unique symbol = /* @__PURE__ */ Symbol();

/** Reads a variable. The caller must check {@linkcode envPermission} first. */
export function readEnv(name: string): string | undefined | typeof NOT_UTF8 {
  try {
    const text = host.Deno ? host.Deno.env.get(name) : host.process?.env[name];
    return typeof text === "string" ? text : undefined;
  } catch (error) {
    if ((error as Error).name === "InvalidData") return NOT_UTF8;
    throw error;
  }
}

/** Reads a standard variable such as `NO_COLOR`, if that is allowed. */
export function readSetting(name: string): string | undefined {
  const read = () => {
    const text = readEnv(name);
    return text === NOT_UTF8 ? undefined : text;
  };
  if (envPermission(name) === "granted") return read();
  const deno = host.Deno!;
  if (name === "NO_COLOR") return deno.noColor ? "1" : undefined;
  // Recent releases let anyone read this one, though a query still says no.
  const isOpen = name === "FORCE_COLOR" && isAtLeast(deno.version.deno, 2, 9);
  return isOpen ? read() : undefined;
}

function isAtLeast(version: string, major: number, minor: number): boolean {
  const [first = 0, second = 0] = version.split(".").map(Number);
  return first > major || (first === major && second >= minor);
}

/** Whether a stream is a terminal. */
export function isTerminal(stream: Stream): boolean {
  if (host.Deno) return host.Deno[stream].isTerminal();
  const node = host.process;
  const tty = node?.getBuiltinModule?.("node:tty");
  return tty ? tty.isatty(DESCRIPTORS[stream]) : !!node?.[stream].isTTY;
}

/** Returns the width of a stream that is a terminal, if that is known. */
export function terminalWidth(stream: Stream): number | undefined {
  const size = host.Deno?.consoleSize() ?? host.process![stream];
  return size.columns || undefined;
}

/** Writes every byte before it returns. Returns the reason if that fails. */
function writeAll(
  text: string,
  write: (bytes: Uint8Array) => number,
): string | undefined {
  let bytes = new TextEncoder().encode(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(write(bytes));
    } catch (error) {
      const { code, name, message } = error as Error & { code?: string };
      // A reader that leaves early, as `head` does, is not a failure.
      if (code === "EPIPE" || name === "BrokenPipe") break;
      if (code !== "EAGAIN" && name !== "WouldBlock") return message;
      // The pipe is full and does not block, so wait for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return undefined;
}

/**
 * Prints all of a text, so that the process may exit right afterwards. Returns
 * the reason if the text cannot be written.
 */
export function print(stream: Stream, text: string): string | undefined {
  const deno = host.Deno;
  if (deno) return writeAll(text, (bytes) => deno[stream].writeSync(bytes));
  const node = host.process;
  // `process.stdout.write` queues what a pipe cannot take, and `exit` drops it.
  // But only that method writes Unicode to a console of Windows.
  const fs = node?.getBuiltinModule?.("node:fs");
  if (fs && !(node!.platform === "win32" && isTerminal(stream))) {
    return writeAll(text, (bytes) => fs.writeSync(DESCRIPTORS[stream], bytes));
  }
  // An old Bun has neither that module nor that handle, but its console waits.
  if (node && !node.versions?.bun) {
    node[stream]._handle?.setBlocking?.(true);
    node[stream].write(text);
  } else {
    host.console?.[stream === "stdout" ? "log" : "error"](text.trimEnd());
  }
  return undefined;
}

/** Whether {@linkcode flush} takes long even when nothing was written. */
export function isFlushSlow(): boolean {
  return !host.Deno && !!host.process?.versions?.bun;
}

/** Waits until all that the program wrote has reached its pipe, or cannot. */
export async function flush(): Promise<void> {
  // Deno queues nothing.
  const node = host.Deno ? undefined : host.process;
  if (!node) return;
  await Promise.all([node.stdout, node.stderr].map(async (stream) => {
    // A reader that has left causes an error, which must not end the process.
    const ignore = () => {};
    stream.on("error", ignore);
    for (let corks = stream.writableCorked ?? 0; corks > 0; corks--) {
      stream.uncork();
    }
    while (stream.writableLength > 0 && !stream.destroyed) {
      if (await new Promise((done) => stream.write("", done))) return;
    }
    // Bun does not count what it has queued. `end` waits for it by calling this
    // method, but also makes every later write fail.
    if (node.versions?.bun && stream._final) {
      if (await new Promise<unknown>((done) => stream._final!(done))) return;
    }
    stream.off("error", ignore);
  }));
}

/** Ends the process. It returns only where there is no process to end. */
export function exit(code: number): void {
  (host.Deno ?? host.process)?.exit(code);
}
