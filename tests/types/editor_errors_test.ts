// What an editor underlines for a mistake, and what it says.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { itInEditors } from "../support/editor.ts";

const SPEC =
  "const spec = argparse.defineSpec({ commands: { add: {}, diff: {}, log: {} } });";
const HANDLERS = "{ add: () => 1, log: (args) => args.command }";
const ON_ERROR = '{ onError: () => ({ text: "", exitcode: 1 }) }';

/** So many that a message cannot list them all. */
const NAMES = Array.from({ length: 50 }, (_, i) => `"aLongName${i}"`);

const CASES: [line: string, underlined: string, message: string][] = [
  [
    `argparse.runProgram(spec, ${HANDLERS});`,
    HANDLERS,
    "Property 'diff' is missing",
  ],
  [
    `argparse.runApp(spec, () => 1, ${HANDLERS});`,
    HANDLERS,
    "Property 'diff' is missing",
  ],
  [
    `argparse.parseArgsOrExit(spec, ${ON_ERROR});`,
    "onError",
    'UnknownField<"exitcode">',
  ],
  [
    `argparse.runProgram({}, () => 1, ${ON_ERROR});`,
    "onError",
    'UnknownField<"exitcode">',
  ],
  [
    `argparse.runApp({}, () => 1, () => 1, ${ON_ERROR});`,
    "onError",
    'UnknownField<"exitcode">',
  ],
  [
    'argparse.defineSpec({ options: { key: {}, cert: { requires: ["key", "kye"] } } });',
    '"kye"',
    'UnknownKey<"kye", ',
  ],
  [
    "argparse.defineSpec({ options: { token: { secret: true } }, commands: { login: { options: { token: {} } } } });",
    "token",
    'MustMatchOptionAbove<"secret">',
  ],
  [
    `argparse.defineSpec({ commands: { ${
      NAMES.map((it) => `${it}: {}`)
    } }, defaultCommand: "x" });`,
    "defaultCommand",
    'UnknownKey<"x", "aLongName',
  ],
  [
    `argparse.defineSpec({ options: { a: { choices: [${NAMES}], default: "x" } } });`,
    "default",
    'DefaultMustBe<"aLongName',
  ],
  [
    `argparse.defineSpec({ options: { a: { choices: [${NAMES}], multiple: true, default: ["x"] } } });`,
    '"x"',
    'DefaultMustBe<"aLongName',
  ],
];

itInEditors("underlines a mistake, and names it", [
  SPEC,
  ...CASES.map(([line]) => line),
], async (editor) => {
  for (const [line, underlined, message] of CASES) {
    const errors = await editor.errors(line);
    assertEquals(errors.map((it) => it.underlined), [underlined], line);
    assertStringIncludes(errors[0]!.message, message);
  }
});
