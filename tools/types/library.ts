// A consumer's library, whose exports have inferred types. Its emitted
// declaration must name nothing but the package's entry.

import {
  type CheckedSpec,
  type CommandPath,
  defineCommand,
  defineOptions,
  defineSpec,
  type Handlers,
  type OptionSpec,
  parseArgs,
  parseArgsOrExit,
  type ParsedArgs,
  runApp,
  runProgram,
  type Spec,
  toArgs,
  tryParseArgs,
} from "@x/argparse";

export const shared = defineOptions({
  token: { required: true },
  tags: { multiple: true, choices: ["a", "b"] },
  define: { map: true, implicit: true },
});

export const add = defineCommand({
  options: { file: {}, url: { type: (text) => new URL(text) } },
  groups: { source: { members: ["file", "url"], required: true } },
});

const plugin: Spec = {};

export const spec = defineSpec({
  options: shared,
  commandRequired: false,
  commands: { add, login: { standalone: true }, plugin },
});

export const values = parseArgs([], spec);
export const outcome = tryParseArgs([], spec);
export const pick = (args: ParsedArgs<typeof spec, "add">) => [args];
export const result = runProgram(spec, {
  "": (args) => args,
  add: (args) => args.source,
  login: (_args, context) => context,
  plugin: (args) => args,
});

// These spell out the parameters of the parse functions.
export const parseSpec = parseArgs<typeof spec>;
export const parseNothing = tryParseArgs.bind(null, []);
export const forward = (...all: Parameters<typeof parseArgsOrExit>) =>
  parseArgsOrExit(...all);

export function pickAny<Path extends CommandPath<typeof spec>>(
  args: ParsedArgs<typeof spec, Path>,
) {
  return [args];
}

export function runSpec<H extends Handlers<typeof spec>>(handlers: H) {
  return runProgram(spec, handlers);
}

export function parseAny<const S extends Spec>(spec: CheckedSpec<S>) {
  return parseArgs<S>([], spec);
}

export function tryAny<const S extends Spec>(spec: S) {
  return tryParseArgs([], spec);
}

export function parseOptions<const O extends Record<string, OptionSpec>>(
  options: O,
) {
  return parseArgs([], { options: { ...options, all: { type: "boolean" } } });
}

export function parseCommands<const C extends Record<string, Spec>>(
  commands: C,
) {
  return parseArgs([], { commands });
}

export function parseChoice<const T extends string>(choices: T[], first: T) {
  return parseArgs([], { options: { mode: { choices, default: first } } });
}

export function parseValue<T>(type: (text: string) => T, value: T) {
  return parseArgs([], { options: { value: { type, default: value } } });
}

export function parseOption<const A extends OptionSpec>(option: A) {
  return parseArgs([], { options: { option } });
}

export function parseCommand<const C extends Spec>(run: C) {
  return parseArgs([], { commands: { run, stop: {} } });
}

export function runAny<const S extends Spec, H extends Handlers<S>>(
  spec: CheckedSpec<S>,
  handlers: H,
) {
  return runProgram(spec, handlers);
}

export const toWords = toArgs<typeof spec>;
export const withApp = runApp(
  {},
  () => ({ size: 1 }),
  (_args, context) => context,
);

// These spell out the parameters of a function that is still generic.
export const exitParser = <const S extends Spec>() => parseArgsOrExit<S>;
export const define = logged(defineSpec);

function logged<All extends unknown[], Result>(run: (...all: All) => Result) {
  return (...all: All) => (console.log(all), run(...all));
}
