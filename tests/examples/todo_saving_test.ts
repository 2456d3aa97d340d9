import {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { example } from "../support/examples.ts";
import {
  commandFor,
  exec,
  isDeno,
  itSpawns,
  pathOf,
  withFolder,
} from "../support/process.ts";

const todo = (cwd: string, line: string) => example("todo/main", line, { cwd });
const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const isRoot = () => exec(["id", "-u"]).stdout === "0\n";

/** Runs `todo` after a line of shell. */
function todoAfter(setup: string, words: string[], options: object) {
  const program = commandFor(pathOf("examples/todo/main.ts"), ["-A"]);
  return exec(
    ["sh", "-c", `${setup}; exec "$@"`, "sh", ...program, ...words],
    options,
  );
}

itSpawns("todo reads and writes the lists of the first release", [], () => {
  // The released example wrote this file.
  const released = read(
    pathOf("tests/support/fixtures/released/todo_list.json"),
  );
  return withFolder({ "todo.json": released }, (cwd) => {
    assertEquals(todo(cwd, "list --all"), [
      0,
      `1 [!] Water the plants #home #garden
2 [ ] Buy "café" for Zoë #shop
3 [x] Rest #日本語
`,
    ]);
    assertEquals(todo(cwd, "done 1"), [0, ""]);
    assertEquals(read(cwd, "todo.json"), released.replace("false", "true"));
    assertEquals(readdirSync(cwd), ["todo.json"]);
  });
});

itSpawns("todo does not overwrite a file that is not a list", [], () => {
  const files = {
    object: "{}",
    cut: '[{ "text": "a", ',
    item:
      '[{ "text": "a", "tags": [] }, { "text": "b", "tags": [], "done": "no" }]',
  };
  const causes = {
    object: "'object' does not hold a list of tasks",
    cut: "it is not valid JSON",
    item: "tip: item 2 should look like",
  };
  return withFolder(files, (cwd) => {
    for (const name of ["object", "cut", "item"] as const) {
      const [status, text] = todo(cwd, `add -f ${name} Rest`);
      assertEquals([status, read(cwd, name)], [1, files[name]]);
      assertStringIncludes(`${text}`, causes[name]);
    }
  });
});

/** Changes a list of 20 MB, in a process that may write only 8 MB. */
function writePastLimit(
  setup: string,
  check: (
    result: ReturnType<typeof exec>,
    names: string[],
    cwd: string,
  ) => void,
) {
  const list = JSON.stringify([{ text: "x".repeat(2e7), tags: [] }]);
  return withFolder({ "lists/todo.json": list }, (folder) => {
    const cwd = join(folder, "lists");
    // Deno's usual cache may be larger than the limit.
    const env = { DENO_DIR: join(folder, "cache") };
    const limits = `${setup}; ulimit -c 0; ulimit -f 16384`;
    const result = todoAfter(limits, ["done", "1"], { cwd, env });
    assert(read(cwd, "todo.json") === list, "the list was changed");
    check(result, readdirSync(cwd), cwd);
  });
}

itSpawns(
  "todo keeps the list, and no other file, when a write fails",
  ["sh"],
  () =>
    writePastLimit("trap '' XFSZ", ({ status, stderr }, names) => {
      assertEquals([status, names], [1, ["todo.json"]]);
      assertStringIncludes(
        stderr,
        "cannot write the list 'todo.json': it would be too large",
      );
    }),
);

// Bun ignores the signal that a write past the limit sends.
if (isDeno) {
  itSpawns(
    "todo keeps the list when it is killed during a write, and cleans up later",
    ["sh"],
    () =>
      writePastLimit(":", ({ status }, names, cwd) => {
        assert(status !== 0 && status !== 1, `it ended with ${status}`);
        // The half-written file shows that the write had begun.
        assertEquals(names.length, 2);
        assertEquals([todo(cwd, "done 1"), readdirSync(cwd)], [[0, ""], [
          "todo.json",
        ]]);
      }),
  );
}

itSpawns(
  "todo saves through symbolic links, and keeps them",
  ["ln"],
  () =>
    withFolder({ "deep/links/keep": "", "deep/old": "[]" }, (cwd) => {
      const links = {
        folder: "deep/links",
        "deep/links/up": "../old",
        chain: "folder/up",
        dangling: join(cwd, "deep/new"),
        loop: "loop",
      };
      for (const [path, target] of Object.entries(links)) {
        symlinkSync(target, join(cwd, path));
      }
      for (const [link, file] of [["chain", "old"], ["dangling", "new"]]) {
        assertEquals(todo(cwd, `add -f ${link} Rest`), [0, ""]);
        assertEquals(todo(cwd, `-f deep/${file}`), [0, "1 [ ] Rest\n"]);
      }
      assertEquals(todo(cwd, "add -f loop Rest"), [
        1,
        "error: cannot write the list 'loop': its symbolic links form a loop\n",
      ]);
      for (const path of Object.keys(links)) {
        assert(lstatSync(join(cwd, path)).isSymbolicLink(), path);
      }
    }),
);

itSpawns(
  "todo keeps a list's permissions and owner",
  ["sh"],
  () =>
    withFolder({}, (cwd) => {
      const file = join(cwd, "todo.json");
      const add = () => todoAfter("umask 027", ["add", "Rest"], { cwd }).status;
      assertEquals([add(), statSync(file).mode & 0o777], [0, 0o640]);

      if (isRoot()) chownSync(file, 1234, 5678);
      const { uid, gid } = statSync(file);
      for (const mode of [0o600, 0o664]) {
        chmodSync(file, mode);
        assertEquals(add(), 0);
        const now = statSync(file);
        assertEquals([now.mode & 0o777, now.uid, now.gid], [mode, uid, gid]);
      }

      // Only root may write to a read-only file.
      chmodSync(file, 0o444);
      assertEquals(add(), isRoot() ? 0 : 1);
    }),
);

itSpawns("todo loses no task when runs overlap", ["sh"], () =>
  // A long list makes each change slow enough for the runs to meet.
  withFolder({
    "todo.json": JSON.stringify([{ text: "x".repeat(3e6), tags: [] }]),
  }, (cwd) => {
    const program = commandFor(pathOf("examples/todo/main.ts"), ["-A"]);
    const line =
      'for n in $(seq 24); do "$@" add "$n" || echo failed & done; wait';
    const { stdout, stderr } = exec(["sh", "-c", line, "sh", ...program], {
      cwd,
    });
    const texts = JSON.parse(read(cwd, "todo.json")).map((
      it: { text: string },
    ) => it.text);
    assertEquals([stdout + stderr, new Set(texts).size, readdirSync(cwd)], [
      "",
      25,
      ["todo.json"],
    ]);
  }));

itSpawns(
  "todo removes an old temporary file, though its process number is in use",
  [],
  () => {
    const names = ["1.", ""].map((pid) =>
      `.todo-${pid}${crypto.randomUUID()}.tmp`
    );
    return withFolder(
      Object.fromEntries(names.map((name) => [name, "["])),
      (cwd) => {
        for (const name of names) utimesSync(join(cwd, name), 1, 1);
        assertEquals([todo(cwd, "add Rest"), readdirSync(cwd)], [[0, ""], [
          "todo.json",
        ]]);
      },
    );
  },
);

itSpawns(
  "todo takes only a file that does not exist for an empty list",
  ["ln"],
  () =>
    withFolder({ "plain": "" }, (cwd) => {
      symlinkSync("loop", join(cwd, "loop"));
      assertEquals(todo(cwd, "-f none/a.json"), [0, ""]);
      assertEquals(todo(cwd, "-f loop"), [
        1,
        "error: cannot read the list 'loop': its symbolic links form a loop\n",
      ]);
      assertEquals(todo(cwd, "-f plain/a.json")[0], 1);
    }),
);

itSpawns(
  "todo passes over an old temporary file that it cannot remove",
  [],
  () => {
    // Not even root can remove a folder as a file, so this stands for another user's file.
    const old = `.todo-1.${crypto.randomUUID()}.tmp`;
    return withFolder({ [`${old}/inside`]: "" }, (cwd) => {
      utimesSync(join(cwd, old), 0, 0);
      assertEquals(todo(cwd, "add Rest"), [0, ""]);
      assertEquals(todo(cwd, "list"), [0, "1 [ ] Rest\n"]);
    });
  },
);
