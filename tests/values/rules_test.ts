import { it } from "node:test";
import { assertEquals } from "@std/assert";
import type { Spec } from "../../mod.ts";
import { problemsOf, valuesOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;

const login: Spec = {
  options: {
    token: { env: "TOKEN" },
    user: {},
    pass: {},
    inner: { hidden: true },
  },
  groups: {
    basic: { members: ["user", "pass"], together: true },
    auth: { members: ["token", "basic", "inner"], required: true },
  },
};

const BREACHES: [Spec, string, ...string[]][] = [
  [
    login,
    "",
    "one of '--token' (env: TOKEN), '--user' or '--pass' is required",
  ],
  [login, "--user u", "'--user' requires '--pass'"],
  [
    login,
    "--user u --pass p --token t",
    "'--user' cannot be used with '--token'",
  ],
  [
    { options: { a: { requiredUnless: ["b", "c"] }, b: flag, c: flag } },
    "",
    "'-a' is required without '-b' or '-c'",
  ],
  [
    {
      options: {
        a: { requiredIf: { b: "x", g: "c" } },
        b: { default: "x" },
        c: flag,
      },
      groups: { g: { members: ["c"] } },
    },
    "-c",
    "'-a' is required when '-b' is x and g is c",
  ],
  // A breach that two rules describe is one problem.
  [
    {
      options: {
        a: { ...flag, conflicts: ["b"] },
        b: { ...flag, conflicts: ["a"] },
      },
    },
    "-b -a",
    "'-b' cannot be used with '-a'",
  ],
  [
    { options: { a: { ...flag, requires: ["b"] }, b: { required: true } } },
    "-a",
    "'-a' requires '-b'",
  ],
  // What has a bad value, or lacks one, is not also missing.
  [
    { options: { a: flag }, groups: { g: { members: ["a"], required: true } } },
    "-a=x",
    "invalid value 'x' for '-a': expected true, yes, on or 1, or false, no, off or 0",
  ],
  [{ options: { a: { required: true } } }, "-a", "'-a' needs a value"],
  [
    { positionals: { at: { arity: 2, required: true } } },
    "1",
    "'<AT>' needs 2 values, but got 1",
  ],
  [
    { repeats: "error", options: { a: flag } },
    "-aa",
    "'-a' cannot be used more than once",
  ],
];
for (const [spec, line, ...expected] of BREACHES) {
  it(`says ${expected[0]}`, () =>
    assertEquals(problemsOf(line, spec), expected));
}

it("lets a group be a member of a later one", () => {
  const { auth, basic } = valuesOf("--pass p --user u", login);
  assertEquals([auth, basic], ["basic", ["user", "pass"]]);
});

it("does not set an argument against itself", () => {
  const spec: Spec = {
    options: { a: { ...flag, conflicts: ["g"] }, b: flag },
    groups: { g: { members: ["a", "b"], multiple: true } },
  };
  assertEquals(valuesOf("-a", spec).g, ["a"]);
  assertEquals(problemsOf("-ab", spec), ["'-a' cannot be used with '-b'"]);
});

it("holds a negated value to be given, and not on", () => {
  const spec: Spec = {
    options: {
      proxy: { negatable: true, required: true, requires: ["port"] },
      port: {},
    },
  };
  assertEquals(valuesOf("--no-proxy", spec), { proxy: false, port: undefined });
});

it("does not count a count of zero as on, however it is written", () => {
  const spec: Spec = {
    options: { v: { type: "count", conflicts: ["q"] }, q: flag },
  };
  for (const line of ["-q -v=0", "-q -v=00"]) {
    assertEquals(valuesOf(line, spec), { v: 0, q: true });
  }
});

it("shortens a long list of alternatives", () => {
  const keys = [..."abcdefghijklmn"].map((letter) => `${letter}x`);
  const options = Object.fromEntries(keys.map((key) => [key, {}]));
  const spec = { options: { ...options, id: { requiredUnless: keys } } };
  assertEquals(problemsOf("", spec), [
    "'--id' is required without '--ax', '--bx', '--cx', '--dx', '--ex' or 9 more",
  ]);
});
