// What prints or exits, in child processes of the runtime that runs the tests.

import process from "node:process";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { FULL_DEVICE, runInto } from "./support/pipes.ts";
import {
  commandFor,
  exec,
  isDeno,
  itSpawns,
  onTerminal,
  pathOf,
  run,
  shellQuote,
} from "./support/process.ts";

const PROGRAM = "tests/support/fixtures/program.ts";
const permissions = ["--allow-env"];
const line = (granted = permissions) =>
  shellQuote(commandFor(pathOf(PROGRAM), granted));
const command = commandFor(pathOf(PROGRAM), permissions);
const FOOTER =
  "\n\nUsage: program [OPTIONS]\nRun 'program --help' for details.\n";

const RUNS: [string[], number, string, string][] = [
  [["--port", "1"], 0, "port 1\n", ""],
  [["-V"], 0, "program 1.0\n", ""],
  [
    ["--old"],
    0,
    "port undefined\n",
    "warning: '--old' is deprecated: leave it out\n",
  ],
  [
    ["--prot"],
    2,
    "",
    `error: unknown option '--prot'\n  tip: did you mean '--port'?${FOOTER}`,
  ],
  [["--own=error"], 2, "", `error: not today${FOOTER}`],
  [["--own=exit"], 0, "bye\n", ""],
];
for (const [args, status, stdout, stderr] of RUNS) {
  itSpawns(`prints and exits for ${args}`, [], () => {
    assertEquals(run(PROGRAM, args, { permissions }), {
      status,
      stdout,
      stderr,
    });
  });
}

itSpawns("reads the process's environment", [], () => {
  assertEquals(
    run(PROGRAM, [], { permissions, env: { TEST_PORT: "8" } }).stdout,
    "port 8\n",
  );
});

itSpawns("warns of a word that holds U+FFFD", [], () => {
  assertStringIncludes(
    run(PROGRAM, ["--user", "\ufffd"], { permissions }).stderr,
    "argument 2 holds U+FFFD",
  );
});

itSpawns("warns of bytes that are not UTF-8", ["sh"], () => {
  const { status, stderr } = exec([
    "sh",
    "-c",
    `${line()} --user "$(printf 'a\\377')"`,
  ]);
  // Deno refuses such a word itself when it stands after `deno run`.
  if (status === 0 || !isDeno) {
    assertStringIncludes(stderr, "warning: argument 2 holds U+FFFD");
  }
});

itSpawns("prints all of a long text to a slow pipe", [], () => {
  const { status, stdout } = runInto("late", [...command, "--long"]);
  assertEquals([status, stdout.length], [0, 1_000_001]);
});

// Elsewhere, Deno may still repeat a part. See `writeOnDeno`.
if (process.platform === "linux") {
  itSpawns("prints a long text once to a slow pipe that does not block", [
    "node",
  ], () => {
    // Node makes the pipe non-blocking when it first uses it, for its child too.
    const parent = `const [program, ...args] = process.argv.slice(1);
    child_process.spawn(program, args, { stdio: "inherit" });
    process.stdout;`;
    const { stdout } = runInto("late", [
      "node",
      "-e",
      parent,
      ...command,
      "--long",
    ]);
    assertEquals(stdout.length, 1_000_001);
  });
}

itSpawns("ends quietly if the reader of its pipe leaves", [], () => {
  assertEquals(runInto("leaving", [...command, "--long"]), {
    status: 0,
    stdout: "x",
    stderr: "",
  });
});

itSpawns(
  "says in one line that the output cannot be written",
  FULL_DEVICE,
  () => {
    const { status, stderr } = runInto("full", [...command, "--help"]);
    assertEquals([status, stderr.split("\n").length], [1, 2]);
    assertStringIncludes(stderr, "error: cannot write the output");
  },
);

itSpawns(
  "wraps help to the terminal, up to 100 columns, and a pipe's to 80",
  [
    "script",
  ],
  () => {
    const widthOf = (columns: number, words: string) =>
      onTerminal(`stty cols ${columns} rows 50; ${line()} ${words}`).indexOf(
        "\n",
      ) + 1;
    assertEquals(
      [widthOf(40, "-h"), widthOf(120, "-h"), widthOf(40, "-h | cat")],
      [40, 100, 80],
    );
    assertEquals(widthOf(40, "--own=help"), 40);
  },
);

