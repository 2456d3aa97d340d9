import { Buffer } from "node:buffer";
import process from "node:process";
import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  itSpawns,
  run,
  type RunOptions,
  withFolder,
} from "./support/process.ts";
import { type Line, wordsOf } from "./support/parse.ts";

/** Runs an example, and returns its status with all that it printed. */
function example(name: string, line: Line, options: RunOptions = {}) {
  const { status, stdout, stderr } = run(`examples/${name}.ts`, [
    ...wordsOf(line),
  ], { permissions: ["-A"], ...options });
  return [status, stdout + stderr.split("\n\nUsage:")[0]];
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const POEM = "Roses are red\nviolets are blue\n-sugar is sweet\n";

itSpawns("pack prints what it was given", [], () => {
  assertEquals(
    example("pack", "-vv --no-color --zip a b", { permissions: [] }),
    [
      0,
      '{"verbose":2,"color":false,"level":6,"zip":true,"tar":false,"files":["a","b"],"format":"zip"}\n',
    ],
  );
});

itSpawns(
  "grep searches files",
  [],
  () =>
    withFolder({
      a: POEM,
      b: utf16(`\ufeff${POEM.replaceAll("\n", "\r\n")}`),
      c: Buffer.from("caf\xe9", "latin1"),
    }, (cwd) => {
      const grep = (line: string) =>
        example("grep", line, { cwd, input: "are\n" });
      assertEquals(grep("-in ^roses a"), [0, "1:Roses are red\n"]);
      assertEquals(grep("-c e$ a b"), [0, "a:1\nb:1\n"]);
      assertEquals(grep("-v -m1 red b"), [0, "violets are blue\n"]);
      assertEquals(grep("-e -sugar -e blue a"), [
        0,
        "violets are blue\n-sugar is sweet\n",
      ]);
      assertEquals(grep("--color=always -e r -e re"), [
        0,
        "a\x1b[1;31mr\x1b[0m\x1b[1;31me\x1b[0m\n",
      ]);
      assertEquals(grep("--color green a"), [1, ""]);
      assertEquals(grep("a c none"), [
        2,
        "grep: c: it is not text in UTF-8 or UTF-16\ngrep: none: there is no such file\n",
      ]);
      assertEquals(grep("( a")[0], 2);
    }),
);

itSpawns(
  "head takes -2",
  [],
  () =>
    withFolder({ a: POEM, "-1": "odd\n" }, (cwd) => {
      const head = (line: string) => example("head", line, { cwd });
      assertEquals(head("-2 a"), [0, "Roses are red\nviolets are blue\n"]);
      assertEquals(head("--lines=1 a -- -1"), [
        0,
        "==> a <==\nRoses are red\n==> -1 <==\nodd\n",
      ]);
      assertEquals(head("-2x a"), [
        2,
        'error: "2x" is not a number of lines\n',
      ]);
      assertEquals(head("-q"), [2, "error: unknown option '-q'\n"]);
    }),
);

itSpawns("calc applies its options in order", [], () => {
  assertEquals(example("calc", "2 --add 3 --times 4 --negate"), [0, "-20\n"]);
  assertEquals(example("calc", "-t4 -a3 -t -2 -s1 -d2 2"), [0, "-11.5\n"]);
  assertEquals(example("calc", "1 -d0"), [
    2,
    "error: there is no finite result after '--divide'",
  ]);
});

itSpawns("greet needs no spec", [], () => {
  assertEquals(example("greet", "Ada --loud -g Hi Alan"), [
    0,
    "Hi, Ada!\nHi, Alan!\n",
  ]);
  assertEquals(example("greet", "-x"), [2, "error: unknown option '-x'\n"]);
});

itSpawns("retry passes on what follows --", [], () => {
  const script = 'printf "[%s]" "$@"; exit 3';
  assertEquals(
    example("retry", [
      "-n2",
      "--delay=0",
      "--",
      "sh",
      "-c",
      script,
      "sh",
      "--help",
      "",
      "--",
    ]),
    [
      3,
      "[--help][][--][--help][][--]retry: try 1 of 2 ended with 3\n",
    ],
  );
  assertEquals(
    example("retry", ["-n1", "--", process.execPath, "--version"])[0],
    0,
  );
  assertEquals(example("retry", "-n1 -- no-such-program")[0], 127);
});

itSpawns("todo keeps a list", [], () =>
  withFolder({}, (cwd) => {
    const todo = (line: string) => example("todo/main", line, { cwd });
    for (
      const line of [
        "add -p high -t home Water plants",
        "add Rest",
        "tag add 2 a b",
        "tag rm 2 a",
        "done 1",
      ]
    ) {
      assertEquals(todo(line), [0, ""]);
    }
    assertEquals(todo(""), [0, "2 [ ] Rest #b\n"]);
    assertEquals(todo("ls -a --tagged home"), [
      0,
      "1 [x] Water plants #home\n",
    ]);
    assertEquals(todo("done 3"), [
      2,
      "error: there is no task 3\n  tip: 'todo list --all' shows the numbers",
    ]);
  }));

const CONFIG = '{\r\n  "file": "é.json"\r\n}\r\n';
const FILES = {
  "é.json": '[{ "text": "Found", "tags": [] }]',
  bom: `\ufeff${CONFIG}`,
  little: utf16(`\ufeff${CONFIG}`),
  big: utf16(`\ufeff${CONFIG}`).swap16(),
  unmarked: utf16(CONFIG),
  latin: Buffer.from(CONFIG, "latin1"),
  broken: "{",
  list: "[]",
  wrong: '{ "color": 7 }',
};

itSpawns(
  "todo reads a config as people save it, or says why not",
  [],
  () =>
    withFolder(FILES, (cwd) => {
      const todo = (file: string) =>
        example("todo/main", `list --config ${file}`, { cwd });
      for (const file of ["bom", "little", "big", "unmarked"]) {
        assertEquals(todo(file), [0, "1 [ ] Found\n"]);
      }
      const causes = {
        none: "'none': there is no such file",
        ".": "'.': it is a directory",
        latin: "it is not text in UTF-8 or UTF-16",
        broken: "it is not valid JSON",
        list: "must hold a JSON object",
        wrong: "invalid value '7' for the config key 'color'",
      };
      for (const [file, cause] of Object.entries(causes)) {
        const [status, text] = todo(file);
        assertEquals(status, 2);
        assertStringIncludes(`${text}`, cause);
      }
    }),
);
