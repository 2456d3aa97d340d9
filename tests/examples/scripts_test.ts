import { Buffer } from "node:buffer";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { assertEquals } from "@std/assert";
import { example } from "../support/examples.ts";
import {
  commandFor,
  denoConfig,
  exec,
  isDeno,
  isWindows,
  itSpawns,
  pathOf,
  withFolder,
} from "../support/process.ts";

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
      d: [..."abcdefghi"].join("\n"),
      b: utf16(`\ufeff${POEM.replaceAll("\n", "\r\n")}`),
      c: Buffer.from("caf\xe9", "latin1"),
    }, (cwd) => {
      const grep = (line: string) =>
        example("grep", line, { cwd, input: "are\n" });
      assertEquals(grep("-in ^roses a"), [0, "1:Roses are red\n"]);
      assertEquals(grep("-1 -n [abh] d"), [
        0,
        "1:a\n2:b\n3-c\n--\n7-g\n8:h\n9-i\n",
      ]);
      assertEquals(grep("-C0 ^a d a d"), [0, "d:a\n--\nd:a\n"]);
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

itSpawns("retry passes on what follows --", ["node"], () => {
  const script =
    "console.log(JSON.stringify(process.argv.slice(2))); process.exit(3)";
  const words = ["--help", "", "--"];
  assertEquals(
    example("retry", [
      "-n2",
      "--delay=0",
      "--",
      "node",
      "-e",
      script,
      "name",
      ...words,
    ]),
    [
      3,
      `${JSON.stringify(words)}\n`.repeat(2) +
      "retry: try 1 of 2 ended with 3\n",
    ],
  );
  assertEquals(
    example("retry", ["-n1", "--", process.execPath, "--version"])[0],
    0,
  );
  assertEquals(example("retry", "-n1 -- no-such-program")[0], 127);
});

itSpawns("each script says so when its output cannot be written", [
  "sh",
  "/dev/full",
], () => {
  const lines = {
    "grep MIT LICENSE": 2,
    "head LICENSE": 1,
    "calc 1": 1,
    "greet Ada": 1,
    "pack --zip a": 1,
  };
  for (const [line, status] of Object.entries(lines)) {
    const [name, ...words] = line.split(" ");
    const program = commandFor(pathOf(`examples/${name}.ts`), ["-A"]);
    assertEquals(
      exec(["sh", "-c", 'exec "$@" >/dev/full', "sh", ...program, ...words], {
        cwd: pathOf(""),
      }),
      {
        status,
        stdout: "",
        stderr: "error: cannot write the output: the disk is full\n",
      },
      line,
    );
  }
});

itSpawns("a script ends quietly when its reader has left", [], () => {
  // Only Node on Windows gives `EOF`, so the errors are raised by hand.
  const script = `import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
    import { printLines } from "${
    pathToFileURL(pathOf("examples/support/files.ts"))
  }";
    printLines([]);
    const code = process.argv[2];
    process.stdout.emit("error", Object.assign(new Error(code), { code }));
    console.error("went on");`;
  return withFolder({ "main.ts": script }, (cwd) => {
    const endingOf = (code: string) => {
      const { status, stderr } = exec(
        [...commandFor("main.ts", ["-A"]), code],
        { cwd },
      );
      return [status, stderr];
    };
    assertEquals(["EPIPE", "EOF", "EIO"].map(endingOf), [
      [0, ""],
      [0, ""],
      [1, "error: cannot write the output: EIO\n"],
    ]);
  });
});

itSpawns(
  "retry gives each word as it is to a command that npm installed",
  ["node"],
  () => {
    // On Windows, such a command is a batch file.
    const files = {
      "my bin/show.cmd": '@node "%~dp0show.cjs" %*\r\n',
      "my bin/show": '#!/bin/sh\nexec node "$0.cjs" "$@"\n',
      "my bin/show.cjs":
        "console.log(JSON.stringify(process.argv.slice(2))); process.exit(3)",
    };
    const words = [
      ...["plain", "", "a b", "a&echo b", "a|b", ">a", "(a)", "a^b", "a=b,c;d"],
      ...[
        "%PATH%",
        "100%",
        "%1",
        "!PATH!",
        'a"&echo b',
        '"',
        'a\\"b',
        "a b\\",
        "é",
      ],
    ];
    return withFolder(files, (cwd) => {
      chmodSync(join(cwd, "my bin/show"), 0o755);
      const env = { PATH: join(cwd, "my bin") + delimiter + process.env.PATH };
      assertEquals(
        example("retry", ["-n1", "--", "show", ...words], { cwd, env }),
        [3, `${JSON.stringify(words)}\n`],
      );
    });
  },
);

if (isWindows) {
  itSpawns(
    "retry refuses a line break, at which cmd.exe would cut the line",
    [],
    () =>
      withFolder({ "show.cmd": "@echo %*" }, (cwd) => {
        assertEquals(example("retry", ["-n1", "--", "show", "a\nb"], { cwd }), [
          127,
          "retry: cannot run show: a batch file cannot take a word with a line break\n",
        ]);
      }),
  );
}

if (isDeno) {
  itSpawns("the examples have no type errors", [], () => {
    const check = [process.execPath, "check", denoConfig(), pathOf("examples")];
    const { status, stderr } = exec(check);
    assertEquals(status, 0, stderr);
  });
}
