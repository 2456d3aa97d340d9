// Each mistake is a compile error on its own line, and also a SpecError.

import { it } from "node:test";
import { assertThrows } from "@std/assert";
import {
  checkSpec,
  defineSpec,
  parseArgs,
  type Spec,
  SpecError,
} from "../mod.ts";

function refused(name: string, spec: Spec) {
  it(`refuses ${name}`, () =>
    void assertThrows(() => checkSpec(spec), SpecError));
}

refused(
  "a misspelt field of an option",
  defineSpec({
    options: {
      out: {
        short: "o",
        // @ts-expect-error: unknown field.
        defualt: "x",
      },
    },
  }),
);

refused(
  "a misspelt field of a command",
  defineSpec({
    commands: {
      add: {
        description: "Add",
        // @ts-expect-error: unknown field.
        option: {},
      },
    },
  }),
);

refused(
  "a misspelt field of an example",
  defineSpec({
    examples: [{
      command: "a",
      // @ts-expect-error: unknown field.
      descripton: "A",
    }],
  }),
);

refused(
  "an option's field on a positional",
  defineSpec({
    positionals: {
      file: {
        required: true,
        // @ts-expect-error: unknown field.
        short: "f",
      },
    },
  }),
);

refused(
  "defaults of the wrong type",
  defineSpec({
    options: {
      port: {
        type: "integer",
        // @ts-expect-error: the default must be a number.
        default: "80",
      },
      mode: {
        choices: ["a", "b"],
        // @ts-expect-error: the default must be a choice.
        default: "c",
      },
      tags: {
        multiple: true,
        // @ts-expect-error: the default must be a list.
        default: "a",
      },
      at: {
        type: "number",
        arity: 2,
        // @ts-expect-error: the default must be a pair.
        default: [1, 2, 3],
      },
      url: {
        type: (text) => new URL(text),
        // @ts-expect-error: a default is not converted.
        default: "https://example.com",
      },
      lazy: {
        type: "integer",
        // @ts-expect-error: the function must give a number.
        default: () => "1",
      },
    },
  }),
);

refused(
  "a short that is used twice",
  defineSpec({
    options: {
      all: {
        // @ts-expect-error: `any` has it too.
        short: "a",
      },
      any: {
        // @ts-expect-error: `all` has it too.
        short: "a",
      },
      x: {},
      extra: {
        // @ts-expect-error: it is the key `x`'s.
        short: "x",
      },
    },
  }),
);

refused(
  "rules that name unknown keys",
  defineSpec({
    options: {
      key: {},
      cert: {
        // @ts-expect-error: unknown key.
        requires: ["key", "kye"],
        // @ts-expect-error: unknown key.
        conflicts: ["inner"],
        // @ts-expect-error: unknown key.
        requiredUnless: ["nothing"],
        // @ts-expect-error: unknown key.
        requiredIf: { kye: "a" },
      },
    },
    groups: {
      pair: {
        // @ts-expect-error: unknown key.
        members: ["key", "cret"],
      },
    },
    // @ts-expect-error: unknown key.
    defaultCommand: "serv",
    commands: { serve: { options: { inner: { requires: ["key", "pair"] } } } },
  }),
);

it("refuses a mistake in a spec that is written in the call", () => {
  assertThrows(() =>
    parseArgs([], {
      options: {
        // @ts-expect-error: unknown type.
        all: { type: "bool" },
      },
    }), SpecError);
});
