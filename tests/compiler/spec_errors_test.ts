import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { checkSpec, type Spec, SpecError } from "../../mod.ts";

function messageOf(spec: unknown): string {
  return assertThrows(() => checkSpec(spec as Spec), SpecError).message;
}

const OPTIONS: [unknown, string][] = [
  [null, "it must be an object"],
  [{ defualt: 1 }, "unknown field 'defualt'; did you mean 'default'?"],
  [{ constructor: 1 }, "unknown field 'constructor'"],
  [{ required: "yes" }, "'required' must be true or false"],
  [{ passthrough: true }, "'passthrough' is for positionals only"],
  [
    { type: "boolean", arity: 2 },
    "'arity' cannot be used with the type 'boolean'",
  ],
  [
    { type: Number, choices: [1] },
    "'choices' cannot be used with a converter as the type",
  ],
  [{ text: "a" }, "'text' cannot be used with the type 'string'"],
  [{ type: "version" }, "it needs a 'version' in the spec"],
  [
    { short: "=" },
    "'short' must be one character, and not '-', '=' or white space",
  ],
  [
    { long: "--out" },
    "'long' must be false, or a name with no leading '-', no '=' and no white space",
  ],
  [
    { aliases: ["a\u00a0b"] },
    "'aliases' must be a list of names without dashes",
  ],
  [{ aliases: ["out"] }, "'--out' is already a spelling of 'out'"],
  [
    { arity: 1 },
    "'arity' must be a whole number of 2 or more, or [min, max] where min is at most max",
  ],
  [
    { arity: [3, 2] },
    "'arity' must be a whole number of 2 or more, or [min, max] where min is at most max",
  ],
  [{ arity: 2, env: "A" }, "'env' cannot be used with 'arity'"],
  [{ arity: 2, map: true }, "'map' cannot be used with 'arity'"],
  [{ arity: 2, implicit: "a" }, "'implicit' cannot be used with 'arity'"],
  [
    { arity: 2, multiple: true, delimiter: "," },
    "'delimiter' cannot be used with 'arity'",
  ],
  [{ map: true, multiple: true }, "'map' cannot be used with 'multiple'"],
  [{ envAliases: ["A"] }, "'envAliases' needs 'env'"],
  [
    { env: "A", envAliases: ["B=1"] },
    "'envAliases' must be a list of variable names",
  ],
  [{ extensions: [".json"] }, `'extensions' needs complete: "file"`],
  [
    { complete: "file", extensions: ["json"] },
    "'extensions' must be a list of file extensions such as '.json'",
  ],
  [
    { type: "boolean", attached: true },
    "'attached' cannot be used with the type 'boolean'",
  ],
  [
    { map: true, choices: ["a"], implicit: "b" },
    "its 'implicit' is not one of its 'choices'",
  ],
  [
    { implies: { out: "a" } },
    "'implies' names 'out', which is not another argument with a value",
  ],
  [
    { arity: 2, multiple: true, default: [["a"]] },
    "its 'default' must be a list of lists of 2 values, because of 'arity'",
  ],
  [
    { map: true, default: [] },
    "its 'default' must be an object, because of 'map'",
  ],
  [{ delimiter: "," }, "'delimiter' needs 'multiple' or 'map'"],
  [{ ignoreCase: true }, "'ignoreCase' needs 'choices'"],
  [{ choices: [] }, "'choices' is empty"],
  [
    { type: "integer", choices: ["1"] },
    "'choices' must list values of the type 'integer'",
  ],
  [
    { type: "integer", default: "1" },
    "its 'default' is not of the type 'integer'",
  ],
  [{ type: "number", min: NaN }, "'min' must be a number or a bigint"],
  [
    { multiple: true, default: "a" },
    "its 'default' must be a list, because of 'multiple'",
  ],
  [
    { map: true, choices: ["a"], default: { k: "b" } },
    "its 'default' is not one of its 'choices'",
  ],
  [
    { choices: ["always"], implicit: "alwys" },
    "its 'implicit' is not one of its 'choices'",
  ],
  [
    { complete: "files" },
    "'complete' must be 'file', 'directory' or a function",
  ],
  [
    { requiredIf: { ot: 1 } },
    "'requiredIf' names 'ot', which is not declared; did you mean 'out'?",
  ],
];
for (const [out, mistake] of OPTIONS) {
  it(`refuses an option: ${mistake}`, () => {
    assertEquals(
      messageOf({ options: { out } }),
      `option 'out' of the root command: ${mistake}`,
    );
  });
}

