// How the module finds the program's name and words, and the host's settings.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { FULL_DEVICE, runInto } from "./support/pipes.ts";
import {
  commandFor,
  exec,
  isDeno,
  itSpawns,
  pathOf,
  type RunOptions,
  withFolder,
} from "./support/process.ts";

const ENTRY = JSON.stringify(pathToFileURL(pathOf("mod.ts")).href);

/** Runs code that can use the module as `m`, from a file with this path. */
async function runAs(
  file: string,
  code: string,
  options: RunOptions = {},
  args: string[] = [],
) {
  let result!: ReturnType<typeof exec>;
  await withFolder({}, (folder) => {
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `import * as m from ${ENTRY};\n${code}`);
    result = exec([...commandFor(path, options.permissions), ...args], options);
  });
  return result;
}

itSpawns(
  "names a program after its folder if the script's name says nothing",
  [],
  async () => {
    const { stdout } = await runAs(
      "mytool/src/main.ts",
      "console.log(m.describeSpec({}).name)",
    );
    assertEquals(stdout, "mytool\n");
  },
);

/** Code that defines `become(host)`, which pretends to be a host, and `real` to go back to. */
const PRETEND = `
  const print = console.log.bind(console), seen = [], real = { Deno: globalThis.Deno, process };
  const become = (host) => {
    for (const name in real) {
      Object.defineProperty(globalThis, name, { value: host[name], configurable: true });
    }
  };`;

/** Prints the name and the words that the module sees on each pretended host. */
function onHosts(hosts: object[]): string {
  return `${PRETEND}
    for (const host of ${JSON.stringify(hosts)}) {
      if (host.Deno) host.Deno.execPath = () => "/bin/from-exec-path";
      become(host);
      const { words } = m.parseArgsOrExit({ positionals: { words: { multiple: true } } });
      seen.push([m.describeSpec({}).name, ...words].join(" "));
    }
    become(real);
    print(JSON.stringify(seen));`;
}

const deno = (mainModule: string, version = "2.2.0", standalone?: boolean) => ({
  Deno: {
    mainModule,
    version: { deno: version },
    build: { standalone },
    args: ["a"],
  },
});
const node = (argv: string[], more: object = {}) => ({
  process: { argv, execPath: argv[0], env: {}, execArgv: [], ...more },
});
const electron = { versions: { electron: "30" } };
const HOSTS: [object, string][] = [
  [deno("jsr:@acme/mytool@1.0.0"), "mytool a"],
  [deno("jsr:@acme/mytool@^1.2/cli"), "mytool a"],
  [deno("npm:mytool@1.0"), "mytool a"],
  [deno("https://jsr.io/@acme/mytool/1.0.0-rc.1/mod.ts"), "mytool a"],
  [deno("https://example.com/x/mytool@v2.1.0/src/cli.ts"), "mytool a"],
  [deno("file:///home/my%20tool/main.ts"), "my tool a"],
  [deno("file:///main.ts"), "main a"],
  [deno("file:///mytool/v1.2.report.ts"), "v1.2.report a"],
  [deno("file:///tmp/deno-compile-mytool/main.ts"), "mytool a"],
  [deno("file:///tmp/deno-compile-my%20tool/app/start.ts"), "my tool a"],
  [deno("file:///C:/Temp/deno-compile-mytool.exe/main.ts"), "mytool a"],
  [deno("file:///tmp/deno-compile-cli/start.ts", "2.3.7", true), "cli a"],
  [deno("jsr:@acme/mytool@1.0.0", "2.3.7", true), "mytool a"],
  [deno("jsr:@acme/mytool@1.0.0", "2.4.0", true), "from-exec-path a"],
  [deno("file:///deno-compile-notes/start.ts", "2.3.0", false), "start a"],
  [
    node(["/bin/node", "/x/node_modules/mytool/dist/bin/index.mjs", "a"]),
    "mytool a",
  ],
  [node(["C:\\node.exe", "C:\\mytool\\lib\\cli.cjs", "a"]), "mytool a"],
  ...["build", "out", "dist/esm", "lib/cjs"].map((folder): [object, string] => [
    node(["/bin/node", `/mytool/${folder}/index.mjs`, "a"]),
    "mytool a",
  ]),
  [node(["/bin/node", "/usr/local/bin/cli", "a"]), "cli a"],
  [node(["/opt/tool-1.2-linux", "/$bunfs/root/main", "a"]), "tool-1.2-linux a"],
  [node(["C:\\tool-1.2.exe", "B:/~BUN/root/main", "a"]), "tool-1.2 a"],
  [node(["/bin/node", "-", "a"], { _eval: "code" }), "node a"],
  [
    node(["/bin/node", "-", "a"], { _eval: "code", execArgv: ["-e", "code"] }),
    "node - a",
  ],
  [node(["/opt/editor", "a", "b"], electron), "editor a b"],
  [
    node(["/opt/electron", "/editor/main.js", "a"], {
      ...electron,
      defaultApp: true,
    }),
    "editor a",
  ],
  [
    node(["/opt/editor", "/x/task.js", "a"], {
      ...electron,
      env: { ELECTRON_RUN_AS_NODE: "1" },
    }),
    "task a",
  ],
];

