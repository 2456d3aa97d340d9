import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { formatHelp } from "../../mod.ts";
import { check, prose } from "../support/arbitrary.ts";
import { describedSpec } from "../support/arbitrary_specs.ts";
import { columns } from "../support/columns.ts";

const width = fc.integer({ min: 20, max: 120 });

it("fits help to its width", async () => {
  const options = fc.record({
    width,
    color: fc.boolean(),
    summary: fc.boolean(),
  });
  await check(200, fc.tuple(describedSpec, options), ([spec, options]) => {
    for (const command of ["", ...Object.keys(spec.commands ?? {})]) {
      for (
        const line of formatHelp(spec, { ...options, command }).split("\n")
      ) {
        assert(columns(line) <= options.width, `${line} is too wide`);
        assertEquals(line, line.trimEnd());
      }
    }
  });
});

it("loses no text by wrapping", async () => {
  const squeeze = (text: string) => text.replace(/\s/g, "");
  await check(300, fc.tuple(prose, width), ([description, width]) => {
    const help = formatHelp({ options: { out: { description } } }, {
      width,
      color: true,
    });
    assert(squeeze(help).includes(squeeze(description)));
  });
});
