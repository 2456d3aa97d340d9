import { it } from "node:test";
import { assertEquals } from "@std/assert";
import { formatHelp, type Spec } from "../../mod.ts";
import { errorOf, problemsOf, valuesOf } from "../support/parse.ts";

const flag = { type: "boolean" } as const;

const spec: Spec = {
  name: "app",
  options: {
    token: { required: true, global: true },
    user: { requiredUnless: ["token"] },
    cert: { requiredIf: { tls: false }, requires: ["tls"] },
    tls: { ...flag, conflicts: ["user"] },
  },
  positionals: { project: { required: true } },
  groups: { mode: { members: ["tls"], required: true } },
  commands: {
    get: {},
    auth: {
      options: { realm: { required: true } },
      commands: {
        whoami: {},
        login: {
          standalone: true,
          options: { name: { required: true } },
          commandRequired: false,
          commands: { sso: {} },
        },
      },
    },
  },
};

it("demands nothing of the commands above, at any depth", () => {
  assertEquals(valuesOf("auth login --name a", spec).command, "auth login");
  assertEquals(valuesOf("auth login --name a sso", spec).project, undefined);
});

const ERRORS: [string, ...string[]][] = [
  ["auth login sso", "'--name' is required"],
  ["--cert c auth login --name a", "'--cert' requires '--tls'"],
  [
    "--tls --user u auth login --name a",
    "'--tls' cannot be used with '--user'",
  ],
  ["--token t --tls auth --realm r whoami", "'<PROJECT>' is required"],
  [
    "--token t --tls get",
    "a command is required",
    "tip: 'get' is a command, but was read as '<PROJECT>'; give '<PROJECT>' before the command",
  ],
];
for (const [line, ...expected] of ERRORS) {
  it(`still says ${expected[0]}`, () =>
    assertEquals(problemsOf(line, spec), expected));
}

it("is recognised before a positional with no upper limit, but not inside it", () => {
  const cp: Spec = {
    commandRequired: false,
    positionals: {
      from: { multiple: true, required: true },
      to: { required: true },
    },
    commands: { init: { standalone: true } },
  };
  assertEquals(valuesOf("init", cp), {
    from: [],
    to: undefined,
    command: "init",
  });
  assertEquals(valuesOf("a init", cp), {
    from: ["a"],
    to: "init",
    command: undefined,
  });
  assertEquals(valuesOf("-- init b", cp).from, ["init"]);
});

it("leaves what is not demanded out of its help and its errors", () => {
  assertEquals(
    formatHelp(spec, { command: "auth login sso" }),
    `Usage: app auth login --name <NAME> sso [OPTIONS]

Options:
  -h, --help  Show this help

Global options:
      --token <TOKEN>`,
  );
  assertEquals(
    errorOf("auth login", spec).helpCommand,
    "app auth login --help",
  );
});
