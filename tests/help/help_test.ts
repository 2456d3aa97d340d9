import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { EarlyExit, formatHelp, formatUsage, type Spec } from "../../mod.ts";
import { errorOf, type Line, valuesOf } from "../support/parse.ts";

const pack: Spec = {
  name: "pack",
  description: "Pack files into an archive.",
  options: {
    verbose: { type: "count", short: "v", description: "Say more" },
    color: { type: "boolean", default: true, description: "Colour the output" },
    level: {
      type: "integer",
      short: "l",
      default: 6,
      min: 0,
      max: 9,
      env: "LEVEL",
      description: "How hard to compress",
    },
    zip: { type: "boolean", description: "Write a zip archive" },
    tar: { type: "boolean", description: "Write a tar archive" },
  },
  positionals: {
    files: { multiple: true, required: true, description: "Files to pack" },
  },
  groups: { format: { members: ["zip", "tar"], required: true } },
};

function exitOf(line: Line, spec: Spec) {
  return assertThrows(() => valuesOf(line, spec), EarlyExit);
}

it("lays out help at 80 columns", () => {
  assertEquals(
    formatHelp(pack),
    `Pack files into an archive.

Usage: pack [OPTIONS] <--zip|--tar> <FILES>...

Arguments:
  <FILES>...  Files to pack

Options:
  -v, --verbose...     Say more
      --[no-]color     Colour the output [default: true]
  -l, --level <LEVEL>  How hard to compress [0 to 9] [default: 6] [env: LEVEL]
      --zip            Write a zip archive
      --tar            Write a tar archive
  -h, --help           Show this help`,
  );
});

it("puts descriptions below their terms at 40 columns", () => {
  assertEquals(
    formatHelp(pack, { width: 40 }),
    `Pack files into an archive.

Usage: pack [OPTIONS] <--zip|--tar>
       <FILES>...

Arguments:
  <FILES>...  Files to pack

Options:
  -v, --verbose...
          Say more
      --[no-]color
          Colour the output
          [default: true]
  -l, --level <LEVEL>
          How hard to compress [0 to 9]
          [default: 6] [env: LEVEL]
      --zip
          Write a zip archive
      --tar
          Write a tar archive
  -h, --help
          Show this help`,
  );
});

it("shows each kind of argument", () => {
  const spec: Spec = {
    name: "all",
    version: "1",
    options: {
      token: { required: true, secret: true, env: "TOKEN" },
      pin: { secret: true, default: "1234" },
      color: { implicit: "on", choices: ["on", "off"], valueName: "WHEN" },
      at: { arity: 2, valueName: "X Y", default: ["0", "a b"] },
      some: { arity: [0, 2] },
      tag: { multiple: true, delimiter: ",", aliases: ["t", "label"] },
      D: { map: true, default: { a: "" } },
      day: {
        type: (text) => new Date(text),
        default: new Date(0),
        format: (day) => day.toISOString().slice(0, 4),
      },
      json: { type: JSON.parse, default: {} },
      jobs: { type: "integer", min: 1, default: () => 8, defaultText: "all" },
      mode: { choices: { fast: "Cut corners", slow: "" }, heading: "Tuning" },
      old: { type: "boolean", deprecated: "use --mode", heading: "Tuning:" },
      aVeryLongNameThatStandsOutOfLine: { description: "Below" },
      inner: { hidden: true },
    },
    positionals: { host: {}, rest: { passthrough: true } },
    examples: [{ command: "all --token t" }, {
      command: "all h",
      description: "To h",
    }],
    epilog: "That is all.",
  };
  assertEquals(
    formatHelp(spec),
    `Usage: all [OPTIONS] --token <TOKEN> [HOST] [-- <REST>...]

Arguments:
  [HOST]
  [-- <REST>...]

Options:
      --token <TOKEN>   [required] [env: TOKEN]
      --pin <PIN>
      --color[=<WHEN>]  [choices: on, off]
      --at <X> <Y>      [default: 0, "a b"]
      --some [SOME]...  [0 to 2 values]
  -t, --tag <TAG>       [repeatable] [separated by ','] [aliases: --label]
  -D <KEY=VALUE>        [repeatable] [default: a=""]
      --day <DAY>       [default: 1970]
      --json <JSON>
      --jobs <JOBS>     [at least 1] [default: all]
      --a-very-long-name-that-stands-out-of-line
      <A_VERY_LONG_NAME_THAT_STANDS_OUT_OF_LINE>
                        Below
  -h, --help            Show this help
  -V, --version         Show the version

Tuning:
      --mode <MODE>  - fast: Cut corners
                     - slow
      --old          [deprecated: use --mode]

Examples:
  all --token t

  To h
    all h

That is all.`,
  );
});

