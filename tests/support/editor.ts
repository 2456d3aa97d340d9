// Asks TypeScript's language service what an editor would show. TypeScript 5.4
// has a protocol of its own, and the latest speaks the Language Server Protocol.

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pathOf } from "./process.ts";

// deno-lint-ignore no-explicit-any -- the servers send any JSON.
type Json = any;

/** The place of the cursor in a file, counted from 0. */
export interface Cursor {
  file: string;
  line: number;
  character: number;
}

export interface Editor {
  open(file: string, text: string): void;
  /** Returns all the text of a hover. */
  hover(cursor: Cursor): Promise<string>;
  /** Returns the names that are offered. */
  complete(cursor: Cursor): Promise<string[]>;
  close(): Promise<unknown>;
}

/** Starts a server. Both kinds put a `Content-Length` before each message. */
function startServer(args: string[], onMessage: (message: Json) => void) {
  const server = spawn("node", args, { stdio: ["pipe", "pipe", "inherit"] });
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
        exited.then(() => Promise.reject(new Error("the server ended"))),
      ]),
    close: () => (server.stdin.end(), exited),
  };
}

function startTsServer(): Editor {
  const waiting: ((body: Json) => void)[] = [];
  const server = startServer([
    pathOf("tools/node_modules/typescript-5.4/lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
  ], ({ request_seq, body }) => waiting[request_seq]?.(body));
  const send = (command: string, body: Json, seq = -1) =>
    server.write(
      `${JSON.stringify({ seq, type: "request", command, arguments: body })}\n`,
    );
  const ask = (command: string, { file, line, character }: Cursor) =>
    server.waitFor(
      new Promise((resolve) => {
        const place = { file, line: line + 1, offset: character + 1 };
        send(command, place, waiting.push(resolve) - 1);
      }),
    );
  return {
    open: (file, fileContent) => send("open", { file, fileContent }),
    hover: async (cursor) =>
      (await ask("quickinfo", cursor))?.documentation ?? "",
    complete: async (cursor) =>
      (await ask("completionInfo", cursor))?.entries.map((it: Json) =>
        it.name
      ) ?? [],
    close: server.close,
  };
}

async function startLanguageServer(folder: string): Promise<Editor> {
  const waiting: ((result: Json) => void)[] = [];
  const server = startServer(
    [pathOf("tools/node_modules/typescript/bin/tsc"), "--lsp", "--stdio"],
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
    capabilities: {},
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
    hover: async (cursor) =>
      (await ask("textDocument/hover", at(cursor)))?.contents.value ?? "",
    complete: async (cursor) =>
      (await ask("textDocument/completion", at(cursor)))?.items.map((
        it: Json,
      ) => it.label) ?? [],
    async close() {
      await ask("shutdown");
      send({ method: "exit" });
      return server.close();
    },
  };
}

/** Starts each language service, for the project in a folder. */
export const EDITORS: Record<
  string,
  (folder: string) => Editor | Promise<Editor>
> = {
  "TypeScript 5.4": startTsServer,
  "the latest TypeScript": startLanguageServer,
};
