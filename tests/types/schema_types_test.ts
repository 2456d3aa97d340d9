// The types of results that come from real schema libraries.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as v from "valibot";
import { z } from "zod";
import { parseArgs } from "../../mod.ts";

it("types a schema's output", () => {
  const callable = Object.assign(() => "not this", {
    "~standard": { validate: (text: unknown) => ({ value: text === "y" }) },
  });
  const args = parseArgs(["--port=1", "--name=ab", "--sure=y"], {
    options: {
      port: { type: z.coerce.number().int(), default: 80 },
      name: {
        type: v.pipe(v.string(), v.transform((text) => [...text])),
        required: true,
      },
      mode: { type: z.enum(["a", "b"]), multiple: true },
      sure: { type: callable, required: true },
    },
  });
  type Expected = {
    port: number;
    name: string[];
    mode: ("a" | "b")[];
    sure: boolean;
  };
  assertType<IsExact<typeof args, Expected>>(true);
  assertEquals(args, { port: 1, name: ["a", "b"], mode: [], sure: true });
});
