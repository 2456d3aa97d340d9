import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { ArgList, ParseError } from "../mod.ts";
import { wordsOf } from "./support/parse.ts";

const listOf = (line: string) => new ArgList(Object.freeze(wordsOf(line)));

it("looks without taking", () => {
  const args = listOf("run -ab --out=x -n 3 -c=d -5 -- -z --y=1");
  assertEquals(
    ["-b", "--out", "-5", "-d", "-z", "--ou"].map((name) => args.has(name)),
    [true, true, true, false, false, false],
  );
  assertEquals([
    args.has("-q", "-a"),
    args.hasAll("-q", "-a"),
    args.hasAll("-b", "-a"),
  ], [true, false, true]);
  assertEquals([
    args.get("--out"),
    args.get("-q", "-n"),
    args.get("-a"),
    args.get("-5"),
    args.get("--y"),
  ], ["x", "3", "b", undefined, undefined]);
  assertEquals([args.after("-5"), args.after("no"), args.afterDashes()], [
    ["--", "-z", "--y=1"],
    undefined,
    ["-z", "--y=1"],
  ]);
  assertEquals([args.startsWith("run", "-ab"), args.startsWith("-ab")], [
    true,
    false,
  ]);
  assertEquals(args.options(), ["-a", "-b", "--out", "-n", "-c"]);
  assertEquals(args.definitions(), new Map([["--out", "x"], ["-c", "d"]]));
  assertEquals(args.words.length, 10);
  assertEquals([listOf("a").afterDashes(), listOf("--").afterDashes()], [
    undefined,
    [],
  ]);
});

it("takes by name, in any order", () => {
  const args = listOf("add -vqv -ofile -I a --include=b 7 -I -c -5 -- -v");
  assertEquals(args.takeValue(["-o", "--out"]), "file");
  assertEquals(args.takeValues(["-I", "--include"]), ["a", "b", "-c"]);
  assertEquals(args.takeValue("--absent"), undefined);
  assertEquals(
    [args.takeFlag("-v"), args.takeFlag("-v"), args.takeFlag("-v")],
    [true, true, false],
  );
  assertEquals(args.words, ["add", "-q", "7", "-5", "--", "-v"]);
  assertEquals([args.takeCommand(), args.takeCommand()], ["add", undefined]);
  assertEquals([args.takeFree(Number), args.takeFlag("--quiet", "-q")], [
    7,
    true,
  ]);
  assertEquals(args.finish(), ["-5", "-v"]);
});

it("does not turn the rest of a cluster into something else", () => {
  for (const line of ["-v- -x", "-v5"]) {
    const args = listOf(line);
    args.takeFlag("-v");
    assertEquals([args.afterDashes(), args.takeFree()], [undefined, undefined]);
  }
});

const ERRORS: [string, (args: ArgList) => unknown, string, string][] = [
  ["a -xy", (args) => args.finish(), "unknown-option", "unknown option '-x'"],
  [
    "a --out",
    (args) => args.takeValue("--out"),
    "missing-value",
    "'--out' needs a value",
  ],
  [
    "a --out -- b",
    (args) => args.takeValue("--out"),
    "missing-value",
    "'--out' needs a value",
  ],
  [
    "a --all=no",
    (args) => args.takeFlag("--all"),
    "unexpected-value",
    "'--all' takes no value, but got 'no'",
  ],
];
for (const [line, ask, code, message] of ERRORS) {
  it(`refuses ${line}`, () => {
    assertEquals(
      assertThrows(() => ask(listOf(line)), ParseError).problems,
      [{ code, message, index: 1 }] as never,
    );
  });
}

it("reports what a converter throws", () => {
  const cause = new Error("too odd");
  const error = assertThrows(() =>
    listOf("-n 1").takeValue("-n", () => {
      throw cause;
    }), ParseError);
  assertEquals([error.code, error.message], [
    "invalid-value",
    "invalid value '1' for '-n': too odd",
  ]);
  assert(error.cause === cause);
});

it("refuses a name without its dashes", () => {
  for (const name of ["verbose", "-verbose", "--", "-"]) {
    assertThrows(() => listOf("").has(name), TypeError, name);
  }
});

it("finds a value once the flag before it is taken", () => {
  const args = listOf("-vo file x");
  assertEquals([args.get("-o"), args.takeFlag("-v"), args.takeValue("-o")], [
    undefined,
    true,
    "file",
  ]);
});

it("drains a long list, one take at a time, past words that stay", () => {
  const size = 100_000;
  const args = new ArgList([
    "-x",
    ...Array(size).fill(["-n1", "-vq", "a"]).flat(),
  ]);
  for (
    const take of [
      () => args.takeValue("-n"),
      () => args.takeFlag("-v"),
      () => args.takeFree(),
    ]
  ) {
    let count = 0;
    while (take()) count++;
    assertEquals(count, size);
  }
});
