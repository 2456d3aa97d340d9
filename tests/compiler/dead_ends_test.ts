// What only checkSpec refuses: specs that parse, but have a part that cannot work.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  checkSpec,
  type OptionSpec,
  type Spec,
  SpecError,
  tryParseArgs,
} from "../../mod.ts";
import { valuesOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;
const required = { required: true } as const;
const open = { multiple: true, required: true } as const;
const rest = { passthrough: true, required: true } as const;
const login = { standalone: true };
const when = (x: OptionSpec, value: unknown): Spec => ({
  options: { x, out: { requiredIf: { x: value } } },
});
const whenGroup = (multiple: boolean, value: unknown): Spec => ({
  options: { a: flag, b: flag, out: { requiredIf: { g: value } } },
  groups: { g: { members: ["a", "b"], multiple } },
});
const choice = (a: OptionSpec, b: OptionSpec): Spec => ({
  options: { a, b },
  groups: { g: { members: ["a", "b"] } },
});

const REFUSED: [Spec, string][] = [
  [
    when({ choices: ["a"] }, "b"),
    "option 'out' of the root command: its 'requiredIf' can never hold, because 'x' can never be the string 'b'",
  ],
  [when({ choices: ["a"], ignoreCase: true }, "A"), "the string 'A'"],
  [when(flag, "true"), "the string 'true'"],
  [when({ type: Boolean }, "true"), "the string 'true'"],
  [when({ type: Number, multiple: true }, ["1"]), "the given value"],
  [when({ choices: ["a"], secret: true }, "b"), "never be the given value"],
  [when(flag, undefined), "can never be undefined"],
  [when({ multiple: true }, "a"), "the string 'a'"],
  [when({ type: "integer", max: 9 }, 10), "can never be 10"],
  [when({ arity: 2 }, ["a"]), "can never be the given value"],
  [when({}, null), "can never be null"],
  [whenGroup(false, "c"), "'g' can never be"],
  [whenGroup(true, "a"), "'g' can never be"],
  [whenGroup(true, ["b", "a"]), "'g' can never be"],
  [
    { positionals: { args: open }, commands: { a: {} } },
    "positional 'args' of the root command: it is required and has no upper limit, so the command 'a' can never be named",
  ],
  [
    { positionals: { args: open }, commands: { login, a: {} } },
    "the command 'a'",
  ],
  [
    { stopEarly: true, positionals: { host: required }, commands: { a: {} } },
    "'stopEarly'",
  ],
  [
    choice(required, required),
    "group 'g' of the root command: only one member may be on, and 'a' is required, so 'b' can never be used",
  ],
  [choice({}, required), "so 'a' can never be used"],
  [
    { options: { a: { ...required, conflicts: ["b"] }, b: flag } },
    "option 'b' of the root command: it can never be used, because it conflicts with 'a', which is required",
  ],
  [{
    options: { a: {}, b: { conflicts: ["g"] } },
    groups: { g: { members: ["a"], required: true } },
  }, "conflicts with 'g'"],
  [{
    options: { a: required },
    commands: { c: { options: { b: { conflicts: ["a"] } } } },
  }, "option 'b' of command 'c'"],
  [
    { positionals: { rest }, commands: { a: { positionals: { more: rest } } } },
    "positional 'more' of command 'a': it takes the words after '--', so 'rest', the required 'passthrough' of a command above, can never get them",
  ],
];
for (const [spec, message] of REFUSED) {
  it(`refuses ${JSON.stringify(spec)}, but still parses with it`, () => {
    assertThrows(() => checkSpec(spec), SpecError, message);
    assertEquals(tryParseArgs(["--help"], spec).kind, "exit");
  });
}

/** Specs that look the same, each with a line that shows that it works. */
const ACCEPTED: [Spec, string][] = [
  [when({ choices: ["a"], default: () => "b" }, "b"), "--out o"],
  [when({ implicit: true }, true), "-x --out o"],
  [when({ long: "xx", negatable: true }, false), "--no-xx --out o"],
  [when({ default: null }, null), "--out o"],
  [when({}, undefined), "--out o"],
  [when({ type: (text) => text.length }, 1), "-xa --out o"],
  [whenGroup(true, ["a", "b"]), "-ab --out o"],
  [whenGroup(false, undefined), "--out o"],
  [
    { positionals: { args: open }, defaultCommand: "a", commands: { a: {} } },
    "x",
  ],
  [
    {
      positionals: { args: open },
      commands: { auth: { commands: { login } } },
    },
    "auth login",
  ],
  [choice({ ...flag, ...required }, { ...flag, ...required }), "-a -b=no"],
  [choice({ type: "count", ...required }, required), "-a=0 -bx"],
  [{
    options: {
      a: required,
      color: { ...flag, default: true, conflicts: ["a"] },
    },
  }, "-ax --no-color"],
  [
    { options: { a: required, b: { conflicts: ["a"] } }, commands: { login } },
    "-bx login",
  ],
  [{
    options: { a: flag },
    commands: {
      c: { options: { b: { ...required, conflicts: ["a"] } } },
      d: {},
    },
  }, "-a d"],
  [{
    positionals: { rest },
    commands: { login: { ...login, positionals: { more: rest } } },
  }, "login -- x"],
  [{
    positionals: { rest: { ...rest, env: "REST" } },
    commands: { a: { positionals: { more: rest } } },
  }, "a -- x"],
];
for (const [spec, line] of ACCEPTED) {
  it(`accepts ${JSON.stringify(spec)}, for ${line}`, () => {
    checkSpec(spec);
    assertEquals(typeof valuesOf(line, spec, { env: { REST: "r" } }), "object");
  });
}

it("accepts one long name for one variable, and a member that turns another off", () => {
  checkSpec({
    envPrefix: "A_",
    options: {
      out: {},
      a: { type: "boolean", implies: { b: false } },
      b: { type: "boolean" },
    },
    groups: { g: { members: ["a", "b"] } },
    commands: { run: { options: { output: { long: "out" } } } },
  });
});
