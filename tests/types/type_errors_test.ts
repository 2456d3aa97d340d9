// Each mistake is a compile error on its own line, and also a SpecError.
// tools/check_types.mjs checks that the message holds each directive's text.

import { it } from "node:test";
import { assertThrows } from "@std/assert";
import {
  checkSpec,
  defineCommand,
  defineOptions,
  defineSpec,
  parseArgs,
  type Spec,
  SpecError,
} from "../../mod.ts";

function refused(name: string, message: string, spec: Spec) {
  it(`refuses ${name}`, () =>
    void assertThrows(() => checkSpec(spec), SpecError, message));
}

refused(
  "a misspelt field of an option",
  "unknown field 'defualt'",
  defineSpec({
    options: {
      out: {
        short: "o",
        // @ts-expect-error: UnknownField<"defualt">
        defualt: "x",
      },
    },
  }),
);

refused(
  "a misspelt field of a command",
  "unknown field 'option'",
  defineSpec({
    commands: {
      add: {
        description: "Add",
        // @ts-expect-error: UnknownField<"option">
        option: {},
      },
    },
  }),
);

refused(
  "a misspelt field of an example",
  "'examples' must be a list of { command, description }",
  defineSpec({
    examples: [{
      command: "a",
      // @ts-expect-error: UnknownField<"descripton">
      descripton: "A",
    }],
  }),
);

refused(
  "an option's field on a positional",
  "'short' is for options only",
  defineSpec({
    positionals: {
      file: {
        required: true,
        // @ts-expect-error: UnknownField<"short">
        short: "f",
      },
    },
  }),
);

refused(
  "defaults of the wrong type",
  "its 'default' is not of the type 'integer'",
  defineSpec({
    options: {
      port: {
        type: "integer",
        // @ts-expect-error: DefaultMustBe<number>
        default: "80",
      },
      mode: {
        choices: ["a", "b"],
        // @ts-expect-error: DefaultMustBe<"a" | "b">
        default: "c",
      },
      tags: {
        multiple: true,
        // @ts-expect-error: DefaultMustBe<string[]>
        default: "a",
      },
      at: {
        type: "number",
        arity: 2,
        // @ts-expect-error: DefaultMustBe<[number, number]>
        default: [1, 2, 3],
      },
      url: {
        type: (text) => new URL(text),
        // @ts-expect-error: DefaultMustBe<URL>
        default: "https://example.com",
      },
      lazy: {
        type: "integer",
        // @ts-expect-error: DefaultMustBe<number>
        default: () => "1",
      },
    },
  }),
);

refused(
  "a short that is used twice",
  "'-a' is already a spelling of 'all'",
  defineSpec({
    options: {
      all: {
        // @ts-expect-error: ShortAlsoUsedBy<"any">
        short: "a",
      },
      any: {
        // @ts-expect-error: ShortAlsoUsedBy<"all">
        short: "a",
      },
      x: {},
      extra: {
        // @ts-expect-error: ShortAlsoUsedBy<"x">
        short: "x",
      },
    },
  }),
);

refused(
  "rules that name unknown keys",
  "'members' names 'cret', which is not declared",
  defineSpec({
    options: {
      key: {},
      cert: {
        // @ts-expect-error: UnknownKey<"kye",
        requires: ["key", "kye"],
        // @ts-expect-error: UnknownKey<"inner",
        conflicts: ["inner"],
        // @ts-expect-error: UnknownKey<"nothing",
        requiredUnless: ["nothing"],
        // @ts-expect-error: UnknownKey<"kye">
        requiredIf: { kye: "a" },
      },
    },
    groups: {
      pair: {
        // @ts-expect-error: UnknownKey<"cret",
        members: ["key", "cret"],
      },
    },
    // @ts-expect-error: UnknownKey<"serv", "serve">
    defaultCommand: "serv",
    commands: { serve: { options: { inner: { requires: ["key", "pair"] } } } },
  }),
);

it("refuses a mistake in a spec that is written in the call", () => {
  assertThrows(() =>
    parseArgs([], {
      options: {
        // @ts-expect-error: "bool"
        all: { type: "bool" },
      },
    }), SpecError);
});

refused(
  "a default that needs a type",
  "its 'default' is not of the type 'string'",
  defineSpec({
    options: {
      port: {
        // @ts-expect-error: TypeFieldIsMissing
        default: 8080,
      },
      color: {
        // @ts-expect-error: TypeFieldIsMissing
        default: () => true,
      },
      sizes: {
        multiple: true,
        // @ts-expect-error: TypeFieldIsMissing
        default: [1],
      },
      name: {
        // @ts-expect-error: DefaultMustBe<string>
        default: [],
      },
    },
  }),
);

