// The schema of a config, judged by Ajv and compared with the parser.

import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import * as fc from "fast-check";
import {
  configSchema,
  type OptionSpec,
  type Spec,
  tryParseArgs,
} from "../../mod.ts";
import { check, createTally } from "../support/arbitrary.ts";
import { setAt } from "../support/arbitrary_sources.ts";
import {
  argumentsIn,
  commandsOf,
  longOf,
  spec,
} from "../support/arbitrary_specs.ts";

const RULES = [
  "required",
  "requires",
  "conflicts",
  "requiredUnless",
  "requiredIf",
  "implies",
];

/** Removes the rules, which a schema does not check. One command gets a key with a dash. */
function withoutRules({ options, positionals, commands, ...rest }: Spec): Spec {
  const strip = (entries: object = {}) =>
    Object.fromEntries(
      Object.entries(entries).map(([key, fields]) => [
        key.replace("rest", "restOf"),
        Object.fromEntries(
          Object.entries(fields).filter(([name]) => !RULES.includes(name)),
        ),
      ]),
    );
  return {
    ...rest,
    groups: {},
    deprecated: undefined,
    options: strip(options),
    positionals: strip(positionals),
    commands: commands &&
      {
        run: withoutRules(commands.run!),
        "add-one": withoutRules(commands.add!),
      },
  };
}

/** Returns the plain JSON forms of an argument's value. */
function plainValuesOf(
  argument: OptionSpec & { passthrough?: boolean },
): unknown[] {
  const {
    type,
    choices,
    choiceAliases,
    map,
    multiple,
    passthrough,
    arity,
    terminator,
    implicit,
    negatable,
  } = argument;
  const items = [
    ...choices
      ? ["red"]
      : type === "boolean"
      ? [true, false]
      : typeof type === "string"
      ? [3]
      : ["a"],
    ...Object.keys(choiceAliases ?? {}),
    ...implicit === undefined ? [] : [true],
  ];
  const wholes = items.flatMap((item): unknown[] => {
    const pair = [item, item];
    if (map) return [{ k: item }, {}];
    if (arity) {
      return multiple && (terminator || arity === 2)
        ? [[pair], pair, []]
        : [pair];
    }
    return multiple || passthrough ? [item, pair, []] : [item];
  });
  return negatable ? [...wholes, false] : wholes;
}

const ODD_VALUES = [
  ...[
    true,
    false,
    0,
    3,
    -10,
    1.5,
    2 ** 53,
    1e21,
    "",
    "a",
    "red",
    "RED",
    "1",
    "7",
    "k=1",
  ],
  ...[
    [],
    [3],
    ["a"],
    ["red", "red"],
    [3, 3, 3, 3],
    [true],
    [false],
    [null],
    [[]],
    [[3, 3]],
    [["a", "a"], []],
  ],
  ...[{}, { k: 3 }, { k: "a" }, { k: true }, { k: null }, { "": 3 }],
];

const choice = fc.record({
  section: fc.nat(20),
  pick: fc.nat(60),
  style: fc.constantFrom("key", "long", "nested", "snake", "upper"),
  odd: fc.constantFrom<unknown>(...ODD_VALUES),
});

const input = fc.record({
  spec: spec.map(withoutRules),
  keys: fc.constantFrom(undefined, "kebab" as const, "snake" as const),
  choices: fc.array(choice, { minLength: 8, maxLength: 8 }),
});

/** Says what each command makes of a config: `"set"`, `"ignored"`, `"warned"` or `"refused"`. */
function outcomesOf(spec: Spec, config: object) {
  return commandsOf(spec)
    .filter(([, it]) => !it.commands || it.commandRequired === false)
    .map(([path]) => {
      const result = tryParseArgs(path, spec, { env: {}, config });
      if (result.kind !== "values") return "refused";
      if (result.warnings.length > 0) return "warned";
      return Object.values(result.sources).includes("config")
        ? "set"
        : "ignored";
    });
}

it("calls a key valid where it can set an argument, and a value only if the parser takes it", async () => {
  const tally = createTally();
  await check(120, input, ({ spec, keys, choices }) => {
    const schema = configSchema(spec, { keys });
    assertEquals(JSON.parse(JSON.stringify(schema)), schema);
    const isValid = new Ajv({
      ownProperties: true,
      strict: true,
      allowUnionTypes: true,
      code: { optimize: false },
    }).compile(schema);
    const commands = commandsOf(spec);
    const all = commands.flatMap(([path, command]) =>
      argumentsIn(command).map(([key, fields]) => ({ key, fields, path }))
    );

    for (const { section, pick, style, odd } of all.length > 0 ? choices : []) {
      const { key, fields, path: home } = all[pick % all.length]!;
      const path = section % 2 ? home : commands[section % commands.length]![0];
      const long = longOf(key, fields) ?? key;
      const names = style === "key"
        ? [...path, key]
        : style === "upper"
        ? [...path, key.toUpperCase()]
        : style === "snake"
        ? [...path, long].map((it) => it.replaceAll("-", "_"))
        : [...path, ...style === "nested" ? long.split(".") : [long]];
      const holding = (value: unknown) => {
        const config = {};
        setAt(config, names, value);
        return config;
      };

      // No argument takes a date, so this is refused wherever the key reaches one.
      const canSet = outcomesOf(spec, holding(new Date(0))).includes("refused");
      assertEquals(isValid(holding(null)), canSet, `${names}`);
      tally.addAll({
        "a key that is not valid": !canSet,
        [style]: canSet || style === "upper",
      });
      if (!canSet) continue;

      const namesakes = all.filter((it) => it.key === key);
      const plain = namesakes.length === 1 ? plainValuesOf(fields) : [];
      for (const value of plain) {
        assert(isValid(holding(value)), JSON.stringify(holding(value)));
      }

      const isException = namesakes.some(({ fields: { type, delimiter } }) =>
        typeof type === "function" ||
        (delimiter && /"/.test(JSON.stringify(odd)))
      );
      for (const value of isException ? [] : [...plain, odd]) {
        const isTaken = isValid(holding(value));
        tally.addAll({
          "a value that is not valid": !isTaken,
          "a valid value": isTaken,
        });
        if (!isTaken) continue;
        const outcomes = outcomesOf(spec, holding(value));
        const fitsAll = outcomes.every((it) =>
          it === "set" || it === "ignored"
        );
        assert(
          outcomes.includes("set") && (fitsAll || namesakes.length > 1),
          `${JSON.stringify(holding(value))}: ${outcomes}`,
        );
      }
    }
  });
  tally.assertEach(20);
});