itSpawns(
  "finds the name and the words however the program was started",
  [],
  async () => {
    const { stdout, stderr } = await runAs(
      "hosts.js",
      onHosts(HOSTS.map(([host]) => host)),
    );
    assertEquals(stderr, "");
    assertEquals(JSON.parse(stdout), HOSTS.map(([, expected]) => expected));
  },
);

itSpawns(
  "does not take the - of a script on standard input for a word",
  [],
  () => {
    const input = `import { parseArgsOrExit } from ${ENTRY};
    console.log(parseArgsOrExit({ positionals: { words: { multiple: true } } }).words.join());`;
    const command = isDeno ? commandFor("-") : [process.execPath, "-"];
    assertEquals(exec([...command, "a", "b"], { input }), {
      status: 0,
      stdout: "a,b\n",
      stderr: "",
    });
  },
);

itSpawns(
  "takes a worker's own words, and on Deno else its parent's",
  [],
  async () => {
    const code = `import { once } from "node:events";
    import { isMainThread, parentPort, Worker } from "node:worker_threads";
    if (isMainThread) {
      for (const options of [{ argv: ["own", "words"] }, {}]) {
        const worker = new Worker(new URL(import.meta.url), options);
        console.log(JSON.stringify((await once(worker, "message"))[0]));
        await worker.terminate();
      }
    } else {
      parentPort.postMessage(m.parseArgsOrExit({ positionals: { words: { multiple: true } } }).words);
    }`;
    assertEquals(
      await runAs("a.mjs", code, { permissions: ["--allow-read"] }, ["parent"]),
      {
        status: 0,
        stdout: `["own","words"]\n${isDeno ? '["parent"]' : "[]"}\n`,
        stderr: "",
      },
    );
  },
);

itSpawns(
  "takes EOF for a closed pipe, as Node 20 on Windows means it",
  [],
  async () => {
    const code = `${PRETEND}
    for (const code of ["EOF", "EIO"]) {
      const writeSync = () => { throw Object.assign(new Error(code), { code }); };
      become({ process: { platform: "win32", getBuiltinModule: () => ({ writeSync }), exit: (status) => seen.push(status) } });
      try { m.parseArgsOrExit({}, { args: ["-h"] }); } catch {}
    }
    become(real);
    print(seen.join());`;
    assertEquals((await runAs("a.js", code)).stdout, "0,1\n");
  },
);

itSpawns(
  "fits its advice on variables to the version of Deno, and to a compiled program",
  [],
  async () => {
    const hosts = [
      deno("file:///tool/main.ts", "2.0.0"),
      deno("file:///tool/main.ts", "2.1.0"),
      deno("file:///tmp/deno-compile-tool/main.ts", "2.0.0"),
      deno("jsr:@acme/tool", "2.3.0", true),
    ];
    const code = `${PRETEND}
    for (const { Deno } of ${JSON.stringify(hosts)}) {
      become({ Deno: { ...Deno, env: new Map(), permissions: { querySync: () => ({ state: "prompt" }) } } });
      seen.push(...m.tryParseArgs([], { envPrefix: "APP_", options: { a: {}, b: {} } }).warnings);
    }
    become(real);
    print(seen.map((it) => it.split("to allow it, ")[1]).join("\\n"));`;
    assertEquals((await runAs("a.js", code)).stdout.trimEnd().split("\n"), [
      "add the flag --allow-env=APP_A,APP_B",
      'add the flag --allow-env="APP_*"',
      "compile it with --allow-env=APP_A,APP_B",
      'compile it with --allow-env="APP_*"',
    ]);
  },
);

