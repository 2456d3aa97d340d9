// The types of groups, and how a group narrows its members.

import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { defineSpec, parseArgs, type ParsedArgs } from "../../mod.ts";

it("types groups", () => {
  const flag = { type: "boolean" } as const;
  const { one, sure, many, all } = parseArgs(["-c"], {
    options: { a: flag, b: flag, c: flag, d: flag, e: {}, f: {} },
    groups: {
      one: { members: ["a", "b"] },
      sure: { members: ["c", "d"], required: true },
      many: { members: ["a", "c"], multiple: true },
      all: { members: ["e", "f"], together: true },
    },
  });
  assertType<IsExact<typeof one, "a" | "b" | undefined>>(true);
  assertType<IsExact<typeof sure, "c" | "d">>(true);
  assertType<IsExact<typeof many, ("a" | "c")[]>>(true);
  assertType<IsExact<typeof all, ("e" | "f")[]>>(true);
  assertEquals([one, sure, many, all], [undefined, "c", ["c"], []]);
});

it("narrows by a single-choice group", () => {
  const spec = defineSpec({
    options: {
      url: { type: (text) => new URL(text), negatable: true },
      port: { type: "integer", default: null },
      stdin: { type: "boolean" },
    },
    positionals: { file: {} },
    groups: {
      source: { members: ["file", "url", "port", "stdin"], required: true },
    },
  });
  function open(args: ParsedArgs<typeof spec>) {
    assertType<IsExact<typeof args.file, string | undefined>>(true);
    switch (args.source) {
      case "file":
        assertType<IsExact<typeof args.file, string>>(true);
        return args.file;
      case "url":
        return args.url.host;
      case "port":
        return args.port.toFixed();
      case "stdin":
        assertType<IsExact<typeof args.file, undefined>>(true); // Only with `strict`.
        return "-";
    }
  }
  const lines = [["f"], ["--url=a://b"], ["--port=1"], ["--stdin"]];
  assertEquals(lines.map((line) => open(parseArgs(line, spec))), [
    "f",
    "b",
    "1",
    "-",
  ]);
});

it("narrows by three groups along a path, and by no more", () => {
  const args = parseArgs(["-a1", "three", "-e2"], {
    options: { a: {}, b: {}, c: {}, d: {} },
    groups: { ab: { members: ["a", "b"] }, cd: { members: ["c", "d"] } },
    commands: {
      three: {
        options: { e: {}, f: {} },
        groups: { ef: { members: ["e", "f"] } },
      },
      four: {
        options: { e: {}, f: {}, g: {}, h: {} },
        groups: { ef: { members: ["e", "f"] }, gh: { members: ["g", "h"] } },
      },
    },
  });
  let sum = "";
  if (args.command === "three" && args.ab === "a" && args.ef === "e") {
    assertType<IsExact<[typeof args.a, typeof args.e], [string, string]>>(true);
    sum = args.a + args.e;
  }
  if (args.command === "four" && args.ab === "a") {
    assertType<IsExact<typeof args.a, string | undefined>>(true);
  }
  assertEquals(sum, "12");
});

it("narrows by a group in which the last member wins", () => {
  const args = parseArgs(["--file=a", "--url=b"], {
    options: { file: {}, url: {} },
    groups: { from: { members: ["file", "url"], lastWins: true } },
  });
  assertType<IsExact<typeof args.from, "file" | "url" | undefined>>(true);
  if (args.from !== "url") throw new Error(args.from);
  assertType<IsExact<typeof args.url, string>>(true);
  assertType<IsExact<typeof args.file, undefined>>(true); // Only with `strict`.
  assertEquals([args.file, args.url], [undefined, "b"]);
});

it("narrows nothing by a group whose members are any strings", () => {
  const members: string[] = ["a", "b"];
  const args = parseArgs(["-a1", "-c2"], {
    options: { a: {}, b: {}, c: {} },
    groups: { ab: { members } },
  });
  type Text = string | undefined;
  assertType<IsExact<typeof args, { a: Text; b: Text; c: Text; ab: Text }>>(
    true,
  );
  assertEquals(args, { a: "1", b: undefined, c: "2", ab: "a" });
});

it("does not take a key that may not be a member to be off", () => {
  const members: ("a" | "b")[] = ["a"];
  const flag = Boolean(1);
  const args = parseArgs(["-a1", "-b2", "-c3", "-e4"], {
    options: { a: {}, b: {}, c: {}, d: {}, e: {} },
    groups: {
      list: { members },
      tuple: { members: ["c", flag ? "d" : "e"] },
    },
  });
  if (args.list !== "a" || args.tuple !== "c") throw new Error("not chosen");
  assertType<IsExact<[typeof args.a, typeof args.c], [string, string]>>(true);
  assertType<IsExact<typeof args.b, string | undefined>>(true);
  assertType<IsExact<typeof args.e, string | undefined>>(true);
  assertEquals([args.b, args.e], ["2", "4"]);
});

it("keeps a default that a member may have when another is chosen", () => {
  const flag = Boolean(1);
  const args = parseArgs(["-a1"], {
    options: { a: {}, b: { ...(flag && { default: "x" }) } },
    groups: { ab: { members: ["a", "b"] } },
  });
  if (args.ab !== "a") throw new Error(args.ab);
  assertType<IsExact<typeof args.b, string | undefined>>(true);
  assertEquals(args.b, "x");
});

it("types both of the groups that a condition chooses from", () => {
  const one = { members: ["a", "b"] } as const;
  const many = { members: ["b", "c"], multiple: true } as const;
  const parse = (flag: boolean) =>
    parseArgs(["-b1"], {
      options: { a: {}, b: {}, c: {} },
      groups: { any: flag ? one : many },
    }).any;
  assertType<
    IsExact<Extract<ReturnType<typeof parse>, string[]>, ("a" | "b" | "c")[]>
  >(true);
  assertEquals([parse(true), parse(false)], ["b", ["b"]]);
});

it("lets a required group be off in a standalone command", () => {
  const spec = defineSpec({
    options: { file: {}, url: {} },
    groups: { from: { members: ["file", "url"], required: true } },
    commands: { run: {}, init: { standalone: true } },
  });
  type Run = ParsedArgs<typeof spec, "run">;
  type Init = ParsedArgs<typeof spec, "init">;
  assertType<IsExact<Run["from"], "file" | "url">>(true);
  assertType<IsExact<Init["from"], "file" | "url" | undefined>>(true);
  function sourceOf(args: Init) {
    if (args.from === "file") return args.file.toUpperCase();
    if (args.from === "url") return args.url.toUpperCase();
    assertType<IsExact<typeof args.url, undefined>>(true); // Only with `strict`.
    return "none";
  }
  const sources = [["init"], ["--url=u", "init"]].map((line) => {
    const args = parseArgs(line, spec);
    return args.command === "init" && sourceOf(args);
  });
  assertEquals(sources, ["none", "U"]);
});
