// Generates specs. Every command below the root is called `run` or `add`.

import * as fc from "fast-check";
import {
  formatHelp,
  formatUsage,
  type OptionSpec,
  type Spec,
  SpecError,
} from "../../mod.ts";
import { maybe, prose, sometimes } from "./arbitrary.ts";
import {
  option,
  positional,
  replacementFor,
  type Sampled,
} from "./arbitrary_arguments.ts";

/** The keys of the options at each depth. */
const KEYS = [
  ["all", "dryRun", "x", "noCache", "constructor", "dbPort"],
  ["brief", "y", "cache", "allow", "runMode"],
  ["size", "z", "sort"],
];

/** In a config, `run` is both a section and the start of `run.mode`. */
const DOTTED: Record<string, object> = {
  dbPort: { long: "db.port" },
  runMode: { long: "run.mode" },
};

const MESSAGES: Spec["messages"] = {
  errorLabel: "fallo:",
  usageLabel: "Uso:",
  optionsHeading: "Opciones",
  unknownOption: ({ option }) => `opción desconocida «${option}»`,
};

const RULES = [
  ...["requires", "conflicts", "requiredUnless", "requiredIf", "group"],
  ...["implies", "lastWins"],
];

const ruleFrom = (kinds: string[]) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    from: fc.nat(20),
    to: fc.nat(20),
    pick: fc.nat(5),
    required: maybe(4, true),
    multiple: maybe(3, "multiple", "together"),
  });

type Rule = ReturnType<typeof ruleFrom> extends fc.Arbitrary<infer T> ? T
  : never;

/** A command whose rules are not yet tied to its arguments. */
interface Draft {
  readonly options: Sampled[];
  readonly positionals: Sampled[];
  /** Each picks an option above, for the option in its own place to replace. */
  readonly replaces: (number | undefined)[];
  readonly rules: Rule[];
  readonly passthrough: boolean | undefined;
  readonly children: Record<string, Draft> | undefined;
  readonly choice: object | undefined;
  readonly fields: Record<string, unknown>;
}

/** What differs between the kinds of generated spec. */
interface Style {
  readonly description: fc.Arbitrary<string | undefined>;
  readonly rules: fc.Arbitrary<Rule[]>;
  readonly fewestOptions: number;
}

function draft(depth: number, style: Style): fc.Arbitrary<Draft> {
  const { description, rules, fewestOptions } = style;
  const decorated = (it: fc.Arbitrary<Sampled>) =>
    fc.tuple(it, description, maybe(4, 1, 2)).map((
      [{ fields, samples }, description, variables],
    ) => ({
      fields: { ...fields, description, variables },
      samples,
    }));
  const child = depth < 2 ? draft(depth + 1, style) : undefined;
  return fc.record({
    options: fc.array(decorated(option), {
      minLength: fewestOptions,
      maxLength: KEYS[depth]!.length,
    }),
    positionals: fc.array(decorated(positional), {
      maxLength: depth === 0 ? 3 : 2,
    }),
    replaces: fc.array(sometimes(fc.nat(20), 2), { maxLength: depth && 3 }),
    rules,
    passthrough: maybe(7, true),
    children: child
      ? sometimes(fc.record({ run: child, add: child }), 2 + depth)
      : fc.constant(undefined),
    choice: maybe(2, { defaultCommand: "run" }, { commandRequired: false }),
    fields: fc.record<Draft["fields"]>({
      description,
      stopEarly: maybe(9, true),
      unknown: maybe(9, "collect"),
      repeats: maybe(9, "error"),
      syntax: maybe(9, "gnu"),
      singleDash: maybe(7, true),
      envPrefix: maybe(4, `APP${depth}_`),
      ...(depth === 0
        ? {
          messages: maybe(5, MESSAGES),
          configurable: maybe(10, false),
          booleanWords: maybe(5, true),
        }
        : {
          standalone: maybe(4, true),
          heading: maybe(4, "Other commands"),
          deprecated: maybe(4, "use another"),
        }),
    }),
  });
}

interface Entry extends Sampled {
  readonly key: string;
  /** Whether a rule depends on its values, so that no option can replace it. */
  isFixed?: boolean;
}

function entryOf(
  key: string,
  { fields: { variables, ...fields }, samples }: Sampled,
  suffix = "",
): Entry {
  const env = variables && !fields.arity && !fields.cliOnly && {
    env: `VAR_${key}${suffix}`,
    envAliases: variables === 2 ? [`OLD_${key}`, `OLDER_${key}`] : undefined,
  };
  const dotted = Object.hasOwn(DOTTED, key) && DOTTED[key];
  return { key, fields: { ...fields, ...env || {}, ...dotted }, samples };
}

