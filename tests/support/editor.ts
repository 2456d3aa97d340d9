// Asks TypeScript's language service what an editor would show. TypeScript 5.4
// has a protocol of its own, and the latest and Deno speak the Language Server Protocol.

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { itSpawns, pathOf, withFolder } from "./process.ts";

// deno-lint-ignore no-explicit-any -- the servers send any JSON.
type Json = any;

/** The place of the cursor in a file, counted from 0. */
interface Cursor {
  file: string;
  line: number;
  character: number;
}

/** An error, with the line and the columns of the text that it underlines. */
interface Diagnostic {
  line: number;
  start: number;
  end: number;
  message: string;
}

interface Service {
  open(file: string, text: string): void;
  /** Returns all the text of a hover. */
  hover(cursor: Cursor): Promise<string>;
  /** Returns the names that are offered. */
  complete(cursor: Cursor): Promise<string[]>;
  errors(file: string): Promise<Diagnostic[]>;
  close(): Promise<unknown>;
}

/** Starts a server. Both kinds put a `Content-Length` before each message. */
function startServer(
  [program, ...args]: string[],
  onMessage: (message: Json) => void,
) {
  const server = spawn(program!, args, { stdio: "pipe" });
  let log = "";
  server.stderr.on("data", (chunk) => log += chunk);
  let unread = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (
      let head;
      (head = /Content-Length: (\d+)\r\n\r\n/.exec(`${unread}`));
    ) {
      const start = head.index + head[0].length;
      const end = start + Number(head[1]);
      if (unread.length < end) break;
      onMessage(JSON.parse(`${unread.subarray(start, end)}`));
      unread = unread.subarray(end);
    }
  });
  const exited = once(server, "close");
  return {
    write: (text: string) => void server.stdin.write(text),
    /** Returns the answer, or fails if the server ends first. */
    waitFor: (answer: Promise<Json>) =>
      Promise.race([
        answer,
        exited.then(() =>
          Promise.reject(new Error(`the server ended: ${log}`))
        ),
      ]),
    close: () => (server.stdin.end(), exited),
  };
}