it("shows a command's help, with what it inherits", () => {
  const spec: Spec = {
    name: "vc",
    options: { dir: { short: "C" }, quiet: { type: "boolean", global: true } },
    positionals: { repo: { required: true } },
    commands: {
      remote: {
        description: "Manage remotes",
        defaultCommand: "list",
        commands: {
          list: { description: "List them\n\nAt length.", aliases: ["ls"] },
          prune: { hidden: true },
        },
      },
    },
  };
  assertEquals(
    formatHelp(spec, { command: "remote" }),
    `Manage remotes

Usage: vc <REPO> remote [OPTIONS] [COMMAND]

Commands:
  list  List them [default] [aliases: ls]
  help  Show the help of a command

Arguments:
  <REPO>

Options:
  -h, --help  Show this help

Global options:
      --quiet`,
  );
  assertEquals(
    formatUsage(spec, { command: "remote ls" }),
    "Usage: vc <REPO> remote list [OPTIONS]",
  );
  assertThrows(
    () => formatHelp(spec, { command: "remote x" }),
    RangeError,
    "'remote x'",
  );
});

const flag = { type: "boolean" } as const;
const USAGES: [Spec, string][] = [
  [{ usage: "a FILE\na --stdin" }, "Usage: a FILE\n       a --stdin"],
  [{
    options: { z: flag, y: { hidden: true } },
    groups: { g: { members: ["y", "z"], required: true } },
  }, "Usage: a [OPTIONS] -z"],
  [{ help: false, commands: { run: {} } }, "Usage: a <COMMAND>"],
  [
    { positionals: { run: { passthrough: true, required: true } } },
    "Usage: a [OPTIONS] -- <RUN>...",
  ],
  [{
    options: { stdin: flag, url: {} },
    positionals: { mode: { required: true }, file: {} },
    groups: { input: { members: ["file", "url", "stdin"], required: true } },
  }, "Usage: a [OPTIONS] <MODE> <FILE|--url <URL>|--stdin>"],
  [{
    options: { x: flag, y: flag, z: flag },
    groups: {
      both: { members: ["x", "y"], together: true },
      some: { members: ["both", "z"], multiple: true, required: true },
    },
  }, "Usage: a [OPTIONS] <<-x -y>|-z>..."],
];
for (const [spec, usage] of USAGES) {
  it(`writes ${usage}`, () =>
    assertEquals(formatUsage({ name: "a", ...spec }), usage));
}

it("styles each part, without moving any", () => {
  const styles = {
    heading: (text: string) => `H(${text})`,
    literal: (text: string) => `L(${text})`,
    placeholder: (text: string) => `P(${text})`,
  };
  const spec: Spec = {
    name: "a",
    options: { out: { short: "o", required: true } },
  };
  assertEquals(
    formatHelp(spec, { color: true, styles }),
    `H(Usage:) L(a) P([OPTIONS]) L(--out) P(<OUT>)

H(Options:)
  L(-o), L(--out) P(<OUT>)  [required]
  L(-h), L(--help)       Show this help`,
  );
  assertEquals(formatHelp(spec, { styles }), formatHelp(spec));
});

it("refuses a width that is none", () => {
  for (const width of [0, -1, NaN]) {
    assertThrows(() => formatHelp(pack, { width }), RangeError, "width");
  }
});

it("gives the summary for a short spelling, unless there is no long one", () => {
  const spec: Spec = { name: "a", description: "One.\n\nTwo." };
  assertEquals(exitOf("-h", spec).text, formatHelp(spec, { summary: true }));
  assertEquals(exitOf("--help", spec).text, formatHelp(spec));
  const shortOnly: Spec = { ...spec, options: { "?": { type: "help" } } };
  assertEquals(exitOf("-?", shortOnly).text, formatHelp(shortOnly));
});

it("runs no converter, default or config when help wins", () => {
  const called = spy(() => ({}));
  const spec: Spec = {
    options: { a: { type: called }, b: { default: called } },
  };
  assertThrows(
    () => valuesOf("-a1 --bogus -h -z", spec, { config: called }),
    EarlyExit,
  );
  assertSpyCalls(called, 0);
});

