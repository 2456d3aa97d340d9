// Checks every TypeScript block and shell session of the docs. support/docs.ts finds them.
//
// A script, a `main.ts` and a `*_test.ts` are run, and other files are only imported. If
// a program has no session, each comment such as `// $ pack --zip a` gives the arguments
// for one run.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { blocksOf, isProgram, pagesIn, readBlocks } from "./support/docs.ts";
import {
  commandFor,
  denoConfig,
  exec,
  isDeno,
  itSpawns,
  pathOf,
  shellQuote,
  testCommandFor,
  withFolder,
} from "./support/process.ts";

/** In a session, each of these commands runs the session's program. */
const PROGRAM_NAMES = ["app", "greet", "pack", "unpack", "vc"];

/** Runs the files that can be run, and throws at the first that fails. */
function runFiles(folder: string, files: Record<string, string>): void {
  for (const [path, code] of Object.entries(files)) {
    const file = join(folder, path);
    const cwd = dirname(file);
    if (path.endsWith("_test.ts")) {
      const { status, stdout, stderr } = exec(testCommandFor(file), { cwd });
      assertEquals(status, 0, `${path}\n${stdout}${stderr}`);
    } else if (isProgram(path)) {
      const lines = [...code.matchAll(/^\/\/ \$ \S+(.*)$/gm)].map((it) =>
        it[1]!
      );
      for (const line of lines.length > 0 ? lines : [""]) {
        const args = line.split(" ").filter(Boolean);
        const { status, stderr } = exec(
          [...commandFor(file, ["-A"]), ...args],
          { cwd },
        );
        assertEquals([status, stderr], [0, ""], path + line);
      }
    }
  }
}

/** Types a session's commands into a shell, and returns what a terminal would show. */
function replay(session: string, program: string, home: string): string {
  const lines = [...session.matchAll(/^\$ (.*)/gm)].map((it) => it[1]!);
  const command = shellQuote(commandFor(program, ["-A"]));
  const script = [
    "exec 2>&1",
    ...PROGRAM_NAMES.map((name) => `${name}() { ${command} "$@"; }`),
    ...lines.flatMap((line) => [shellQuote(["printf", "$ %s\\n", line]), line]),
  ];
  return exec(["bash", "-c", script.join("\n")], {
    cwd: home,
    env: { HOME: home },
  }).stdout;
}

it("finds the blocks of a page, and the files that they stand for", () => {
  const page =
    "```ts\na\n```\n```sh\nb\n```\n- c\n  ```ts ignore\n  // x/y.ts\n  d\n  ```\n" +
    "```jsonc\n// e.json\n{}\n```\n```console\n$ app\n```\n";
  assertEquals(blocksOf("p.md", page), {
    files: {
      "p.md/block_1.ts": "a\n",
      "p.md/x/y.ts": "d\n",
      "p.md/e.json": "{}\n",
    },
    sessions: [{ program: "p.md/block_1.ts", text: "$ app\n" }],
  });
  assertThrows(() => blocksOf("p.md", page + page), Error, "p.md/x/y.ts");
});

itSpawns(
  "runs a page's main.ts and tests, which import its other files",
  [],
  async () => {
    const fails =
      'import { two } from "./a/two.ts"; throw new Error(`saw ${two}`);';
    const test =
      `import { it } from "node:test"; import { assertEquals } from "@std/assert";
    it("adds", () => assertEquals(1 + 1, 2));`;
    const shared = {
      "a/two.ts": "export const two = 2;",
      "unused.ts": fails,
      "good_test.ts": test,
    };
    for (const name of ["main.ts", "spec_test.ts"]) {
      const files = { ...shared, [name]: fails };
      await withFolder(files, (folder) => {
        runFiles(folder, shared);
        assertThrows(() => runFiles(folder, { [name]: fails }), Error, "saw 2");
      });
    }
  },
);

itSpawns("runs every example in the docs", [], () => {
  const { files, sessions } = readBlocks();
  for (const page of ["internal/words/lexer.ts", "docs/guide.md"]) {
    assert(
      Object.keys(files).some((path) => path.startsWith(`${page}/`)),
      page,
    );
  }
  const withoutSession = Object.entries(files)
    .filter(([path]) => !sessions.some(({ program }) => program === path));
  return withFolder(
    files,
    (folder) => runFiles(folder, Object.fromEntries(withoutSession)),
  );
});

itSpawns("shows in each shell session what is really printed", ["bash"], () => {
  const { files, sessions } = readBlocks();
  for (const page of ["mod.ts", "README.md", "docs/guide.md"]) {
    assert(
      sessions.some(({ program }) => program.startsWith(`${page}/`)),
      page,
    );
  }
  return withFolder(files, async (folder) => {
    for (const { program, text } of sessions) {
      await withFolder(
        {},
        (home) =>
          assertEquals(
            replay(text, join(folder, program), home),
            text,
            program,
          ),
      );
    }
  });
});

itSpawns("links only to files and headings that exist", [], () => {
  const anchorsOf = (path: string) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
    );
  for (const page of pagesIn("").filter((it) => it.endsWith(".md"))) {
    const text = readFileSync(pathOf(page), "utf8");
    for (
      const [link, file, anchor] of text.matchAll(
        /\]\(([\w./-]*)(?:#(.*?))?\)/g,
      )
    ) {
      const path = pathOf(file ? join(dirname(page), file) : page);
      assert(existsSync(path), page + link);
      assert(!anchor || anchorsOf(path).includes(anchor), page + link);
    }
  }
});

if (isDeno) {
  itSpawns("type-checks every example in the docs", [], () => {
    const { files } = readBlocks();
    return withFolder(files, (cwd) => {
      const scripts = Object.keys(files).filter((it) => it.endsWith(".ts"));
      const command = [process.execPath, "check", denoConfig()];
      const { status, stderr } = exec([...command, ...scripts], {
        cwd,
      });
      assertEquals(status, 0, stderr);
    });
  });
}
