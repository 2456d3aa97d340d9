// Where `checkSpec` refuses a spec that parsing accepts, its message says that
// something can never happen. This tries every kind of line to make it happen.

import { it } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { assert } from "@std/assert";
import * as fc from "fast-check";
import {
  checkSpec,
  type OptionSpec,
  type Spec,
  SpecError,
  tryParseArgs,
} from "../../mod.ts";
import { check, createTally, maybe, sometimes } from "../support/arbitrary.ts";
import {
  argumentsIn,
  commandsAlong,
  isUsable,
} from "../support/arbitrary_specs.ts";

const required = maybe(2, true);

const kind = fc.constantFrom<OptionSpec>(
  {},
  { choices: ["x", "y"] },
  { choices: ["x"], default: () => "z" },
  { negatable: true },
  { implicit: true },
  { multiple: true },
  { type: "boolean" },
  { type: "boolean", negatable: false },
  { type: "count" },
  { type: "count", min: 1 },
);

/** The values that a rule asks for. The lines below can give each of them. */
const value = fc.constantFrom<unknown>("x", "z", "true", true, false, 0, 1, [
  "x",
], []);

const option = (others: string[]) => {
  const other = fc.constantFrom(...others);
  const entry = fc.tuple(other, value).map(([key, it]) => ({ [key]: it }));
  return fc.tuple(
    kind,
    fc.record({
      required,
      conflicts: sometimes(fc.tuple(other), 5),
      requiredIf: sometimes(entry, 10),
      implies: sometimes(entry, 8),
    }),
  ).map(([kind, rules]) => ({ ...kind, ...rules }));
};

const group = (keys: string[]) =>
  fc.record({
    members: fc.shuffledSubarray(keys, { minLength: 2, maxLength: 2 }),
    required: maybe(4, true),
    lastWins: maybe(3, true),
  });

const passthrough = fc.record({ passthrough: fc.constant(true), required });

/** Makes a record of the entries that were generated. */
const someOf = (entries: Record<string, fc.Arbitrary<unknown>>, oneIn = 3) =>
  fc.record(
    Object.fromEntries(
      Object.entries(entries).map(([key, it]) => [key, sometimes(it, oneIn)]),
    ),
  )
    .map((all) =>
      Object.fromEntries(Object.entries(all).filter(([, it]) => it))
    );

const smallSpec = fc.record({
  options: fc.record({ aa: option(["bb"]), bb: option(["aa"]) }),
  positionals: someOf({
    p: fc.record({ required, multiple: maybe(2, true) }),
    rest: passthrough,
  }, 2),
  groups: someOf({ g: group(["aa", "bb"]) }),
  stopEarly: maybe(8, true),
  commandRequired: maybe(2, false),
  defaultCommand: maybe(4, "run"),
  commands: fc.record({
    run: fc.record({
      standalone: maybe(4, true),
      options: fc.record({ cc: option(["aa", "bb"]) }),
      positionals: someOf({ more: passthrough }, 2),
      groups: someOf({ h: group(["aa", "bb", "cc"]) }, 5),
    }),
  }),
}).map((it) => it as Spec).filter(isUsable);

function product(choices: string[][][]): string[][] {
  return choices.reduce(
    (lines, ways) =>
      lines.flatMap((line) => ways.map((it) => [...line, ...it])),
    [[]],
  );
}

/** Returns the ways to leave an option out, to turn it on and to turn it off. */
function usesOf(
  key: string,
  { type, negatable, implicit }: OptionSpec,
): string[][] {
  if (type) return [[], [`--${key}=1`], [`--${key}=0`]];
  const texts = ["x", "z", "true"].map((text) => `--${key}=${text}`);
  const others = [
    ...negatable ? [`--no-${key}`] : [],
    ...implicit ? [`--${key}`] : [],
  ];
  return [[], ...[...texts, ...others].map((word) => [word])];
}

function linesFor(spec: Spec): string[][] {
  const [a, b] = Object.entries(spec.options!).map((it) => usesOf(...it));
  const c = usesOf("cc", spec.commands!.run!.options!.cc!);
  return product([
    [
      ...product([a!, b!]),
      ...spec.groups?.g?.lastWins || spec.commands!.run!.groups?.h?.lastWins
        ? product([b!, a!])
        : [],
    ],
    spec.positionals!.p ? [[], ["x"]] : [[]],
    [[], ...product([[["run"], ...spec.defaultCommand ? [[]] : []], c])],
    [[], ["--", "x"]],
  ]);
}

interface Parsed {
  readonly values: Record<string, unknown>;
  readonly sources: Record<string, string>;
}

/** Returns the kind of a refusal, and a test for what it calls impossible. */
function claimOf(
  message: string,
  spec: Spec,
): [kind: string, happens: (parsed: Parsed) => boolean] {
  const [, owner, path = ""] = /^\w+ '(\w+)' of (?:command '(\w+)')?/.exec(
    message,
  )!;
  const isThere = ({ values }: Parsed) => !path || values.command === path;
  const isOn = (key: string) => (it: Parsed) =>
    isThere(it) && it.sources[key] === "cli" && it.values[key] !== false &&
    it.values[key] !== 0;

  const condition = /can never hold, because '(\w+)'/.exec(message)?.[1];
  if (condition) {
    const fields = new Map(commandsAlong(spec, path).flatMap(argumentsIn));
    const value = fields.get(owner!)!.requiredIf![condition];
    return [
      "a value",
      (it) => isThere(it) && isDeepStrictEqual(it.values[condition], value),
    ];
  }
  if (message.includes("can never be named")) {
    return ["a command", ({ values }) => values.command === "run"];
  }
  if (message.includes("it can never be used")) {
    return ["a conflict", isOn(owner!)];
  }
  const member = /so '(\w+)' can never be used/.exec(message)?.[1];
  if (member) return ["a member", isOn(member)];
  const [, implier, implied] =
    /but '(\w+)' implies that '(\w+)' is on/.exec(message) ?? [];
  if (implier) {
    return [
      "an implied member",
      (it) => isOn(implier)(it) && isOn(implied!)(it),
    ];
  }
  assert(message.includes("can never get them"), `a new refusal: ${message}`);
  return ["a passthrough", isThere];
}

function refusalOf(spec: Spec): string | undefined {
  try {
    checkSpec(spec);
  } catch (error) {
    if (error instanceof SpecError) return error.message;
    throw error;
  }
}

it("refuses only what no command line can do", async () => {
  const tally = createTally();
  const kinds = [
    "a value",
    "a command",
    "a conflict",
    "a member",
    "an implied member",
    "a passthrough",
  ];
  await check(400, smallSpec, (spec) => {
    const message = refusalOf(spec);
    if (message === undefined) return;
    const [kind, happens] = claimOf(message, spec);
    tally.addAll(Object.fromEntries(kinds.map((it) => [it, it === kind])));
    for (const args of linesFor(spec)) {
      const result = tryParseArgs(args, spec, { env: {} });
      if (result.kind !== "values") continue;
      tally.addAll({ "a line that parses": true });
      assert(!happens(result), `${message}, but: ${args.join(" ")}`);
    }
  });
  tally.assertEach(2);
});
