// What the shell sessions of docs/recipes.md cannot show.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { isProgram, readBlocks } from "../support/docs.ts";
import {
  commandFor,
  exec,
  itSpawns,
  shellQuote,
  withFolder,
} from "../support/process.ts";

const PAGE = "docs/recipes.md";
const recipe = (path: string) => readBlocks([PAGE]).files[`${PAGE}/${path}`]!;

itSpawns("each recipe has a session, and answers --help and a TAB", [], () => {
  const { files, sessions } = readBlocks([PAGE]);
  const programs = Object.keys(files).filter(isProgram);
  assertEquals(sessions.map((it) => it.program), programs);
  // Neither may need a config that can be read.
  return withFolder({ ...files, "app.json": "{" }, (cwd) => {
    for (const path of programs) {
      const run = (...words: string[]) => {
        const { status, stdout, stderr } = exec([
          ...commandFor(path, ["-A"]),
          ...words,
        ], { cwd });
        assertEquals([status, stderr], [0, ""], path);
        return stdout;
      };
      assert(run("--help").startsWith("Usage: "), path);
      assertEquals(
        run("--__complete=2", "fish", "app --he").match(
          /^(__.*|word\t--help\t)/gm,
        ),
        ["__complete=2:start", "word\t--help\t", "__complete=2:end"],
        path,
      );
    }
  });
});

itSpawns(
  "the recipe for config files reads what editors save, and quotes no text",
  [],
  () =>
    withFolder({
      "files.ts": recipe("config/files.ts"),
      "main.ts": recipe("config/main.ts"),
      "marked.json": '\ufeff{\r\n  "port": 1\r\n}\r\n',
      "marked.toml": "\ufeff# mine\r\nport = 2\r\n",
      "broken.json": '{ "token": hunter2 }',
    }, (cwd) => {
      const run = (...words: string[]) => {
        const { status, stdout, stderr } = exec([
          ...commandFor("main.ts", ["-A"]),
          ...words,
        ], { cwd });
        return [status, stdout + stderr];
      };
      assertEquals(run(), [0, "localhost:80\n"]);
      assertEquals(run("--config=marked.json"), [0, "localhost:1\n"]);
      assertEquals(run("--config=marked.toml"), [0, "localhost:2\n"]);
      assertEquals(run("--config=broken.json"), [
        1,
        "error: cannot read 'broken.json': invalid JSON\n",
      ]);
      assertStringIncludes(
        run("--config=none").join(),
        "1,error: cannot read 'none': ENOENT",
      );
    }),
);

itSpawns(
  "the recipe for the version reads deno.json too, with no permission",
  [],
  () =>
    withFolder({
      "app/main.ts": recipe("version/main.ts").replace(
        "package.json",
        "deno.json",
      ),
      "app/deno.json": '{ "version": "2.0.0" }',
    }, (cwd) => {
      assertEquals(
        exec([...commandFor("app/main.ts"), "-V"], { cwd }).stdout,
        "app 2.0.0\n",
      );
    }),
);

itSpawns(
  "the recipe for signals cleans up at Ctrl-C, SIGTERM and a closed pipe",
  ["bash"],
  () => {
    const code = recipe("stop/main.ts").replace("step < 100", "true");
    return withFolder({ "main.ts": code }, (cwd) => {
      const program = shellQuote(commandFor("main.ts", ["-A"]));
      const run = (line: string) =>
        exec(["bash", "-c", `set -o pipefail; ${line}`], { cwd });
      assertEquals(run(`${program} | head -1`), {
        status: 0,
        stdout: "0\n",
        stderr: "cleaned up\n",
      });
      // The signal is sent once the handler has printed its first line.
      for (const [signal, status] of [["INT", 130], ["TERM", 143]] as const) {
        const interrupted = `(echo $BASHPID >pid; exec ${program}) | ` +
          `{ read; kill -${signal} $(cat pid); cat >/dev/null; }`;
        assertEquals(run(interrupted), {
          status,
          stdout: "",
          stderr: "cleaned up\nerror: interrupted\n",
        });
      }
    });
  },
);

itSpawns(
  "the recipe that asks in a terminal takes an answer, unless it is empty",
  ["script"],
  () =>
    withFolder({ "main.ts": recipe("ask/main.ts") }, (cwd) => {
      const line = `${shellQuote(commandFor("main.ts", ["-A"]))} login`;
      const screenAfter = (answer: string) => {
        // The answer is typed again and again, until the program has read it.
        const typed =
          `while echo ${answer}; do sleep 0.2; done | script -qec "${line}" /dev/null`;
        return exec(["sh", "-c", typed], { cwd, env: { NO_COLOR: "1" } })
          .stdout;
      };
      assertStringIncludes(screenAfter("ada"), "Hello, ada!");
      assertStringIncludes(
        screenAfter(""),
        "error: '--user' is required",
      );
    }),
);