const rest = { passthrough: true };
const SPECS: [unknown, string][] = [
  [
    { envPrefix: "" },
    "the root command: 'envPrefix' must be the start of a variable name",
  ],
  [
    { commands: { a: { heading: 1 } } },
    "command 'a': 'heading' must be a string that is not empty",
  ],
  [
    { commands: { a: { messages: {} } } },
    "command 'a': 'messages' is for the root only",
  ],
  [
    { messages: { tipLable: "" } },
    "the root command: 'messages' names 'tipLable', which is not declared; did you mean 'tipLabel'?",
  ],
  [
    { messages: { conflict: 1 } },
    "the root command: the message 'conflict' must be a string, or return one",
  ],
  [
    { options: { a: { implies: { b: null } }, b: {} } },
    "option 'a' of the root command: the value that it implies for 'b' cannot be null",
  ],
  [
    { options: { a: { implies: { b: "x" } }, b: { multiple: true } } },
    "option 'a' of the root command: the value that it implies for 'b' must be a list, because of 'multiple'",
  ],
  [
    {
      options: { a: { implies: { g: "a" } } },
      groups: { g: { members: ["a"] } },
    },
    "option 'a' of the root command: 'implies' names 'g', which is not another argument with a value",
  ],
  [
    {
      options: { a: { implies: { b: "x" } } },
      commands: { c: { options: { b: {} } } },
    },
    "option 'a' of the root command: 'implies' names 'b', which is not declared",
  ],
  [
    {
      options: { a: {} },
      groups: { g: { members: ["a"], together: true, lastWins: true } },
    },
    "group 'g' of the root command: 'lastWins' cannot be used with 'together'",
  ],
  [
    {
      options: { a: { type: "interrupt" } },
      commands: { b: { positionals: { a: {} } } },
    },
    "positional 'a' of command 'b': another option has the same key, here or in a command above; choose another key",
  ],
  [undefined, "the root command: it must be an object"],
  [
    { examples: ["a"] },
    "the root command: 'examples' must be a list of { command, description }",
  ],
  [
    { options: { "a b": {} } },
    "option 'a b' of the root command: 'a b' cannot be typed as a name; set 'long'",
  ],
  [
    { positionals: { 0: {} } },
    "positional '0' of the root command: its key cannot be an integer, because JavaScript reorders such keys",
  ],
  [
    { positionals: { rest }, stopEarly: true },
    "positional 'rest' of the root command: 'passthrough' cannot be used with 'stopEarly'",
  ],
  [
    { positionals: { rest, more: rest } },
    "positional 'more' of the root command: 'rest' is already the 'passthrough'",
  ],
  [
    { positionals: { a: { arity: 2, multiple: true } } },
    "positional 'a' of the root command: 'arity' with 'multiple' is for options only",
  ],
  [
    { options: { unknown: {} }, commands: { a: { unknown: "collect" } } },
    "option 'unknown' of command 'a': the key 'unknown' is reserved, because the result already uses it; choose another key, and set 'long' to keep the spelling",
  ],
  [
    { groups: { g: { members: [] } } },
    "group 'g' of the root command: it has no 'members'",
  ],
  [
    { options: { a: {} }, groups: { g: { members: ["a", "a"] } } },
    "group 'g' of the root command: 'members' names 'a' twice",
  ],
  [
    { options: { a: {} }, groups: { a: { members: ["a"] } } },
    "group 'a' of the root command: another option has the same key, here or in a command above; choose another key",
  ],
  [
    { commands: { a: { commands: { b: { name: "b" } } } } },
    "command 'a b': 'name' is for the root only",
  ],
  [
    { commands: { "a b": {} } },
    "command 'a b': its name must be one word with no leading '-'",
  ],
  [
    { commands: { a: {}, b: { aliases: ["a"] } } },
    "command 'b': 'a' is already a name of the command 'a'",
  ],
];
for (const [spec, message] of SPECS) {
  it(`says ${message}`, () => assertEquals(messageOf(spec), message));
}

it("holds a field that is undefined, or a flag that is false, to be left out", () => {
  const spec: Spec = {
    options: { a: { type: "boolean", min: undefined, multiple: false } },
  };
  assertEquals(checkSpec(spec), undefined);
});
