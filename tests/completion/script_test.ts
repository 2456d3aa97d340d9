import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  completionScript,
  type CompletionShell,
  completionShells,
  parseArgs,
} from "../../mod.ts";

it("lists the shells in a frozen list that serves as choices", () => {
  assertEquals(
    completionShells,
    ["bash", "zsh", "fish", "nushell", "elvish", "powershell"],
  );
  assert(Object.isFrozen(completionShells));
  const { shell } = parseArgs(["powershell"], {
    positionals: { shell: { choices: completionShells, required: true } },
  });
  assertType<IsExact<typeof shell, CompletionShell | "powershell">>(true);
  assertEquals(shell, "powershell");
});

it("writes PowerShell's script in ASCII, whatever the name", () => {
  assert(/^[\n -~]+$/.test(completionScript("powershell", "l’été 日本")));
});

it("refuses a shell or a name that it cannot write for", () => {
  assertThrows(
    () => completionScript("csh" as never, "a"),
    RangeError,
    "'csh'",
  );
  for (const name of ["", "-a", "a\nb"]) {
    assertThrows(() => completionScript("bash", name), RangeError);
  }
  assertThrows(() => completionScript("nushell", "c#"), RangeError, "'c#'");
});
