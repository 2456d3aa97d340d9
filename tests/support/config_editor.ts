// Asks a language server for config files what an editor would show.

import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";

// deno-lint-ignore no-explicit-any -- the server sends any JSON.
type Json = any;

/** Starts a server. `settingsFor` answers its questions about a section of the editor's settings. */
export async function startConfigEditor(
  [program, ...args]: string[],
  settingsFor: (section: string) => unknown,
) {
  const server = spawn(program!, args, { stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(server, "close");
  // The answer to a request comes with its number, and a file's problems with its address.
  const waiting = new Map<number | string, (answer: Json) => void>();
  const answerTo = (id: number | string): Promise<Json> =>
    Promise.race([
      new Promise((resolve) => waiting.set(id, resolve)),
      exited.then(() => Promise.reject(new Error("the server ended"))),
    ]);

  function send(message: object) {
    const text = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(
      `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`,
    );
  }
  let count = 0;
  function request(method: string, params: object) {
    send({ id: ++count, method, params });
    return answerTo(count);
  }
  function receive({ id, method, params, result }: Json) {
    if (!method) waiting.get(id)?.(result);
    else if (method === "textDocument/publishDiagnostics") {
      waiting.get(params.uri)?.(params.diagnostics);
    } else if (id !== undefined) {
      send({
        id,
        result: params?.items?.map((it: Json) => settingsFor(it.section)) ??
          null,
      });
    }
  }
  let unread = "";
  server.stdout.setEncoding("latin1").on("data", (chunk) => {
    unread += chunk;
    for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(unread));) {
      const end = head[0].length + Number(head[1]);
      if (unread.length < end) break;
      receive(
        JSON.parse(
          `${Buffer.from(unread.slice(head[0].length, end), "latin1")}`,
        ),
      );
      unread = unread.slice(end);
    }
  });

  await request("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { workspace: { configuration: true } },
  });
  send({ method: "initialized", params: {} });

  /** Opens a new file. A `|` in the text is the cursor. */
  async function open(languageId: string, text: string) {
    const uri = `file:///config${++count}.${languageId}`;
    const problems = answerTo(uri);
    send({
      method: "textDocument/didOpen",
      params: {
        textDocument: {
          uri,
          languageId,
          version: 1,
          text: text.replace("|", ""),
        },
      },
    });
    const lines = text.split("|")[0]!.split("\n");
    const position = {
      line: lines.length - 1,
      character: lines.at(-1)!.length,
    };
    const ask = (method: string) =>
      request(`textDocument/${method}`, { textDocument: { uri }, position });
    return {
      problems: (await problems).map((it: Json) => it.message) as string[],
      /** Returns the text that each candidate inserts. */
      async offers(): Promise<string[]> {
        const answer = await ask("completion");
        return (answer?.items ?? answer ?? []).map((it: Json) =>
          it.textEdit?.newText ?? it.insertText ?? it.label
        );
      },
      hover: async (): Promise<string> =>
        (await ask("hover"))?.contents.value ?? "",
    };
  }
  return { open, close: () => (server.kill(), exited) };
}
