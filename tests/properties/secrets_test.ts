// Once a secret may have begun, an error shows no word that it did not understand.

import { it } from "node:test";
import { assert, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import {
  formatError,
  parseArgsOrExit,
  ParseError,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import { entangledLine, likelyLine } from "../support/arbitrary_lines.ts";
import { setAt, withSources } from "../support/arbitrary_sources.ts";
import { commandsOf, isUsable } from "../support/arbitrary_specs.ts";

const SECRET = "qjk9qjk";

/** Any part of the secret, or its first letter as an option. */
const LEAK = /qjk|jk9|'-q'/i;

/** The words in which a secret can reach the parser. */
const secretWords = fc.constantFrom(
  ...[
    "@",
    "-@",
    "--@",
    "--no-@",
    "—@",
    "@,@",
    "@=1",
    "k=@",
    "--@=1",
    "-a@",
    "-5@",
    "my @ horse",
  ],
  ...[
    "--all=@",
    "--all|@",
    "--no-all=@",
    "--json=@",
    "--json|@",
    "--help=@",
    "--|@",
    "help|@",
  ],
).map((form) => form.replaceAll("@", SECRET).split("|"));

const fields = fc.constantFrom<object>(
  {},
  { type: "integer" },
  { choices: ["qjk8"] },
  { choices: ["a"], choiceAliases: { qjk8: "a" } },
  { type: (text: string) => JSON.parse(text) },
  { multiple: true, delimiter: "," },
  { arity: [1, 2], type: "integer" },
  { arity: 2 },
);

const optionFields = fc.oneof(
  fields,
  fc.constantFrom<object>(
    { map: true },
    { implicit: "a" },
    { implicit: "a", attached: false },
    { attached: true },
    { requireEquals: true },
    { requireEquals: true, implicit: "a" },
    { arity: [1, 1], terminator: ";" },
    { type: "integer", dashNumber: true },
    { negatable: true, negatedShort: "Q", cliOnly: true },
    { arity: [0, 1], type: "integer" },
    { choices: [SECRET] },
    { cli: false, short: undefined, env: "PIN" },
    { arity: 2, negatable: true },
  ),
);

/** The ways to name the secret option. With `@`, the secret is in that word. */
const naming = fc.constantFrom(
  ...[
    "--pin-code",
    "--pin-code=",
    "--pin-code=@",
    "--no-pin-code",
    "--no-pin-code=@",
    "--pin",
    "--pin=@",
  ],
  ...[
    "-P",
    "-P@",
    "-P=@",
    "-aP",
    "-aP@",
    "-pin-code",
    "-pin-code=@",
    "—pin-code",
    "—pin-code=@",
  ],
  ...[
    "--token",
    "--token=@",
    "pin-code",
    "pinCode=@",
    "PIN_CODE=@",
    "run --pin-code @",
    "run -P @",
    "--pin-code@",
    "--pin-code:@",
    "--pinc@",
    "--pni-code",
    "-pni-code=@",
    "\u2011P@",
    "\u200b--pin=@",
  ],
).map((form) => form.replaceAll("@", SECRET));

/** Adds to the command at a path. The root gets a converter that echoes its text. */
function withAdded(
  spec: Spec,
  path: string[],
  added: Spec,
  isRoot = true,
): Spec {
  const [key, ...below] = path;
  const json = { type: (text: string) => JSON.parse(text), global: true };
  const own = key === undefined ? added : {};
  return {
    ...spec,
    options: { ...spec.options, ...own.options, ...(isRoot && { json }) },
    positionals: { ...spec.positionals, ...own.positionals },
    commands: key === undefined ? spec.commands : {
      ...spec.commands,
      [key]: withAdded(spec.commands![key]!, below, added, false),
    },
  };
}

function pickPath(spec: Spec, pick: number): string[] {
  const commands = commandsOf(spec);
  return commands[pick % commands.length]![0];
}

/** Checks an error, and all that `onError` is given for the same line. */
function assertNoLeak(error: ParseError, args: string[], spec: Spec): void {
  const given: unknown[] = [];
  assertThrows(() =>
    parseArgsOrExit(spec, {
      args,
      env: {},
      print: (_stream, text) => given.push(text),
      exit() {},
      onError: (_error, context) => void given.push(context),
    }), ParseError);
  const { stack, cause, problems } = error;
  const shown = [
    formatError(error),
    stack,
    cause,
    fc.stringify([problems, given]),
  ].join("\n");
  assert(shown.includes('"exitCode":2'), shown);
  assert(!LEAK.test(shown), shown);
}

const line = fc.oneof(likelyLine, entangledLine);

it("echoes no secret that stands anywhere after the name of its option", async () => {
  const tally = createTally();
  const input = fc.record({
    line,
    fields: optionFields,
    flags: fc.record({ global: fc.boolean(), hidden: fc.boolean() }),
    replacesAbove: fc.boolean(),
    owner: fc.nat(6),
    naming,
    secretWords,
    at: fc.nat(7),
    gap: fc.nat(3),
  });
  await check(
    2000,
    input,
    (
      {
        line,
        fields,
        flags,
        replacesAbove,
        owner,
        naming,
        secretWords,
        at,
        gap,
      },
    ) => {
      const pinCode = {
        short: "P",
        ...fields,
        ...flags,
        aliases: ["token"],
        secret: true,
      };
      if (!pinCode.short && /[-\u2011]a?P/.test(naming)) return;
      const path = pickPath(line.spec, owner);
      const above = replacesAbove && path.length > 0
        ? withAdded(line.spec, [], { options: { pinCode } })
        : line.spec;
      const spec = withAdded(above, path, { options: { pinCode } });
      if (!isUsable(spec)) return;
      const args = line.args.toSpliced(at + gap, 0, ...secretWords).toSpliced(
        Math.min(at, line.args.length),
        0,
        naming,
      );
      const result = tryParseArgs(args, spec, { env: {} });
      if (result.kind !== "error") return;
      const blamed = result.error.problems.filter(({ index }) =>
        args[index!]?.includes(SECRET)
      );
      for (
        const code of [
          "unknown-option",
          "unknown-command",
          "unexpected-argument",
          "invalid-value",
        ]
      ) {
        tally.addAll({ [code]: blamed.some((it) => it.code === code) });
      }
      tally.addAll({ "a replaced secret": above !== line.spec });
      assertNoLeak(result.error, args, spec);
    },
  );
  tally.assertEach(5);
});

it("echoes no word of a line that enters a command with a secret positional", async () => {
  const tally = createTally();
  const input = fc.record({
    line,
    fields,
    owner: fc.nat(6),
    secretWords,
    at: fc.nat(7),
  });
  await check(1500, input, ({ line, fields, owner, secretWords, at }) => {
    const path = pickPath(line.spec, owner);
    const spec = withAdded(line.spec, path, {
      positionals: {
        pin: { ...fields, secret: true, hyphenValues: at % 3 === 0 },
      },
    });
    if (!isUsable(spec)) return;
    const args = [...path, ...line.args.toSpliced(at, 0, ...secretWords)];
    const result = tryParseArgs(args, spec, { env: {} });
    if (result.kind !== "error") return;
    // A required positional may have taken the name of the command.
    if (!(result.error.command ?? "").startsWith(path.join(" "))) return;
    tally.addAll({
      "at the root": path.length === 0,
      "below it": path.length > 0,
    });
    assertNoLeak(result.error, args, spec);
  });
  tally.assertEach(50);
});

/** What readers of INI and YAML give for a slip. `#` is the secret's name, and `@` its value. */
const SLIPS: [key: string, value: unknown][][] = [
  ...["#: @", "#:@", "# @", "#=@", "#\t@", "export #=@", "x: @"].flatMap((
    key,
  ) =>
    [true, null, "", "="].map((value): [string, unknown][] => [[key, value]])
  ),
  ...["#", "#:", "# "].flatMap((key) =>
    [true, null, ""].flatMap((value) =>
      ["@", "@:@", "@ @"].map((
        next,
      ): [string, unknown][] => [[key, value], [next, true]])
    )
  ),
  [["#", { "@": null }]],
  [["#", { "@": [] }]],
];

it("echoes no secret that a slip in a config has turned into a key", async () => {
  const tally = createTally();
  const input = fc.record({
    line: withSources(likelyLine),
    fields: optionFields,
    owner: fc.nat(6),
    section: fc.nat(6),
    name: fc.constantFrom("pinCode", "pin-code", "pin_code", "token"),
    slip: fc.constantFrom(...SLIPS),
  });
  await check(400, input, ({ line, fields, owner, section, name, slip }) => {
    const pinCode = { ...fields, aliases: ["token"], secret: true };
    const spec = withAdded(line.spec, pickPath(line.spec, owner), {
      options: { pinCode },
    });
    if (!isUsable(spec)) return;
    const { config } = line.sources;
    const path = pickPath(spec, section);
    for (const [key, value] of slip) {
      const text = JSON.stringify([key, value]).replaceAll("@", SECRET);
      const [filled, given] = JSON.parse(text.replace("#", name));
      setAt(config, [...path, filled], given);
    }
    let shown = "";
    const print = (_stream: string, text: string) => shown += text;
    try {
      parseArgsOrExit(spec, { args: path, env: {}, config, print, exit() {} });
    } catch (error) {
      assert(error instanceof ParseError);
    }
    tally.addAll({
      "a cut key": shown.includes("…'"),
      "an unnamed key": shown.includes("key after"),
    });
    assert(!LEAK.test(shown), shown);
  });
  tally.assertEach(50);
});