function startTsServer(): Service {
  const waiting: ((body: Json) => void)[] = [];
  const server = startServer([
    "node",
    pathOf("tools/node_modules/typescript-5.4/lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
  ], ({ request_seq, body }) => waiting[request_seq]?.(body));
  const send = (command: string, body: Json, seq = -1) =>
    server.write(
      `${JSON.stringify({ seq, type: "request", command, arguments: body })}\n`,
    );
  const ask = (command: string, body: Json) =>
    server.waitFor(
      new Promise((resolve) => send(command, body, waiting.push(resolve) - 1)),
    );
  const at = ({ file, line, character }: Cursor) => ({
    file,
    line: line + 1,
    offset: character + 1,
  });
  return {
    open: (file, fileContent) => send("open", { file, fileContent }),
    hover: async (cursor) =>
      (await ask("quickinfo", at(cursor)))?.documentation ?? "",
    complete: async (cursor) =>
      (await ask("completionInfo", at(cursor)))?.entries.map((it: Json) =>
        it.name
      ) ?? [],
    errors: async (file) =>
      (await ask("semanticDiagnosticsSync", { file })).map((
        { start, end, text }: Json,
      ) => ({
        line: start.line - 1,
        start: start.offset - 1,
        end: end.offset - 1,
        message: text,
      })),
    close: server.close,
  };
}

async function startLanguageServer(
  command: string[],
  folder: string,
): Promise<Service> {
  const waiting: ((result: Json) => void)[] = [];
  const server = startServer(
    command,
    ({ id, method, result }) => {
      if (!method) waiting[id]?.(result);
      else if (id !== undefined) send({ id, result: null });
    },
  );
  function send(message: object) {
    const text = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  }
  const ask = (method: string, params?: object) =>
    server.waitFor(
      new Promise((resolve) =>
        send({ id: waiting.push(resolve) - 1, method, params })
      ),
    );
  const uriOf = (file: string) => pathToFileURL(file).href;
  const at = ({ file, ...position }: Cursor) => ({
    textDocument: { uri: uriOf(file) },
    position,
  });

  await ask("initialize", {
    processId: null,
    rootUri: uriOf(join(folder, "/")),
    capabilities: { textDocument: { diagnostic: {} } },
    initializationOptions: {
      enable: true,
      lint: false,
      suggest: { imports: { autoDiscover: false } },
    },
  });
  send({ method: "initialized", params: {} });
  return {
    open(file, text) {
      const textDocument = {
        uri: uriOf(file),
        languageId: "typescript",
        version: 1,
        text,
      };
      send({ method: "textDocument/didOpen", params: { textDocument } });
    },
    async hover(cursor) {
      const answer = await ask("textDocument/hover", at(cursor));
      return [answer?.contents ?? []].flat().map((it) => it.value ?? it).join(
        "",
      );
    },
    complete: async (cursor) =>
      (await ask("textDocument/completion", at(cursor)))?.items.map((
        it: Json,
      ) => it.label) ?? [],
    async errors(file) {
      const { items } = await ask("textDocument/diagnostic", {
        textDocument: { uri: uriOf(file) },
      });
      return items.filter((it: Json) => it.severity === 1).map((
        { range, message }: Json,
      ) => ({
        line: range.start.line,
        start: range.start.character,
        end: range.end.character,
        message,
      }));
    },
    async close() {
      await ask("shutdown");
      send({ method: "exit" });
      return server.close();
    },
  };
}

/** Starts each language service, for the project in a folder. */
const SERVICES: Record<string, (folder: string) => Service | Promise<Service>> =
  {
    "TypeScript 5.4": startTsServer,
    "the latest TypeScript": (folder) =>
      startLanguageServer([
        "node",
        pathOf("tools/node_modules/typescript/bin/tsc"),
        "--lsp",
        "--stdio",
      ], folder),
    "deno lsp": (folder) =>
      startLanguageServer(
        [pathOf("tools/node_modules/.bin/deno"), "lsp"],
        folder,
      ),
  };

const PROJECT = {
  "package.json": '{ "type": "module" }',
  "deno.json": "{}",
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      allowImportingTsExtensions: true,
      module: "nodenext",
      noEmit: true,
      strict: true,
      target: "es2022",
      types: [],
    },
  }),
};

/** An editor with one open file. Each method takes one of its lines, where `^` marks the cursor. */
export interface Editor {
  /** Returns all the text of a hover. */
  hover(line: string): Promise<string>;
  /** Returns the names that are offered, sorted and without quotes. */
  complete(line: string): Promise<string[]>;
  /** Returns each error on the line. */
  errors(line: string): Promise<{ underlined: string; message: string }[]>;
}

function editorOf(service: Service, file: string, lines: string[]): Editor {
  const cursorIn = (line: string) => ({
    file,
    line: lines.indexOf(line),
    character: line.indexOf("^"),
  });
  return {
    hover: (line) => service.hover(cursorIn(line)),
    complete: async (line) =>
      (await service.complete(cursorIn(line))).map((it) =>
        it.replaceAll('"', "")
      ).sort(),
    errors: async (line) =>
      (await service.errors(file)).filter((it) => lines[it.line] === line)
        .map(({ start, end, message }) => ({
          underlined: line.slice(start, end),
          message,
        })),
  };
}

/** Declares a test for each editor. Its file imports the module as `argparse`, and then has `code`. */
export function itInEditors(
  name: string,
  code: string[],
  test: (editor: Editor) => Promise<void>,
): void {
  const lines = [
    `import * as argparse from ${JSON.stringify(pathOf("mod.ts"))};`,
    ...code,
  ];
  const text = lines.map((line) => line.replace("^", "")).join("\n");
  const needs = ["node", pathOf("tools/node_modules/typescript")];
  for (const [editor, start] of Object.entries(SERVICES)) {
    itSpawns(
      `${editor} ${name}`,
      needs,
      () =>
        withFolder({ ...PROJECT, "main.ts": text }, async (folder) => {
          const file = join(folder, "main.ts");
          const service = await start(folder);
          try {
            service.open(file, text);
            await test(editorOf(service, file, lines));
          } finally {
            await service.close();
          }
        }),
    );
  }
}
