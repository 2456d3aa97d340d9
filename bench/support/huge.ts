// Runs one huge workload, and prints the milliseconds and the peak MiB it took.

import process from "node:process";
import {
  ArgList,
  configSchema,
  formatError,
  formatHelp,
  parseArgsOrExit,
  type ParseResult,
  type Spec,
  toArgs,
  tryParseArgs,
} from "../../mod.ts";

/**
 * Builds an input of the given size, and returns the work to time. That work
 * returns whether its result is right.
 */
type Workload = (size: number) => () => boolean;

const SPEC: Spec = {
  options: {
    verbose: { type: "count", short: "v" },
    size: { type: "number" },
    mode: { choices: ["fast", "slow"] },
    tag: { multiple: true, delimiter: "," },
    define: { map: true, short: "D" },
  },
  positionals: { files: { multiple: true } },
};

function listOf<T>(length: number, item: (i: number) => T): T[] {
  return Array.from({ length }, (_, i) => item(i));
}

function parsing(
  kind: ParseResult["kind"],
  makeArgs: (size: number) => string[],
): Workload {
  return (size) => {
    const args = makeArgs(size);
    return () => {
      const result = tryParseArgs(args, SPEC);
      if (result.kind === "error") formatError(result.error);
      return result.kind === kind;
    };
  };
}

const many = (word: (i: number) => string) => (size: number) =>
  listOf(size, word);

/** The size is the number of words or characters. */
export const LARGE_INPUTS: Record<string, Workload> = {
  "positionals": parsing("values", many((i) => `file${i}`)),
  "uses of one option": parsing("values", many((i) => `--tag=${i}`)),
  "map entries": parsing("values", many((i) => `-Dkey${i}=1`)),
  "bad values": parsing("error", many((i) => `--mode=${i}`)),
  "unknown options": parsing("error", many((i) => `--option${i}`)),
  "unknown options, read again for onError": (size) => {
    const args = [...listOf(size, (i) => i % 2 ? "a" : `--nope${i}`), "--json"];
    const spec: Spec = {
      options: { json: { type: "boolean" } },
      positionals: { files: { multiple: true } },
      defaultCommand: "run",
      commands: { run: {} },
    };
    return () => {
      let json: unknown;
      try {
        parseArgsOrExit(spec, {
          args,
          print() {},
          exit() {},
          onError: (_, { values }) => void (json = values["json"]),
        });
      } catch {
        // The error is thrown once `exit` has returned.
      }
      return json === true;
    };
  },
  "letters in a cluster": parsing("values", (size) => [`-${"v".repeat(size)}`]),
  "items in a word": parsing("values", (size) => [`--tag=${",".repeat(size)}`]),
  "digits in a bad number": parsing(
    "error",
    (size) => [`--size=${"1".repeat(size)}x`],
  ),
  "letters in an unknown name": parsing(
    "error",
    (size) => [`--${"x".repeat(size)}`],
  ),
  "spaces in a help note": (size) => {
    const spec = {
      name: "a",
      options: { a: { defaultText: `a${" ".repeat(size)}b` } },
    };
    return () => formatHelp(spec).includes("b]");
  },
  "ArgList.takeFlag over one cluster": (size) => {
    const cluster = `-${"qv".repeat(size / 2)}`;
    return () => {
      const args = new ArgList([cluster]);
      let taken = 0;
      while (args.takeFlag("-v")) taken++;
      while (args.takeFlag("-q")) taken++;
      return taken === size;
    };
  },
};

/** Returns a spec in which every long name starts with the same letter. */
function specOfSize(size: number): Spec {
  const options = listOf(
    size,
    (i) => [`option${i}`, { description: `Sets value number ${i}` }],
  );
  return { name: "large", options: Object.fromEntries(options) };
}

