// Checks every TypeScript block of the README, of docs/ and of the doc comments.
//
// A block is a script of its own, and is run. A block whose first line is a
// path, such as `// remote/add.ts`, is instead one file of its page's program:
// `main.ts` and `*_test.ts` are run, and the other files are only imported.
// Each comment such as `// $ pack --zip a` gives the arguments for one run.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { it } from "node:test";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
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

/** What holds neither the module's source nor its docs. */
const NOT_SEARCHED =
  /^(\.|(bench|coverage|dist|examples|node_modules|tests|tools)$)/;

const BLOCK = /^( *)```(?:ts|typescript)(?: .*)?\n([^]*?)^\1```$/gm;
const ENTRY_IMPORT = new RegExp('"(jsr:)?@x/argparse"', "g");
const FILE_COMMENT = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.ts)\n/;

/** Returns the path of each source file and page in a folder and below it. */
function pagesIn(folder: string): string[] {
  return readdirSync(pathOf(folder), { withFileTypes: true }).flatMap(
    (entry) => {
      const path = folder + entry.name;
      if (folder === "" && NOT_SEARCHED.test(entry.name)) return [];
      if (entry.isDirectory()) return pagesIn(`${path}/`);
      return /\.(md|ts)$/.test(path) ? [path] : [];
    },
  );
}

/** Returns the code of each block in a page, by the path to write it to. */
function filesOf(page: string, content: string): Record<string, string> {
  const text = page.endsWith(".ts")
    ? content.replace(/^ *\*(?: |$)/gm, "")
    : content;
  const files: Record<string, string> = {};
  for (const [i, [, indent, block]] of [...text.matchAll(BLOCK)].entries()) {
    const code = block!.replace(new RegExp(`^${indent}`, "gm"), "");
    const path = `${page}/${
      FILE_COMMENT.exec(code)?.[1] ?? `block_${i + 1}.ts`
    }`;
    if (path in files) throw new Error(`two blocks are both ${path}`);
    files[path] = code;
  }
  return files;
}

/** Returns every block of the project, changed to import this checkout. */
function allFiles(): Record<string, string> {
  const entry = JSON.stringify(pathOf("mod.ts"));
  const files = pagesIn("").flatMap((page) =>
    Object.entries(filesOf(page, readFileSync(pathOf(page), "utf8")))
  );
  for (
    const page of [
      "mod.ts",
      "internal/words/lexer.ts",
      "README.md",
      "docs/guide.md",
    ]
  ) {
    assert(files.some(([path]) => path.startsWith(`${page}/`)), page);
  }
  return Object.fromEntries(
    files.map((
      [path, code],
    ) => [path, code.replaceAll(ENTRY_IMPORT, entry)]),
  );
}

/** Runs the files that can be run, and throws at the first that fails. */
function runFiles(folder: string, files: Record<string, string>): void {
  for (const [path, code] of Object.entries(files)) {
    const file = join(folder, path);
    const cwd = dirname(file);
    if (path.endsWith("_test.ts")) {
      const { status, stdout, stderr } = exec(testCommandFor(file), { cwd });
      assertEquals(status, 0, `${path}\n${stdout}${stderr}`);
    } else if (/^(main|block_\d+)\.ts$/.test(basename(path))) {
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

it("finds the blocks of a page, and the files that they stand for", () => {
  const page =
    "```ts\na\n```\n```sh\nb\n```\n- c\n  ```ts ignore\n  // x/y.ts\n  d\n  ```\n";
  assertEquals(filesOf("p.md", page), {
    "p.md/block_1.ts": "a\n",
    "p.md/x/y.ts": "// x/y.ts\nd\n",
  });
  assertThrows(() => filesOf("p.md", page + page), Error, "p.md/x/y.ts");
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
  const files = allFiles();
  return withFolder(files, (folder) => runFiles(folder, files));
});

itSpawns(
  "has a recipe that cleans up at Ctrl-C and SIGTERM, and ends quietly in a pipe",
  [],
  () => {
    const code = allFiles()["docs/recipes.md/stop/main.ts"]!
      .replace("step < 100", "true");
    return withFolder({ "main.ts": code }, (cwd) => {
      const program = shellQuote(commandFor("main.ts", ["-A"]));
      const run = (line: string) => exec(["bash", "-c", line], { cwd });
      assertEquals(run(`set -o pipefail; ${program} | head -1`), {
        status: 0,
        stdout: "0\n",
        stderr: "",
      });
      // The signal is sent once the handler has printed its first line.
      for (const [signal, status] of [["INT", 130], ["TERM", 143]] as const) {
        const interrupted = `(echo $BASHPID >pid; exec ${program}) | ` +
          `{ read; kill -${signal} $(cat pid); tail -1; }`;
        assertEquals(run(`set -o pipefail; ${interrupted}`), {
          status,
          stdout: "clean\n",
          stderr: "error: interrupted\n",
        });
      }
    });
  },
);

itSpawns(
  "has a recipe that asks for a command's option in a terminal",
  ["script"],
  () =>
    withFolder(
      { "main.ts": allFiles()["docs/recipes.md/ask/main.ts"]! },
      (cwd) => {
        const line = `${shellQuote(commandFor("main.ts", ["-A"]))} login`;
        // The answer is typed again and again, until the program has read it.
        const typed =
          `while echo ada; do sleep 0.2; done | script -qec "${line}" /dev/null`;
        assertStringIncludes(
          exec(["sh", "-c", typed], { cwd }).stdout,
          "Hello, ada!",
        );
      },
    ),
);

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
    const files = allFiles();
    return withFolder(files, (cwd) => {
      const command = [process.execPath, "check", denoConfig()];
      const { status, stderr } = exec([...command, ...Object.keys(files)], {
        cwd,
      });
      assertEquals(status, 0, stderr);
    });
  });
}