refused(
  "a key that is used twice along a command path",
  "another option has the same key, here or in a command above",
  defineSpec({
    options: { out: {}, in: {}, manual: { type: "help" } },
    positionals: {
      // @ts-expect-error: KeyAlreadyUsed<"in">
      in: {},
    },
    groups: {
      // @ts-expect-error: KeyAlreadyUsed<"out">
      out: { members: ["in"] },
    },
    commands: {
      remote: {
        commands: {
          add: {
            options: {
              // @ts-expect-error: KeyAlreadyUsed<"manual">
              manual: {},
            },
          },
        },
      },
    },
  }),
);

refused(
  "a key that the result needs for itself",
  "the key 'command' is reserved, because the result already uses it",
  defineSpec({
    options: {
      // @ts-expect-error: KeyAlreadyUsed<"command">
      command: {},
    },
    commands: {
      run: {
        unknown: "collect",
        positionals: {
          // @ts-expect-error: KeyAlreadyUsed<"unknown">
          unknown: {},
        },
      },
    },
  }),
);

refused(
  "'unknown: collect' below a key named 'unknown'",
  "the key 'unknown' is reserved, because the result already uses it",
  defineSpec({
    options: { unknown: {} },
    commands: {
      run: {
        // @ts-expect-error: KeyAlreadyUsed<"unknown">
        unknown: "collect",
      },
    },
  }),
);

refused(
  "a name below the root",
  "'name' is for the root only",
  defineSpec({
    commands: {
      add: {
        // @ts-expect-error: OnlyForTheRoot<"name">
        name: "add",
      },
    },
  }),
);

refused(
  "implied keys and values that do not fit",
  "'implies' names 'levle', which is not declared",
  defineSpec({
    options: {
      level: { choices: ["off", "all"] },
      tags: { multiple: true, negatable: true },
      proxy: {},
      manual: { type: "help" },
      quiet: {
        type: "boolean",
        implies: {
          // @ts-expect-error: UnknownKey<"levle">
          levle: "off",
          // @ts-expect-error: UnknownKey<"inner">
          inner: "x",
          // @ts-expect-error: UnknownKey<"pair">
          pair: "level",
          // @ts-expect-error: UnknownKey<"manual">
          manual: true,
          // @ts-expect-error: ImpliedValueMustBe<"
          level: "none",
          // @ts-expect-error: ImpliedValueMustBe<string[]>
          tags: false,
          // @ts-expect-error: ImpliedValueMustBe<string>
          proxy: false,
        },
      },
    },
    groups: { pair: { members: ["level", "proxy"] } },
    commands: { run: { options: { inner: {} } } },
  }),
);

refused(
  "an implied null",
  "the value that it implies for 'level' cannot be null",
  defineSpec({
    options: {
      level: { default: null },
      quiet: {
        type: "boolean",
        // @ts-expect-error: ImpliedValueIsMissing<"level"> Only with `strict`.
        implies: { level: null },
      },
    },
  }),
);

refused(
  "a field without the one that it needs",
  "'envAliases' needs 'env'",
  defineSpec({
    envPrefix: "APP_",
    options: {
      token: {
        // @ts-expect-error: NeedsField<"env">
        envAliases: ["GH_TOKEN"],
      },
      out: {
        complete: "directory",
        // @ts-expect-error: NeedsField<{ complete: "file"; }>
        extensions: [".json"],
      },
    },
    positionals: {
      file: {
        // @ts-expect-error: NeedsField<{ complete: "file"; }>
        extensions: [".json"],
      },
    },
  }),
);

refused(
  "'attached' on an option that does not take one value",
  "'attached' cannot be used with 'arity'",
  defineSpec({
    options: {
      at: {
        arity: 2,
        // @ts-expect-error: CannotBeUsedWith<"arity">
        attached: true,
      },
      all: {
        type: "boolean",
        // @ts-expect-error: CannotBeUsedWith<{ type: "boolean"; }>
        attached: true,
      },
    },
  }),
);

refused(
  "'lastWins' on a group that allows several members",
  "'lastWins' cannot be used with 'multiple'",
  defineSpec({
    options: { a: {}, b: {} },
    groups: {
      any: {
        members: ["a", "b"],
        multiple: true,
        // @ts-expect-error: CannotBeUsedWith<"multiple">
        lastWins: true,
      },
      all: {
        members: ["a", "b"],
        together: true,
        // @ts-expect-error: CannotBeUsedWith<"together">
        lastWins: true,
      },
    },
  }),
);

refused(
  "a default that is neither a value nor the implicit one",
  "its 'default' is not of the type 'string'",
  defineSpec({
    options: {
      host: {
        implicit: true,
        // @ts-expect-error: DefaultMustBe<string | true>
        default: false,
      },
    },
  }),
);

refused(
  "mistakes in shared options, where they are written",
  "unknown field 'evn'",
  {
    options: defineOptions({
      port: {
        type: "integer",
        // @ts-expect-error: DefaultMustBe<number>
        default: "80",
        // @ts-expect-error: UnknownField<"evn">
        evn: "PORT",
      },
      secure: {
        type: "boolean",
        implies: {
          elsewhere: 1,
          // @ts-expect-error: ImpliedValueMustBe<number>
          port: "443",
        },
      },
    }),
  },
);