it("calls an interrupt's text only when it is asked for", () => {
  const text = spy(() => "MIT");
  const spec: Spec = { options: { licence: { type: "interrupt", text } } };
  assertEquals(valuesOf("", spec), {});
  assertSpyCalls(text, 0);
  const exit = exitOf("--licence", spec);
  assertEquals([exit.reason, exit.text, exit.exitCode], ["licence", "MIT", 0]);
});

it("does not take a version with a value for a request", () => {
  assertEquals(
    errorOf("--version=2", { version: "1" }).code,
    "unexpected-value",
  );
});

it("shows command headings, the default command, implied values and variables", () => {
  const spec: Spec = {
    name: "site",
    envPrefix: "SITE_",
    options: {
      quiet: {
        type: "boolean",
        short: "p",
        implies: { level: "off", color: false, tag: ["a", "b"], inner: true },
      },
      level: { env: "LEVEL", envAliases: ["LOG"], attached: true },
      color: { type: "boolean" },
      tag: { multiple: true },
      inner: { type: "boolean", hidden: true },
    },
    defaultCommand: "serve",
    commands: {
      pull: { heading: "Remote", deprecated: "use 'sync'" },
      serve: {
        options: {
          port: { short: "p" },
          host: { implicit: true, attached: false },
          D: { map: true, implicit: "1" },
        },
        positionals: { root: {} },
      },
      sync: { heading: "Remote:" },
    },
  };
  assertEquals(
    formatHelp(spec, { width: 100 }),
    `Usage: site [OPTIONS] [COMMAND]

Commands:
  serve  [default]
  help   Show the help of a command

Remote:
  pull  [deprecated: use 'sync']
  sync

Options:
  -p, --quiet          [implies: --level=off, --no-color, --tag=a, --tag=b] [env: SITE_QUIET]
      --level=<LEVEL>  [env: LEVEL, LOG]
      --color          [env: SITE_COLOR]
      --tag <TAG>      [repeatable] [env: SITE_TAG]
  -h, --help           Show this help

For the default command 'serve':
  [ROOT]
      --port <PORT>    [env: SITE_PORT]
      --host [<HOST>]  [env: SITE_HOST]
  -D <KEY[=VALUE]>     [repeatable] [env: SITE_D]`,
  );
  assertEquals(
    formatHelp(spec, { command: "pull" }).split("\n")[0],
    "[deprecated: use 'sync']",
  );
});

it("leaves out a default that has no useful text", () => {
  const type = (text: string) => text;
  for (
    const value of [
      Symbol("a"),
      [{}],
      [[Symbol("a")]],
      new Set(),
      Object.create(null),
    ]
  ) {
    const help = formatHelp({
      name: "a",
      help: false,
      options: { x: { type, default: value } },
    });
    assertEquals(help.split("\n").at(-1), "  -x <X>");
  }
});

it("keeps an option with its value when a group is wrapped", () => {
  const spec: Spec = {
    name: "app",
    options: { binding: {}, id: {}, namespace: {} },
    groups: { by: { members: ["binding", "id", "namespace"], required: true } },
  };
  assertEquals(
    formatUsage(spec, { width: 38 }),
    `Usage: app [OPTIONS]
       <--binding <BINDING>|--id <ID>|
       --namespace <NAMESPACE>>`,
  );
});

it("lists the help command only where that word is not a positional's", () => {
  const lists = (standalone: boolean) =>
    /^ {2}help /m.test(
      formatHelp({
        positionals: { host: { required: true } },
        commands: { a: { standalone } },
      }),
    );
  assertEquals([lists(false), lists(true)], [false, true]);
});

it("shows a key that needs no value, and an implied value that is empty", () => {
  const help = formatHelp({
    name: "cc",
    help: false,
    options: {
      D: { map: true, implicit: "1" },
      tags: { multiple: true },
      bare: { type: "boolean", implies: { tags: [], D: {} } },
    },
  });
  assertEquals(
    help,
    `Usage: cc [OPTIONS]

Options:
  -D <KEY[=VALUE]>   [repeatable]
      --tags <TAGS>  [repeatable]
      --bare         [implies: --tags=[], -D={}]`,
  );
});

it("leaves out a default that its format cannot write", () => {
  const since = {
    type: (text: string) => new Date(text),
    implicit: true,
    default: true,
    format: (date: Date) => date.toISOString(),
  };
  assertEquals(
    formatHelp({ name: "log", help: false, options: { since } }),
    "Usage: log [OPTIONS]\n\nOptions:\n  --since[=<SINCE>]",
  );
});
