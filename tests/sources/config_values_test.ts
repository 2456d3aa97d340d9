// Values that only a config has: large numbers, booleans and dates.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { z } from "zod";
import type { OptionSpec } from "../../mod.ts";
import { problemsOf, resultOf, valuesOf } from "../support/parse.ts";

const given = (option: OptionSpec, id: unknown) =>
  ["", { options: { id: option } }, { config: { id } }] as const;
const INVALID = "invalid value for the config key 'id': ";
const QUOTE = "tip: quote it in the config";

it("refuses a number that has lost digits, unless the type is a number too", () => {
  for (
    const type of ["string", "bigint", BigInt, parseInt, z.string()] as const
  ) {
    assertEquals(problemsOf(...given({ type }, 2 ** 60)), [
      `${INVALID}the number is too large to be read exactly`,
      QUOTE,
    ]);
  }
  for (const type of ["number", Number, parseFloat] as const) {
    assertEquals(resultOf(...given({ type }, 2 ** 60)).values.id, 2 ** 60);
  }
  assertEquals(
    resultOf(...given({ type: "bigint" }, 1e18)).values.id,
    10n ** 18n,
  );
});

it("says to quote a date, wherever it stands", () => {
  const date = new Date(0);
  const temporal = { [Symbol.toStringTag]: "Temporal.PlainDate" };
  for (
    const [option, value] of [
      [{}, date],
      [{ multiple: true }, ["a", date]],
      [{ map: true }, temporal],
    ] as const
  ) {
    assertEquals(problemsOf(...given(option, value)), [
      `${INVALID}it is a date, not text`,
      QUOTE,
    ]);
  }
});

it("gives a converter or a schema a boolean as text, with no warning", () => {
  for (const type of [String, z.string()]) {
    const { values, warnings } = resultOf(...given({ type }, false));
    assertEquals([values.id, warnings], ["false", []]);
    const both = { options: { id: { type, implicit: true, negatable: true } } };
    assertEquals(resultOf("--id=false", both).values.id, "false");
  }
});

it("takes false for an optional value only if the converter gives false", () => {
  for (const type of [Boolean, z.stringbool()]) {
    assertEquals(
      resultOf(...given({ type, implicit: true }, false)).values.id,
      false,
    );
  }
  assertEquals(problemsOf(...given({ type: String, implicit: true }, false)), [
    `${INVALID}the option cannot be turned off; remove the key, or give a value`,
  ]);
});

it("reads a large round number as the bigint that was written", () => {
  for (const type of ["bigint", BigInt] as const) {
    const read = (x: number) =>
      valuesOf("", { options: { x: { type } } }, { config: { x } }).x;
    assertEquals([1e20, 1e21, 1e23, -1.25e30].map(read), [
      10n ** 20n,
      10n ** 21n,
      10n ** 23n,
      -125n * 10n ** 28n,
    ]);
  }
});