/** Adds rules to a command's own arguments, and returns its groups. */
function addRules(rules: Rule[], own: Entry[], above: Entry[], depth: number) {
  const groups: Record<string, object> = {};
  for (
    const [i, { kind, from, to, pick, required, multiple }] of rules.entries()
  ) {
    const reachable = pick < 4 ? own : [...own, ...above];
    const a = own[from % own.length];
    const b = reachable[to % reachable.length];
    if (!a || !b || a === b) continue;
    const sample = { [b.key]: b.samples[pick % b.samples.length] };
    b.isFixed ||= !["requires", "conflicts", "requiredUnless"].includes(kind);
    if (kind === "group" || kind === "lastWins") {
      a.isFixed = true;
      // A member may be an earlier group.
      const nested = pick === 0 ? Object.keys(groups).slice(0, 1) : [];
      const mode = kind === "lastWins" ? kind : multiple;
      groups[`g${depth}${i}`] = {
        members: [a.key, b.key, ...nested],
        required,
        ...(mode && { [mode]: true }),
      };
    } else if (kind === "implies") {
      a.fields.implies = { ...a.fields.implies as object, ...sample };
    } else {
      a.fields[kind] = kind === "requiredIf" ? sample : [b.key];
    }
  }
  return groups;
}

/** Returns a command's options. Some take the key of an option above, and so replace it. */
function optionsOf(
  { options, replaces }: Draft,
  above: Entry[],
  depth: number,
) {
  const free = above.filter(({ key, fields, isFixed }) =>
    KEYS.flat().includes(key) && fields.cli !== false && !isFixed
  );
  return options.map((it, i) => {
    const pick = replaces[i];
    const [old] = pick === undefined ? [] : free.splice(pick % free.length, 1);
    if (!old) return entryOf(KEYS[depth]![i]!, it);
    return entryOf(old.key, replacementFor(old, it), `_${depth}`);
  });
}

function build(draft: Draft, inherited: Entry[] = [], depth = 0): Spec {
  const { children, choice, fields, passthrough, rules } = draft;
  const options = optionsOf(draft, inherited, depth);
  const above = inherited.filter(({ key }) =>
    options.every((it) => it.key !== key)
  );
  const positionals = draft.positionals.slice(0, children ? 1 : 3)
    .map((it, i) => entryOf(`p${depth}${i}`, it));
  if (passthrough && !fields.stopEarly) {
    positionals.push({
      key: `rest${depth}`,
      fields: { passthrough },
      samples: [["a"], []],
    });
  }
  const own = [...options, ...positionals];
  const groups = addRules(rules, own, above, depth);
  const byKey = (entries: Entry[]) =>
    Object.fromEntries(entries.map(({ key, fields }) => [key, fields]));
  const commands = children && Object.fromEntries(
    Object.entries(children).map((
      [key, it],
    ) => [key, build(it, [...above, ...own], depth + 1)]),
  );
  return {
    ...fields,
    options: byKey(options),
    positionals: byKey(positionals),
    groups,
    commands,
    ...(children && choice),
  } as Spec;
}

/** Returns a command and all below it, each with its path. */
export function commandsOf(
  spec: Spec,
  path: string[] = [],
): [string[], Spec][] {
  return [
    [path, spec],
    ...Object.entries(spec.commands ?? {}).flatMap(([key, it]) =>
      commandsOf(it, [...path, key])
    ),
  ];
}

/** Returns the commands from the root to the one at a path such as `"run add"`. */
export function commandsAlong(spec: Spec, path: unknown): Spec[] {
  const keys = `${path ?? ""}`.split(" ").filter(Boolean);
  return keys.reduce((all, key) => [...all, all.at(-1)!.commands![key]!], [
    spec,
  ]);
}

/** Returns a command's own options and positionals, each with its key. */
export function argumentsIn(
  { options, positionals }: Spec,
): [string, OptionSpec][] {
  return Object.entries({ ...options, ...positionals });
}

/** Whether parsing accepts a spec. `checkSpec` refuses more. */
export function isUsable(spec: Spec): boolean {
  try {
    for (const [path] of commandsOf(spec).filter(([, it]) => !it.commands)) {
      formatUsage(spec, { command: path.join(" ") });
    }
    // This compiles each default command as it is entered without its name.
    for (
      const [path] of commandsOf(spec).filter(([, it]) => it.defaultCommand)
    ) {
      formatHelp(spec, { command: path.join(" ") });
    }
    return true;
  } catch (error) {
    if (error instanceof SpecError) return false;
    throw error;
  }
}

/** Returns the long name of a generated option, if it has one. */
export function longOf(
  key: string,
  { short, long }: OptionSpec,
): string | undefined {
  if (long) return long;
  if (key.length === 1 && !short) return undefined;
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function specIn(style: Partial<Style>): fc.Arbitrary<Spec> {
  return draft(0, {
    description: fc.constant(undefined),
    rules: fc.array(ruleFrom(RULES), { maxLength: 3 }),
    fewestOptions: 0,
    ...style,
  }).map((it) => build(it)).filter(isUsable);
}

export const spec = specIn({});

/** A spec whose commands and arguments have descriptions. */
export const describedSpec = specIn({ description: prose });

/** A spec with many rules, most of them `implies` and `lastWins`. */
export const entangledSpec = specIn({
  rules: fc.array(
    ruleFrom([...RULES, ...Array(5).fill("implies"), "lastWins", "lastWins"]),
    { minLength: 2, maxLength: 6 },
  ),
  fewestOptions: 2,
});
