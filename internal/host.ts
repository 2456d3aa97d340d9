// The only code that touches `Deno` or `process`. Either may be missing, and a
// `process` that a bundler or a server supplies may lack any part. Nothing here asks
// for a permission.
//
// On Deno, reading `process` loads the Node layer, which is slow. So each function
// asks for `Deno` first. On Bun, `process.stdout` is slow to create.

/** A stream to print to. */
export type Stream = "stdout" | "stderr";

interface DenoStream {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

interface DenoHost extends Record<Stream, DenoStream> {
  args: string[];
  /** A worker has none. */
  mainModule?: string;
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
  writableLength?: number;
  writableCorked?: number;
  destroyed?: boolean;
  uncork(): void;
  _handle?: { setBlocking?(blocking: boolean): void };
  _final?(done: (error?: unknown) => void): void;
  write?(text: string, done?: (error?: unknown) => void): unknown;
  on?(event: "error", listener: () => void): unknown;
  off?(event: "error", listener: () => void): unknown;
}

interface NodeModules {
  "node:fs": { writeSync(descriptor: number, bytes: Uint8Array): number };
  "node:tty": { isatty(descriptor: number): boolean };
}

interface BunTerminals {
  isTTY(descriptor: number): boolean;
  TTY: new (descriptor: number) => { getWindowSize(size: number[]): unknown };
}

interface NodeHost extends Partial<Record<Stream, NodeStream>> {
  argv?: string[];
  execPath?: string;
  env?: Record<string, string | undefined>;
  execArgv?: string[];
  versions?: { electron?: string; bun?: string };
  defaultApp?: boolean;
  _eval?: string;
  platform?: string;
  getBuiltinModule?<Name extends keyof NodeModules>(
    name: Name,
  ): Partial<NodeModules[Name]> | undefined;
  binding?(name: "tty_wrap"): BunTerminals;
  exit?(code: number): never;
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
  if (node.versions?.electron && !node.env?.["ELECTRON_RUN_AS_NODE"]) {
    return !!node.defaultApp;
  }
  // `_eval` holds the code of `node -e CODE`, but also that of `node -`.
  if (node._eval === undefined) return true;
  return node.argv?.[1] === "-" &&
    !node.execArgv?.some((flag) => /^-(?:-eval|-print|e|p)/.test(flag));
}

/** Returns the words after the program's name. */
export function programArgs(): string[] {
  const deno = host.Deno;
  if (deno?.mainModule) return deno.args;
  const node = host.process;
  const words = node?.argv?.slice(hasScript(node) ? 2 : 1) ?? [];
  // In a worker, `Deno.args` has the parent's words even if it was given its own.
  return deno && words.length === 0 ? deno.args : words;
}

/** A compiled program's modules are in a folder that is named after its executable. */
const COMPILED_FOLDER = /\/deno-compile-([^/]+)\//;

/** Whether this is a program that `deno compile` made. Its user cannot give it a flag. */
export function isCompiledByDeno(): boolean {
  const deno = host.Deno;
  // Deno has `standalone` from 2.3.
  return deno?.build.standalone ?? COMPILED_FOLDER.test(deno?.mainModule ?? "");
}

/** Returns the path of Deno's script, or of the compiled program. */
function denoProgramPath(deno: DenoHost): string {
  const isCompiled = isCompiledByDeno();
  // Before Deno 2.4, `execPath` asks for a permission.
  if (isCompiled && isAtLeast(deno.version.deno, 2, 4)) return deno.execPath();
  const path = decodeURIComponent(new URL(deno.mainModule!).pathname);
  return isCompiled ? COMPILED_FOLDER.exec(path)?.[1] ?? path : path;
}

/** Returns the path of the running script or, if it has none, the executable. */
function programPath(): string {
  if (host.Deno) return denoProgramPath(host.Deno);
  const node = host.process;
  if (!node) return "";
  const script = hasScript(node) && node.argv?.[1];
  // An executable made by Bun runs its script from a file system of its own.
  return script && !/^(?:-$|\/\$bunfs|B:.~BUN)/.test(script)
    ? script
    : node.execPath ?? "";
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

/** Whether `--allow-env` takes a pattern such as `APP_*`. */
export function allowsEnvPatterns(): boolean {
  return !host.Deno || isAtLeast(host.Deno.version.deno, 2, 1);
}

/** Stands for a variable whose bytes Deno refuses to read. */
export const NOT_UTF8: unique symbol = /* @__PURE__ */ Symbol();

/** Reads a variable. The caller must check {@linkcode envPermission} first. */
export function readEnv(name: string): string | undefined | typeof NOT_UTF8 {
  try {
    const text = host.Deno
      ? host.Deno.env.get(name)
      : host.process?.env?.[name];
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
  // From Deno 2.3, anyone may read this one, though a query still says no.
  const isOpen = name === "FORCE_COLOR" && isAtLeast(deno.version.deno, 2, 3);
  return isOpen ? read() : undefined;
}

function isAtLeast(version: string, major: number, minor: number): boolean {
  const [first = 0, second = 0] = version.split(".").map(Number);
  return first > major || (first === major && second >= minor);
}

/**
 * Asks Bun about a terminal without creating a stream, which is slow. This
 * is not documented, so the result is `undefined` wherever it does not work.
 */
function askBun<Answer>(
  ask: (terminals: BunTerminals) => Answer,
): Answer | undefined {
  const node = host.process;
  if (!node?.versions?.bun || node.platform === "win32") return undefined;
  try {
    return ask(node.binding!("tty_wrap"));
  } catch {
    return undefined;
  }
}

/** Whether a stream is a terminal. */
export function isTerminal(stream: Stream): boolean {
  try {
    if (host.Deno) return host.Deno[stream].isTerminal();
  } catch {
    // An old Deno throws for a stream that the program has closed.
    return false;
  }
  const node = host.process;
  const descriptor = DESCRIPTORS[stream];
  return askBun((terminals) => terminals.isTTY(descriptor)) ??
    node?.getBuiltinModule?.("node:tty")?.isatty?.(descriptor) ??
    !!node?.[stream]?.isTTY;
}

/** Returns the width of a stream that is a terminal, if that is known. */
export function terminalWidth(stream: Stream): number | undefined {
  try {
    if (host.Deno) return host.Deno.consoleSize().columns || undefined;
    const size = [0, 0];
    askBun(({ TTY }) => new TTY(DESCRIPTORS[stream]).getWindowSize(size));
    return size[0] || host.process![stream]?.columns || undefined;
  } catch {
    // Deno throws for a terminal that is not a console, as in Git Bash.
    return undefined;
  }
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
      // A reader that leaves early, as `head` does, is not a failure. Node 20 on
      // Windows reports that as `EOF`.
      if (code === "EPIPE" || code === "EOF" || name === "BrokenPipe") break;
      if (code !== "EAGAIN" && name !== "WouldBlock") return message;
      // The pipe is full and does not block, so wait for its reader.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return undefined;
}

/** Writes some bytes on Deno, and returns how many. */
function writeOnDeno(
  deno: DenoHost,
  stream: Stream,
  bytes: Uint8Array,
): number {
  // If a full pipe takes only a part, Deno throws and does not say how much that
  // was. Linux takes whole lines of up to 4096 bytes all at once, or not at all.
  const end = bytes.lastIndexOf(0x0a, 4095) + 1 || 4096;
  try {
    return deno[stream].writeSync(bytes.subarray(0, end));
  } catch (error) {
    // `pipeTo` closes Deno's stream when it ends, but not the descriptor.
    // From Deno 2.7.12, `node:fs` can still write to that.
    const writeSync = (error as Error).name === "BadResource" &&
      host.process?.getBuiltinModule?.("node:fs")?.writeSync;
    if (!writeSync) throw error;
    return writeSync(DESCRIPTORS[stream], bytes);
  }
}

/**
 * Prints all of a text, so that the process may exit right afterwards. Returns
 * the reason if the text cannot be written.
 */
export function print(stream: Stream, text: string): string | undefined {
  const deno = host.Deno;
  if (deno) return writeAll(text, (bytes) => writeOnDeno(deno, stream, bytes));
  const node = host.process;
  // `process.stdout.write` queues what a pipe cannot take, and `exit` drops it.
  // But only that method writes Unicode to a console of Windows.
  const writeSync = node?.getBuiltinModule?.("node:fs")?.writeSync;
  if (writeSync && !(node!.platform === "win32" && isTerminal(stream))) {
    return writeAll(text, (bytes) => writeSync(DESCRIPTORS[stream], bytes));
  }
  // Bun before 1.2.6 has neither that function nor that handle. Its console waits
  // for a pipe that blocks, but not for any other, and reports no failure.
  const target = node?.versions?.bun ? undefined : node?.[stream];
  if (target?.write) {
    target._handle?.setBlocking?.(true);
    target.write(text);
  } else {
    host.console?.[stream === "stdout" ? "log" : "error"](text.trimEnd());
  }
  return undefined;
}

/** Makes each later write to one of Node's streams wait for its pipe. Bun has no such switch. */
export function stopQueuing(): void {
  const node = host.Deno ? undefined : host.process;
  if (node?.versions?.bun) return;
  node?.stdout?._handle?.setBlocking?.(true);
  node?.stderr?._handle?.setBlocking?.(true);
}

/** Whether {@linkcode flush} takes long even when nothing was written. */
export function isFlushSlow(): boolean {
  return !host.Deno && !!host.process?.versions?.bun;
}

/** Waits until all that the program has written so far has reached its pipe, or cannot. */
export async function flush(): Promise<void> {
  // Deno queues nothing.
  const node = host.Deno ? undefined : host.process;
  await Promise.all([node?.stdout, node?.stderr].map(async (stream) => {
    if (!stream?.write) return;
    // A reader that has left causes an error, which must not end the process.
    const ignore = () => {};
    stream.on?.("error", ignore);
    const error = await drain(stream, !!node!.versions?.bun);
    if (!error) stream.off?.("error", ignore);
  }));
}

/** Waits once, because something may keep writing. Returns the error, if there is one. */
async function drain(stream: NodeStream, isBun: boolean): Promise<unknown> {
  for (let corks = stream.writableCorked ?? 0; corks > 0; corks--) {
    stream.uncork();
  }
  // Bun does not count what it has queued.
  const isOldBun = isBun && !stream._final;
  if ((stream.writableLength || isOldBun) && !stream.destroyed) {
    const error = await new Promise((done) => stream.write!("", done));
    if (error) return error;
  }
  if (isOldBun) return await flushOldBun(stream);
  // `end` waits by calling this method, but also makes every later write fail.
  return isBun && await new Promise((done) => stream._final!(done));
}

/** Bun up to 1.3.11 keeps its queue in an object under a private symbol. */
async function flushOldBun(stream: object): Promise<unknown> {
  const key = Object.getOwnPropertySymbols(stream)
    .find(({ description }) => description === "kWriteStreamFastPath");
  try {
    if (key) {
      await (stream as Record<symbol, { flush?(): unknown }>)[key]?.flush?.();
    }
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Ends the process. It returns only where there is no process to end. */
export function exit(code: number): void {
  (host.Deno ?? host.process)?.exit?.(code);
}

/** What the runs in one process must know of each other. Released copies read these names. */
interface SharedState {
  hasHandlerStarted: boolean;
  /** How many errors were printed and then thrown. */
  printedErrors: number;
  /** For each of those errors, that count when it was last printed. */
  readonly printedAt: WeakMap<object, number>;
}

/** Returns the state that all copies of this module share. A plugin may have its own copy. */
export function sharedState(): SharedState {
  const states = globalThis as Record<symbol, SharedState | undefined>;
  return states[Symbol.for("@x/argparse")] ??= {
    hasHandlerStarted: false,
    printedErrors: 0,
    printedAt: new WeakMap(),
  };
}
