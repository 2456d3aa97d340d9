import { join } from "node:path";
import { it } from "node:test";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { formatMan } from "../../mod.ts";
import { awkward, TEXTS } from "../support/awkward_spec.ts";
import { exec, itSpawns, run, withFolder } from "../support/process.ts";

it("writes a page whole", () => {
  const page = formatMan({
    name: "vc",
    version: "1.2",
    description: "Keep versions.",
    help: false,
    commands: {
      add: { options: { dir: { env: "DIR", description: "Where" } } },
    },
  }, { section: 8, date: new Date("2026-01-31") });
  assertEquals(
    page,
    String.raw`.TH "VC" "8" "2026-01-31" "vc 1.2"
.nh
.ad l
.SH "NAME"
vc \- Keep versions
.SH "SYNOPSIS"
\fBvc\fR \fI[OPTIONS]\fR \fI<COMMAND>\fR
.SH "DESCRIPTION"
Keep versions.\&
.SH "COMMANDS"
.TP
\fBadd\fR
.SH "OPTIONS"
.TP
\fB\-V\fR, \fB\-\-version\fR
Show the version
.SH "COMMAND REFERENCE"
.SS "vc add"
\fBvc\fR \fBadd\fR \fI[OPTIONS]\fR
.PP
\fIOptions:\fR
.TP
\fB\-\-dir\fR \fI<DIR>\fR
Where [env: DIR]
.SH "ENVIRONMENT"
.TP
\fBDIR\fR
Sets \-\-dir of vc add.\&
`,
  );
});

it("leaves out what is hidden, and refuses a section that is none", () => {
  assert(!/inner|plumbing|deep/i.test(formatMan(awkward)));
  assertThrows(() => formatMan({}, { section: '1" x' }), RangeError);
});

itSpawns("is clean under mandoc's lint", ["mandoc"], () => {
  const todo =
    run("examples/todo/main.ts", ["man"], { permissions: ["-A"] }).stdout;
  for (const input of [formatMan(awkward), formatMan({ name: "a" }), todo]) {
    assertEquals(exec(["mandoc", "-T", "lint"], { input }), {
      status: 0,
      stdout: "",
      stderr: "",
    });
  }
});

itSpawns("shows an author's text as written, under man and mandoc", [
  "man",
  "groff",
  "mandoc",
], () =>
  withFolder({ "odd.1": formatMan(awkward) }, (folder) => {
    for (
      const command of [["man", "--warnings"], [
        "mandoc",
        "-T",
        "utf8",
        "-O",
        "width=120",
      ]]
    ) {
      const { stdout, stderr } = exec([...command, join(folder, "odd.1")], {
        env: { MANWIDTH: "120" },
      });
      // deno-lint-ignore no-control-regex
      const lines = stdout.replace(/.\x08/g, "").split("\n").map((line) =>
        line.trim()
      );
      assertEquals(stderr, "");
      for (const text of TEXTS) {
        assertEquals(
          lines.filter((line) => line === text).length >= 5,
          true,
          text,
        );
      }
      assertStringIncludes(lines.join("\n"), ".x \\\n'y'");
    }
  }));

it("lists a global option under its own heading, and every variable", () => {
  const page = formatMan({
    name: "a",
    envPrefix: "A_",
    options: {
      dir: { global: true, heading: "Global options" },
      key: { env: "KEY", envAliases: ["K"] },
    },
    commands: { old: { deprecated: "use new" } },
  });
  assertStringIncludes(page, '.SH "GLOBAL OPTIONS"\n.TP\n\\fB\\-\\-dir');
  assertStringIncludes(page, "\\fBA_DIR\\fR\nSets \\-\\-dir of a.");
  assertStringIncludes(page, "\\fBKEY\\fR, \\fBK\\fR\n");
  assertEquals(page.split("[deprecated: use new]").length, 3);
});

itSpawns("gives whatis a summary that is not ASCII as it is written", [
  "lexgrog",
  "mandoc",
], () => {
  const page = formatMan({
    name: "my-app",
    description: "Brew a café's 日本茶",
  });
  return withFolder({ "a.1": page }, (cwd) => {
    assertEquals(
      exec(["lexgrog", "a.1"], { cwd }).stdout,
      `a.1: "my-app - Brew a café's 日本茶"\n`,
    );
    assertEquals(exec(["mandoc", "-T", "lint", "a.1"], { cwd }).stdout, "");
  });
});
