// Writes one program in four styles. It has a spec, one command's handler in a file
// of its own, and a main file with the other handlers. `^` marks a cursor.

export interface Program {
  "spec.ts": string;
  "handler.ts": string;
  "main.ts": string;
}

/** The name that must be offered at each cursor. */
export const OFFERED = "region";

const COMMANDS_PER_PARENT = 10;

/** The options of command `n`: a key, its fields, and the same for commander. */
function optionsOf(n: number): [string, string, string][] {
  return [
    [
      "region",
      'short: "r", required: true',
      'requiredOption("-r, --region <id>", #)',
    ],
    ["yes", 'type: "boolean", short: "y"', 'option("-y, --yes", #)'],
    [
      `retries${n}`,
      `type: "integer", default: ${n}`,
      `option("--retries${n} <n>", #, Number, ${n})`,
    ],
    [
      "output",
      `choices: ["plain", "kind${n}"], default: "plain"`,
      `addOption(new Option("--output <kind>", #).choices(["plain", "kind${n}"] as const).default("plain" as const))`,
    ],
    ["label", "multiple: true", 'option("--label <text...>", #)'],
    [
      "profile",
      `env: "PROFILE_${n}"`,
      `addOption(new Option("--profile <name>", #).env("PROFILE_${n}"))`,
    ],
    [
      "preview",
      'type: "boolean", conflicts: ["yes"]',
      'addOption(new Option("--preview", #).conflicts("yes"))',
    ],
    [
      "since",
      "type: (text: string) => new Date(text)",
      'option("--since <day>", #, (text) => new Date(text))',
    ],
  ];
}

const parentOf = (n: number) => `area${Math.floor(n / COMMANDS_PER_PARENT)}`;
const pathOf = (n: number) => `${parentOf(n)} task${n}`;
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

/** Groups the numbers of the commands by their parent. */
function byParent(count: number): [string, number[]][] {
  return [...Map.groupBy(upTo(count), parentOf)];
}

function specOf(count: number): string {
  const command = (n: number) => {
    const options = optionsOf(n).map(([key, fields]) =>
      `${key}: { ${fields}, description: "The ${key} of task ${n}" }`
    );
    return `task${n}: { options: { ${
      options.join(",\n")
    } }, positionals: { id: {} } }`;
  };
  const parents = byParent(count).map(([parent, numbers]) =>
    `${parent}: { commands: { ${numbers.map(command).join(",\n")} } }`
  );
  return `{
    options: { debug: { type: "boolean", global: true }, account: { global: true } },
    commands: { ${parents.join(",\n")} },
  }`;
}

/** The body of a handler. */
const BODY = "console.log(args.region, args.output)";
const BODY_WITH_CURSOR = BODY.replace(OFFERED, `^${OFFERED}`);

/** The last command's handler is in the main file, and has that file's cursor. */
const bodyOf = (n: number, count: number) =>
  n === count - 1 ? BODY_WITH_CURSOR : BODY;

/** Writes the main file's handler of command `n`. The first one calls the handler's file. */
function handlerOf(n: number, count: number, type = ""): string {
  const call = n === 0 ? "handler(args); " : "";
  return `(args${type}) => { ${call}${bodyOf(n, count)}; }`;
}

function withArgparse(count: number, declaration: string): Program {
  const handlers = upTo(count).map((n) =>
    `"${pathOf(n)}": ${handlerOf(n, count)}`
  );
  return {
    "spec.ts": `import { defineSpec, type Spec } from "@x/argparse";
      export const spec = ${declaration};`,
    "handler.ts": `import type { ParsedArgs } from "@x/argparse";
      import type { spec } from "./spec.ts";
      export default (args: ParsedArgs<typeof spec, "${
      pathOf(0)
    }">) => ${BODY_WITH_CURSOR};`,
    "main.ts": `import { runProgram } from "@x/argparse";
      import handler from "./handler.ts";
      import { spec } from "./spec.ts";
      await runProgram(spec, { ${handlers.join(",\n")} });`,
  };
}

function withCommander(count: number): Program {
  const command = (n: number) => {
    const calls = optionsOf(n).map(([key, , call]) =>
      call.replace("#", `"The ${key} of task ${n}"`)
    );
    return `export const task${n} = ${parentOf(n)}.command("task${n}").${
      calls.join("\n.")
    }.argument("[id]");`;
  };
  const parents = byParent(count).map(([parent, numbers]) =>
    `const ${parent} = program.command("${parent}");\n${
      numbers.map(command).join("\n")
    }`
  );
  const actions = upTo(count).map((n) =>
    `spec.task${n}.action(${
      handlerOf(n, count).replace("(args)", "(_id, args)")
    });`
  );
  return {
    "spec.ts": `import { Command, Option } from "@commander-js/extra-typings";
      export const program = new Command().option("--debug").option("--account <id>");
      ${parents.join("\n")}`,
    "handler.ts": `import type { task0 } from "./spec.ts";
      export default (args: ReturnType<typeof task0.opts>) => ${BODY_WITH_CURSOR};`,
    "main.ts": `import handler from "./handler.ts";
      import * as spec from "./spec.ts";
      ${actions.join("\n")}`,
  };
}

/** The least that a spec of plain data can cost: its handlers only read its options. */
function withNoLibrary(count: number): Program {
  const typeOf = (n: number) =>
    `typeof spec.commands.${parentOf(n)}.commands.task${n}.options`;
  const handlers = upTo(count).map((n) =>
    handlerOf(n, count, `: ${typeOf(n)}`)
  );
  return {
    "spec.ts": `export const spec = ${specOf(count)} as const;`,
    "handler.ts": `import type { spec } from "./spec.ts";
      export default (args: ${typeOf(0)}) => ${BODY_WITH_CURSOR};`,
    "main.ts": `import handler from "./handler.ts";
      import type { spec } from "./spec.ts";
      console.log(${handlers.join(",\n")});`,
  };
}

/** Each style writes the program with a given number of commands, of 8 options each. */
export const STYLES: Record<string, (count: number) => Program> = {
  "`defineSpec`": (count) =>
    withArgparse(count, `defineSpec(${specOf(count)})`),
  "`as const satisfies Spec`": (count) =>
    withArgparse(count, `${specOf(count)} as const satisfies Spec`),
  "commander's extra typings": withCommander,
  "a bare `as const` object": withNoLibrary,
};
