import { it } from "node:test";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import {
  type CommandDescription,
  describeSpec,
  ParseError,
  scanArgs,
  type Spec,
} from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import {
  describedSpec,
  entangledSpec,
  spec,
} from "../support/arbitrary_specs.ts";

it("describes any spec as data that JSON does not change", async () => {
  await check(300, fc.oneof(spec, describedSpec, entangledSpec), (spec) => {
    const description = describeSpec(spec);
    assertEquals(JSON.parse(JSON.stringify(description)), description);
  });
});

/** Returns each described command, with the words that name it. */
function reach(
  command: CommandDescription,
  words: string[],
): [CommandDescription, string[]][] {
  const required = Object.values(command.positionals)
    .filter((it) => it.required && !it.passthrough)
    .flatMap(({ arity }) => Array(arity[0]).fill("1"));
  // After its first positional, such a command takes no name and no option.
  if (command.stopEarly && required.length > 0) return [[command, words]];
  return [
    [command, words],
    ...Object.entries(command.commands).flatMap(([key, it]) =>
      reach(it, [...words, ...required, key])
    ),
  ];
}

/** Whether words name a command. An open positional may take the name. */
function names(words: string[], spec: Spec, path: string): boolean {
  try {
    const named = scanArgs(words, spec).filter(({ kind, index }) =>
      kind === "command" && index < words.length && /^[a-z]/.test(words[index]!)
    );
    return named.filter(({ key, index }) => words[index] === key).map((
      { key },
    ) => key).join(" ") === path;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

it("lists only spellings that parse as their option", async () => {
  const tally = createTally();
  await check(300, spec, (spec) => {
    for (const [command, words] of reach(describeSpec(spec), [])) {
      if (!names(words, spec, command.command)) continue;
      for (const [key, option] of Object.entries(command.options)) {
        const { spellings, arity: [fewest], attached, long } = option;
        for (const spelling of spellings) {
          const negated = [
            `--no-${long}`,
            `-no-${long}`,
            `-${option.negatedShort}`,
          ].includes(spelling);
          const texts = negated ? [] : Array<string>(fewest).fill("1");
          const isJoined = spelling === `-${option.short}` &&
            !option.requireEquals;
          const use = attached && texts.length > 0
            ? [`${spelling}${isJoined ? "" : "="}1`]
            : [spelling, ...texts];
          const index = words.length;
          const found = scanArgs([...words, ...use], spec).filter((it) =>
            it.kind === "option"
          );
          assertEquals(found, [{ kind: "option", key, index, texts, negated }]);
          tally.addAll({
            negated,
            attached,
            inherited: option.inherited,
            builtIn: option.builtIn,
          });
        }
      }
    }
  });
  tally.assertEach(20);
});
