// The compiler checks the keys of what `onError` returns.
// tools/check_types.mjs checks that the message holds each directive's text.

import { it } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import {
  type ErrorReport,
  parseArgsOrExit,
  ParseError,
  type ParseOrExitSettings,
} from "../../mod.ts";

const failing = { args: ["--nope"], print() {}, exit() {} };

it("refuses an answer with an unknown key, on any path", () => {
  const calls = [
    () =>
      parseArgsOrExit({}, {
        ...failing,
        // @ts-expect-error: UnknownField<"exitcode">
        onError: () => ({ text: "no", exitcode: 1 }),
      }),
    () =>
      parseArgsOrExit({}, {
        ...failing,
        // @ts-expect-error: UnknownField<"exitcode"> The message is long.
        onError(error, { text }) {
          if (text === "") return undefined;
          return error ? { stream: "stdout", exitcode: 1 } : { text };
        },
      }),
    () =>
      parseArgsOrExit({}, {
        ...failing,
        // @ts-expect-error: exitcode
        onError: () => ({ exitcode: 1 }),
      }),
  ];
  for (const call of calls) {
    assertThrows(call, TypeError, "unknown key 'exitcode'");
  }
});

it("accepts every answer that may be right", () => {
  const codes: number[] = [];
  const settings = {
    ...failing,
    exit: (code: number) => void codes.push(code),
  };
  const text = () => ({ text: "no" });
  const status = () => ({ exitCode: 3 });
  const wider = (): ErrorReport & { debug?: string } => ({ exitCode: 4 });
  const generic = <R extends ErrorReport>(onError: () => R) =>
    parseArgsOrExit({}, { ...settings, onError });
  const typed: ParseOrExitSettings = { ...settings, onError: status };
  const calls = [
    () =>
      parseArgsOrExit({}, {
        ...settings,
        onError: codes.length > 0 ? text : status,
      }),
    () => parseArgsOrExit({}, { ...settings, onError: wider }),
    () => parseArgsOrExit({}, { ...settings, onError: () => JSON.parse("{}") }),
    () => parseArgsOrExit({}, { ...settings, onError() {} }),
    () => parseArgsOrExit({}, typed),
    () => generic(status),
  ];
  for (const call of calls) assertThrows(call, ParseError);
  assertEquals(codes, [3, 4, 2, 2, 3, 3]);
});
