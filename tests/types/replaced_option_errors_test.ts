// An option that cannot replace the one above is a compile error, and a SpecError.
// tools/check_types.mjs checks that the message holds each directive's text.

import { it } from "node:test";
import { assertThrows } from "@std/assert";
import {
  checkSpec,
  defineCommand,
  defineSpec,
  type Spec,
  SpecError,
} from "../../mod.ts";

/** Each command of the spec must have a mistake of its own. */
function refusedInEachCommand(name: string, spec: Spec) {
  it(`refuses ${name}`, () => {
    for (const [key, command] of Object.entries(spec.commands ?? {})) {
      assertThrows(
        () => checkSpec({ ...spec, commands: { [key]: command } }),
        SpecError,
        `'${key}`,
      );
    }
  });
}

refusedInEachCommand(
  "a replacement that reads words differently",
  defineSpec({
    options: { json: { type: "boolean" }, out: {} },
    commands: {
      // @ts-expect-error: MustMatchOptionAbove<"type">
      a: { options: { json: {} } },
      // @ts-expect-error: MustMatchOptionAbove<"type">
      b: { options: { json: { type: "count" } } },
      // @ts-expect-error: MustMatchOptionAbove<"type">
      c: { options: { out: { type: "boolean" } } },
    },
  }),
);

refusedInEachCommand(
  "a replacement that loses a guard, or differs in 'secret'",
  defineSpec({
    options: {
      token: { secret: true },
      yes: { cliOnly: true },
      hook: { configurable: false },
      out: {},
    },
    commands: {
      // @ts-expect-error: MustMatchOptionAbove<"secret">
      a: { options: { token: {} } },
      // @ts-expect-error: MustMatchOptionAbove<"secret">
      b: { options: { out: { secret: true } } },
      // @ts-expect-error: MustMatchOptionAbove<"cliOnly">
      c: { options: { yes: { configurable: false } } },
      // @ts-expect-error: MustMatchOptionAbove<"configurable">
      d: { options: { hook: {} } },
      e: {
        options: { out: { cliOnly: true } },
        // @ts-expect-error: MustMatchOptionAbove<"cliOnly">
        commands: { f: { options: { out: {} } } },
      },
    },
  }),
);

refusedInEachCommand(
  "a replacement that opens what the root closed to the config",
  defineSpec({
    configurable: false,
    options: { hook: {} },
    commands: {
      // @ts-expect-error: MustMatchOptionAbove<"configurable">
      a: { options: { hook: { configurable: true } } },
    },
  }),
);

refusedInEachCommand(
  "the key of what cannot be replaced",
  defineSpec({
    options: {
      manual: { type: "help" },
      headers: { cli: false },
      unknown: {},
      json: {},
      level: {},
      mode: {},
      best: { implies: { level: "9" }, requiredIf: { mode: "x" } },
    },
    positionals: { file: { required: true } },
    groups: { format: { members: ["json", "best"] } },
    commands: {
      // @ts-expect-error: KeyAlreadyUsed<"manual">
      a: { options: { manual: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"headers">
      b: { options: { headers: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"unknown">
      c: { options: { unknown: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"file">
      d: { options: { file: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"format">
      e: { options: { format: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"json">
      f: { options: { json: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"level">
      g: { options: { level: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"mode">
      h: { commands: { i: { options: { mode: {} } } } },
    },
  }),
);

refusedInEachCommand(
  "what cannot replace an option",
  defineSpec({
    options: { out: {} },
    commands: {
      // @ts-expect-error: KeyAlreadyUsed<"out">
      a: { positionals: { out: {} } },
      // @ts-expect-error: KeyAlreadyUsed<"out">
      b: { options: { x: {} }, groups: { out: { members: ["x"] } } },
      // @ts-expect-error: KeyAlreadyUsed<"out">
      c: { options: { out: { type: "version" } } },
      // @ts-expect-error: KeyAlreadyUsed<"out">
      d: { options: { out: { cli: false } } },
    },
  }),
);

const login = defineCommand({ options: { token: {} } });

refusedInEachCommand(
  "the other mistakes of a replacement, and one from another file",
  defineSpec({
    options: { port: {}, token: { secret: true } },
    commands: {
      // @ts-expect-error: DefaultMustBe<number>
      a: { options: { port: { type: "integer", default: "80" } } },
      b: {
        options: {
          port: { type: "integer" },
          // @ts-expect-error: ImpliedValueMustBe<number>
          web: { implies: { port: "80" } },
        },
      },
      // @ts-expect-error: MustMatchOptionAbove<"secret"> The message is long.
      login,
    },
  }),
);