itSpawns(
  "dates a man page by SOURCE_DATE_EPOCH, where that can be read",
  [],
  async () => {
    const dated = (SOURCE_DATE_EPOCH: string, permissions = ["--allow-env"]) =>
      runAs("a.ts", 'console.log(m.formatMan({}).split(" ")[3])', {
        env: { SOURCE_DATE_EPOCH },
        permissions,
      });
    assertEquals((await dated("86400")).stdout, '"1970-01-02"\n');
    assertStringIncludes(
      (await dated("today")).stderr,
      "SOURCE_DATE_EPOCH must be a number of seconds, not 'today'",
    );
    if (isDeno) assertEquals((await dated("today", [])).status, 0);
  },
);

itSpawns(
  "words a failed write by the spec's messages",
  FULL_DEVICE,
  () =>
    withFolder({
      "a.ts": `import { parseArgsOrExit } from ${ENTRY};
      parseArgsOrExit({ messages: { errorLabel: "E:", outputFailed: "voll" } }, { args: ["-h"] });`,
    }, (folder) => {
      const { status, stderr } = runInto(
        "full",
        commandFor(join(folder, "a.ts")),
      );
      assertEquals([status, stderr], [1, "E: voll\n"]);
    }),
);

itSpawns(
  "reads no variable of the process if 'env' and 'print' are given",
  [],
  async () => {
    const code = `const spec = { name: "a", description: "word ".repeat(15) };
    m.parseArgsOrExit(spec, {
      args: ["-h"],
      env: {},
      print: (_, text) => console.log(String(text === m.formatHelp(spec) + "\\n")),
    });`;
    const env = { FORCE_COLOR: "1", COLUMNS: "30" };
    assertEquals(
      (await runAs("a.ts", code, { env, permissions: ["-A"] })).stdout,
      "true\n",
    );
  },
);

itSpawns("loads a handler from a CommonJS file", [], () =>
  withFolder({
    "add.cjs": 'exports.default = () => console.log("added");',
    "a.ts": `import { runProgram } from ${ENTRY};
      await runProgram({}, { load: () => import("./add.cjs") });`,
  }, (folder) => {
    assertEquals(
      exec(commandFor(join(folder, "a.ts"), ["-A"])).stdout,
      "added\n",
    );
  }));