/** The size is the number of options. */
export const LARGE_SPECS: Record<string, Workload> = {
  "a parse that uses each option": (size) => {
    const spec = specOfSize(size);
    const args = listOf(size, (i) => `--option${i}=${i}`);
    return () => tryParseArgs(args, spec).kind === "values";
  },
  "help": (size) => {
    const spec = specOfSize(size);
    return () => formatHelp(spec).includes(`--option${size - 1} `);
  },
  "as many stray config keys": (size) => {
    const spec = specOfSize(size);
    const config = Object.fromEntries(listOf(size, (i) => [`optoin${i}`, i]));
    return () => {
      const result = tryParseArgs([], spec, { config });
      return result.kind === "values" && result.warnings.length > 0;
    };
  },
  "as many secrets, and stray keys after them": (size) => {
    const options = Object.fromEntries(
      listOf(size, (i) => [`key${i}`, { secret: true }]),
    );
    const config = Object.fromEntries(
      listOf(
        size,
        (i) => [[`key${i}`, null], [i % 2 ? `${i}` : `no-${i}: a`, true]],
      ).flat(),
    );
    return () => {
      const result = tryParseArgs([], { options }, { config });
      return result.kind === "values" && result.warnings.length === size;
    };
  },
  "help for a command that replaces each option": (size) => {
    const above = listOf(
      size,
      (i) => [`option${i}`, { global: true, env: `A${i}` }],
    );
    const own = listOf(size, (i) => [`option${i}`, { requires: ["option0"] }]);
    const spec = {
      options: Object.fromEntries(above),
      commands: { run: { options: Object.fromEntries(own) } },
    };
    return () =>
      formatHelp(spec, { command: "run" }).includes("[requires: --option0]");
  },
  "as many config sections": (size) => {
    const commands = Object.fromEntries(listOf(size, (i) => [`run${i}`, {}]));
    const spec = { ...specOfSize(size), commands };
    const config = Object.fromEntries(
      listOf(size, (i) => [`run${i}`, { option0: `${i}` }]),
    );
    return () => {
      const result = tryParseArgs(["run1"], spec as Spec, { config });
      return result.kind === "values" && result.values["option0"] === "1";
    };
  },
  "as many config layers, and 100 options": (size) => {
    const configs = listOf(
      size,
      (i) => ({
        name: `${i}.json`,
        values: { [`option${i % 100}`]: `${i}`, stray: i },
      }),
    );
    const spec = specOfSize(100);
    return () => {
      const result = tryParseArgs([], spec, { configs });
      return result.kind === "values" &&
        result.origins?.["option99"]?.name === `${size - 1}.json`;
    };
  },
  "ten config layers that set each option": (size) => {
    const spec = specOfSize(size);
    const values = Object.fromEntries(listOf(size, (i) => [`option${i}`, "a"]));
    const configs = listOf(10, (i) => ({ name: `${i}.json`, values }));
    return () => tryParseArgs([], spec, { configs }).kind === "values";
  },
  "the config schema, of 20 → 200 commands": (size) => {
    const commands = Object.fromEntries(
      listOf(
        size / 50,
        (i) => [`run${i}`, { options: specOfSize(50).options }],
      ),
    );
    return () =>
      Object.keys(configSchema({ commands })["definitions"]!).length > size;
  },
  "as many hyphenValues positionals": (size) => {
    const positionals = Object.fromEntries(
      listOf(size, (i) => [`word${i}`, { hyphenValues: true }]),
    );
    return () => tryParseArgs(["-x"], { positionals }).kind === "values";
  },
  "members of a group, set in the config": (size) => {
    const spec = specOfSize(size);
    const members = Object.keys(spec.options!);
    const config = Object.fromEntries(members.map((key) => [key, "a"]));
    return () =>
      tryParseArgs(
        ["--option0=a"],
        { ...spec, groups: { one: { members } } } as Spec,
        { config },
      ).kind === "values";
  },
  "secrets, and as many words in an error": (size) => {
    const options = Object.fromEntries(
      listOf(size, (i) => [`key${i}`, { secret: true }]),
    );
    const args = listOf(size, (i) => `--word${i}`);
    return () => tryParseArgs(args, { options }).kind === "error";
  },
  "choices, and as many words": (size) => {
    const choices = listOf(size, (i) => `choice${i}`);
    const spec = {
      positionals: { all: { choices, ignoreCase: true, multiple: true } },
    };
    const args = choices.map((it) => it.toUpperCase());
    return () => tryParseArgs(args, spec).kind === "values";
  },
  "toArgs refuses a later positional": (size) => {
    const spec = {
      ...specOfSize(size),
      positionals: { first: {}, second: {} },
    };
    return () => {
      try {
        return !toArgs({ second: "b" }, spec as Spec);
      } catch (error) {
        return error instanceof RangeError;
      }
    };
  },
};

if (import.meta.main) {
  const [name = "", size] = process.argv.slice(2);
  const work = (LARGE_INPUTS[name] ?? LARGE_SPECS[name])!(Number(size));
  const start = performance.now();
  const isRight = work();
  const time = performance.now() - start;
  if (!isRight) throw new Error(`the result of "${name}" is wrong`);
  console.log(`${time} ${process.resourceUsage().maxRSS / 1024}`);
}
