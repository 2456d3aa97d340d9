import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { formatError, Lexer, ParseError } from "../../mod.ts";
import { wordsOf } from "../support/parse.ts";

const CALLS = [
  "next",
  "value",
  "optionalValue",
  "values",
  "peek",
  "rest",
] as const;
type Call = typeof CALLS[number];

function attempt(lexer: Lexer, call: Call) {
  try {
    return lexer[call]();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

function show(result: ReturnType<typeof attempt>): string {
  if (result instanceof ParseError) return result.code;
  if (Array.isArray(result)) return `[${result}]`;
  return typeof result === "object"
    ? `${result.kind}:${result.text}`
    : `${result}`;
}

/** A line, some calls, and what each gives. */
const RUNS: [string, string, string][] = [
  [
    "-a😀 --b - -- -c --",
    "next next next next next next next",
    "short:a short:😀 long:b value:- value:-c value:-- undefined",
  ],
  [
    "-ab=c --d=e=f -g -h",
    "next next value next value next value",
    "short:a short:b c long:d e=f short:g -h",
  ],
  [
    "-abc --d x",
    "next optionalValue next optionalValue next",
    "short:a bc long:d undefined value:x",
  ],
  [
    "--a=b -c=d e",
    "next next next next next",
    "long:a unexpected-value short:c unexpected-value value:e",
  ],
  [
    "-ab c - -d",
    "next values next values",
    "short:a [b,c,-] short:d missing-value",
  ],
  [
    "-a=b c --d -- -e",
    "next values next next values",
    "short:a [b] value:c long:d missing-value",
  ],
  ["-- a -b", "next values", "value:a [-b]"],
  [
    "-12 -ab x",
    "peek value next peek next peek",
    "-12 -12 short:a undefined short:b x",
  ],
  [
    "-ab -- c",
    "next rest next rest next value",
    "short:a unexpected-value short:b [--,c] undefined missing-value",
  ],
  [
    "-ab c -d",
    "next rest rest rest next",
    "short:a unexpected-value [c,-d] [] undefined",
  ],
  [
    "--a=b c",
    "next rest rest optionalValue",
    "long:a unexpected-value [c] undefined",
  ],
  ["--a=b c", "next rest value rest", "long:a unexpected-value b [c]"],
  [
    "-abc d",
    "next rest next rest rest",
    "short:a unexpected-value short:b unexpected-value [d]",
  ],
];
for (const [line, calls, expected] of RUNS) {
  it(`lexes ${line} with ${calls}`, () => {
    const lexer = new Lexer(Object.freeze(wordsOf(line)));
    assertEquals(
      calls.split(" ").map((call) => show(attempt(lexer, call as Call))).join(
        " ",
      ),
      expected,
    );
  });
}

it("iterates, and creates errors that name the word", () => {
  const lexer = new Lexer(["-x", "--yy", "\x1b", "--out"]);
  const errors = Array.from(lexer, (token) => lexer.unexpected(token));
  assertEquals(
    errors.map((
      { code, problems },
    ) => [code, problems[0]!.index, problems[0]!.message]),
    [
      ["unknown-option", 0, "unknown option '-x'"],
      ["unknown-option", 1, "unknown option '--yy'"],
      ["unexpected-argument", 2, "unexpected argument '\\u001b'"],
      ["unknown-option", 3, "unknown option '--out'"],
    ],
  );
  const short = new Lexer(["-n"]);
  short.next();
  assertEquals(
    formatError(assertThrows(() => short.value(), ParseError)),
    "error: '-n' needs a value",
  );
});

function* sequences<T>(items: readonly T[], length: number): Generator<T[]> {
  yield [];
  if (length === 0) return;
  for (const item of items) {
    for (const rest of sequences(items, length - 1)) yield [item, ...rest];
  }
}

function unreadPartOf(error: ParseError): string {
  return /got '(.*)'$/.exec(error.message)![1]!;
}

/** Returns the user's text that one call gave, in a result or in an error. */
function textOf(call: Call, result: ReturnType<typeof attempt>): string {
  if (result === undefined) return "";
  if (result instanceof ParseError) {
    return call === "next" ? unreadPartOf(result) : "";
  }
  return typeof result === "object" && "text" in result
    ? result.text
    : [result].flat().join("");
}

it("ends, throws only ParseError and loses no text, for all short sequences", () => {
  const words = [
    "",
    "-",
    "--",
    "a",
    "-b",
    "-c😀",
    "-d=e",
    "-=",
    "--f",
    "--g=",
    "--h=i=j",
    "--=k",
    "---",
  ];
  const letters = (text: string) => text.replace(/[-=]/g, "");
  const callLists = [...sequences(CALLS, 3)];
  for (const args of sequences(words, 2)) {
    for (const calls of callLists) {
      const lexer = new Lexer(args);
      let seen = "";
      // A second `rest` skips the text that the first one reported.
      let reported = "";
      for (const call of calls) {
        const result = attempt(lexer, call);
        if (call === "rest" && result instanceof ParseError) {
          reported = unreadPartOf(result);
        } else if (call !== "peek") {
          seen += (call === "rest" ? reported : "") + textOf(call, result);
          reported = "";
        }
      }
      let steps = 0;
      for (let result; (result = attempt(lexer, "next")) !== undefined;) {
        seen += textOf("next", result);
        assert(++steps <= 4, `${args}: ${calls} does not end`);
      }
      assertEquals(letters(seen), letters(args.join("")));
    }
  }
});