if (isDeno) {
  itSpawns(
    "prints to a stream that 'pipeTo' has closed, with no permission",
    [],
    async () => {
      const endAfterPiping = (stream: string, outcome: string) =>
        runAs(
          "a.ts",
          `await m.runProgram({}, async () => {
        await new Blob(["piped\\n"]).stream().pipeTo(Deno.${stream}.writable);
        throw ${outcome};
      });`,
        );
      assertEquals(
        await endAfterPiping(
          "stderr",
          'new m.ProgramError("no", { exitCode: 3 })',
        ),
        { status: 3, stdout: "", stderr: "piped\nerror: no\n" },
      );
      assertEquals(
        await endAfterPiping("stdout", 'new m.EarlyExit("done", "bye")'),
        { status: 0, stdout: "piped\nbye\n", stderr: "" },
      );
    },
  );

  itSpawns(
    "never reads 'process' on Deno, which would load the Node layer",
    [],
    async () => {
      const code = `
      Object.defineProperty(globalThis, "process", { get: () => Deno.exit(99) });
      const spec = { version: "1", envPrefix: "A_", options: { old: { deprecated: "" } } };
      await m.answerCompletion(spec);
      m.parseArgsOrExit(spec);
      m.formatMan(spec);
      await m.runApp(spec, () => 1, ({ old }) => {
        if (old === "read") process;
        if (old === "fail") throw new m.ProgramError("no");
      });`;
      const statuses = {
        "--old=1": 0,
        "--help": 0,
        "--version": 0,
        "--__complete=2": 0,
        "--nope": 2,
        "--old=fail": 1,
        "--old=read": 99,
      };
      await withFolder(
        { "a.ts": `import * as m from ${ENTRY};${code}` },
        (folder) => {
          for (const [word, status] of Object.entries(statuses)) {
            assertEquals(
              exec([...commandFor(join(folder, "a.ts")), word]).status,
              status,
              word,
            );
          }
        },
      );
    },
  );

  itSpawns(
    "asks for each alias, and for a prefix as a pattern that works",
    [],
    async () => {
      const code = `console.log(m.parseArgsOrExit({
      envPrefix: "APP_",
      messages: { envNotRead: ({ variables }) => variables.join() },
      options: { a: {}, b: {}, c: { env: "C", envAliases: ["D"] } },
    }).b)`;
      const env = { APP_B: "b" };
      assertEquals(
        (await runAs("a.ts", code, { env })).stderr,
        "warning: APP_*,C,D\n",
      );
      assertEquals(
        await runAs("a.ts", code, {
          env,
          permissions: ["--allow-env=APP_*,C,D"],
        }),
        { status: 0, stdout: "b\n", stderr: "" },
      );
    },
  );
}

itSpawns(
  "works with a 'process' or a console that lacks parts",
  [],
  async () => {
    const code = `${PRETEND}
    console.error = (text) => seen.push(text.split("\\n").slice(0, 3).join("|"));
    const stream = { isTerminal: () => true, writeSync: (bytes) => (console.error(new TextDecoder().decode(bytes)), bytes.length) };
    for (const host of [
      { process: {} },
      { process: { env: {} } },
      { process: { env: {}, argv: [], versions: {}, on() {}, binding() { throw 1; } } },
      { process: { env: {}, stdout: {}, stderr: {}, getBuiltinModule() {} } },
      { process: { env: {}, getBuiltinModule: () => ({}) } },
      { Deno: {
        stderr: stream, build: {}, env: new Map([["NO_COLOR", "1"]]), exit() {},
        permissions: { querySync: () => ({ state: "granted" }) },
        consoleSize() { throw new Error("no console"); },
      } },
      { Deno: {
        stderr: { ...stream, isTerminal() { throw new Error("closed"); } },
        build: {}, env: new Map(), exit() {},
        permissions: { querySync: () => ({ state: "granted" }) },
      } },
    ]) {
      become(host);
      await m.runProgram({ options: { a: { env: "A" } } }, () => {}, { args: ["x"] }).catch((error) => seen.push(error.name));
    }
    become(real);
    print(JSON.stringify(seen));`;
    const { stdout, stderr } = await runAs("parts.js", code);
    assertEquals(stderr, "");
    assertEquals(
      JSON.parse(stdout),
      Array(7).fill([
        "error: unexpected argument 'x'||Usage: program [OPTIONS]",
        "ParseError",
      ]).flat(),
    );
  },
);

itSpawns(
  "reads FORCE_COLOR with no permission from Deno 2.3 on",
  [],
  async () => {
    const code = `
    const print = console.log.bind(console);
    for (const deno of ["2.2.15", "2.3.0"]) {
      const value = { version: { deno }, env: new Map([["FORCE_COLOR", "1"]]), permissions: { querySync: () => ({ state: "prompt" }) } };
      const real = Object.getOwnPropertyDescriptor(globalThis, "Deno");
      Object.defineProperty(globalThis, "Deno", { value, configurable: true });
      let text;
      try {
        m.parseArgsOrExit({ name: "a" }, { args: ["-h"], print: (_, it) => text = it, exit() {} });
      } catch {}
      if (real) Object.defineProperty(globalThis, "Deno", real);
      else delete globalThis.Deno;
      print(String(text.includes("\\x1b")));
    }`;
    assertEquals((await runAs("colour.js", code)).stdout, "false\ntrue\n");
  },
);
