// Finds the parts of a spec that no command line can make work. Such a spec can
// still be parsed with, so only `checkSpec` runs these checks.

import { isEqual } from "../objects.ts";
import { quote } from "../text/quote.ts";
import { MAX_WORDS } from "../words/grammar.ts";
import { membersByArgument } from "./exclusions.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  findNamed,
  type Group,
  isCollected,
  isWaived,
  type Named,
  ownerOf,
} from "./model.ts";
import {
  findResultProblem,
  isInBounds,
  kindOfConverter,
} from "./result_values.ts";
import { fail, placeOf } from "./spec_error.ts";
import { standaloneKeysOf } from "./unchecked_specs.ts";

/** Throws a `SpecError` for the first dead end in one command. */
export function checkDeadEnds(command: Command): void {
  checkConditions(command);
  checkCommandsAreReachable(command);
  checkVariables(command);
  checkChoiceGroups(command);
  // A standalone command below could be used without the required arguments.
  if (standaloneKeysOf(command).size > 0) return;
  checkConflicts(command);
  checkPassthroughs(command);
}

/** Whether the result of an argument or a group can ever be this value. */
function canHaveValue(named: Named, value: unknown): boolean {
  if (named.role === "group") {
    const keys: unknown[] = named.members.map(({ key }) => key);
    if (!named.multiple) return value === undefined || keys.includes(value);
    // The result lists its members in the order in which they are declared.
    return Array.isArray(value) &&
      isEqual(value, keys.filter((key) => value.includes(key)));
  }
  const { default: fallback } = named;
  if (typeof fallback === "function") return true;
  if (value === undefined && isCollected(named)) return false;
  if (isEqual(value, fallback)) return true;
  const kind = kindOfConverter(named.type) ?? named.kind;
  return named.shape !== "exit" &&
    !findResultProblem(named, value, kind);
}

function describeValue(value: unknown): string {
  if (Object(value) === value) return "the given value";
  return typeof value === "string"
    ? `the string ${quote(value)}`
    : String(value);
}

function checkConditions(command: Command): void {
  for (const argument of command.ownArguments) {
    for (const [key, value] of Object.entries(argument.requiredIf ?? {})) {
      const named = findNamed(command, key)!;
      if (canHaveValue(named, value)) continue;
      const isSecret = named.role !== "group" && named.secret;
      const shown = isSecret ? "the given value" : describeValue(value);
      fail(
        placeOf(command, argument),
        `its 'requiredIf' can never hold, because ${
          quote(key)
        } can never be ${shown}`,
      );
    }
  }
}

function checkCommandsAreReachable(command: Command): void {
  const { positionals, stopEarly, spec } = command;
  const blocker = positionals.find(({ required, maxValues }) =>
    required && (stopEarly || maxValues === MAX_WORDS)
  );
  if (!blocker) return;
  const key = Object.keys(spec.commands ?? {}).find((key) =>
    key !== command.defaultCommand && !standaloneKeysOf(command).has(key)
  );
  if (key === undefined) return;
  const cause = stopEarly
    ? "the command has 'stopEarly'"
    : "has no upper limit";
  fail(
    placeOf(command, blocker),
    `it is required and ${cause}, so the command ${
      quote(key)
    } can never be named`,
  );
}

/** Two options may share a variable of `envPrefix` only if they have one long name. */
function checkVariables(command: Command): void {
  const readers = new Map<string, Argument>();
  for (const option of command.withEnv.filter(({ env }) => !env)) {
    const variable = option.variables![0]!;
    const other = readers.get(variable);
    if (other && (!option.long || option.long !== other.long)) {
      fail(
        placeOf(command, option),
        `'envPrefix' gives it the variable ${variable}, which ${
          quote(other.key)
        } has too; set 'env' on one of them`,
      );
    }
    readers.set(variable, option);
  }
}