refused(
  "mistakes in a command of its own, where they are written",
  "'defaultCommand' names 'lst', which is not declared",
  {
    commands: {
      remote: defineCommand({
        options: {
          // @ts-expect-error: KeyAlreadyUsed<"command">
          command: {},
          all: { requires: ["elsewhere"], implies: { elsewhere: 1 } },
        },
        // @ts-expect-error: UnknownKey<"lst",
        defaultCommand: "lst",
        commands: {
          list: {
            // @ts-expect-error: UnknownField<"standAlone">
            standAlone: true,
            hidden: true,
          },
        },
      }),
    },
  },
);

const push = defineCommand({ options: { force: { conflicts: ["dry"] } } });

refused(
  "a name in a command's rule, where the spec is put together",
  "'conflicts' names 'dry', which is not declared",
  defineSpec({
    options: { dryRun: {} },
    commands: {
      // @ts-expect-error: UnknownKey<"dry", The message is long.
      push,
    },
  }),
);

refused(
  "a misspelt message, and messages below the root",
  "'messages' names 'errorLable', which is not declared",
  defineSpec({
    messages: {
      usageLabel: "Uso:",
      // @ts-expect-error: UnknownField<"errorLable">
      errorLable: "fallo:",
      // @ts-expect-error: Property 'opton' does not exist
      unknownOption: ({ opton }) => `${opton}?`,
    },
    commands: {
      add: {
        // @ts-expect-error: OnlyForTheRoot<"messages">
        messages: { usageLabel: "Uso:" },
      },
    },
  }),
);

refused(
  "messages whose only key is misspelt",
  "'messages' names 'errorLable', which is not declared",
  defineSpec({
    messages: {
      // @ts-expect-error: errorLable
      errorLable: "fallo:",
    },
  }),
);

refused(
  "mistakes in the fields for other tools' syntax",
  "'requireEquals' cannot be used with 'arity'",
  defineSpec({
    options: {
      tag: {
        arity: 2,
        // @ts-expect-error: CannotBeUsedWith<"arity">
        requireEquals: true,
      },
      force: {
        type: "boolean",
        // @ts-expect-error: CannotBeUsedWith<{ type: "boolean"; }>
        requireEquals: true,
      },
      host: {
        attached: false,
        // @ts-expect-error: CannotBeUsedWith<{ attached: false; }>
        requireEquals: true,
      },
      out: {
        // @ts-expect-error: NeedsField<{ negatable: true; }>
        negatedShort: "O",
      },
      color: {
        type: "boolean",
        // @ts-expect-error: ShortAlsoUsedBy<"all">
        negatedShort: "a",
      },
      name: {
        // @ts-expect-error: NeedsField<{ type: "integer"; }>
        dashNumber: true,
      },
      sizes: {
        type: "integer",
        map: true,
        // @ts-expect-error: CannotBeUsedWith<"map">
        dashNumber: true,
      },
      exec: {
        arity: 2,
        // @ts-expect-error: NeedsField<{ arity: [min: number, max: number]; }>
        terminator: ";",
      },
      yes: {
        env: "YES",
        // @ts-expect-error: CannotBeUsedWith<"env">
        cliOnly: true,
      },
      mode: {
        // @ts-expect-error: NeedsField<"choices">
        choiceAliases: { a: "b" },
      },
      all: {
        // @ts-expect-error: ShortAlsoUsedBy<"color">
        short: "a",
      },
      kind: {
        choices: ["file"],
        choiceAliases: {
          f: "file",
          // @ts-expect-error: UnknownChoice<"folder">
          d: "folder",
        },
      },
    },
    positionals: {
      rest: {
        passthrough: true,
        // @ts-expect-error: CannotBeUsedWith<"passthrough">
        hyphenValues: true,
      },
    },
  }),
);

it("refuses the fields that contradict a source, and a root's field below it", () => {
  const options = defineSpec({
    options: {
      // @ts-expect-error: CannotBeUsedWith<"short">
      token: { cli: false, short: "t" },
      // @ts-expect-error: CannotBeUsedWith<{ type: "help"; }>
      aid: { type: "help", cli: false },
      // @ts-expect-error: CannotBeUsedWith<"cliOnly">
      yes: { cliOnly: true, configurable: true },
      x: { cli: false },
      extra: { short: "x" },
    },
  });
  const positionals = defineSpec({
    // @ts-expect-error: UnknownField<"cli">
    positionals: { file: { required: true, cli: false } },
  });
  const commands = defineSpec({
    // @ts-expect-error: OnlyForTheRoot<"configurable">
    commands: { run: { configurable: false } },
  });
  const words = defineSpec({
    // @ts-expect-error: OnlyForTheRoot<"booleanWords">
    commands: { run: { booleanWords: true } },
  });
  for (const spec of [options, positionals, commands, words]) {
    assertThrows(() => checkSpec(spec), SpecError);
  }
});
