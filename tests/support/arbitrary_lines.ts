// Generates command lines that come close to fitting a generated spec.

import * as fc from "fast-check";
import type { OptionSpec, Spec } from "../../mod.ts";
import { AWKWARD, hostileWord } from "./arbitrary.ts";
import { commandsOf, entangledSpec, longOf, spec } from "./arbitrary_specs.ts";

const FORMS = [
  ...["long", "long", "equals", "equals", "short", "attached", "negated"],
  ...[
    "plain",
    "plain",
    "plain",
    "command",
    "command",
    "dashes",
    "any",
    "switchWord",
  ],
];

/** One step of a command line: what to write, for which option, with what. */
interface Step {
  readonly form: string;
  readonly pick: number;
  /** 0 for values that may not fit the option's type. */
  readonly fits: number;
  readonly words: string[];
}

function optionWords(
  key: string,
  option: OptionSpec,
  { form, pick, fits, words }: Step,
): string[] {
  const { type, map, choices, arity, implicit, attached } = option;
  const long = longOf(key, option);
  const short = `-${option.short ?? key[0]}`;
  const typed = long ? `--${long}` : short;
  const pair = implicit && fits === 1
    ? "bare"
    : `k${pick % 2}=${choices ? "red" : fits}`;
  const fitting = map
    ? pair
    : choices
    ? option.choiceAliases && pick % 2 ? "1" : "red"
    : `${fits}`;
  const texts = fits > 0 && (type || map || choices)
    ? [fitting, fitting, fitting]
    : words;
  const isBare = type === "boolean" || type === "count" ||
    (implicit && !map && (attached !== false || fits === 2));
  const [fewest = 1] = [arity ?? 1].flat();
  const values = isBare ? [] : texts.slice(0, fewest + (arity ? pick % 2 : 0));

  if (option.terminator && fits > 0) values.push(option.terminator);

  if (form === "negated") {
    return [
      option.negatedShort && pick % 2
        ? `-${option.negatedShort}`
        : `--no-${long}`,
    ];
  }
  if (option.dashNumber && pick % 2) return [`-${fits}`];
  if (form === "equals") return [`${typed}=${texts[0]}`];
  if (form === "oneDash" || form === "misplacedOneDash") {
    return [`-${long}`, ...values];
  }
  if (form === "typo") return [typed.slice(0, 3) + typed.slice(4), ...values];
  if (form === "joined") return [`${typed}${pick % 2 ? ":" : " "}${texts[0]}`];
  if (form === "negatedValue") return [`--no-${long}=1`];
  if (form === "dashedValue") return [typed, pick % 2 ? "--x" : "--x=1"];
  if (form === "surplus") return [typed, "1", "1", "1", "1"];
  if (form === "switchWord") return [pick % 2 ? typed : short, `${fits > 1}`];
  if (form === "attached") {
    return [short + (values[0] ?? ""), ...values.slice(1)];
  }
  if (form === "valid" && (attached || option.requireEquals)) {
    return [`${typed}=${texts[0]}`];
  }
  return [form === "short" ? short : typed, ...values];
}

function wordsFor(spec: Spec, steps: Step[]): string[] {
  let command = spec;
  let hasSingleDash = spec.singleDash;
  let options = Object.entries(spec.options ?? {});
  const everyOption = commandsOf(spec).flatMap(([, it]) =>
    Object.entries(it.options ?? {})
  );
  return steps.flatMap((step) => {
    const { form, pick, fits, words } = step;
    if (form === "command" && command.commands) {
      const name = pick % 2 ? "run" : "add";
      command = command.commands[name]!;
      hasSingleDash ??= command.singleDash;
      options = [
        // The names of a global option stay valid, even if the command replaces it.
        ...options.filter(([, it]) => it.global),
        ...Object.entries(command.options ?? {}),
      ];
      return [name];
    }
    if (form === "dashes") return ["--"];
    if (form === "any") return [words[0]!];
    if (form === "plain" || form === "command") {
      return [fits > 1 ? `${fits}` : words[0]!];
    }
    const ended = form === "surplus"
      ? options.filter(([, it]) => it.terminator)
      : [];
    const offered = form.startsWith("misplaced")
      ? everyOption
      : ended.length > 0
      ? ended
      : options;
    const [key, option] = offered[pick % offered.length] ?? ["none", {}];
    const [first, ...rest] = optionWords(key, option, step);
    return [
      hasSingleDash && pick % 3 ? first!.replace("--", "-") : first!,
      ...rest,
    ];
  });
}

export function lines(
  specs: fc.Arbitrary<Spec>,
  forms: string[],
  word: fc.Arbitrary<string>,
) {
  const step = fc.record({
    form: fc.constantFrom(...forms),
    pick: fc.nat(50),
    fits: fc.nat(3),
    words: fc.array(word, { minLength: 3, maxLength: 3 }),
  });
  return fc.tuple(specs, fc.array(step, { maxLength: 7 }))
    .map(([spec, steps]) => ({ spec, args: wordsFor(spec, steps) }));
}

/** A spec, and a line that often fits it. */
export const likelyLine = lines(spec, FORMS, fc.constantFrom(...AWKWARD));

/** A spec, and a line that holds words of the worst kind. */
export const hostileLine = lines(spec, [...FORMS, "oneDash"], hostileWord);

/** A spec, and a line with the mistakes that people make. */
export const mistakenLine = lines(
  spec,
  [
    ...[
      "misplaced",
      "misplacedOneDash",
      "oneDash",
      "typo",
      "joined",
      "negatedValue",
    ],
    ...[
      "dashedValue",
      "surplus",
      "surplus",
      "switchWord",
      "attached",
      "command",
      "command",
      "command",
      "plain",
    ],
  ],
  fc.constantFrom("a", "1", "-3", "run", "add", "true", "- a"),
);

/** A spec with many rules, and a line of mostly valid words that sets them off. */
export const entangledLine = lines(
  entangledSpec,
  [...Array(9).fill("valid"), "negated", "plain", "command", "command"],
  fc.constantFrom("1", "2", "a", "red", "run"),
);

export const anyLine = fc.oneof(
  likelyLine,
  hostileLine,
  entangledLine,
  mistakenLine,
);
