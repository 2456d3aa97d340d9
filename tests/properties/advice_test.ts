// A tip that gives words to type must get past its error when it is followed.

import { it } from "node:test";
import { assert } from "@std/assert";
import * as fc from "fast-check";
import { type Problem, scanArgs, type Spec, tryParseArgs } from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import { likelyLine, mistakenLine } from "../support/arbitrary_lines.ts";

// deno-lint-ignore no-explicit-any -- each tip has its own parts.
type Parts = any;

/** The line after the edit, and the index of the word that was put right. */
type Edited = [args: string[], index: number];

/** Edits a line as a tip says. It gives nothing where the line has another mistake first. */
type Follow = (
  args: string[],
  problem: Problem & { index: number },
  parts: Parts,
) => Edited[];

const replace = (
  args: string[],
  at: number,
  count: number,
  ...words: string[]
): Edited[] => [[args.toSpliced(at, count, ...words), at]];

const withValue: Follow = (args, { index }, { prefix }) =>
  replace(args, index, 1, `${prefix}1`);

const afterEnd: Follow = (
  args,
  { index },
) => [[args.toSpliced(index, 0, "--"), index + 1]];

const FOLLOWERS: Record<string, Follow> = {
  suggestionTip: (args, { index, code }, { names }) =>
    code === "invalid-value" ? [] : names.flatMap((name: string) =>
      replace(
        args,
        index,
        1,
        ...code === "unknown-command" ? name.split(" ") : [name],
      )
    ),
  parentOptionTip(args, { index }, { option, command }) {
    const before = args.slice(0, index);
    const places = [...before.keys()].filter((at) => args[at] === command);
    assert(places.length > 0, "the command was not typed");
    // With several, it is not plain which word named the command.
    return places.length > 1 ? [] : replace(before, places[0]!, 0, option);
  },
  childOptionTip: (args, { index }, { option, commands }) =>
    commands.map((path: string) => {
      const words = [...args.slice(0, index), ...path.split(" ")];
      return [[...words, option], words.length];
    }),
  // The tip may be about an earlier word, which took the positional.
  attachTip: (args, { index }, { usage }) =>
    usage.endsWith(`=${args[index]}`) && args.indexOf(args[index]!) === index
      ? replace(args, index - 1, 2, usage)
      : [],
  refusedValueTip: (args, { index }, { usage, value }) =>
    replace(args, index, args[index + 1] === value ? 2 : 1, usage),
  dashedValueTip: withValue,
  attachedValueTip: withValue,
  negatedValueTip: withValue,
  dashedArgumentTip: afterEnd,
  passthroughTip: afterEnd,
  terminatorTip: (
    args,
    { index },
    { terminator },
  ) => [[args.toSpliced(index, 0, terminator), index]],
};

/** Each tip becomes its own name and parts, as JSON. */
const messages = Object.fromEntries(
  [...Object.keys(FOLLOWERS), "commandAsValueTip"].map((name) => [
    name,
    (parts: object) => JSON.stringify([name, parts]),
  ]),
);

function problemsWith(args: string[], spec: Spec): readonly Problem[] {
  // With a secret in the spec, some tips do not show the user's word.
  const options = { ...spec.options, password: { secret: true } };
  const result = tryParseArgs(args, { ...spec, options, messages }, {
    env: {},
  });
  return result.kind === "error" ? result.error.problems : [];
}

function tipOf({ tip }: Problem): [name?: string, parts?: Parts] {
  return tip?.startsWith("[") ? JSON.parse(tip) : [];
}

/** Whether the line's last words before an index name a command and those below it. */
function namesCommands(args: string[], spec: Spec, from: number): boolean {
  try {
    const named = scanArgs(args, spec).filter((it) =>
      it.kind === "command" && args[it.index] === it.key
    );
    return args.every((_, at) =>
      at < from || named.some((it) => it.index === at)
    );
  } catch {
    return false;
  }
}

it("gets past an error by following its tip", async () => {
  const tally = createTally();
  await check(2500, fc.oneof(likelyLine, mistakenLine), ({ spec, args }) => {
    const [problem] = problemsWith(args, spec);
    const [name = "", parts] = problem ? tipOf(problem) : [];
    const edits = FOLLOWERS[name]?.(args, problem as never, parts) ?? [];
    for (const [edited, index] of edits) {
      // The user must still give what the commands on the way require.
      if (
        name === "childOptionTip" &&
        !namesCommands(edited.slice(0, index), spec, problem!.index!)
      ) continue;
      tally.addAll({ [name]: true });
      // The same word must not be refused for its form, in this way or another.
      const codes = name === "negatedValueTip"
        ? ["unexpected-value", "missing-value"]
        : [problem!.code];
      const left = problemsWith(edited, spec).find((it) =>
        it.index === index && codes.includes(it.code)
      );
      assert(
        !left,
        `${problem!.tip}\n${JSON.stringify(edited)}: ${left?.message}`,
      );
    }
  });
  for (const name of Object.keys(FOLLOWERS)) tally.addAll({ [name]: false });
  tally.assertEach(1);
});

it("enters a command that an option took, by each way that the tip gives", async () => {
  const tally = createTally();
  const input = fc.record({
    fields: fc.constantFrom<object>(
      { arity: [1, Infinity] },
      { arity: [0, 3] },
      { arity: [2, 4] },
      { arity: [1, 4], multiple: true },
      { arity: [0, 4], terminator: ";" },
      { arity: 2 },
      { implicit: "a", attached: false },
      {},
    ),
    global: fc.boolean(),
    syntax: fc.constantFrom(undefined, "gnu" as const),
    typed: fc.constantFrom("--tags", "-t"),
    values: fc.array(fc.constantFrom("a", "b"), { maxLength: 3 }),
  });
  await check(300, input, ({ fields, global, syntax, typed, values }) => {
    const spec = {
      syntax,
      options: { tags: { ...fields, short: "t", global } },
      commands: { build: {} },
    };
    const problem = problemsWith([typed, ...values, "build"], spec).find((it) =>
      tipOf(it)[0] === "commandAsValueTip"
    );
    if (!problem) return;
    const { option, prefix, terminator } = tipOf(problem)[1];
    tally.addAll({ option, prefix, terminator });
    const lines = [
      option && ["build", typed, ...values],
      prefix && [prefix + (values[0] ?? "a"), ...values.slice(1), "build"],
      terminator && [typed, ...values, terminator, "build"],
    ];
    for (const line of lines.filter(Boolean)) {
      const left = problemsWith(line, spec).filter((it) =>
        it.code.endsWith("-command")
      );
      assert(left.length === 0, `${problem.tip}\n${line}`);
    }
  });
  tally.assertEach(5);
});