function checkChoiceGroups(command: Command): void {
  for (const group of command.groups.filter(({ multiple }) => !multiple)) {
    const place = placeOf(command, group);
    const members = membersByArgument(group);
    for (const [argument, own] of members) {
      const name = quote(argument.key);
      const nested = own.includes(argument) &&
        own.find((it) => it !== argument);
      if (nested) {
        fail(
          place,
          `${name} is a member both directly and through ${quote(nested.key)}`,
        );
      }
      const rival = argument.implied?.find(({ target, off }) =>
        !off && members.get(target)?.some((it) => !own.includes(it))
      );
      if (rival) {
        fail(
          place,
          `only one member may be on, but ${name} implies that ${
            quote(rival.target.key)
          } is on`,
        );
      }
    }
  }
}

/** Whether an argument or a group is on in every parse that gives values. */
function isAlwaysOn(command: Command, named: Named): boolean {
  const required = !!named.required && !isWaived(command, named);
  if (named.role === "group") {
    return required || named.members.some((it) => isAlwaysOn(command, it));
  }
  return required && !canBeOff(named);
}

/** Whether an argument can be given as false, as 0 or in its `--no-` form. */
function canBeOff(argument: Argument): boolean {
  const { kind, canBeNegated } = argument;
  return kind === "count"
    ? isInBounds(argument, 0)
    : kind === "boolean" || canBeNegated;
}

/** Whether turning an argument off has a purpose, as `--no-color` does. */
function isUsefulWhenOff(argument: Argument): boolean {
  return canBeOff(argument) && !!(argument.required || argument.default);
}

function checkConflicts(command: Command): void {
  for (const named of [...command.withRules, ...command.groups]) {
    for (const key of named.conflicts ?? []) {
      const other = findNamed(command, key)!;
      checkConflict(command, named, other, undefined);
      checkConflict(command, other, named, undefined);
    }
    if (named.role !== "group" || named.multiple) continue;
    const required = named.members.find((it) => isAlwaysOn(command, it));
    if (!required) continue;
    for (const other of named.members) {
      checkConflict(command, required, other, named);
    }
  }
}

/** Throws if `required` is always on, and that makes `other` useless. */
function checkConflict(
  command: Command,
  required: Named,
  other: Named,
  group: Group | undefined,
): void {
  if (!isAlwaysOn(command, required)) return;
  const inRequired = new Set(argumentsOf(required));
  const excluded = argumentsOf(other);
  if (excluded.some((it) => inRequired.has(it))) return;
  // A `conflicts` rule does not hold between an argument and a value that it implies.
  const implies = (from: Argument[], to: Argument[]) =>
    from.some(({ implied }) =>
      implied?.some(({ target }) => to.includes(target))
    );
  if (
    !group &&
    (implies([...inRequired], excluded) || implies(excluded, [...inRequired]))
  ) return;
  // An optional argument of a command above is still of use to other commands.
  const victim = isAlwaysOn(command, other)
    ? other
    : excluded.find((it) =>
      ownerOf(command, it) === command && !isUsefulWhenOff(it)
    );
  if (!victim) return;
  const name = quote(required.key);
  if (!group) {
    fail(
      placeOf(command, victim),
      `it can never be used, because it conflicts with ${name}, which is required`,
    );
  }
  fail(
    placeOf(command, group),
    `only one member may be on, and ${name} is required, so ${
      quote(victim.key)
    } can never be used`,
  );
}

function checkPassthroughs(command: Command): void {
  const { passthrough, arguments: all } = command;
  const hidden = all.find((it) =>
    it.passthrough && it !== passthrough && isAlwaysOn(command, it) &&
    !it.variables &&
    !all.some(({ implied }) => implied?.some(({ target }) => target === it))
  );
  if (!hidden) return;
  fail(
    placeOf(command, passthrough!),
    `it takes the words after '--', so ${
      quote(hidden.key)
    }, the required 'passthrough' of a command above, can never get them`,
  );
}
