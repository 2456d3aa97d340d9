import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { ArgList, ParseError } from "../../mod.ts";
import { wordsOf } from "../support/parse.ts";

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

function refuseX(text: string): string {
  if (text === "x") throw new Error("not x");
  return text;
}

const FAILED_TAKES: [string, (args: ArgList) => unknown][] = [
  ["-n x a", (args) => args.takeValue("-n", refuseX)],
  ["--n=x a", (args) => args.takeValue("--n", refuseX)],
  ["-n1 a -n 2 -n x -n3", (args) => args.takeValues("-n", refuseX)],
  ["-n1 a -n", (args) => args.takeValues("-n")],
  ["-v x a", (args) => args.takeFree(refuseX)],
  ["-ab=c", (args) => args.takeFlag("-b")],
];
for (const [line, take] of FAILED_TAKES) {
  it(`keeps every word of ${line} when a take fails`, () => {
    const args = listOf(line);
    const first = assertThrows(() => take(args), ParseError);
    assertEquals(args.words, wordsOf(line));
    assertEquals(
      assertThrows(() => take(args), ParseError).problems,
      first.problems,
    );
  });
}

it("can take the words again after a take has failed", () => {
  const args = listOf("-n1 -n x x");
  assertThrows(() => args.takeValues("-n", refuseX), ParseError);
  assertEquals(args.takeValues("-n"), ["1", "x"]);
  assertThrows(() => args.takeFree(refuseX), ParseError);
  assertEquals([args.takeFree(), args.finish()], ["x", []]);
});

/** A word, the flags to take from it in turn, and the words that remain. */
const CLUSTERS: [string, string, string[]][] = [
  ["-abab", "-b", ["-aab"]],
  ["-abab", "-b -a -b", ["-a"]],
  ["-abab", "-a -a -b -b", []],
  ["-abc", "-c,-b", ["-ac"]],
  ["-a😀b😀", "-😀 -a", ["-b😀"]],
  ["-aba=ab", "-a -b", ["-a=ab"]],
  ["-5m5", "-5 -5", ["-m"]],
];
for (const [word, takes, remaining] of CLUSTERS) {
  it(`takes ${takes} from ${word}`, () => {
    const args = listOf(word);
    for (const names of wordsOf(takes)) {
      assert(args.takeFlag(...names.split(",")));
    }
    assertEquals(args.words, remaining);
  });
}

it("takes every letter of a long cluster, past letters that stay", () => {
  const size = 100_000;
  const args = new ArgList([`-${"q".repeat(size)}${"v".repeat(size)}`]);
  let count = 0;
  while (!args.has("-x") && args.takeFlag("-y", "-v")) count++;
  assertEquals([count, args.words], [size, [`-${"q".repeat(size)}`]]);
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

it("empties a long list, one take at a time, past words that stay", () => {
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
