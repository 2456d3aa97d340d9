// An option with `cli: false`, in all that derives from a spec.

import { it } from "node:test";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import {
  complete,
  describeSpec,
  formatHelp,
  formatMan,
  formatMarkdown,
  type Spec,
  toArgs,
} from "../../mod.ts";

const spec: Spec = {
  name: "app",
  options: {
    token: {
      cli: false,
      env: "APP_TOKEN",
      envAliases: ["TOKEN"],
      required: true,
      description: "Your key",
    },
    proxy: { cli: false, env: "APP_PROXY", heading: "Network" },
    pageSize: {
      cli: false,
      type: "integer",
      default: 20,
      implies: { paged: true },
    },
    paged: { type: "boolean" },
    work: { type: "boolean", implies: { proxy: "w", pageSize: 5 } },
  },
  groups: {
    route: { members: ["proxy", "paged"], required: true, multiple: true },
  },
  commands: {
    sync: { options: { mirror: { cli: false, env: "APP_MIRROR" } } },
  },
};

it("is listed in help by its variable, here and below", () => {
  assertEquals(
    formatHelp(spec),
    `Usage: app [OPTIONS] <COMMAND>

Commands:
  sync
  help  Show the help of a command

Options:
      --paged
      --work   [implies: APP_PROXY=w]
  -h, --help   Show this help

Environment:
  APP_TOKEN, TOKEN  Your key [required]

Network:
  APP_PROXY

  At least one of: APP_PROXY, --paged`,
  );
  assertStringIncludes(
    formatHelp(spec, { command: "sync" }),
    "Environment:\n  APP_TOKEN, TOKEN  Your key [required]\n  APP_MIRROR\n",
  );
});

it("is in a man page's one section of variables, and in Markdown", () => {
  const page = formatMan(spec).replace(/\\f\w|\\/g, "");
  assertEquals(page.match(/^\.SH "ENVIRONMENT"|Your key|Sets .*/gm), [
    '.SH "ENVIRONMENT"',
    "Your key",
    "Sets proxy of app.&",
    "Sets mirror of app sync.&",
  ]);
  assertEquals(formatMarkdown(spec).match(/^- `APP.*/gm), [
    "- `APP_TOKEN, TOKEN`: Your key \\[required\\]",
    "- `APP_PROXY`",
    "- `APP_MIRROR`",
  ]);
  assert(!/page.?size|--token/i.test(page + formatMarkdown(spec)));
});

it("is described with no spellings, and is not completed", async () => {
  const { cli, spellings, long } = describeSpec(spec).options.pageSize!;
  assertEquals([cli, spellings, long], [false, [], "page-size"]);
  assertEquals((await complete(["--p"], spec)).candidates, [{
    value: "--paged",
  }]);
});

it("gets no word from toArgs, which counts on the other process's sources", () => {
  const wordsOf = (values: object) =>
    toArgs({ command: "sync", ...values }, spec);
  assertEquals(wordsOf({ token: "t", proxy: "p" }), ["sync"]);
  assertEquals(wordsOf({ paged: true }), ["--paged", "sync"]);
  assertEquals(wordsOf({ pageSize: 7, paged: true }), ["sync"]);
  assertEquals(wordsOf({ pageSize: 7, paged: false, proxy: "p" }), [
    "--no-paged",
    "sync",
  ]);
  // The line would imply another value, which beats every source.
  assertThrows(
    () => wordsOf({ work: true, proxy: "p" }),
    RangeError,
    "'proxy'",
  );
});

it("describes what a config cannot set", () => {
  const { configurable, options } = describeSpec({
    configurable: false,
    options: { a: {}, b: { configurable: true } },
  });
  assertEquals(
    [configurable, options.a!.configurable, options.b!.configurable],
    [false, false, undefined],
  );
});
