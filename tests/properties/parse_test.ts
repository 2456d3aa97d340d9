import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  complete,
  formatError,
  ParseError,
  scanArgs,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import {
  check,
  hostileLine,
  hostileWord,
  likelyLine,
  longOf,
  settings,
  spec,
} from "../support/arbitrary.ts";

const anyLine = fc.oneof(hostileLine, likelyLine);

function freeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}

/** Changes all that can be changed in a result, as a careless caller might. */
function spoil(value: unknown): void {
  if (Array.isArray(value)) {
    value.forEach(spoil);
    value.push("spoilt");
  } else if (
    typeof value === "object" && value !== null && !("text" in value)
  ) {
    Object.values(value).forEach(spoil);
    Object.assign(value, { spoilt: true });
  }
}

function outcomeOf(args: readonly string[], spec: Spec) {
  const result = tryParseArgs(args, spec, { env: {} });
  return result.kind === "error" ? formatError(result.error) : result;
}

it("ends in values, an exit or a ParseError, and changes no input", () => {
  const before = Object.getOwnPropertyNames(Object.prototype);
  check(2000, anyLine, ({ spec, args }) => {
    // A write to what is frozen throws a TypeError, as any other crash would.
    const result = tryParseArgs(freeze(args), freeze(spec), { env: {} });
    if (result.kind === "values") {
      assertEquals(Object.getPrototypeOf(result.values), Object.prototype);
    } else if (result.kind === "error") {
      const { problems } = result.error;
      assert(problems.length >= 1 && problems.length <= 20);
      assert(
        problems.every(({ index = 0 }) =>
          index >= 0 && index < (args.length || 1)
        ),
      );
    }
  });
  assertEquals(Object.getOwnPropertyNames(Object.prototype), before);
});

it("keeps no state from one parse to the next", () => {
  check(
    1000,
    fc.tuple(anyLine, fc.array(hostileWord)),
    ([{ spec, args }, other]) => {
      const first = outcomeOf(args, spec);
      const expected = fc.stringify(first);
      spoil(first);
      spoil(outcomeOf(other, spec));
      assertEquals(fc.stringify(outcomeOf(args, spec)), expected);
    },
  );
});

it("echoes no raw control character, and nothing at length", () => {
  check(2000, hostileLine, ({ spec, args }) => {
    const text = outcomeOf(args, spec);
    if (typeof text !== "string") return;
    const raw = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/u.exec(
      text.replaceAll("\n", ""),
    );
    assertEquals(raw, null);
    assert(!/(.)\1{80}/.test(text));
  });
});

it("echoes no secret, however it is given and whatever stands around it", () => {
  const SECRET = "qjk9qjk";
  const secret = fc.constantFrom(
    SECRET,
    `-${SECRET}`,
    `--${SECRET}`,
    `${SECRET},${SECRET}`,
  );
  const fields = fc.constantFrom(
    { type: "integer" },
    { choices: ["qjk8"] },
    { type: (text: string) => JSON.parse(text) },
    { map: true },
    { implicit: "a" },
    { arity: [0, 1], type: "integer" },
    { arity: 2, negatable: true },
  );
  const use = fc.tuple(secret, fc.nat(4)).map(([text, form]) =>
    [["--pin", text], [`--pin=${text}`], ["-P", text], [`-P${text}`], [
      `--no-pin=${text}`,
    ]][form]!
  );
  check(
    2000,
    fc.tuple(likelyLine, fields, use, fc.nat(7)),
    ([line, fields, use, at]) => {
      const pin = { ...fields, short: "P", secret: true, global: true };
      const spec = {
        ...line.spec,
        options: { ...line.spec.options, pin },
      } as Spec;
      const result = tryParseArgs(line.args.toSpliced(at, 0, ...use), spec, {
        env: {},
      });
      if (result.kind !== "error") return;
      const shown = `${
        formatError(result.error)
      } ${result.error.stack} ${result.error.cause}`;
      assert(!shown.includes(SECRET), shown);
    },
  );
});

it("gives equal results for equal spellings", () => {
  const value = fc.constantFrom(
    "a",
    "red",
    "1",
    "k=1",
    "a b",
    "run",
    "x=",
    "日本",
  );
  check(1000, fc.tuple(spec, value), ([spec, text]) => {
    for (const [key, option] of Object.entries(spec.options ?? {})) {
      const { type, short, arity, implicit } = option;
      if (type === "boolean" || type === "count" || arity || !short) continue;
      const long = `--${longOf(key, option)}`;
      const [first, ...others] = [
        [`${long}=${text}`],
        [`-${short}${text}`],
        ...(spec.syntax ? [] : [[`-${short}=${text}`]]),
        ...(implicit ? [] : [[long, text], [`-${short}`, text]]),
      ].map((args) => {
        const result = tryParseArgs(args, spec, { env: {} });
        return result.kind === "error"
          ? result.error.problems.map((it) => it.code)
          : result;
      });
      for (const other of others) assertEquals(other, first);
    }
  });
});

it("scans in order whatever it parses", () => {
  check(1000, anyLine, ({ spec, args }) => {
    const { kind } = tryParseArgs(args, spec, { env: {} });
    try {
      const matches = scanArgs(args, spec).filter(({ key }) => key !== "help");
      const indexes = matches.map(({ index }) => index);
      assertEquals(indexes, indexes.toSorted((a, b) => a - b));
    } catch (error) {
      if (!(error instanceof ParseError && kind === "error")) throw error;
    }
  });
});

it("completes any words, with options and commands that parsing knows", async () => {
  const input = fc.tuple(
    anyLine,
    fc.oneof(fc.constantFrom("", "-", "--", "--no"), hostileWord),
  );
  await fc.assert(
    fc.asyncProperty(input, async ([{ spec, args }, word]) => {
      const { candidates } = await complete([...args, word], spec);
      for (const { value } of candidates) {
        assert(value.toLowerCase().startsWith(word.toLowerCase()));
        if (value === "-x" || value.endsWith("=-x")) continue; // A choice.
        const result = tryParseArgs([...args, value], spec, { env: {} });
        const [problem] = result.kind === "error" ? result.error.problems : [];
        assert(
          !(problem?.index === args.length &&
            /^(unknown|ambig)/.test(problem.code)),
        );
      }
    }),
    settings(1000),
  );
});