if (!isDeno) {
  itSpawns("finds the terminal on Bun with no stream, or else through one", [
    "script",
  ], () => {
    const changes = [
      'Object.defineProperty(process, "stdout", { get: () => process.exit(99) });',
      "process.binding = undefined;",
      "process.binding = () => ({ isTTY: () => true });",
    ];
    for (const change of changes) {
      const code = `import { parseArgsOrExit } from ${
        JSON.stringify(pathOf("mod.ts"))
      };
        ${change} parseArgsOrExit({ description: "word ".repeat(30) }, { args: ["-h"] });`;
      const shown = onTerminal(
        `stty cols 40 rows 50; ${shellQuote([process.execPath, "-e", code])}`,
      );
      assertEquals([shown.indexOf("\n"), shown.includes("\x1b[1;4mUsage:")], [
        39,
        true,
      ], change);
    }
  });
}

itSpawns("colours each stream that is a terminal, as the environment allows", [
  "script",
], () => {
  const isColored = (words: string, env = {}, granted = permissions) =>
    onTerminal(`${line(granted)} ${words}`, { env }).includes(
      "\x1b[1;4mUsage:",
    );
  assertEquals([
    isColored("-h"),
    isColored("-h | cat"),
    isColored("-x | cat"),
    isColored("-x 2>&1 | cat"),
  ], [true, false, true, false]);
  assertEquals(
    [{ NO_COLOR: "1" }, { TERM: "dumb" }, { FORCE_COLOR: "0" }, {
      FORCE_COLOR: "false",
    }].map((env) => isColored("-h", env)),
    [false, false, false, false],
  );
  assert(isColored("-h | cat", { FORCE_COLOR: "1" }));
  // These two need no permission on Deno.
  assertEquals([
    isColored("-h", { NO_COLOR: "1" }, []),
    isColored("-h | cat", { FORCE_COLOR: "1" }, []),
  ], [false, true]);
});

itSpawns("gets a leading -- on Deno, and not on Bun", [], () => {
  assertEquals(
    run(PROGRAM, ["--", "-V"], { permissions }).status,
    isDeno ? 2 : 0,
  );
});

if (isDeno) {
  itSpawns(
    "refuses a variable that is not UTF-8, and ignores such a setting",
    ["sh"],
    () => {
      const withBadByte = (name: string, words = "") =>
        exec(["sh", "-c", `${name}=$(printf '\\377') ${line()} ${words}`]);
      const { status, stderr } = withBadByte("TEST_USER");
      assertEquals([status, stderr.replace(/\s+/g, " ")], [
        2,
        `error: invalid value for the environment variable TEST_USER: expected text in UTF-8${FOOTER}`
          .replace(/\s+/g, " "),
      ]);
      assertEquals(withBadByte("TEST_USER", "--user=a").status, 0);
      assertEquals(withBadByte("COLUMNS", "-h"), run(PROGRAM, ["-h"]));
    },
  );

  itSpawns("never prompts for a variable, and says which flag allows it", [
    "script",
  ], () => {
    const env = { TEST_PORT: "8", NO_COLOR: "1" };
    const warning =
      "warning: Deno did not let the program read some variables;\n" +
      "         to allow it, add the flag --allow-env=";
    const shown = (granted: string[], words = "") =>
      onTerminal(`${line(granted)} ${words}`, { env });
    assertEquals(shown([]), `${warning}TEST_PORT,TEST_USER\nport undefined\n`);
    assertEquals(
      shown(["--allow-env=TEST_PORT"]),
      `${warning}TEST_USER\nport 8\n`,
    );
    assertEquals(shown(["--allow-env"]), "port 8\n");
    assertEquals(shown([], "--port 1 --user u"), "port 1\n");
    assertEquals(
      shown([], "--port 1 --need"),
      `${warning}TEST_USER\nerror: '--need' requires '--user' (env: TEST_USER)${FOOTER}`,
    );
  });
}

itSpawns("wraps piped help to COLUMNS, if that is a number", [], () => {
  const widthOf = (COLUMNS: string) =>
    run(PROGRAM, ["-h"], { permissions, env: { COLUMNS } }).stdout.indexOf(
      "\n",
    ) + 1;
  assertEquals(["40", "500", "0", "wide"].map(widthOf), [40, 100, 80, 80]);
});

if (isDeno) {
  itSpawns("does not warn where the environment is denied", [], () => {
    for (const flag of ["--deny-env", "--ignore-env"]) {
      assertEquals(
        run(PROGRAM, [], { permissions: [flag], env: { TEST_PORT: "8" } }),
        {
          status: 0,
          stdout: "port undefined\n",
          stderr: "",
        },
      );
    }
  });
}
